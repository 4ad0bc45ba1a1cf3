package ept.projection;

import ept.numerics.Kernels;
import java.util.Arrays;

/**
 * Combinations of modes that are orthonormal on a region, each made of earlier modes only, so that
 * a leading part is a smaller basis. On part of a box the modes are nearly dependent; one that adds
 * nothing above rounding error is left out.
 */
final class Orthonormal {
  /** The most that a combination may magnify the rounding error of the overlaps. */
  private static final double MAGNIFICATION = 1e10;

  /** Each combination's coefficients by mode. */
  final double[][] rows;

  /** The last mode in each combination. */
  final int[] last;

  Orthonormal(double[][] gram, int limit) {
    int count = gram.length;
    double scale = 0;
    for (int c = 0; c < count; c++) {
      scale = Math.max(scale, gram[c][c]);
    }
    double[][] cholesky = new double[count][];
    double[][] inverse = new double[count][];
    int[] modes = new int[count];
    double[] factor = new double[count];
    int size = 0;
    for (int c = 0; c < count && size < limit; c++) {
      for (int k = 0; k < size; k++) {
        factor[k] = -cholesky[k][c];
      }
      double[] row = gram[c].clone();
      double[] combination = new double[count];
      combination[c] = 1;
      Kernels.addRows(row, factor, cholesky, 0, size, c, count);
      Kernels.addRows(combination, factor, inverse, 0, size, 0, c);
      if (MAGNIFICATION * row[c] > scale * Kernels.dot(combination, combination, 0, c + 1)) {
        double norm = 1 / Math.sqrt(row[c]);
        Kernels.scale(row, norm);
        Kernels.scale(combination, norm);
        cholesky[size] = row;
        inverse[size] = combination;
        modes[size++] = c;
      }
    }
    rows = Arrays.copyOf(inverse, size);
    last = Arrays.copyOf(modes, size);
  }

  /** For samples of the modes, one mode a row, the samples of the combinations. */
  double[][] apply(double[][] byMode) {
    double[][] out = new double[rows.length][byMode[0].length];
    for (int k = 0; k < out.length; k++) {
      Kernels.addRows(out[k], rows[k], byMode, 0, last[k] + 1, 0, out[k].length);
    }
    return out;
  }
}
