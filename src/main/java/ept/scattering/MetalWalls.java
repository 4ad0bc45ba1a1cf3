package ept.scattering;

import ept.geometry.Plane;
import ept.geometry.Wall;
import ept.projection.assembly.Projection;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import ept.projection.partition.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The metal within the image, as walls: stretches that are joined, counted from the top left. */
final class MetalWalls {
  /** Each wall costs a product at every point of the sweep, so the last holds any further ones. */
  private static final int MOST_WALLS = 12;

  /** Each edge of metal, and its box. */
  final Map<Edge, Integer> boxes = new LinkedHashMap<>();

  private final Map<Edge, Integer> numbers = new HashMap<>();

  /** For each wall, where it lies in the image. */
  final List<String> places = new ArrayList<>();

  MetalWalls(Plane plane, Projection projection) {
    Map<Vertex, List<Edge>> meeting = new HashMap<>();
    for (int a = 0; a < projection.boxes().size(); a++) {
      Region region = projection.boxes().get(a).region;
      for (Edge edge : region.edges()) {
        if (edge.is(Wall.METAL) && region.liesIn(plane)) {
          boxes.put(edge, a);
          meeting.computeIfAbsent(edge.from(), key -> new ArrayList<>()).add(edge);
          meeting.computeIfAbsent(edge.to(), key -> new ArrayList<>()).add(edge);
        }
      }
    }
    List<Vertex> starts = new ArrayList<>(meeting.keySet());
    starts.sort(
        Comparator.comparingLong((Vertex at) -> Math.round(plane.imageX(at.x, at.y)))
            .thenComparingDouble(at -> plane.imageY(at.x, at.y))
            .thenComparingDouble(at -> plane.imageX(at.x, at.y)));
    for (Vertex start : starts) {
      if (meeting.containsKey(start)) {
        if (places.size() == MOST_WALLS) {
          places.set(MOST_WALLS - 1, "with all further ones");
        } else {
          places.add(
              "from pixel "
                  + Math.round(plane.imageX(start.x, start.y))
                  + ","
                  + Math.round(plane.imageY(start.x, start.y)));
        }
        follow(start, meeting);
      }
    }
  }

  /** Gives all that is joined to a vertex to the last wall, and removes it from the map. */
  private void follow(Vertex start, Map<Vertex, List<Edge>> meeting) {
    Deque<Vertex> pending = new ArrayDeque<>(Collections.singleton(start));
    while (!pending.isEmpty()) {
      List<Edge> edges = meeting.remove(pending.pop());
      for (Edge edge : edges == null ? Collections.<Edge>emptyList() : edges) {
        numbers.put(edge, places.size() - 1);
        pending.push(edge.from());
        pending.push(edge.to());
      }
    }
  }

  /** The wall that an edge belongs to, from 0. */
  int of(Edge edge) {
    return Objects.requireNonNull(numbers.get(edge));
  }
}
