package ept.scattering;

import ept.numerics.Gauss;
import ept.projection.assembly.Projection;
import ept.projection.assembly.Site;
import ept.projection.partition.Edge;
import java.util.ArrayList;
import java.util.List;

/** A point at which a field is read, on a line that runs through it in some direction. */
final class Gauge extends Site {
  final double alongX;
  final double alongY;

  /** Its weight in an integral along an edge, in m. */
  final double length;

  Gauge(Site site, double alongX, double alongY, double length) {
    super(site.box, site.x, site.y);
    this.alongX = alongX;
    this.alongY = alongY;
    this.length = length;
  }

  /** The Gauss points of an edge of a box, between two fractions of its length. */
  static List<Gauge> onEdge(Projection projection, int box, Edge edge, double from, double to) {
    Gauss rule = Gauss.rule(projection.boxes().get(box).points(edge));
    List<Gauge> gauges = new ArrayList<>();
    for (int q = 0; q < rule.size(); q++) {
      double at = from + (to - from) * rule.node(q);
      Site site = new Site(box, edge.x(at), edge.y(at));
      double length = rule.weight(q) * (to - from) * edge.length();
      gauges.add(new Gauge(site, -edge.normalY(), edge.normalX(), length));
    }
    return gauges;
  }
}
