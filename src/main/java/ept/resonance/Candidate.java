package ept.resonance;

import ept.Vacuum;
import ept.numerics.Kernels;
import ept.projection.Box;
import ept.projection.Estimator;
import java.util.List;

/** An eigenpair of one chamber on one basis, with the estimate of its error. */
final class Candidate {
  final Chamber chamber;

  /** k² in 1/m². */
  final double value;

  /** Normalised to ∫ m u² = 1, with its largest entry positive. */
  final double[] vector;

  /** The same field in the smaller basis of the estimate. */
  final double[] coarse;

  /** Each box's part of the relative error in frequency. */
  final double[] errors;

  final double error;

  /** See {@link Estimator#tails}. */
  final double[] tails;

  Candidate(Chamber chamber, Estimator estimator, double value, double[] vector) {
    this.chamber = chamber;
    this.value = value;
    this.vector = vector;
    double largest = 0;
    for (double entry : vector) {
      largest = Math.abs(entry) > Math.abs(largest) * (1 + 1e-3) ? entry : largest;
    }
    Kernels.scale(vector, Math.signum(largest));
    double[] detail = estimator.detail(vector);
    tails = estimator.tails(vector);
    errors = estimator.errors(vector, detail, tails);
    Kernels.scale(errors, 1 / (2 * value));
    error = Kernels.sum(errors);
    coarse = vector.clone();
    Kernels.add(coarse, -1, detail, 0, detail.length);
  }

  double wavenumber() {
    return Math.sqrt(value);
  }

  double frequency() {
    return Vacuum.frequency(wavenumber());
  }

  List<Box> boxes() {
    return chamber.projection.boxes();
  }
}
