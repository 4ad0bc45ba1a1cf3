package ept.drawing;

import ept.RefusedException;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the faces between noded segments and the material that is painted last on each. Segments
 * that coincide form one edge; half-edge 2k runs along edge k, and 2k + 1 runs back.
 */
final class Faces {
  /** Where {@link #borders} found a gap or a layer whose two sides were taken as one. */
  final List<Point> collapsed = new ArrayList<>();

  private final List<Fill> fills;
  private final List<List<Segment>> copies;
  private final List<Segment> edges = new ArrayList<>();

  /** By loop: 1 if it runs anticlockwise, else -1. */
  private final Map<Integer, Integer> senses = new HashMap<>();

  private final SegmentIndex index;
  private final double speck;

  /**
   * Joins the segments.
   *
   * @param fills by the segments' owner; the owner after the last is the window, beyond which all
   *     is metal
   * @param speck the area of a face that is only rounding, and no sign of a loop crossing itself
   */
  Faces(List<Segment> segments, List<Fill> fills, double speck) {
    this.fills = fills;
    this.speck = speck;
    Map<List<Point>, List<Segment>> byEnds = new LinkedHashMap<>();
    for (Segment segment : segments) {
      List<Point> back = Arrays.asList(segment.to, segment.from);
      List<Point> ends = byEnds.containsKey(back) ? back : Arrays.asList(segment.from, segment.to);
      byEnds.computeIfAbsent(ends, key -> new ArrayList<>(1)).add(segment);
    }
    copies = new ArrayList<>(byEnds.values());
    for (List<Segment> same : copies) {
      edges.add(same.stream().filter(Segment::isStraight).findFirst().orElse(same.get(0)));
    }
    index = new SegmentIndex(edges);
  }

  private Point start(int half) {
    return half % 2 == 0 ? edges.get(half / 2).from : edges.get(half / 2).to;
  }

  private Point span(int half) {
    return start(half ^ 1).minus(start(half));
  }

  /** The edges that part two materials or are walls of no thickness, the latter once each way. */
  List<Border> borders() {
    Material[] left = new Material[2 * edges.size()];
    int[] halves = IntStream.range(0, left.length).toArray();
    for (List<Integer> ring : Circuits.faces(halves, this::start, this::span)) {
      Material material = paint(ring);
      ring.forEach(half -> left[half] = material);
    }
    List<Border> borders = new ArrayList<>();
    for (int half = 0; half < left.length; half++) {
      Material inside = left[half];
      if (isCollapsed(half / 2, inside, left[half ^ 1])) {
        collapsed.add(start(half));
      }
      Material outside = isSheet(half / 2) ? Material.METAL : left[half ^ 1];
      if (!inside.isMetal() && (outside.isMetal() || precedes(inside, outside))) {
        Segment edge = edges.get(half / 2);
        borders.add(
            new Border(half % 2 == 0 ? edge : edge.reversed(), inside, outside, wall(half / 2)));
      }
    }
    return borders;
  }

  /** Picks one side of an interface, the same all along it. False for equal media. */
  private static boolean precedes(Material one, Material other) {
    return !one.equals(other) && one.toString().compareTo(other.toString()) < 0;
  }

  /** Whether an edge is a sheet, or a fin: the outer wall or a metal loop, out and back again. */
  private boolean isSheet(int edge) {
    return copies.get(edge).stream().anyMatch(copy -> copy.owner == Segment.SHEET)
        || doublesBack(edge, loop -> loop == 0 || fills.get(loop).material.isMetal());
  }

  /** Whether a medium's loop is too thin here to hold any of that medium. */
  private boolean isCollapsed(int edge, Material one, Material other) {
    List<Material> seen = Arrays.asList(Material.METAL, one, other);
    return doublesBack(edge, loop -> !seen.contains(fills.get(loop).material));
  }

  /** Whether one of some fills, by their numbers, has a loop that runs both ways along an edge. */
  private boolean doublesBack(int edge, IntPredicate loops) {
    for (Segment copy : copies.get(edge)) {
      boolean fill = copy.owner != Segment.SHEET && copy.owner < fills.size();
      for (Segment other : copies.get(edge)) {
        if (fill
            && other.owner == copy.owner
            && other.from.equals(copy.to)
            && loops.test(copy.owner)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A sheet's kind, or else a symmetry plane's, which a filling that touches it leaves alone. */
  private Wall wall(int edge) {
    Wall wall = Wall.METAL;
    for (Segment copy : copies.get(edge)) {
      wall = copy.owner == Segment.SHEET || copy.wall != Wall.METAL ? copy.wall : wall;
    }
    return wall;
  }

  /** The material on the left of a ring of half-edges. */
  private Material paint(List<Integer> ring) {
    int longest = ring.get(0);
    double area = 0;
    for (int half : ring) {
      longest = span(half).length() > span(longest).length() ? half : longest;
      area += start(half).minus(start(ring.get(0))).cross(span(half)) / 2;
    }
    Material material = Material.METAL;
    NavigableMap<Integer, Integer> windings = windings(longest);
    for (Map.Entry<Integer, Integer> entry : windings.headMap(fills.size()).entrySet()) {
      int owner = entry.getKey();
      Fill fill = fills.get(owner);
      int turns =
          entry.getValue() * senses.computeIfAbsent(owner, key -> fill.loop.area() < 0 ? -1 : 1);
      if ((turns < 0 || turns > 1) && area > speck) {
        throw RefusedException.of(
            "The wall crosses itself at %s%s. Check the order of its points.",
            crossing(ring, owner), fill.layer.isEmpty() ? "" : ", in layer " + fill.layer);
      }
      material = turns > 0 ? fill.material : material;
    }
    return windings.getOrDefault(fills.size(), 0) == 0 ? Material.METAL : material;
  }

  /** The node that a loop passes twice and that lies nearest to a ring. */
  private Point crossing(List<Integer> ring, int owner) {
    Point near = start(ring.get(0));
    Set<Point> onRing = ring.stream().map(this::start).collect(Collectors.toSet());
    Set<Point> passed = new HashSet<>();
    return copies.stream()
        .flatMap(List::stream)
        .filter(copy -> copy.owner == owner && !passed.add(copy.from))
        .map(copy -> copy.from)
        .min(Comparator.comparingDouble(node -> onRing.contains(node) ? 0 : near.distance(node)))
        .orElse(near);
  }

  /** How often each loop winds round the face on the left, counted along a ray into that face. */
  private NavigableMap<Integer, Integer> windings(int half) {
    Point origin = start(half).towards(start(half ^ 1), 0.5);
    Point normal = span(half).left();
    Point ray =
        Math.abs(normal.x) > Math.abs(normal.y)
            ? new Point(Math.signum(normal.x), 0)
            : new Point(0, Math.signum(normal.y));
    double reach = index.bounds().width() + index.bounds().height();
    NavigableMap<Integer, Integer> windings = new TreeMap<>();
    index.visit(
        Bounds.of(origin, origin.plus(ray.times(reach))),
        edge -> {
          for (Segment copy : copies.get(edge)) {
            double before = ray.cross(copy.from.minus(origin));
            double after = ray.cross(copy.to.minus(origin));
            if (edge != half / 2 && copy.owner != Segment.SHEET && (before > 0) != (after > 0)) {
              Point hit = copy.from.towards(copy.to, before / (before - after));
              if (hit.minus(origin).dot(ray) > 0) {
                windings.merge(copy.owner, after > 0 ? 1 : -1, Integer::sum);
              }
            }
          }
        });
    return windings;
  }
}
