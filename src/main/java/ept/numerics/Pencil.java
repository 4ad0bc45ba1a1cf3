package ept.numerics;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The eigenproblem K x = λ M x between block matrices, with M positive. K may be zero on some
 * unknowns, the irrotational ones, whose roots λ = 0 are neither found nor counted.
 *
 * <p>A Hermitian problem is held as a real one of twice the size, with the real parts of a vector
 * before its imaginary parts.
 */
public final class Pencil {
  private final BlockMatrix stiffness;
  private final @Nullable BlockMatrix mass;
  private final BitSet irrotational;
  private final int parts;
  private Runnable poll = () -> {};

  /**
   * States the problem.
   *
   * @param mass null for the identity
   * @param parts 1 if real, and 2 if Hermitian
   */
  public Pencil(BlockMatrix stiffness, @Nullable BlockMatrix mass, BitSet irrotational, int parts) {
    this.stiffness = stiffness;
    this.mass = mass;
    this.irrotational = irrotational;
    this.parts = parts;
  }

  /** Sets what a long factorisation runs now and then, and which may throw to stop it. */
  public Pencil polling(Runnable poll) {
    this.poll = poll;
    return this;
  }

  public BlockMatrix stiffness() {
    return stiffness;
  }

  /** 1 if real, and 2 if Hermitian. */
  public int parts() {
    return parts;
  }

  /** M x, as a new vector. */
  public double[] weigh(double[] x) {
    return mass == null ? x.clone() : mass.multiply(x);
  }

  /** The same for several vectors. */
  public double[][] weigh(double[][] vectors) {
    if (mass != null) {
      return mass.multiply(vectors);
    }
    double[][] copies = new double[vectors.length][];
    Arrays.setAll(copies, k -> vectors[k].clone());
    return copies;
  }

  /** (K − σM) x for several vectors. */
  public double[][] multiply(double[][] vectors, double shift) {
    double[][] products = stiffness.multiply(vectors);
    double[][] weighed = weigh(vectors);
    for (int k = 0; k < products.length; k++) {
      Kernels.add(products[k], -shift, weighed[k], 0, products[k].length);
    }
    return products;
  }

  /** Factors K − σM. */
  public BlockFactor factor(double shift) {
    return factor(stiffness.sizes(), shift);
  }

  /** Factors the part of K − σM that the first few rows and columns of each block make up. */
  public BlockFactor factor(int[] sizes, double shift) {
    return new BlockFactor(stiffness, mass, sizes, shift, poll);
  }

  /** How many eigenvalues lie below a factor's shift. */
  public int countBelow(BlockFactor factor) {
    int zeros = factor.shift() > 0 ? irrotational.cardinality() : 0;
    return (factor.eigenvaluesBelow() - zeros) / parts;
  }

  /** The number of real unknowns on which K is not zero. */
  int rank() {
    return stiffness.size() - irrotational.cardinality();
  }

  /** An empty subspace with an inner product in which {@link #invert} is symmetric. */
  Subspace subspace() {
    return new Subspace(mass == null ? null : stiffness, parts == 2);
  }

  /** An empty subspace with the inner product xᵀ M y. */
  public Subspace fields() {
    return new Subspace(mass, false);
  }

  /**
   * (K − σM)⁻¹ M x for each vector, less its irrotational unknowns. That equals ((K − σM)⁻¹ K x −
   * x)/σ, in which those unknowns never enter, so that rounding cannot wake their roots.
   *
   * @param duals what gives the inner product with each x, in a {@link #subspace}
   */
  double[][] invert(BlockFactor factor, double[][] vectors, double[][] duals) {
    double[][] images = factor.solve(duals);
    for (int v = 0; mass != null && v < images.length; v++) {
      Kernels.add(images[v], -1, vectors[v], 0, images[v].length);
      Kernels.scale(images[v], 1 / factor.shift());
      solenoidal(images[v]);
    }
    return images;
  }

  /** Sets the irrotational unknowns to zero, and returns the vector. */
  double[] solenoidal(double[] x) {
    for (int k = irrotational.nextSetBit(0); k >= 0; k = irrotational.nextSetBit(k + 1)) {
      x[k] = 0;
    }
    return x;
  }

  /** For eigenvectors of unit length in a {@link #subspace}: the whole ones, with xᵀ M x = 1. */
  double[][] complete(BlockFactor factor, Eigenpairs pairs) {
    double[][] vectors = new double[pairs.size()][];
    Arrays.setAll(vectors, pairs::vector);
    if (mass == null) {
      return vectors;
    }
    // The solve restores the irrotational unknowns, times λ/(λ − σ); and xᵀ K x = 1 is λ xᵀ M x.
    double[][] whole = factor.solve(stiffness.multiply(vectors));
    for (int k = 0; k < whole.length; k++) {
      double value = pairs.value(k);
      Kernels.scale(whole[k], (value - factor.shift()) / Math.sqrt(Math.abs(value)));
    }
    return whole;
  }

  /** j times a vector of a Hermitian problem. */
  public static double[] timesJ(double[] x) {
    int half = x.length / 2;
    double[] turned = new double[x.length];
    for (int k = 0; k < half; k++) {
      turned[k] = -x[half + k];
      turned[half + k] = x[k];
    }
    return turned;
  }
}
