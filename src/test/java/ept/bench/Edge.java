package ept.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A straight piece of a shape's exact outline. The material on its left has the higher index. */
record Edge(Point from, Point to, int left, int right) {
  private static final double CLOSE = 1e-7;

  /** Cuts all polygons where they meet, and keeps the pieces that part two materials. */
  static List<Edge> outline(Shape shape) {
    List<Polygon> polygons = new ArrayList<>(shape.polygons);
    polygons.add(shape.frame());
    Map<List<Long>, Point> vertices = new HashMap<>();
    Set<Set<Point>> seen = new HashSet<>();
    List<Edge> edges = new ArrayList<>();
    for (Polygon polygon : polygons) {
      for (int k = 0; k < polygon.points().size(); k++) {
        Point a = polygon.at(k);
        Point b = polygon.at(k + 1);
        Point from = shared(vertices, a);
        for (double cut : cuts(a, b, polygons)) {
          Point to = shared(vertices, a.toward(b, cut));
          if (!to.equals(from) && seen.add(Set.of(from, to))) {
            Point middle = from.toward(to, 0.5);
            Point aside = to.minus(from).normal().times(100 * CLOSE);
            int left = shape.material(middle.plus(aside));
            int right = shape.material(middle.minus(aside));
            if (left != right) {
              edges.add(
                  left > right ? new Edge(from, to, left, right) : new Edge(to, from, right, left));
            }
          }
          from = to;
        }
      }
    }
    return edges;
  }

  /** One point for all that differ only by rounding. */
  private static Point shared(Map<List<Long>, Point> vertices, Point point) {
    return vertices.computeIfAbsent(
        List.of(Math.round(point.x() * 1e5), Math.round(point.y() * 1e5)),
        key -> new Point(whole(point.x()), whole(point.y())));
  }

  private static double whole(double value) {
    return Math.abs(value - Math.rint(value)) < CLOSE ? Math.rint(value) + 0.0 : value;
  }

  /** The fractions of the way from a to b at which other sides cross or touch, and 1. */
  private static Set<Double> cuts(Point a, Point b, List<Polygon> polygons) {
    Set<Double> cuts = new TreeSet<>(Set.of(1.0));
    Point along = b.minus(a);
    for (Polygon polygon : polygons) {
      for (int k = 0; k < polygon.points().size(); k++) {
        Point offset = polygon.at(k).minus(a);
        Point other = polygon.at(k + 1).minus(polygon.at(k));
        double cross = along.cross(other);
        if (Math.abs(cross) > CLOSE) {
          double here = offset.cross(other) / cross;
          double there = offset.cross(along) / cross;
          if (here > 0 && here < 1 && there > -CLOSE && there < 1 + CLOSE) {
            cuts.add(here);
          }
        }
      }
    }
    return cuts;
  }

  double length() {
    return from.distance(to);
  }
}
