package ept.projection.assembly;

import ept.numerics.BlockFactor;
import ept.numerics.BlockMatrix;
import ept.numerics.Kernels;

/** The largest eigenvalue of a box's flux form against its stiffness, by power iteration. */
public final class FluxBound {
  /** Nitsche's form is positive for a penalty above the flux bound; this leaves a margin. */
  public static final double PENALTY = 3;

  /** Enough for a few per cent, which the penalty's margin covers. */
  private static final int ROUNDS = 10;

  /** This share of a smooth function's energy keeps a constant from making the form singular. */
  private static final double REGULARISATION = 1e-3;

  /** The diagonal is raised by this share, so that rounding cannot make the form indefinite. */
  private static final double ROUNDING = 1e-9;

  private FluxBound() {}

  /**
   * Estimates the bound from below, to a few per cent.
   *
   * @param typical the volume term of a smooth function
   * @param length of the box; no bound is far below its inverse
   * @param fluxes for each part of the border, a row of weighted samples for each function
   */
  public static double of(
      double[][] stiffness, double typical, double length, double[][]... fluxes) {
    double shift = REGULARISATION * typical;
    int size = stiffness.length;
    BlockMatrix matrix = new BlockMatrix(new int[] {size});
    double[] x = new double[size];
    for (int k = 0; k < size; k++) {
      System.arraycopy(stiffness[k], 0, matrix.block(0, 0)[k], 0, size);
      matrix.block(0, 0)[k][k] *= 1 + ROUNDING;
      x[k] = Math.sin(1 + k * k) / Math.sqrt(Math.abs(stiffness[k][k]) + shift);
    }
    BlockFactor factor = new BlockFactor(matrix, -shift);
    double bound = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double[] image = new double[size];
      double[] dots = new double[size];
      for (double[][] rows : fluxes) {
        double[] flux = Kernels.combine(x, rows);
        Kernels.dots(dots, rows, size, flux, 0, flux.length);
        Kernels.add(image, 1, dots, 0, size);
      }
      double onEdges = Kernels.dot(x, image);
      if (!(onEdges > 0)) {
        break;
      }
      x = factor.solve(image);
      bound = Math.abs(Kernels.dot(x, image)) / onEdges;
      Kernels.scale(x, 1 / (bound * Math.sqrt(onEdges)));
    }
    return Math.max(bound, Math.sqrt(REGULARISATION) / length);
  }
}
