package ept.report;

import ept.geometry.Point;
import java.awt.geom.Path2D;

/**
 * Collects the lines over a map of a field, in the page's coordinates. They are light where the map
 * is dark, and dark where it is light.
 */
class FieldLines {
  /** Both colour maps of magnitudes turn light above this much green. */
  private static final int LIGHT_GREEN = 150;

  private static final int[] INKS = {0xf0f0f0, 0x303030};
  private static final double ARROW = 4.5;

  final Viewport view;

  private final int[] under;
  private final Path2D[] lines = {new Path2D.Float(), new Path2D.Float()};
  private final Path2D[] arrows = {new Path2D.Float(), new Path2D.Float()};
  private int lastInk = -1;
  private Point last = new Point(0, 0);

  /** For a view whose samples have these colours. */
  FieldLines(Viewport view, int[] under) {
    this.view = view;
    this.under = under;
  }

  void line(Point from, Point to) {
    int ink = ink(from);
    if (ink != lastInk || !from.equals(last)) {
      lines[ink].moveTo(rounded(from.x), rounded(from.y));
    }
    lines[ink].lineTo(rounded(to.x), rounded(to.y));
    lastInk = ink;
    last = to;
  }

  /** The direction is of length 1. */
  void arrow(Point at, Point along) {
    Path2D path = arrows[ink(at)];
    Point back = at.plus(-ARROW, along);
    Point wing = along.left().times(0.75 * ARROW);
    path.moveTo(at.x + ARROW * along.x, at.y + ARROW * along.y);
    path.lineTo(back.x + wing.x, back.y + wing.y);
    path.lineTo(back.x - wing.x, back.y - wing.y);
    path.closePath();
  }

  void draw(Page page) {
    for (int ink = 0; ink < INKS.length; ink++) {
      page.pen(INKS[ink], 1).draw(lines[ink]);
      page.fill(arrows[ink], INKS[ink]);
    }
  }

  private int ink(Point at) {
    return ((under[view.sample(at.x, at.y)] >> 8) & 0xff) > LIGHT_GREEN ? 1 : 0;
  }

  /** Further digits would only lengthen an SVG. */
  private static double rounded(double place) {
    return Math.rint(20 * place) / 20;
  }
}
