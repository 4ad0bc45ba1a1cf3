package ept.resonance;

import ept.Vacuum;
import ept.numerics.Complex;

/** The voltage V = ∫ Ez exp(jωz/βc) dz that a particle on the axis gains, and what follows. */
final class BeamVoltage {
  /** A mode that hardly couples to the beam is held to the error of one with this R/Q, in Ω. */
  private static final double LEAST_R_OVER_Q = 10;

  /** Each box's part of V, in volts. */
  final Complex[] parts;

  /** ∫ |Ez| dz. */
  private final double peakVoltage;

  private final double omega;

  BeamVoltage(Complex[] parts, double peakVoltage, double omega) {
    this.parts = parts;
    this.peakVoltage = peakVoltage;
    this.omega = omega;
  }

  /** The relative error in R/Q for each volt of error in V. */
  double errorPerVolt() {
    return 2 / Math.max(Math.max(peakVoltage, magnitude()), Math.sqrt(LEAST_R_OVER_Q * omega));
  }

  /** Sets the figures for an active length. The losses and the peaks must be set already. */
  void addTo(Merits merits, double length) {
    merits.putVoltage(omega, magnitude(), peakVoltage, length);
    if (merits.electricPeak != null && merits.magneticPeak != null) {
      merits.putPeaks(merits.electricPeak.value(), merits.magneticPeak.value());
    }
  }

  /** Sets the figures of a dipole or a quadrupole mode, for which this is V/(kr)ᵐ on the axis. */
  void addTransverseTo(Merits merits, int order) {
    double square = magnitude() * magnitude();
    merits.put(
        order == 1 ? Figure.TRANSVERSE_R_OVER_Q : Figure.QUADRUPOLE_R_OVER_Q, square / omega);
    if (order == 1) {
      merits.put(Figure.KICK_FACTOR, square * omega / (4 * Vacuum.LIGHT_SPEED));
    }
  }

  /** Whether V is more than its own error, so that the field can be scaled to a given Eacc. */
  boolean isCoupled() {
    return magnitude() > FigureValues.LEAST_TRANSIT_TIME_FACTOR * peakVoltage;
  }

  double magnitude() {
    Complex sum = new Complex(0, 0);
    for (Complex part : parts) {
      sum = sum.plus(part);
    }
    return sum.magnitude();
  }
}
