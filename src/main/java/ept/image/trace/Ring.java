package ept.image.trace;

import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import java.util.ArrayList;
import java.util.List;

/** Reads a list as a closed loop, in which any index is valid. */
final class Ring {
  private Ring() {}

  static <T> T at(List<T> loop, int index) {
    return loop.get(Math.floorMod(index, loop.size()));
  }

  /** The items from one index to another, both included. */
  static <T> List<T> part(List<T> loop, int first, int last) {
    List<T> part = new ArrayList<>();
    for (int i = first; i <= last; i++) {
      part.add(at(loop, i));
    }
    return part;
  }

  /** The step from a point to the next. */
  static Point step(List<Point> loop, int i) {
    return at(loop, i + 1).minus(at(loop, i));
  }

  /** The chord from so many points before one to as many after it. */
  static Point chord(List<Point> loop, int i, int reach) {
    return at(loop, i + reach).minus(at(loop, i - reach));
  }

  /** The line from a point to the right of that chord, which is out of the air. */
  static StraightLine normal(List<Point> loop, int i, int reach) {
    return StraightLine.heading(at(loop, i), chord(loop, i, reach).unit().right());
  }

  /** The same loop with points put into each side that is much longer than a spacing. */
  static List<Point> dense(List<Point> loop, double spacing) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < loop.size(); i++) {
      Point side = step(loop, i);
      long parts = Math.max(1, Math.round(side.length() / spacing));
      for (int k = 0; k < parts; k++) {
        points.add(loop.get(i).plus((double) k / parts, side));
      }
    }
    return points;
  }
}
