package ept.resonance;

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

/** Quadrature points along the open parts of a chamber's axis, and the voltage along them. */
final class AxisSurvey {
  /** The length of open axis, of the whole cell. */
  final double length;

  private final Request request;
  private final Projection projection;
  private final List<Integer> boxes = new ArrayList<>();
  private final List<Probe> probes = new ArrayList<>();

  /** For each point: z from the mirror plane, and its weight times p. */
  private final List<double[]> points = new ArrayList<>();

  AxisSurvey(Request request, Projection projection) {
    this.request = request;
    this.projection = projection;
    Plane plane = request.cavity.plane();
    double origin = request.mirror == plane.imageSide(Side.RIGHT) ? plane.width() : 0;
    double open = 0;
    for (int a = 0; a < projection.boxes().size(); a++) {
      Box box = projection.boxes().get(a);
      for (Edge edge : box.region().edges()) {
        if (edge.isAxis()) {
          open += edge.length();
          // A slow particle sees more waves than the field has.
          Gauss rule = Gauss.rule((int) Math.min(600, box.points(edge) * (2 + 0.5 / request.beta)));
          for (int q = 0; q < rule.size(); q++) {
            Probe probe = new Probe(box);
            probe.moveTo(edge.x(rule.node(q)), 0);
            double weight = rule.weight(q) * edge.length() / box.region().material().permittivity();
            points.add(new double[] {edge.x(rule.node(q)) - origin, weight});
            probes.add(probe);
            boxes.add(a);
          }
        }
      }
    }
    length = open * (request.mirror == null ? 1 : 2);
  }

  /**
   * For each box, the real and imaginary parts of ∫ Ez exp(jωz/βc) dz, then ∫ |Ez| dz, in units of
   * the field in the plane. Ez is even about an electric mirror, and odd about a magnetic one.
   */
  double[][] integrate(Field field, double wavenumber) {
    Side mirror = request.mirror;
    double even = mirror == null ? 1 : request.cavity.wall(mirror) == Wall.MAGNETIC ? 0 : 2;
    double odd = 2 - even;
    double[][] sums = new double[projection.boxes().size()][3];
    double[] at = new double[3];
    for (int k = 0; k < points.size(); k++) {
      probes.get(k).evaluate(field.amplitudes(boxes.get(k)), at);
      double part = at[2] * points.get(k)[1];
      double phase = wavenumber * points.get(k)[0] / request.beta;
      double[] sum = sums[boxes.get(k)];
      sum[0] += even * part * Math.cos(phase);
      sum[1] += odd * part * Math.sin(phase);
      sum[2] += (mirror == null ? 1 : 2) * Math.abs(part);
    }
    return sums;
  }
}
