package ept.projection.assembly;

import ept.numerics.Kernels;
import ept.projection.formulation.Form;
import ept.projection.partition.Edge;
import java.util.ArrayList;
import java.util.List;

/** A form between the functions of one box: its volume term, and its terms on pinned walls. */
final class BoxForm {
  /** Ten times the relative error of a sum of overlaps, and of the far larger terms of the ties. */
  private static final double ROUNDING = 2e-15;

  private static final double TIE_ROUNDING = 1e-11;

  final Box box;
  final Form form;
  private final double[][] volume;

  /** The upper triangle of Nitsche's terms on the pinned walls; empty if there are none. */
  final double[][] pinning;

  /** The largest ratio of the squared flux on the tied and pinned edges to the volume term. */
  private final double fluxBound;

  /**
   * Changes from the modes to the box's orthonormal functions, and adds the walls.
   *
   * @param typical the volume term of the smoothest function that is not constant
   */
  BoxForm(Box box, Form form, double[][] byMode, double typical) {
    this.box = box;
    this.form = form;
    volume = box.basis.apply(Kernels.transpose(box.basis.apply(byMode)));
    Kernels.mirrorUpper(volume);
    if (box.formulation.massForm().isTied()) {
      outweighRounding(byMode);
    }
    List<Edge> pinned = new ArrayList<>();
    List<Edge> tied = new ArrayList<>();
    for (Edge edge : box.region.edges()) {
      if (edge.condition().isTied()) {
        tied.add(edge);
      } else if (edge.condition().pins(box.formulation.isElectric())) {
        pinned.add(edge);
      }
    }
    EdgeTrace onWalls = trace(pinned);
    double optical = box.region.material.index() * box.region.size();
    fluxBound = FluxBound.of(volume, typical, optical, onWalls.fluxes, trace(tied).fluxes);
    pinning = Kernels.zeros(pinned.isEmpty() ? 0 : volume.length, volume.length);
    onWalls.addProducts(pinning, onWalls, penalty(), -1, -1);
  }

  /**
   * With three components, a gradient's terms cancel in each form but for a part that shrinks with
   * the square of the box. In a tiny box rounding error is larger, and may have either sign. A
   * little more than that error on the diagonal keeps the form positive, and costs no accuracy.
   */
  private void outweighRounding(double[][] byMode) {
    for (int k = 0; k < volume.length; k++) {
      double sum = 0;
      for (int mode = 0; mode <= box.basis.last[k]; mode++) {
        sum += Math.abs(box.basis.rows[k][mode]) * Math.sqrt(Math.abs(byMode[mode][mode]));
      }
      volume[k][k] += ROUNDING * sum * sum + TIE_ROUNDING * volume[k][k];
    }
  }

  private EdgeTrace trace(List<Edge> edges) {
    int[] counts = new int[edges.size()];
    for (int e = 0; e < counts.length; e++) {
      counts[e] = box.points(edges.get(e));
    }
    return new EdgeTrace(box, form, edges, counts);
  }

  /** Adds the volume's and the walls' terms, times a weight, to a block's upper triangle. */
  void addTo(double[][] sum, double weight) {
    for (int i = 0; i < sum.length; i++) {
      Kernels.add(sum[i], weight, volume[i], i, sum.length);
      if (pinning.length > 0) {
        Kernels.add(sum[i], weight, pinning[i], i, sum.length);
      }
    }
  }

  /** This box's share in the mean flux of a tie to another. */
  double leanAgainst(BoxForm other) {
    return other.fluxBound / (fluxBound + other.fluxBound);
  }

  /** Nitsche's η on the pinned walls; a tie takes a share of it. */
  double penalty() {
    return FluxBound.PENALTY * fluxBound;
  }

  /** The volume term of a field with the given coefficients. */
  double energy(double[] coefficients) {
    return Kernels.dot(coefficients, Kernels.combine(coefficients, volume));
  }
}
