package ept.image.trace;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The middle of a thin line of even width, measured from a loop along its inner edge. */
final class LineMiddle {
  private static final double STEP = 0.25;

  /** How far before the edge a profile starts. */
  private static final double BACK = 1.5;

  /** The points on each side that give the wall's direction. */
  private static final int TANGENT = 2;

  /** The least metal that a mask can hold between two stretches of air. */
  private static final double THINNEST_METAL = 1.5;

  private final List<Transect> crossings = new ArrayList<>();
  private final Quantiles widths = new Quantiles();
  private int walled;

  /** One profile through the line. Distances are outward from its foot. */
  private static final class Transect {
    final Point foot;
    final Point outward;
    boolean onAxis;
    double edge;

    /** NaN if the ink goes on. */
    double width = Double.NaN;

    boolean airBehind;

    Transect(Point foot, Point outward) {
      this.foot = foot;
      this.outward = outward;
    }
  }

  /**
   * @param loop points about a pixel apart, with the air on their left
   * @param floor the height at which the loop runs along the axis
   * @param ink the contrast with the cavity's ground
   */
  LineMiddle(
      List<Point> loop,
      double floor,
      double widestPen,
      ToDoubleFunction<Point> ink,
      Predicate<Point> air) {
    for (int i = 0; i < loop.size(); i++) {
      Transect crossing = new Transect(loop.get(i), Ring.chord(loop, i, TANGENT).unit().right());
      crossing.onAxis = crossing.foot.y <= floor;
      if (!crossing.onAxis) {
        walled++;
        measure(crossing, widestPen, ink);
      }
      if (!Double.isNaN(crossing.width)) {
        widths.add(crossing.width);
        double behind = crossing.edge + crossing.width + 1;
        crossing.airBehind = air.test(crossing.foot.plus(behind, crossing.outward));
      }
      crossings.add(crossing);
    }
  }

  double penWidth() {
    return widths.median();
  }

  /** Whether much of it is the edge of a filled region, and no line. */
  boolean isFilled() {
    return widths.count() < 0.75 * walled || widths.count() == 0;
  }

  /** How many points have the cavity's air on both sides of ink that is thinner than this. */
  int twoSided(double thickness) {
    return (int) crossings.stream().filter(c -> c.airBehind && c.width < thickness).count();
  }

  /** The wall, with its stretches along the axis at y = 0. */
  List<Point> middle(double pen) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < crossings.size(); i++) {
      Transect own = crossings.get(i);
      if (!own.onAxis) {
        Point point = own.foot.plus(own.edge + depth(own, pen), own.outward);
        if (Ring.at(crossings, i - 1).onAxis) {
          points.add(new Point(point.x, 0));
        }
        points.add(new Point(point.x, Math.max(0, point.y)));
        if (Ring.at(crossings, i + 1).onAxis) {
          points.add(new Point(point.x, 0));
        }
      }
    }
    return points;
  }

  /** Where two lines run together, as in a small iris, the wall is half a pen behind the edge. */
  private static double depth(Transect crossing, double pen) {
    if (crossing.airBehind) {
      return Math.max(0, Math.min(pen, crossing.width - THINNEST_METAL) / 2);
    }
    return crossing.width < 1.3 * pen + 0.3 ? crossing.width / 2 : pen / 2;
  }

  private static void measure(Transect crossing, double widestPen, ToDoubleFunction<Point> ink) {
    double[] levels = new double[(int) ((2 * BACK + widestPen) / STEP)];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = ink.applyAsDouble(crossing.foot.plus(i * STEP - BACK, crossing.outward));
    }
    int peak = (int) (BACK / STEP);
    int fall = peak;
    // The line ends where it has fallen well below its peak, which may be just before the next.
    while (fall < levels.length && (levels[fall] > 0.6 * levels[peak] || levels[peak] <= 0)) {
      peak = levels[fall] > levels[peak] ? fall : peak;
      fall++;
    }
    double from = InkProfile.crossing(levels, peak, -1, levels[peak] / 2);
    crossing.edge = Double.isNaN(from) || levels[peak] <= 0 ? 0 : from * STEP - BACK;
    if (fall < levels.length) {
      // The paper behind the line may be lighter than a tinted cavity.
      double behind = InkProfile.least(levels, fall, BACK);
      double to = InkProfile.crossing(levels, peak, 1, (levels[peak] + behind) / 2);
      crossing.width = to * STEP - BACK - crossing.edge;
    }
  }
}
