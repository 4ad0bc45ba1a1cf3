package ept.drawing;

import ept.geometry.Point;
import ept.geometry.Wall;

/**
 * A short step along a curve, or a whole line. It keeps the curve's own direction, which moving its
 * ends by a rounding error does not disturb.
 */
final class Segment {
  /** The {@link #owner} of a wall of no thickness. */
  static final int SHEET = -1;

  final Point from;
  final Point to;

  /** The curve's direction at the start, as an angle from x. */
  final double heading;

  /** How far the curve turns left on the way; exactly zero on a line. */
  final double turn;

  final Wall wall;

  /** The number of the loop that this is part of. */
  final int owner;

  Segment(Point from, Point to, double heading, double turn, Wall wall, int owner) {
    this.from = from;
    this.to = to;
    this.heading = heading;
    this.turn = turn;
    this.wall = wall;
    this.owner = owner;
  }

  Point span() {
    return to.minus(from);
  }

  double length() {
    return from.distance(to);
  }

  Bounds bounds() {
    return Bounds.of(from, to);
  }

  boolean isStraight() {
    return turn == 0;
  }

  /** The curve's point at a share of the way, on the parabola that has the curve's turn. */
  Point at(double share) {
    return from.towards(to, share).plus(span().left().times(-turn * share * (1 - share) / 2));
  }

  /** The jump in direction from this segment's end to the start of the next. */
  double kink(Segment next) {
    return Math.IEEEremainder(next.heading - heading - turn, 2 * Math.PI);
  }

  /** The share of the way at which the chord comes closest to a point, not limited to 0..1. */
  double shareOf(Point point) {
    return point.minus(from).dot(span()) / span().dot(span());
  }

  /** The share of the way from a to b at which this chord crosses; NaN if it does not. */
  double crossing(Point a, Point b) {
    double before = span().cross(a.minus(from));
    double after = span().cross(b.minus(from));
    Point line = b.minus(a);
    boolean crosses =
        before * after < 0 && line.cross(from.minus(a)) * line.cross(to.minus(a)) <= 0;
    return crosses ? before / (before - after) : Double.NaN;
  }

  /** The part between two points that lie on the segment or next to it. */
  Segment between(Point start, Point end) {
    double first = Math.max(0, Math.min(1, shareOf(start)));
    double last = Math.max(0, Math.min(1, shareOf(end)));
    return new Segment(start, end, heading + first * turn, (last - first) * turn, wall, owner);
  }

  Segment reversed() {
    return new Segment(to, from, heading + turn + Math.PI, -turn, wall, owner);
  }
}
