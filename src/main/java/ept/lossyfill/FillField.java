package ept.lossyfill;

import ept.numerics.Kernels;
import ept.projection.assembly.PlaneField;
import ept.projection.basis.Quantity;
import java.util.Arrays;
import java.util.List;

/** A real field of a {@link FilledBox}. It does not end at the walls. */
final class FillField implements PlaneField {
  private final BoxModes modes;

  /** The amplitudes of the modes of u, of p ∂x u and of p ∂y u. */
  private final double[][] amplitudes;

  FillField(BoxModes modes, double[]... amplitudes) {
    this.modes = modes;
    this.amplitudes = amplitudes;
  }

  @Override
  public int components() {
    return 3;
  }

  @Override
  public Rows at(double[] columns) {
    double[][][] table = modes.inX.tabulate(columns);
    double[][] valuesX = table[0];
    double[][] slopesX = table[1];
    return (y, open, out) -> {
      double[] valueY = new double[modes.inY.count()];
      double[] slopeY = new double[modes.inY.count()];
      modes.inY.evaluate(y, valueY, slopeY);
      read(Quantity.VALUE, amplitudes[0], valuesX, valueY, out[0]);
      if (out.length > 1) {
        read(Quantity.SLOPE_X, amplitudes[1], slopesX, valueY, out[2]);
        Kernels.scale(out[2], -1);
        read(Quantity.SLOPE_Y, amplitudes[2], valuesX, slopeY, out[1]);
      }
    };
  }

  private void read(
      Quantity part, double[] amounts, double[][] alongX, double[] alongY, double[] row) {
    List<int[]> list = modes.of(part);
    double[] factors = new double[alongX.length];
    for (int k = 0; k < list.size(); k++) {
      factors[list.get(k)[0]] += amounts[k] * alongY[list.get(k)[1]];
    }
    Arrays.fill(row, 0);
    Kernels.addRows(row, factors, alongX, 0, factors.length, 0, row.length);
  }
}
