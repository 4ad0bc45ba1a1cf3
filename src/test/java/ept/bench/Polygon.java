package ept.bench;

import java.util.ArrayList;
import java.util.List;

/** A closed outline. Curves are fine polygons, and both solvers are given that same polygon. */
record Polygon(List<Point> points) {
  /** The most that a chord strays from its curve, in pixels. */
  private static final double SAG = 0.01;

  static Polygon of(Point... points) {
    return new Polygon(List.of(points));
  }

  static Polygon box(double left, double bottom, double right, double top) {
    return of(
        new Point(left, bottom),
        new Point(right, bottom),
        new Point(right, top),
        new Point(left, top));
  }

  static Polygon ellipse(Point centre, double across, double up) {
    List<Point> points = arc(centre, across, up, 0, 2 * Math.PI);
    return new Polygon(points.subList(1, points.size()));
  }

  /** A straight wall with square ends. */
  static Polygon bar(Point from, Point to, double thickness) {
    Point half = to.minus(from).normal().times(thickness / 2);
    return of(from.minus(half), to.minus(half), to.plus(half), from.plus(half));
  }

  /** A wall along a circle, between two angles. */
  static Polygon bow(Point centre, double radius, double from, double to, double thickness) {
    double outer = radius + thickness / 2;
    double inner = radius - thickness / 2;
    List<Point> points = arc(centre, outer, outer, from, to);
    points.addAll(arc(centre, inner, inner, to, from));
    return new Polygon(points);
  }

  /** Points on an ellipse, both ends included. */
  static List<Point> arc(Point centre, double across, double up, double from, double to) {
    double step = Math.min(0.1, Math.sqrt(8 * SAG / Math.max(across, up)));
    return arc(centre, across, up, from, to, (int) Math.ceil(Math.abs(to - from) / step));
  }

  static List<Point> arc(
      Point centre, double across, double up, double from, double to, int chords) {
    List<Point> points = new ArrayList<>();
    for (int k = 0; k <= chords; k++) {
      Point unit = Point.polar(1, from + (to - from) * k / chords);
      points.add(centre.plus(new Point(across * unit.x(), up * unit.y())));
    }
    return points;
  }

  /** The vertex of an index that may run past the end. */
  Point at(int index) {
    return points.get(index % points.size());
  }

  boolean contains(Point point) {
    boolean inside = false;
    for (int k = 0; k < points.size(); k++) {
      Point a = at(k);
      Point b = at(k + 1);
      if (a.y() > point.y() != b.y() > point.y()
          && a.toward(b, (point.y() - a.y()) / (b.y() - a.y())).x() > point.x()) {
        inside = !inside;
      }
    }
    return inside;
  }
}
