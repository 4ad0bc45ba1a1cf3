package ept.scattering;

import ept.numerics.Kernels;
import ept.numerics.Parallel;
import ept.projection.refinement.Estimator;
import java.util.Arrays;
import java.util.List;

/** A field of a sweep in the whole basis, and the error e that the basis leaves in it. */
final class FieldError {
  /**
   * The real and imaginary parts; and likewise their details and tails, as in {@link Estimator}.
   */
  final double[][] parts;

  final double[][] details;
  final double[][] tails;

  /** Each box's part of ½ eᵀ K e. */
  final double[] errors;

  /** From the parts of several fields, two by two, and their details. */
  private FieldError(Estimator estimator, double[][] allParts, double[][] allDetails, int field) {
    parts = Arrays.copyOfRange(allParts, 2 * field, 2 * field + 2);
    details = Arrays.copyOfRange(allDetails, 2 * field, 2 * field + 2);
    tails = new double[][] {estimator.tails(parts[0]), estimator.tails(parts[1])};
    errors = new double[tails[0].length];
    for (int k = 0; k < parts.length; k++) {
      if (Kernels.dot(parts[k], parts[k]) > 0) {
        Kernels.add(
            errors, 0.5, estimator.errors(parts[k], details[k], tails[k]), 0, errors.length);
      }
    }
  }

  /** Examines reduced fields. */
  static List<FieldError> of(Reduction reduction, Estimator estimator, List<double[][]> reduced) {
    double[][] parts = new double[2 * reduced.size()][];
    Parallel.forEach(
        reduced.size(),
        k -> System.arraycopy(reduction.space.expand(reduced.get(k)), 0, parts, 2 * k, 2));
    double[][] details = estimator.details(parts);
    return Parallel.map(reduced.size(), k -> new FieldError(estimator, parts, details, k));
  }
}
