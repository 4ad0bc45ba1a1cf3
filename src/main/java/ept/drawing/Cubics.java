package ept.drawing;

import ept.RefusedException;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;

/** Fits cubic pieces to points and to parametric curves. */
final class Cubics {
  /** How far the cubics may stray from a parametric curve, as a share of its length. */
  private static final double FIT = 1e-8;

  /** Pieces to start from, so that no wave of a curve hides between the probes. */
  private static final int FIRST_PIECES = 8;

  /** Halving ends here, which only a kink or a jump reaches. */
  private static final int DEEPEST = 12;

  /** Each sweep at least halves the error of the tangents, so these leave rounding alone. */
  private static final int SWEEPS = 50;

  private Cubics() {}

  /**
   * The cubic spline, periodic or with parabolic ends, in steps of the chords' length to a power.
   */
  static List<Bezier> spline(List<Point> points, boolean closed, double power) {
    BinaryOperator<Point> parabolic = (chord, next) -> chord.times(2).minus(next);
    List<Bezier> pieces = spline(points, closed, power, parabolic, parabolic);
    return pieces.size() > 1
        ? pieces
        : Collections.singletonList(new Bezier(1, pieces.get(0).start(), pieces.get(0).end()));
  }

  /** An open spline whose ends have these directions, or no curvature where one is zero. */
  static List<Bezier> spline(List<Point> points, Point leaving, Point arriving) {
    return spline(points, false, 1, end(leaving), end(arriving));
  }

  /** The tangent at an open end, from its chord and the next tangent. */
  private static BinaryOperator<Point> end(Point direction) {
    return (chord, next) ->
        direction.length() > 0 ? direction.unit() : chord.times(1.5).plus(-0.5, next);
  }

  private static List<Bezier> spline(
      List<Point> given,
      boolean closed,
      double power,
      BinaryOperator<Point> first,
      BinaryOperator<Point> last) {
    List<Point> points = new ArrayList<>();
    for (Point point : given) {
      if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
        points.add(point);
      }
    }
    if (points.size() < 2) {
      throw new RefusedException("A spline needs two different points or more.");
    }
    if (closed && !points.get(0).equals(points.get(points.size() - 1))) {
      points.add(points.get(0));
    }
    int count = points.size() - 1;
    double[] length = new double[count];
    Point[] chord = new Point[count];
    for (int k = 0; k < count; k++) {
      length[k] = Math.pow(points.get(k).distance(points.get(k + 1)), power);
      chord[k] = points.get(k + 1).minus(points.get(k)).times(1 / length[k]);
    }
    Point[] tangent = tangents(length, chord, closed, first, last);
    List<Bezier> pieces = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Point from = points.get(k);
      Point to = points.get(k + 1);
      Point leaving = from.plus(tangent[k].times(length[k] / 3));
      Point arriving = to.minus(tangent[k + 1].times(length[k] / 3));
      pieces.add(new Bezier(1, from, leaving, arriving, to));
    }
    return pieces;
  }

  /** Solves for continuous curvature by Gauss-Seidel sweeps; the system is diagonally dominant. */
  private static Point[] tangents(
      double[] length,
      Point[] chord,
      boolean closed,
      BinaryOperator<Point> first,
      BinaryOperator<Point> last) {
    int count = length.length;
    Point[] tangent = new Point[count + 1];
    for (int k = 0; k <= count; k++) {
      tangent[k] = chord[Math.min(k, count - 1)];
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int k = 1; k < count + (closed ? 1 : 0); k++) {
        int after = k % count;
        double share = length[k - 1] / (length[k - 1] + length[after]);
        Point chords = chord[k - 1].towards(chord[after], share);
        Point neighbours = tangent[k - 1].towards(tangent[after + 1], share);
        tangent[k] = chords.times(1.5).minus(neighbours.times(0.5));
      }
      tangent[0] = closed ? tangent[count] : first.apply(chord[0], tangent[1]);
      tangent[count] = closed ? tangent[0] : last.apply(chord[count - 1], tangent[count - 1]);
    }
    return tangent;
  }

  static List<Bezier> along(DoubleFunction<Point> curve, double from, double to) {
    double[] knots = new double[FIRST_PIECES + 1];
    double length = 0;
    for (int k = 0; k <= FIRST_PIECES; k++) {
      knots[k] = k == FIRST_PIECES ? to : from + (to - from) * k / FIRST_PIECES;
      length += k == 0 ? 0 : curve.apply(knots[k]).distance(curve.apply(knots[k - 1]));
    }
    List<Bezier> pieces = new ArrayList<>();
    for (int k = 0; k < FIRST_PIECES; k++) {
      halve(curve, knots[k], knots[k + 1], FIT * length, DEEPEST, pieces);
    }
    return pieces;
  }

  private static void halve(
      DoubleFunction<Point> curve, double from, double to, double fit, int left, List<Bezier> out) {
    Point start = curve.apply(from);
    Point third = curve.apply(from + (to - from) / 3).minus(start);
    Point twoThirds = curve.apply(to - (to - from) / 3).minus(start);
    Point end = curve.apply(to);
    Point chord = end.minus(start);
    // The control points of the cubic through four points at equal steps of the parameter.
    Point second = third.times(3).minus(twoThirds.times(1.5)).plus(chord.times(1.0 / 3));
    Point last = twoThirds.times(3).minus(third.times(1.5)).minus(chord.times(5.0 / 6));
    Bezier piece = new Bezier(1, start, start.plus(second), start.plus(last), end);
    double miss = 0;
    for (double t : new double[] {1.0 / 8, 0.5, 7.0 / 8}) {
      miss = Math.max(miss, piece.at(t).distance(curve.apply(from + t * (to - from))));
    }
    if (miss <= fit || left == 0 || fit == 0) {
      out.add(piece);
    } else {
      halve(curve, from, (from + to) / 2, fit, left - 1, out);
      halve(curve, (from + to) / 2, to, fit, left - 1, out);
    }
  }
}
