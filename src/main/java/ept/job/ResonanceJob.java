package ept.job;

import ept.Progress;
import ept.image.Picture;
import ept.job.options.Rules;
import ept.job.options.SolidRules;
import ept.job.output.HigherModeChart;
import ept.job.output.Maps;
import ept.job.output.ModeColumns;
import ept.job.output.ModeDetails;
import ept.job.output.ModeMaps;
import ept.job.output.ModeTracker;
import ept.job.output.ModeWarnings;
import ept.job.output.SpectrumReport;
import ept.job.output.StudyPlots;
import ept.job.tuning.Trial;
import ept.report.Listing;
import ept.report.Plot;
import ept.report.Preload;
import ept.report.Table;
import ept.resonance.Mode;
import ept.resonance.Resonances;
import ept.resonance.WarmStart;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Solves each slice for its modes, and gathers their table, maps, plots and exports. */
final class ResonanceJob {
  private final Options options;
  private final Picture picture;
  private final Progress progress;
  private final Result result;
  private final boolean pictures;
  private final boolean details;
  private final Table table = new Table("EPT Modes");
  private final ModeTracker tracks = new ModeTracker();

  private ResonanceJob(Options options, Picture picture, Progress progress, Result result) {
    this.options = options;
    this.picture = picture;
    this.progress = progress;
    this.result = result;
    pictures = !Rules.hasNoMaps(options);
    details = !Rules.hasNoDetails(options);
    if (pictures) {
      Maps.prepare(picture, result);
    } else if (picture.slices() > 1 && options.has(Option.OUT)) {
      Preload.graphics(false);
    }
  }

  static void run(Options options, Picture picture, Progress progress, Result result) {
    if (SolidRules.isSolid(options)) {
      SolidJob.run(options, picture, progress, result);
      return;
    }
    ResonanceJob job = new ResonanceJob(options, picture, progress, result);
    job.finish(
        Slices.solve(
            options,
            picture,
            progress,
            job.solver(WarmStart.NONE),
            first -> job.solver(first.warmStart()),
            job::take));
  }

  /** Reports the outcome of tuning, which is solved already. */
  static void report(
      Options options, Picture picture, Progress progress, Result result, Trial tuned) {
    ResonanceJob job = new ResonanceJob(options, picture, progress, result);
    Slices<Resonances> slices = Slices.of(picture.title(), tuned);
    slices.solved().forEach(job::take);
    job.finish(slices);
  }

  private Slices.Solver<Resonances> solver(WarmStart start) {
    return (cavity, own) -> options.solver(cavity).startFrom(start).solve(own);
  }

  private void take(Slice<Resonances> slice) {
    ModeWarnings warnings = new ModeWarnings(options, slice);
    warnings.checkFigures();
    if (table.rowCount() == 0) {
      // The first slice stands for a stack, since this check may cost a solve.
      warnings.checkOtherFamily(
          (part, step) -> progress.report(slice.stack.fractionDone(), "Checking the other family"));
    }
    list(slice);
    if (Rules.hasDipoles(options) && slice.isAlone()) {
      Optional<Plot> chart = HigherModeChart.of(slice.answer(), slice.title);
      chart.ifPresent(pictures ? plot -> result.plot("higher-modes.png", plot) : result::plot);
    }
    if (!details && Rules.isExact(options)) {
      slice.release();
    } else {
      slice.stack.requireRoom(slice, bytesKept(slice), cure());
    }
  }

  private void finish(Slices<Resonances> slices) {
    // The lossy fill may have no mode that passes its rule; the file then has only a header.
    result.table("modes.csv", table.rowCount() > 0 ? table : ModeColumns.empty(table.title()));
    List<String> listed = new ArrayList<>(ModeColumns.LISTED);
    listed.addAll(0, table.columns().subList(0, Math.max(0, table.columns().indexOf("mode"))));
    listed.remove(listed.lastIndexOf("slice"));
    result.say(Listing.of(table, listed));
    if (Rules.isLossyFill(options)) {
      SpectrumReport.add(options, slices, result);
    }
    if (slices.isStack() && table.rowCount() > 0) {
      StudyPlots.add(table, slices, result);
    }
    if (pictures && table.rowCount() > 0) {
      ModeMaps.add(options, slices, result);
    }
    if (details) {
      slices.solved().forEach(slice -> new ModeDetails(options, slice, result).add());
    }
    slices.reportTo(result);
  }

  /** At least: each mode's samples for the overlap, and its fields along the wall. */
  private long bytesKept(Slice<Resonances> slice) {
    return slice.answer().modes().size() * (75_000 + 200L * (picture.width() + picture.height()));
  }

  private String cure() {
    return Rules.isLossyFill(options)
        ? "Split the stack"
        : options.has(Option.EXPORT)
            ? "Give fields=none and no export, split the stack"
            : "Give fields=none, split the stack";
  }

  private void list(Slice<Resonances> slice) {
    slice.answer().notes().forEach(slice::note);
    List<Mode> modes = slice.answer().modes();
    int[] track = slice.isAlone() ? new int[0] : tracks.follow(modes);
    for (int i = 0; i < modes.size(); i++) {
      slice.addRow(table).put("mode", i + 1);
      if (!slice.isAlone()) {
        table.put("track", track[i]);
      }
      ModeColumns.fill(table, modes.get(i), options);
      ModeColumns.shiftPlaces(table, slice.origin());
    }
  }
}
