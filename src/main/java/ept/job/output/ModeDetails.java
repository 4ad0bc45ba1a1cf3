package ept.job.output;

import ept.Memoized;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Wall;
import ept.job.Option;
import ept.job.Options;
import ept.job.Result;
import ept.job.Slice;
import ept.job.View;
import ept.job.options.Rules;
import ept.report.Chart;
import ept.report.Hyperstack;
import ept.report.Illustration;
import ept.report.Plot;
import ept.report.Table;
import ept.report.TrackingFiles;
import ept.resonance.FieldMaps;
import ept.resonance.Figure;
import ept.resonance.Mode;
import ept.resonance.Resonances;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One slice's axis and wall plots, sensitivity maps and exports, for the modes in detail. */
public final class ModeDetails {
  private final Options options;

  private final Slice<Resonances> slice;
  private final Result result;
  private final Cavity cavity;

  public ModeDetails(Options options, Slice<Resonances> slice, Result result) {

    this.options = options;

    this.slice = slice;
    this.result = result;
    cavity = slice.answer().cavity();
  }

  public void add() {
    List<Mode> modes = slice.answer().modes();
    boolean pictures = !options.is(Option.FIELDS, "none");
    for (int number = 1; number <= modes.size(); number++) {
      Mode mode = modes.get(number - 1);
      boolean detailed = Maps.isInDetail(options, number);
      if (pictures) {

        if (Rules.isPeriodic(options)) {
          if (detailed) {
            wave(number, mode);
          }
        } else if (mode.figure(Figure.VOLTAGE).isPresent()) {
          axis(number, mode);
        }
        wall(number, mode);
      }
      if (detailed && options.has(Option.EXPORT)) {
        export(number, mode);
      }
    }
  }

  private void axis(int number, Mode mode) {
    Supplier<Table> table = Memoized.of(() -> axisTable(mode));
    Supplier<Plot> plot = Memoized.of(() -> axisPlot(number, mode, table.get()));
    result.view(slice.number, number, View.Kind.AXIS, "Ez", () -> Chart.of(plot.get()));
    if (Maps.isInDetail(options, number)) {
      result.file(file("axis", number, "csv"), out -> table.get().writeTo(out));
      result.picture(file("axis", number, "png"), () -> Chart.of(plot.get()));
      if (slice.isAlone()) {
        result.plot(plot);
      }
    }
  }

  /** A drawing keeps its own z, unless it is unfolded about a mirror plane. */
  private double axisStart() {
    return options.has(Option.MIRROR) ? 0 : slice.origin().x;
  }

  private Table axisTable(Mode mode) {
    WholeCell cell = new WholeCell(options, cavity, mode, false);
    Table table = new Table("");
    for (int i = 0; i < cell.z.length; i++) {
      table
          .addRow()
          .put("z_mm", 1e3 * (axisStart() + cell.z[i]))
          .put("Ez_MV_per_m", cell.axial[0][i] / 1e6);
    }
    return table;
  }

  private Plot axisPlot(int number, Mode mode, Table table) {
    return new Plot(
            "EPT Axis Field " + number,
            axisStart() != 0 ? "z (mm)" : "z from " + WholeCell.origin(options, cavity) + " (mm)",
            "Ez at " + ModeMaps.energy(mode) + " (MV/m)")
        .caption(caption(number, mode, "Ez on the axis"))
        .add("", Plot.Style.LINE, table.numbers("z_mm"), table.numbers("Ez_MV_per_m"));
  }

  /** One period in time of Ez, or else of the component normal to the image. */
  private void wave(int number, Mode mode) {
    int component = Math.max(0, mode.componentNames().indexOf("Ez"));
    String label = Maps.label(mode.componentNames().get(component));
    Hyperstack wave = Hyperstack.wave(cavity, 1, options.count(Option.FRAMES));
    wave.outline(1, cavity);
    Supplier<FieldMaps> fields = Memoized.of(mode::fields);
    wave.putPeriod(
        1,
        ModeMaps.heading(number, mode),
        label,
        phase -> fields.get().componentAt(component, phase));
    Maps.save(wave, file("wave", number, "tif"), result);
    if (slice.isAlone()) {
      result.image("EPT Wave " + number, wave::build);
    }
  }

  private void wall(int number, Mode mode) {
    if (!hasWall()) {
      return;
    }
    String heading = caption(number, mode, "along the wall");
    Supplier<WallReport> report =
        Memoized.of(() -> new WallReport(cavity, slice.origin(), mode), slice.isAlone());
    Supplier<Illustration> plots = () -> Chart.of(report.get().plots(heading));
    Supplier<Illustration> map =
        () -> report.get().sensitivity(ModeMaps.heading(number, mode), slice.title);
    result.view(slice.number, number, View.Kind.WALL, "Wall", plots);
    result.view(slice.number, number, View.Kind.SENSITIVITY, "Sensitivity", map);
    if (!Maps.isInDetail(options, number)) {
      return;
    }
    result.file(file("wall", number, "csv"), out -> report.get().table().writeTo(out));
    result.picture(file("wall", number, "png"), plots);
    result.picture(file("sensitivity", number, "png"), map);
    if (slice.isAlone()) {
      result.plot(
          Memoized.of(() -> report.get().overview("EPT Wall Fields " + number).caption(heading)));
      result.image(
          "EPT Sensitivity " + number,
          progress -> new ImagePlus("", new ColorProcessor(map.get().image())));
    }
  }

  /** Told from the outline, since a mode's fields along the wall take time. */
  private boolean hasWall() {
    return Rules.isExact(options)
        && cavity.outline().stream().anyMatch(part -> part.wall().equals(Optional.of(Wall.METAL)));
  }

  private void export(int number, Mode mode) {
    if (mode.family() != Family.TM || !mode.figure(Figure.VOLTAGE).isPresent()) {
      slice.note("Mode " + number + " is not exported, since it has no Ez on the axis.");
      return;
    }
    if (!options.is(Option.EXPORT, "astra")) {
      result.file(
          file("mode", number, "T7"),
          out -> {
            WholeCell cell = new WholeCell(options, cavity, mode, true);
            double[][][] fields = {cell.axial, cell.radial, cell.azimuthal};
            TrackingFiles.writeT7(out, mode.frequency(), cell.z, cell.r, fields);
          });
    }
    if (!options.is(Option.EXPORT, "t7")) {
      result.file(
          file("astra", number, "dat"),
          out -> {
            WholeCell cell = new WholeCell(options, cavity, mode, false);
            TrackingFiles.writeAstra(out, cell.z, cell.axial[0]);
          });
    }
    slice.note(
        "Exported fields are at "
            + ModeMaps.energy(mode)
            + ", with z = 0 at "
            + WholeCell.origin(options, cavity)
            + "."
            + (options.has(Option.OUT) ? "" : " They are written only if out names a folder."));
  }

  private String file(String kind, int number, String extension) {
    return slice.file(kind + "-" + number + "." + extension);
  }

  private String caption(int number, Mode mode, String what) {
    return ModeMaps.heading(number, mode) + ": " + what + "  ·  " + slice.title;
  }
}
