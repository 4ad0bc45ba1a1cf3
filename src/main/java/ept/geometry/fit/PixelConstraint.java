package ept.geometry.fit;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Holds a curve to the links between its pixels. Curves that pass through a point of each of their
 * own links, and end on their lattice points, cannot cross one another.
 */
final class PixelConstraint {
  /** How far from the middle of a link a point may lie, in pixels. */
  private static final double PLAY = 0.45;

  /** Points this close to the chord that skips them are left out. */
  private static final double STRAIGHT = 0.008;

  /** The most links that one chord may skip, which bounds the work of thinning. */
  private static final int LONGEST_SKIP = 16;

  private PixelConstraint() {}

  /**
   * The held curve, from one end to the other.
   *
   * @param curve the free curve, which the held one follows where it may
   * @param bottom the lowest line of the image that is solved
   */
  static List<Point> apply(
      List<Point> curve, Crossing[] links, Point first, Point last, double bottom) {
    List<Point> points = new ArrayList<>(Collections.singleton(first));
    int chord = 0;
    for (Crossing link : links) {
      Point middle = link.middle();
      while (chord + 2 < curve.size()
          && middle.distance(curve.get(chord + 1), curve.get(chord + 2))
              < middle.distance(curve.get(chord), curve.get(chord + 1))) {
        chord++;
      }
      Point way = curve.get(chord + 1).minus(curve.get(chord));
      Point across = new Point(link.linkX, link.linkY);
      double shift = curve.get(chord).minus(middle).cross(way) / across.cross(way);
      shift = Double.isNaN(shift) ? 0 : Math.max(-PLAY, Math.min(PLAY, shift));
      if (middle.y < bottom) {
        points.add(middle.plus(shift, across));
      }
    }
    points.add(last);
    return thin(points);
  }

  private static List<Point> thin(List<Point> points) {
    List<Point> kept = new ArrayList<>(points.subList(0, 1));
    for (int from = 0, to = 1; to < points.size(); from = to++) {
      while (to + 1 < points.size()
          && to - from < LONGEST_SKIP
          && isStraight(points, from, to + 1)) {
        to++;
      }
      kept.add(points.get(to));
    }
    return kept;
  }

  private static boolean isStraight(List<Point> points, int from, int to) {
    for (int k = from + 1; k < to; k++) {
      if (points.get(k).distance(points.get(from), points.get(to)) > STRAIGHT) {
        return false;
      }
    }
    return true;
  }
}
