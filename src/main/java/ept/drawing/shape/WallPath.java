package ept.drawing.shape;

import ept.drawing.Curve;
import ept.drawing.Loop;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** A wall drawn from left to right, in which straight lines join what is added. */
final class WallPath {
  private final List<Curve> curves = new ArrayList<>();
  private Point end;

  WallPath(double x, double y) {
    end = new Point(x, y);
  }

  Point end() {
    return end;
  }

  WallPath to(double x, double y) {
    Point next = new Point(x, y);
    if (!next.equals(end)) {
      curves.add(Curve.line(end, next));
    }
    end = next;
    return this;
  }

  WallPath add(Curve curve) {
    to(curve.start().x, curve.start().y);
    curves.add(curve);
    end = curve.end();
    return this;
  }

  /** Adds an arc between two angles in degrees. With no radius it is a corner at the centre. */
  WallPath arc(Point centre, double radius, double from, double to) {
    return radius == 0
        ? to(centre.x, centre.y)
        : add(Curve.arc(centre, radius, Math.toRadians(from), Math.toRadians(to - from)));
  }

  /** Adds another wall, moved along x. */
  WallPath add(WallPath other, double shift) {
    other.curves.forEach(curve -> add(curve.mapped(point -> point.plus(shift, 0))));
    return this;
  }

  /** This wall mirrored about an x, again from left to right. */
  WallPath mirrored(double x) {
    WallPath image = new WallPath(2 * x - end.x, end.y);
    for (int k = curves.size() - 1; k >= 0; k--) {
      image.add(curves.get(k).reversed().mapped(point -> new Point(2 * x - point.x, point.y)));
    }
    return image;
  }

  /** The area between the wall and the axis. */
  Loop overAxis() {
    double left = curves.get(0).start().x;
    return to(end.x, 0).to(left, 0).closed();
  }

  Loop closed() {
    return new Loop(curves);
  }
}
