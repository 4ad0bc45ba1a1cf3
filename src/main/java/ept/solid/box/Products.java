package ept.solid.box;

import ept.numerics.Kernels;
import ept.projection.basis.CosineModes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The products X Y Z of a box's modes whose orders lie in a ball, lowest first. A set of axes along
 * which they are differentiated is given as bits.
 */
final class Products {
  /** The order along each axis, for each product. */
  final int[][] orders;

  private final CosineModes[] axes = new CosineModes[3];

  /** Between two corners, in metres. Nothing varies along an axis on which they agree. */
  Products(double[] low, double[] high, int order) {
    Arrays.setAll(axes, c -> modes(low[c], high[c], order));
    List<int[]> all = new ArrayList<>();
    for (int i = 0; i < count(0); i++) {
      for (int j = 0; j < count(1); j++) {
        for (int k = 0; k < count(2); k++) {
          all.add(new int[] {i, j, k});
        }
      }
    }
    all.removeIf(product -> square(product) > order * order);
    all.sort(Comparator.comparingInt(Products::square));
    orders = all.toArray(new int[0][]);
  }

  /** Those along one axis; only the constant if the ends agree. */
  static CosineModes modes(double low, double high, int order) {
    return low == high
        ? new CosineModes(low, low + 1, 1, false, CosineModes.LONG_BOX)
        : new CosineModes(low, high, order + 1, false, CosineModes.LONG_BOX);
  }

  /** The square of a product's order. */
  static int square(int[] product) {
    return product[0] * product[0] + product[1] * product[1] + product[2] * product[2];
  }

  /** The axes that component c of a curl is differentiated along. */
  static int across(int c) {
    return 7 - (1 << c);
  }

  int size() {
    return orders.length;
  }

  int count(int axis) {
    return axes[axis].count();
  }

  /** Sorts a value for each product by its order in z, then y, then x. */
  double[][][] byOrders(double[] values) {
    double[][][] sorted = new double[count(2)][0][];
    // The highest order along each line comes first in this direction.
    for (int k = orders.length - 1; k >= 0; k--) {
      int[] at = orders[k];
      if (sorted[at[2]].length <= at[1]) {
        sorted[at[2]] = Arrays.copyOf(sorted[at[2]], at[1] + 1);
      }
      if (sorted[at[2]][at[1]] == null) {
        sorted[at[2]][at[1]] = new double[at[0] + 1];
      }
      sorted[at[2]][at[1]][at[0]] = values[k];
    }
    return sorted;
  }

  /** The values, and then the slopes, of the modes along one axis. */
  double[][] along(int axis, double at) {
    double[][] both = Kernels.zeros(2, count(axis));
    axes[axis].evaluate(at, both[0], both[1]);
    return both;
  }

  /** The same at several places, by mode and place. */
  double[][][] along(int axis, double[] places) {
    return axes[axis].tabulate(places);
  }
}
