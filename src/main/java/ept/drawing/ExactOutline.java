package ept.drawing;

import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Outline;
import ept.geometry.Plane;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays stretches over a cavity's image, whatever its scale and its axis. */
final class ExactOutline {
  /** The coarsest resolution, as a share of the drawing's size: that of a good mask. */
  private static final double COARSEST = 0.004;

  /** The finest, below which a detail is close to the rounding of the drawing. */
  private static final double FINEST = 1e-4;

  /** A peak field is a mean over ±2 resolutions, which must be short against the wall's radius. */
  private static final double PER_RADIUS = 0.03;

  /** The shortest stretch spans a few resolutions, so that the solver takes it for an obstacle. */
  private static final double PER_LENGTH = 0.25;

  private ExactOutline() {}

  /**
   * The outline in the cavity's plane.
   *
   * @param frame the rectangle of the drawing that the cavity's image covers
   * @param edgeWalls the sides that have one kind of wall all along, which the cavity overrides
   */
  static Outline of(
      List<Stretch> stretches,
      Bounds frame,
      Map<Side, Wall> edgeWalls,
      double resolution,
      boolean exact,
      Cavity cavity) {
    Plane plane = cavity.plane();

    int width = cavity.mask().width();
    int height = cavity.mask().height();
    List<Boundary> boundaries = new ArrayList<>();
    for (Stretch stretch : stretches) {
      int count = stretch.points.size();
      double[] x = new double[count];
      double[] y = new double[count];
      for (int k = 0; k < count; k++) {
        Point point = stretch.points.get(plane.isMirrored() ? count - 1 - k : k);
        double imageX = width * ((point.x - frame.left) / frame.width());
        double imageY = height * ((frame.top - point.y) / frame.height());
        x[k] = plane.x(imageX, imageY);
        y[k] = plane.y(imageX, imageY);
        // Chords straddle their curve, but must not cross the axis where the curve touches it.
        y[k] = cavity.isAxisymmetric() && y[k] < 1e-12 * plane.height() ? 0 : y[k];
      }
      Side side = stretch.side;
      Boundary boundary =
          side == null
              ? Boundary.between(x, y, stretch.inside, stretch.outside, stretch.cornered)
              : Boundary.onEdge(x, y, stretch.inside, cavity, side);
      boolean ownKind = side == null || !(edgeWalls.containsKey(side) || plane.isAxis(side));
      boundaries.add(
          ownKind && stretch.wall != Wall.METAL ? boundary.with(stretch.wall) : boundary);
    }
    double scaled = resolution * cavity.pixelWidth() * width / frame.width();
    return new Outline(boundaries, scaled, scaled, exact);
  }

  /** The finest detail that the solver has to mind, in a drawing of a size. */
  static double resolution(List<Stretch> stretches, double size) {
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
