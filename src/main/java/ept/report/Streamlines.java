package ept.report;

import ept.geometry.Plane;
import ept.geometry.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lines along the part of a field that lies in the plane, for a field without a flux function. They
 * are evenly spaced, so they tell its direction and not its strength: each starts where the field
 * is strongest and no line is near, and ends when it comes close to another.
 */
final class Streamlines {
  /** Pixels of the page from one line to the next, at most; a flat view has them closer. */
  private static final double SPACING = 30;

  private static final double LEAST_SPACING = 10;
  private static final int LEAST_LINES = 7;

  /** Space is kept in squares of this share of the spacing. */
  private static final double CELL = 1 / 3.0;

  private static final double STEP = 1.5;

  /** Below this share of the peak, the direction is of no interest and may be only error. */
  private static final float WEAK = 0.02f;

  /** A line ends where it turns by more than 45° in a step: at a null, or on a thin wall. */
  private static final double STRAIGHT = 0.7;

  /** Steps from one arrow to the next. */
  private static final int ARROW_STEPS = 110;

  private final FieldLines pen;
  private final Viewport view;
  private final Rectangle frame;
  private final Plane plane;
  private final float[] fieldX;
  private final float[] fieldY;
  private final float weakest;
  private final double spacing;
  private final int columns;

  /** For each square, whether a line passes through it. */
  private final boolean[] taken;

  /** The components along the plane's x and y lie on the mask's pixels. Peak is of all three. */
  Streamlines(float[] alongX, float[] alongY, float peak, FieldLines pen) {
    this.pen = pen;
    view = pen.view;
    frame = view.frame;
    plane = view.cavity.plane();
    fieldX = view.resample(alongX);
    fieldY = view.resample(alongY);
    weakest = WEAK * peak;
    double narrow = Math.min(frame.width, frame.height) / (double) LEAST_LINES;
    spacing = Math.max(LEAST_SPACING, Math.min(SPACING, narrow));
    columns = (int) (frame.width / (CELL * spacing)) + 5;
    taken = new boolean[columns * ((int) (frame.height / (CELL * spacing)) + 5)];
  }

  void trace() {
    List<Point> seeds = new ArrayList<>();
    for (double y = frame.y + spacing / 4; y < frame.getMaxY(); y += spacing / 2) {
      for (double x = frame.x + spacing / 4; x < frame.getMaxX(); x += spacing / 2) {
        seeds.add(new Point(x, y));
      }
    }
    seeds.removeIf(seed -> direction(seed) == null);
    seeds.sort(Comparator.comparingDouble(seed -> -field(seed).length()));
    for (Point seed : seeds) {
      if (isFarFromLines(seed)) {
        List<Point> line = follow(seed, -STEP);
        boolean closed = line.size() > 1 && line.get(line.size() - 1).equals(seed);
        Collections.reverse(line);
        if (!closed) {
          line.remove(line.size() - 1);
          line.addAll(follow(seed, STEP));
        }
        if (line.size() * STEP > spacing) {
          draw(line);
        }
      }
    }
  }

  /** From a seed by the midpoint rule, along the field or against it. */
  private List<Point> follow(Point seed, double step) {
    List<Point> line = new ArrayList<>(Collections.singleton(seed));
    int longest = (int) (2 * (frame.width + frame.height) / STEP);
    Point at = seed;
    for (Point way = direction(at); way != null && line.size() < longest; ) {
      Point middle = direction(at.plus(step / 2, way));
      if (middle == null) {
        break;
      }
      at = at.plus(step, middle);
      Point next = direction(at);
      if (next == null || taken[cell(at)] || next.dot(way) < STRAIGHT) {
        break;
      }
      if (line.size() * STEP > spacing && at.distance(seed) < 2 * STEP) {
        line.add(seed);
        break;
      }
      if (isWinding(line, at)) {
        break;
      }
      line.add(at);
      way = next;
    }
    return line;
  }

  /** Whether a line that misses its own start has come round beside itself. */
  private boolean isWinding(List<Point> line, Point at) {
    int recent = (int) (spacing / STEP);
    for (int i = recent / 2; i < line.size() - recent; i += 2) {
      if (line.get(i).distance(at) < CELL * spacing / 2) {
        return true;
      }
    }
    return false;
  }

  private void draw(List<Point> line) {
    int gap = line.size() / Math.max(1, line.size() / ARROW_STEPS);
    for (int i = 1; i < line.size(); i++) {
      Point to = line.get(i);
      taken[cell(to)] = true;
      pen.line(line.get(i - 1), to);
      // Beyond a central axis the sign depends on the order, so only the solved half has arrows.
      if (i % gap == gap / 2 && !isMirrored(to)) {
        pen.arrow(to, to.minus(line.get(i - 1)).unit());
      }
    }
  }

  private boolean isFarFromLines(Point seed) {
    int middle = cell(seed);
    for (int k = 0; k < 25; k++) {
      if (taken[middle + (k / 5 - 2) * columns + k % 5 - 2]) {
        return false;
      }
    }
    return true;
  }

  /** The squares reach two beyond the frame on each side. */
  private int cell(Point point) {
    int row = (int) ((point.y - frame.y) / (CELL * spacing)) + 2;
    return row * columns + (int) ((point.x - frame.x) / (CELL * spacing)) + 2;
  }

  private boolean isMirrored(Point at) {
    return plane.y(view.imageX(at.x), view.imageY(at.y)) < 0;
  }

  private Point field(Point at) {
    int sample = view.sample(at.x, at.y);
    return new Point(fieldX[sample], fieldY[sample]);
  }

  /** A unit vector on the page, or null in metal, outside the view and where the field is weak. */
  private @Nullable Point direction(Point at) {
    Point field = field(at);
    if (!frame.contains(at.x, at.y) || !(field.length() > weakest)) {
      return null;
    }
    double up = isMirrored(at) == plane.isMirrored() ? field.y : -field.y;
    return (plane.isUpright() ? new Point(up, field.x) : new Point(field.x, -up)).unit();
  }
}
