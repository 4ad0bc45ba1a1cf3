package ept.resonance;

import ept.Vacuum;
import ept.geometry.Material;
import ept.geometry.PeriodicEdges;
import ept.geometry.Plane;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Complex;
import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.projection.assembly.Box;
import ept.projection.assembly.Field;
import ept.projection.assembly.FieldPoints;
import ept.projection.assembly.FieldPoints.Vectors;
import ept.projection.assembly.Projection;
import ept.projection.assembly.Site;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import ept.resonance.wall.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The voltage along a chamber's axis. The axis has no weight in the energy, so Ez converges worst
 * just there. Faraday's law, ρᵐ ∂ρ(Ez/ρᵐ) = ∂z(Eρ − Eφ) − ωμ (Hφ + Hρ), trades Ez/ρᵐ there for an
 * integral over the cavity within a radius a, with the weight W = (1 − ρ²/a²)², which converges as
 * fast as the frequency. Metal within that radius adds no term, since it has no tangential E.
 */
final class AxisSurvey {
  /** Gauss points from the axis to a. */
  private static final int RADII = 6;

  /** The largest k a, which keeps the integrand smooth enough for those points. */
  private static final double LARGEST_PHASE = 2;

  /** A wall runs along the axis if its normal's radial part is above this. */
  private static final double LENGTHWISE = 0.99;

  /** The most Gauss points along one line in a box, however slow the particle. */
  private static final int MOST_POINTS = 600;

  /** At 0 and 180° both directions are in step alike, but for so many radians of rounding. */
  private static final double TIE = 1e-9;

  /** A quadrature point, with its weights for the parts of the integrand. */
  private static final class Sample extends Site {
    /** Of Ez. */
    double axial;

    /** Of Eρ − Eφ; only magnetic walls and ports have it. */
    double radial;

    /** Of the terms under W: ωμ (Hφ + Hρ), and Eρ − Eφ times the slope of the particle's phase. */
    double area;

    Sample(int box, double z, double radius) {
      super(box, z, radius);
    }
  }

  /** The length of open axis, of the whole cell. */
  final double length;

  private final Request request;
  private final int order;

  /** The z from which the phase counts: that of the mirror, if there is one. */
  private final double origin;

  private final double wavenumber;
  private final List<Box> boxes;
  private final List<Sample> onAxis = new ArrayList<>();
  private final List<Sample> inBore = new ArrayList<>();
  private final FieldPoints axisPoints;
  private final FieldPoints borePoints;

  /**
   * Places the points.
   *
   * @param wavenumber of the highest mode that will be read
   */
  AxisSurvey(Request request, ModeFamily family, Projection projection, double wavenumber) {
    order = family.order;
    Plane plane = request.cavity.plane();
    origin = request.mirror == plane.imageSide(Side.RIGHT) ? plane.width() : 0;
    this.request = request;
    this.wavenumber = wavenumber;
    boxes = projection.boxes();
    double open = 0;
    for (int a = 0; a < boxes.size(); a++) {
      for (Edge edge : boxes.get(a).region.edges()) {
        if (edge.isAxis() && isInImage(boxes.get(a).region)) {
          open += edge.length();
          addLine(onAxis, a, edge.x(0), edge.x(1), 0, 1, 0);
        }
      }
    }
    length = open * (request.mirror == null ? 1 : 2);
    double bore = bore(projection);
    Gauss rule = Gauss.rule(RADII);
    for (int q = 0; open > 0 && q < RADII; q++) {
      double s = rule.node(q);
      double weight = rule.weight(q) / Math.pow(bore * s, order);
      double slope = weight * 4 * s * (1 - s * s);
      double area = bore * weight * (1 - s * s) * (1 - s * s);
      for (int a = 0; a < boxes.size(); a++) {
        if (isInImage(boxes.get(a).region)) {
          addCrossing(a, bore * s, slope, area);
        }
      }
    }
    axisPoints = new FieldPoints(boxes, onAxis);
    borePoints = new FieldPoints(boxes, inBore);
  }

  private boolean isInImage(@Nullable Region region) {
    return region == null || region.liesIn(request.cavity.plane());
  }

  /** The radius a: below every corner, and every wall or interface that runs along the axis. */
  private double bore(Projection projection) {
    double bore = Double.POSITIVE_INFINITY;
    for (Box box : boxes) {
      Material medium = box.region.material;
      bore = Math.min(bore, LARGEST_PHASE / (wavenumber * medium.index()));
      for (Edge edge : box.region.edges()) {
        int other = projection.indexOf(edge.beyond());
        boolean cut = other >= 0 && boxes.get(other).region.material.equals(medium);
        if (!cut && edge.to().y > 0 && (edge.to().isSingular() || isLengthwise(edge))) {
          bore = Math.min(bore, edge.to().y);
        }
      }
    }
    return bore;
  }

