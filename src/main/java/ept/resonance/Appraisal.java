package ept.resonance;

import ept.Vacuum;
import ept.geometry.Family;
import ept.geometry.Material;
import ept.geometry.Plane;
import ept.numerics.Kernels;
import ept.projection.Box;
import ept.projection.Demand;
import ept.projection.Equation;
import ept.projection.Field;
import ept.projection.Layout;
import ept.projection.Tip;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A candidate's figures of merit, and how much of their error lies in each box. */
final class Appraisal {
  /** The error allowed in G and R/Q, and in peak fields, as multiples of the tolerance. */
  private static final double INTEGRAL_ALLOWANCE = 10;

  private static final double PEAK_ALLOWANCE = 100;

  private static final double KNIFE_EDGE_SLACK = 30;
  private static final double UNCANCELLED = 0.15;
  private static final double LEAST_TAIL = 0.25;

  final Candidate candidate;
  private final Request request;
  private final Equation equation;
  private final Units units;
  private final WallSurvey survey;
  private final Field field;
  private final double[][] readings;
  private final Merits merits = new Merits();
  private final double[] lossErrors;
  private final double[] voltageErrors;
  private final double[] peakErrors;

  Appraisal(Request request, Layout layout, Candidate candidate) {
    this.request = request;
    this.candidate = candidate;
    equation = layout.equation();
    units = new Units(request, equation, candidate.wavenumber());
    survey = candidate.chamber.walls(layout);
    field = candidate.chamber.projection.field(candidate.vector);
    readings = survey.read(field);
    lossErrors = new double[candidate.boxes().size()];
    voltageErrors = new double[lossErrors.length];
    peakErrors = new double[lossErrors.length];
    Field coarse = candidate.chamber.projection.field(candidate.coarse);
    double[][] coarseReadings = survey.read(coarse);
    merits.knifeEdge = equation.isElectric() && layout.hasKnifeEdge();
    double power = addLosses(coarse, coarseReadings);
    if (equation.isAxisymmetric() && equation.family() == Family.TM) {
      addAcceleration(coarse, coarseReadings, power);
    }
    merits.put(Figure.FIGURE_ERROR, Math.max(Kernels.sum(lossErrors), Kernels.sum(voltageErrors)));
  }

  /** Pointwise values converge like the root of the energy. */
  private double tail(int box) {
    return Math.max(LEAST_TAIL, candidate.tails[box]);
  }

  /**
   * Turns what the last two orders changed in each box's part of a complex integral into errors.
   * Neighbours' changes largely cancel, but not by more than a set share.
   */
  private void spread(double[] errors, double scale, double[] real, double[] imaginary) {
    double gross = 0;
    for (int a = 0; a < errors.length; a++) {
      double change = Math.hypot(real[a], imaginary[a]);
      errors[a] = tail(a) * change;
      gross += change;
    }
    double net = Math.hypot(Kernels.sum(real), Kernels.sum(imaginary));
    Kernels.scale(errors, gross > 0 ? scale * Math.max(UNCANCELLED, net / gross) : 0);
  }

  /** ∮ |H|² over the metal in each box, over the plane's measure. */
  private double[] wallCurrents(Field of, double[][] at) {
    double[] sums = new double[lossErrors.length];
    for (int k = 0; k < survey.metal.size(); k++) {
      WallSurvey.Station station = survey.metal.get(k);

      if (!station.edge.isNearTip()) {
        sums[station.box] +=
            station.length * equation.measure(station.y) * units.magneticSquare(at, k);
      }
    }
    for (Tip tip : survey.tips) {
      TipCurrent.add(tip, of, candidate, equation, units.inPlane * units.inPlane, sums);
    }
    return sums;
  }

  /** Sets the energies, powers and quality factors, and returns the power lost. */
  private double addLosses(Field coarse, double[][] coarseReadings) {
    double[] currents = wallCurrents(field, readings);
    double[] coarseCurrents = wallCurrents(coarse, coarseReadings);
    addShares();
    double current = Kernels.sum(currents) * units.extent;
    double tangent = 0;
    for (Map.Entry<Material, Double> share : merits.electricShares.entrySet()) {
      Material material = share.getKey();
      tangent += share.getValue() * material.lossTangent();
      if (!Double.isNaN(request.depth) && equation.family() == Family.TM) {
        // Each lid has the H of the volume, which stores μ ∫ |H|² / 2 = its share of 1 J.
        double stored = merits.magneticShares.getOrDefault(material, 0.0);
        current += 4 * stored / (Vacuum.PERMEABILITY * material.permeability() * request.depth);
      }
    }
    if (current > 0) {
      Kernels.add(coarseCurrents, -1, currents, 0, currents.length);
      spread(lossErrors, units.extent / current, coarseCurrents, new double[currents.length]);
    }
    double resistance = request.surfaceResistance(units.omega);
    double inWalls = resistance * current / 2;
    double inMedia = units.omega * tangent;
    merits.put(Figure.STORED_ENERGY, 1);
    merits.put(Figure.SURFACE_RESISTANCE, resistance);
    merits.put(Figure.WALL_POWER, inWalls);
    merits.put(Figure.DIELECTRIC_POWER, inMedia);
    merits.put(Figure.POWER, inWalls + inMedia);
    merits.put(Figure.Q_WALL, units.omega / inWalls);
    merits.put(Figure.Q_DIELECTRIC, units.omega / inMedia);
    merits.put(Figure.Q, units.omega / (inWalls + inMedia));
    merits.put(Figure.GEOMETRY_FACTOR, resistance * units.omega / inWalls);
    return inWalls + inMedia;
  }

