package ept.geometry;

import ept.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The plane in which the solvers work, in metres with y up, and its map to the image. In an
 * axisymmetric cavity x is z and y is ρ; z starts at the image's left edge, or at its top edge when
 * the axis is upright.
 */
public final class Plane {
  private final Cavity cavity;
  private final Axis axis;
  private final double base;
  private final double direction;

  Plane(Cavity cavity) {
    this.cavity = cavity;
    axis = cavity.axis().orElse(Axis.BOTTOM);
    int across = isUpright() ? cavity.mask().width() : cavity.mask().height();
    direction = axis == Axis.TOP || axis == Axis.LEFT ? 1 : -1;
    base = direction > 0 ? 0 : axis == Axis.CENTRE ? across / 2.0 : across;
  }

  /** Whether the plane's x runs down the image. */
  public boolean isUpright() {
    return axis == Axis.LEFT || axis == Axis.RIGHT;
  }

  /** Whether the plane is a mirror image of the picture on screen. */
  @Internal
  public boolean isMirrored() {
    return axis == Axis.TOP || axis == Axis.RIGHT;
  }

  /** The size of a pixel along x. */
  public double stepX() {
    return isUpright() ? cavity.pixelHeight() : cavity.pixelWidth();
  }

  /** The size of a pixel along y. */
  public double stepY() {
    return isUpright() ? cavity.pixelWidth() : cavity.pixelHeight();
  }

  /** The image's extent along x. */
  public double width() {
    return x(cavity.mask().width(), cavity.mask().height());
  }

  /** The image's extent along y, from the axis if there is one. */
  public double height() {
    return Math.max(y(0, 0), y(cavity.mask().width(), cavity.mask().height()));
  }

  /** The x of a point in image coordinates, where a pixel's corner is a whole number. */
  public double x(double imageX, double imageY) {
    return (isUpright() ? imageY : imageX) * stepX();
  }

  /** The y of a point in image coordinates. Negative below a central axis. */
  public double y(double imageX, double imageY) {
    return direction * ((isUpright() ? imageX : imageY) - base) * stepY() + 0.0;
  }

  public double imageX(double x, double y) {
    return isUpright() ? base + direction * y / stepY() : x / stepX();
  }

  public double imageY(double x, double y) {
    return isUpright() ? x / stepX() : base + direction * y / stepY();
  }

  /** A point of the plane in image coordinates. */
  @Internal
  public Point toImage(Point point) {
    return new Point(imageX(point.x, point.y), imageY(point.x, point.y));
  }

  /** A path in the image as one in the plane, which still has the same side on its left. */
  @Internal
  public List<Point> fromImage(List<Point> path) {
    List<Point> points = new ArrayList<>(path.size());
    for (Point point : path) {
      points.add(new Point(x(point.x, point.y), y(point.x, point.y)));
    }
    if (isMirrored()) {
      Collections.reverse(points);
    }
    return points;
  }

  /** The edge of the image that lies on the given side of the plane. */
  public Side imageSide(Side side) {
    boolean low = side == Side.LEFT || side == Side.BOTTOM;
    if (side == Side.LEFT || side == Side.RIGHT) {
      return !isUpright() ? side : low ? Side.TOP : Side.BOTTOM;
    }
    boolean first = low == (direction > 0);
    return isUpright() ? (first ? Side.LEFT : Side.RIGHT) : (first ? Side.TOP : Side.BOTTOM);
  }

  /** Whether an edge of the image is the axis. */
  public boolean isAxis(Side imageSide) {
    return cavity.isAxisymmetric() && imageSide == imageSide(Side.BOTTOM);
  }

  /** How far down the image is solved, in pixels. */
  @Internal
  public double bottom() {
    return axis == Axis.CENTRE ? base : cavity.mask().height();
  }

  /** How many rows of the image, from the top, are solved. */
  @Internal
  public int rows() {
    return (int) Math.ceil(bottom());
  }
}
