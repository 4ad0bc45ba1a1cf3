package ept.projection.partition;

import ept.geometry.Material;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Links loose edges into loops, and loops into regions. */
final class Loops {
  private Loops() {}

  /** The regions that the edges enclose. Parts that touch only in a point are kept apart. */
  static List<Region> regions(List<Edge> edges, Material material) {
    Map<Vertex, List<Edge>> leaving = new HashMap<>(2 * edges.size());
    for (Edge edge : edges) {
      leaving.computeIfAbsent(edge.from, vertex -> new ArrayList<>(1)).add(edge);
      edge.region = null;
    }
    for (Edge edge : edges) {
      List<Edge> choices = Objects.requireNonNull(leaving.get(edge.to), "The outline is open");
      int best = 0;
      for (int k = 1; k < choices.size(); k++) {
        best = edge.turn(choices.get(k)) > edge.turn(choices.get(best)) ? k : best;
      }
      edge.next = choices.remove(best);
    }
    List<Region> regions = new ArrayList<>();
    List<Edge> holes = new ArrayList<>();
    Set<Edge> ofHoles = new HashSet<>();
    for (Edge edge : edges) {
      if (edge.region == null && !ofHoles.contains(edge)) {
        if (Region.area(edge) > 0) {
          regions.add(new Region(material, edge));
        } else {
          holes.add(edge);
          ofHoles.addAll(Region.loop(edge));
        }
      }
    }
    for (Edge hole : holes) {
      Region host = null;
      for (Region region : regions) {
        if ((host == null || region.size() < host.size())
            && (regions.size() == 1 || region.contains(hole.x(0.5), hole.y(0.5)))) {
          host = region;
        }
      }
      Objects.requireNonNull(host, "A hole lies in no region").own(hole);
    }
    return regions;
  }
}
