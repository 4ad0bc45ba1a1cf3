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
    Map<Fill, Double> areas = new LinkedHashMap<>();
    borders.forEach(
        (material, paths) -> {
          for (List<Stretch> circuit : Circuits.of(paths, path -> path.points)) {
            Loop loop = loop(circuit);
            double area = loop.area();
            Fill fill = new Fill(loop, area > 0 ? material : Material.METAL, "");
            areas.put(fill, area > 0 ? area : -area * HOLE_FIRST);
          }
        });
    areas.keySet().stream()
        .sorted(Comparator.comparingDouble(fill -> -areas.getOrDefault(fill, 0.0)))
        .forEachOrdered(fill -> builder.fill(fill.loop.mapped(map), fill.material));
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
