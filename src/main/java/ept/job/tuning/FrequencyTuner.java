package ept.job.tuning;

import ept.RefusedException;
import ept.geometry.Plane;
import ept.job.Geometry;
import ept.job.Option;
import ept.job.Options;
import ept.job.options.Variation;
import ept.report.Decimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;

/**
 * Brings a mode to a frequency by one number. The first step comes from Slater's theorem, and the
 * others are secant steps. Both are taken in 1/f, which is close to linear in a cavity's size.
 */
public final class FrequencyTuner {
  /** The search ends this share of the tolerance from the target. */
  private static final double CLOSE = 0.1;

  /** After so many solves the tolerance itself will do, since the solves scatter by that much. */
  private static final int PATIENCE = 8;

  private static final int MOST_SOLVES = 30;

  /** After so many steps in a row that come no closer, the frequency has turned round. */
  private static final int MOST_SETBACKS = 4;

  // Shares of the scale: the move for Slater's theorem, which is far above the chords' sag; a first
  // step without it; the longest step, over which a field stays like itself; and the distance that
  // is kept from a geometry that cannot be drawn.
  private static final double NUDGE = 1e-3;
  private static final double PROBE = 0.01;
  private static final double STRIDE = 0.2;
  private static final double MARGIN = 2e-3;

  /** Without a range, the search goes no further from the start than so many times the scale. */
  private static final double REACH = 3;

  private final Trials trials;
  private final DoubleFunction<Geometry> geometries;
  private final Geometry start;
  private final Variation variation;
  private final FollowedMode followed;
  private final double target;
  private final double tolerance;
  private final double first;

  /** What a step is measured against: the value itself, or a part of the cavity's size. */
  private final double scale;

  private final List<Trial> tried = new ArrayList<>();

  /** The least and the largest value that may be tried, and what sets each. */
  private final double[] limits = new double[2];

  private final String[] causes = {"", ""};

  /**
   * Prepares a search.
   *
   * @param geometries the geometry for a value, or a refusal
   */
  public FrequencyTuner(
      Options options, Trials trials, DoubleFunction<Geometry> geometries, Geometry start) {
    this.trials = trials;
    this.geometries = geometries;
    this.start = start;
    variation = new Variation(options.text(Option.VARY));
    followed = new FollowedMode(options, trials, variation);
    target = options.number(Option.TARGET);
    tolerance = options.number(Option.TOLERANCE);
    first = variation.valueIn(start.shape);
    Plane plane = start.cavity.plane();
    double size = variation.isLength() ? Math.min(plane.width(), plane.height()) / 2 : 1;
    scale = Math.max(Math.abs(first), size);
    boolean ranged = !Double.isNaN(variation.from);
    limits[0] = ranged ? Math.min(variation.from, variation.to) : first - REACH * scale;
    limits[1] = ranged ? Math.max(variation.from, variation.to) : first + REACH * scale;
    causes[0] =
        ranged ? "That is the end of the range in vary." : "To go further, give vary a range.";
    causes[1] = causes[0];
  }

  /** Refuses a target that is out of reach. */
  public Trial tune() {
    double value = clamped(first);
    boolean asGiven = value == first && !variation.isWall();
    Trial last = followed.pick(value, asGiven ? start : geometries.apply(value), target);
    tried.add(last);
    double slope = Double.NaN;
    int setbacks = 0;
    while (Math.abs(miss(last)) * target > tolerance * (trials.solves() < PATIENCE ? CLOSE : 1)) {
      if (trials.solves() >= MOST_SOLVES || setbacks >= MOST_SETBACKS) {
        throw outOfReach("It comes no closer.");
      }
      slope = tried.size() == 1 ? slaterSlope(last) : slope;
      double best =
          Math.abs(
              miss(Collections.min(tried, Comparator.comparingDouble(t -> Math.abs(miss(t))))));
      Trial next = step(last, slope);
      double change = miss(next) - miss(last);
      double expected = slope * (next.value() - last.value());
      // A change within the tolerance says nothing of the slope.
      if (!(Math.max(Math.abs(change), Math.abs(expected)) * target < tolerance)
          || tried.size() == 1) {
        slope = change / (next.value() - last.value());
      }
      tried.add(next);
      setbacks = Math.abs(miss(next)) < best || isBracketed() ? 0 : setbacks + 1;
      last = next;
    }
    return last;
  }

  /** In seconds: the period less that of the target. */
  private double miss(Trial trial) {
    return 1 / trial.frequency() - 1 / target;
  }

