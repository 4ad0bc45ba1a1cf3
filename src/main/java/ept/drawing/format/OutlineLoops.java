package ept.drawing.format;

import ept.RefusedException;
import ept.drawing.Circuits;
import ept.drawing.Curve;
import ept.drawing.Loop;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A cavity's outline as loops of lines and arcs, which give it back if painted in order on metal.
 */
final class OutlineLoops {
  /** How closely arcs follow an exact outline, as a share of its size. */
  private static final double EXACT_FIT = 1e-6;

  /** How closely they follow a fitted outline, in pixels: well within the fit's own error. */
  private static final double PIXEL_FIT = 0.002;

  /** A loop and what lies inside it. */
  static final class Area {
    final List<LineOrArc> bends;
    final Material material;
    final double size;

    Area(List<LineOrArc> bends, Material material) {
      this.bends = bends;
      this.material = material;
      size = Math.abs(new Loop(curves(bends)).area());
    }
  }

  /** Outer loops first. */
  final List<Area> areas;

  /** How many loops have metal all round them. */
  final int chambers;

  private final Map<Boundary, List<LineOrArc>> bends = new LinkedHashMap<>();

  OutlineLoops(Cavity cavity) {
    if (cavity.outline().isEmpty()) {
      throw new RefusedException("The mask is all metal, so it has no outline to write.");
    }
    double tolerance =
        cavity.isExact()
            ? EXACT_FIT * Math.hypot(cavity.plane().width(), cavity.plane().height())
            : PIXEL_FIT * Math.min(cavity.resolution(true), cavity.resolution(false));
    Set<Material> media = new LinkedHashSet<>();
    for (Boundary boundary : cavity.outline()) {
      bends.put(boundary, LineOrArc.along(boundary, tolerance));
      Collections.addAll(media, boundary.inside(), boundary.outside());
    }
    media.remove(Material.AIR);
    media.remove(Material.METAL);
    Map<Set<Boundary>, List<LineOrArc>> walls = loopsRound(material -> !material.isMetal());
    chambers = (int) walls.values().stream().filter(OutlineLoops::isOuter).count();
    // A loop may border several materials. What lies inside it replaces the air of a hole.
    Map<Set<Boundary>, Area> found = new LinkedHashMap<>();
    walls.forEach(
        (key, loop) ->
            found.put(key, new Area(loop, isOuter(loop) ? Material.AIR : Material.METAL)));
    for (Material medium : media) {
      loopsRound(medium::equals)
          .forEach(
              (key, loop) -> {
                if (isOuter(loop)) {
                  found.put(key, new Area(loop, medium));
                } else {
                  found.putIfAbsent(key, new Area(loop, Material.AIR));
                }
              });
    }
    areas = new ArrayList<>(found.values());
    areas.sort(Comparator.comparingDouble(area -> -area.size));
  }

  /** The stretches that are one kind of wall. */
  List<List<LineOrArc>> walls(Wall kind) {
    return bends.entrySet().stream()
        .filter(entry -> entry.getKey().wall().orElse(null) == kind)
        .map(Map.Entry::getValue)
        .collect(Collectors.toList());
  }

  static List<Curve> curves(List<LineOrArc> bends) {
    return bends.stream()
        .map(bend -> Curve.arc(bend.from, bend.to, bend.sweep))
        .collect(Collectors.toList());
  }

  private static boolean isOuter(List<LineOrArc> bends) {
    return new Loop(curves(bends)).area() > 0;
  }

  /** The loops that have some materials on their left, each under the stretches that form it. */
  private Map<Set<Boundary>, List<LineOrArc>> loopsRound(Predicate<Material> within) {
    Map<Boundary, List<LineOrArc>> ways = new LinkedHashMap<>();
    bends.forEach(
        (boundary, forwards) -> {
          if (within.test(boundary.inside()) != within.test(boundary.outside())) {
            List<LineOrArc> way = new ArrayList<>(forwards);
            if (within.test(boundary.outside())) {
              way.replaceAll(LineOrArc::reversed);
              Collections.reverse(way);
            }
            ways.put(boundary, way);
          }
        });
    Map<Set<Boundary>, List<LineOrArc>> loops = new LinkedHashMap<>();
    for (List<Map.Entry<Boundary, List<LineOrArc>>> circuit :
        Circuits.of(ways.entrySet(), way -> points(way.getValue()))) {
      loops.put(
          circuit.stream().map(Map.Entry::getKey).collect(Collectors.toSet()),
          circuit.stream().flatMap(way -> way.getValue().stream()).collect(Collectors.toList()));
    }
    return loops;
  }

  private static List<Point> points(List<LineOrArc> way) {
    List<Point> points = new ArrayList<>(Collections.singleton(way.get(0).from));
    way.forEach(bend -> points.add(bend.to));
    return points;
  }
}
