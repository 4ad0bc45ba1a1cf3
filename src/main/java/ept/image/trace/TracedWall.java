package ept.image.trace;

import ept.drawing.Curve;
import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A closed wall through measured points: smooth along curves, sharp at corners, whole at gaps. */
final class TracedWall {
  /** How far a point may lie from the curve through its neighbours. */
  private static final double STRAY = 0.35;

  /** Points further apart than this have a gap or a corner between them. */
  private static final double APART = 2.5;

  private static final int TANGENT = 8;

  final List<Point> points = new ArrayList<>();

  private final Predicate<Point> inked;

  TracedWall(List<Point> measured, List<Point> feet, Predicate<Point> inked) {
    this.inked = inked;
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < measured.size(); i++) {
      if (fits(measured, i)) {
        kept.add(measured.get(i));
      }
    }
    kept = kept.size() < measured.size() / 2 ? measured : kept;
    List<Point> smooth = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      smooth.add(smoothed(kept, i));
    }
    for (int i = 0; i < smooth.size(); i++) {
      points.add(smooth.get(i));
      if (Ring.step(smooth, i).length() > APART && !standOnAxis(smooth, i, feet)) {
        bridge(smooth, i);
      }
    }
  }

  /** Whether a point continues the curve on one of its sides, or lies on the curve through both. */
  private static boolean fits(List<Point> loop, int i) {
    for (int[] window : new int[][] {{-7, 7}, {-14, 0}, {0, 14}}) {
      Parabola curve = new Parabola(loop, i + window[0], i + window[1]);
      if (curve.scatter < STRAY / 2
          && curve.foot(Ring.at(loop, i)).distance(Ring.at(loop, i)) < STRAY) {
        return true;
      }
    }
    // A tight curve is followed as measured, so long as the points on it come without a break.
    return IntStream.range(i - 7, i + 7).noneMatch(k -> Ring.step(loop, k).length() > APART);
  }

  /** The point on the longest parabola that its neighbours fit. Near a corner, one side's. */
  private static Point smoothed(List<Point> loop, int i) {
    Point point = Ring.at(loop, i);
    int[][] windows = {{-24, 24}, {-12, 12}, {-24, 2}, {-2, 24}, {-6, 6}, {-14, 0}, {0, 14}};
    for (int k = 0; k < windows.length && point.y != 0; k++) {
      Parabola curve = new Parabola(loop, i + windows[k][0], i + windows[k][1]);
      if (curve.scatter < (k == 0 ? 0.08 : 0.12)) {
        return curve.foot(point);
      }
    }
    return point;
  }

  /** Joins a wall that runs beside the axis to it, by an upright end that was too short to see. */
  private boolean standOnAxis(List<Point> loop, int i, List<Point> feet) {
    boolean rises = Ring.at(loop, i).y == 0;
    Point low = Ring.at(loop, rises ? i : i + 1);
    Point high = Ring.at(loop, rises ? i + 1 : i);
    for (Point foot : feet) {
      Point corner = new Point(foot.x, high.y);
      boolean near = low.y == 0 && high.y > 0 && foot.distance(low) < 3 * TANGENT;
      Point heading = direction(loop, rises ? i + 1 : i, rises ? 1 : -1, high.minus(low));
      if (near
          && Math.abs(heading.y) < 0.5
          && inked.test(corner)
          && inked.test(corner.plus(0.5, high.minus(corner)))) {
        points.add(rises ? foot : corner);
        points.add(rises ? corner : foot);
        return true;
      }
    }
    return false;
  }

  /** Joins a point to the next: through a corner if the wall turns, or else by a cubic. */
  private void bridge(List<Point> loop, int i) {
    Point from = Ring.at(loop, i);
    Point to = Ring.at(loop, i + 1);
    Point chord = to.minus(from);
    double length = chord.length();
    Point out = direction(loop, i, -1, chord);
    Point in = direction(loop, i + 1, 1, chord);
    double turn = out.cross(in);
    if (Math.abs(turn) > 0.5 || out.dot(in) < 0) {
      double ahead = chord.cross(in) / turn;
      double behind = out.cross(chord) / turn;
      Point apex = from.plus(ahead, out);
      // The flanks of a small round tip meet far beyond it, so a sharp point must have been drawn.
      boolean drawn = out.dot(in) > -0.1 || inked.test(apex);
      if (drawn && Math.min(ahead, behind) > -1 && Math.max(ahead, behind) < 2 * length) {
        points.add(apex);
      }
      return;
    }
    if (out.dot(chord.unit()) > 0.9 && in.dot(chord.unit()) > 0.9) {
      Curve cubic = Curve.bezier(1, from, from.plus(length / 3, out), to.plus(-length / 3, in), to);
      for (int k = 1; k < length; k++) {
        points.add(cubic.at(k / length));
      }
    }
  }

  /** The wall's direction at the end of a stretch, from the points that lead up to it unbroken. */
  private static Point direction(List<Point> loop, int end, int step, Point fallback) {
    List<Point> stretch = new ArrayList<>();
    stretch.add(Ring.at(loop, end));
    for (int k = 1; k <= TANGENT; k++) {
      Point next = Ring.at(loop, end + k * step);
      if (next.distance(Ring.at(loop, end + (k - 1) * step)) > APART && k > 3) {
        break;
      }
      stretch.add(step > 0 ? stretch.size() : 0, next);
    }
    boolean extended = stretch.get(stretch.size() - 1).minus(stretch.get(0)).length() > 1;
    return extended ? StraightLine.through(stretch).direction : fallback.unit();
  }
}
