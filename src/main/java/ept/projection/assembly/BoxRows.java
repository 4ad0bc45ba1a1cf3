package ept.projection.assembly;

import ept.numerics.Kernels;
import ept.projection.basis.Quantity;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One box's part of a field on a set of columns: y is summed first, then x along each run. */
final class BoxRows {
  private final Box box;
  private final double[] ofField;
  private final double[] ofCurl;
  private final List<Edge> border;
  private final double[] columns;
  private final int first;
  private final double[][] valueX;
  private final double[][] slopeX;

  BoxRows(Box box, double[] ofField, double[] ofCurl, double[] columns) {
    this.box = box;
    this.ofField = ofField;
    this.ofCurl = ofCurl;
    this.columns = columns;
    first = column(box.region.minX);
    int end = column(box.region.maxX);
    double[][][] table = box.inX.tabulate(Arrays.copyOfRange(columns, first, end));
    valueX = table[0];
    slopeX = table[1];
    border = end == first ? Collections.emptyList() : box.region.edges();
  }

  /** Whether no column meets the box. */
  boolean isEmpty() {
    return border.isEmpty();
  }

  /** The first column at or after an x. */
  private int column(double x) {
    int found = Arrays.binarySearch(columns, x);
    return found >= 0 ? found : -found - 1;
  }

  /** Writes each component at the columns that the region covers at a height. */
  void read(double y, double[][] out) {
    int count = valueX[0].length;
    if (y < box.region.minY || y >= box.region.maxY) {
      return;
    }
    double[] valueY = new double[box.inY.count()];
    double[] slopeY = new double[box.inY.count()];
    box.inY.evaluate(y, valueY, slopeY);
    double[] runs = Region.runs(border, y);
    for (int c = 0; c < out.length; c++) {
      Quantity quantity = box.components[c];
      double scale = box.weightOf(c) * quantity.factor.applyAsDouble(y);
      double[] alongY = quantity.slopeY ? slopeY : valueY;
      double[] amplitudes = Formulation.isCurl(c) ? ofCurl : ofField;
      double[] factors = new double[valueX.length];
      for (int k = 0; k < amplitudes.length; k++) {
        double share = scale * quantity.share(box.modes.unknown[k]);
        factors[box.modes.inX[k]] += share * amplitudes[k] * alongY[box.modes.inY[k]];
      }
      double[] row = Kernels.combine(factors, quantity.slopeX ? slopeX : valueX);
      for (int r = 0; r + 1 < runs.length; r += 2) {
        int from = Math.max(first, column(runs[r]));
        int to = Math.min(first + count, column(runs[r + 1]));
        if (to > from) {
          System.arraycopy(row, from - first, out[c], from, to - from);
        }
      }
    }
  }
}
