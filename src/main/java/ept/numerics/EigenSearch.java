package ept.numerics;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the eigenpairs of a pencil that lie nearest a shift. Where they crowd together far from it,
 * as the modes of a long tube do at its cut-off, Lanczos stalls; the search then keeps what it has,
 * and moves the shift up to the crowd.
 */
public final class EigenSearch {
  /** A move leaves this share of the way to the crowd, or its root if it went too far. */
  private static final double SHARE_LEFT = 1e-3;

  /** Moves that fail, or that gain less than rounding does, must end somewhere. */
  private static final int MOVE_LIMIT = 8;

  /** A residual of this share leaves an error of its square in the eigenvalue. */
  public static final double RESIDUAL = 1e-6;

  /** A shift of this times a target misses a root that was typed to every digit. */
  public static final double BESIDE_TARGET = 0.99987;

  private final Pencil pencil;
  private final List<double[]> known;
  private final List<Double> values = new ArrayList<>();
  private final List<double[]> vectors = new ArrayList<>();
  private BlockFactor factor;
  private BlockLanczos lanczos;
  private int moves;
  private double residual = RESIDUAL;
  private double ofSpare;

  /**
   * Prepares the search.
   *
   * @param factor of the pencil, at a shift other than 0
   * @param known real eigenvectors that are to be left out
   */
  public EigenSearch(Pencil pencil, BlockFactor factor, List<double[]> known) {
    this.pencil = pencil;
    this.factor = factor;
    this.known = new ArrayList<>(known);
    lanczos = new BlockLanczos(pencil, factor, known);
  }

  /** Lets the vectors be off by about this share, where the basis itself is far rougher. */
  public void settleFor(double share) {
    residual = share;
  }

  /**
   * The same for the farthest pair alone, if that only marks where the wanted ones end. Far beyond
   * them, it may be rougher still.
   */
  public void settleSpareFor(double share) {
    ofSpare = share;
  }

  /** Starts from fields that are nearly the wanted ones, each given as M times it. */
  public void startFrom(double[][] loads) {
    lanczos.start(loads);
  }

  /**
   * So many pairs, or fewer if the pencil has no more. Vectors have xᵀ M x = 1.
   *
   * @param block how many copies of an eigenvalue can be found
   */
  public Eigenpairs nearest(int count, int block, Runnable poll) {
    while (true) {
      int missing = count - values.size();
      // After a move, the pair farthest from the shift need not be the spare one.
      double[] residuals = {residual, moves == 0 ? ofSpare : 0};
      Eigenpairs pairs = lanczos.nearest(missing, block, residuals, moves < MOVE_LIMIT, poll);
      List<Double> allValues = lanczos.hasStalled() ? values : new ArrayList<>(values);
      List<double[]> allVectors = lanczos.hasStalled() ? vectors : new ArrayList<>(vectors);
      double[][] whole = pencil.complete(factor, pairs);
      for (int k = 0; k < whole.length; k++) {
        allValues.add(pairs.value(k));
        allVectors.add(whole[k]);
      }
      if (!lanczos.hasStalled()) {
        return Eigenpairs.of(allValues, allVectors);
      }
      move(pairs);
    }
  }

  /** Moves the shift towards the first value that did not converge, and past no other. */
  private void move(Eigenpairs converged) {
    double crowd = lanczos.stalledAt();
    double from = factor.shift();
    for (int k = 0; k < converged.size(); k++) {
      known.add(converged.vector(k));
    }
    moves++;
    for (double left = SHARE_LEFT; left < 0.5; left = Math.sqrt(left)) {
      double shift = crowd + left * (from - crowd);
      BlockFactor moved = pencil.factor(shift);
      int passed = Math.abs(pencil.countBelow(moved) - pencil.countBelow(factor));
      for (double value : values) {
        passed -= (value - from) * (value - shift) < 0 ? 1 : 0;
      }
      // The known vectors that were given at the start belong to λ = 0.
      passed -= from * shift < 0 ? (known.size() - values.size()) / pencil.parts() : 0;
      if (passed <= 0) {
        factor = moved;
        break;
      }
    }
    lanczos = new BlockLanczos(pencil, factor, known);
  }
}
