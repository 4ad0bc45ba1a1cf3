package ept.bench;

/** A point or a vector in pixels, with y running up from the image's bottom edge. */
record Point(double x, double y) {
  static Point polar(double length, double angle) {
    return new Point(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The point a fraction of the way to another. */
  Point toward(Point other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }

  /** The unit vector a quarter turn to the left. */
  Point normal() {
    return new Point(-y, x).times(1 / length());
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  double cross(Point other) {
    return x * other.y - y * other.x;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  double distance(Point other) {
    return minus(other).length();
  }
}
