package ept.drawing;

import ept.RefusedException;
import ept.geometry.Point;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Curves in order round an area, either way round. A gap between two curves, or from the last to
 * the first, is closed by a metal line unless it is mere rounding. Immutable.
 */
public final class Loop {
  /** Chords to a curved piece, which leave out 0.07% of the area of a quarter circle. */
  private static final int STEPS = 24;

  private final List<Curve> curves;

  public Loop(List<Curve> curves) {
    if (curves.isEmpty()) {
      throw new RefusedException("A loop of the drawing has no curves.");
    }
    this.curves = Collections.unmodifiableList(new ArrayList<>(curves));
  }

  public static Loop polygon(List<Point> corners) {
    List<Curve> lines = new ArrayList<>();
    for (int k = 0; k < corners.size(); k++) {
      lines.add(Curve.line(corners.get(k), corners.get((k + 1) % corners.size())));
    }
    return new Loop(lines);
  }

  /** The closed spline through a polygon's corners. Like ImageJ's, it steps by √chord. */
  public static Loop spline(List<Point> corners) {
    return new Loop(
        Collections.singletonList(new Curve(Cubics.spline(corners, true, 0.5), Wall.METAL)));
  }

  public static Loop rectangle(double left, double bottom, double right, double top) {
    return polygon(new Bounds(left, bottom, right, top).corners());
  }

  public List<Curve> curves() {
    return curves;
  }

  /** This loop moved, turned, scaled or mirrored. The map must be affine. */
  public Loop mapped(UnaryOperator<Point> map) {
    List<Curve> moved = new ArrayList<>();
    curves.forEach(curve -> moved.add(curve.mapped(map)));
    return new Loop(moved);
  }

  /** The area inside in square metres, negative if the loop runs clockwise. To about 0.1%. */
  public double area() {
    return area(points());
  }

  /** The area of a polygon, negative if it runs clockwise. */
  public static double area(List<Point> points) {
    Point origin = points.get(0);
    double twice = 0;
    for (int k = 2; k < points.size(); k++) {
      twice += points.get(k - 1).minus(origin).cross(points.get(k).minus(origin));
    }
    return twice / 2;
  }

  /** Whether a point that is not close to the loop lies inside it. */
  public boolean contains(Point point) {
    List<Point> points = points();
    boolean inside = false;
    Point from = points.get(points.size() - 1);
    for (Point to : points) {
      if ((from.y > point.y) != (to.y > point.y)) {
        inside ^= from.towards(to, (point.y - from.y) / (to.y - from.y)).x > point.x;
      }
      from = to;
    }
    return inside;
  }

  /** A polygon close enough to the loop for a sketch. */
  public List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (Curve curve : curves) {
      for (Bezier piece : curve.pieces) {
        int steps = piece.isLine() ? 1 : STEPS;
        for (int k = 0; k <= steps; k++) {
          points.add(piece.at((double) k / steps));
        }
      }
    }
    return points;
  }
}
