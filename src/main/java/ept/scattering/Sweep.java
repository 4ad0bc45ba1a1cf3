package ept.scattering;

import ept.Progress;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.port.Dispersion;
import ept.port.Guides;
import ept.projection.Basis;
import ept.projection.formulation.Formulation;
import ept.projection.formulation.HybridFormulation;
import ept.projection.formulation.ScalarFormulation;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@link ScatteringSolver} was asked for. A depth that was not given is NaN. */
final class Sweep implements Cloneable {
  /**
   * Where more modes than this propagate, converging a wave in each takes ten times as long as the
   * dominant S does. Only the first few are then converged, unless more are asked for.
   */
  private static final int OVERMODED = 8;

  private static final int CONVERGED_IF_OVERMODED = 3;

  final Cavity cavity;
  Family family = Family.TM;

  /** The azimuthal order m. */
  int order;

  double depth = Double.NaN;

  /** The metal's Rs at a frequency; null for a perfect conductor. */
  @Nullable DoubleUnaryOperator resistance;

  /** How far the reference planes lie inside the image: one for all ports, or one for each. */
  double[] planes = {0};

  /** What S is renormalised to, or NaN. */
  double impedance = Double.NaN;

  double[] frequencies = {};
  double[] fieldFrequencies = {};
  double tolerance = 0.002;
  Basis basis = Basis.AUTOMATIC;

  /** Modes a port in the generalised matrix; 0 to choose. */
  int portModes;

  SweepModel model = new ExactWallSweep();

  /** The converged network that fixed bases are measured against. Copies share it. */
  AtomicReference<@Nullable Network> converged = new AtomicReference<>();

  Sweep(Cavity cavity) {
    this.cavity = cavity;
  }

  /** A shallow copy. Settings are replaced and never changed in place, so that is enough. */
  Sweep copy() {
    try {
      return (Sweep) super.clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** This sweep with exact walls, converged. It is solved for only the first time. */
  Network reference(double tolerance, int portModes, Progress progress) {
    Sweep exact = copy();
    exact.model = new ExactWallSweep();
    exact.basis = Basis.AUTOMATIC;
    exact.tolerance = tolerance;
    exact.portModes = portModes;
    Network network = converged.get();
    network = network == null ? exact.model.solve(exact, progress) : network;
    converged.set(network);
    return network;
  }

  /** The ports' guides, with no fewer modes than were asked for. */
  Guides guides(double leadInWavelengths) {
    Formulation equation =
        order > 0
            ? HybridFormulation.azimuthal(order)
            : new ScalarFormulation(cavity.isAxisymmetric(), family);
    Dispersion dispersion = Dispersion.of(cavity, equation, depth);
    Guides guides = Guides.of(cavity, dispersion, highest(), leadInWavelengths);
    return guides.withModes(Math.max(portModes, guides.modes));
  }

  /** How many of each port's modes the basis is refined for, as waves that arrive. */
  int convergedModes(Guides guides) {
    if (portModes > 0) {
      return portModes;
    }
    boolean overmoded = guides.list.stream().anyMatch(guide -> guide.cutoff(OVERMODED) < highest());
    return overmoded ? CONVERGED_IF_OVERMODED : guides.modes;
  }

  double first() {
    return frequencies[0];
  }

  double last() {
    return frequencies[frequencies.length - 1];
  }

  /** The lowest frequency at which anything is wanted. */
  double lowest() {
    return Math.min(first(), Arrays.stream(fieldFrequencies).min().orElse(first()));
  }

  double highest() {
    return Math.max(last(), Arrays.stream(fieldFrequencies).max().orElse(last()));
  }

  /** The point of the sweep nearest a frequency. */
  double nearestPoint(double frequency) {
    double step = (last() - first()) / Math.max(1, frequencies.length - 1);
    long index = step > 0 ? Math.round((frequency - first()) / step) : 0;
    return frequencies[(int) Math.max(0, Math.min(frequencies.length - 1, index))];
  }
}
