package ept.geometry;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A smooth stretch of the outline from one corner to the next, or a closed curve without corners,
 * as a polyline in the {@link Plane}. The medium lies to its left.
 */
public final class Boundary {
  private final double[] x;
  private final double[] y;
  private final Material inside;
  private final Material outside;
  private final @Nullable Side side;
  private final boolean cornered;

  Boundary(
      double[] x,
      double[] y,
      Material inside,
      Material outside,
      @Nullable Side side,
      boolean cornered) {
    this.x = x;
    this.y = y;
    this.inside = inside;
    this.outside = outside;
    this.side = side;
    this.cornered = cornered;
  }

  /** The number of points. A closed curve ends on its first point. */
  public int size() {
    return x.length;
  }

  public double x(int point) {
    return x[point];
  }

  public double y(int point) {
    return y[point];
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
