package ept.scattering;

import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.projection.Basis;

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
    return copy;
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
