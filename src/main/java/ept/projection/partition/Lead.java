package ept.projection.partition;

import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.geometry.Port;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.projection.formulation.BoundaryCondition;
import java.util.Arrays;
import java.util.List;

/**
 * A short length of uniform guide added outside a port. It carries the many evanescent modes that a
 * corner near the port excites, so that only a few need exact matching. Its far end is left free.
 */
public final class Lead {
  /** A port that ends within this share of the axis, or of the image's corner, ends on it. */
  private static final double ROUNDING = 1e-9;

  public final Port port;

  /** The edge of the plane, not of the image, on which the port lies. */
  public final Side side;

  /** Whether the guide is round, with no inner conductor. */
  public final boolean onAxis;

  /** Where the guide starts and ends across its width, as the plane's x or y. */
  public final double low;

  public final double high;
  public final double length;
  private final boolean inX;

  /** The x or y of its far end. */
  private final double far;

  private final Wall lowWall;
  private final Wall highWall;

  /** A lead whose length is at most the given one, and at most half the port's width. */
  public Lead(Cavity cavity, Port port, double longest) {
    this.port = port;
    Plane plane = cavity.plane();
    side =
        Arrays.stream(Side.values())
            .filter(s -> plane.imageSide(s) == port.side())
            .findFirst()
            .orElse(port.side());
    inX = side == Side.LEFT || side == Side.RIGHT;
    double from = inX ? plane.y(port.from(), port.from()) : plane.x(port.from(), 0);
    double to = inX ? plane.y(port.to(), port.to()) : plane.x(port.to(), 0);
    high = Math.max(from, to);
    onAxis = cavity.isAxisymmetric() && Math.min(from, to) < ROUNDING * high;
    low = onAxis ? 0 : Math.min(from, to);
    length = Math.min(longest, width() / 2);
    boolean before = side == Side.LEFT || side == Side.BOTTOM;
    far = before ? -length : (inX ? plane.width() : plane.height()) + length;
    double whole = inX ? plane.height() : plane.width();
    lowWall = wall(cavity, low < ROUNDING * whole, inX ? Side.BOTTOM : Side.LEFT);
    highWall = wall(cavity, high > (1 - ROUNDING) * whole, inX ? Side.TOP : Side.RIGHT);
  }

  /** A symmetry plane goes on along the guide; any other wall of a guide is metal. */
  private static Wall wall(Cavity cavity, boolean atImageCorner, Side side) {
    Side edge = cavity.plane().imageSide(side);
    boolean mirror =
        atImageCorner && !cavity.plane().isAxis(edge) && cavity.wall(edge) == Wall.MAGNETIC;
    return mirror ? Wall.MAGNETIC : Wall.METAL;
  }

  public double width() {
    return high - low;
  }

  /** The guide's wall at the lower x or y, or at the higher. */
  public Wall wall(boolean lower) {
    return lower ? lowWall : highWall;
  }

  /** The coordinate of a point that runs across the guide. */
  public double across(double x, double y) {
    return inX ? y : x;
  }

  /** Whether an edge is a piece of the port's plane, on the cavity's side. */
  public boolean isMouth(Edge edge) {
    double across = across(edge.x(0.5), edge.y(0.5));
    return edge.side == port.side() && across > low && across < high;
  }

  /** Joins the lead to the edge of the cavity that is its port. */
  Region attach(List<Region> regions) {
    for (Region region : regions) {
      for (Edge mouth : region.edges()) {
        if (isMouth(mouth)) {
          return attach(mouth);
        }
      }
    }
    throw new IllegalStateException("No region reaches port " + port.number());
  }

  private Region attach(Edge mouth) {
    if (onAxis) {
      // The axis goes straight on, so the mouth's end on it is no corner.
      (mouth.from.y < mouth.to.y ? mouth.from : mouth.to).corner = false;
    }
    Vertex farFrom = beyond(mouth.from);
    Vertex farTo = beyond(mouth.to);
    Edge[] ring = {
      new Edge(mouth.to, mouth.from),
      new Edge(mouth.from, farFrom),
      new Edge(farFrom, farTo),
      new Edge(farTo, mouth.to)
    };
    boolean startsLow = across(mouth.from.x, mouth.from.y) < (low + high) / 2;
    ring[1].condition = condition(startsLow);
    ring[2].condition = BoundaryCondition.OPEN;
    ring[3].condition = condition(!startsLow);
    for (int k = 0; k < ring.length; k++) {
      ring[k].next = ring[(k + 1) % ring.length];
    }
    Edge.pair(mouth, ring[0]);
    return new Region(port.filling(), ring[0]);
  }

  private BoundaryCondition condition(boolean lower) {
    return lower && onAxis ? BoundaryCondition.AXIS : BoundaryCondition.of(wall(lower));
  }

  private Vertex beyond(Vertex vertex) {

    return inX ? new Vertex(far, vertex.y) : new Vertex(vertex.x, far);
  }
}
