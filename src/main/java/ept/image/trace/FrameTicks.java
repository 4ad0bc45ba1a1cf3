package ept.image.trace;

import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import ept.image.io.Colours;
import java.util.ArrayList;
import java.util.List;

/** Tells a plot's frame from other straight lines, by the short strokes that stand on it. */
final class FrameTicks {
  /** In pixels from the line's middle. */
  private static final double SHORTEST = 3;

  private static final double STEP = 0.5;

  private final GreyScan sheet;
  private final double longest;

  private FrameTicks(GreyScan sheet) {
    this.sheet = sheet;
    longest = Math.max(12, 0.015 * sheet.size());
  }

  /** Whether ticks stand on one side of a drawn line, anywhere along it. */
  static boolean standOn(GreyScan sheet, StraightLine line) {
    FrameTicks ticks = new FrameTicks(sheet);
    Point normal = line.direction.right();
    return isEven(ticks.places(line, normal)) || isEven(ticks.places(line, normal.times(-1)));
  }

  /** Whether three in a row are equally spaced, as arrowheads and letters seldom are. */
  private static boolean isEven(List<Double> places) {
    for (int i = 2; i < places.size(); i++) {
      if (Math.abs(places.get(i) - 2 * places.get(i - 1) + places.get(i - 2)) <= 2) {
        return true;
      }
    }
    return false;
  }

  private List<Double> places(StraightLine line, Point side) {
    Point along = line.direction;
    double clear = longest / 2;
    List<Double> places = new ArrayList<>();
    for (double s = -sheet.width - sheet.height; s < sheet.width + sheet.height; s += STEP) {
      Point foot = line.from.plus(s, along);
      double length = sheet.contains(foot) ? stroke(foot, side) : 0;
      if (length >= SHORTEST && length <= longest) {
        double before = stroke(foot.plus(-clear, along), side);
        double after = stroke(foot.plus(clear, along), side);
        if (Math.min(before, after) > 0
            && Math.max(Math.max(before, after), stroke(foot, side.times(-1))) < length - 1.5) {
          places.add(s);
          s += clear;
        }
      }
    }
    return places;
  }

  /** How far from a point the ink goes on, at more than 40% of the greatest contrast there is. */
  private double stroke(Point foot, Point side) {
    double paper = Colours.luma(sheet.paper);
    double least = 0.4 * Math.max(paper, 255 - paper);
    double length = 0;
    while (length <= longest && Math.abs(sheet.level(foot.plus(length, side)) - paper) > least) {
      length += STEP;
    }
    return length;
  }
}
