package ept.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/** Real eigenvalues in rising order, each with its unit vector. */
public final class Eigenpairs {
  /** A vector is new if this share of it lies outside those before it. */
  private static final double INDEPENDENT = 0.1;

  private final double[] values;
  private final double[][] vectors;

  Eigenpairs(double[] values, double[][] vectors) {
    int[] order = risingOrder(values);
    this.values = new double[values.length];
    this.vectors = new double[values.length][];
    for (int k = 0; k < order.length; k++) {
      this.values[k] = values[order[k]];
      this.vectors[k] = vectors[order[k]];
    }
  }

  static Eigenpairs of(List<Double> values, List<double[]> vectors) {
    return new Eigenpairs(
        values.stream().mapToDouble(value -> value).toArray(), vectors.toArray(new double[0][]));
  }

  /** All the pairs of a small symmetric matrix. */
  public static Eigenpairs of(double[][] symmetric) {
    SymmetricQRAlgorithmDecomposition_DDRM solver =
        new SymmetricQRAlgorithmDecomposition_DDRM(
            new TridiagonalDecompositionHouseholder_DDRM(), true);
    solver.setComputeVectorsWithValues(true);
    if (!solver.decompose(new DMatrixRMaj(symmetric))) {
      throw new ArithmeticException("The symmetric eigenproblem did not converge");
    }
    double[] values = new double[symmetric.length];
    double[][] vectors = new double[symmetric.length][];
    for (int k = 0; k < values.length; k++) {
      values[k] = solver.getEigenvalue(k).real;
      vectors[k] = Objects.requireNonNull(solver.getEigenVector(k)).data;
    }
    return new Eigenpairs(values, vectors);
  }

  /** Those of a quadratic form among orthonormal vectors: each vector is a mixture of them. */
  public static Eigenpairs ofForm(double[][] vectors, ToDoubleFunction<double[]> form) {
    double[][] matrix = new double[vectors.length][vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      matrix[i][i] = form.applyAsDouble(vectors[i]);
      for (int j = 0; j < i; j++) {
        // The form of an even mixture gives the cross term.
        double[] even = Kernels.plus(vectors[i], 1, vectors[j]);
        Kernels.scale(even, Math.sqrt(0.5));
        matrix[i][j] = form.applyAsDouble(even) - (matrix[i][i] + matrix[j][j]) / 2;
        matrix[j][i] = matrix[i][j];
      }
    }
    return of(matrix);
  }

  /** The indices that sort the keys; equal keys keep their order. */
  public static int[] risingOrder(double[] keys) {
    Integer[] boxed = new Integer[keys.length];
    for (int k = 0; k < keys.length; k++) {
      boxed[k] = k;
    }
    Arrays.sort(boxed, (a, b) -> Double.compare(keys[a], keys[b]));
    int[] order = new int[keys.length];
    for (int k = 0; k < keys.length; k++) {
      order[k] = boxed[k];
    }
    return order;
  }

  /** In a Hermitian problem x and j x are one mode; this keeps one of each such two. */
  public Eigenpairs oncePerMode(UnaryOperator<double[]> timesJ) {
    Subspace taken = new Subspace();
    List<Double> kept = new ArrayList<>();
    List<double[]> modes = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      double[] vector = vectors[k].clone();
      taken.add(vector, INDEPENDENT);
      if (taken.size() > 2 * kept.size()) {
        taken.add(timesJ.apply(vector), 0);
        kept.add(values[k]);
        modes.add(vector);
      }
    }
    return of(kept, modes);
  }

  public int size() {
    return values.length;
  }

  public double value(int index) {
    return values[index];
  }

  public double[] vector(int index) {
    return vectors[index];
  }
}
