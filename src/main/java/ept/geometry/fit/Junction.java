package ept.geometry.fit;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A corner, or a meeting of three labels, placed where the ends of its arcs point. */
final class Junction {
  /** How far the tangents may carry a junction from the ends of its arcs, in pixels. */
  private static final double REACH = 2.5;

  /** The same for the end of a thin strip, whose faces are parallel. */
  private static final double BLUNT_REACH = 0.2;

  /** The weight of the middle of the ends beside a tangent's, which settles parallel tangents. */
  private static final double PULL = 0.01;

  private final List<StraightLine> ends = new ArrayList<>();
  private double fixedX = Double.NaN;
  private double fixedY = Double.NaN;

  private final Point lattice;
  private final Point corner;
  private final boolean blunt;
  private @Nullable Point place;

  /**
   * Starts a junction at a lattice point.
   *
   * @param corner the far corner of the part of the image that is solved
   * @param blunt whether it ends a strip, and so stays close to its lattice point
   */
  Junction(Point at, Point corner, boolean blunt) {
    this.corner = corner;
    this.blunt = blunt;
    lattice = at.within(corner);
  }

  /** The edge of the image on which the junction lies, if any. */
  @Nullable StraightLine edge() {
    if (lattice.x == 0 || lattice.x == corner.x) {
      return StraightLine.heading(lattice, new Point(0, 1));
    }
    return lattice.y == 0 || lattice.y == corner.y
        ? StraightLine.heading(lattice, new Point(1, 0))
        : null;
  }

  /** Puts the junction back on its lattice point. Returns whether that moved it. */
  boolean constrain() {
    boolean moved = !place().equals(lattice);
    place = lattice;
    return moved;
  }

  /** Adds the tangent at the end of an arc. */
  void add(StraightLine end) {
    ends.add(end);
  }

  /** Holds the junction on a straight arc along an axis. An edge of the image overrules others. */
  void fix(boolean inX, double line, boolean overrules) {
    if (inX && (overrules || Double.isNaN(fixedX))) {
      fixedX = line;
    } else if (!inX && (overrules || Double.isNaN(fixedY))) {
      fixedY = Math.min(line, corner.y);
    }
  }

  /** Where the junction lies, once every arc has told it where it points. */
  Point place() {
    if (place == null) {
      place = intersect().within(corner);
    }
    return place;
  }

  /** The point nearest to all the tangents, drawn weakly to the middle of the ends. */
  private Point intersect() {
    Point middle = new Point(0, 0);
    for (StraightLine end : ends) {
      middle = middle.plus(end.from.x / ends.size(), end.from.y / ends.size());
    }
    Point free = blunt ? lattice : middle;
    Point start =
        new Point(Double.isNaN(fixedX) ? free.x : fixedX, Double.isNaN(fixedY) ? free.y : fixedY);
    BandedSystem system = new BandedSystem(2, 1, 1);
    system.observe(0, new double[] {1}, PULL);
    system.observe(1, new double[] {1}, PULL);
    for (StraightLine end : ends) {
      Point normal = end.direction.left();
      double[] row = {Double.isNaN(fixedX) ? normal.x : 0, Double.isNaN(fixedY) ? normal.y : 0};
      system.observe(0, row, 1, end.offset(start));
    }
    double[] shift = system.solve()[0];
    double scale = Math.min(1, (blunt ? BLUNT_REACH : REACH) / Math.hypot(shift[0], shift[1]));
    return start.plus(scale * shift[0], scale * shift[1]);
  }
}
