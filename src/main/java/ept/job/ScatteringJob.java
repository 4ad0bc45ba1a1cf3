package ept.job;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Cavity;
import ept.image.Picture;
import ept.job.options.Rules;
import ept.job.output.DrivenMaps;
import ept.job.output.Maps;
import ept.job.output.NetworkPlots;
import ept.job.output.NetworkReport;
import ept.job.output.NetworkSummary;
import ept.report.Preload;
import ept.report.SParameters;
import ept.report.Table;
import ept.report.Touchstone;
import ept.report.TouchstoneReader;
import ept.scattering.Network;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps each slice, and gathers the tables, the plots, the network files and the driven fields.
 */
final class ScatteringJob {
  /** A listing beside a saved table, or on a terminal, has no more rows than this. */
  private static final int FEW_ROWS = 21;

  private ScatteringJob() {}

  static void run(Options options, Picture picture, Progress progress, Result result) {
    SParameters measured =
        options.has(Option.MEASURED)
            ? TouchstoneReader.read(RunRecord.path(options.text(Option.MEASURED)))
            : null;
    boolean maps = Rules.mapsADrivenField(options);
    if (maps) {
      Maps.prepare(picture, result);
    } else if (options.has(Option.OUT)) {
      Preload.graphics(false);
    }
    Slices<Network> slices =
        Slices.solve(
            options,
            picture,
            progress,
            (cavity, own) -> solve(options, cavity, measured, own),
            null,
            slice -> slice.stack.requireRoom(slice, bytesKept(slice.answer()), "Split the stack"));
    addTables(options, slices, measured, result);
    addPlots(slices, measured, result);
    if (maps) {
      DrivenMaps.add(options, slices, result);
    }
    slices.reportTo(result);
  }

  private static void addTables(
      Options options, Slices<Network> slices, @Nullable SParameters measured, Result result) {
    Table table = new Table("EPT S-Parameters");
    Table filter = new Table("EPT Filter");
    Table lost = new Table("EPT Lost Power");
    for (Slice<Network> slice : slices.solved()) {
      Network network = slice.answer();
      NetworkReport report = new NetworkReport(network);
      NetworkSummary summary = new NetworkSummary(network, measured, drive(options));
      network.notes().forEach(slice::note);
      summary.notes().forEach(slice::note);
      report.fill(table, slice);
      summary.fillFilter(filter, slice);
      summary.fillLostPower(lost, slice);
      result.file(slice.file("gsm.csv"), report::writeGeneralised);
      result.say(slice.heading() + summary.text() + listing(options, slices.isStack(), network));
    }
    result.table("network.csv", table);
    if (filter.rowCount() > 0) {
      result.table("filter.csv", filter);
    }
    if (lost.rowCount() > 0) {
      result.table("lost-power.csv", lost);
    }
  }

  /** Every row, unless they are saved or would scroll the summary off a terminal. */
  private static String listing(Options options, boolean stack, Network network) {
    boolean saved = options.has(Option.OUT);
    if (Boolean.getBoolean("ept.terminal")
        && !Boolean.getBoolean("ept.piped")
        && network.points() > FEW_ROWS) {
      return saved
          ? ""
          : "For the "
              + network.points()
              + " rows, give out=FOLDER or send this output to a file.\n";
    }
    // Rounding a long sweep for the terminal takes longer than solving it.
    return stack && saved
        ? ""
        : new NetworkReport(network).listing(saved ? FEW_ROWS : network.points());
  }

  /** Adds the plots, and the Touchstone files, which bear the same titles. */
  private static void addPlots(
      Slices<Network> slices, @Nullable SParameters measured, Result result) {
    List<NetworkPlots> all = new ArrayList<>();

    for (Slice<Network> slice : slices.solved()) {
      Network network = slice.answer();

      String heading = Job.PRODUCT + " " + Job.VERSION + ": " + slice.title;
      NetworkPlots plots = new NetworkPlots(slice, measured);
      all.add(plots);
      result.plot(slice, "network.png", plots.magnitudes());
      if (slice.isAlone()) {
        result.plot("delay.png", plots.delay());
        result.plot("smith.png", plots.smithChart());
      }
      result.file(
          slice.file("network.s" + network.ports().size() + "p"),
          out -> Touchstone.write(out, network, heading));
    }
    if (slices.isStack()) {
      result.plot("network.png", NetworkPlots.study(all, slices.title));
    }
  }

  /** Port 1 where the option has no effect, so that a stray value is only noted. */
  private static int drive(Options options) {
    return options.unusedBecause(Option.DRIVE).isEmpty() ? options.count(Option.DRIVE) : 1;
  }

  private static Network solve(
      Options options, Cavity cavity, @Nullable SParameters measured, Progress progress) {
    int ports = cavity.ports().size();
    if (measured != null && ports > 0 && measured.ports() > ports) {
      throw RefusedException.of(
          "The measured file has %s ports, and the part has %s. Check the file, and the"
              + " edges that are ports.",
          measured.ports(), ports);
    }
    if (ports > 0 && drive(options) > ports) {
      throw RefusedException.of(
          "There is no port %s to drive. Give drive from 1 to %s.",
          options.text(Option.DRIVE), ports);
    }
    return options.scatteringSolver(cavity).solve(progress);
  }

  /** At least: S at each point, and its slope for the group delay. */
  private static long bytesKept(Network network) {
    return 32L * network.points() * network.ports().size() * network.ports().size();
  }
}
