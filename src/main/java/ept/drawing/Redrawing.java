package ept.drawing;

import ept.geometry.Material;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Turns stretches back into loops, and paints them so that each patch gets its material. */
final class Redrawing {
  /** A hole is painted before the patch of equal area that fills it. */
  private static final double HOLE_FIRST = 1 + 1e-9;

  private Redrawing() {}

  /** Paints from the largest loop to the smallest, with a map applied to each. */
  static void paint(List<Stretch> stretches, UnaryOperator<Point> map, Drawing.Builder builder) {
    Map<Material, List<Stretch>> borders = new LinkedHashMap<>();
    for (Stretch stretch : stretches) {
      borders.computeIfAbsent(stretch.inside, key -> new ArrayList<>()).add(stretch);
      if (!stretch.outside.isMetal()) {
        borders.computeIfAbsent(stretch.outside, key -> new ArrayList<>()).add(stretch.reversed());
      }
    }
    List<Fill> fills = new ArrayList<>();
    for (Map.Entry<Material, List<Stretch>> patch : borders.entrySet()) {
      for (List<Stretch> circuit : Circuits.of(patch.getValue(), path -> path.points)) {
        Loop loop = loop(circuit);
        fills.add(new Fill(loop, loop.area() > 0 ? patch.getKey() : Material.METAL, ""));
      }
    }
    fills.sort(
        Comparator.comparingDouble(
            fill -> fill.loop.area() * (fill.material.isMetal() ? HOLE_FIRST : -1)));
    fills.forEach(fill -> builder.fill(fill.loop.mapped(map), fill.material));
  }

  private static Loop loop(List<Stretch> circuit) {
    List<Curve> curves = new ArrayList<>();
    for (Stretch stretch : circuit) {
      for (int k = 1; k < stretch.points.size(); k++) {
        curves.add(Curve.line(stretch.points.get(k - 1), stretch.points.get(k)).with(stretch.wall));
      }
    }
    return new Loop(curves);
  }
}
