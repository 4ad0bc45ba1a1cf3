package ept.resonance;

import ept.geometry.PeriodicEdges;
import ept.numerics.Complex;
import ept.numerics.Kernels;
import ept.projection.assembly.Box;
import ept.projection.assembly.Field;
import ept.projection.refinement.Demand;
import ept.projection.refinement.Layout;
import ept.resonance.wall.SlaterShift;
import ept.resonance.wall.WallField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gathers a candidate's figures of merit, and how much of their error lies in each box. */
final class ModeFigures {
  /** The error allowed in G and R/Q, as a multiple of the tolerance. */
  private static final double INTEGRAL_ALLOWANCE = 10;

  /** The same for an external Q, whose estimate is a bound. */
  private static final double EXTERNAL_ALLOWANCE = 30;

  /** The same for peak fields, which converge as the root of the frequency's error. */
  private static final double PEAK_ALLOWANCE = 100;

  /** Beside metal on the axis, the true error of R/Q is up to this many times its estimate. */
  private static final double VOLTAGE_MARGIN = 2.5;

  /** A peak's estimate is rough, so a miss by less than this factor is not worth another solve. */
  private static final double NEAR_MISS = 1.2;

  /** The loss on a knife edge never settles, and no picture fixes it, so it is allowed more. */
  private static final double KNIFE_EDGE_SLACK = 30;

  /** Neighbouring boxes' changes in an integral largely cancel, but this share is taken to stay. */
  private static final double UNCANCELLED = 0.15;

  final Candidate candidate;
  private final Request request;
  private final ModeFamily family;
  private final List<Field> fields;
  private final WallField walls;
  private final WallField coarseWalls;
  private final Losses losses;
  private final Merits merits = new Merits();

  private final double[] lossErrors;
  private double[] voltageErrors = new double[0];
  private @Nullable BeamVoltage voltage;

  /** Only where H is normal to the image do the peaks converge fast enough to steer the basis. */
  private final @Nullable PeakFields steeringPeaks;

  ModeFigures(Request request, Layout layout, Candidate candidate) {
    this.request = request;
    this.candidate = candidate;
    Chamber chamber = candidate.chamber;
    family = chamber.family;

    fields = candidate.fields(candidate.vector);
    List<Field> coarse = candidate.fields(candidate.coarse);
    walls = chamber.onWalls(candidate, fields);
    coarseWalls = chamber.onWalls(candidate, coarse);
    merits.pixelError =
        request.cavity.isExact() ? 0 : SlaterShift.ofHalfAPixel(walls, request.cavity);
    boolean singularCurrent = family.formulation.hasInPlane(false);
    merits.knifeEdge = singularCurrent && layout.partition.hasKnifeEdge();
    losses = new Losses(request, candidate, candidate.vector, walls);
    double[] currents = coarseWalls.currentIntegrals();
    lossErrors = errors(a -> new Complex(losses.currents[a] - currents[a], 0), 1 / losses.current);
    steeringPeaks = singularCurrent ? null : peaks();
    if ((family.accelerates() || family.deflects()) && chamber.axis.get().length > 0) {
      BeamVoltage fine = chamber.axis.get().voltage(fields, walls.units);
      Complex[] parts = chamber.axis.get().voltage(coarse, walls.units).parts;
      voltageErrors = errors(a -> fine.parts[a].minus(parts[a]), fine.errorPerVolt());
      voltage = fine;
    }
  }

  private double[] externalErrors() {
    Decay decay = candidate.decay;
    return decay == null || Kernels.sum(decay.ports) == 0 ? new double[0] : decay.errors;
  }

  private PeakFields peaks() {
    return new PeakFields(walls, coarseWalls, candidate, request.cavity);
  }

  /** Turns what the last two orders changed in each box's part of an integral into errors. */
  private double[] errors(IntFunction<Complex> changes, double scale) {
    double[] errors = new double[candidate.boxes().size()];
    double gross = 0;
    Complex net = new Complex(0, 0);
    for (int a = 0; a < errors.length; a++) {
      Complex change = changes.apply(a);
      errors[a] = candidate.pointwiseTail(a) * change.magnitude();
      gross += change.magnitude();
      net = net.plus(change);
    }
    Kernels.scale(errors, gross > 0 ? scale * Math.max(UNCANCELLED, net.magnitude() / gross) : 0);
    return errors;
  }

