package ept.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the eigenpairs nearest a shift σ, by a block Krylov iteration on (A − σI)⁻¹ with full
 * orthogonalisation. A block of b vectors finds up to b copies of an eigenvalue.
 */
public final class BlockLanczos {
  private static final double RESIDUAL = 1e-6;
  private static final double NEGLIGIBLE = 1e-11;

  private final BlockFactor factor;
  private final double shift;
  private final int length;
  private final int locked;
  private final Subspace space = new Subspace();
  private final SplittableRandom random = new SplittableRandom(1);

  /** For each vector that was multiplied, the product's components in the subspace. */
  private final List<double[]> products = new ArrayList<>();

  /**
   * Prepares the search.
   *
   * @param known eigenvectors that are to be left out
   */
  public BlockLanczos(BlockFactor factor, double shift, int length, List<double[]> known) {
    this.factor = factor;
    this.shift = shift;
    this.length = length;
    for (double[] vector : known) {
      space.add(vector.clone(), NEGLIGIBLE);
    }
    locked = space.size();
  }

  /** The pairs nearest the shift; fewer if the matrix has no more. */
  public Eigenpairs nearest(int count, int block, Runnable poll) {
    int wanted = Math.min(count, length - locked);
    int steps = 2 * wanted + 3 * block + 2;
    while (true) {
      while (products.size() < Math.min(steps, length - locked)) {
        poll.run();
        while (space.size() < Math.min(length, locked + products.size() + block)) {
          restart();
        }
        products.add(space.add(factor.solve(space.get(locked + products.size())), NEGLIGIBLE));
      }
      Eigenpairs pairs = ritzPairs(wanted);
      if (pairs != null) {
        return pairs;
      }
      steps += Math.max(2 * block, steps / 4);
    }
  }

  private void restart() {
    double[] start = new double[length];
    for (int k = 0; k < length; k++) {
      start[k] = random.nextDouble() - 0.5;
    }
    int before = space.size();
    space.add(factor.solve(start), NEGLIGIBLE);
    if (space.size() == before) {
      space.add(start, NEGLIGIBLE);
    }
  }

  /** The wanted pairs, or null while one of them has not converged. */
  private @Nullable Eigenpairs ritzPairs(int wanted) {
    int steps = products.size();
    double[][] image = new double[steps][];
    double[][] projected = new double[steps][];
    for (int k = 0; k < steps; k++) {
      image[k] = Arrays.copyOf(products.get(k), space.size());
      Arrays.fill(image[k], 0, locked, 0);
      projected[k] = Arrays.copyOfRange(image[k], locked, locked + steps);
    }
    Kernels.mirrorUpper(projected);
    Eigenpairs small = Eigenpairs.of(projected);
    double[] values = new double[wanted];
    double[][] vectors = new double[wanted][];
    for (int k = 0, low = 0, high = steps - 1; k < wanted; k++) {
      int next = Math.abs(small.value(low)) > Math.abs(small.value(high)) ? low++ : high--;
      // One more multiplication is free, and clears the vector of the stiffest components.
      vectors[k] = Kernels.combine(small.vector(next), image);
      double residual =
          Math.sqrt(Kernels.dot(vectors[k], vectors[k], locked + steps, space.size()));
      if (residual > RESIDUAL * Math.abs(small.value(next))) {
        return null;
      }
      values[k] = shift + 1 / small.value(next);
    }
    for (int k = 0; k < wanted; k++) {
      Kernels.scale(vectors[k], 1 / Math.sqrt(Kernels.dot(vectors[k], vectors[k])));
      vectors[k] = space.expand(vectors[k]);
    }
    return new Eigenpairs(values, vectors);
  }
}
