package ept.projection.partition;

/** A point where edges of regions meet. */
public final class Vertex {
  public final double x;
  public final double y;

  /** Whether the outline has a corner or a junction here. */
  boolean corner;

  /** Whether the field's gradient may be unbounded here. */
  boolean singular;

  /** Whether it may grow faster than at the tip of a crack. */
  boolean severe;

  /** The angle that media fill round a corner. */
  double opening;

  /** Whether this is a point of the outline on metal. */
  boolean walled;

  /** The longer and the shorter side of the smallest box that has this on its border. */
  double leastSize = Double.POSITIVE_INFINITY;

  double leastThickness = Double.POSITIVE_INFINITY;

  public Vertex(double x, double y) {
    this.x = x;
    this.y = y;
  }

  public boolean isCorner() {
    return corner;
  }

  public boolean isSingular() {
    return singular;
  }

  double along(boolean inX) {
    return inX ? x : y;
  }

  public double distance(double px, double py) {
    return Math.sqrt((x - px) * (x - px) + (y - py) * (y - py));
  }

  /** Takes note of a region that has this on its border. */
  void borders(Region region) {
    leastSize = Math.min(leastSize, region.size());
    leastThickness = Math.min(leastThickness, region.thickness());
  }
}
