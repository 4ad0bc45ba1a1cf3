package ept.projection.partition;

import ept.geometry.Material;
import ept.geometry.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connected part of the cavity with one material: a polygon, perhaps with holes. */
public final class Region {
  /** A corner slows the modes of every region that lies within this share of its size. */
  private static final double BESIDE = 0.06;

  /** The cosine above which a wall and the opening beside it count as one straight side. */
  private static final double IN_LINE = 0.9;

  public final Material material;

  /** One edge of each loop, the outer loop first. */
  final List<Edge> loops = new ArrayList<>();

  public final double minX;
  public final double maxX;
  public final double minY;
  public final double maxY;

  /** The singular corners on or beside the border. */
  List<Vertex> singularities = Collections.emptyList();

  List<Bend> unseen = Collections.emptyList();

  /** The rounded bend that slows the modes most, if there is one. */
  @Nullable Bend bend;

  Region(Material material, Edge outer) {
    this.material = material;
    double[] bounds = {outer.from.x, outer.from.x, outer.from.y, outer.from.y};
    for (Edge edge : loop(outer)) {
      bounds[0] = Math.min(bounds[0], edge.to.x);
      bounds[1] = Math.max(bounds[1], edge.to.x);
      bounds[2] = Math.min(bounds[2], edge.to.y);
      bounds[3] = Math.max(bounds[3], edge.to.y);
    }
    minX = bounds[0];
    maxX = bounds[1];
    minY = bounds[2];
    maxY = bounds[3];
    own(outer);
  }

  /** Takes a loop as part of the border. */
  void own(Edge start) {
    loops.add(start);
    for (Edge edge : loop(start)) {
      edge.region = this;
      edge.from.borders(this);
    }
  }

  static List<Edge> loop(Edge start) {
    List<Edge> edges = new ArrayList<>();
    Edge edge = start;
    do {
      edges.add(edge);
      edge = edge.next;
    } while (edge != start);
    return edges;
  }

  /** The area inside a loop; negative round a hole. */
  static double area(Edge start) {
    double sum = 0;
    for (Edge edge : loop(start)) {
      sum += (edge.from.x + edge.to.x - 2 * start.from.x) * (edge.to.y - edge.from.y);
    }
    return sum / 2;
  }

  public List<Edge> edges() {
    List<Edge> edges = loop(loops.get(0));
    for (int k = 1; k < loops.size(); k++) {
      edges.addAll(loop(loops.get(k)));
    }
    return edges;
  }

  public double area() {
    double sum = 0;
    for (Edge start : loops) {
      sum += area(start);
    }
    return sum;
  }

  public double min(boolean inX) {
    return inX ? minX : minY;
  }

  public double max(boolean inX) {
    return inX ? maxX : maxY;
  }

  public double extent(boolean inX) {
    return max(inX) - min(inX);
  }

  /** How far a line lies inside the enclosing rectangle. */
  double margin(boolean inX, double line) {
    return Math.min(line - min(inX), max(inX) - line);
  }

  public boolean isOnAxis() {
    for (Edge edge : edges()) {
      if (edge.isAxis()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a singular corner lies on or beside the border. */
  public boolean isSingular() {
    return !singularities.isEmpty();
  }

  /** Whether one of them is sharper than the tip of a crack. */
  public boolean isSevere() {
    return singularities.stream().anyMatch(corner -> corner.severe);
  }

  /** Whether this lies in the image, and not in a lead beyond a port. */
  public boolean liesIn(Plane plane) {
    return Math.abs(minX + maxX - plane.width()) < plane.width()
        && Math.abs(minY + maxY - plane.height()) < plane.height();
  }

  /** Whether neither a singular corner nor a bend slows the modes. */
  public boolean isSmooth() {
    return bend == null && !isSingular();
  }

  /**
   * Whether a straight side is partly pinned and partly open. Smooth modes that vanish along most
   * of a side vanish along all of it, at every order that the error estimate compares. So they
   * would close an iris there, and report no error for it.
   */
  public boolean hasOpening(boolean electric) {
    for (Edge edge : edges()) {
      Edge next = edge.next;
      if (edge.to.singular
          && edge.normalX() * next.normalX() + edge.normalY() * next.normalY() > IN_LINE
          && (edge.condition.pins(electric)
              ? next.condition.isTied()
              : next.condition.pins(electric) && edge.condition.isTied())) {
        return true;
      }
    }
    return false;
  }

  public boolean hasTightBend() {
    return bend != null && bend.isTightIn(this);
  }

  /** The obstacles on the border that are too small for the modes to see. */
  public List<Bend> unseen() {
    return unseen;
  }

  boolean isWide() {
    return extent(true) >= extent(false);
  }

  /** Whether a point is on the border, or so close that the modes cannot tell. */
  boolean isBeside(Vertex point) {
    double reach = BESIDE * size();
    if (gap(point.x, point.y) > reach) {
      return false;
    }
    for (Edge edge : edges()) {
      if ((edge.twin != null || edge.isAxis())
          ? edge.distance(point.x, point.y) <= reach
          : edge.from == point) {
        return true;
      }
    }
    return false;
  }

  /** The nearest coordinate within the enclosing rectangle. */
  public double clamp(boolean inX, double at) {
    return Math.max(min(inX), Math.min(max(inX), at));
  }

  /** The longer side of the enclosing rectangle. */
  public double size() {
    return Math.max(maxX - minX, maxY - minY);
  }

  /** Its shorter side. */
  public double thickness() {
    return Math.min(maxX - minX, maxY - minY);
  }

  /** How far a point lies outside the enclosing rectangle. */
  public double gap(double x, double y) {
    return Math.max(0, Math.max(Math.max(minX - x, x - maxX), Math.max(minY - y, y - maxY)));
  }

  /** Where a horizontal line enters and leaves the region, in rising order. */
  public static double[] runs(List<Edge> edges, double y) {
    double[] crossings = new double[4];
    int count = 0;
    for (Edge edge : edges) {
      if (edge.crosses(y)) {
        crossings = count == crossings.length ? Arrays.copyOf(crossings, 2 * count) : crossings;
        crossings[count++] = edge.xAtHeight(y);
      }
    }
    crossings = Arrays.copyOf(crossings, count);
    Arrays.sort(crossings);
    return crossings;
  }

  public boolean contains(double x, double y) {
    if (x < minX || x > maxX || y < minY || y > maxY) {
      return false;
    }
    boolean inside = false;
    for (Edge start : loops) {
      Edge edge = start;
      do {
        inside ^= edge.crosses(y) && edge.xAtHeight(y) <= x;
        edge = edge.next;
      } while (edge != start);
    }
    return inside;
  }
}
