package ept.image;

import java.util.List;

/** A straight line between two points. */
final class Segment {
  final Vector from;
  final Vector to;

  Segment(Vector from, Vector to) {
    this.from = from;
    this.to = to;
  }

  /** The line of least squares, from the points' mean for one unit, in the order of the points. */
  static Segment through(List<Vector> points) {
    Vector mean = new Vector(0, 0);
    for (Vector point : points) {
      mean = mean.plus(1.0 / points.size(), point);
    }
    double spread = 0;
    double skew = 0;
    for (Vector point : points) {
      Vector offset = point.minus(mean);
      spread += offset.x * offset.x - offset.y * offset.y;
      skew += 2 * offset.x * offset.y;
    }
    double angle = Math.atan2(skew, spread) / 2;
    Vector direction = new Vector(Math.cos(angle), Math.sin(angle));
    boolean forward = direction.dot(points.get(points.size() - 1).minus(points.get(0))) >= 0;
    return new Segment(mean, mean.plus(forward ? 1 : -1, direction));
  }

  double length() {
    return to.minus(from).length();
  }

  Vector direction() {
    return to.minus(from).unit();
  }

  /** The signed distance of a point from the line, along the normal of its direction. */
  double offset(Vector point) {
    return point.minus(from).dot(direction().normal());
  }

  /** The point on the line that is nearest to another. */
  Vector foot(Vector point) {
    return point.plus(-offset(point), direction().normal());
  }
}
