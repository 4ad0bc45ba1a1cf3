package ept.image.trace;

import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import java.util.List;

/**
 * The parabola of least squares through some points of a loop, over their straight line. A general
 * solve of the normal equations would make the tracing of a plot 5% slower.
 */
final class Parabola {
  /** The root mean square of the points' distances from it. */
  final double scatter;

  private final StraightLine line;

  // The height over the line is bend·q(s), where q = s² − skew·s − variance is
  // orthogonal to 1 and to s.
  private final double variance;
  private final double skew;
  private final double bend;

  Parabola(List<Point> loop, int first, int last) {
    List<Point> points = Ring.part(loop, first, last);
    line = StraightLine.through(points);
    double second = Double.MIN_NORMAL;
    double third = 0;
    for (Point point : points) {
      double s = line.along(point);
      second += s * s;
      third += s * s * s;
    }
    variance = second / points.size();
    skew = third / second;
    double overlap = 0;
    double norm = Double.MIN_NORMAL;
    double squares = 0;
    for (Point point : points) {
      double height = line.offset(point);
      overlap += shape(point) * height;
      norm += shape(point) * shape(point);
      squares += height * height;
    }
    bend = overlap / norm;
    scatter = Math.sqrt(Math.max(0, squares - bend * overlap) / points.size());
  }

  /** The point on the parabola that lies over another. */
  Point foot(Point point) {
    return line.foot(point).plus(bend * shape(point), line.direction.right());
  }

  private double shape(Point point) {
    double s = line.along(point);
    return s * s - skew * s - variance;
  }
}
