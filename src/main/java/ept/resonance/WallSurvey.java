package ept.resonance;

import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Wall;
import ept.numerics.Gauss;
import ept.projection.Box;
import ept.projection.Edge;
import ept.projection.Equation;
import ept.projection.Field;
import ept.projection.Layout;
import ept.projection.Probe;
import ept.projection.Projection;
import ept.projection.Tip;
import ept.projection.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Quadrature points along a chamber's metal walls and interfaces, and the fields at them. */
final class WallSurvey {
  /** Points along a long wall, over what its integrals need, so that no peak falls between them. */
  private static final int OVERSAMPLING = 4;

  /** One point, seen from one box. */
  static final class Station {
    final int box;
    final Edge edge;
    final double x;
    final double y;
    final double length;
    final Material material;
    private final Probe probe;
    private final double penalty;
    private final double normalX;
    private final double normalY;

    private Station(Projection projection, int box, Edge edge, Gauss rule, int point) {
      this.box = box;
      this.edge = edge;
      x = edge.x(rule.node(point));
      y = edge.y(rule.node(point));
      length = edge.length() * rule.weight(point);
      normalX = edge.normalX();
      normalY = edge.normalY();
      material = projection.boxes().get(box).region().material();
      probe = new Probe(projection.boxes().get(box));
      probe.moveTo(x, y);
      penalty = projection.boxes().get(box).penalty();
    }

    /** The cosine between this point's normal and another's. */
    double facing(Station other) {
      return normalX * other.normalX + normalY * other.normalY;
    }

    /** Writes u, its tangential slope and its normal slope. */
    void read(Field field, double[] out) {
      probe.evaluate(field.amplitudes(box), out);
      double normal = normalX * out[1] + normalY * out[2];
      out[1] = normalX * out[2] - normalY * out[1];
      out[2] = normal;
    }
  }

  final List<Station> metal = new ArrayList<>();
  final List<Tip> tips = new ArrayList<>();

  /** The singular corners of the metal. */
  final Set<Vertex> corners = new LinkedHashSet<>();

  /** The two sides of each point on an interface, one after the other. */
  private final List<Station> interfaces = new ArrayList<>();

  private final Cavity cavity;
  private final Equation equation;

  WallSurvey(Cavity cavity, Projection projection, Layout layout) {
    this.cavity = cavity;
    equation = layout.equation();
    for (int a = 0; a < projection.boxes().size(); a++) {
      Box box = projection.boxes().get(a);
      for (Edge edge : box.region().edges()) {
        int b = projection.indexOf(edge.beyond());
        if (edge.is(Wall.METAL)) {
          addWall(projection, a, edge);
        } else if (b > a
            && !projection.boxes().get(b).region().material().equals(box.region().material())) {
          Gauss rule =
              Gauss.rule(Math.max(box.points(edge), projection.boxes().get(b).points(edge)));
          for (int q = 0; q < rule.size(); q++) {
            interfaces.add(new Station(projection, a, edge, rule, q));
            interfaces.add(new Station(projection, b, edge, rule, q));
          }
        }
      }
    }
    for (Tip tip : layout.tips()) {
      if (corners.contains(tip.vertex())) {
        tips.add(tip);
      }
    }
  }

  private void addWall(Projection projection, int box, Edge edge) {
    int points = projection.boxes().get(box).points(edge);
    Gauss rule = Gauss.rule(points > 4 ? OVERSAMPLING * points : points);
    for (int q = 0; q < rule.size(); q++) {
      metal.add(new Station(projection, box, edge, rule, q));
    }
    for (Vertex end : new Vertex[] {edge.from(), edge.to()}) {
      if (end.isSingular()) {
        corners.add(end);
      }
    }
  }

  /**
   * At each point of the metal: |u|; the slope of u that the wall leaves free, times p; and that
   * slope's square. Where u is pinned the square is corrected by Nitsche's flux p ∂u/∂n − η u,
   * whose integrals converge as fast as the frequency.
   */
  double[][] read(Field field) {
    double[][] readings = new double[3][metal.size()];
    double[] at = new double[3];
    for (int k = 0; k < metal.size(); k++) {
      Station station = metal.get(k);
      station.read(field, at);
      readings[0][k] = equation.isElectric() ? 0 : Math.abs(at[0]);
      readings[1][k] =
          equation.stiffness(station.material) * Math.abs(at[equation.isElectric() ? 2 : 1]);
      double slip = equation.isElectric() ? station.penalty * at[0] * Math.signum(at[2]) : 0;
      readings[2][k] = readings[1][k] * (readings[1][k] - 2 * slip);
    }
    return readings;
  }

  /** The change of k² for a unit push outwards over a unit length, at one reading of the metal. */
  double pressure(double[][] readings, int index, double eigenvalue) {
    Station station = metal.get(index);
    double slope = readings[1][index] * readings[1][index] / equation.stiffness(station.material);
    double level =
        eigenvalue * equation.mass(station.material) * readings[0][index] * readings[0][index];
    return equation.measure(station.y) * (equation.isElectric() ? -slope : slope - level);
  }

  /** The relative shift in frequency if every boundary moved half a pixel to the same effect. */
  double pixelError(Field field, double[][] readings, double eigenvalue) {
    double sum = 0;
    for (int k = 0; k < metal.size(); k++) {
      sum += halfPixel(metal.get(k)) * Math.abs(pressure(readings, k, eigenvalue));
    }
    double[] at = new double[3];
    for (int k = 0; k < interfaces.size(); k += 2) {
      double jump = 0;
      for (Station side : interfaces.subList(k, k + 2)) {
        side.read(field, at);
        double slopes = equation.stiffness(side.material) * (at[1] * at[1] - at[2] * at[2]);
        jump = slopes - eigenvalue * equation.mass(side.material) * at[0] * at[0] - jump;
      }
      Station station = interfaces.get(k);
      sum += halfPixel(station) * equation.measure(station.y) * Math.abs(jump);
    }
    return sum / (2 * eigenvalue);
  }

  /** The area that a station's piece of boundary sweeps as it moves by half a pixel. */
  private double halfPixel(Station station) {
    double inX = station.normalX * cavity.resolution(true);
    double inY = station.normalY * cavity.resolution(false);
    return station.length * Math.sqrt(inX * inX + inY * inY) / 2;
  }

  /** The indices of the metal's points, joined into unbroken stretches that run clockwise. */
  List<List<Integer>> stretches() {
    Map<Vertex, Integer> endingAt = new HashMap<>();
    Set<Vertex> starts = new HashSet<>();
    for (int k = 0; k < metal.size(); k++) {
      endingAt.put(metal.get(k).edge.to(), k);
      starts.add(metal.get(k).edge.from());
    }
    List<List<Integer>> stretches = new ArrayList<>();
    boolean[] taken = new boolean[metal.size()];
    for (boolean rings : new boolean[] {false, true}) {
      for (int k = metal.size() - 1; k >= 0; k--) {
        if (!taken[k] && (rings || !starts.contains(metal.get(k).edge.to()))) {
          List<Integer> stretch = new ArrayList<>();
          for (int at = k; at >= 0 && !taken[at]; ) {
            taken[at] = true;
            stretch.add(at);
            Edge edge = metal.get(at).edge;
            boolean more = at > 0 && metal.get(at - 1).edge == edge;
            at = more ? at - 1 : endingAt.getOrDefault(edge.from(), -1);
          }
          stretches.add(stretch);
        }
      }
    }
    stretches.sort(Comparator.comparingDouble(stretch -> metal.get(stretch.get(0)).x));
    return stretches;
  }
}
