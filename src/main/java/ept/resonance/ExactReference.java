package ept.resonance;

import ept.Progress;
import ept.Vacuum;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Complex;
import ept.projection.Basis;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The exact model's modes, which tell how far the lossy fill is from its limit. Its own sequence
 * cannot: it stalls until the basis resolves the skin depth, and then looks converged.
 */
final class ExactReference {
  /** A match below this is worth a wider search, and one below the second is none. */
  private static final double GOOD_LIKENESS = 0.7;

  private static final double LEAST_LIKENESS = 0.4;

  /** Relative distance in frequency below which two modes may be copies of one. */
  private static final double CLUSTER = 1e-4;

  /** First order means nothing beyond this, where the fill is no longer a wall. */
  private static final double LARGEST_BIAS = 0.5;

  /** A counterpart is sought this share beyond a mode, among up to so many modes. */
  private static final double REACH = 0.1;

  private static final int MODES_PER_WANTED = 4;
  private static final int SPARE_MODES = 12;

  private final Request request;
  private final Request exact;
  private final ModeFamily family;
  private final Progress progress;
  private List<Mode> modes;

  ExactReference(Request request, ModeFamily family, Progress progress) {
    this.request = request;
    this.family = family;
    this.progress = progress;
    exact = request.copy();
    exact.basis = Basis.AUTOMATIC;
    exact.refinesFigures = false;
    exact.modes = request.modes + 1;
    // G is to count the fill alone: the box's own walls and lids have no loss.
    exact.depth = Double.NaN;
    for (Side side : Side.values()) {
      if (exact.cavity.wall(side) == Wall.METAL) {
        exact.cavity = exact.cavity.with(side, Wall.ELECTRIC);
      }
    }
    modes = request.reference(family, () -> ModeSearch.modes(exact, family, progress));
  }

  /** What the exact model would list. */
  List<Mode> wanted() {
    return request.choose(modes, Mode::frequency);
  }

  /** The most modes that share a frequency. */
  int copies() {
    int most = 1;
    for (int first = 0, last = 0; last < modes.size(); last++) {
      while (modes.get(last).frequency() > (1 + CLUSTER) * modes.get(first).frequency()) {
        first++;
      }
      most = Math.max(most, last - first + 1);
    }
    return most;
  }

  /** The exact mode whose field is most like that of a lossy one, if any is like it. */
  @Nullable Mode counterpart(Mode mode) {
    int limit =
        Math.min(ResonanceSolver.MODE_LIMIT, MODES_PER_WANTED * request.modes + SPARE_MODES);
    while (true) {
      Mode best = Collections.max(modes, Comparator.comparingDouble(mode::likeness));
      double reach = request.reach(modes, Mode::frequency);
      boolean covered = reach > request.distance(mode.frequency()) + REACH * mode.frequency();
      if (mode.likeness(best) > GOOD_LIKENESS || covered || modes.size() >= limit) {
        return mode.likeness(best) > LEAST_LIKENESS ? best : null;
      }
      exact.modes = Math.min(limit, 2 * modes.size());
      modes = ModeSearch.modes(exact, family, progress);
      request.references.put(family.key(), modes);
      limit = modes.size() < exact.modes ? 0 : limit;
    }
  }

  /**
   * The fraction by which the fill lowers a mode however large the basis is. To first order that is
   * Xs/2G, where Xs is the reactance of the fill's surface.
   */
  static double bias(Mode exact, double tangent) {
    double reactance =
        Vacuum.IMPEDANCE * Complex.ONE.over(new Complex(1, -tangent).sqrt()).imaginary();
    double geometry = exact.figure(Figure.GEOMETRY_FACTOR).orElse(Double.POSITIVE_INFINITY);
    return Math.min(LARGEST_BIAS, reactance / (2 * geometry));
  }
}
