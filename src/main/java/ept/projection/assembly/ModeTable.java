package ept.projection.assembly;

import ept.numerics.Kernels;
import ept.projection.basis.ModeSet;
import ept.projection.basis.Quantity;
import java.util.Arrays;

/**
 * A box's modes at some points, from which any of its fields there is a short sum. Each X and Y is
 * a row along the points, so that sums over the modes run in the vectorised kernels.
 */
final class ModeTable {
  private final ModeSet modes;
  private final double[] heights;

  /** The values, then the slopes; by mode and point. */
  private final double[][][] alongX;

  private final double[][][] alongY;

  ModeTable(Box box, double[] x, double[] y) {
    modes = box.modes;
    heights = y;
    alongX = box.inX.tabulate(x);
    alongY = box.inY.tabulate(y);
  }

  /** Adds each mode's values of a quantity, times a scale for each point, to that mode's row. */
  void addModes(Quantity quantity, double[] scales, double[][] out) {
    if (quantity.isZero()) {
      return;
    }
    double[] weights = scales.clone();
    applyFactor(quantity, weights);
    double[][] ofY = alongY[quantity.slopeY ? 1 : 0];
    double[][] weighted = Kernels.zeros(ofY.length, heights.length);
    for (int j = 0; j < ofY.length; j++) {
      Kernels.addTimes(weighted[j], 1, weights, ofY[j]);
    }
    double[][] ofX = alongX[quantity.slopeX ? 1 : 0];
    for (int k = 0; k < out.length; k++) {
      double share = quantity.share(modes.unknown[k]);
      if (share != 0) {
        Kernels.addTimes(out[k], share, ofX[modes.inX[k]], weighted[modes.inY[k]]);
      }
    }
  }

  /** A quantity at each point, for a field with the given amplitude of each mode, times a scale. */
  double[] values(Quantity quantity, double[] amplitudes, double scale) {
    double[][] ofX = alongX[quantity.slopeX ? 1 : 0];
    double[][] ofY = alongY[quantity.slopeY ? 1 : 0];
    double[][] factors = Kernels.zeros(ofX.length, ofY.length);
    int[] ends = new int[ofX.length];
    for (int k = 0; k < amplitudes.length; k++) {
      int i = modes.inX[k];
      factors[i][modes.inY[k]] += quantity.share(modes.unknown[k]) * amplitudes[k];
      ends[i] = Math.max(ends[i], modes.inY[k] + 1);
    }
    double[] values = new double[heights.length];
    double[] overY = new double[heights.length];
    for (int i = 0; i < ofX.length; i++) {
      Arrays.fill(overY, 0);
      Kernels.addRows(overY, factors[i], ofY, 0, ends[i], 0, overY.length);
      Kernels.addTimes(values, scale, ofX[i], overY);
    }
    applyFactor(quantity, values);
    return values;
  }

  private void applyFactor(Quantity quantity, double[] values) {
    for (int point = 0; quantity.hasFactor() && point < values.length; point++) {
      values[point] *= quantity.factor.applyAsDouble(heights[point]);
    }
  }
}
