package ept.projection.basis;

import ept.numerics.Kernels;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Combinations of modes that are orthonormal on a region, each made of earlier modes only, so that
 * a leading part is a smaller basis. On part of a box the modes are nearly dependent; one that adds
 * nothing above rounding error is left out.
 */
public final class Orthonormal {
  /** The most that a combination may magnify the rounding error of the overlaps. */
  public static final double MAGNIFICATION = 1e10;

  /** Each combination's coefficients by mode. */
  public final double[][] rows;

  /** The last mode in each combination. */
  public final int[] last;

  /** The modes of each unknown; and for each combination its unknown and its row among those. */
  private final int[][] members;

  private final int[] owner;
  private final double[][] compact;

  /**
   * Combines the modes of each unknown among themselves. A product that the first unknown must
   * leave out is left out of the others too: an A without its ψ has spurious roots.
   */
  public Orthonormal(double[][] gram, ModeSet modes, int limit) {
    this(gram, modes.unknown, modes::first, limit, MAGNIFICATION);
  }

  /**
   * Combines the modes of one unknown. Overlaps with more error than rounding's bear less
   * magnification.
   */
  public Orthonormal(double[][] gram, double magnification) {
    this(gram, new int[gram.length], mode -> mode, gram.length, magnification);
  }

  private Orthonormal(
      double[][] gram, int[] unknown, IntUnaryOperator first, int limit, double magnification) {
    members = members(unknown);
    double[][] endingOn = new double[gram.length][];
    for (int[] modes : members) {
      IntPredicate allowed =
          mode -> first.applyAsInt(mode) == mode || endingOn[first.applyAsInt(mode)] != null;
      combine(gram, modes, allowed, endingOn, magnification);
    }
    last = IntStream.range(0, gram.length).filter(k -> endingOn[k] != null).limit(limit).toArray();
    owner = new int[last.length];
    compact = new double[last.length][];
    rows = Kernels.zeros(last.length, gram.length);
    for (int k = 0; k < last.length; k++) {
      owner[k] = unknown[last[k]];
      compact[k] = endingOn[last[k]];
      for (int c = 0; c < compact[k].length; c++) {
        rows[k][members[owner[k]][c]] = compact[k][c];
      }
    }
  }

  /** The modes of each unknown, given the unknown of each mode. */
  private static int[][] members(int[] unknown) {
    int[][] members = new int[Arrays.stream(unknown).max().orElse(0) + 1][];
    Arrays.setAll(
        members,
        which -> IntStream.range(0, unknown.length).filter(k -> unknown[k] == which).toArray());
    return members;
  }

  /** Gram–Schmidt on some modes, by way of Cholesky's factor. */
  private static void combine(
      double[][] gram,
      int[] modes,
      IntPredicate allowed,
      double[][] endingOn,
      double magnification) {
    int count = modes.length;
    double scale = 0;
    for (int mode : modes) {
      scale = Math.max(scale, gram[mode][mode]);
    }
    double[][] cholesky = new double[count][];
    double[][] inverse = new double[count][];
    double[] factor = new double[count];
    for (int c = 0, size = 0; c < count; c++) {
      if (!allowed.test(modes[c])) {
        continue;
      }
      for (int k = 0; k < size; k++) {
        factor[k] = -cholesky[k][c];
      }
      double[] row = new double[count];
      for (int k = c; k < count; k++) {
        row[k] = gram[modes[c]][modes[k]];
      }
      double[] combination = new double[count];
      combination[c] = 1;
      Kernels.addRows(row, factor, cholesky, 0, size, c, count);
      Kernels.addRows(combination, factor, inverse, 0, size, 0, c);
      // In a tiny box a constant ψ has next to no mass, but that is no rounding error, and without
      // it there are spurious roots.
      if (c == 0
          || magnification * row[c] > scale * Kernels.dot(combination, combination, 0, c + 1)) {
        double norm = 1 / Math.sqrt(row[c]);
        Kernels.scale(row, norm);
        Kernels.scale(combination, norm);
        cholesky[size] = row;
        inverse[size++] = combination;
        endingOn[modes[c]] = Arrays.copyOf(combination, c + 1);
      }
    }
  }

  /** For samples of the modes, one mode a row, the samples of the combinations. */
  public double[][] apply(double[][] byMode) {
    double[][][] byUnknown = new double[members.length][][];
    for (int which = 0; which < members.length; which++) {
      int[] own = members[which];
      byUnknown[which] = new double[own.length][];
      Arrays.setAll(byUnknown[which], c -> byMode[own[c]]);
    }
    double[][] out = Kernels.zeros(rows.length, byMode[0].length);
    for (int k = 0; k < out.length; k++) {
      Kernels.addRows(
          out[k], compact[k], byUnknown[owner[k]], 0, compact[k].length, 0, out[k].length);
    }
    return out;
  }
}
