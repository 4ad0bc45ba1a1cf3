package ept.numerics;

/**
 * The eigenvalues of a complex matrix, by Householder reduction and shifted QR steps, and on
 * request its eigenvectors. EJML has no complex eigensolver.
 */
public final class ComplexEigen {
  private static final double EPSILON = Math.ulp(1.0);

  /** A value takes two or three steps; after so many the iteration has failed. */
  private static final int STEPS_PER_VALUE = 60;

  /** Values below this share of the matrix's largest entry count as that large. */
  private static final double SMALLEST = 1e-3;

  private final Hessenberg reduced;
  private final int size;
  private final double[][] re;
  private final double[][] im;

  /** The conjugate transpose of the Schur vectors; no rows if vectors are not wanted. */
  private final double[][] basisRe;

  private final double[][] basisIm;

  /**
   * Finds every eigenvalue.
   *
   * @param withVectors whether {@link #vectors} will be called, which triples the work
   */
  public ComplexEigen(ComplexMatrix matrix, boolean withVectors, Runnable poll) {
    reduced = new Hessenberg(matrix, poll);
    size = matrix.rows();
    re = new double[size][];
    im = new double[size][];
    for (int i = 0; i < size; i++) {
      re[i] = reduced.re[i].clone();
      im[i] = reduced.im[i].clone();
    }
    basisRe = new double[withVectors ? size : 0][size];
    basisIm = new double[withVectors ? size : 0][size];
    if (withVectors) {
      reduced.writeBasis(basisRe, basisIm);
    }
    for (int last = size - 1; last > 0; last--) {
      poll.run();
      deflate(last);
    }
  }

  public Complex value(int index) {
    return at(index, index);
  }

  /** One unit eigenvector, as real and imaginary parts. This needs no {@code withVectors}. */
  public double[][] vector(int index) {
    return reduced.vector(value(index), index);
  }

  private Complex at(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  /** Takes QR steps until the last row of the active part stands alone. */
  private void deflate(int last) {
    for (int step = 1; step <= STEPS_PER_VALUE; step++) {
      int first = last;
      while (first > 0 && !isNegligible(first)) {
        first--;
      }
      if (first == last) {
        return;
      }
      // Every tenth shift is thrown off, to break a cycle.
      Complex kick = at(last, last - 1).times(step % 10 == 0 ? 1 : 0);
      sweep(first, last, wilkinson(last).plus(kick));
    }
    throw new ArithmeticException("The complex eigenproblem did not converge");
  }

  /** Whether a row's subdiagonal entry is rounding error, also between values that are zero. */
  private boolean isNegligible(int row) {
    double beside = value(row).magnitude() + value(row - 1).magnitude();
    return at(row, row - 1).magnitude() <= EPSILON * Math.max(beside, SMALLEST * reduced.scale);
  }

  /** The eigenvalue of the trailing two by two block that is nearer its last entry. */
  private Complex wilkinson(int last) {
    Complex half = value(last - 1).minus(value(last)).times(0.5);
    Complex product = at(last - 1, last).times(at(last, last - 1));
    Complex root = half.times(half).plus(product).sqrt();
    Complex far =
        half.plus(root).magnitude() >= half.minus(root).magnitude()
            ? half.plus(root)
            : half.minus(root);
    return far.magnitude() == 0 ? value(last) : value(last).minus(product.over(far));
  }

  /** One step: factor H − shift = Q R by rotations, then form R Q + shift. */
  private void sweep(int first, int last, Complex shift) {
    boolean whole = basisRe.length > 0;
    double[][] turns = new double[3][size];
    addToDiagonal(first, last, shift.times(-1));
    for (int k = first; k < last; k++) {
      Complex top = value(k);
      Complex below = at(k + 1, k);
      double norm = Math.hypot(top.magnitude(), below.magnitude());
      Complex unit = top.magnitude() == 0 ? Complex.ONE : top.times(1 / top.magnitude());
      Complex sine = norm == 0 ? Complex.ZERO : unit.times(below.conjugate()).times(1 / norm);
      turns[0][k] = norm == 0 ? 1 : top.magnitude() / norm;
      turns[1][k] = sine.real();
      turns[2][k] = sine.imaginary();
      rotateRows(re, im, k, turns, k, whole ? size : last + 1);
      re[k + 1][k] = 0;
      im[k + 1][k] = 0;
      if (whole) {
        rotateRows(basisRe, basisIm, k, turns, 0, size);
      }
    }
    for (int i = whole ? 0 : first; i <= last; i++) {
      rotateColumns(re[i], im[i], turns, Math.max(first, i - 1), last);
    }
    addToDiagonal(first, last, shift);
  }

  private void addToDiagonal(int first, int last, Complex amount) {
    for (int k = first; k <= last; k++) {
      re[k][k] += amount.real();
      im[k][k] += amount.imaginary();
    }
  }

  /** Multiplies rows k and k + 1 by [c s; −s̄ c]. */
  private static void rotateRows(
      double[][] aRe, double[][] aIm, int k, double[][] turns, int from, int to) {
    double c = turns[0][k];
    double sRe = turns[1][k];
    double sIm = turns[2][k];
    double[] xRe = aRe[k];
    double[] xIm = aIm[k];
    double[] yRe = aRe[k + 1];
    double[] yIm = aIm[k + 1];
    for (int j = from; j < to; j++) {
      double topRe = xRe[j];
      double topIm = xIm[j];
      double lowRe = yRe[j];
      double lowIm = yIm[j];
      xRe[j] = c * topRe + sRe * lowRe - sIm * lowIm;
      xIm[j] = c * topIm + sRe * lowIm + sIm * lowRe;
      yRe[j] = c * lowRe - sRe * topRe - sIm * topIm;
      yIm[j] = c * lowIm - sRe * topIm + sIm * topRe;
    }
  }

  /** Multiplies one row by the conjugate transposes of a run of rotations. */
  private static void rotateColumns(
      double[] xRe, double[] xIm, double[][] turns, int from, int to) {
    for (int k = from; k < to; k++) {
      double c = turns[0][k];
      double sRe = turns[1][k];
      double sIm = turns[2][k];
      double leftRe = xRe[k];
      double leftIm = xIm[k];
      xRe[k] = c * leftRe + sRe * xRe[k + 1] + sIm * xIm[k + 1];
      xIm[k] = c * leftIm + sRe * xIm[k + 1] - sIm * xRe[k + 1];
      xRe[k + 1] = c * xRe[k + 1] - sRe * leftRe + sIm * leftIm;
      xIm[k + 1] = c * xIm[k + 1] - sRe * leftIm - sIm * leftRe;
    }
  }

  /** The eigenvectors as columns, in the order of the values, not normalised. */
  public ComplexMatrix vectors() {
    ComplexMatrix triangle = ComplexMatrix.identity(size);
    for (int k = 0; k < size; k++) {
      double floor = EPSILON * value(k).magnitude() + Hessenberg.TINY;
      for (int i = k - 1; i >= 0; i--) {
        Complex sum = Complex.ZERO;
        for (int j = i + 1; j <= k; j++) {
          sum = sum.plus(at(i, j).times(triangle.get(j, k)));
        }
        Complex gap = value(k).minus(value(i));
        triangle.set(i, k, sum.over(gap.magnitude() < floor ? new Complex(floor, 0) : gap));
      }
    }
    return ComplexMatrix.of(Kernels.transpose(basisRe), -1, Kernels.transpose(basisIm))
        .times(triangle);
  }
}
