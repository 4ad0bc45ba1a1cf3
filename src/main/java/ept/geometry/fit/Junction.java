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

  private final List<Tangent> ends = new ArrayList<>();
  private double fixedX = Double.NaN;
  private double fixedY = Double.NaN;

  private final Point lattice;
  private final Point corner;
  private boolean blunt;
  private @Nullable Point place;

  /**
   * Starts a junction at a lattice point.
   *
   * @param corner the far corner of the part of the image that is solved
   */
  Junction(int x, int y, Point corner) {
    this.corner = corner;
    lattice = new Point(x, Math.min(y, corner.y));
  }

  /** Puts the junction back on its lattice point. Returns whether that moved it. */
  boolean constrain() {
    boolean moved = !place().equals(lattice);
    place = lattice;
    return moved;
  }

  /** Keeps the junction close to its lattice point: a strip's two faces point nowhere. */
  void blunt() {
    blunt = true;
  }

  /** Adds the end of an arc. */
  void add(Tangent end) {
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
    double x = 0;
    double y = 0;
    for (Tangent end : ends) {
      x += end.point.x / ends.size();
      y += end.point.y / ends.size();
    }
    if (blunt) {
      x = lattice.x;
      y = lattice.y;
    }
    x = Double.isNaN(fixedX) ? x : fixedX;
    y = Double.isNaN(fixedY) ? y : fixedY;
    BandedSystem system = new BandedSystem(2, 1, 1);
    system.observe(0, new double[] {1}, PULL);
    system.observe(1, new double[] {1}, PULL);
    for (Tangent end : ends) {
      double[] normal = {Double.isNaN(fixedX) ? -end.dy : 0, Double.isNaN(fixedY) ? end.dx : 0};
      system.observe(0, normal, 1, (end.point.y - y) * end.dx - (end.point.x - x) * end.dy);
    }
    double[] shift = system.solve()[0];
    double scale = Math.min(1, (blunt ? BLUNT_REACH : REACH) / Math.hypot(shift[0], shift[1]));
    return new Point(x + scale * shift[0], y + scale * shift[1]);
  }
}
