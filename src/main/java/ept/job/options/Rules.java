package ept.job.options;

import static ept.job.options.OptionRow.refuse;

import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import ept.resonance.ResonanceSolver;
import java.util.Arrays;
import java.util.Optional;

/**
 * The conditions and checks that rows of {@link Option} share, or that name a row further down,
 * which Java forbids inside the table.
 */
public final class Rules {
  private Rules() {}

  public static boolean isAxisymmetric(Options options) {
    return options.is(Option.GEOMETRY, "axisymmetric");
  }

  public static boolean isSweep(Options options) {
    return options.job() == Job.SCATTERING
        || (options.job() == Job.CONVERGENCE && options.hasPorts());
  }

  public static boolean isClosed(Options options) {
    return !isSweep(options);
  }

  public static boolean isExact(Options options) {
    return options.is(Option.MODEL, "exact");
  }

  public static boolean isLossyFill(Options options) {
    return options.is(Option.MODEL, "lossy-fill");
  }

  /** Only axisymmetric TM modes have an Ez on the axis, which a beam can feel. */
  public static boolean hasNoBeam(Options options) {
    return !isAxisymmetric(options) || options.is(Option.FAMILY, "TE") || hasOnlyHybrids(options);
  }

  public static boolean hasNoMaps(Options options) {
    return options.is(Option.FIELDS, "none");
  }

  public static boolean hasNoDetails(Options options) {
    return hasNoMaps(options) && !exports(options);
  }

  public static boolean exports(Options options) {
    return options.has(Option.EXPORT);
  }

  public static boolean hasSurfaceResistance(Options options) {
    return options.has(Option.RS);
  }

  /** Whether a sweep's metal has loss. */
  private static boolean hasWallLoss(Options options) {
    return options.has(Option.CONDUCTIVITY) || options.has(Option.RS);
  }

  /** Whether nothing in a sweep's result depends on the port that is driven. */
  public static boolean drivesNothing(Options options) {
    boolean lossy = hasWallLoss(options) || options.text(Option.MATERIALS).contains("tand");
    return (!lossy || isLossyFill(options)) && !mapsADrivenField(options);
  }

  /** Its S is that of any depth. Only the strength of a driven field depends on it. */
  public static boolean isUnmappedTmSweep(Options options) {
    return isSweep(options)
        && options.is(Option.FAMILY, "TM")
        && !hasWallLoss(options)
        && !mapsADrivenField(options);
  }

  public static boolean mapsADrivenField(Options options) {
    return options.has(Option.FIELDAT) && !hasNoMaps(options);
  }

  public static boolean spansABand(Options options) {
    return isSweep(options) && !options.is(Option.POINTS, "1");
  }

  public static void checkPorts(Options options) {

    refuse(
        isSweep(options) && !options.hasPorts(),
        "No edge is a port. Name the open edges, as in left=port right=port.");
  }

  public static void checkBand(Options options) {
    if (isSweep(options) && options.has(Option.TO)) {
      boolean single = options.is(Option.POINTS, "1");
      double span = options.number(Option.TO) - options.number(Option.FROM);
      refuse(span < 0, "to is below from. Swap them, or check their units.");
      refuse(
          span == 0 && !single && options.has(Option.POINTS),
          "from and to are the same frequency. Give points=1, or a higher to.");
      refuse(
          span > 0 && single,
          "points=1 cannot reach from one frequency to another. Give more points, or leave to out.");
    }
  }

  private static Optional<Variation> variation(Options options) {
    return options.has(Option.VARY)
        ? Optional.of(new Variation(options.text(Option.VARY)))
        : Optional.empty();
  }

  /** The variation, if it is solved in steps. */
  public static Optional<Variation> study(Options options) {
    return variation(options).filter(variation -> variation.steps > 0);
  }

  public static boolean variesADimension(Options options) {
    return variation(options).filter(variation -> !variation.isWall()).isPresent();
  }

  public static void checkVariation(Options options) {
    boolean tuning = options.job() == Job.TUNE;
    refuse(
        options.has(Option.VARY) && tuning == study(options).isPresent(),
        tuning
            ? "Tuning chooses its own steps. Give vary=NAME, or vary=NAME:FROM:TO to keep it in a range."
            : "A study needs a range and a number of steps, as in vary=radius:50mm:54mm:5.");
    refuse(
        tuning && variation(options).filter(Variation::isCount).isPresent(),
        "A count cannot be tuned. Vary a length.");
    refuse(tuning && isLossyFill(options), "The lossy fill is too rough to tune. Use model=exact.");
  }

  public static void checkDetail(Options options) {
    if (!options.is(Option.DETAIL, "all") && !options.is(Option.DETAIL, "none")) {
      for (double mode : options.numbers(Option.DETAIL)) {
        refuse(
            mode > options.count(Option.MODES),
            "detail names mode " + (int) mode + ". Ask for at least modes=" + (int) mode + ".");
      }
    }
  }

  /** The azimuthal orders, or the half waves between lids, in rising order. */
  public static int[] orders(Options options) {
    double[] orders = options.numbers(isAxisymmetric(options) ? Option.M : Option.HALFWAVES);
    return Arrays.stream(orders).mapToInt(order -> (int) order).toArray();
  }

  public static boolean hasHybrids(Options options) {
    return Arrays.stream(orders(options)).anyMatch(order -> order > 0);
  }

  public static boolean hasOnlyHybrids(Options options) {
    return orders(options)[0] > 0;
  }

  /** Whether modes that deflect or focus a beam are asked for. */
  public static boolean hasDipoles(Options options) {
    return isAxisymmetric(options)
        && Arrays.stream(orders(options)).anyMatch(m -> m == 1 || m == 2);
  }

  public static void setOrders(ResonanceSolver solver, Options options, Option self) {
    solver.orders(orders(options)[0], orders(options));
  }

  /** Whether the edges across the plane's x, or its y, are periodic. */
  public static boolean repeats(Options options, boolean inX) {
    boolean upright =
        isAxisymmetric(options)
            && (options.is(Option.AXIS, "left") || options.is(Option.AXIS, "right"));
    return inX != upright
        ? options.is(Option.LEFT, "periodic") || options.is(Option.RIGHT, "periodic")
        : options.is(Option.TOP, "periodic") || options.is(Option.BOTTOM, "periodic");
  }

  public static boolean isPeriodic(Options options) {
    return repeats(options, true) || repeats(options, false);
  }

  public static void setPhases(ResonanceSolver solver, Options options, Option self) {
    solver.phases(
        Math.toRadians(options.number(Option.PHASE)),
        Math.toRadians(options.has(Option.PHASEY) ? options.number(Option.PHASEY) : 0));
  }

  /** A dispersion diagram without periodic edges is that of a guide with this cross-section. */
  public static boolean isGuide(Options options) {
    return options.job() == Job.DISPERSION && !isPeriodic(options);
  }

  public static void checkDiagram(Options options) {
    if (options.job() == Job.DISPERSION) {
      refuse(
          isGuide(options) && isAxisymmetric(options),
          "A dispersion diagram needs one period between periodic edges, as in left=periodic right=periodic, or the planar cross-section of a guide.");
      refuse(options.hasPorts(), "A dispersion diagram has no ports. Make those edges periodic.");
      int points = options.count(Option.POINTS);
      refuse(
          points < 2 || points > OptionLimits.DIAGRAM_POINTS,
          "points must be from 2 to the limit of "
              + OptionLimits.DIAGRAM_POINTS
              + " in a dispersion diagram.");
    }
  }
}
