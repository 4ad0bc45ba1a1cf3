package ept.image.trace;

import ept.RefusedException;
import ept.drawing.Bounds;
import ept.drawing.Loop;
import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import ept.image.io.Colours;
import java.util.ArrayList;
import java.util.List;

/** Holds a traced wall against the drawing, and refuses one that is likely not the cavity's. */
final class WallChecks {
  /** A line that crosses the wall covers fewer of its pixels. */
  private static final int CROSSING = 6;

  /** So many pixels of another colour in longer stretches are a second ink. */
  private static final int SECOND_INK = 20;

  /** The hue of a pixel that differs less from the paper is mostly noise. */
  private static final int PALE = 100;

  /** A pipe's wall this near the axis may run together with the axis's own line. */
  private static final int NARROW = 8;

  private WallChecks() {}

  /** Whether the wall is a box with ticks on a side. */
  static boolean isPlotFrame(AxisFrame frame, List<Point> wall) {
    Bounds box = Bounds.round(wall);

    Quantiles sides = new Quantiles();
    wall.stream().filter(point -> point.x < box.left + 2).forEach(point -> sides.add(point.x));
    StraightLine left =
        new StraightLine(frame.onSheet(sides.median(), 0), frame.onSheet(sides.median(), 1));
    return Loop.area(wall) > 0.97 * box.width() * box.height()
        && FrameTicks.standOn(frame.sheet, left);
  }

  /** For a wall that was pieced together from a drawing with other lines in it. */
  static void refuseOtherLines(AxisFrame frame, List<List<Point>> walls, boolean oneInk) {
    if (isPlotFrame(frame, walls.get(0))) {
      throw new RefusedException(
          "Only the plot's frame surrounds the point inside. Give a point in the cavity, and draw a"
              + " line across each open end. If the wall is pale, give its colour as ink.");
    }
    List<String> inks = inks(frame, walls);
    if (!oneInk && inks.size() > 1) {
      throw new RefusedException(
          "Lines of several colours ("
              + String.join(", ", inks)
              + ") bound the point inside, so some may be field lines. Give the wall's colour, or a"
              + " point on the wall, as ink.");
    }
    Filling filling = new Filling(frame, walls, frame.sheet.widestPen() / 3);
    Point blank = filling.blank();
    if (blank != null) {
      throw new RefusedException(
          "The cavity's tint or mesh does not reach the line at "
              + frame.place(blank)
              + ", so that may be no wall. Erase what touches the true wall, and close its gaps.");
    }
    Point crossing = filling.crossing();
    if (crossing != null) {
      throw new RefusedException(
          "The cavity's tint or mesh goes on behind the line at "
              + frame.place(crossing)
              + ", so that may be no wall. Erase it"
              + (oneInk ? "." : ", or give the wall's colour as ink."));
    }
  }

  /** Refuses a wall that closes off a pipe, or skirts the axis, at the limit of what is seen. */
  static void refuseNearAxis(AxisFrame frame, List<Point> wall, boolean pinned) {
    double lowest = Bounds.round(wall).bottom;
    if (!pinned && lowest > 0.5 && lowest < NARROW / 2.0) {
      throw new RefusedException(
          "The wall runs within 4 pixels of the axis, and does not reach it. Set axisline on that"
              + " line; or, if it is a thin inner conductor, give snap=ruler.");
    }
    Quantiles contrasts = new Quantiles();
    for (Point point : wall) {
      if (point.y > NARROW) {
        contrasts.add(contrast(frame, point.x, point.y, frame.seed.x, frame.seed.y));
      }
    }
    for (int i = 0; i < wall.size(); i++) {
      int outward = Ring.at(wall, i + 1).y > 0 ? 1 : Ring.at(wall, i - 1).y > 0 ? -1 : 0;
      if (wall.get(i).y == 0 && outward != 0 && leadsOn(frame, wall.get(i).x, outward, contrasts)) {
        throw new RefusedException(
            "The pipe at "
                + frame.place(wall.get(i))
                + " is too narrow to follow. Use a larger picture, or erase the pipe and close the"
                + " wall.");
      }
    }
  }

  /** Whether a line as strong as the wall runs on beside the axis, past the cavity's end. */
  private static boolean leadsOn(AxisFrame frame, double end, int outward, Quantiles wall) {
    for (int distance = NARROW; distance <= 3 * NARROW; distance++) {
      double x = end + outward * distance;
      double strongest = 0;
      for (double y = 1.5; y <= NARROW; y += 0.5) {
        strongest = Math.max(strongest, contrast(frame, x, y, x, 2 * NARROW));
      }
      if (strongest < 0.7 * wall.median()
          || strongest < contrast(frame, x, 0, x, 2 * NARROW) + 20) {
        return false;
      }
    }
    return true;
  }

  private static double contrast(
      AxisFrame frame, double x, double y, double groundX, double groundY) {
    return Math.abs(frame.level(x, y) - frame.level(groundX, groundY));
  }

  /** Whether a step runs along an end of the cavity, which the user may have drawn with any pen. */
  static boolean isOnEnd(Point point, Point step, Bounds box) {
    boolean upright = Math.abs(step.x) < 0.2 * Math.abs(step.y);
    boolean level = Math.abs(step.y) < 0.2 * Math.abs(step.x);
    return (upright && Math.abs(point.x - box.centre().x) > box.width() / 2 - NARROW)
        || (level && Math.abs(point.y - box.centre().y) > box.height() / 2 - NARROW);
  }

  /** The commonest colour of the walls, and any other that more than crosses them. */
  static List<String> inks(AxisFrame frame, List<List<Point>> walls) {
    int paper = frame.sheet.paper;
    Bounds box = Bounds.round(walls.get(0));
    List<Integer> colours = new ArrayList<>();
    for (List<Point> loop : walls) {
      List<Point> wall = Ring.dense(loop, 1);
      for (int i = 0; i < wall.size(); i++) {
        Point step = Ring.step(wall, i);
        Point point = wall.get(i);
        int colour = frame.colour(point);
        if (Colours.distance(colour, paper) <= PALE) {
          // At the edge of a filled region the colour lies just behind the wall.
          colour = frame.colour(point.plus(step.unit().right()));
        }
        boolean pencilled = Colours.isGrey(colour) && isOnEnd(point, step, box);
        if (point.y > 0 && !pencilled && Colours.distance(colour, paper) > PALE) {
          colours.add(colour);
        }
      }
    }
    int main = paper;
    long most = 0;
    for (int i = 0; i < colours.size(); i += SECOND_INK) {
      int trial = colours.get(i);
      // Counted narrowly, since a blend of two inks passes for both.
      long count = colours.stream().filter(c -> Colours.distance(trial, c) < PALE / 3).count();
      main = count > most ? trial : main;
      most = Math.max(most, count);
    }
    List<String> inks = new ArrayList<>();
    inks.add(Colours.hex(main));
    int run = 0;
    int other = 0;
    for (int i = 0; i < colours.size() && inks.size() < 2; i++) {
      run = WallColour.isSameInk(main, colours.get(i), paper) ? 0 : run + 1;
      other += run == CROSSING ? run : run > CROSSING ? 1 : 0;
      if (other >= SECOND_INK) {
        inks.add(Colours.hex(colours.get(i - run / 2)));
      }
    }
    return inks;
  }
}
