package ept.projection.partition;

import ept.projection.formulation.BoundaryCondition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The edges along which two regions meet: directly, or across a period of a periodic cavity. */
public final class Seam {
  /** Across a period: the region at the higher x or y. */
  public final Region near;

  public final Region far;

  /** The edges with the near region on their left. */
  public final List<Edge> nearEdges = new ArrayList<>();

  /** The same edges where the far region has them, and in the same direction. */
  public final List<Edge> farEdges = new ArrayList<>();

  /** How many periods, 0 or 1, the near edges lie beyond the far ones along x, and along y. */
  public final int periodsX;

  public final int periodsY;

  private Seam(Region near, Region far, int periodsX, int periodsY) {
    this.near = near;
    this.far = far;
    this.periodsX = periodsX;
    this.periodsY = periodsY;
  }

  /** Every seam between the regions, once. */
  public static List<Seam> among(Collection<Region> regions) {
    List<Seam> seams = new ArrayList<>();
    Map<Region, List<Edge>> periodic = new LinkedHashMap<>();
    for (Region region : regions) {
      List<Edge> own = new ArrayList<>();
      periodic.put(region, own);
      Map<Region, Seam> direct = new LinkedHashMap<>();
      for (Edge edge : region.edges()) {
        Region beyond = edge.beyond();
        if (beyond != null && !periodic.containsKey(beyond)) {
          direct.computeIfAbsent(beyond, far -> new Seam(region, far, 0, 0)).add(edge, edge);
        } else if (edge.condition().equals(BoundaryCondition.PERIODIC)) {
          own.add(edge);
        }
      }
      seams.addAll(direct.values());
    }
    periodic.values().removeIf(List::isEmpty);
    periodic.forEach(
        (near, nearEdges) ->
            periodic.forEach(
                (far, farEdges) -> {
                  seams.add(new Seam(near, far, 1, 0).overlay(nearEdges, farEdges));
                  seams.add(new Seam(near, far, 0, 1).overlay(nearEdges, farEdges));
                }));
    seams.removeIf(seam -> seam.nearEdges.isEmpty());
    return seams;
  }

  /** Sorts seams into groups in which no region occurs twice, so that threads can share a group. */
  public static List<List<Seam>> apart(List<Seam> seams) {
    List<List<Seam>> groups = new ArrayList<>();
    Map<Region, BitSet> taken = new HashMap<>();
    for (Seam seam : seams) {
      BitSet near = taken.computeIfAbsent(seam.near, region -> new BitSet());
      BitSet far = taken.computeIfAbsent(seam.far, region -> new BitSet());
      int group = 0;
      while (near.get(group) || far.get(group)) {
        group++;
      }
      near.set(group);
      far.set(group);
      if (group == groups.size()) {
        groups.add(new ArrayList<>());
      }
      groups.get(group).add(seam);
    }
    return groups;
  }

  private void add(Edge nearEdge, Edge farEdge) {
    nearEdges.add(nearEdge);
    farEdges.add(farEdge);
  }

  /** Adds the pieces in which edges on the image's two opposite sides lie across each other. */
  private Seam overlay(List<Edge> high, List<Edge> low) {
    boolean inX = periodsX > 0;
    for (Edge one : high) {
      for (Edge other : low) {
        if (outward(one, inX) > 0.5 && outward(other, inX) < -0.5) {
          // Regions run anticlockwise: up their right side, and leftwards along their top.
          double from = inX ? Math.max(one.from.y, other.to.y) : Math.min(one.from.x, other.to.x);
          double to = inX ? Math.min(one.to.y, other.from.y) : Math.max(one.to.x, other.from.x);
          if (inX ? to > from : to < from) {
            add(piece(one, inX, from, to), piece(other, inX, from, to));
          }
        }
      }
    }
    return this;
  }

  private static double outward(Edge edge, boolean inX) {
    return inX ? edge.normalX() : edge.normalY();
  }

  private static Edge piece(Edge along, boolean inX, double from, double to) {
    double line = along.from.along(inX);
    return inX
        ? new Edge(new Vertex(line, from), new Vertex(line, to))
        : new Edge(new Vertex(from, line), new Vertex(to, line));
  }
}