  /** The flank of a needle on the axis does not count: the integrand is smooth along it. */
  private static boolean isLengthwise(Edge edge) {
    return Math.abs(edge.normalY()) > LENGTHWISE && edge.from().y > 0;
  }

  /** Adds the points of the line at one radius that lie in a box. */
  private void addCrossing(int box, double radius, double slope, double area) {
    List<Double> ends = new ArrayList<>();
    for (Edge edge : boxes.get(box).region.edges()) {
      if (edge.crosses(radius)) {
        double z = edge.xAtHeight(radius);
        ends.add(z);
        if (edge.is(Wall.MAGNETIC) || !isInImage(edge.beyond())) {
          Sample end = new Sample(box, z, radius);
          end.axial = area * edge.normalY() / Math.abs(edge.normalX());
          end.radial = area * Math.signum(edge.normalX());
          inBore.add(end);
        }
      }
    }
    Collections.sort(ends);
    for (int k = 0; k < ends.size(); k += 2) {
      addLine(inBore, box, ends.get(k), ends.get(k + 1), radius, slope, area);
    }
  }

  private void addLine(
      List<Sample> samples,
      int box,
      double from,
      double to,
      double radius,
      double slope,
      double area) {
    // A box of n modes has about √(2n) orders, and a slow particle sees more waves than they have.
    double orders = Math.sqrt(2.0 * boxes.get(box).size() / (order > 0 ? 3 : 1));
    double waves = Math.abs(to - from) * wavenumber / request.beta;
    Gauss rule = Gauss.rule((int) Math.min(MOST_POINTS, 2 + orders + waves / 2));
    for (int q = 0; q < rule.size(); q++) {
      Sample sample = new Sample(box, from + (to - from) * rule.node(q), radius);
      sample.axial = slope * rule.weight(q) * Math.abs(to - from);
      sample.area = area * rule.weight(q) * Math.abs(to - from);
      samples.add(sample);
    }
  }

  /**
   * Integrates Ez, which is even about an electric mirror, and odd about a magnetic one. For m = 1
   * this gives the transverse voltage (∂V/∂r)/k.
   */
  BeamVoltage voltage(List<Field> fields, Units units) {
    double own = units.omega / Vacuum.LIGHT_SPEED;
    double rate = rate(own);
    double[] squares = new double[onAxis.size()];
    double[][] sums = new double[2][boxes.size()];
    for (int part = 0; part < fields.size(); part++) {
      double[] axial = units.electric(fields.get(part), axisPoints).x;
      Kernels.addTimes(squares, 1, axial, axial);
      Vectors electric = units.electric(fields.get(part), borePoints);
      Vectors magnetic = units.magnetic(fields.get(part), borePoints);
      for (int k = 0; k < inBore.size(); k++) {
        Sample point = inBore.get(k);
        double permeability =
            Vacuum.PERMEABILITY * boxes.get(point.box).region.material.permeability();
        double across = electric.y[k] - electric.normal[k];
        double induced = units.omega * permeability * (magnetic.normal[k] + magnetic.y[k]);
        double inPhase = point.axial * electric.x[k] - point.radial * across + point.area * induced;
        double ahead = point.area * rate * across;
        // The field's imaginary part is a quarter turn on.
        double phase = rate * (point.x - origin) + part * Math.PI / 2;
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        sums[0][point.box] += inPhase * cos - ahead * sin;
        sums[1][point.box] += inPhase * sin + ahead * cos;
      }
    }
    Side mirror = request.mirror;
    double peakVoltage = 0;
    for (int k = 0; k < squares.length; k++) {
      peakVoltage += (mirror == null ? 1 : 2) * onAxis.get(k).axial * Math.sqrt(squares[k]);
    }
    double even = mirror == null ? 1 : request.cavity.wall(mirror) == Wall.MAGNETIC ? 0 : 2;
    double scale = Math.pow(own, -order);
    Complex[] parts = new Complex[boxes.size()];
    for (int a = 0; a < parts.length; a++) {
      parts[a] = new Complex(scale * even * sums[0][a], scale * (2 - even) * sums[1][a]);
    }
    return new BeamVoltage(parts, peakVoltage, units.omega);
  }

  /**
   * The phase that the particle sees pass in each metre. Between periodic walls only a particle in
   * step with a space harmonic gains voltage, so the harmonic nearest its speed is taken.
   */
  double rate(double own) {
    double rate = own / request.beta;
    if (!PeriodicEdges.repeat(request.cavity, true)) {
      return rate;
    }
    double period = request.cavity.plane().width();
    double forward = harmonic(rate * period);
    double backward = harmonic(-rate * period);
    boolean ahead = Math.abs(forward - rate * period) <= Math.abs(backward + rate * period) + TIE;
    return (ahead ? forward : backward) / period;
  }

  /** The advance over a period of the space harmonic that is nearest a given advance. */
  private double harmonic(double advance) {
    return request.phaseX + 2 * Math.PI * Math.rint((advance - request.phaseX) / (2 * Math.PI));
  }
}
