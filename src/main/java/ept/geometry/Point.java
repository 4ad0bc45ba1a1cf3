package ept.geometry;

import ept.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point or a vector, in pixels or in metres. Round an axis x is z and y is r. */
public final class Point {
  public final double x;
  public final double y;

  public Point(double x, double y) {
    // Adding zero turns -0.0 into 0.0, so that equal points have equal hash codes.
    this.x = x + 0.0;
    this.y = y + 0.0;
  }

  /** The vector of a length at an angle in radians from x. */
  public static Point polar(double length, double angle) {
    return new Point(length * Math.cos(angle), length * Math.sin(angle));
  }

  /** The points of a boundary, in the solvers' plane. */
  public static List<Point> along(Boundary boundary) {
    return new ArrayList<>(Arrays.asList(boundary.points));
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  /** This point plus a multiple of a step. */
  public Point plus(double factor, Point step) {
    return new Point(x + factor * step.x, y + factor * step.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The point that lies a share of the way to another. */
  public Point towards(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }

  /** This vector turned by a right angle, anticlockwise. */
  public Point left() {
    return new Point(-y, x);
  }

  public Point right() {
    return new Point(y, -x);
  }

  /** This vector with length one. The zero vector stays. */
  public Point unit() {
    double length = length();
    return length == 0 ? this : times(1 / length);
  }

  /** The direction as an angle from x, from −π to π. */
  public double angle() {
    return Math.atan2(y, x);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Point other) {
    return minus(other).length();
  }

  /** The distance to the straight piece between two points. */
  public double distance(Point from, Point to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double along = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
    return distance(from.towards(to, along > 0 ? Math.min(1, along) : 0));
  }

  /** The nearest point of the rectangle from the origin to a far corner. */
  public Point within(Point corner) {
    return new Point(Math.max(0, Math.min(corner.x, x)), Math.max(0, Math.min(corner.y, y)));
  }

  /** The turn from this direction to another, from −π to π, anticlockwise. */
  public double angleTo(Point other) {
    return Math.atan2(cross(other), dot(other));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point && x == ((Point) other).x && y == ((Point) other).y;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }

  /** A place in metres, as messages give it. */
  @Override
  public String toString() {
    return Text.of("(%.3f, %.3f) mm", x * 1e3, y * 1e3);
  }
}
