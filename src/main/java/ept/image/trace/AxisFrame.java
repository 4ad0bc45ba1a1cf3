package ept.image.trace;

import ept.RefusedException;
import ept.drawing.Bounds;
import ept.geometry.Point;
import ept.geometry.fit.StraightLine;

/**
 * Coordinates on the cavity's side of the axis: x runs along the axis, left to right or else top to
 * bottom, from where the sheet begins; y is the distance from the axis.
 */
final class AxisFrame {
  /** A line on a plot whose ends are this near to one row or column was meant to be level. */
  static final double SLIP = 3;

  final GreyScan sheet;
  final int width;
  final int height;
  final Point seed;

  /** How far from the axis the ink of its own line reaches. */
  final int margin;

  /** The width of that line, or 0. */
  final double penWidth;

  private final Point origin;
  private final Point along;
  private final Point away;

  AxisFrame(GreyScan sheet, AxisLine found, Point inside) {
    this.sheet = sheet;
    StraightLine axis = found.line;
    penWidth = found.penWidth;
    margin = (int) Math.ceil(penWidth / 2 + 2);
    Point direction = axis.direction;
    double lead = Math.abs(direction.x) >= Math.abs(direction.y) ? direction.x : direction.y;
    along = lead > 0 ? direction : direction.times(-1);
    boolean upper = inside.minus(axis.from).dot(along.right()) > -margin;
    away = upper ? along.right() : along.left();
    Bounds reach =
        new Bounds(0, 0, sheet.width, sheet.height)
            .mapped(corner -> inAxes(corner.minus(axis.from)));
    if (reach.top < 4 * margin || reach.top > 2 * (sheet.width + sheet.height)) {
      throw new RefusedException(
          "axisline leaves no room for a cavity in the picture. Draw it along the cavity's axis.");
    }
    origin = axis.from.plus(reach.left, along);
    width = (int) Math.ceil(reach.width());
    height = (int) Math.ceil(reach.top);
    Point given = inAxes(inside.minus(origin));
    seed = new Point(given.x, Math.max(2 * margin, given.y));
  }

  private Point inAxes(Point vector) {
    return new Point(vector.dot(along), vector.dot(away));
  }

  /** For a planar drawing, a base line under the whole sheet that follows the ruler's tilt. */
  static AxisLine below(GreyScan sheet, StraightLine ruler) {
    double tilt = Math.IEEEremainder(ruler.direction.angle(), Math.PI / 2);
    boolean slipped = sheet.clean && Math.abs(tilt) * ruler.length() <= SLIP;
    tilt = Math.abs(tilt) <= Math.toRadians(10) && !slipped ? tilt : 0;
    Point corner = new Point(tilt > 0 ? 0 : sheet.width, sheet.height + 16);
    return new AxisLine(StraightLine.heading(corner, Point.polar(1, tilt)), 0);
  }

  Point onSheet(double x, double y) {
    return new Point(origin.x + x * along.x + y * away.x, origin.y + x * along.y + y * away.y);
  }

  Point onSheet(Point point) {
    return onSheet(point.x, point.y);
  }

  /** The sheet's brightness at a point. */
  double level(double x, double y) {
    return sheet.level(onSheet(x, y));
  }

  /** The sheet's colour at a point. */
  int colour(Point point) {
    return sheet.colour(onSheet(point));
  }

  /** A point in ImageJ's coordinates, for a message. */
  String place(Point point) {
    return sheet.place(onSheet(point));
  }
}
