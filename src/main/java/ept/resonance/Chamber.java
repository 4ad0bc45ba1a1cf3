package ept.resonance;

import ept.Memoized;
import ept.Vacuum;
import ept.numerics.BlockFactor;
import ept.numerics.EigenSearch;
import ept.numerics.Eigenpairs;
import ept.numerics.Parallel;
import ept.numerics.Pencil;
import ept.port.Guides;
import ept.projection.assembly.Box;
import ept.projection.assembly.Field;
import ept.projection.assembly.Projection;
import ept.projection.refinement.Estimator;
import ept.projection.refinement.Layout;
import ept.resonance.wall.WallField;
import ept.resonance.wall.WallSurvey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One connected part of a cavity on one basis, and its modes around the wanted frequency. */
final class Chamber {
  /** Modes found beyond those wanted, since a better basis may change the order. */
  private static final int SPARE = 1;

  /** A field may be off by this share of the frequency's tolerance, up to the second number. */
  private static final double OF_TOLERANCE = 0.1;

  private static final double ROUGHEST = 1e-4;

  /** The spare mode converges last, and is not listed, so it may be off by this many times more. */
  private static final double ROUGHER_SPARE = 100;

  /** With complex roots: loss reorders the modes, and some of them belong to the leads. */
  private static final int SPARE_FOR_LOSS = 4;

  /** The search for complex roots widens to this many times the first number of lossless modes. */
  private static final int WIDEST_SEARCH = 4;

  /** A basis resolves about one mode for every so many of its functions. */
  private static final int FUNCTIONS_A_MODE = 10;

  /** Below the lowest lossless k², complex roots are sought down to this share of it. */
  private static final double BELOW_LOSSLESS = 0.2;

  /** A shift below this share of the chamber's typical k² is too near the static field at 0. */
  private static final double LEAST_SHIFT = 1e-4;

  final Projection projection;
  final List<Candidate> candidates = new ArrayList<>();
  final ModeFamily family;
  final GroupVelocity velocity;
  final Supplier<AxisSurvey> axis;
  private final Supplier<WallSurvey> walls;
  private final Request request;
  private final int statics;

  /** The frequencies that the lossless search found. */
  private final List<Double> lossless = new ArrayList<>();

