package ept.job.output;

import ept.job.Result;
import ept.job.Slices;
import ept.job.options.Variation;
import ept.report.Chart;
import ept.report.Plot;
import ept.report.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Frequency and figures of merit against the slice or the dimension, one curve for each track. */
public final class StudyPlots {
  /** Column, window title and axis label. */
  private static final String[][] FIGURES = {
    {"Q", "Q", "Q"},
    {"G_ohm", "G", "G (Ω)"},
    {"R_over_Q_ohm", "R over Q", "R/Q (Ω)"},
    {"Epk_over_Eacc", "Epk", "Epk/Eacc"},
    {"Bpk_over_Eacc", "Bpk", "Bpk/Eacc (mT/(MV/m))"}
  };

  private StudyPlots() {}

  public static void add(Table modes, Slices<?> slices, Result result) {
    Plot frequency = plot(modes, slices, "frequency_GHz", "EPT Study", "Frequency (GHz)");
    result.plot(frequency.caption(slices.title + ": frequency of each mode, tracked by its field"));
    List<Plot> figures = new ArrayList<>();
    for (String[] figure : FIGURES) {
      if (!Arrays.stream(modes.numbers(figure[0])).allMatch(Double::isNaN)) {
        Plot plot = plot(modes, slices, figure[0], "EPT Study of " + figure[1], figure[2]);
        // A mode that hardly couples to the beam has peak ratios far above the others.
        figures.add(plot.logarithmic(false, spansDecades(modes.numbers(figure[0]))));
        result.plot(plot.caption(slices.title + ": figures of merit"));
      }
    }
    result.picture("study.png", frequency);
    if (!figures.isEmpty()) {
      result.picture("study-figures.png", () -> Chart.of(figures));
    }
  }

  private static boolean spansDecades(double[] values) {
    double[] known = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    return known.length > 0 && known[known.length - 1] > 30 * known[0];
  }

  private static Plot plot(
      Table modes, Slices<?> slices, String column, String title, String label) {
    double[] slice = modes.numbers("slice");
    double[] track = modes.numbers("track");
    double[] values = modes.numbers(column);
    double[] x = new double[(int) slice[slice.length - 1]];
    Variation study = slices.study().orElse(null);
    Arrays.setAll(x, i -> study == null ? i + 1 : study.shown(study.value(i + 1)));
    Plot plot =
        study == null
            ? new Plot(title, "Slice", label).wholeX()
            : new Plot(title, study.axis(), label);
    int tracks = (int) Arrays.stream(track).max().orElse(0);
    for (int number = 1; number <= tracks; number++) {
      double[] y = curve(x.length, slice, track, values, number);
      plot.add("track " + number, Plot.Style.LINE_AND_POINTS, x, y);
    }
    return plot;
  }

  /** One track's value at each step, or NaN, from a table's columns. Steps count from 1. */
  static double[] curve(int count, double[] steps, double[] tracks, double[] values, int track) {
    double[] curve = new double[count];
    Arrays.fill(curve, Double.NaN);
    for (int row = 0; row < values.length; row++) {
      if (tracks[row] == track) {
        curve[(int) steps[row] - 1] = values[row];
      }
    }
    return curve;
  }
}