  /** The slope of {@link #miss}, or zero if the geometry can be moved neither way. */
  private double slaterSlope(Trial trial) {
    for (double move : new double[] {NUDGE * scale, -NUDGE * scale}) {
      if (refusalAt(trial.value() + move).isEmpty()) {
        double shift =
            SlaterSlope.shift(trial.mode, trial.geometry, geometries.apply(trial.value() + move));
        // Below this the metal has not moved: the dimension is a dielectric's, or a far pipe's.
        boolean felt = Math.abs(shift) > NUDGE * NUDGE * trial.frequency();
        return felt ? -shift / move / (trial.frequency() * trial.frequency()) : 0;
      }
    }
    return 0;
  }

  /** The next trial. Where there is no geometry or no such mode, the range ends. */
  private Trial step(Trial last, double slope) {
    double from = last.value();
    double wanted =
        slope == 0
            ? Math.copySign(PROBE * scale, limits[0] + limits[1] - 2 * from)
            : -miss(last) / slope;
    double value =
        bracketed(from + Math.max(-STRIDE * scale, Math.min(STRIDE * scale, wanted)), last);
    int side = value < from ? 0 : 1;
    value = clamped(value);
    String refusal = refusalAt(value);
    if (!refusal.isEmpty()) {
      limits[side] = lastDrawable(from, value);
      causes[side] = "At " + variation.withUnit(value) + ": " + refusal;
      value = limits[side];
    }
    while (value != from) {
      try {
        double period = 1 / last.frequency() + slope * (value - from);
        return followed.follow(
            value, geometries.apply(value), last, period > 0 ? 1 / period : target);
      } catch (RefusedException lost) {
        causes[side] = "At " + variation.withUnit(value) + ": " + lost.getMessage();
        boolean small = Math.abs(value - from) < PROBE * scale || trials.solves() >= MOST_SOLVES;
        value = small ? from : Variation.rounded((from + value) / 2);
      }
    }
    // Slater's slope may have had the wrong sign, so one point does not end the search.
    if (tried.size() == 1 && slope != 0 && limits[1 - side] != from) {
      limits[side] = from;
      return step(last, 0);
    }
    throw outOfReach(causes[side]);
  }

  private boolean isBracketed() {
    return tried.stream().anyMatch(trial -> miss(trial) * miss(tried.get(0)) < 0);
  }

  /** The value, or the middle of the nearest change of sign if the value lies outside that. */
  private double bracketed(double value, Trial last) {
    return tried.stream()
        .filter(trial -> miss(trial) * miss(last) < 0)
        .min(Comparator.comparingDouble(trial -> Math.abs(trial.value() - last.value())))
        .filter(other -> (value - other.value()) * (value - last.value()) >= 0)
        .map(other -> (other.value() + last.value()) / 2)
        .orElse(value);
  }

  /** Halves the way to a value that is refused, without solving. */
  private double lastDrawable(double from, double refused) {
    double good = from;
    double bad = refused;
    while (Math.abs(bad - good) > MARGIN * scale) {
      double middle = Variation.rounded((good + bad) / 2);
      boolean drawable = refusalAt(middle).isEmpty();
      good = drawable ? middle : good;
      bad = drawable ? bad : middle;
    }
    double back = Math.copySign(MARGIN * scale, from - good);
    return Math.abs(good - from) > Math.abs(back) ? Variation.rounded(good + back) : good;
  }

  private String refusalAt(double value) {
    try {
      Objects.requireNonNull(geometries.apply(value));
      return "";
    } catch (RefusedException refusal) {
      return String.valueOf(refusal.getMessage());
    }
  }

  private double clamped(double value) {
    return Math.max(limits[0], Math.min(limits[1], Variation.rounded(value)));
  }

  private RefusedException outOfReach(String cause) {
    Trial lowest = Collections.min(tried, Comparator.comparingDouble(Trial::frequency));
    Trial highest = Collections.max(tried, Comparator.comparingDouble(Trial::frequency));
    return RefusedException.of(
        "%s is out of reach of vary=%s. Mode %s reached from %s to %s. %s",
        Decimal.withUnit(target, 6, "Hz"),
        variation.name,
        tried.get(0).number(),
        reached(lowest),
        reached(highest),
        cause);
  }

  private String reached(Trial trial) {
    return Decimal.withUnit(trial.frequency(), 6, "Hz")
        + " at "
        + variation.withUnit(trial.value());
  }
}