  /**
   * Solves the chamber.
   *
   * @param guides the ports, which may be none; null if the roots are real
   * @param lowest a guess just below the lowest k², or 0
   * @param block how many copies of a degenerate mode the search can find
   */
  Chamber(
      List<Box> boxes,
      Request request,
      ModeFamily family,
      Layout layout,
      @Nullable Guides guides,
      double lowest,
      int block,
      Runnable poll) {
    this.request = request;
    this.family = family;
    projection = new Projection(boxes, request.phases());
    velocity = new GroupVelocity(request, projection);
    axis = Memoized.of(() -> new AxisSurvey(request, family, projection, highest()));
    walls = Memoized.of(() -> new WallSurvey(request.cavity, projection, layout, highest()));
    Pencil pencil = projection.pencil();
    poll.run();
    List<double[]> known = projection.staticFields();
    statics = known.size() / pencil.parts();
    double scale = 0;
    for (Box box : boxes) {
      scale += Math.pow(box.region.size() * box.region.material.index(), 2);
    }
    scale = 1 / scale;
    double target = Math.pow(Vacuum.wavenumber(request.near), 2);
    double shift = request.wantsLowest() ? lowest : EigenSearch.BESIDE_TARGET * target;
    shift = shift > LEAST_SHIFT * scale ? shift : -scale;
    BlockFactor factor = pencil.factor(shift);
    if (request.wantsLowest() && pencil.countBelow(factor) > statics) {
      shift = -scale;
      factor = pencil.factor(shift);
    }
    EigenSearch search = new EigenSearch(pencil, factor, known);
    if (guides == null) {
      double residual =
          Math.max(EigenSearch.RESIDUAL, Math.min(ROUGHEST, OF_TOLERANCE * request.tolerance));
      search.settleFor(residual);
      search.settleSpareFor(ROUGHER_SPARE * residual);
    }
    int count = guides == null ? request.modes + SPARE : 2 * request.modes + SPARE_FOR_LOSS;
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
      lossless.add(Vacuum.frequency(Math.sqrt(pairs.value(k))));
    }
    if (guides != null) {
      OpenProblem problem = new OpenProblem(projection, guides);
      known.forEach(vector -> problem.add(vector.clone()));
      ComplexRoots roots = new ComplexRoots(problem, pencil, factor, request, poll);
      int first = count;
      for (ComplexRoots.Pole pole :
          complexRoots(roots, problem, more -> search.nearest(more * first, block, poll), pairs)) {
        candidates.add(new Candidate(this, estimator, problem, pole));
      }
      return;
    }
    Eigenpairs found = pairs;
    double[][] details = estimator.details(found);
    candidates.addAll(
        Parallel.map(
            found.size(),
            pencil.stiffness().isLarge(),
            k -> new Candidate(this, estimator, found.value(k), found.vector(k), details[k])));
  }

  /**
   * The roots in the band that some lossless modes span, which widens until it holds enough.
   *
   * @param wider gives so many times the first number of lossless modes
   */
  private List<ComplexRoots.Pole> complexRoots(
      ComplexRoots roots, OpenProblem problem, IntFunction<Eigenpairs> wider, Eigenpairs first) {
    for (int times = 1; ; times *= 2) {
      Eigenpairs pairs = times == 1 ? first : wider.apply(times);
      for (int k = 0; k < pairs.size(); k++) {
        problem.add(pairs.vector(k).clone());
      }
      boolean fromLowest = countBelow(pairs.value(0) * EigenSearch.BESIDE_TARGET) == statics;
      double low = pairs.value(0) * (fromLowest ? BELOW_LOSSLESS : 1);
      double high = pairs.value(pairs.size() - 1);
      List<ComplexRoots.Pole> poles = roots.between(low, high);
      List<Double> frequencies =
          poles.stream().map(ComplexRoots.Pole::frequency).collect(Collectors.toList());
      boolean covered =
          poles.size() == request.modes
              && bound(frequencies, 1) < high
              && (fromLowest || bound(frequencies, -1) > low);
      // Modes that the basis does not resolve would be reflected, and seem to ring.
      if (covered
          || times >= WIDEST_SEARCH
          || 2 * pairs.size() * FUNCTIONS_A_MODE > projection.size()) {
        return poles;
      }
    }
  }

  /** ∫ m |F|² over the image, which leaves out the leads. */
  double weightInImage(double[] vector) {
    double weight = 0;
    for (int a = 0; a < projection.boxes().size(); a++) {
      Box box = projection.boxes().get(a);
      for (double[] part : projection.parts(vector, a)) {
        weight += box.region.liesIn(request.cavity.plane()) ? box.weight(part) : 0;
      }
    }
    return weight;
  }

  /**
   * Whether the search reached past the wanted modes and any that are degenerate with them. It goes
   * by distance in k², and the choice by distance in k.
   */
  private boolean covers(Eigenpairs pairs, double shift) {
    List<Double> frequencies = new ArrayList<>();
    double searched = 0;
    for (int k = 0; k < pairs.size(); k++) {
      frequencies.add(Vacuum.frequency(Math.sqrt(pairs.value(k))));
      searched = Math.max(searched, Math.abs(pairs.value(k) - shift));
    }
    // A value below zero is a fault, which the caller reports.
    return !(bound(frequencies, 1) - shift > searched);
  }

  /** The k² below (−1) or above (1) the band of the wanted modes and those degenerate with them. */
  private double bound(List<Double> frequencies, int side) {
    double reach = request.reach(request.choose(frequencies, f -> f), f -> f);
    double centre = request.wantsLowest() ? 0 : request.near;
    double margin = Degeneracy.IN_A_PLANE.widestSplit * (centre + reach);
    return Math.pow(Vacuum.wavenumber(Math.max(0, centre + side * (reach + margin))), 2);
  }

  /**
   * Counts the eigenvalues in the wanted band by Sylvester's law, to prove that none was missed.
   */
  boolean isComplete() {
    double bottom = bound(lossless, -1);
    double top = bound(lossless, 1);
    int found = 0;
    for (double frequency : lossless) {
      double value = Math.pow(Vacuum.wavenumber(frequency), 2);
      found += value > bottom && value < top ? 1 : 0;
    }
    return found == 0 || countBelow(top) - countBelow(bottom) <= found;
  }

  /** Gives degenerate modes the fields that loss singles out. */
  void separateDegenerate() {
    if (candidates.isEmpty() || candidates.get(0).decay != null) {
      return;
    }
    DegenerateModes.separate(
        candidates,
        velocity::alongPeriod,
        (mode, x) -> new Losses(request, mode, x, onWalls(mode, mode.fields(x))).power());
  }

  private int countBelow(double value) {
    return value > 0
        ? Math.max(statics, projection.pencil().countBelow(projection.pencil().factor(value)))
        : statics;
  }

  private double highest() {
    return candidates.get(candidates.size() - 1).wavenumber();
  }

  /** E and H along the walls, of a mode's field or of one like it. */
  WallField onWalls(Candidate mode, List<Field> fields) {
    return new WallField(walls.get(), fields, request.units(family, mode.wavenumber()));
  }
}
