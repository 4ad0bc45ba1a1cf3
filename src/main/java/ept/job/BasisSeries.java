package ept.job;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Cavity;
import ept.image.Picture;
import ept.job.options.ValueKind;
import ept.projection.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** One model's answers on a rising series of bases. */
public final class BasisSeries<T> {
  private static final String DEFAULT_TOP = "1024";

  /** The default series has this many bases, each about 1.7 times the last. */
  private static final int STEPS = 8;

  /** Its largest basis is at most this many times its smallest. */
  private static final double SPAN = 40;

  public final String model;
  final List<Basis> bases = new ArrayList<>();
  public final List<T> answers = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /**
   * Solves from the largest basis down, so that one too large for memory is refused at once, and
   * the reference is made for the finest. A smaller one that is refused is left out, with a note.
   */
  private BasisSeries(
      String model, List<Basis> all, BiFunction<Basis, Progress, T> solver, Progress progress) {
    this.model = model;
    double total = all.stream().mapToDouble(Basis::size).sum();
    double done = 0;
    List<String> refused = new ArrayList<>();
    String reason = "";
    for (int step = all.size() - 1; step >= 0; step--) {
      Basis basis = all.get(step);
      try {
        answers.add(
            0, solver.apply(basis, progress.part(done / total, (done + basis.size()) / total)));
        bases.add(0, basis);
      } catch (RefusedException refusal) {
        if (answers.isEmpty()) {
          throw refusal;
        }
        reason = refused.isEmpty() ? String.valueOf(refusal.getMessage()) : reason;
        refused.add(0, basis.toString());
      }
      done += basis.size();
    }
    if (!refused.isEmpty()) {
      notes.add("model=" + model + " has no row for " + String.join(", ", refused) + ". " + reason);
    }
  }

  /**
   * For each slice, a series for each model that the options name.
   *
   * @param solvers from options with one model and a cavity, to that model's solves
   */
  static <T> Slices<List<BasisSeries<T>>> solve(
      Options options,
      Picture picture,
      Progress progress,
      BiFunction<Options, Cavity, BiFunction<Basis, Progress, T>> solvers) {
    String[] models =
        options.is(Option.MODEL, "both")
            ? new String[] {"lossy-fill", "exact"}
            : new String[] {options.text(Option.MODEL)};
    return Slices.solve(
        options,
        picture,
        progress,
        (cavity, own) -> {
          List<BasisSeries<T>> series = new ArrayList<>();
          for (int k = 0; k < models.length; k++) {
            BiFunction<Basis, Progress, T> solver =
                solvers.apply(options.with(Option.MODEL, models[k]), cavity);
            Progress part = own.part(k / (double) models.length, (k + 1.0) / models.length);
            series.add(new BasisSeries<>(models[k], bases(options), solver, part));
          }
          return series;
        });
  }

  /** Those that sizes lists, or else a geometric series that ends at basis. */
  static List<Basis> bases(Options options) {
    List<Basis> bases = new ArrayList<>();
    if (options.has(Option.SIZES)) {
      for (String size : options.text(Option.SIZES).split(",", -1)) {
        bases.add(ValueKind.toBasis(size));
      }
      return bases;
    }
    String[] top =
        (options.has(Option.BASIS) ? options.text(Option.BASIS) : DEFAULT_TOP).split("x", -1);
    int across = Integer.parseInt(top[0]);
    int up = top.length > 1 ? Integer.parseInt(top[1]) : 1;
    double span = Math.min(SPAN, across * up / 2.0);
    for (int step = STEPS - 1; step >= 0; step--) {
      double shrink = Math.pow(Math.max(1, span), -step / (STEPS - 1.0));
      shrink = across > 1 && up > 1 ? Math.sqrt(shrink) : shrink;
      int inX = (int) Math.max(1, Math.round(across * shrink));
      int inY = (int) Math.max(1, Math.round(up * shrink));
      if (bases.isEmpty() || inX * inY > bases.get(bases.size() - 1).size()) {
        bases.add(top.length > 1 ? Basis.grid(inX, inY) : Basis.of(inX));
      }
    }
    return bases;
  }
}
