package ept.drawing;

import ept.geometry.Point;
import java.util.List;

/** The resolution of an exact outline, which has no pixels to set one. */
final class FinestDetail {
  /** The coarsest resolution, as a share of the drawing's size: that of a good mask. */
  private static final double COARSEST = 0.004;

  /** The finest, below which a detail is close to the rounding of the drawing. */
  private static final double FINEST = 1e-4;

  /** A peak field is a mean over ±2 resolutions, which must be short against the wall's radius. */
  private static final double PER_RADIUS = 0.03;

  /** The shortest stretch spans a few resolutions, so that the solver takes it for an obstacle. */
  private static final double PER_LENGTH = 0.25;

  private FinestDetail() {}

  /** The finest detail that the solver has to mind, in a drawing of a size. */
  static double of(List<Stretch> stretches, double size) {
    double resolution = COARSEST * size;
    for (Stretch stretch : stretches) {
      List<Point> points = stretch.points;
      double length = 0;
      for (int k = 1; k < points.size(); k++) {
        Point chord = points.get(k).minus(points.get(k - 1));
        length += chord.length();
        if (k + 1 < points.size()) {
          Point next = points.get(k + 1).minus(points.get(k));
          double radius = (chord.length() + next.length()) / 2 / Math.abs(chord.angleTo(next));
          resolution = Math.min(resolution, PER_RADIUS * radius);
        }
      }
      resolution = Math.min(resolution, PER_LENGTH * length);
    }
    return Math.max(resolution, FINEST * size);
  }
}
