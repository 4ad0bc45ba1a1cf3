package ept.image.trace;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The middle of a thin line of even width, measured from a loop along its inner edge. */
final class LineMiddle {
  /** The points on each side that give the wall's direction. */
  private static final int TANGENT = 2;

  /** The least metal that a mask can hold between two stretches of air. */
  private static final double THINNEST_METAL = 1.5;

  private final List<Point> loop;
  private final Predicate<Point> air;

  /** By the index of their point on the loop. Those along the axis have none. */
  private final Map<Integer, InkProfile> profiles = new LinkedHashMap<>();

  private final Quantiles widths = new Quantiles();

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
    this.loop = loop;
    this.air = air;
    for (int i = 0; i < loop.size(); i++) {
      if (loop.get(i).y > floor) {
        profiles.put(i, new InkProfile(Ring.normal(loop, i, TANGENT), ink, widestPen));
      }
    }
    profiles.values().forEach(profile -> widths.add(profile.width));
  }

  double penWidth() {
    return widths.median();
  }

  /** Whether much of it is the edge of a filled region, and no line. */
  boolean isFilled() {
    return widths.count() < 0.75 * profiles.size() || widths.count() == 0;
  }

  /** How many points have the cavity's air on both sides of ink that is thinner than this. */
  int twoSided(double thickness) {
    return (int)
        profiles.values().stream().filter(p -> p.width < thickness && hasAirBehind(p)).count();
  }

  /** The wall, with its stretches along the axis at y = 0. */
  List<Point> middle(double pen) {
    List<Point> points = new ArrayList<>();
    profiles.forEach(
        (i, profile) -> {
          Point point = profile.probe.at(profile.edge + depth(profile, pen));
          if (isOnAxis(i - 1)) {
            points.add(new Point(point.x, 0));
          }
          points.add(new Point(point.x, Math.max(0, point.y)));
          if (isOnAxis(i + 1)) {
            points.add(new Point(point.x, 0));
          }
        });
    return points;
  }

  private boolean isOnAxis(int index) {
    return !profiles.containsKey(Math.floorMod(index, loop.size()));
  }

  private boolean hasAirBehind(InkProfile line) {
    return !Double.isNaN(line.width) && air.test(line.probe.at(line.edge + line.width + 1));
  }

  /** Where two lines run together, as in a small iris, the wall is half a pen behind the edge. */
  private double depth(InkProfile line, double pen) {
    if (hasAirBehind(line)) {
      return Math.max(0, Math.min(pen, line.width - THINNEST_METAL) / 2);
    }
    return line.width < 1.3 * pen + 0.3 ? line.width / 2 : pen / 2;
  }
}
