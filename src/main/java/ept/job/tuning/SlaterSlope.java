package ept.job.tuning;

import ept.geometry.Boundary;
import ept.geometry.Point;
import ept.geometry.Wall;
import ept.job.Geometry;
import ept.resonance.Mode;
import ept.resonance.WallPoint;
import java.util.List;

/**
 * The shift of a frequency between two close geometries, without a second solve: the integral of
 * the wall's sensitivity times its movement. It lacks what symmetry planes and dielectrics add.
 */
final class SlaterSlope {
  private SlaterSlope() {}

  /** In Hz, for a mode of the first geometry. */
  static double shift(Mode mode, Geometry before, Geometry after) {
    double shift = 0;
    for (List<WallPoint> wall : mode.walls()) {
      for (WallPoint point : wall) {
        Point at = before.origin.plus(point.x(), point.y());
        shift += point.sensitivity() * point.length() * (depth(after, at) - depth(before, at));
      }
    }
    return shift;
  }

  /** The distance from the nearest metal wall, positive in the air, which is on a wall's left. */
  private static double depth(Geometry geometry, Point point) {
    Point at = point.minus(geometry.origin);
    double least = Double.POSITIVE_INFINITY;
    double depth = 0;
    for (Boundary wall : geometry.cavity.outline()) {
      boolean axis = wall.side().filter(geometry.cavity.plane()::isAxis).isPresent();
      List<Point> points = Point.along(wall);
      for (int k = 1; !axis && wall.wall().orElse(null) == Wall.METAL && k < wall.size(); k++) {
        Point from = points.get(k - 1);
        Point to = points.get(k);
        double distance = at.distance(from, to);
        if (distance < least) {
          least = distance;
          depth = to.minus(from).cross(at.minus(from)) / to.distance(from);
        }
      }
    }
    return depth;
  }
}
