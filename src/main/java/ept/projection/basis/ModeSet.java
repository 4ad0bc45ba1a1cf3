package ept.projection.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;

/** Which products Xᵢ Yⱼ a box takes, in rising order of i² + j². */
public final class ModeSet {
  /** The error is estimated by leaving out this many of the highest orders. */
  private static final int ORDERS_LEFT_OUT = 2;

  private static final Map<Integer, ModeSet> BY_ORDER = new ConcurrentHashMap<>();

  public final int countX;
  public final int countY;
  public final int order;

  /** For each mode: which unknown it belongs to, and the index of its X and of its Y. */
  public final int[] unknown;

  public final int[] inX;
  public final int[] inY;

  /** i² + j² of each mode. */
  private final int[] level;

  /** Takes modes as {unknown, index of X, index of Y, level}. */
  private ModeSet(int countX, int countY, int order, List<int[]> modes) {
    this.countX = countX;
    this.countY = countY;
    this.order = order;
    modes.sort((a, b) -> a[3] - b[3]);
    int[][] columns = new int[4][modes.size()];
    for (int k = 0; k < 4 * modes.size(); k++) {
      columns[k % 4][k / 4] = modes.get(k / 4)[k % 4];
    }
    unknown = columns[0];
    inX = columns[1];
    inY = columns[2];
    level = columns[3];
  }

  private static ModeSet of(int countX, int countY, int order, int slack) {
    List<int[]> modes = new ArrayList<>();
    for (int i = 0; i < countX; i++) {
      for (int j = 0; j < countY && i * i + j * j - slack <= order * order; j++) {
        modes.add(new int[] {0, i, j, i * i + j * j - slack});
      }
    }
    return new ModeSet(countX, countY, order, modes);
  }

  /** The modes with i² + j² ≤ order². */
  public static ModeSet upTo(int order) {
    return BY_ORDER.computeIfAbsent(order, n -> of(n + 1, n + 1, n, 0));
  }

  /** Every product of the first modes along each axis. */
  public static ModeSet grid(int countX, int countY) {
    return of(countX, countY, countX + countY + ORDERS_LEFT_OUT, 0);
  }

  /**
   * These products with (n, 1) and (1, n) beside each order n. Without them a continuous field
   * could not use the highest order along one side and not along the opposite one.
   */
  public ModeSet conforming() {
    return of(countX, countY, order, 1);
  }

  /**
   * These products, repeated for several unknowns.
   *
   * @param factors for the indices i and j of a product, the index of Y in each unknown, or −1 if
   *     that unknown lacks the product
   */
  public ModeSet repeated(BiFunction<Integer, Integer, int[]> factors) {
    List<int[]> modes = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      int[] alongY = factors.apply(inX[k], inY[k]);
      for (int which = 0; which < alongY.length; which++) {
        if (alongY[which] >= 0) {
          modes.add(new int[] {which, inX[k], alongY[which], level[k]});
        }
      }
    }
    return new ModeSet(countX, countY, order, modes);
  }

  /** The mode that has the same product as a given one, in the first unknown. */
  int first(int mode) {
    return unknown[mode] == 0 ? mode : first(mode - 1);
  }

  public int size() {
    return inX.length;
  }

  /** How many modes are left after so many steps down, each of two orders. */
  public int sizeBelow(int steps) {
    int lower = Math.max(0, order - steps * ORDERS_LEFT_OUT);
    int size = 0;
    while (size < inX.length && level[size] <= lower * lower) {
      size++;
    }
    return size;
  }

  /** Spreads a quantity's table of overlaps over the modes, and adds it to an upper triangle. */
  public void add(double[][] matrix, double weight, Quantity quantity, double[][] table) {
    double[] shares = new double[inX.length];
    for (int a = 0; a < shares.length; a++) {
      shares[a] = quantity.share(unknown[a]);
    }
    for (int a = 0; a < inX.length; a++) {
      double[] row = matrix[a];
      double own = weight * shares[a];
      for (int b = a; own != 0 && b < inX.length; b++) {
        double overlap =
            table[ProductSeries.pair(inX[a], inX[b])][ProductSeries.pair(inY[a], inY[b])];
        row[b] += own * shares[b] * overlap;
      }
    }
  }
}
