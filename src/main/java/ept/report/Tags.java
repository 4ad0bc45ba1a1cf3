package ept.report;

import ept.geometry.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Places the names of points in a view where they cover no wall, no marked point and no other name:
 * close by, on metal if there is any, and else in the strip above the view.
 */
final class Tags {
  /** The height of a tag, and of the strip above a view that has tags. */
  private static final int HEIGHT = 22;

  static final int RING = 7;

  /** Keeps a tag off the widest line that a wall is drawn with. */
  private static final int CLEARANCE = 6;

  private static final int DIRECTIONS = 16;
  private static final int[] DISTANCES = {14, 22, 32, 46, 64, 90, 130};

  /** A tag that hides only field is as bad as one that stands this many pixels further off. */
  private static final int COST_OF_HIDING = 45;

  private static final int STRIP_STEP = 12;

  private final Viewport view;
  private final int right;
  private final List<Rectangle2D> taken = new ArrayList<>();

  /** The strip above the view ends at right. */
  Tags(Viewport view, int right) {
    this.view = view;
    this.right = right;
  }

  /** Keeps tags off a marked point. */
  void avoid(Point point) {
    taken.add(new Rectangle2D.Double(point.x - RING, point.y - RING, 2 * RING, 2 * RING));
  }

  /** Writes the name with a line towards its point, unless there is no room anywhere. */
  void draw(Page page, String name, Point point) {
    Optional<Rectangle2D> place = place(point, Lettering.width(name, Page.SMALL) + 10);
    if (place.isPresent()) {
      Rectangle2D tag = place.get();
      Point end = nearest(tag, point);
      Point start = point.towards(end, RING / end.distance(point));
      page.pen(Page.PAPER, 3).line(start.x, start.y, end.x, end.y);
      page.pen(Page.INK, 1).line(start.x, start.y, end.x, end.y);
      page.fill(tag, Page.PAPER);
      page.text(name, tag.getX() + 5, tag.getCenterY(), Page.SMALL, 0);
    }
  }

  Optional<Rectangle2D> place(Point point, double width) {
    Rectangle frame = view.frame;
    List<Rectangle2D> places = new ArrayList<>();
    for (int distance : DISTANCES) {
      for (int k = 0; k < DIRECTIONS; k++) {
        double cos = Math.cos(2 * Math.PI * k / DIRECTIONS);
        double sin = Math.sin(2 * Math.PI * k / DIRECTIONS);
        double x = point.x + cos * distance + (clamp(2 * cos, -1, 1) - 1) * width / 2;
        double y = point.y + sin * distance + (clamp(2 * sin, -1, 1) - 1) * HEIGHT / 2;
        Rectangle2D tag = new Rectangle2D.Double(Math.rint(x), Math.rint(y), width, HEIGHT);
        if (frame.contains(tag)) {
          places.add(tag);
        }
      }
    }
    for (int x = frame.x; x + width <= right; x += STRIP_STEP) {
      places.add(new Rectangle2D.Double(x, frame.y - HEIGHT - CLEARANCE - 1, width, HEIGHT));
    }
    Optional<Rectangle2D> best =
        places.stream()
            .sorted(Comparator.comparingDouble(tag -> cost(tag, point)))
            .filter(this::isClear)
            .findFirst();
    best.ifPresent(taken::add);
    return best;
  }

  /** The room that a view with tags needs above it. */
  static int strip() {
    return HEIGHT + CLEARANCE - 4;
  }

  private double cost(Rectangle2D tag, Point point) {
    boolean hides = view.labelAt(tag.getCenterX(), tag.getCenterY()) > 0;
    return nearest(tag, point).distance(point) + (hides ? COST_OF_HIDING : 0);
  }

  private boolean isClear(Rectangle2D tag) {
    Rectangle2D room =
        new Rectangle2D.Double(
            tag.getX() - CLEARANCE,
            tag.getY() - CLEARANCE,
            tag.getWidth() + 2 * CLEARANCE,
            tag.getHeight() + 2 * CLEARANCE);
    if (taken.stream().anyMatch((tag.getY() < view.frame.y ? tag : room)::intersects)) {
      return false;
    }
    for (OutlineStroke stroke : view.strokes) {
      for (int i = 1; i < stroke.x.length; i++) {
        if (room.intersectsLine(
            view.x(stroke.x[i - 1]),
            view.y(stroke.y[i - 1]),
            view.x(stroke.x[i]),
            view.y(stroke.y[i]))) {
          return false;
        }
      }
    }
    return true;
  }

  private static Point nearest(Rectangle2D tag, Point point) {
    return new Point(
        clamp(point.x, tag.getMinX(), tag.getMaxX()), clamp(point.y, tag.getMinY(), tag.getMaxY()));
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
