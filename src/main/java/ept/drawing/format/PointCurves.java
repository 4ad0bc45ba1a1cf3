package ept.drawing.format;

import ept.drawing.Bounds;
import ept.drawing.Curve;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** Tells a list's corners, straight lines and smooth curves apart. Chord k starts at point k. */
final class PointCurves {
  /** Points are close if their step is below this share of the size: ten to a quarter circle. */
  static final double CLOSE = 0.15;

  /** A sharper turn is always a corner. It leaves a circle of twelve points a polygon. */
  private static final double SHARP = Math.toRadians(28);

  /** A turn this slight is never a corner by itself. */
  private static final double SLIGHT = Math.toRadians(0.5);

  /** A curvature or a chord that is so many times both its neighbours' is not part of a curve. */
  private static final double STANDS_OUT = 3;

  /** Rounding alone can turn a chord by up to so many last digits over its length. */
  private static final double ROUNDING_TURNS = 3;

  /** So many points in a row without any turn lie on a line, and not just on a crest. */
  private static final int IN_LINE = 3;

  private final List<Point> points;
  private final boolean closed;
  private final int chords;

  /** Where one curve ends and the next begins. */
  private final boolean[] breaks;

  private PointCurves(List<Point> points, boolean closed) {
    this.points = points;
    this.closed = closed;
    chords = points.size() - (closed ? 0 : 1);
    breaks = new boolean[points.size()];
  }

  /**
   * The curves through points, of which no two in a row are the same.
   *
   * @param rounding the value of the coordinates' last digit
   */
  static List<Curve> through(List<Point> points, boolean closed, double rounding) {
    PointCurves list = new PointCurves(points, closed);
    list.markCorners(rounding);
    list.markLines(Bounds.round(points).size());
    return list.curves();
  }

  private void markCorners(double rounding) {
    for (int k = 0; k < points.size(); k++) {
      double noise = ROUNDING_TURNS * rounding / Math.min(length(k - 1), length(k));
      boolean spike =
          turn(k) > SLIGHT + noise
              && curvature(k) > STANDS_OUT * Math.max(curvature(k - 1), curvature(k + 1));
      breaks[k] = turn(k) > SHARP || spike;
    }
  }

  private void markLines(double size) {
    boolean[] corners = breaks.clone();
    int flat = 0;
    for (int k = 0; k < chords; k++) {
      boolean alone =
          (corners[k] || length(k) > STANDS_OUT * length(k - 1))
              && (corners[index(k + 1)] || length(k) > STANDS_OUT * length(k + 1));
      if (alone || length(k) > CLOSE * size) {
        breaks[k] = true;
        breaks[index(k + 1)] = true;
      }
      if (turn(k + 1) < Joints.COINCIDENT) {
        flat++;
      } else {
        breaks[index(k - flat)] |= flat >= IN_LINE;
        breaks[index(k + 1)] |= flat >= IN_LINE;
        flat = 0;
      }
    }
  }

  private List<Curve> curves() {
    List<Curve> curves = new ArrayList<>();
    int first = 0;
    while (first < breaks.length && !breaks[first]) {
      first++;
    }
    if (first == breaks.length) {
      curves.add(Curve.spline(points, true));
      return curves;
    }
    List<Point> run = new ArrayList<>();
    boolean straight = true;
    for (int k = first; k < first + chords; k++) {
      run.add(points.get(index(k)));
      if (breaks[index(k + 1)]) {
        run.add(points.get(index(k + 1)));
        curves.add(
            straight ? Curve.line(run.get(0), run.get(run.size() - 1)) : Curve.spline(run, false));
        run.clear();
        straight = true;
      } else {
        straight &= turn(k + 1) < Joints.COINCIDENT;
      }
    }
    return curves;
  }

  private int index(int k) {
    return Math.floorMod(k, points.size());
  }

  private Point chord(int k) {
    return points.get(index(k + 1)).minus(points.get(index(k)));
  }

  private double length(int k) {
    return chord(k).length();
  }

  /** The ends of an open list count as full turns, which makes them corners. */
  private double turn(int k) {
    boolean end = !closed && (index(k) == 0 || index(k) == chords);
    return end ? Math.PI : Math.abs(chord(k - 1).angleTo(chord(k)));
  }

  /** Zero at a sharp corner, which says nothing about the curves that meet there. */
  private double curvature(int k) {
    return turn(k) > SHARP ? 0 : 2 * turn(k) / (length(k - 1) + length(k));
  }
}
