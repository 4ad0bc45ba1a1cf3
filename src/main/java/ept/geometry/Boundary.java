package ept.geometry;

import ept.Internal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A smooth stretch of the outline from one corner to the next, or a closed curve without corners,
 * as a polyline in the {@link Plane}. The medium lies to its left.
 */
public final class Boundary {
  final Point[] points;
  private final Material inside;
  private final Material outside;
  private final @Nullable Side side;
  private final @Nullable Wall wall;
  private final boolean cornered;

  private Boundary(
      List<Point> points,
      Material inside,
      Material outside,
      @Nullable Side side,
      @Nullable Wall wall,
      boolean cornered) {
    this.points = points.toArray(new Point[0]);
    this.inside = inside;
    this.outside = outside;
    this.side = side;
    this.wall = wall;
    this.cornered = cornered;
  }

  /** A metal wall, or an interface between two media. */
  @Internal
  public static Boundary between(
      List<Point> points, Material inside, Material outside, boolean cornered) {
    return new Boundary(
        points, inside, outside, null, outside.isMetal() ? Wall.METAL : null, cornered);
  }

  /** A stretch along an edge of the image, which is the axis or has that edge's wall. */
  @Internal
  public static Boundary onEdge(List<Point> points, Material inside, Cavity cavity, Side side) {
    Wall wall = cavity.plane().isAxis(side) ? null : cavity.wall(side);
    return new Boundary(points, inside, Material.METAL, side, wall, true);
  }

  /** This wall as one of another kind, such as a symmetry plane at any angle. */
  @Internal
  public Boundary with(Wall kind) {
    return new Boundary(Point.along(this), inside, Material.METAL, side, kind, cornered);
  }

  /** The number of points. A closed curve ends on its first point. */
  public int size() {
    return points.length;
  }

  public double x(int point) {
    return points[point].x;
  }

  public double y(int point) {
    return points[point].y;
  }

  /**
   * The direction of the smooth curve's outward normal at a point, as an angle from x. It is that
   * of the circle through the nearest three points, and does not jump from chord to chord.
   */
  public double normalAngle(int point) {
    int last = points.length - 1;
    if (last == 1) {
      return chordAngle(0);
    }
    boolean atEnd = point == 0 || point == last;
    int after = !atEnd ? point : !cornered ? 0 : point == 0 ? 1 : last - 1;
    int before = Math.floorMod(after - 1, last);
    double turn = Math.IEEEremainder(chordAngle(after) - chordAngle(before), 2 * Math.PI);
    double share = chordLength(before) / (chordLength(before) + chordLength(after));
    if (atEnd && cornered) {
      return point == 0
          ? chordAngle(before) - share * turn
          : chordAngle(after) + (1 - share) * turn;
    }
    return chordAngle(before) + share * turn;
  }

  private double chordAngle(int from) {
    return Math.atan2(x(from) - x(from + 1), y(from + 1) - y(from));
  }

  private double chordLength(int from) {
    return Math.hypot(x(from + 1) - x(from), y(from + 1) - y(from));
  }

  /** The kind of wall; none on an interface or the axis. */
  public Optional<Wall> wall() {
    return Optional.ofNullable(wall);
  }

  /** The medium on the left, never metal. */
  public Material inside() {
    return inside;
  }

  /** What lies on the right: another medium, or metal, which also stands for an image edge. */
  public Material outside() {
    return outside;
  }

  /** The edge of the image along which this stretch runs, if any. */
  public Optional<Side> side() {
    return Optional.ofNullable(side);
  }

  /** Whether the ends are corners or junctions, rather than a point on a closed smooth curve. */
  public boolean endsInCorners() {
    return cornered;
  }
}
