package ept.image.trace;

import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Smooths the steps of pixels out of a plotted wall, and sharpens its corners. No point moves by
 * much more than a pixel, so the smallest iris keeps its shape.
 */
final class PlotCurve {
  /** A corner's two arms are measured from this many points away, since the pen rounds it. */
  private static final int ROUNDED = 3;

  private static final int ARM = 6;

  /** In radians. A gentler bend is smoothed. */
  private static final double LEAST_TURN = 0.5;

  /** The scatter of a line that is rounded to whole pixels is 1/√12. */
  private static final double MOST_SCATTER = 0.3;

  private static final double LEAST_SCATTER = 0.06;
  private static final int[] HALF_WINDOWS = {32, 16, 8, 4};

  private PlotCurve() {}

  /** Takes a loop of points about a pixel apart, in which the axis is two points at y = 0. */
  static List<Point> of(List<Point> measured, double pen) {
    List<Point> loop = new ArrayList<>();
    List<Integer> corners = new ArrayList<>();
    for (int i = 0; i < measured.size(); i++) {
      Point apex = apex(measured, i + ROUNDED - 1, pen);
      if (apex != null || measured.get(i).y == 0) {
        corners.add(loop.size());
      }
      loop.add(apex == null ? measured.get(i) : apex);
      i += apex == null ? 0 : 2 * ROUNDED - 2;
    }
    double scatter = allowedScatter(loop);
    List<Point> smooth = new ArrayList<>();
    for (int i = 0; i < loop.size(); i++) {
      int first = i - loop.size() / 2;
      int last = i + loop.size() / 2;
      for (int corner : corners) {
        first = Math.max(first, i - Math.floorMod(i - corner, loop.size()));
        last = Math.min(last, i + Math.floorMod(corner - i, loop.size()));
      }
      smooth.add(smoothed(loop, i, first, last, scatter));
    }
    return smooth;
  }

  /** Where two straight arms meet, if that is close to this point and to no other more so. */
  private static @Nullable Point apex(List<Point> loop, int i, double pen) {
    if (i + ROUNDED > loop.size()
        || Ring.part(loop, i - ROUNDED - ARM, i + ROUNDED + ARM).stream()
            .anyMatch(point -> point.y == 0)) {
      return null;
    }
    StraightLine in = arm(loop, i - ROUNDED - ARM);
    StraightLine out = arm(loop, i + ROUNDED);
    double turn = angle(in, out);
    double bent =
        Math.max(
            angle(arm(loop, i - ROUNDED - 2 * ARM), in), angle(out, arm(loop, i + ROUNDED + ARM)));
    if (turn < LEAST_TURN || bent > turn / 4) {
      return null;
    }
    Point apex = in.at(-out.offset(in.from) / in.direction.cross(out.direction));
    double distance = apex.distance(loop.get(i));
    boolean nearest = distance <= apex.distance(Ring.at(loop, i + 1));
    return nearest && distance < 0.8 + 0.25 * pen ? apex : null;
  }

  private static StraightLine arm(List<Point> loop, int first) {
    return StraightLine.through(Ring.part(loop, first, first + ARM));
  }

  private static double angle(StraightLine one, StraightLine other) {
    return Math.abs(one.direction.angleTo(other.direction));
  }

  /** A little above that of short stretches. Level lines have none, and so say nothing. */
  private static double allowedScatter(List<Point> loop) {
    Quantiles scatters = new Quantiles();
    for (int i = 0; i < loop.size(); i += ROUNDED) {
      double scatter = new Parabola(loop, i - ARM, i + ARM).scatter;
      if (scatter > LEAST_SCATTER / 10) {
        scatters.add(scatter);
      }
    }
    return Math.max(LEAST_SCATTER, Math.min(MOST_SCATTER, 2 * scatters.median()));
  }

  /** The point on the longest parabola that fits between the corners on its two sides. */
  private static Point smoothed(List<Point> loop, int i, int first, int last, double scatter) {
    Point point = loop.get(i);
    for (int half : HALF_WINDOWS) {
      int from = Math.max(first, Math.min(i - half, last - 2 * half));
      if (from + 2 * half <= last) {
        Parabola curve = new Parabola(loop, from, from + 2 * half);
        if (curve.scatter < scatter && curve.foot(point).distance(point) < 2.5 * scatter) {
          return curve.foot(point);
        }
      }
    }
    return point;
  }
}
