package ept.bench;

import java.util.ArrayList;
import java.util.List;

/** A plain convex cavity, into which a hard feature is then put. */
final class Room {
  final Shape shape;
  final Point centre;

  /** A circle of this radius about the centre stays clear of the walls. */
  final double clear;

  private final Polygon outline;

  Room(Dice dice, int size) {
    int width = dice.whole(size, size * 3 / 2);
    int height = dice.whole(size * 3 / 4, size);
    shape = new Shape(width, height);
    shape.axisymmetric = dice.chance(0.5);
    Point middle = new Point(width / 2.0, height / 2.0);
    double across = width / 2.0 - dice.between(4, 9);
    double up = height / 2.0 - dice.between(4, 9);
    int form = dice.whole(0, 3);
    if (form == 0) {
      outline = shape.frame();
      shape.magneticLeft = dice.chance(0.5);
      shape.magneticRight = dice.chance(0.3);
    } else if (form == 1) {
      double bottom = shape.axisymmetric && dice.chance(0.7) ? 0 : middle.y() - up;
      outline = Polygon.box(middle.x() - across, bottom, middle.x() + across, middle.y() + up);
    } else if (form == 2) {
      outline =
          shape.axisymmetric
              ? Polygon.ellipse(new Point(middle.x(), 0), across, middle.y() + up)
              : Polygon.ellipse(middle, across, up);
    } else {
      outline = polygon(dice, middle, across, up, dice.whole(5, 7));
    }
    shape.paint(Shape.AIR, outline);
    centre = middle;
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 72; k++) {
      nearest = Math.min(nearest, wall(centre, k * Math.PI / 36).distance(centre));
    }
    clear = 0.85 * nearest;
  }

  /** A convex polygon with its corners on an ellipse. */
  static Polygon polygon(Dice dice, Point centre, double across, double up, int corners) {
    List<Point> points = new ArrayList<>();
    double start = dice.angle();
    for (int k = 0; k < corners; k++) {
      Point unit = Point.polar(1, start + (k + dice.between(-0.2, 0.2)) * 2 * Math.PI / corners);
      points.add(centre.plus(new Point(across * unit.x(), up * unit.y())));
    }
    return new Polygon(points);
  }

  /** A point within a fraction of the clear circle. */
  Point inside(Dice dice, double fraction) {
    return centre.plus(Point.polar(clear * fraction * Math.sqrt(dice.between(0, 1)), dice.angle()));
  }

  /** Keeps all paint inside the room. */
  void seal() {
    shape.clip = outline;
  }

  boolean contains(Point point) {
    return point.y() > 0 && outline.contains(point);
  }

  /** Where a ray from a point inside meets the wall or the axis. */
  Point wall(Point from, double angle) {
    double in = 0;
    double out = shape.width + shape.height;
    while (out - in > 1e-9) {
      double half = (in + out) / 2;
      if (contains(from.plus(Point.polar(half, angle)))) {
        in = half;
      } else {
        out = half;
      }
    }
    return from.plus(Point.polar(in, angle));
  }

  /** A point on a ray, far outside the image. */
  Point beyond(Point from, double angle) {
    return from.plus(Point.polar(shape.width + shape.height, angle));
  }
}
