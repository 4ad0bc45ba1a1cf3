package ept.numerics;

/**
 * The factor A = Lᵀ L of a complex symmetric matrix, with no conjugates and no pivoting. That is
 * stable when the real or the imaginary part of A is definite. Measured gain: an inverse takes
 * under a quarter of the time of EJML's; see Kernels in docs/accuracy.md.
 */
public final class ComplexCholesky {
  /** This many rows are updated together, by this many others at a time, to stay in the cache. */
  private static final int PANEL = 32;

  private static final int CHUNK = 8;

  /** A smaller matrix is not worth a second thread. */
  private static final int THREADED_SIZE = 320;

  private final int size;
  private final double[][][] rows;

  /** Factors a matrix, which is overwritten. */
  public ComplexCholesky(ComplexSymmetric matrix, Runnable poll) {
    size = matrix.size();
    rows = matrix.rows;
    double[][] flat = flatten(rows);
    for (int end = size; end > 0; end -= PANEL) {
      poll.run();
      int last = end;
      int first = Math.max(0, end - PANEL);
      inHalves(first, last, (from, to) -> subtract(rows, from, to, flat, last, size, true));
      for (int i = last - 1; i >= first; i--) {
        subtract(rows, i, i + 1, flat, i + 1, last, true);
        scale(rows[i], Complex.ONE.over(pivot(i).sqrt()), i + 1);
      }
    }
  }

  /** Work on the rows from one index up to another. */
  private interface Span {
    void run(int from, int to);
  }

  private void inHalves(int first, int last, Span work) {
    int[] ends = {first, (first + last) / 2, last};
    if (size < THREADED_SIZE) {
      work.run(first, last);
    } else {
      Parallel.forEach(2, half -> work.run(ends[half], ends[half + 1]));
    }
  }

  /** Real and imaginary rows by turns, so that a complex update is two real ones. */
  private static double[][] flatten(double[][][] complexRows) {
    double[][] flat = new double[2 * complexRows.length][];
    for (int k = 0; k < flat.length; k++) {
      flat[k] = complexRows[k / 2][k % 2];
    }
    return flat;
  }

  /**
   * Takes multiples of the source rows first ≤ k &lt; last from the target rows from ≤ i &lt; to.
   *
   * @param factoring if so, L[k][i] times over the columns up to i; else L[i][k] times over the
   *     columns before the panel
   */
  private void subtract(
      double[][][] targets,
      int from,
      int to,
      double[][] sources,
      int first,
      int last,
      boolean factoring) {
    double[] forRe = new double[2 * last];
    double[] forIm = new double[2 * last];
    for (int start = first; start < last; start += CHUNK) {
      int stop = Math.min(last, start + CHUNK);
      for (int i = from; i < to; i++) {
        for (int k = start; k < stop; k++) {
          double re = factoring ? rows[k][0][i] : rows[i][0][k];
          double im = factoring ? rows[k][1][i] : rows[i][1][k];
          forRe[2 * k] = -re;
          forRe[2 * k + 1] = im;
          forIm[2 * k] = -im;
          forIm[2 * k + 1] = -re;
        }
        int columns = factoring ? i + 1 : i - i % PANEL;
        Kernels.addRows(targets[i][0], forRe, sources, 2 * start, 2 * stop, 0, columns);
        Kernels.addRows(targets[i][1], forIm, sources, 2 * start, 2 * stop, 0, columns);
      }
    }
  }

  private Complex pivot(int index) {
    return ComplexVectors.get(rows[index], index);
  }

  private static void scale(double[][] x, Complex factor, int count) {
    for (int j = 0; j < count; j++) {
      double re = x[0][j];
      x[0][j] = re * factor.real() - x[1][j] * factor.imaginary();
      x[1][j] = re * factor.imaginary() + x[1][j] * factor.real();
    }
  }

  /** The x with A x = right. */
  public double[][] solve(double[][] right) {
    double[][] x = {right[0].clone(), right[1].clone()};
    for (int i = size - 1; i >= 0; i--) {
      Complex entry = ComplexVectors.get(x, i).over(pivot(i));
      ComplexVectors.set(x, i, entry);
      ComplexVectors.add(x, entry.times(-1), rows[i], 0, i);
    }
    for (int i = 0; i < size; i++) {
      Complex rest = ComplexVectors.get(x, i).minus(ComplexVectors.dot(rows[i], x, 0, i));
      ComplexVectors.set(x, i, rest.over(pivot(i)));
    }
    return x;
  }

  /** The rows of Z = A⁻¹. L Z is upper triangular, so each row follows from those before it. */
  public double[][][] inverse(Runnable poll) {
    double[][][] inverse = new double[size][2][size];
    double[][] flat = flatten(inverse);
    for (int start = 0; start < size; start += PANEL) {
      poll.run();
      int first = start;
      int last = Math.min(size, start + PANEL);
      inHalves(first, last, (from, to) -> subtract(inverse, from, to, flat, 0, first, false));
      for (int i = first; i < last; i++) {
        Complex reciprocal = Complex.ONE.over(pivot(i));
        subtract(inverse, i, i + 1, flat, first, i, false);
        scale(inverse[i], reciprocal, first);
        for (int j = first; j <= i; j++) {
          Complex sum = ComplexVectors.dot(rows[i], inverse[j], 0, i);
          Complex entry = (j == i ? reciprocal : Complex.ZERO).minus(sum).times(reciprocal);
          ComplexVectors.set(inverse[i], j, entry);
        }
        for (int j = 0; j < i; j++) {
          inverse[j][0][i] = inverse[i][0][j];
          inverse[j][1][i] = inverse[i][1][j];
        }
      }
    }
    return inverse;
  }
}
