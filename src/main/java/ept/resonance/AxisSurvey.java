package ept.resonance;

import ept.geometry.Material;
import ept.geometry.Plane;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Gauss;
import ept.projection.Box;
import ept.projection.Edge;
import ept.projection.Field;
import ept.projection.Probe;
import ept.projection.Projection;
import java.util.ArrayList;
import java.util.List;

/**
 * The voltage along a chamber's axis. The axis has no weight in the energy, so Ez converges worst
 * just there. Faraday's law, ∂ρ(p ∂ρ u) = −∂z(p ∂z u) − k² m u, trades it for a mean over the bore
 * with the weight W = (1 − ρ²/a²)², which converges as fast as the frequency.
 */
final class AxisSurvey {
  private static final int RADII = 12;

  /** A place on the axis. An end is where the bore meets a magnetic wall. */
  private static final class Stop {
    final int box;
    final double z;

    /** The quadrature weight; for an end, −1 on the left and 1 on the right. */
    final double weight;

    final Probe onAxis;
    final Probe overBore;

    Stop(int box, double z, double weight, Probe[] probes) {
      this.box = box;
      this.z = z;
      this.weight = weight;
      onAxis = probes[0].at(z);
      overBore = probes[1].at(z);
    }
  }

  /** The length of open axis, of the whole cell. */
  final double length;

  private final Request request;
  private final List<Box> boxes;
  private final List<Stop> points = new ArrayList<>();
  private final List<Stop> ends = new ArrayList<>();

  AxisSurvey(Request request, Projection projection) {
    this.request = request;
    boxes = projection.boxes();
    double bore = bore();
    double open = 0;
    for (int a = 0; a < boxes.size(); a++) {
      for (Edge edge : boxes.get(a).region().edges()) {
        if (edge.isAxis()) {
          open += edge.length();
          Probe[] probes = probes(boxes.get(a), bore);
          // A slow particle sees more waves than the field has.
          Gauss rule =
              Gauss.rule(
                  (int) Math.min(600, boxes.get(a).points(edge) * (1.5 + 0.5 / request.beta)));
          for (int q = 0; q < rule.size(); q++) {
            points.add(new Stop(a, edge.x(rule.node(q)), rule.weight(q) * edge.length(), probes));
          }
        } else if (edge.is(Wall.MAGNETIC)
            && bore > 0
            && Math.min(edge.from().y(), edge.to().y()) <= 0) {
          ends.add(new Stop(a, edge.x(0), edge.normalX(), probes(boxes.get(a), bore)));
        }
      }
    }
    length = open * (request.mirror == null ? 1 : 2);
  }

  /** The radius below which the boxes on the axis have only upright sides. */
  private double bore() {
    double bore = Double.POSITIVE_INFINITY;
    for (Box box : boxes) {
      boolean onAxis = false;
      double clear = Double.POSITIVE_INFINITY;
      for (Edge edge : box.region().edges()) {
        onAxis |= edge.isAxis();
        if (!edge.isAxis() && Math.abs(edge.normalY()) > 1e-9) {
          clear = Math.min(clear, Math.min(edge.from().y(), edge.to().y()));
        }
      }
      bore = onAxis ? Math.min(bore, clear) : bore;
    }
    return Double.isFinite(bore) ? bore : 0;
  }

  private static Probe[] probes(Box box, double bore) {
    Gauss rule = Gauss.rule(RADII);
    double[][] columns = new double[3][RADII];
    for (int q = 0; q < RADII; q++) {
      double s = rule.node(q);
      columns[0][q] = bore * s;
      columns[1][q] = bore * rule.weight(q) * (1 - s * s) * (1 - s * s);
      columns[2][q] = rule.weight(q) * 4 * s * (1 - s * s);
    }
    Probe[] probes = {new Probe(box), new Probe(box)};
    probes[0].moveTo(0, 0);
    probes[1].spread(columns[0], columns[1], columns[2]);
    return probes;
  }

  /**
   * For each box, the real and imaginary parts of ∫ Ez exp(jωz/βc) dz, then ∫ |Ez| dz, in units of
   * the field in the plane. Ez is even about an electric mirror, and odd about a magnetic one.
   */
  double[][] integrate(Field field, double wavenumber) {
    double[][] sums = new double[boxes.size()][3];
    double[] at = new double[3];
    double rate = wavenumber / request.beta;
    for (Stop point : points) {
      Material material = boxes.get(point.box).region().material();
      double weight = point.weight / material.permittivity();
      point.onAxis.evaluate(field.amplitudes(point.box), at);
      sums[point.box][2] += (request.mirror == null ? 1 : 2) * Math.abs(weight * at[2]);
      point.overBore.evaluate(field.amplitudes(point.box), at);
      double mean = at[2] + Math.pow(wavenumber * material.index(), 2) * at[0];
      add(sums[point.box], point.z, rate, weight * mean, -weight * rate * at[1]);
    }
    for (Stop end : ends) {
      end.overBore.evaluate(field.amplitudes(end.box), at);
      double permittivity = boxes.get(end.box).region().material().permittivity();
      add(sums[end.box], end.z, rate, end.weight * at[1] / permittivity, 0);
    }
    return sums;
  }

  private void add(double[] sum, double z, double rate, double real, double imaginary) {
    Side mirror = request.mirror;
    Plane plane = request.cavity.plane();
    double phase = rate * (mirror == plane.imageSide(Side.RIGHT) ? z - plane.width() : z);
    double even = mirror == null ? 1 : request.cavity.wall(mirror) == Wall.MAGNETIC ? 0 : 2;
    sum[0] += even * (real * Math.cos(phase) - imaginary * Math.sin(phase));
    sum[1] += (2 - even) * (real * Math.sin(phase) + imaginary * Math.cos(phase));
  }
}
