package ept.drawing.format;

import ept.geometry.Boundary;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A line or a circular arc of less than half a turn, the two curves that every format holds. */
final class LineOrArc {
  /** Tangents that differ by less than this angle are one. */
  private static final double TANGENT = 2e-4;

  /** The largest angle between a chord and its end's tangent, which keeps every arc short. */
  private static final double STEEPEST = 0.8;

  final Point from;
  final Point to;

  /** The turn in radians, anticlockwise; zero on a line. */
  final double sweep;

  private LineOrArc(Point from, Point to, double sweep) {
    this.from = from;
    this.to = to;
    this.sweep = sweep;
  }

  /** Lines and pairs of arcs that join without kinks, and pass each point within a tolerance. */
  static List<LineOrArc> along(Boundary boundary, double tolerance) {
    List<LineOrArc> bends = new ArrayList<>();
    SmoothRuns.of(boundary).forEach(run -> addAlong(run, tolerance, bends));
    return bends;
  }

  private static void addAlong(Boundary boundary, double tolerance, List<LineOrArc> bends) {
    int last = boundary.size() - 1;
    for (int start = 0; start < last; ) {
      List<LineOrArc> best =
          Arrays.asList(new LineOrArc(at(boundary, start), at(boundary, start + 1), 0));
      int reached = start;
      int failed = last + 1;
      // The step doubles until a fit fails, and then the last end that fits is found by halving.
      while (reached + 1 < failed) {
        int end = failed > last ? Math.min(last, 2 * reached - start + 1) : (reached + failed) / 2;
        List<LineOrArc> trial = fit(boundary, start, end, tolerance);
        if (trial.isEmpty()) {
          failed = end;
        } else {
          reached = end;
          best = trial;
        }
      }
      bends.addAll(best);
      start = Math.max(reached, start + 1);
    }
  }

  /** One line, one arc or two arcs between two points of a boundary; nothing if they miss. */
  private static List<LineOrArc> fit(Boundary boundary, int start, int end, double tolerance) {
    Point from = at(boundary, start);
    Point to = at(boundary, end);
    Point chord = to.minus(from);
    double leaving = Point.polar(1, boundary.normalAngle(start)).left().angleTo(chord);
    double arriving = chord.angleTo(Point.polar(1, boundary.normalAngle(end)).left());
    double steepest = Math.max(Math.abs(leaving), Math.abs(arriving));
    double turn = leaving + arriving;
    Point joint = from.towards(to, 0.5).minus(chord.left().times(Math.tan(turn / 4) / 2));
    List<LineOrArc> bends =
        Math.abs(leaving - arriving) < TANGENT
            ? Arrays.asList(new LineOrArc(from, to, straightened(turn)))
            : Arrays.asList(
                new LineOrArc(from, joint, straightened(2 * leaving - turn / 2)),
                new LineOrArc(joint, to, straightened(2 * arriving - turn / 2)));
    boolean fits = steepest < STEEPEST && chord.length() > 0;
    for (int k = start; fits && k < end; k++) {
      fits = miss(bends, at(boundary, k)) <= tolerance;
    }
    return fits ? bends : Collections.emptyList();
  }

  private static double straightened(double sweep) {
    return Math.abs(sweep) < TANGENT ? 0 : sweep;
  }

  private static Point at(Boundary boundary, int point) {
    return new Point(boundary.x(point), boundary.y(point));
  }

  /** The distance to the circle of the bend whose outer end is nearer, to first order. */
  private static double miss(List<LineOrArc> bends, Point point) {
    LineOrArc last = bends.get(bends.size() - 1);
    LineOrArc bend =
        point.distance(bends.get(0).from) < point.distance(last.to) ? bends.get(0) : last;
    Point chord = bend.to.minus(bend.from).unit();
    double half = bend.sweep / 2;
    Point tangent = chord.times(Math.cos(half)).minus(chord.left().times(Math.sin(half)));
    Point way = point.minus(bend.from);
    return Math.abs(tangent.cross(way) - way.dot(way) / (2 * bend.radius()));
  }

  /** Negative if the arc runs clockwise, and infinite on a line. */
  double radius() {
    return from.distance(to) / (2 * Math.sin(sweep / 2));
  }

  LineOrArc reversed() {
    return new LineOrArc(to, from, -sweep);
  }
}
