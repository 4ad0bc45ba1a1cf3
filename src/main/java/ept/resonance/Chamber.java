package ept.resonance;

import ept.Vacuum;
import ept.numerics.BlockFactor;
import ept.numerics.BlockLanczos;
import ept.numerics.Eigenpairs;
import ept.projection.Box;
import ept.projection.Estimator;
import ept.projection.Layout;
import ept.projection.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One connected part of a cavity on one basis, and its modes around the wanted frequency. */
final class Chamber {
  /** Modes found beyond those wanted, since a better basis may change the order. */
  private static final int SPARE = 1;

  /** Relative distance in k² below which two modes count as one degenerate level. */
  private static final double DEGENERATE = 1e-6;

  final Projection projection;
  final List<Candidate> candidates = new ArrayList<>();
  private final Request request;
  private final int statics;
  private @Nullable WallSurvey walls;
  private @Nullable AxisSurvey axis;

  /**
   * Solves the chamber.
   *
   * @param lowest a guess at the lowest k², or 0
   * @param block how many copies of a degenerate mode the search can find
   */
  Chamber(List<Box> boxes, Request request, double lowest, int block, Runnable poll) {
    this.request = request;
    projection = new Projection(boxes);
    poll.run();
    List<double[]> known = projection.staticFields();
    statics = known.size();
    double scale = 0;
    for (Box box : boxes) {
      scale += Math.pow(box.region().size() * box.region().material().index(), 2);
    }
    scale = 1 / scale;
    // An odd factor keeps the shift off a mode whose frequency was typed to every digit.
    double target = Math.pow(Vacuum.wavenumber(request.near), 2);
    double shift = request.wantsLowest() ? 0.985 * lowest : 0.99987 * target;
    shift = shift > 1e-4 * scale ? shift : -scale;
    BlockFactor factor = new BlockFactor(projection.stiffness(), shift);
    if (request.wantsLowest() && factor.eigenvaluesBelow() > statics) {
      shift = -scale;
      factor = new BlockFactor(projection.stiffness(), shift);
    }
    BlockLanczos search = new BlockLanczos(factor, shift, projection.size(), known);
    int count = request.modes + SPARE;
    Eigenpairs pairs = search.nearest(count, block, poll);
    while (pairs.size() == count && !covers(pairs, shift)) {
      count += 1 + count / 2;
      pairs = search.nearest(count, block, poll);
    }
    Estimator estimator =
        new Estimator(projection, pairs.size() == 0 ? scale : Math.abs(pairs.value(0)));
    for (int k = 0; k < pairs.size(); k++) {
      if (!(pairs.value(k) > 0)) {
        throw new ArithmeticException("The projected problem is not positive: " + pairs.value(k));
      }
      candidates.add(new Candidate(this, estimator, pairs.value(k), pairs.vector(k)));
    }
  }

  /** The search is by distance in k², and the choice by distance in k: does one hold the other? */
  private boolean covers(Eigenpairs pairs, double shift) {
    if (request.wantsLowest()) {
      return true;
    }
    double target = Vacuum.wavenumber(request.near);
    double[] distances = new double[pairs.size()];
    double searched = 0;
    for (int k = 0; k < distances.length; k++) {
      distances[k] = Math.abs(Math.sqrt(pairs.value(k)) - target);
      searched = Math.max(searched, Math.abs(pairs.value(k) - shift));
    }
    Arrays.sort(distances);
    return Math.pow(target + distances[request.modes - 1], 2) - shift <= searched * (1 + 1e-9);
  }

  /** Counts the eigenvalues between the wanted extremes, to prove that none was missed. */
  boolean isComplete() {
    List<Candidate> wanted = request.choose(candidates, Candidate::frequency);
    if (wanted.isEmpty()) {
      return true;
    }
    double top = wanted.get(wanted.size() - 1).value * (1 - DEGENERATE);
    double bottom = 0;
    if (!request.wantsLowest()) {
      double reach =
          Math.max(
              request.distance(wanted.get(0).frequency()),
              request.distance(wanted.get(wanted.size() - 1).frequency()));
      top = Math.pow(Vacuum.wavenumber(request.near + reach), 2) * (1 - DEGENERATE);
      bottom = Math.pow(Vacuum.wavenumber(Math.max(0, request.near - reach)), 2) * (1 + DEGENERATE);
    }
    int found = 0;
    for (Candidate candidate : candidates) {
      found += candidate.value > bottom && candidate.value < top ? 1 : 0;
    }
    return top <= bottom || countBelow(top) - countBelow(bottom) <= found;
  }

  private int countBelow(double value) {
    return value > 0
        ? Math.max(statics, new BlockFactor(projection.stiffness(), value).eigenvaluesBelow())
        : statics;
  }

  WallSurvey walls(Layout layout) {
    if (walls == null) {
      walls = new WallSurvey(request.cavity, projection, layout);
    }
    return walls;
  }

  AxisSurvey axis() {
    if (axis == null) {
      axis = new AxisSurvey(request, projection);
    }
    return axis;
  }
}
