package ept.image;

/** A point or a step in the plane. */
final class Vector {
  final double x;
  final double y;

  Vector(double x, double y) {
    this.x = x;
    this.y = y;
  }

  Vector plus(double factor, Vector step) {
    return new Vector(x + factor * step.x, y + factor * step.y);
  }

  Vector minus(Vector other) {
    return plus(-1, other);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y;
  }

  double cross(Vector other) {
    return x * other.y - y * other.x;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  /** This direction with length 1. The zero vector stays. */
  Vector unit() {
    double length = length();
    return length == 0 ? this : new Vector(x / length, y / length);
  }

  /** Turned by a right angle, from the y axis toward the x axis. */
  Vector normal() {
    return new Vector(y, -x);
  }
}