  /** Asks for more modes wherever a figure misses its allowance. */
  void require(Demand demand) {
    double slack = merits.knifeEdge ? KNIFE_EDGE_SLACK : 1;
    demand.require(candidate.boxes(), lossErrors, slack * INTEGRAL_ALLOWANCE * request.tolerance);
    demand.require(candidate.boxes(), externalErrors(), EXTERNAL_ALLOWANCE * request.tolerance);
    // A transverse voltage weighs the field beside the axis heavily, and converges as a peak does.
    double ofVoltage = family.isHybrid() ? PEAK_ALLOWANCE : INTEGRAL_ALLOWANCE;
    demand.require(candidate.boxes(), voltageErrors, ofVoltage * request.tolerance);
    for (int a = 0; steeringPeaks != null && a < steeringPeaks.basisErrors.length; a++) {
      double excess = steeringPeaks.basisErrors[a] / (PEAK_ALLOWANCE * request.tolerance);
      if (excess > NEAR_MISS) {
        demand.addAround(candidate.chamber.projection, a, candidate.errors, excess);
      }
    }
  }

  /**
   * The finished mode.
   *
   * @param boxes of every chamber
   */
  Mode mode(List<Box> boxes, int basisSize, double error) {
    Demand unmet = new Demand();
    require(unmet);
    merits.error = error;
    merits.basisSize = basisSize;
    merits.converged = error <= request.tolerance && (unmet.isEmpty() || !request.refinesFigures);
    List<Field> everywhere = new ArrayList<>();
    fields.forEach(part -> everywhere.add(part.among(boxes)));
    losses.addTo(merits);
    merits.mirror = request.mirror;
    merits.put(
        Figure.FIGURE_ERROR,
        Math.max(
            Math.max(Kernels.sum(lossErrors), VOLTAGE_MARGIN * Kernels.sum(voltageErrors)),
            Kernels.sum(externalErrors())));
    (steeringPeaks == null ? peaks() : steeringPeaks).addTo(merits);
    if (family.fitsLids() && !Double.isNaN(request.depth)) {
      LidPeaks.addTo(merits, new ModeShape(request.cavity, family, walls.units, everywhere, 1));
    }
    candidate.chamber.velocity.addTo(merits, candidate, walls);
    double level = voltage == null ? 1 : addBeamFigures(voltage);
    merits.walls = WallPoint.along(walls, losses.surfaceResistance, level);
    ModeShape shape = new ModeShape(request.cavity, family, walls.units, everywhere, level);
    return new Mode(shape, merits, null);
  }

  /** Returns the strength of the mode's fields, over those at 1 J. */
  private double addBeamFigures(BeamVoltage beam) {
    AxisSurvey axis = candidate.chamber.axis.get();
    if (PeriodicEdges.repeat(request.cavity, true)) {
      double period = request.cavity.plane().width();
      merits.put(
          Figure.R_OVER_Q_PER_LENGTH, Math.pow(beam.magnitude(), 2) / (walls.units.omega * period));
      merits.put(Figure.PHASE_VELOCITY, candidate.wavenumber() / axis.rate(candidate.wavenumber()));
    }
    if (family.deflects()) {
      beam.addTransverseTo(merits, family.order);
      return 1;
    }
    double length = Double.isNaN(request.activeLength) ? axis.length : request.activeLength;
    beam.addTo(merits, length);
    if (Double.isNaN(request.gradient) || !beam.isCoupled()) {
      return 1;
    }
    double level = request.gradient * length / beam.magnitude();
    merits.scale(level);
    if (merits.electricPeak != null) {
      merits.put(
          Figure.KILPATRICK_FACTOR,
          merits.electricPeak.value() / Kilpatrick.limit(candidate.frequency()));
    }
    return level;
  }
}
