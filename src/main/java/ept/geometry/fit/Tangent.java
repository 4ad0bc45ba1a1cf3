package ept.geometry.fit;

import ept.geometry.Point;

/** A point of a fitted curve, and the curve's unit direction there. */
final class Tangent {
  final Point point;
  final double dx;
  final double dy;

  Tangent(double x, double y, double dx, double dy) {
    point = new Point(x, y);
    this.dx = dx;
    this.dy = dy;
  }
}
