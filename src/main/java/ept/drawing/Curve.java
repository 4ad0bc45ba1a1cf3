package ept.drawing;

import ept.RefusedException;
import ept.geometry.Point;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A stretch of a drawing in metres, and the kind of wall that it is where it bounds the field.
 * Angles are in radians, anticlockwise from x. Immutable.
 */
public final class Curve {
  final List<Bezier> pieces;
  private final Wall wall;

  Curve(List<Bezier> pieces, Wall wall) {
    this.pieces = pieces;
    this.wall = wall;
  }

  private static Curve of(Bezier piece) {
    return new Curve(Collections.singletonList(piece), Wall.METAL);
  }

  public static Curve line(Point from, Point to) {
    return of(new Bezier(1, from, to));
  }

  /** A circular arc. A negative sweep runs clockwise, and 2π is the whole circle. */
  public static Curve arc(Point centre, double radius, double start, double sweep) {
    return ellipse(centre, new Point(radius, 0), new Point(0, radius), start, sweep);
  }

  /** The circular arc between two points that turns by a sweep of less than 2π either way. */
  public static Curve arc(Point from, Point to, double sweep) {
    if (!(Math.abs(sweep) <= 2 * Math.PI)) {
      throw new RefusedException("The arc from " + from + " turns by more than a full circle.");
    }
    if (Math.abs(sweep) > Math.PI / 2) {
      Point bulge = to.minus(from).left().times(-Math.tan(sweep / 4) / 2);
      Point middle = from.towards(to, 0.5).plus(bulge);
      List<Bezier> pieces = new ArrayList<>(arc(from, middle, sweep / 2).pieces);
      pieces.addAll(arc(middle, to, sweep / 2).pieces);
      return new Curve(pieces, Wall.METAL);
    }
    Point apex = from.towards(to, 0.5).plus(to.minus(from).left().times(-Math.tan(sweep / 2) / 2));
    return sweep == 0 ? line(from, to) : bezier(Math.cos(sweep / 2), from, apex, to);
  }

  /** The elliptic arc centre + first cos t + second sin t, for t from start over a sweep ≤ 2π. */
  public static Curve ellipse(Point centre, Point first, Point second, double start, double sweep) {
    DoubleFunction<Point> radius = t -> first.times(Math.cos(t)).plus(second.times(Math.sin(t)));
    double turn = Math.max(-2 * Math.PI, Math.min(2 * Math.PI, sweep));
    int count = Math.max(1, (int) Math.ceil(Math.abs(turn) / (Math.PI / 2) - 1e-9));
    double step = turn / count;
    double weight = Math.cos(step / 2);
    List<Bezier> pieces = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      pieces.add(
          new Bezier(
              weight,
              centre.plus(radius.apply(start + k * step)),
              centre.plus(radius.apply(start + (k + 0.5) * step).times(1 / weight)),
              centre.plus(radius.apply(start + (k + 1) * step))));
    }
    return new Curve(pieces, Wall.METAL);
  }

  /**
   * The line, conic or cubic with two, three or four control points.
   *
   * @param weight of the inner ones; a conic is an ellipse below 1, and a hyperbola above
   */
  public static Curve bezier(double weight, Point... controls) {
    return of(new Bezier(weight, controls));
  }

  /** The smooth curve through points; if closed, smooth also where it returns to the first. */
  public static Curve spline(List<Point> points, boolean closed) {
    return new Curve(Cubics.spline(points, closed, 1), Wall.METAL);
  }

  /** The spans of an open spline. Its ends have these directions, or no curvature for a zero. */
  public static List<Curve> spans(List<Point> points, Point leaving, Point arriving) {
    return Cubics.spline(points, leaving, arriving).stream()
        .map(Curve::of)
        .collect(Collectors.toList());
  }

  /** Any smooth curve, to a hundred-millionth of its length. Split it at its kinks. */
  public static Curve parametric(DoubleFunction<Point> curve, double from, double to) {
    return new Curve(Cubics.along(curve, from, to), Wall.METAL);
  }

  /** This curve as another kind of wall, such as a symmetry plane. Curves start as metal. */
  public Curve with(Wall kind) {
    return new Curve(pieces, kind);
  }

  public Wall wall() {
    return wall;
  }

  public Point start() {
    return pieces.get(0).start();
  }

  public Point end() {
    return pieces.get(pieces.size() - 1).end();
  }

  /** The point at a parameter from 0 to 1, which is not in proportion to length. */
  public Point at(double parameter) {
    double place = parameter * pieces.size();
    int piece = Math.max(0, Math.min(pieces.size() - 1, (int) place));
    return pieces.get(piece).at(place - piece);
  }

  public Curve reversed() {
    List<Bezier> turned = new ArrayList<>();
    pieces.forEach(piece -> turned.add(piece.reversed()));
    Collections.reverse(turned);
    return new Curve(turned, wall);
  }

  /** This curve moved, turned, scaled or mirrored. The map must be affine. */
  public Curve mapped(UnaryOperator<Point> map) {
    List<Bezier> moved = new ArrayList<>();
    pieces.forEach(piece -> moved.add(piece.mapped(map)));
    return new Curve(moved, wall);
  }
}
