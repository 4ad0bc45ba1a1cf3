package ept.numerics;

/**
 * Dense kernels on matrices stored as rows. Inner loops run over one index in every array and take
 * four rows at a time, which is the shape that the JIT compiler vectorises.
 */
public final class Kernels {
  /** So many columns of a dozen rows, and of the four that are added to them, fit the L1 cache. */
  private static final int CACHED_COLUMNS = 320;

  private Kernels() {}

  /**
   * out[i][j] += Σ factors[i][k] rows[k][j], for i &lt; count, first ≤ k &lt; last and from ≤ j
   * &lt; to. It is fastest with a count of about a dozen.
   */
  public static void addProduct(
      double[][] out,
      double[][] factors,
      int count,
      double[][] rows,
      int first,
      int last,
      int from,
      int to) {
    int strips = (to - from + CACHED_COLUMNS - 1) / CACHED_COLUMNS;
    for (int strip = 0; strip < strips; strip++) {
      int left = from + strip * (to - from) / strips;
      int right = from + (strip + 1) * (to - from) / strips;
      int k = first;
      for (; k + 3 < last; k += 4) {
        for (int i = 0; i < count; i++) {
          addFour(out[i], factors[i], rows, k, left, right);
        }
      }
      for (int i = 0; i < count; i++) {
        addRows(out[i], factors[i], rows, k, last, left, right);
      }
    }
  }

  /** out[j] += Σ factor[k] rows[k][j], for first ≤ k &lt; last and from ≤ j &lt; to. */
  public static void addRows(
      double[] out, double[] factor, double[][] rows, int first, int last, int from, int to) {
    int k = first;
    for (; k + 3 < last; k += 4) {
      addFour(out, factor, rows, k, from, to);
    }
    for (; k < last; k++) {
      add(out, factor[k], rows[k], from, to);
    }
  }

  private static void addFour(
      double[] out, double[] factor, double[][] rows, int k, int from, int to) {
    double f0 = factor[k];
    double f1 = factor[k + 1];
    double f2 = factor[k + 2];
    double f3 = factor[k + 3];
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    for (int j = from; j < to; j++) {
      out[j] += (f0 * r0[j] + f1 * r1[j]) + (f2 * r2[j] + f3 * r3[j]);
    }
  }

  /** out[j] += factor · row[j], for from ≤ j &lt; to. */
  public static void add(double[] out, double factor, double[] row, int from, int to) {
    for (int j = from; j < to; j++) {
      out[j] += factor * row[j];
    }
  }

  /** The new vector a + factor · b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    add(sum, factor, b, 0, sum.length);
    return sum;
  }

  /** out[j] += factor · a[j] b[j]. */
  public static void addTimes(double[] out, double factor, double[] a, double[] b) {
    for (int j = 0; j < out.length; j++) {
      out[j] += factor * a[j] * b[j];
    }
  }

  /** out[at + j] += factor · row[j], for j &lt; count. */
  public static void addAt(double[] out, int at, double factor, double[] row, int count) {
    for (int j = 0; j < count; j++) {
      out[at + j] += factor * row[j];
    }
  }

  /** The same with a column of a matrix for the row. */
  static void addColumn(double[] out, int at, double factor, double[][] a, int column, int count) {
    for (int j = 0; j < count; j++) {
      out[at + j] += factor * a[j][column];
    }
  }

  /** out[k] = Σ rows[k][j] x[j], for k &lt; count and from ≤ j &lt; to. */
  public static void dots(double[] out, double[][] rows, int count, double[] x, int from, int to) {
    dots(out, rows, 0, count, x, from, to);
  }

  /** The same for first ≤ k &lt; last. */
  static void dots(
      double[] out, double[][] rows, int first, int last, double[] x, int from, int to) {
    int k = first;
    for (; k + 3 < last; k += 4) {
      dotFour(out, rows, k, x, from, to);
    }
    for (; k < last; k++) {
      out[k] = dot(rows[k], x, from, to);
    }
  }

  private static void dotFour(double[] out, double[][] rows, int k, double[] x, int from, int to) {
    double[] r0 = rows[k];
    double[] r1 = rows[k + 1];
    double[] r2 = rows[k + 2];
    double[] r3 = rows[k + 3];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int j = from; j < to; j++) {
      double value = x[j];
      s0 += r0[j] * value;
      s1 += r1[j] * value;
      s2 += r2[j] * value;
      s3 += r3[j] * value;
    }
    out[k] = s0;
    out[k + 1] = s1;
    out[k + 2] = s2;
    out[k + 3] = s3;
  }

  public static double dot(double[] a, double[] b, int from, int to) {
    // Two sums, so that an addition need not wait for the last.
    double even = 0;
    double odd = 0;
    int j = from;
    for (; j + 1 < to; j += 2) {
      even += a[j] * b[j];
      odd += a[j + 1] * b[j + 1];
    }
    return even + (j < to ? odd + a[j] * b[j] : odd);
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  public static double sum(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    return sum;
  }

  public static void scale(double[] x, double factor) {
    for (int j = 0; j < x.length; j++) {
      x[j] *= factor;
    }
  }

  /** The first place in a range whose byte differs from the one a stride before it, or its end. */
  public static int change(byte[] values, int from, int to, int stride) {
    for (int at = from; at < to; at++) {
      if (values[at] != values[at - stride]) {
        return at;
      }
    }
    return to;
  }

  /**
   * A matrix of zeros. Java makes {@code new double[m][n]} by a call that is several times slower.
   */
  public static double[][] zeros(int rows, int columns) {
    double[][] zeros = new double[rows][];
    for (int i = 0; i < rows; i++) {
      zeros[i] = new double[columns];
    }
    return zeros;
  }

  /** The vector Σ factor[k] rows[k], over as many rows as there are factors. */
  public static double[] combine(double[] factor, double[][] rows) {
    double[] out = new double[rows[0].length];
    addRows(out, factor, rows, 0, factor.length, 0, out.length);
    return out;
  }

  /** The product a b. */
  public static double[][] multiply(double[][] a, double[][] b) {
    double[][] product = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      product[i] = combine(a[i], b);
    }
    return product;
  }

  public static double[][] transpose(double[][] a) {
    double[][] turned = zeros(a[0].length, a.length);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < turned.length; j++) {
        turned[j][i] = a[i][j];
      }
    }
    return turned;
  }

  /** Copies the upper triangle of a square matrix onto the lower. */
  public static void mirrorUpper(double[][] a) {
    for (int i = 1; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        a[i][j] = a[j][i];
      }
    }
  }
}
