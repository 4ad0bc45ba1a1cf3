package ept.scattering;

import ept.Vacuum;
import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.numerics.ComplexVectors;
import ept.port.Dispersion;
import ept.port.Guides;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A sharp resonance of the part with every port matched: a pole of S, near which S goes as r / (λ −
 * z). An error in λ as large as the distance to the sweep's points is not seen in the fields at
 * those points, so each such mode is examined for itself.
 */
final class LoadedMode {
  /** How far from the band, as a share of its frequency, a coarse basis may have put a mode. */
  private static final double MARGIN = 0.1;

  /** A broader resonance is so much wider than its error that the fields in the band show that. */
  private static final double LEAST_Q = 25;

  /** Below this share of k², a residue is rounding error on a mode that no port reaches. */
  private static final double LEAST_RESIDUE = 1e-12;

  /** The iteration converges quadratically, and ends on a step below this share of the width. */
  private static final double SETTLED = 0.01;

  private static final int STEP_LIMIT = 8;

  /** A resonance that changes S by less than this is not worth a note. */
  private static final double VISIBLE = 0.05;

  /**
   * Two poles are one if they lie within this share of the width, ten times what is left unsettled.
   */
  private static final double SAME_POLE = 10 * SETTLED;

  final double frequency;
  final Complex pole;

  /** How far off in z the pole may be, once {@link SweepError} has examined it. */
  double error;

  /** Half the half-power width, in z. */
  final double halfWidth;

  /** The largest |r| between dominant modes. */
  final double residue;

  /** The reduced field, of unit norm: its real and imaginary parts. */
  final double[][] field;

  /** The distance in z to the nearest point of the sweep. */
  private final double detuning;

  private LoadedMode(Sweep sweep, Guides guides, Poles poles, Complex pole, ComplexMatrix shape) {
    Dispersion dispersion = guides.dispersion;
    this.pole = pole;
    frequency = dispersion.frequency(pole.real());
    Complex parameter = dispersion.parameter(frequency);
    halfWidth = Math.abs(pole.imaginary() - parameter.imaginary());
    double[][] parts = poles.fields(shape).column(0);
    double norm = ComplexVectors.norm(parts);
    field = ComplexVectors.normalised(parts);
    ComplexMatrix onPorts = poles.onPorts(shape);
    double most = 0;
    for (int i : guides.first(1)) {
      Complex admittance = guides.admittance(i, parameter);
      double amplitude = onPorts.get(i, 0).magnitude() / norm;
      most = Math.max(most, 2 * admittance.magnitude() * amplitude * amplitude);
    }
    // A passive resonance draws a circle in S whose diameter, r over the half width, is at most 2.
    residue = Math.min(most, 2 * halfWidth);
    double nearest =
        Math.abs(dispersion.parameter(sweep.nearestPoint(frequency)).real() - pole.real());
    for (double wanted : sweep.fieldFrequencies) {
      nearest = Math.min(nearest, Math.abs(dispersion.parameter(wanted).real() - pole.real()));
    }
    detuning = nearest;
  }

  /** The sharp modes in and near the band, in rising order. Each lies beside a pole of Z. */
  static List<LoadedMode> near(Sweep sweep, Guides guides, Poles poles, Runnable poll) {
    List<LoadedMode> modes = new ArrayList<>();
    for (int k = 0; k < poles.values().size(); k++) {
      double frequency = guides.dispersion.frequency(poles.values().get(k).real());
      if (frequency > (1 - MARGIN) * sweep.lowest() && frequency < (1 + MARGIN) * sweep.highest()) {
        poll.run();
        LoadedMode mode = from(sweep, guides, poles, k);
        double square = Math.pow(Vacuum.wavenumber(mode.frequency), 2);
        if (square > LEAST_Q * 2 * mode.halfWidth
            && mode.residue > LEAST_RESIDUE * square
            && modes.stream().noneMatch(mode::isSameAs)) {
          modes.add(mode);
        }
      }
    }
    modes.sort(Comparator.comparingDouble(mode -> mode.frequency));
    return modes;
  }

  /** Rayleigh quotient iteration on K + B D Bᵀ, from one pole of Z. */
  private static LoadedMode from(Sweep sweep, Guides guides, Poles poles, int start) {
    Dispersion dispersion = guides.dispersion;
    Complex pole = poles.values().get(start);
    ComplexMatrix shape = new ComplexMatrix(poles.values().size(), 1);
    shape.set(start, 0, Complex.ONE);
    for (int step = 0; step < STEP_LIMIT; step++) {
      double frequency = Math.max(dispersion.frequency(pole.real()), sweep.lowest() / 2);
      Complex[] loads = guides.loads(dispersion.parameter(frequency));
      ComplexMatrix open = poles.resolve(pole, shape);
      ComplexMatrix drawn = Waves.match(poles.impedance(pole), loads, poles.onPorts(open));
      drawn = Poles.scaleRows(drawn, i -> loads[i]);
      double[][] next = open.plus(-1, poles.amplitudes(pole, drawn)).column(0);
      double norm = ComplexVectors.norm(next);
      Complex change = ComplexVectors.inner(next, shape.column(0)).times(1 / (norm * norm));
      shape.setColumn(0, ComplexVectors.normalised(next));
      pole = pole.plus(change);
      if (change.magnitude() < SETTLED * Math.abs(pole.imaginary()) + Math.ulp(pole.real())) {
        break;
      }
    }
    return new LoadedMode(sweep, guides, poles, pole, shape);
  }

  private boolean isSameAs(LoadedMode other) {
    return pole.minus(other.pole).magnitude() < SAME_POLE * halfWidth;
  }

  /** Whether it would show in a sweep, but no point lies within its half-power width. */
  boolean isMissedBy(Sweep sweep) {
    return detuning > halfWidth
        && residue >= VISIBLE * halfWidth
        && frequency >= sweep.first()
        && frequency <= sweep.last();
  }

  /**
   * The most that S changes at any point of the sweep if λ moves by a shift.
   *
   * @param reach how far λ may move towards a point; no less than the shift
   */
  double change(double shift, double reach) {
    double now = Math.hypot(halfWidth, detuning);
    double then = Math.hypot(halfWidth, Math.max(0, detuning - reach));
    return Math.min(residue / halfWidth, residue * shift / (now * then));
  }
}
