package ept.geometry.fit;

import ept.geometry.Point;
import java.util.Arrays;
import java.util.List;

/** A straight line, with two points on it that give it a sense and a length. */
public final class StraightLine {
  public final Point from;
  public final Point to;

  /** A unit vector, or zero if the two points are one. */
  public final Point direction;

  public StraightLine(Point from, Point to) {
    this(from, to, to.minus(from).unit());
  }

  private StraightLine(Point from, Point to, Point direction) {
    this.from = from;
    this.to = to;
    this.direction = direction;
  }

  /** The line from a point along a unit vector. */
  public static StraightLine heading(Point from, Point direction) {
    return new StraightLine(from, from.plus(direction), direction);
  }

  /** The line of least squares, from the points' mean, in the order of the points. */
  public static StraightLine through(List<Point> points) {
    double[] even = new double[points.size()];
    Arrays.fill(even, 1);
    return through(points, even, points.get(points.size() - 1).minus(points.get(0)));
  }

  /** The same with a weight for each point, and in the sense of a given vector. */
  static StraightLine through(List<Point> points, double[] weights, Point sense) {
    Point origin = points.get(0);
    double total = 0;
    Point sum = new Point(0, 0);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int k = 0; k < points.size(); k++) {
      double weight = weights[k];
      Point step = points.get(k).minus(origin);
      total += weight;
      sum = sum.plus(weight, step);
      xx += weight * step.x * step.x;
      xy += weight * step.x * step.y;
      yy += weight * step.y * step.y;
    }
    // The principal axis of the second moments about the mean.
    double skew = xy - sum.x * sum.y / total;
    double spread = xx - yy - (sum.x * sum.x - sum.y * sum.y) / total;
    Point axis = Point.polar(1, Math.atan2(2 * skew, spread) / 2);
    Point mean = origin.plus(sum.x / total, sum.y / total);
    return heading(mean, axis.dot(sense) < 0 ? axis.times(-1) : axis);
  }

  public double length() {
    return to.distance(from);
  }

  /** The point at a distance along the line from its first. */
  public Point at(double distance) {
    return from.plus(distance, direction);
  }

  /** How far along the line a point lies. */
  public double along(Point point) {
    return (point.x - from.x) * direction.x + (point.y - from.y) * direction.y;
  }

  /** How far a point lies to the right of the line. */
  public double offset(Point point) {
    return (point.x - from.x) * direction.y - (point.y - from.y) * direction.x;
  }

  /** The point on the line that is nearest to another. */
  public Point foot(Point point) {
    return point.plus(offset(point), direction.left());
  }
}
