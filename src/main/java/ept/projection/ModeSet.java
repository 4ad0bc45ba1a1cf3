package ept.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Which products Xᵢ Yⱼ a box takes, in rising order of i² + j². */
final class ModeSet {
  /** The error is estimated by leaving out this many of the highest orders. */
  private static final int ORDERS_LEFT_OUT = 2;

  private static final Map<Integer, ModeSet> BY_ORDER = new ConcurrentHashMap<>();

  final int countX;
  final int countY;
  final int[] inX;
  final int[] inY;

  private final int order;

  private ModeSet(int countX, int countY, int order) {
    this.countX = countX;
    this.countY = countY;
    List<int[]> modes = new ArrayList<>();
    this.order = order;
    for (int i = 0; i < countX; i++) {
      for (int j = 0; j < countY && i * i + j * j <= order * order; j++) {
        modes.add(new int[] {i, j, i * i + j * j});
      }
    }
    modes.sort((a, b) -> a[2] - b[2]);
    inX = new int[modes.size()];
    inY = new int[modes.size()];
    for (int k = 0; k < inX.length; k++) {
      inX[k] = modes.get(k)[0];
      inY[k] = modes.get(k)[1];
    }
  }

  /** The modes with i² + j² ≤ order². */
  static ModeSet upTo(int order) {
    return BY_ORDER.computeIfAbsent(order, n -> new ModeSet(n + 1, n + 1, n));
  }

  /** Every product of the first modes along each axis. */
  static ModeSet grid(int countX, int countY) {
    return new ModeSet(countX, countY, countX + countY + ORDERS_LEFT_OUT);
  }

  int size() {
    return inX.length;
  }

  /** How many modes are left after so many steps down, each of two orders. */
  int sizeBelow(int steps) {
    int lower = Math.max(0, order - steps * ORDERS_LEFT_OUT);
    int size = 0;
    while (size < inX.length && inX[size] * inX[size] + inY[size] * inY[size] <= lower * lower) {
      size++;
    }
    return size;
  }

  /** Spreads a table of {@link Overlaps} into the matrix between the modes, and adds it. */
  void add(double[][] matrix, double weight, double[][] table) {
    for (int a = 0; a < inX.length; a++) {
      double[] row = matrix[a];
      for (int b = 0; b < inX.length; b++) {
        row[b] +=
            weight * table[ProductSeries.pair(inX[a], inX[b])][ProductSeries.pair(inY[a], inY[b])];
      }
    }
  }
}
