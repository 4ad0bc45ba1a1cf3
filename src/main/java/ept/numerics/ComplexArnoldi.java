package ept.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** The block Arnoldi iteration, which finds the outer eigenvalues of a complex operator. */
public final class ComplexArnoldi {
  /** A new vector of less than this share is rounding error. */
  private static final double NEGLIGIBLE = 1e-13;

  private final UnaryOperator<double[][]> operator;
  private final int size;
  private final Random random = new Random(1);
  private final List<double[][]> basis = new ArrayList<>();

  /** For the first vectors of the basis, the components of their images along all of it. */
  private final List<double[][]> images = new ArrayList<>();

  /**
   * Starts from seeded vectors.
   *
   * @param block how many copies of a repeated eigenvalue can be found
   */
  public ComplexArnoldi(UnaryOperator<double[][]> operator, int size, int block) {
    this.operator = operator;
    this.size = size;
    while (basis.size() < Math.min(size, block)) {
      add(ComplexVectors.random(size, random));
    }
  }

  /** Orthogonalises x, keeps what is new, and returns its components. */
  private double[][] add(double[][] x) {
    int known = basis.size();

    double original = ComplexVectors.norm(x);
    double[][] components = ComplexVectors.takeOut(x, basis);
    Arrays.setAll(components, part -> Arrays.copyOf(components[part], Math.min(size, known + 1)));
    if (known < size && ComplexVectors.norm(x) > NEGLIGIBLE * original) {
      components[0][known] = ComplexVectors.norm(x);
      basis.add(ComplexVectors.normalised(x));
    } else if (known < size) {
      add(ComplexVectors.random(size, random));
    }
    return components;
  }

  /** Grows the space to a dimension, or to the whole, and returns the operator projected on it. */
  public ComplexMatrix extend(int dimension, Runnable poll) {
    while (images.size() < Math.min(size, dimension)) {
      poll.run();
      images.add(add(operator.apply(basis.get(images.size()))));
    }
    ComplexMatrix projected = new ComplexMatrix(images.size(), images.size());
    for (int k = 0; k < images.size(); k++) {
      projected.setColumn(k, images.get(k));
    }
    return projected;
  }

  /** |A x − θ x| for a unit eigenvector of the last projection. */
  public double residual(double[][] reduced) {
    double[][] outside = new double[2][basis.size()];
    for (int k = 0; k < images.size(); k++) {
      double[][] image = images.get(k);
      ComplexVectors.add(
          outside, ComplexVectors.get(reduced, k), image, images.size(), image[0].length);
    }
    return ComplexVectors.norm(outside);
  }

  /** A vector of the projection in the whole space. */
  public double[][] expand(double[][] reduced) {
    double[][] x = new double[2][size];
    for (int k = 0; k < reduced[0].length; k++) {
      ComplexVectors.add(x, ComplexVectors.get(reduced, k), basis.get(k), 0, size);
    }
    return x;
  }
}
