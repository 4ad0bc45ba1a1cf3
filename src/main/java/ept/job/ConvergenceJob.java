package ept.job;

import ept.Progress;
import ept.image.Picture;
import ept.job.options.Rules;
import ept.report.Listing;
import ept.report.Plot;
import ept.report.Preload;
import ept.report.Table;
import ept.resonance.Mode;
import ept.resonance.Resonances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Solves each slice on a series of bases, in either model or both, and tabulates the trend. */
final class ConvergenceJob {
  static final String TABLE = "EPT Convergence";

  /** More curves than this hide each other. */
  private static final int PLOTTED_MODES = 4;

  private ConvergenceJob() {}

  static void run(Options options, Picture picture, Progress progress, Result result) {
    if (options.has(Option.OUT)) {
      Preload.graphics(false);
    }
    if (Rules.isSweep(options)) {
      SweepStudy.run(options, picture, progress, result);
      return;
    }
    Slices<List<BasisSeries<Resonances>>> slices =
        BasisSeries.solve(
            options, picture, progress, (model, cavity) -> model.solver(cavity).series());
    Table table = new Table(TABLE);
    for (Slice<List<BasisSeries<Resonances>>> slice : slices.solved()) {
      Plot plot = plot("Distance from the converged exact model (%)", slice.title);
      for (BasisSeries<Resonances> series : slice.answer()) {
        series.notes.forEach(slice::note);
        fill(table, series, options.count(Option.MODES), slice);
        for (int mode = 0; mode < Math.min(PLOTTED_MODES, options.count(Option.MODES)); mode++) {
          curve(plot, series, mode);
        }
      }
      result.plot(slice, "convergence.png", plot);
      if (options.count(Option.MODES) > PLOTTED_MODES) {
        slice.note("The plot has the first " + PLOTTED_MODES + " modes; the table has them all.");
      }
    }
    result.table("convergence.csv", table);
    result.say(Listing.of(table, table.columns()));
    slices.reportTo(result);
  }

  /** An empty log-log plot against the size of the basis. */
  static Plot plot(String label, String name) {
    return new Plot("EPT Convergence Plot", "Size of the basis, N", label)
        .caption("Convergence  ·  " + name)
        .logarithmic(true, true);
  }

  private static void fill(
      Table table, BasisSeries<Resonances> series, int wanted, Slice<?> slice) {
    List<Mode> before = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    for (int step = 0; step < series.answers.size(); step++) {
      List<Mode> modes = series.answers.get(step).modes();
      if (modes.size() < wanted) {
        lacking.add(series.bases.get(step).toString());
      }
      for (int i = 0; i < Math.max(1, modes.size()); i++) {
        slice
            .addRow(table)
            .put("model", series.model)
            .put("basis", series.bases.get(step).toString());
        table.put("N", size(series, step));
        if (i < modes.size()) {
          double earlier = i < before.size() ? before.get(i).frequency() : Double.NaN;
          fill(table.put("mode", i + 1), modes.get(i), earlier);
        }
      }
      before = modes;
    }
    if (!lacking.isEmpty()) {
      slice.note(
          "With model="
              + series.model
              + ", fewer modes than were asked for are found at a basis of "
              + String.join(", ", lacking)
              + ".");
    }
  }

  private static void fill(Table table, Mode mode, double earlier) {
    table.put("family", mode.family().name()).put("frequency_GHz", mode.frequency() / 1e9);
    table.put("change_percent", 100 * (mode.frequency() / earlier - 1));
    table.put("reference_GHz", reference(mode) / 1e9).put("off_percent", offPercent(mode));
    table.put("error_percent", 100 * mode.error());
  }

  private static double reference(Mode mode) {
    return mode.reference().map(Mode::frequency).orElse(Double.NaN);
  }

  private static double offPercent(Mode mode) {
    return 100 * (mode.frequency() / reference(mode) - 1);
  }

  private static int size(BasisSeries<Resonances> series, int step) {
    List<Mode> modes = series.answers.get(step).modes();
    return modes.isEmpty() ? series.bases.get(step).size() : modes.get(0).basisSize();
  }

  private static void curve(Plot plot, BasisSeries<Resonances> series, int mode) {
    double[] x = new double[series.answers.size()];
    double[] y = new double[x.length];
    Arrays.setAll(x, step -> size(series, step));
    for (int step = 0; step < x.length; step++) {
      List<Mode> modes = series.answers.get(step).modes();
      y[step] = mode < modes.size() ? Math.abs(offPercent(modes.get(mode))) : Double.NaN;
    }
    plot.add(series.model + ", mode " + (mode + 1), Plot.Style.LINE_AND_POINTS, x, y);
  }
}
