package ept.job.tuning;

import ept.RefusedException;
import ept.job.Geometry;
import ept.job.Option;
import ept.job.Options;
import ept.job.options.Rules;
import ept.job.options.ShapeLine;
import ept.job.options.Variation;
import ept.numerics.Kernels;
import ept.report.Decimal;
import ept.resonance.Resonances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Changes a dimension of an elliptical cavity's end cells, until the π mode's peak on the axis is
 * in each of them the mean of the inner cells'. It takes Broyden's steps from a measured Jacobian.
 */
public final class FlatnessTuner {
  /** The search ends when each end cell's field is this close to the inner cells'. */
  private static final double CLOSE = 1e-3;

  /** If the solves scatter by more than that, this will do. */
  private static final double ENOUGH = 5e-3;

  private static final int MOST_SOLVES = 20;

  /** The share of a dimension by which it is probed. That tilts the field by some percent. */
  private static final double PROBE = 3e-4;

  /** The longest step, as a share of the dimension. */
  private static final double STRIDE = 0.03;

  /** Points in each cell, which find the peak of a half sine to 0.01%. */
  private static final int SAMPLES = 128;

  private final Trials trials;
  private final Function<ShapeLine, Geometry> geometries;
  private final ShapeLine shape;
  private final Variation asked;
  private final int cells;

  /** The dimension of the left end, of the right, or both. */
  private final List<Variation> ends = new ArrayList<>();

  /** Refuses a cavity that has no end cells to tune. */
  public FlatnessTuner(Options options, Trials trials, Function<ShapeLine, Geometry> geometries) {
    this.trials = trials;
    this.geometries = geometries;
    shape = options.dimensions();
    asked = new Variation(options.text(Option.VARY));
    boolean oneEnd = asked.name.matches("(left|right)_.*");
    if (!shape.namesAShape()
        || !shape.shape().name().equals("elliptical")
        || shape.value("cells")[0] < 3
        || !(oneEnd || ShapeLine.isKey("left_" + asked.name))) {
      throw new RefusedException(
          "target=flat is for shape=elliptical with three cells or more, and a dimension of its half cells. vary=half_length changes both ends, and vary=left_half_length one.");
    }
    if (!options.is(Option.FAMILY, "TM")
        || Rules.hasHybrids(options)
        || Rules.isPeriodic(options)) {
      throw new RefusedException(
          "target=flat is for the standing π mode. Leave out family, m and periodic edges.");
    }
    cells = (int) shape.value("cells")[0];
    for (String end : oneEnd ? new String[] {""} : new String[] {"left_", "right_"}) {
      ends.add(new Variation(end + asked.name));
    }
  }

  /** Refuses if the field does not become flat. */
  public Trial tune() {
    int size = ends.size();
    double[] at = ends.stream().mapToDouble(end -> clamped(end.valueIn(shape))).toArray();
    Trial best = solve(at);
    double[] tilt = tilt(best);
    // With one end, the second row and column stay those of the identity.
    double[][] slopes = {{1, 0}, {0, 1}};
    String cause = "It comes no closer.";
    try {
      for (int k = 0; k < size && norm(tilt) > CLOSE; k++) {
        double[] probed = at.clone();
        probed[k] = Variation.rounded(at[k] * (1 + PROBE));
        double[] changed = tilt(solve(probed));
        for (int row = 0; row < size; row++) {
          slopes[row][k] = (changed[row] - tilt[row]) / (probed[k] - at[k]);
        }
      }
      double stride = STRIDE;
      while (norm(tilt) > CLOSE && trials.solves() < MOST_SOLVES) {
        double[] next = step(at, tilt, slopes, stride);
        if (Arrays.equals(next, at)) {
          break;
        }
        Trial trial = solve(next);
        double[] changed = tilt(trial);
        double[] move = Kernels.plus(next, -1, at);
        update(slopes, move, Kernels.plus(changed, -1, tilt));
        if (norm(changed) < norm(tilt)) {
          best = trial;
          at = next;
          tilt = changed;
        } else {
          stride = Math.min(stride, norm(move) / norm(at)) / 2;
        }
      }
    } catch (RefusedException impossible) {
      cause = "Beyond that: " + impossible.getMessage();
    }
    if (norm(tilt) > ENOUGH) {
      throw RefusedException.of(
          "A flat field is out of reach of vary=%s. At best an end cell is %s%% off. %s %s",
          asked, Decimal.rounded(100 * Math.expm1(norm(tilt)), 3), trials.verdict(best), cause);
    }
    return best;
  }

  /** Newton's step, shortened to a share of each dimension. */
  private double[] step(double[] at, double[] tilt, double[][] slopes, double stride) {
    double[] right = Arrays.copyOf(tilt, 2);
    double determinant = slopes[0][0] * slopes[1][1] - slopes[0][1] * slopes[1][0];
    double[] move = {
      (slopes[0][1] * right[1] - slopes[1][1] * right[0]) / determinant,
      (slopes[1][0] * right[0] - slopes[0][0] * right[1]) / determinant
    };
    double share = Math.min(1, stride * norm(at) / norm(move));
    double[] next = at.clone();
    for (int k = 0; k < at.length && Double.isFinite(norm(move)); k++) {
      next[k] = clamped(Variation.rounded(at[k] + share * move[k]));
    }
    return next;
  }

  /** Broyden's update: the least change to the slopes that explains the last step. */
  private static void update(double[][] slopes, double[] move, double[] change) {
    for (int row = 0; row < move.length; row++) {
      double surprise = change[row] - Kernels.dot(move, slopes[row], 0, move.length);
      Kernels.add(slopes[row], surprise / Kernels.dot(move, move), move, 0, move.length);
    }
  }

  /** However the cells are detuned, the π mode is the last of the lowest passband. */
  private Trial solve(double[] values) {
    Map<Variation, Double> settings = new LinkedHashMap<>();
    ShapeLine changed = shape;
    for (int k = 0; k < values.length; k++) {
      settings.put(ends.get(k), values[k]);
      changed = ends.get(k).set(changed, values[k]);
    }
    Geometry geometry = geometries.apply(changed);
    Resonances answer = trials.solve(geometry, solver -> solver);
    return trials.log(settings, geometry, answer, answer.modes().get(cells - 1));
  }

  /** For each end, the logarithm of its cell's peak over the mean of the inner cells'. */
  private double[] tilt(Trial trial) {
    ShapeLine drawn = trial.geometry.shape;
    double half = drawn.value("half_length")[0];
    double equator = drawn.value("pipe_length")[0] + drawn.value("left_half_length")[0];
    double[] z = new double[cells * SAMPLES];
    Arrays.setAll(z, at -> equator - half + 2 * half * (at + 0.5) / SAMPLES);
    double[] field = trial.mode.sample(z, new double[] {0})[1][0];
    double[] peaks = new double[cells];
    for (int at = 0; at < z.length; at++) {
      if (Math.abs(field[at]) > peaks[at / SAMPLES]) {
        peaks[at / SAMPLES] = Math.abs(field[at]);
      }
    }
    double inner = Arrays.stream(peaks, 1, cells - 1).sum() / (cells - 2);
    return ends.stream()
        .mapToDouble(end -> Math.log(peaks[end.name.startsWith("left_") ? 0 : cells - 1] / inner))
        .toArray();
  }

  private double clamped(double value) {
    return Double.isNaN(asked.from)
        ? value
        : Math.max(Math.min(asked.from, asked.to), Math.min(Math.max(asked.from, asked.to), value));
  }

  private static double norm(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).max().orElse(0);
  }
}
