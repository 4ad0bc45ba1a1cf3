package ept.drawing.shape;

import ept.drawing.Drawing;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A shape's drawing, and an arrow for each length that is not zero. */
public final class Sketch {
  final Drawing.Builder builder = new Drawing.Builder();
  private final List<Arrow> arrows = new ArrayList<>();

  Sketch() {}

  public Drawing drawing() {
    return builder.build();
  }

  public List<Arrow> arrows() {
    return Collections.unmodifiableList(arrows);
  }

  /** Adds the arrow that runs from a point by dx and dy. */
  void arrow(String key, double x, double y, double dx, double dy) {
    if (dx != 0 || dy != 0) {
      arrows.add(new Arrow(key, new Point(x, y), new Point(x + dx, y + dy)));
    }
  }

  /** Adds the arrow of a radius, from its centre at an angle in degrees. */
  void radius(String key, Point centre, double radius, double degrees) {
    Point span = Point.polar(radius, Math.toRadians(degrees));
    arrow(key, centre.x, centre.y, span.x, span.y);
  }
}
