package ept.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An orthonormal set of vectors that grows one vector at a time. */
public final class Subspace {
  /**
   * If less of a vector is left by the others of its block, rounding error calls for a new pass.
   */
  private static final double LEAST_LEFT = 1e-2;

  private static final int CACHED_VECTORS = 4;

  private final @Nullable BlockMatrix metric;

  /** Whether each vector is followed by j times it, so that the space is a complex one. */
  private final boolean paired;

  private double[][] vectors = new double[16][];

  /** The metric times each vector; without a metric, the vectors themselves. */
  private double[][] duals = new double[16][];

  private int size;

  /** With the inner product xᵀ y. */
  public Subspace() {
    this(null, false);
  }

  /** With the inner product xᵀ G y, for a positive G; null for the identity. */
  Subspace(@Nullable BlockMatrix metric, boolean paired) {
    this.metric = metric;
    this.paired = paired;
  }

  /** The metric times a vector, which must not be changed. */
  public double[] dual(int index) {
    return duals[index];
  }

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
    return add(new double[][] {x}, negligible, false)[0];
  }

  /** The same for several vectors in turn, for which the subspace and the metric are read less. */
  public double[][] add(double[][] block, double negligible, boolean threaded) {
    int old = size;
    double[][] components = Parallel.inShares(block, threaded, share -> takeOut(share, 0));
    double[][] weighed = metric == null ? block : metric.multiply(block);
    for (int v = 0; v < block.length; v++) {
      double[] x = block[v];
      double[] dual = weighed[v];
      double[] along = Arrays.copyOf(components[v], size);
      double square = Kernels.dot(x, dual);
      if (size > old) {
        double[] more = takeOut(new double[][] {x}, old)[0];
        boolean cancelled = Kernels.dot(more, more) > (1 - LEAST_LEFT * LEAST_LEFT) * square;
        if (cancelled) {
          Kernels.add(more, 1, takeOut(new double[][] {x}, 0)[0], 0, size);
        }
        Kernels.add(along, 1, more, 0, size);
        if (metric != null && cancelled) {
          dual = metric.multiply(x);
        } else if (metric != null) {
          Kernels.scale(more, -1);
          Kernels.addRows(dual, more, duals, old, size, 0, dual.length);
        }
        square = Kernels.dot(x, dual);
      }
      components[v] = append(x, dual, Math.sqrt(square), along, negligible);
    }
    return components;
  }

  /** Clears vectors of those from an index on, twice for rounding, and returns what they held. */
  private double[][] takeOut(double[][] block, int first) {
    int length = block[0].length;
    double[][] components = new double[block.length][size];
    double[][] pass = new double[block.length][size];
    for (int round = 0; round < 2 && size > first; round++) {
      for (int k = first; k < size; k += CACHED_VECTORS) {
        int last = Math.min(size, k + CACHED_VECTORS);
        for (int v = 0; v < block.length; v++) {
          Kernels.dots(pass[v], duals, k, last, block[v], 0, length);
        }
      }
      for (int v = 0; v < block.length; v++) {
        Kernels.add(components[v], 1, pass[v], first, size);
        Kernels.scale(pass[v], -1);
      }
      Kernels.addProduct(block, pass, block.length, vectors, first, size, 0, length);
    }
    return components;
  }

  private double[] append(
      double[] x, double[] dual, double norm, double[] components, double negligible) {
    double original = Math.sqrt(norm * norm + Kernels.dot(components, components));
    if (!(norm > negligible * original) || size == x.length) {
      return components;
    }
    if (size + 2 > vectors.length) {
      Memory.require(
          (metric == null ? 12L : 24L) * size * x.length, "A search among " + size + " fields");
      vectors = Arrays.copyOf(vectors, size + size / 2);
      duals = Arrays.copyOf(duals, vectors.length);
    }
    Kernels.scale(x, 1 / norm);
    if (metric != null) {
      Kernels.scale(dual, 1 / norm);
    }
    duals[size] = dual;
    vectors[size++] = x;
    double[] all = Arrays.copyOf(components, size);
    all[size - 1] = norm;
    if (paired) {
      vectors[size] = Pencil.timesJ(x);
      duals[size] = metric == null ? vectors[size] : Pencil.timesJ(dual);
      size++;
    }
    return all;
  }

  /** The components of x along each vector. */
  public double[] project(double[] x) {
    double[] components = new double[size];
    Kernels.dots(components, duals, size, x, 0, x.length);
    return components;
  }

  /** The plain product of a load with each vector. */
  public double[] test(double[] load) {
    double[] products = new double[size];
    Kernels.dots(products, vectors, size, load, 0, load.length);
    return products;
  }

  /** The vector with the given components along the first few vectors. */
  public double[] expand(double[] components) {
    return Kernels.combine(components, vectors);
  }
}
