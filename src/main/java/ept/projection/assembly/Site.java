package ept.projection.assembly;

import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import java.util.List;

/** A point, and the box whose modes give the field there. */
public class Site {
  /** A point in a medium's pixel lies at most this share of a box outside the fitted outline. */
  private static final double STRAY = 0.1;

  /** The box's place in the projection's list. */
  public final int box;

  public final double x;
  public final double y;

  public Site(int box, double x, double y) {
    this.box = box;
    this.x = x;
    this.y = y;
  }

  /**
   * A point in the box whose region holds it, or else is nearest to it.
   *
   * @param likely the box to try first
   */
  public static Site locate(List<Box> boxes, double x, double y, int likely) {
    for (int k = 0; k < boxes.size(); k++) {
      int a = (likely + k) % boxes.size();
      if (boxes.get(a).region.contains(x, y)) {
        return new Site(a, x, y);
      }
    }
    int best = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int a = 0; a < boxes.size(); a++) {
      Region region = boxes.get(a).region;
      if (region.gap(x, y) < nearest) {
        for (Edge edge : region.edges()) {
          if (edge.distance(x, y) < nearest) {
            nearest = edge.distance(x, y);
            best = a;
          }
        }
      }
    }
    return new Site(best, clamp(boxes.get(best), true, x), clamp(boxes.get(best), false, y));
  }

  /** The modes grow fast outside their rectangle, so they are read only a little way past it. */
  private static double clamp(Box box, boolean inX, double at) {
    Region region = box.region;
    double margin = STRAY * region.extent(inX) / box.modes.order;
    return Math.max(region.min(inX) - margin, Math.min(region.max(inX) + margin, at));
  }
}