  private void addShares() {
    Map<Material, Double> ofField =
        equation.isElectric() ? merits.electricShares : merits.magneticShares;
    Map<Material, Double> ofSlope =
        equation.isElectric() ? merits.magneticShares : merits.electricShares;
    double total = 0;
    for (int a = 0; a < lossErrors.length; a++) {
      Box box = candidate.boxes().get(a);
      double[] part = candidate.chamber.projection.stiffness().part(candidate.vector, a);
      double energy = box.energy(part);
      ofField.merge(box.region().material(), Kernels.dot(part, part), Double::sum);
      ofSlope.merge(box.region().material(), energy, Double::sum);
      total += energy;
    }
    for (Map.Entry<Material, Double> share : ofSlope.entrySet()) {
      share.setValue(share.getValue() / total);
    }
  }

  private void addAcceleration(Field coarse, double[][] coarseReadings, double power) {
    double pixel = Math.max(request.cavity.resolution(true), request.cavity.resolution(false));
    Plane plane = request.cavity.plane();
    double volume = units.extent * plane.width() * plane.height() * plane.height() / 2;
    double typical = Math.sqrt(2 / (Vacuum.PERMITTIVITY * volume));
    Peaks peaks = new Peaks(survey, pixel, peakErrors);
    Peak electric =
        peaks.find(
            k -> units.electric(readings, k),
            k -> units.electric(coarseReadings, k),
            typical,
            true);
    Peak magnetic =
        peaks.find(
            k -> induction(readings, k),
            k -> induction(coarseReadings, k),
            typical / Vacuum.LIGHT_SPEED,
            false);
    merits.electricPeak = electric;
    merits.magneticPeak = magnetic;
    for (int a = 0; a < peakErrors.length; a++) {
      peakErrors[a] *= tail(a);
    }
    if (electric != null) {
      merits.put(Figure.PEAK_ERROR, Arrays.stream(peakErrors).max().orElse(0));
    }
    AxisSurvey axis = candidate.chamber.axis();
    if (axis.length == 0) {
      return;
    }
    double[][] parts = axis.integrate(field, candidate.wavenumber());
    double[][] coarseParts = axis.integrate(coarse, candidate.wavenumber());
    double[] total = new double[3];
    for (double[] part : parts) {
      Kernels.add(total, 1, part, 0, 3);
    }
    double voltage = units.inPlane * Math.hypot(total[0], total[1]);
    // A mode that hardly couples to the beam is held to the error of one with R/Q = 10 Ω.
    double scale = Math.max(units.inPlane * total[2], Math.sqrt(10 * units.omega));
    double[][] changes = new double[2][parts.length];
    for (int a = 0; a < parts.length; a++) {
      changes[0][a] = parts[a][0] - coarseParts[a][0];
      changes[1][a] = parts[a][1] - coarseParts[a][1];
    }
    spread(voltageErrors, 2 * units.inPlane / scale, changes[0], changes[1]);
    double length = Double.isNaN(request.activeLength) ? axis.length : request.activeLength;
    merits.put(Figure.VOLTAGE, voltage);
    merits.put(Figure.TRANSIT_TIME_FACTOR, voltage / (units.inPlane * total[2]));
    merits.put(Figure.R_OVER_Q, voltage * voltage / units.omega);
    merits.put(Figure.SHUNT_IMPEDANCE, voltage * voltage / power);
    merits.put(Figure.ACTIVE_LENGTH, length);
    merits.put(Figure.ACCELERATING_FIELD, voltage / length);
    if (electric != null && magnetic != null) {
      merits.put(Figure.EPK_OVER_EACC, electric.value() * length / voltage);
      merits.put(Figure.BPK_OVER_EACC, magnetic.value() * length / voltage);
    }
  }

  private double induction(double[][] at, int index) {
    return Vacuum.PERMEABILITY
        * survey.metal.get(index).material.permeability()
        * units.magnetic(at, index);
  }

  /** Asks for more modes wherever a figure misses its allowance. */
  void require(Demand demand) {
    // The loss on a knife edge never settles, and no picture fixes it.
    double slack = merits.knifeEdge ? KNIFE_EDGE_SLACK : 1;
    demand.require(candidate.boxes(), lossErrors, slack * INTEGRAL_ALLOWANCE * request.tolerance);
    demand.require(candidate.boxes(), voltageErrors, INTEGRAL_ALLOWANCE * request.tolerance);
    for (int a = 0; a < peakErrors.length; a++) {
      if (peakErrors[a] > PEAK_ALLOWANCE * request.tolerance) {
        double excess = peakErrors[a] / (PEAK_ALLOWANCE * request.tolerance);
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
    boolean converged = error <= request.tolerance && unmet.isEmpty();
    double pixelError = survey.pixelError(field, readings, candidate.value);
    merits.walls = new WallProfile(survey, readings, units, request.surfaceResistance(units.omega));
    Accuracy accuracy = new Accuracy(error, pixelError, basisSize, converged);
    return new Mode(request.cavity, equation, units, field.among(boxes), accuracy, merits);
  }
}
