package ept.numerics;

import java.util.Arrays;

/** An orthonormal set of vectors that grows one vector at a time. */
public final class Subspace {
  private double[][] vectors = new double[16][];
  private int size;

  public int size() {
    return size;
  }

  public double[] get(int index) {
    return vectors[index];
  }

  /**
   * Adds the part of x that is new, unless that is below the given share of x. Overwrites x.
   *
   * @return the components of x along the vectors, the new one included
   */
  public double[] add(double[] x, double negligible) {
    double[] components = new double[size];
    double[] pass = new double[size];
    double original = Math.sqrt(Kernels.dot(x, x));
    double norm = original;
    for (int round = 0; round < 2 && size > 0; round++) {
      Kernels.dots(pass, vectors, size, x, 0, x.length);
      Kernels.add(components, 1, pass, 0, size);
      Kernels.scale(pass, -1);
      Kernels.addRows(x, pass, vectors, 0, size, 0, x.length);
      norm = Math.sqrt(Kernels.dot(x, x));
    }
    if (!(norm > negligible * original) || size == x.length) {
      return components;
    }
    if (size == vectors.length) {
      Memory.require(12L * size * x.length, "A search among " + size + " fields");
      vectors = Arrays.copyOf(vectors, size + size / 2);
    }
    Kernels.scale(x, 1 / norm);
    vectors[size++] = x;
    components = Arrays.copyOf(components, size);
    components[size - 1] = norm;
    return components;
  }

  /** The components of x along each vector. */
  public double[] project(double[] x) {
    double[] components = new double[size];
    Kernels.dots(components, vectors, size, x, 0, x.length);
    return components;
  }

  /** The vector with the given components along the first few vectors. */
  public double[] expand(double[] components) {
    return Kernels.combine(components, vectors);
  }
}
