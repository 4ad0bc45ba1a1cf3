package ept.numerics;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The factorisation A − σM = Uᵀ D⁻¹ U of a block matrix, where D is the diagonal of U. There is no
 * pivoting, so σ must not be an eigenvalue. Measured gain: several times the rate of EJML, whose
 * Cholesky takes no indefinite matrix; see Kernels in docs/accuracy.md.
 */
public final class BlockFactor {
  /** A solve takes so many rows of U at a time, and uses them on every vector while in cache. */
  private static final int STEP = 4;

  private final BlockMatrix matrix;
  private final int[] sizes;
  private final double shift;
  private final List<Front> fronts;
  private final double[][][] panels;
  private final int widest;
  private int negativePivots;

  /** Factors the whole matrix, with M the identity. */
  public BlockFactor(BlockMatrix matrix, double shift) {
    this(matrix, null, matrix.sizes(), shift, () -> {});
  }

  /**
   * Factors the matrix that the first few rows and columns of each block make up.
   *
   * @param mass with no block that the matrix lacks; null for the identity
   * @param poll is run between large steps, and may throw to stop the work
   */
  BlockFactor(
      BlockMatrix matrix, @Nullable BlockMatrix mass, int[] sizes, double shift, Runnable poll) {
    this.matrix = matrix;
    this.sizes = sizes;
    this.shift = shift;
    Panels made = new Panels(matrix, mass, sizes, shift, poll);
    fronts = made.fronts;
    panels = made.rows;
    widest = made.widest;
    for (int f = 0; f < panels.length; f++) {
      for (int k = 0; k < panels[f].length; k++) {
        negativePivots += panels[f][k][k] < 0 ? 1 : 0;
      }
    }
  }

  public double shift() {
    return shift;
  }

  /** How many eigenvalues lie below the shift, by Sylvester's law of inertia. */
  public int eigenvaluesBelow() {
    return negativePivots;
  }

  /** Solves (A − σM) x = b. Entries outside the factored part of a block are zero in x. */
  public double[] solve(double[] b) {
    return solveTogether(new double[][] {b})[0];
  }

  /** The same for several vectors, which is quicker since the factor is read less often. */
  public double[][] solve(double[][] b) {
    return Parallel.inShares(b, matrix.isLarge(), this::solveTogether);
  }

  private double[][] solveTogether(double[][] b) {
    double[][] x = Kernels.zeros(b.length, b[0].length);
    for (int v = 0; v < b.length; v++) {
      for (int block = 0; block < sizes.length; block++) {
        System.arraycopy(b[v], matrix.offset(block), x[v], matrix.offset(block), sizes[block]);
      }
    }
    double[][] local = Kernels.zeros(b.length, widest);
    double[] work = new double[widest];
    for (int f = 0; f < panels.length; f++) {
      Front front = fronts.get(f);
      pack(front, x, local);
      forward(panels[f], front.width(), local, work);
      unpack(front, front.blocks.length, local, x);
    }
    for (int f = panels.length - 1; f >= 0; f--) {
      Front front = fronts.get(f);
      pack(front, x, local);
      backward(panels[f], front.width(), local, work);
      unpack(front, front.own, local, x);
    }
    return x;
  }

  private void pack(Front front, double[][] x, double[][] local) {
    for (int v = 0; v < x.length; v++) {
      for (int k = 0; k < front.blocks.length; k++) {
        int at = matrix.offset(front.blocks[k]);
        System.arraycopy(x[v], at, local[v], front.starts[k], front.size(k));
      }
    }
  }

  private void unpack(Front front, int blocks, double[][] local, double[][] x) {
    for (int v = 0; v < x.length; v++) {
      for (int k = 0; k < blocks; k++) {
        int at = matrix.offset(front.blocks[k]);
        System.arraycopy(local[v], front.starts[k], x[v], at, front.size(k));
      }
    }
  }

  private static void forward(double[][] panel, int width, double[][] vectors, double[] work) {
    for (int first = 0; first < panel.length; first += STEP) {
      int last = Math.min(panel.length, first + STEP);
      for (double[] x : vectors) {
        for (int k = first; k < last; k++) {
          work[k] = -x[k] / panel[k][k];
          for (int j = k + 1; j < last; j++) {
            x[j] += work[k] * panel[k][j];
          }
        }
        Kernels.addRows(x, work, panel, first, last, last, width);
      }
    }
  }

  private static void backward(double[][] panel, int width, double[][] vectors, double[] work) {
    for (int last = panel.length; last > 0; last -= STEP) {
      int first = Math.max(0, last - STEP);
      for (double[] x : vectors) {
        Kernels.dots(work, panel, first, last, x, last, width);
        for (int k = last - 1; k >= first; k--) {
          for (int j = k + 1; j < last; j++) {
            work[k] += panel[k][j] * x[j];
          }
          x[k] = (x[k] - work[k]) / panel[k][k];
        }
      }
    }
  }
}
