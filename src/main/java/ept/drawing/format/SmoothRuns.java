package ept.drawing.format;

import ept.geometry.Boundary;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Recovers a boundary's lines and curves from its chords. The chords straddle their curve so as to
 * enclose its area, and so arcs through their ends would enclose too much.
 */
final class SmoothRuns {
  /** A chord that is so many times as long as both its neighbours is a line. */
  private static final double LONG = 2;

  /** Each round corrects the curvatures for the round before, and gains about a digit. */
  private static final int ROUNDS = 6;

  private SmoothRuns() {}

  /** The runs in order, each a line or points on a smooth curve. Their ends do not move. */
  static List<Boundary> of(Boundary boundary) {
    Point[] points = Point.along(boundary).toArray(new Point[0]);
    List<Boundary> runs = new ArrayList<>();
    int last = points.length - 1;
    int start = 0;
    for (int k = 1; k <= last; k++) {
      if (k == last || isLine(points, k - 1) || isLine(points, k)) {
        Point[] run = onCurve(Arrays.copyOfRange(points, start, k + 1));
        boolean cornered = boundary.endsInCorners() || run.length < points.length;
        runs.add(
            Boundary.between(Arrays.asList(run), boundary.inside(), boundary.outside(), cornered));
        start = k;
      }
    }
    return runs;
  }

  private static boolean isLine(Point[] points, int chord) {
    double neighbour = Math.max(length(points, chord - 1), length(points, chord + 1));
    return length(points, chord) > LONG * neighbour;
  }

  private static double length(Point[] points, int chord) {
    return chord < 0 || chord + 1 >= points.length ? 0 : points[chord].distance(points[chord + 1]);
  }

  /** Moves the inner points until the curve through them encloses what the chords did. */
  private static Point[] onCurve(Point[] given) {
    int last = given.length - 1;
    Point[] points = given;
    for (int round = 0; round < ROUNDS && last > 1; round++) {
      double[] bulges = new double[last];
      for (int k = 0; k < last; k++) {
        double curvature = (curvature(points, k) + curvature(points, k + 1)) / 2;
        bulges[k] = curvature * Math.pow(length(points, k), 3) / 12;
      }
      points = given.clone();
      for (int k = 1; k < last; k++) {
        // A chord's two points share its bulge, unless one of them is an end.
        double area = bulges[k - 1] / (k == 1 ? 1 : 2) + bulges[k] / (k == last - 1 ? 1 : 2);
        Point base = given[k + 1].minus(given[k - 1]);
        points[k] = given[k].plus(base.left().times(2 * area / base.dot(base)));
      }
    }
    return points;
  }

  /** At a point, or at its neighbour if it is an end. */
  private static double curvature(Point[] points, int point) {
    int k = Math.max(1, Math.min(points.length - 2, point));
    double turn = points[k].minus(points[k - 1]).angleTo(points[k + 1].minus(points[k]));
    return 2 * turn / (length(points, k - 1) + length(points, k));
  }
}
