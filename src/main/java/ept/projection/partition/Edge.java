package ept.projection.partition;

import ept.geometry.Side;
import ept.geometry.Wall;
import ept.projection.formulation.BoundaryCondition;
import org.jspecify.annotations.Nullable;

/** A straight piece of a region's border, with the region on its left. */
public final class Edge {
  final Vertex from;
  Vertex to;
  Edge next = this;
  @Nullable Region region;

  /** The same piece as the region on the other side has it. */
  @Nullable Edge twin;

  BoundaryCondition condition = BoundaryCondition.AXIS;

  /** The edge of the image on which this lies. */
  @Nullable Side side;

  /** The sharp corner whose immediate surroundings this belongs to. */
  @Nullable Vertex tip;

  Bow bow = Bow.NONE;

  public Edge(Vertex from, Vertex to) {
    this.from = from;
    this.to = to;
  }

  public Vertex from() {
    return from;
  }

  public Vertex to() {
    return to;
  }

  /** The edge that follows this one round the region. */
  public Edge next() {
    return next;
  }

  public BoundaryCondition condition() {
    return condition;
  }

  /** Whether this is a wall of the given kind. */
  public boolean is(Wall kind) {
    return condition.equals(BoundaryCondition.of(kind));
  }

  /** Whether this lies on the axis of an axisymmetric cavity. */
  public boolean isAxis() {
    return condition.equals(BoundaryCondition.AXIS);
  }

  public boolean isOnImageEdge() {
    return side != null;
  }

  /** Whether this adjoins one of {@link Layout#tips}. */
  public boolean isNearTip() {
    return tip != null;
  }

  /** The region on the other side, if this is no wall. */
  public @Nullable Region beyond() {
    return twin == null ? null : twin.region;
  }

  public boolean isSlanted() {
    return from.x != to.x && from.y != to.y;
  }

  public double length() {
    return from.distance(to.x, to.y);
  }

  /** The x of the point a fraction of the way along. */
  public double x(double fraction) {
    return from.x + fraction * (to.x - from.x);
  }

  public double y(double fraction) {
    return from.y + fraction * (to.y - from.y);
  }

  /** Whether a horizontal line meets this. Its lower end counts, and its upper end does not. */
  public boolean crosses(double y) {
    return (from.y <= y) != (to.y <= y);
  }

  /** The x at which such a line meets it. */
  public double xAtHeight(double y) {
    return x((y - from.y) / (to.y - from.y));
  }

  /** The x component of the outward unit normal. */
  public double normalX() {
    return (to.y - from.y) / length();
  }

  public double normalY() {
    return (from.x - to.x) / length();
  }

  /** The distance to a point. */
  public double distance(double x, double y) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double t = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
    t = Math.max(0, Math.min(1, t));
    return from.distance(x - t * dx, y - t * dy);
  }

  /** The angle by which a path turns left from this edge onto another; a full reversal is −π. */
  public double turn(Edge onto) {
    return turn(from, to, onto.to);
  }

  static double turn(Vertex a, Vertex b, Vertex c) {
    double cross = (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
    double dot = (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y);
    return cross == 0 && dot < 0 ? -Math.PI : Math.atan2(cross, dot);
  }

  static void pair(Edge one, Edge other) {
    one.twin = other;
    other.twin = one;
    one.condition = BoundaryCondition.CONTINUITY;
    other.condition = BoundaryCondition.CONTINUITY;
  }

  /** Ends this edge, and its twin, at a vertex on it. Returns the new edge that follows this. */
  Edge split(Vertex at) {
    Edge opposite = twin;
    Edge rest = shorten(at);
    if (opposite != null) {
      pair(this, opposite.shorten(at));
      pair(rest, opposite);
      if (opposite.region != null) {
        at.borders(opposite.region);
      }
    }
    return rest;
  }

  private Edge shorten(Vertex at) {
    Edge rest = new Edge(at, to);
    rest.next = next;
    rest.region = region;
    rest.condition = condition;
    rest.side = side;
    rest.tip = tip;
    double share = from.distance(at.x, at.y) / length();
    rest.bow = bow.part(share, 1);
    bow = bow.part(0, share);
    to = at;
    next = rest;
    return rest;
  }
}
