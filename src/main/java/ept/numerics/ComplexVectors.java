package ept.numerics;

import java.util.List;
import java.util.Random;

/** Kernels on complex vectors, each stored as its real parts and then its imaginary parts. */
public final class ComplexVectors {
  private ComplexVectors() {}

  public static Complex get(double[][] x, int index) {
    return new Complex(x[0][index], x[1][index]);
  }

  static void set(double[][] x, int index, Complex value) {
    x[0][index] = value.real();
    x[1][index] = value.imaginary();
  }

  /** A real vector with normally distributed entries. */
  static double[][] random(int size, Random random) {
    double[][] x = new double[2][size];
    for (int i = 0; i < size; i++) {
      x[0][i] = random.nextGaussian();
    }
    return x;
  }

  /** y += factor · x, for from ≤ j &lt; to. */
  public static void add(double[][] y, Complex factor, double[][] x, int from, int to) {
    combine(y[0], factor.real(), x[0], -factor.imaginary(), x[1], from, to);
    combine(y[1], factor.real(), x[1], factor.imaginary(), x[0], from, to);
  }

  private static void combine(
      double[] out, double f, double[] a, double g, double[] b, int from, int to) {
    for (int j = from; j < to; j++) {
      out[j] += f * a[j] + g * b[j];
    }
  }

  public static double[][] times(Complex factor, double[][] x) {
    double[][] product = new double[2][x[0].length];
    add(product, factor, x, 0, x[0].length);
    return product;
  }

  /** Σ a[j] b[j] for from ≤ j &lt; to, with no conjugate. */
  public static Complex dot(double[][] a, double[][] b, int from, int to) {
    return dot(a, 1, b, from, to);
  }

  /** Σ conj(a[j]) b[j]. */
  public static Complex inner(double[][] a, double[][] b) {
    return dot(a, -1, b, 0, a[0].length);
  }

  private static Complex dot(double[][] a, int sign, double[][] b, int from, int to) {
    double[] aRe = a[0];
    double[] aIm = a[1];
    double[] bRe = b[0];
    double[] bIm = b[1];
    double reRe = 0;
    double imIm = 0;
    double reIm = 0;
    double imRe = 0;
    for (int j = from; j < to; j++) {
      reRe += aRe[j] * bRe[j];
      imIm += aIm[j] * bIm[j];
      reIm += aRe[j] * bIm[j];
      imRe += aIm[j] * bRe[j];
    }
    return new Complex(reRe - sign * imIm, reIm + sign * imRe);
  }

  public static double norm(double[][] x) {
    return Math.sqrt(inner(x, x).real());
  }

  /** Clears x of some orthonormal vectors, twice for rounding, and returns what it held of each. */
  public static double[][] takeOut(double[][] x, List<double[][]> basis) {
    double[][] components = new double[2][basis.size()];
    for (int step = 0; step < 2 * basis.size(); step++) {
      int k = step % basis.size();
      Complex along = inner(basis.get(k), x);
      add(x, along.times(-1), basis.get(k), 0, x[0].length);
      set(components, k, get(components, k).plus(along));
    }
    return components;
  }

  public static double[][] normalised(double[][] x) {
    return times(new Complex(1 / norm(x), 0), x);
  }
}
