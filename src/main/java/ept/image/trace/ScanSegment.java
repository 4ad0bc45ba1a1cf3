package ept.image.trace;

import ept.geometry.Point;
import java.util.List;

/** A straight line between two points. */
final class ScanSegment {
  final Point from;
  final Point to;

  ScanSegment(Point from, Point to) {
    this.from = from;
    this.to = to;
  }

  /** The line of least squares, from the points' mean for one unit, in the order of the points. */
  static ScanSegment through(List<Point> points) {
    Point mean = new Point(0, 0);
    for (Point point : points) {
      mean = mean.plus(1.0 / points.size(), point);
    }
    double spread = 0;
    double skew = 0;
    for (Point point : points) {
      Point offset = point.minus(mean);
      spread += offset.x * offset.x - offset.y * offset.y;
      skew += 2 * offset.x * offset.y;
    }
    double angle = Math.atan2(skew, spread) / 2;
    Point direction = Point.polar(1, angle);
    boolean forward = direction.dot(points.get(points.size() - 1).minus(points.get(0))) >= 0;
    return new ScanSegment(mean, mean.plus(forward ? 1 : -1, direction));
  }

  /** How far four in five of some points stay from their line of least squares. */
  static double scatter(List<Point> points) {
    ScanSegment line = through(points);
    return Quantiles.of(points, point -> Math.abs(line.offset(point))).quantile(0.8);
  }

  Point span() {
    return to.minus(from);
  }

  double length() {
    return span().length();
  }

  Point direction() {
    return span().unit();
  }

  /** How far along the line a point lies, from its first end. */
  double along(Point point) {
    return point.minus(from).dot(direction());
  }

  /** The signed distance of a point from the line, along the normal of its direction. */
  double offset(Point point) {
    return point.minus(from).dot(direction().right());
  }

  /** The point on the line that is nearest to another. */
  Point foot(Point point) {
    return point.plus(-offset(point), direction().right());
  }
}
