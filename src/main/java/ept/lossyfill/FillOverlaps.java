package ept.lossyfill;

import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.numerics.Complex;
import ept.numerics.ComplexSymmetric;
import ept.numerics.Memory;
import ept.projection.assembly.Overlaps;
import ept.projection.basis.ProductSeries;
import ept.projection.basis.Quadrature;
import ept.projection.basis.Quantity;
import ept.projection.formulation.ScalarFormulation;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import ept.projection.partition.Vertex;
import ept.projection.partition.WholeRegions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The overlaps of a box's modes over each material but air: the paper's Q of equation (15). The
 * fill is integrated itself, not as the box less the cavity, since its loss tangent would magnify
 * the cavity's quadrature error.
 */
final class FillOverlaps {
  private final BoxModes modes;
  private final Map<Material, Overlaps> overlaps = new LinkedHashMap<>();

  FillOverlaps(Cavity cavity, ScalarFormulation equation, BoxModes modes, Runnable poll) {
    this.modes = modes;
    double[] bounds = {0, cavity.plane().width(), 0, cavity.plane().height()};
    Map<Material, List<Edge>> borders = borders(cavity, bounds);
    if (borders.isEmpty()) {
      return;
    }
    int countX = modes.inX.count();
    int countY = modes.inY.count();
    // The Legendre series of cos(a t) dies away within a few cube roots of a past its a-th term.
    double phase = Math.PI * countX;
    int terms = (int) (phase + 10 * Math.cbrt(phase) + 10);
    long rows = 5L * countY + 20;
    for (List<Edge> border : borders.values()) {
      rows += 2L * border.size();
    }
    long pairsX = (long) countX * countX / 2;
    long pairsY = (long) countY * countY / 2;
    Memory.require(
        Double.BYTES * (3 * pairsX * terms + pairsY * rows + 2L * borders.size() * pairsX * pairsY),
        "A box of " + countX + " by " + countY + " modes");
    ProductSeries inX = new ProductSeries(modes.inX.onUnitSpan(), terms);
    // Quadrature expects a mode's zeros to crowd towards the ends. Those of sines are as dense in
    // mid span, so it is told of more zeros than there are.
    Quadrature quadrature = new Quadrature(bounds, 4.0 * countX + 16, 4.0 * countY + 16, false);
    for (Map.Entry<Material, List<Edge>> border : borders.entrySet()) {
      poll.run();
      overlaps.put(
          border.getKey(),
          new Overlaps(border.getValue(), quadrature, inX, modes.inY, equation::measure));
    }
  }

  private static Map<Material, List<Edge>> borders(Cavity cavity, double[] bounds) {
    Map<Material, List<Edge>> borders = new LinkedHashMap<>();
    List<Edge> ofFill = new ArrayList<>();
    boolean filled = false;
    for (Region region : WholeRegions.of(cavity)) {
      for (Edge edge : region.edges()) {
        borders.computeIfAbsent(region.material, key -> new ArrayList<>()).add(edge);
        ofFill.add(new Edge(edge.to(), edge.from()));
        filled |= !edge.condition().isTied() && !edge.isOnImageEdge();
      }
    }
    Vertex[] corners = {
      new Vertex(bounds[0], bounds[2]),
      new Vertex(bounds[1], bounds[2]),
      new Vertex(bounds[1], bounds[3]),
      new Vertex(bounds[0], bounds[3])
    };
    for (int k = 0; k < corners.length; k++) {
      ofFill.add(new Edge(corners[k], corners[(k + 1) % corners.length]));
    }
    if (filled) {
      borders.put(Material.METAL, ofFill);
    }
    borders.remove(Material.AIR);
    return borders;
  }

  /** The materials in the box, air aside. */
  List<Material> materials() {
    return new ArrayList<>(overlaps.keySet());
  }

  /** Whether a weight is 1 everywhere, as it is in air. */
  boolean isUnit(Function<Material, Complex> weight) {
    for (Material material : overlaps.keySet()) {
      if (weight.apply(material).minus(Complex.ONE).magnitude() > 0) {
        return false;
      }
    }
    return true;
  }

  /** The weighted overlaps between the modes of one part. */
  ComplexSymmetric matrix(Quantity part, Function<Material, Complex> weight) {
    List<int[]> list = modes.of(part);
    ComplexSymmetric matrix = new ComplexSymmetric(list.size());
    for (int a = 0; a < list.size(); a++) {
      matrix.add(a, a, 1, 0);
    }
    for (Map.Entry<Material, Overlaps> entry : overlaps.entrySet()) {
      Complex excess = weight.apply(entry.getKey()).minus(Complex.ONE);
      double[][] table = entry.getValue().table(part);
      for (int a = 0; excess.magnitude() > 0 && a < list.size(); a++) {
        int[] one = list.get(a);
        for (int b = 0; b <= a; b++) {
          int[] other = list.get(b);
          double overlap =
              table[ProductSeries.pair(one[0], other[0])][ProductSeries.pair(one[1], other[1])];
          matrix.add(a, b, excess.real() * overlap, excess.imaginary() * overlap);
        }
      }
    }
    return matrix;
  }
}
