package ept.scattering;

import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.projection.Basis;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link ScatteringSolver} was asked for. A depth that was not given is NaN. */
final class Sweep {
  final Cavity cavity;
  Family family = Family.TM;
  double depth = Double.NaN;
  double[] frequencies = {};
  double[] mapped = {};
  double tolerance = 0.002;
  Basis basis = Basis.AUTOMATIC;

  /** Modes a port in the generalised matrix; 0 to choose. */
  int portModes;

  /** The loss tangent that stands for metal in the lossy fill; NaN for exact walls. */
  double fillTangent = Double.NaN;

  /** The converged network that fixed bases are measured against. Copies share it. */
  AtomicReference<@Nullable Network> converged = new AtomicReference<>();

  Sweep(Cavity cavity) {
    this.cavity = cavity;
  }

  Sweep copy() {
    Sweep copy = new Sweep(cavity);
    copy.family = family;
    copy.depth = depth;
    copy.frequencies = frequencies;
    copy.mapped = mapped;
    copy.tolerance = tolerance;
    copy.basis = basis;
    copy.portModes = portModes;
    copy.fillTangent = fillTangent;
    copy.converged = converged;
    return copy;
  }

  boolean isLossyFill() {
    return !Double.isNaN(fillTangent);
  }

  /** The converged network, which is solved for only the first time. */
  Network reference(Supplier<Network> solve) {
    Network known = converged.get();
    if (known == null) {
      known = solve.get();
      converged.set(known);
    }
    return known;
  }

  double first() {
    return frequencies[0];
  }

  double last() {
    return frequencies[frequencies.length - 1];
  }

  /** The lowest frequency at which anything is wanted. */
  double lowest() {
    double lowest = first();
    for (double frequency : mapped) {
      lowest = Math.min(lowest, frequency);
    }
    return lowest;
  }

  double highest() {
    double highest = last();
    for (double frequency : mapped) {
      highest = Math.max(highest, frequency);
    }
    return highest;
  }

  /** The point of the sweep nearest a frequency. */
  double snap(double frequency) {
    double step = (last() - first()) / Math.max(1, frequencies.length - 1);
    long index = step > 0 ? Math.round((frequency - first()) / step) : 0;
    return frequencies[(int) Math.max(0, Math.min(frequencies.length - 1, index))];
  }
}
