package ept.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Ties a curve to the links between its pixels. Curves that pass through a point of each of their
 * own links, and end on their lattice points, cannot cross one another.
 */
final class Tether {
  /** How far from the middle of a link a point may lie, in pixels. */
  private static final double PLAY = 0.45;

  /** Points this close to the chord that skips them are left out. */
  private static final double STRAIGHT = 0.008;

  private static final int LONGEST_SKIP = 16;

  private Tether() {}

  /**
   * The tied curve, from one end to the other.
   *
   * @param curve the free curve, which the tied one follows where it may
   * @param bottom the lowest line of the image that is solved
   */
  static List<double[]> tie(
      List<double[]> curve, Crossing[] links, double[] first, double[] last, double bottom) {
    List<double[]> points = new ArrayList<>(Collections.singleton(first));
    int chord = 0;
    for (Crossing link : links) {
      double[] middle = {link.middleX(), link.middleY()};
      while (chord + 2 < curve.size()
          && Tangles.distance(middle, curve.get(chord + 1), curve.get(chord + 2))
              < Tangles.distance(middle, curve.get(chord), curve.get(chord + 1))) {
        chord++;
      }
      double[] from = curve.get(chord);
      double dx = curve.get(chord + 1)[0] - from[0];
      double dy = curve.get(chord + 1)[1] - from[1];
      double shift =
          ((from[0] - middle[0]) * dy - (from[1] - middle[1]) * dx)
              / (link.linkX * dy - link.linkY * dx);
      shift = Double.isNaN(shift) ? 0 : Math.max(-PLAY, Math.min(PLAY, shift));
      if (middle[1] < bottom) {
        points.add(new double[] {middle[0] + shift * link.linkX, middle[1] + shift * link.linkY});
      }
    }
    points.add(last);
    return thin(points);
  }

  private static List<double[]> thin(List<double[]> points) {
    List<double[]> kept = new ArrayList<>(points.subList(0, 1));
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

  private static boolean isStraight(List<double[]> points, int from, int to) {
    for (int k = from + 1; k < to; k++) {
      if (Tangles.distance(points.get(k), points.get(from), points.get(to)) > STRAIGHT) {
        return false;
      }
    }
    return true;
  }
}
