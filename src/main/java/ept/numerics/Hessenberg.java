package ept.numerics;

import java.util.Random;

/**
 * A complex matrix as Q H Qᴴ, where H is zero below its subdiagonal, by Householder reflections.
 */
final class Hessenberg {
  /** Stands for a pivot of zero, and can still be squared. */
  static final double TINY = 1e-100;

  /** Rounding splits a repeated value; an offset of this share keeps both halves equally near. */
  private static final double OFFSET = 1e-13;

  private static final int INVERSE_STEPS = 2;

  final int size;

  /** The real and imaginary rows of H. */
  final double[][] re;

  final double[][] im;

  /** The largest entry, in the sum of its two parts. */
  final double scale;

  /** Q is the product of the reflections 1 − v vᴴ, in this order. */
  private final double[][][] reflections;

  Hessenberg(ComplexMatrix matrix, Runnable poll) {
    size = matrix.rows();
    re = new double[size][size];
    im = new double[size][size];
    double largest = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        re[i][j] = matrix.entries.getReal(i, j);
        im[i][j] = matrix.entries.getImag(i, j);
        largest = Math.max(largest, Math.abs(re[i][j]) + Math.abs(im[i][j]));
      }
    }
    scale = largest;
    reflections = new double[Math.max(0, size - 2)][2][size];
    for (int column = 0; column < reflections.length; column++) {
      poll.run();
      reflect(column, reflections[column]);
    }
  }

  /** Clears a column below the subdiagonal. */
  private void reflect(int column, double[][] v) {
    int from = column + 1;
    for (int i = from; i < size; i++) {
      v[0][i] = re[i][column];
      v[1][i] = im[i][column];
    }
    double norm = ComplexVectors.norm(v);
    if (norm == 0) {
      return;
    }
    double head = ComplexVectors.get(v, from).magnitude();
    v[0][from] += head == 0 ? norm : v[0][from] * norm / head;
    v[1][from] += head == 0 ? 0 : v[1][from] * norm / head;
    Kernels.scale(v[0], 1 / Math.sqrt(norm * (norm + head)));
    Kernels.scale(v[1], 1 / Math.sqrt(norm * (norm + head)));
    reflectRows(re, im, v, from, column);
    double[][] conjugate = {v[0], v[1].clone()};
    Kernels.scale(conjugate[1], -1);
    for (int i = 0; i < size; i++) {
      double[][] row = {re[i], im[i]};
      Complex along = ComplexVectors.dot(row, v, from, size);
      ComplexVectors.add(row, along.times(-1), conjugate, from, size);
      if (i > from) {
        ComplexVectors.set(row, column, Complex.ZERO);
      }
    }
  }

  /** A −= v (vᴴ A), on the rows from first and the columns from start. */
  private void reflectRows(double[][] aRe, double[][] aIm, double[][] v, int first, int start) {
    double[][] w = new double[2][size];
    Kernels.addRows(w[1], v[1], aRe, first, size, start, size);
    Kernels.scale(w[1], -1);
    Kernels.addRows(w[1], v[0], aIm, first, size, start, size);
    Kernels.addRows(w[0], v[0], aRe, first, size, start, size);
    Kernels.addRows(w[0], v[1], aIm, first, size, start, size);
    for (int i = first; i < size; i++) {
      Complex factor = ComplexVectors.get(v, i).times(-1);
      ComplexVectors.add(new double[][] {aRe[i], aIm[i]}, factor, w, start, size);
    }
  }

  /** Writes Qᴴ into two square arrays of zeros. */
  void writeBasis(double[][] basisRe, double[][] basisIm) {
    for (int i = 0; i < size; i++) {
      basisRe[i][i] = 1;
    }
    for (int column = 0; column < reflections.length; column++) {
      reflectRows(basisRe, basisIm, reflections[column], column + 1, 0);
    }
  }

  /**
   * The unit eigenvector of an eigenvalue, by inverse iteration on H.
   *
   * @param seed picks the start, so that a repeated value gives independent vectors
   */
  double[][] vector(Complex value, int seed) {
    double[][] x = ComplexVectors.random(size, new Random(seed * 0x9e3779b97f4a7c15L));

    Complex target = value.plus(new Complex(OFFSET * scale + TINY, 0));
    for (int step = 0; step < INVERSE_STEPS; step++) {
      x = ComplexVectors.normalised(solve(target, x));
    }
    for (int column = reflections.length - 1; column >= 0; column--) {
      double[][] v = reflections[column];
      ComplexVectors.add(x, ComplexVectors.inner(v, x).times(-1), v, 0, size);
    }
    return x;
  }

  /** Solves (H − shift) x = right in place, by elimination with row exchanges. */
  private double[][] solve(Complex shift, double[][] x) {
    double[][][] rows = new double[size][][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[][] {re[i].clone(), im[i].clone()};
      ComplexVectors.set(rows[i], i, ComplexVectors.get(rows[i], i).minus(shift));
    }
    for (int k = 0; k + 1 < size; k++) {
      boolean swap = pivot(rows[k + 1], k).magnitude() > pivot(rows[k], k).magnitude();
      double[][] upper = rows[swap ? k + 1 : k];
      double[][] lower = rows[swap ? k : k + 1];
      Complex first = ComplexVectors.get(x, swap ? k + 1 : k);
      Complex second = ComplexVectors.get(x, swap ? k : k + 1);
      Complex factor = ComplexVectors.get(lower, k).over(pivot(upper, k)).times(-1);
      ComplexVectors.add(lower, factor, upper, k, size);
      ComplexVectors.set(x, k, first);
      ComplexVectors.set(x, k + 1, second.plus(factor.times(first)));
      rows[k] = upper;
      rows[k + 1] = lower;
    }
    for (int k = size - 1; k >= 0; k--) {
      Complex rest = ComplexVectors.get(x, k).minus(ComplexVectors.dot(rows[k], x, k + 1, size));
      ComplexVectors.set(x, k, rest.over(pivot(rows[k], k)));
    }
    return x;
  }

  private Complex pivot(double[][] row, int column) {
    Complex entry = ComplexVectors.get(row, column);
    return entry.magnitude() > 0 ? entry : new Complex(Math.ulp(scale) + TINY, 0);
  }
}
