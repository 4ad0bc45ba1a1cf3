package ept.resonance;

import ept.Internal;
import ept.numerics.Eigenpairs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Any mixture of modes with one frequency is a mode too, as long as nothing is lost. Loss singles
 * out the mixtures that it does not couple, the eigenvectors of the matrix of lost power. Only
 * those decay with one Q, and only those does a real cavity ring in.
 */
@Internal
public enum Degeneracy {
  /** Rounding alone splits a level. */
  IN_A_PLANE(1e-7, 2e-4, 2e-3),

  /** Voxels split it too, and G is rougher. */
  IN_A_VOLUME(2e-5, 1e-3, 2e-2);

  /** The basis splits a level by up to its error, which is at most this many times the estimate. */
  private static final double SPLIT_PER_ERROR = 2;

  /** The share of the frequency by which a level may be split in any basis. */
  private final double leastSplit;

  /** Modes further apart than this share of their frequency are distinct, however rough. */
  public final double widestSplit;

  /** Losses closer than this share are alike within the error of G, and single out nothing. */
  private final double alike;

  Degeneracy(double leastSplit, double widestSplit, double alike) {
    this.leastSplit = leastSplit;
    this.widestSplit = widestSplit;
    this.alike = alike;
  }

  /**
   * The first index of each level that has several modes, and the index after its last.
   *
   * @param wavenumbers in rising order
   * @param errors relative
   */
  public List<int[]> levels(double[] wavenumbers, double[] errors) {
    List<int[]> levels = new ArrayList<>();
    for (int from = 0, to = 1; from < wavenumbers.length; from = to++) {
      for (; to < wavenumbers.length; to++) {
        double doubt = leastSplit + SPLIT_PER_ERROR * Math.max(errors[from], errors[to]);
        if (!(wavenumbers[to] / wavenumbers[from] - 1 < Math.min(widestSplit, doubt))) {
          break;
        }
      }
      if (to - from > 1) {
        levels.add(new int[] {from, to});
      }
    }
    return levels;
  }

  /** The eigenvectors of a positive quadratic form on a level, if it tells the modes apart. */
  public Optional<Eigenpairs> mixtures(double[][] level, ToDoubleFunction<double[]> form) {
    return Optional.of(Eigenpairs.ofForm(level, form))
        .filter(pairs -> pairs.value(level.length - 1) > (1 + alike) * pairs.value(0));
  }
}
