package ept.solid;

import ept.numerics.Kernels;
import ept.projection.refinement.Demand;
import ept.solid.box.SolidEstimator;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One basis, its roots and their errors. */
final class SolidRound {
  /** A static field is told from the modes if its k² is below this share of the lowest. */
  private static final double STATIC_SHARE = 0.05;

  final SolidRoots roots;

  /** For each root, each box's share of its error in k². */
  private final double[][] errors;

  SolidRound(SolidRoots roots, Runnable poll) {
    this.roots = roots;
    double[] values = new double[roots.values.length];
    Arrays.setAll(values, root -> Math.max(lowest(), roots.values[root]));
    errors = SolidEstimator.errors(roots.projection, roots.vectors, values, poll);
  }

  /** The k² of the first wanted mode. */
  double lowest() {
    return Math.abs(roots.values[roots.first]);
  }

  /** Relative, in frequency. */
  double error(int root) {
    return Kernels.sum(errors[root]) / (2 * Math.abs(roots.values[root]));
  }

  double worstError() {
    return IntStream.range(roots.first, roots.end).mapToDouble(this::error).max().orElse(0);
  }

  boolean partsStaticFields() {
    return roots.values[roots.first] > 0 && (roots.statics == 0 || isParted(roots.statics - 1));
  }

  private boolean isParted(int staticRoot) {
    return roots.values[staticRoot] < STATIC_SHARE * lowest();
  }

  /** Whether any box's error must fall. */
  boolean isRough(double tolerance) {
    return Arrays.stream(excess(tolerance)).anyMatch(factor -> factor > 1);
  }

  /** For each box, the factor by which its error must fall. */
  double[] excess(double tolerance) {
    double[] excess = new double[roots.projection.regions.size()];
    for (int root = 0; root < errors.length; root++) {
      double value = roots.values[root];
      // A spare mode need only be known to lie outside the wanted ones.
      double outside =
          Math.max(value - roots.values[roots.end - 1], roots.values[roots.first] - value);
      double allowance = Math.max(2 * tolerance * Math.abs(value), outside);
      if (root < roots.statics) {
        allowance = isParted(root) ? Double.POSITIVE_INFINITY : Kernels.sum(errors[root]) / 2;
      }
      double level = Demand.level(errors[root], allowance);
      for (int a = 0; a < excess.length; a++) {
        excess[a] = Math.max(excess[a], errors[root][a] / level);
      }
    }
    return excess;
  }
}
