package ept.drawing;

import ept.geometry.Cavity;
import ept.geometry.Point;
import ept.geometry.Side;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** An upright rectangle, with y up. That of a drawing is in metres. */
public final class Bounds {
  /** Holds nothing, and takes the place of whatever is added to it. */
  static final Bounds NONE =
      new Bounds(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

  /** What is nearer to an edge than this share of the size lies on it. */
  private static final double ON_EDGE = 1e-7;

  public final double left;
  public final double bottom;
  public final double right;
  public final double top;

  public Bounds(double left, double bottom, double right, double top) {
    this.left = left;
    this.bottom = bottom;
    this.right = right;
    this.top = top;
  }

  public static Bounds of(Point a, Point b) {
    return new Bounds(
        Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y));
  }

  /** The rectangle round some points. */
  public static Bounds round(Collection<Point> points) {
    return points.stream().map(point -> of(point, point)).reduce(NONE, Bounds::with);
  }

  /** The rectangle round some curves. */
  public static Bounds of(List<Curve> curves) {
    return round(new Loop(curves).points());
  }

  /** The rectangle round a cavity's outline, in the solvers' plane. */
  public static Bounds of(Cavity cavity) {
    return cavity.outline().stream()
        .map(Point::along)
        .map(Bounds::round)
        .reduce(NONE, Bounds::with);
  }

  /** The length of the diagonal. */
  public double size() {
    return Math.hypot(width(), height());
  }

  /** How far another rectangle stays inside this one's edges; negative if it reaches out. */
  public double margin(Bounds inner) {
    return Math.min(
        Math.min(inner.left - left, right - inner.right),
        Math.min(inner.bottom - bottom, top - inner.top));
  }

  /** The edge along which all of some curves run, if any. */
  public Optional<Side> edgeOf(List<Curve> curves) {
    return edgeOf(of(curves), ON_EDGE * size());
  }

  /** The edge along which a curve runs, if any. */
  public Optional<Side> edgeOf(Curve curve) {
    return edgeOf(Collections.singletonList(curve));
  }

  /** The edge from which another rectangle reaches no further in than a distance, if any. */
  Optional<Side> edgeOf(Bounds flat, double near) {
    if (flat.right <= left + near || flat.left >= right - near) {
      return Optional.of(flat.right <= left + near ? Side.LEFT : Side.RIGHT);
    }
    if (flat.top <= bottom + near || flat.bottom >= top - near) {
      return Optional.of(flat.top <= bottom + near ? Side.BOTTOM : Side.TOP);
    }
    return Optional.empty();
  }

  /** A point in the coordinates of an image that covers this rectangle, with y down. */
  Point inPixels(Point point, int columns, int rows) {
    return new Point(columns * ((point.x - left) / width()), rows * ((top - point.y) / height()));
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  public Point centre() {
    return new Point((left + right) / 2, (bottom + top) / 2);
  }

  boolean hasArea() {
    return right > left && top > bottom;
  }

  /** The x of the left or right side, or the y of the top or bottom. */
  double at(Side side) {
    return side == Side.LEFT ? left : side == Side.RIGHT ? right : side == Side.TOP ? top : bottom;
  }

  /** Anticlockwise from the bottom left. */
  public List<Point> corners() {
    return Arrays.asList(
        new Point(left, bottom),
        new Point(right, bottom),
        new Point(right, top),
        new Point(left, top));
  }

  /** The rectangle round the images of the corners. */
  public Bounds mapped(UnaryOperator<Point> map) {
    return round(corners().stream().map(map).collect(Collectors.toList()));
  }

  public Bounds with(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  public Bounds within(Bounds other) {
    return new Bounds(
        Math.max(left, other.left),
        Math.max(bottom, other.bottom),
        Math.min(right, other.right),
        Math.min(top, other.top));
  }

  public Bounds grown(double margin) {
    return new Bounds(left - margin, bottom - margin, right + margin, top + margin);
  }

  boolean meets(Bounds other) {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }
}
