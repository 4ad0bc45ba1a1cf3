package ept.numerics;

/**
 * The eigenvalues of a complex matrix, by Householder reduction and shifted QR steps, and on
 * request its eigenvectors. EJML has no complex eigensolver.
 */
public final class ComplexEigen {
  private static final double EPSILON = Math.ulp(1.0);
  private static final int STEPS_PER_VALUE = 60;

  private final int size;
  private final double[][] re;
  private final double[][] im;

  /** The conjugate transpose of the Schur vectors; no rows if vectors are not wanted. */
  private final double[][] basisRe;

  private final double[][] basisIm;

  public ComplexEigen(ComplexMatrix matrix, boolean withVectors, Runnable poll) {
    size = matrix.rows();
    re = new double[size][size];
    im = new double[size][size];
    basisRe = new double[withVectors ? size : 0][size];
    basisIm = new double[withVectors ? size : 0][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        re[i][j] = matrix.entries.getReal(i, j);
        im[i][j] = matrix.entries.getImag(i, j);
      }
    }
    for (int i = 0; i < basisRe.length; i++) {
      basisRe[i][i] = 1;
    }
    for (int column = 0; column < size - 2; column++) {
      poll.run();
      reflect(column);
    }
    for (int last = size - 1; last > 0; last--) {
      poll.run();
      deflate(last);
    }
  }

  public Complex value(int index) {
    return at(index, index);
  }

  private Complex at(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  /** Clears a column below the subdiagonal. */
  private void reflect(int column) {
    int from = column + 1;
    double[] vRe = new double[size];
    double[] vIm = new double[size];
    for (int i = from; i < size; i++) {
      vRe[i] = re[i][column];
      vIm[i] = im[i][column];
    }
    double norm = Math.sqrt(Kernels.dot(vRe, vRe) + Kernels.dot(vIm, vIm));
    if (norm == 0) {
      return;
    }
    double head = at(from, column).magnitude();
    vRe[from] += head == 0 ? norm : vRe[from] * norm / head;
    vIm[from] += head == 0 ? 0 : vIm[from] * norm / head;
    double scale = 1 / Math.sqrt(norm * (norm + head));
    Kernels.scale(vRe, scale);
    Kernels.scale(vIm, scale);
    reflectRows(re, im, vRe, vIm, from, column);
    if (basisRe.length > 0) {
      reflectRows(basisRe, basisIm, vRe, vIm, from, 0);
    }
    double[][] dots = new double[4][size];
    Kernels.dots(dots[0], re, size, vRe, from, size);
    Kernels.dots(dots[1], im, size, vIm, from, size);
    Kernels.dots(dots[2], re, size, vIm, from, size);
    Kernels.dots(dots[3], im, size, vRe, from, size);
    Kernels.scale(vIm, -1);
    for (int i = 0; i < size; i++) {
      subtract(re[i], im[i], dots[0][i] - dots[1][i], dots[2][i] + dots[3][i], vRe, vIm, from);
      if (i > from) {
        re[i][column] = 0;
        im[i][column] = 0;
      }
    }
  }

  /** A −= v (vᴴ A), on the rows from first and the columns from start. */
  private void reflectRows(
      double[][] aRe, double[][] aIm, double[] vRe, double[] vIm, int first, int start) {
    double[] wRe = new double[size];
    double[] wIm = new double[size];
    Kernels.addRows(wIm, vIm, aRe, first, size, start, size);
    Kernels.scale(wIm, -1);
    Kernels.addRows(wIm, vRe, aIm, first, size, start, size);
    Kernels.addRows(wRe, vRe, aRe, first, size, start, size);
    Kernels.addRows(wRe, vIm, aIm, first, size, start, size);
    for (int i = first; i < size; i++) {
      subtract(aRe[i], aIm[i], vRe[i], vIm[i], wRe, wIm, start);
    }
  }

  /** x −= f y, from an index on. */
  private static void subtract(
      double[] xRe, double[] xIm, double fRe, double fIm, double[] yRe, double[] yIm, int from) {
    for (int j = from; j < xRe.length; j++) {
      xRe[j] -= fRe * yRe[j] - fIm * yIm[j];
      xIm[j] -= fRe * yIm[j] + fIm * yRe[j];
    }
  }

  /** Takes QR steps until the last row of the active part stands alone. */
  private void deflate(int last) {
    for (int step = 1; step <= STEPS_PER_VALUE; step++) {
      int first = last;
      while (first > 0
          && at(first, first - 1).magnitude()
              > EPSILON * (value(first).magnitude() + value(first - 1).magnitude())) {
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
      double floor = EPSILON * value(k).magnitude() + 1e-150;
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
