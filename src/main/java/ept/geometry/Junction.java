package ept.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A corner, or a meeting of three labels, placed where the ends of its arcs point. */
final class Junction {
  /** How far the tangents may carry a junction from the ends of its arcs, in pixels. */
  private static final double REACH = 2.5;

  private static final double BLUNT_REACH = 0.2;

  private final List<double[]> ends = new ArrayList<>();
  private double fixedX = Double.NaN;
  private double fixedY = Double.NaN;

  private final double[] lattice;
  private final double[] corner;
  private boolean blunt;
  private double @Nullable [] place;

  /**
   * Starts a junction at a lattice point.
   *
   * @param corner the far corner of the part of the image that is solved
   */
  Junction(int x, int y, double[] corner) {
    this.corner = corner;
    lattice = new double[] {x, Math.min(y, corner[1])};
  }

  /** Puts the junction back on its lattice point. Returns whether that moved it. */
  boolean tether() {
    boolean moved = !Arrays.equals(place(), lattice);
    place = lattice;
    return moved;
  }

  /** Keeps the junction close to its lattice point: a strip's two faces point nowhere. */
  void blunt() {
    blunt = true;
  }

  /** Adds an end as {x, y, tangent x, tangent y}. */
  void add(double[] end) {
    ends.add(end);
  }

  /** Holds the junction on a straight arc along an axis. An edge of the image overrules others. */
  void fix(boolean inX, double line, boolean overrules) {
    if (inX && (overrules || Double.isNaN(fixedX))) {
      fixedX = line;
    } else if (!inX && (overrules || Double.isNaN(fixedY))) {
      fixedY = Math.min(line, corner[1]);
    }
  }

  /** Where the junction lies, once every arc has told it where it points. */
  double[] place() {
    if (place == null) {
      place = Arc.inside(intersect(), corner);
    }
    return place;
  }

  /** The point nearest to all the tangents, drawn weakly to the middle of the ends. */
  private double[] intersect() {
    double[] middle = new double[2];
    for (double[] end : ends) {
      middle[0] += end[0] / ends.size();
      middle[1] += end[1] / ends.size();
    }
    if (blunt) {
      middle = lattice.clone();
    }
    middle[0] = Double.isNaN(fixedX) ? middle[0] : fixedX;
    middle[1] = Double.isNaN(fixedY) ? middle[1] : fixedY;
    BandedSystem system = new BandedSystem(2, 1, 1);
    system.observe(0, new double[] {1}, 0.01);
    system.observe(1, new double[] {1}, 0.01);
    for (double[] end : ends) {
      double[] normal = {Double.isNaN(fixedX) ? -end[3] : 0, Double.isNaN(fixedY) ? end[2] : 0};
      system.observe(0, normal, 1, (end[1] - middle[1]) * end[2] - (end[0] - middle[0]) * end[3]);
    }
    double[] shift = system.solve()[0];
    double scale = Math.min(1, (blunt ? BLUNT_REACH : REACH) / Math.hypot(shift[0], shift[1]));
    return new double[] {middle[0] + scale * shift[0], middle[1] + scale * shift[1]};
  }
}
