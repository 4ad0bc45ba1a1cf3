package ept.job;

import ept.Progress;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.image.Picture;
import ept.job.options.Rules;
import ept.job.output.DispersionDiagram;
import ept.report.Listing;
import ept.report.Plot;
import ept.report.Table;
import ept.resonance.DispersionSeries;
import ept.resonance.Resonances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Solves each slice along a path of phases, or of propagation constants, and follows its bands. */
final class DispersionJob {
  /** Without maxbeta, a guide is followed to this many times its highest cut-off's wavenumber. */
  private static final double REACH = 2;

  private DispersionJob() {}

  static void run(Options options, Picture picture, Progress progress, Result result) {
    Table table = new Table("EPT Dispersion");
    Slices<DispersionDiagram> slices =
        Slices.solve(options, picture, progress, (cavity, own) -> solve(options, cavity, own));
    for (Slice<DispersionDiagram> slice : slices.solved()) {
      slice.answer().list(table, slice);
      Plot plot = slice.answer().plot(slice.title);
      result.picture(slice.file("dispersion.png"), plot);
      if (result.plots().isEmpty()) {
        result.plot(plot);
      }
    }
    result.table("dispersion.csv", table);
    result.say(Listing.of(table, DispersionDiagram.LISTED));
    slices.reportTo(result);
  }

  private static DispersionDiagram solve(Options options, Cavity cavity, Progress progress) {
    DispersionSeries series = options.solver(cavity).dispersion();
    DispersionDiagram diagram = new DispersionDiagram(options, cavity);
    int points = options.count(Option.POINTS);
    if (Rules.isGuide(options)) {
      Resonances cutOffs = series.atPropagationConstant(0, progress.part(0, 1.0 / points));
      diagram.add(0, 0, cutOffs);
      double highest = cutOffs.modes().get(cutOffs.modes().size() - 1).frequency();
      double last =
          options.has(Option.MAXBETA)
              ? options.number(Option.MAXBETA)
              : REACH * Vacuum.wavenumber(highest);
      for (int k = 1; k < points; k++) {
        double constant = last * k / (points - 1);
        Progress part = progress.part((double) k / points, (k + 1.0) / points);
        diagram.add(constant, 0, series.atPropagationConstant(constant, part));
      }
      return diagram;
    }
    List<double[]> path = path(options, points);
    for (int k = 0; k < path.size(); k++) {
      double[] at = path.get(k);
      Progress part = progress.part((double) k / path.size(), (k + 1.0) / path.size());
      diagram.add(
          at[0], at[1], series.atPhases(Math.toRadians(at[0]), Math.toRadians(at[1]), part));
    }
    return diagram;
  }

  /** The phases along x and y in degrees, on straight legs between the corners of the zone. */
  private static List<double[]> path(Options options, int points) {
    double held = options.has(Option.PHASEY) ? options.number(Option.PHASEY) : 0;
    double[][] corners =
        DispersionDiagram.isLattice(options)
            ? new double[][] {{0, 0}, {180, 0}, {180, 180}, {0, 0}}
            : Rules.repeats(options, true)
                ? new double[][] {{0, held}, {180, held}}
                : new double[][] {{0, 0}, {0, 180}};
    List<double[]> path = new ArrayList<>(Collections.singleton(corners[0]));
    for (int leg = 1; leg < corners.length; leg++) {
      double[] from = corners[leg - 1];
      double[] to = corners[leg];
      for (int k = 1; k < points; k++) {
        path.add(
            new double[] {
              from[0] + (to[0] - from[0]) * k / (points - 1),
              from[1] + (to[1] - from[1]) * k / (points - 1)
            });
      }
    }
    return path;
  }
}
