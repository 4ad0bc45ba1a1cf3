package ept.projection.assembly;

import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.projection.formulation.Form;
import ept.projection.partition.Bow;
import ept.projection.partition.Edge;
import java.util.List;

/** What a form ties, and its outward flux, for a box's functions at Gauss points along edges. */
final class EdgeTrace {
  /** So many rows of a block are summed together, from so many points at a time. */
  private static final int BAND = 12;

  private static final int CHUNK = 8;

  /** By function and point, each times the square root of the point's weight. */
  private final double[][] jumps;

  final double[][] fluxes;

  /**
   * Samples a box.
   *
   * @param edges with the normal that points out of the region on their left
   * @param counts how many points to take on each edge
   */
  EdgeTrace(Box box, Form form, List<Edge> edges, int[] counts) {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    double[] x = new double[total];
    double[] y = new double[total];
    // The root of each point's weight, and that times the normal along x and along y.
    double[][] parts = Kernels.zeros(3, total);
    Bow[] bows = box.formulation.massForm().isTied() ? Bow.ofTies(edges) : null;
    for (int e = 0, at = 0; e < counts.length; e++) {
      Edge edge = edges.get(e);
      Bow bow = bows == null ? Bow.NONE : bows[e];
      Gauss rule = Gauss.rule(counts[e]);
      double length = edge.length();
      double normalX = edge.normalX();
      double normalY = edge.normalY();
      for (int q = 0; q < rule.size(); q++, at++) {
        double offset = bow.offset(rule.node(q));
        double slope = bow.slope(rule.node(q));
        x[at] = edge.x(rule.node(q)) + offset * normalX;
        y[at] = edge.y(rule.node(q)) + offset * normalY;
        parts[0][at] = Math.sqrt(rule.weight(q) * length * box.formulation.measure(y[at]));
        double cosine = parts[0][at] / Math.sqrt(1 + slope * slope);
        parts[1][at] = cosine * (normalX + slope * normalY);
        parts[2][at] = cosine * (normalY - slope * normalX);
      }
    }
    ModeTable table = new ModeTable(box, x, y);
    jumps = sample(box, table, form.jump, parts);
    for (double[] part : parts) {
      Kernels.scale(part, form.weight.applyAsDouble(box.region.material));
    }
    fluxes = sample(box, table, form.flux, parts);
  }

  private static double[][] sample(Box box, ModeTable table, Form.OnEdge what, double[][] parts) {
    double[][] byMode = Kernels.zeros(box.modes.size(), parts[0].length);
    for (int part = 0; part < parts.length; part++) {
      table.addModes(what.parts.get(part), parts[part], byMode);
    }
    return box.basis.apply(byMode);
  }

  /**
   * Adds ∮ a j j′ + b j f′ + c f j′ to a block, where j and f are these jumps and fluxes, and j′
   * and f′ another's at the same points. With itself, only the upper triangle is sure to be filled.
   */
  void addProducts(double[][] block, EdgeTrace other, double a, double b, double c) {
    int points = jumps[0].length;
    int width = other.jumps.length;
    double[][] rows = Kernels.zeros(2 * CHUNK, width);
    double[][] factors = Kernels.zeros(BAND, rows.length);
    double[][] band = new double[BAND][];
    for (int from = 0; from < points; from += CHUNK) {
      int count = Math.min(CHUNK, points - from);
      for (int j = 0; j < width; j++) {
        double[] jump = other.jumps[j];
        double[] flux = other.fluxes[j];
        for (int q = 0; q < count; q++) {
          rows[q][j] = a * jump[from + q] + b * flux[from + q];
          rows[count + q][j] = c * jump[from + q];
        }
      }
      for (int first = 0; first < block.length; first += BAND) {
        int height = Math.min(BAND, block.length - first);
        for (int i = 0; i < height; i++) {
          band[i] = block[first + i];
          System.arraycopy(jumps[first + i], from, factors[i], 0, count);
          System.arraycopy(fluxes[first + i], from, factors[i], count, count);
        }
        Kernels.addProduct(
            band, factors, height, rows, 0, 2 * count, equals(other) ? first : 0, width);
      }
    }
  }
}
