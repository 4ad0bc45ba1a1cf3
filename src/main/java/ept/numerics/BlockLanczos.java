package ept.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the eigenpairs nearest a shift σ, by a block Krylov iteration on (K − σM)⁻¹ M with full
 * orthogonalisation. A block of b vectors finds up to b copies of an eigenvalue.
 *
 * <p>In a Hermitian problem x and j x are one mode. The subspace holds both, and only x is
 * multiplied.
 */
final class BlockLanczos {
  /** A new vector of less than this share is rounding error. */
  private static final double NEGLIGIBLE = 1e-11;

  /** The iteration has stalled after this many times the steps that an easy search takes. */
  private static final int PATIENCE = 5;

  /** A spare pair may be off by this share of its distance from the last wanted one. */
  private static final double OF_GAP = 0.1;

  private final Pencil pencil;
  private final int parts;
  private final BlockFactor factor;
  private final int locked;
  private final Subspace space;
  private final SplittableRandom random = new SplittableRandom(1);

  /** For each vector that was multiplied, the product's components in the subspace. */
  private final List<double[]> products = new ArrayList<>();

  private double stalledAt = Double.NaN;

  /** The number of vectors that were given to start from. */
  private int started;

  /**
   * Prepares the search.
   *
   * @param known eigenvectors that are to be left out
   */
  BlockLanczos(Pencil pencil, BlockFactor factor, List<double[]> known) {
    this.pencil = pencil;
    this.factor = factor;
    parts = pencil.parts();
    space = pencil.subspace();
    for (double[] vector : known) {
      space.add(pencil.solenoidal(vector.clone()), NEGLIGIBLE);
    }
    locked = space.size();
  }

  /**
   * The pairs nearest the shift; fewer if the pencil has no more, or if the iteration stalls.
   *
   * @param residuals the share allowed in each pair; and in the farthest if it is spare, or else 0
   */
  Eigenpairs nearest(int count, int block, double[] residuals, boolean mayStall, Runnable poll) {
    int length = pencil.rank();
    int wanted = Math.min(count, (length - locked) / parts);
    int easy = parts * (2 * wanted + 3 * block + 2);
    // From a good start, each product with the whole of it may be the last.
    int first =
        started > 0
            ? Math.max(products.size(), Math.max(parts * wanted, started))
            : parts * (wanted + 4 * block + 2);
    for (int steps = first;
        ;
        steps += started > 0 ? started : parts * Math.max(2 * block, steps / parts / 4)) {
      while (products.size() < Math.min(steps, length - locked)) {
        poll.run();
        while (space.size() < Math.min(length, locked + products.size() + parts * block)) {
          restart();
        }
        int next = locked + products.size();
        double[][] vectors =
            new double[Math.min(space.size() - next, steps - products.size()) / parts][];
        double[][] duals = new double[vectors.length][];
        for (int k = 0; k < vectors.length; k++) {
          vectors[k] = space.get(next + parts * k);
          duals[k] = space.dual(next + parts * k);
        }
        for (double[] product : add(pencil.invert(factor, vectors, duals))) {
          products.add(product);
          if (parts == 2) {
            products.add(timesJ(product));
          }
        }
      }
      Eigenpairs pairs = ritzPairs(wanted, residuals, mayStall && steps > PATIENCE * easy);
      if (pairs != null) {
        return pairs;
      }
    }
  }

  /** The components of j x, from those of x along pairs v and j v. A last 0 may be left out. */
  private static double[] timesJ(double[] components) {
    double[] turned = new double[components.length + components.length % 2];
    for (int k = 0; k < components.length; k++) {
      turned[k ^ 1] = k % 2 == 0 ? components[k] : -components[k];
    }
    return turned;
  }

  /** Adds (K − σM)⁻¹ times each load to the first block. */
  void start(double[][] loads) {
    double[][] fields = factor.solve(loads);
    for (double[] field : fields) {
      pencil.solenoidal(field);
    }
    add(fields);
    started = space.size() - locked;
  }

  private double[][] add(double[][] block) {
    return space.add(block, NEGLIGIBLE, pencil.stiffness().isLarge());
  }

  boolean hasStalled() {
    return !Double.isNaN(stalledAt);
  }

  /** The estimate of the nearest eigenvalue that did not converge. */
  double stalledAt() {
    return stalledAt;
  }

  private void restart() {
    double[] start = new double[pencil.stiffness().size()];
    for (int k = 0; k < start.length; k++) {
      start[k] = random.nextDouble() - 0.5;
    }
    int before = space.size();
    space.add(pencil.solenoidal(factor.solve(pencil.weigh(start))), NEGLIGIBLE);
    if (space.size() == before) {
      space.add(pencil.solenoidal(start), NEGLIGIBLE);
    }
  }

  /** The wanted pairs; or while one has not converged, null or else the ones before it. */
  private @Nullable Eigenpairs ritzPairs(int wanted, double[] residuals, boolean giveUp) {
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
    small = parts == 1 ? small : small.oncePerMode(BlockLanczos::timesJ);
    List<Double> values = new ArrayList<>();
    List<double[]> vectors = new ArrayList<>();
    double before = Double.POSITIVE_INFINITY;
    for (int low = 0, high = small.size() - 1; values.size() < wanted; ) {
      int next = Math.abs(small.value(low)) > Math.abs(small.value(high)) ? low++ : high--;
      double value = factor.shift() + 1 / small.value(next);
      // One more multiplication is free, and clears the vector of the stiffest components.
      double[] vector = Kernels.combine(small.vector(next), image);
      double residual = Math.sqrt(Kernels.dot(vector, vector, locked + steps, space.size()));
      double size = Math.abs(small.value(next));
      double allowed = residuals[0];
      if (residuals[1] > 0 && !values.isEmpty() && values.size() == wanted - 1) {
        allowed = Math.max(residuals[1], OF_GAP * (1 - size / before));
      }
      before = size;
      if (residual > allowed * size) {
        if (!giveUp) {
          return null;
        }
        stalledAt = value;
        break;
      }
      Kernels.scale(vector, 1 / Math.sqrt(Kernels.dot(vector, vector)));
      values.add(value);
      vectors.add(vector);
    }
    vectors.replaceAll(space::expand);
    return Eigenpairs.of(values, vectors);
  }
}
