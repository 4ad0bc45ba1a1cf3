package ept.scattering;

import static ept.resonance.wall.CornerSeries.SPOKES;

import ept.Vacuum;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.numerics.Kernels;
import ept.projection.assembly.Box;
import ept.projection.assembly.Projection;
import ept.projection.assembly.Site;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import ept.projection.partition.Tip;
import ept.projection.partition.Vertex;
import ept.resonance.wall.CornerSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A small disc round a re-entrant metal corner, in which a {@link CornerSeries} gives the loss. */
final class CornerDisc {
  /** The radius over the distance to the next wall: under half, so that no two discs overlap. */
  private static final double OF_CLEARANCE = 0.4;

  /** The radius times the wavenumber. The series is static, and errs by a quarter of its square. */
  private static final double OF_WAVE = 0.12;

  /** The loss on a blade grows without bound as its angle closes; no disc is tried below this. */
  private static final double THINNEST_WEDGE = Math.toRadians(3);

  /**
   * Within a skin depth of the corner a surface impedance eases the current, which first order
   * misses. Against finite elements, that took under this share of the loss that falls there.
   */
  private static final double EASED = 0.5;

  /** A piece of the outline that is nearer than this share of the image ends on the corner. */
  private static final double TOUCHING = 1e-9;

  final Edge face;
  private final CornerSeries series;
  private final double[][] rows;
  private final Tip tip;

  private CornerDisc(Edge face, Tip tip) {
    this.face = face;
    this.tip = tip;
    series = new CornerSeries(tip.opening, tip.radius);
    rows = series.rows();
  }

  /** The discs of the corners that lie in one material. */
  static List<CornerDisc> find(Sweep sweep, Projection projection, MetalWalls walls) {
    Map<Vertex, Edge> arriving = new HashMap<>();
    walls.boxes.keySet().forEach(edge -> arriving.put(edge.to(), edge));
    for (Box box : projection.boxes()) {
      for (Edge edge : box.region.edges()) {
        Region beyond = edge.beyond();
        if (beyond != null && !beyond.material.equals(box.region.material)) {
          arriving.remove(edge.to());
        }
      }
    }
    List<CornerDisc> discs = new ArrayList<>();
    walls.boxes.forEach(
        (face, box) -> {
          Vertex at = face.from();
          Edge before = arriving.get(at);
          if (before != null && at.isSingular()) {
            double opening = Math.PI - before.turn(face);
            Material medium = projection.boxes().get(box).region.material;
            double rate = Vacuum.wavenumber(sweep.highest()) * medium.index();
            rate =
                Math.max(rate, sweep.cavity.isAxisymmetric() ? Math.max(1, sweep.order) / at.y : 0);
            double radius = Math.min(OF_CLEARANCE * clearance(sweep.cavity, at), OF_WAVE / rate);
            if (opening > Math.PI && opening < 2 * Math.PI - THINNEST_WEDGE && radius > 0) {
              discs.add(new CornerDisc(face, new Tip(face, medium, radius, opening)));
            }
          }
        });
    return discs;
  }

  /** The distance to the nearest piece of the outline that does not end on the corner. */
  private static double clearance(Cavity cavity, Vertex corner) {
    Point at = new Point(corner.x, corner.y);
    double nearest = Double.POSITIVE_INFINITY;
    for (Boundary boundary : cavity.outline()) {
      List<Point> points = Point.along(boundary);
      for (int k = 1; k < points.size(); k++) {
        double distance = at.distance(points.get(k - 1), points.get(k));
        nearest =
            distance > TOUCHING * cavity.plane().width() ? Math.min(nearest, distance) : nearest;
      }
    }
    return nearest;
  }

  /** Narrows a range of fractions along an edge to what lies outside the disc. */
  void clip(Edge edge, double[] range) {
    double from = tip.vertex.distance(edge.from().x, edge.from().y);
    double to = tip.vertex.distance(edge.to().x, edge.to().y);
    if (from < to) {
      range[0] = Math.max(range[0], (tip.radius - from) / edge.length());
    } else {
      range[1] = Math.min(range[1], 1 - (tip.radius - to) / edge.length());
    }
  }

  /** The points of the rim, each with the radial direction. */
  List<Gauge> gauges(List<Box> boxes) {
    List<Gauge> gauges = new ArrayList<>();
    for (int s = 0; s < SPOKES.size(); s++) {
      double cos = Math.cos(tip.angle(SPOKES.node(s)));
      double sin = Math.sin(tip.angle(SPOKES.node(s)));
      double x = tip.vertex.x + tip.radius * cos;
      double y = tip.vertex.y + tip.radius * sin;
      gauges.add(new Gauge(Site.locate(boxes, x, y, 0), cos, sin, 0));
    }
    return gauges;
  }

  /** The weights whose product with the radial H on the rim is ∫ H² along the disc's two faces. */
  double[] weigh(double[] onRim) {
    return Kernels.combine(
        Arrays.stream(rows).mapToDouble(row -> Kernels.dot(row, onRim)).toArray(), rows);
  }

  /** The share of the disc's loss by which its model may err, however large the basis. */
  double doubt(double skinDepth) {
    return OF_WAVE * OF_WAVE / 4
        + EASED * Math.pow(Math.min(1, skinDepth / tip.radius), 2 * series.power(1) + 1);
  }
}
