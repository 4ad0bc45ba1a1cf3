package ept.report;

import ept.geometry.Plane;
import ept.geometry.Point;
import java.awt.Rectangle;

/** The coordinates of the cavity's plane along the sides of a view: those of the tables. */
final class CavityAxes {
  /** The room for the numbers and the name to the left of a view. */
  static final int BESIDE = 68;

  /** Cavities are measured in mm unless they are smaller than this, or larger than that. */
  private static final double LEAST_IN_MM = 1e-3;

  private static final double MOST_IN_MM = 10;

  private final Viewport view;
  private final Plane plane;
  private final Point origin;
  private final boolean round;
  private final double metres;
  private final String unit;

  /** The origin is what the tables add to the plane's coordinates, in metres. */
  CavityAxes(Viewport view, Point origin) {
    this.origin = origin;
    this.view = view;
    plane = view.cavity.plane();
    round = view.cavity.isAxisymmetric();
    double size = Math.max(plane.width(), plane.height());
    int step = size >= LEAST_IN_MM && size < MOST_IN_MM ? -1 : Decimal.prefixStep(size);
    metres = Math.pow(1000, step);
    unit = Decimal.prefix(step) + "m";
  }

  void draw(Page page) {
    Rectangle frame = view.frame;
    boolean upright = plane.isUpright();
    Ticks.linear(
            coordinate(!upright, frame.x, frame.y),
            coordinate(!upright, frame.getMaxX(), frame.y),
            Math.max(3, frame.width / (Ticks.SPACING_ACROSS - 20)),
            value -> BarScale.label(shown(!upright, value)))
        .drawBelow(page, frame, name(!upright) + " (" + unit + ")");
    Ticks up =
        Ticks.linear(
            coordinate(upright, frame.x, frame.getMaxY()),
            coordinate(upright, frame.x, frame.y),
            Math.max(3, frame.height / Ticks.SPACING_UP),
            value -> BarScale.label(shown(upright, value)));
    String title = name(upright) + " (" + unit + ")";
    up.drawBeside(page, frame, title, Math.min(BESIDE + 4, up.roomBeside()), page.height);
  }

  /** A point of the page, such as "z = 12.5 mm, r = 4 mm". */
  String inWords(double x, double y) {
    return inWords(true, x, y) + ", " + inWords(false, x, y);
  }

  private String inWords(boolean first, double x, double y) {
    return name(first)
        + " = "
        + Decimal.rounded(shown(first, coordinate(first, x, y)), 4)
        + " "
        + unit;
  }

  private String name(boolean first) {
    return round ? first ? "z" : "r" : first ? "x" : "y";
  }

  /** The radius counts up on both sides of a central axis. */
  private double shown(boolean first, double value) {
    return round && !first ? Math.abs(value) : value;
  }

  private double coordinate(boolean first, double x, double y) {
    double imageX = view.imageX(x);
    double imageY = view.imageY(y);
    return (first ? plane.x(imageX, imageY) + origin.x : plane.y(imageX, imageY) + origin.y)
        / metres;
  }
}
