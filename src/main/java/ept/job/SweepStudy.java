package ept.job;

import ept.Progress;
import ept.image.Picture;
import ept.job.output.BasisNeeded;
import ept.report.Listing;
import ept.report.Plot;
import ept.report.Table;
import ept.scattering.Network;
import java.util.List;

/** The convergence of S: its error at each basis, and the basis that each frequency needs. */
final class SweepStudy {
  private SweepStudy() {}

  static void run(Options options, Picture picture, Progress progress, Result result) {
    Slices<List<BasisSeries<Network>>> slices =
        BasisSeries.solve(
            options, picture, progress, (model, cavity) -> model.scatteringSolver(cavity).series());
    Table trend = new Table(ConvergenceJob.TABLE);
    Table needed = new Table("EPT Basis Needed");
    StringBuilder verdicts = new StringBuilder();
    for (Slice<List<BasisSeries<Network>>> slice : slices.solved()) {

      Plot plot =
          ConvergenceJob.plot("Largest distance in S from the converged exact model", slice.title);
      for (BasisSeries<Network> series : slice.answer()) {
        series.notes.forEach(slice::note);
        fill(trend, slice, series, plot);
      }
      result.plot(slice, "convergence.png", plot);
      BasisNeeded need = new BasisNeeded(slice.cavity(), slice.answer());
      need.fill(needed, slice);
      result.plot(slice, "basis-needed.png", need.plot(slice.title));
      verdicts.append(slice.heading()).append(need.summary());
    }
    result.table("convergence.csv", trend);
    result.table("basis-needed.csv", needed);
    result.say(Listing.of(trend, trend.columns()) + verdicts);
    slices.reportTo(result);
  }

  /** Adds a row for each basis, with S at the sweep's middle point, and a curve for them all. */
  private static void fill(Table table, Slice<?> slice, BasisSeries<Network> series, Plot plot) {
    double[] sizes = new double[series.answers.size()];
    double[] distances = new double[sizes.length];
    for (int step = 0; step < sizes.length; step++) {
      Network network = series.answers.get(step);
      int middle = network.points() / 2;
      sizes[step] = network.basisSize();
      distances[step] = network.reference().map(network::distance).orElse(Double.NaN);
      slice
          .addRow(table)
          .put("model", series.model)
          .put("basis", series.bases.get(step).toString());
      table.put("N", sizes[step]).put("frequency_GHz", network.frequency(middle) / 1e9);
      for (int port = 1; port <= Math.min(4, network.ports().size()); port++) {
        table.put("S" + port + "1_magnitude", network.s(middle, port, 1).magnitude());
      }
      double change = step == 0 ? Double.NaN : 0;
      for (int point = 0; step > 0 && point < network.points(); point++) {
        change = Math.max(change, BasisNeeded.change(series.answers.get(step - 1), network, point));
      }
      table.put("change_percent", 100 * change).put("off_in_S", distances[step]);
      table.put("error_in_S", network.error());
    }
    plot.add(series.model, Plot.Style.LINE_AND_POINTS, sizes, distances);
  }
}
