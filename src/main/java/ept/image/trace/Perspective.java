package ept.image.trace;

import ept.RefusedException;
import ept.drawing.Bounds;
import ept.geometry.Point;
import java.util.Arrays;

/**
 * The projective map between a photo and the flat sheet, from the four corners of a rectangle. On
 * the sheet that rectangle keeps its area in pixels, and is turned as little as makes it level.
 */
final class Perspective {
  /** The sine of the flattest corner. A rectangle seen more obliquely keeps too little detail. */
  private static final double FLATTEST = 0.2;

  /** How far the sheet reaches past each side of the rectangle, in its longer side. */
  private static final double SURROUND = 0.5;

  private static final Point NOWHERE = new Point(Double.NaN, Double.NaN);

  private final Point corner;

  // The point (u, v) of the unit square is seen at corner + (u·first + v·second)/(1 + g·u + h·v).
  private final Point first;
  private final Point second;
  private final double g;
  private final double h;

  // The rectangle's two sides on the sheet.
  private final Point firstSide;
  private final Point secondSide;

  Perspective(double[] corners, double firstLength, double secondLength) {
    RefusedException.unlessPositive("sides", firstLength);
    RefusedException.unlessPositive("sides", secondLength);
    Point[] at = new Point[4];
    Arrays.setAll(at, n -> new Point(corners[2 * n], corners[2 * n + 1]));
    double area = at[2].minus(at[0]).cross(at[3].minus(at[1])) / 2;
    for (int n = 0; n < 4; n++) {
      Point side = at[(n + 1) % 4].minus(at[n]);
      double turn = side.unit().cross(at[(n + 2) % 4].minus(at[(n + 1) % 4]).unit());
      if (!(turn * Math.signum(area) > FLATTEST) || side.length() < Tracing.SHORTEST_LINE) {
        throw new RefusedException(
            "corners is no view of a rectangle. Give its four corners in order round it.");
      }
    }
    corner = at[0];
    Point excess = at[0].minus(at[1]).plus(at[2]).minus(at[3]);
    Point toSecond = at[1].minus(at[2]);
    Point toFourth = at[3].minus(at[2]);
    g = excess.cross(toFourth) / toSecond.cross(toFourth);
    h = toSecond.cross(excess) / toSecond.cross(toFourth);
    first = at[1].minus(corner).times(1 + g);
    second = at[3].minus(corner).times(1 + h);
    double seen = at[1].minus(corner).length() / at[3].minus(corner).length();
    if (Math.abs(Math.log(seen * secondLength / firstLength)) > Math.log(1 / FLATTEST)) {
      throw new RefusedException(
          "sides does not fit corners. Give the length from the first corner to the second, and"
              + " then that from the second to the third.");
    }
    double scale = Math.sqrt(Math.abs(area) / (firstLength * secondLength));
    Point level =
        Math.abs(first.x) >= Math.abs(first.y)
            ? new Point(Math.signum(first.x), 0)
            : new Point(0, Math.signum(first.y));
    firstSide = level.times(scale * firstLength);
    secondSide = level.right().times(-Math.signum(area) * scale * secondLength);
  }

  /** The point of the sheet that is seen at a point of the photo, or NaN beyond the horizon. */
  Point toSheet(Point seen) {
    Point offset = seen.minus(corner);
    Point a = first.plus(-g, offset);
    Point b = second.plus(-h, offset);
    double u = offset.cross(b) / a.cross(b);
    double v = a.cross(offset) / a.cross(b);
    return 1 + g * u + h * v > 0 ? firstSide.times(u).plus(v, secondSide) : NOWHERE;
  }

  /** Where a point of the sheet is seen, or NaN if it lies behind the camera. */
  Point toPhoto(Point point) {
    double u = point.dot(firstSide) / firstSide.dot(firstSide);
    double v = point.dot(secondSide) / secondSide.dot(secondSide);
    double depth = 1 + g * u + h * v;
    return depth > 0 ? corner.plus(u / depth, first).plus(v / depth, second) : NOWHERE;
  }

  /** The part of the sheet that a photo of this size shows, as far as it is near the rectangle. */
  Bounds extent(int width, int height) {
    Bounds rectangle = Bounds.of(new Point(0, 0), firstSide.plus(secondSide));
    Bounds near = rectangle.grown(SURROUND * Math.max(rectangle.width(), rectangle.height()));
    Bounds shown = new Bounds(0, 0, width, height).mapped(this::toSheet);
    return Double.isNaN(shown.left) ? near : shown.with(rectangle).within(near);
  }
}
