package ept.projection.assembly;

import ept.numerics.Kernels;
import ept.projection.basis.Quantity;
import ept.projection.formulation.Form;
import ept.projection.partition.Edge;
import java.util.List;
import java.util.function.Function;

/**
 * Turns sources on a tied edge into load vectors. Each side takes the share by which the mean flux
 * leans to the other, as Nitsche's form requires. A source on the field is shared as K's tie leans,
 * and one on the potential ψ as M's does.
 */
public final class EdgeSources {
  private final Projection projection;
  private final Edge edge;
  private final int[] sides;

  /** For an edge of the given box that runs along x or y. */
  public EdgeSources(Projection projection, int box, Edge edge) {
    this.projection = projection;
    this.edge = edge;
    sides = new int[] {box, projection.indexOf(edge.beyond())};
  }

  /** How many Gauss points integrate the fields of both sides. */
  public int points() {
    return Math.max(side(0).points(edge), side(1).points(edge));
  }

  private Box side(int side) {
    return projection.boxes().get(sides[side]);
  }

  /** Adds point sources on the scalar u, or on the part of A along +x or +y, one to each load. */
  public void addOnField(double fraction, double[] strengths, double[][] loads) {
    Form form = projection.formulation().stiffnessForm();
    List<Quantity> jump = form.jump.parts;
    boolean alongY = Math.abs(edge.normalX()) > Math.abs(edge.normalY());
    Quantity tied = !form.tiesVector() ? jump.get(0) : alongY ? jump.get(1) : jump.get(2).negated();
    add(box -> box.stiffness, tied, fraction, strengths, loads);
  }

  /** Adds point sources on ψ, which only a field of three components has. */
  public void addOnPotential(double fraction, double[] strengths, double[][] loads) {
    add(
        Box::mass,
        projection.formulation().massForm().jump.parts.get(0),
        fraction,
        strengths,
        loads);
  }

  private void add(
      Function<Box, BoxForm> form,
      Quantity tied,
      double fraction,
      double[] strengths,
      double[][] loads) {
    for (int side = 0; side < 2; side++) {
      Box own = side(side);
      double share = form.apply(side(1 - side)).leanAgainst(form.apply(own));
      double[][] byMode = new double[own.modes.size()][1];
      new ModeTable(own, new double[] {edge.x(fraction)}, new double[] {edge.y(fraction)})
          .addModes(tied, new double[] {share}, byMode);
      double[] values = Kernels.transpose(own.basis.apply(byMode))[0];
      int offset = projection.stiffness().offset(sides[side]);
      for (int n = 0; n < loads.length; n++) {
        for (int k = 0; k < values.length; k++) {
          loads[n][offset + k] += strengths[n] * values[k];
        }
      }
    }
  }
}
