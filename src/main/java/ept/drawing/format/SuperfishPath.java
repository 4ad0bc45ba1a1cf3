package ept.drawing.format;

import ept.drawing.Bounds;
import ept.drawing.Curve;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The curves through one region's PO namelists. */
final class SuperfishPath {
  private static final List<String> KEYS =
      Arrays.asList("NT", "X", "Y", "X0", "Y0", "R", "RADIUS", "THETA", "A", "B", "AOVRB", "NEW");

  /** Values of NT. */
  private static final int LINE = 1;

  private static final int CENTRED_ARC = 2;
  private static final int HYPERBOLA = 3;
  static final int ANTICLOCKWISE_ARC = 4;
  static final int CLOCKWISE_ARC = 5;

  /** By this share of the radius an end may miss its curve, as typing three digits makes it. */
  private static final double MISS = 5e-3;

  /** An arc that is within this angle of a half circle is one, and so runs anticlockwise. */
  private static final double HALF_CIRCLE = 1e-4;

  /** A last point within this share of the path's size from the first closes the path. */
  private static final double CLOSING = 1e-4;

  /** Points nearer than this share of their coordinates differ by the rounding of sines. */
  private static final double SAME_POINT = 1e-12;

  final List<Curve> curves = new ArrayList<>();
  final boolean closed;

  /** Draws the path, with a unit of so many metres. */
  SuperfishPath(List<Namelist> points, double unit) {
    Point from = null;
    for (Namelist point : points) {
      point.allowOnly(KEYS);
      int type = point.whole("NT", LINE, LINE, CLOCKWISE_ARC);
      Point origin = new Point(point.number("X0", 0), point.number("Y0", 0));
      Point to = origin.plus(offset(point, type));
      if (from == null || from.distance(to) > SAME_POINT * to.length()) {
        if (from != null) {
          curves.add(curve(point, type, origin, from, to).mapped(p -> p.times(unit)));
        }
        from = to;
      } else if (type != LINE) {
        throw point.refusal("NT", "this arc ends where it starts. Draw a circle as two arcs.");
      }
    }
    int last = curves.size() - 1;
    closed =
        last > 0
            && curves.get(0).start().distance(curves.get(last).end())
                <= CLOSING * Bounds.of(curves).size();
    if (closed) {
      curves.set(
          last, Joints.pulled(curves.get(last), curves.get(last).start(), curves.get(0).start()));
    }
  }

  private static Point offset(Namelist point, int type) {
    if (point.has("X") || point.has("Y")) {
      return new Point(point.number("X", 0), point.number("Y", 0));
    }
    String radius = type < ANTICLOCKWISE_ARC && point.has("RADIUS") ? "RADIUS" : "R";
    if (type == HYPERBOLA || !point.has(radius) || !point.has("THETA")) {
      throw point.refusal("R", "&PO needs X and Y, or R and THETA.");
    }
    return Point.polar(point.number(radius, 0), Math.toRadians(point.number("THETA", 0)));
  }

  private static Curve curve(Namelist point, int type, Point origin, Point from, Point to) {
    if (type == LINE) {
      return Curve.line(from, to);
    }
    if (type == CENTRED_ARC || type == HYPERBOLA) {
      Point start = from.minus(origin);
      Point end = to.minus(origin);
      return (type == HYPERBOLA ? hyperbola(point, start, end) : ellipse(point, start, end))
          .mapped(origin::plus);
    }
    double sine = from.distance(to) / (2 * point.positive("RADIUS"));
    if (sine > 1 + MISS) {
      throw point.refusal("RADIUS", "RADIUS is less than half the way from the point before.");
    }
    double sweep = 2 * Math.asin(Math.min(1, sine));
    return Curve.arc(from, to, type == CLOCKWISE_ARC ? -sweep : sweep);
  }

  /** The shorter way round the origin. It is a circular arc once y is stretched by A / B. */
  private static Curve ellipse(Namelist point, Point from, Point to) {
    double stretch =
        point.has("A") && point.has("B")
            ? point.positive("A") / point.positive("B")
            : point.has("AOVRB") ? point.positive("AOVRB") : 1;
    Point start = new Point(from.x, from.y * stretch);
    Point end = new Point(to.x, to.y * stretch);
    double radius =
        point.has("A")
            ? point.positive("A")
            : point.has("B") ? point.positive("B") * stretch : end.length();
    requireOn(point, "arc about X0, Y0", start.length() / radius, end.length() / radius);
    double sweep = start.angleTo(end);
    return Curve.arc(start, end, sweep < HALF_CIRCLE - Math.PI ? sweep + 2 * Math.PI : sweep)
        .mapped(p -> new Point(p.x, p.y / stretch));
  }

  /** The branch of 2xy = R² in the first quadrant. Its tangents meet at the harmonic means. */
  private static Curve hyperbola(Namelist point, Point from, Point to) {
    double radius = point.positive(point.has("RADIUS") ? "RADIUS" : "R");
    requireOn(
        point,
        "hyperbola",
        Math.sqrt(2 * Math.max(0, from.x) * from.y) / radius,
        Math.sqrt(2 * Math.max(0, to.x) * to.y) / radius);
    Point apex =
        new Point(2 * from.x * to.x / (from.x + to.x), 2 * from.y * to.y / (from.y + to.y));
    return Curve.bezier((from.x + to.x) / (2 * Math.sqrt(from.x * to.x)), from, apex, to);
  }

  /** Refuses ends whose radii, as shares of the curve's, are not one. */
  private static void requireOn(Namelist point, String curve, double start, double end) {
    boolean endIsOn = Math.abs(end - 1) <= MISS;
    if (!endIsOn || !(Math.abs(start - 1) <= MISS)) {
      throw point.refusal(
          "NT",
          (endIsOn ? "the point before" : "this point")
              + " does not lie on the "
              + curve
              + ". X and Y count from X0, Y0.");
    }
  }
}
