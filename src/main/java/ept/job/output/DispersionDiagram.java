package ept.job.output;

import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.job.Option;
import ept.job.Options;
import ept.job.Slice;
import ept.job.options.Rules;
import ept.numerics.Kernels;
import ept.report.Decimal;
import ept.report.Plot;
import ept.report.Table;
import ept.resonance.Mode;
import ept.resonance.Resonances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The table and the plot of one cavity's bands. A band keeps its number through any crossing. */
public final class DispersionDiagram {
  /** The columns that fit in a terminal. */
  public static final List<String> LISTED =
      Collections.unmodifiableList(
          Arrays.asList(
              "slice",
              "phase_deg",
              "phasey_deg",
              "beta_per_m",
              "mode",
              "band",
              "m",
              "frequency_GHz",
              "error_percent",
              "pixel_percent",
              "group_velocity_over_c",
              "effective_index",
              "Q",
              "R_over_Q_ohm_per_m",
              "remark"));

  /** Straight pieces of the light line between two points of the diagram. */
  private static final int LIGHT_STEPS = 40;

  /** The phases in degrees that structures are named after, such as 2π/3. */
  private static final double[] PHASES = {0, 30, 60, 90, 120, 150, 180};

  /** A wave in air may seem this much faster than light, by the error of its frequency. */
  private static final double LIGHT_SLACK = 1.01;

  /** No band that has a cut-off falls to this share of it in one step. */
  private static final double WELL_BELOW = 0.75;

  private final Options options;
  private final Plane plane;
  private final BandTracker bands = new BandTracker();
  private final Table rows = new Table("");
  private final Set<String> notes = new LinkedHashSet<>();

  /** For each point: its place along the plot's axis, and its wavenumber along x and along y. */
  private final List<double[]> points = new ArrayList<>();

  private final Set<Integer> seen = new LinkedHashSet<>();

  /** The tracks of the bands that have no cut-off. */
  private final List<Integer> fromZero = new ArrayList<>();

  /** The number of modes at the first point, and the lowest frequency there. */
  private int firstCount;

  private double firstLowest;

  public DispersionDiagram(Options options, Cavity cavity) {
    this.options = options;
    plane = cavity.plane();
  }

  /** Whether the path is Γ-X-M-Γ. */
  public static boolean isLattice(Options options) {
    return Rules.repeats(options, true)
        && Rules.repeats(options, false)
        && !options.has(Option.PHASEY);
  }

  /** Adds the modes at two phases in degrees, or at a propagation constant and 0. */
  public void add(double first, double second, Resonances found) {
    boolean guide = Rules.isGuide(options);
    double place = Rules.repeats(options, true) || guide ? first : second;
    if (isLattice(options)) {
      place = (double) points.size() / (options.count(Option.POINTS) - 1);
    }
    points.add(
        guide
            ? new double[] {place, first, 0}
            : new double[] {
              place, Math.toRadians(first) / plane.width(), Math.toRadians(second) / plane.height()
            });
    int[] band = bands.follow(found.modes());
    Arrays.stream(band).forEach(seen::add);
    if (points.size() == 1) {
      firstCount = band.length;
      firstLowest = found.modes().get(0).frequency();
    } else if (points.size() == 2) {
      findTracksFromZero(found.modes(), band);
    }
    for (int k = 0; k < band.length; k++) {
      Mode mode = found.modes().get(k);
      rows.addRow().put("point", points.size());
      if (guide) {
        rows.put("beta_per_m", first)
            .put("effective_index", first / Vacuum.wavenumber(mode.frequency()));
      }
      if (Rules.repeats(options, true)) {
        rows.put("phase_deg", first);
      }
      if (Rules.repeats(options, false)) {
        rows.put("phasey_deg", second);
      }
      ModeColumns.fill(rows.put("mode", k + 1).put("band", band[k]), mode, options);
    }
    // A note's list of modes differs from point to point; the table's remark has each.
    found
        .notes()
        .forEach(note -> notes.add(note.replaceFirst("^Modes? [\\d, ]+: ", "At some points ")));
  }

  /**
   * A band without a cut-off, as in a coaxial line or a lattice of dielectric, has no mode at zero
   * wavenumber, so it is first seen at the second point: new, no faster than light, and well below
   * every mode of the first point.
   */
  private void findTracksFromZero(List<Mode> modes, int[] tracks) {
    double light = Vacuum.frequency(wavenumber(1));
    for (int k = 0; k < tracks.length && wavenumber(0) == 0; k++) {
      double frequency = modes.get(k).frequency();
      if (tracks[k] > firstCount
          && frequency < Math.min(LIGHT_SLACK * light, WELL_BELOW * firstLowest)) {
        fromZero.add(tracks[k]);
      }
    }
  }

  private double wavenumber(int point) {
    return Math.hypot(points.get(point)[1], points.get(point)[2]);
  }

  /** The bands that start from zero frequency count first, and then the others as they appear. */
  private int band(double track) {
    int index = fromZero.indexOf((int) track);
    long earlier =
        seen.stream().filter(other -> other < track && !fromZero.contains(other)).count();
    return 1 + (index >= 0 ? index : fromZero.size() + (int) earlier);
  }

  /** Adds a slice's rows to a table, in the coordinates of the drawing, and gives it the notes. */
  public void list(Table table, Slice<?> slice) {
    notes.forEach(slice::note);
    double[] tracks = rows.numbers("band");
    for (int row = 0; row < rows.rowCount(); row++) {
      slice.addRow(table).putAll(rows, row).put("band", band(tracks[row]));
      ModeColumns.shiftPlaces(table, slice.origin());
    }
  }

  public Plot plot(String name) {
    String axis =
        isLattice(options)
            ? "Wave vector"
            : Rules.isGuide(options) ? "Propagation constant β (1/m)" : "Phase advance (degrees)";
    Plot plot =
        new Plot("EPT Dispersion Plot", axis, "Frequency (GHz)").caption(name + ": dispersion");
    double[] x = points.stream().mapToDouble(point -> point[0]).toArray();
    double[] point = rows.numbers("point");
    double[] band = Arrays.stream(rows.numbers("band")).map(this::band).toArray();
    double[] frequency = rows.numbers("frequency_GHz");
    for (int number = 1; number <= Arrays.stream(band).max().orElse(0); number++) {
      double[] y = StudyPlots.curve(x.length, point, band, frequency, number);
      if (number <= fromZero.size()) {
        int last = y.length - 1;
        y[0] = 0;
        y[last] =
            wavenumber(last) == 0
                    && Double.isNaN(y[last])
                    && y[last - 1] < WELL_BELOW * firstLowest / 1e9
                ? 0
                : y[last];
      }
      plot.add("band " + number, Plot.Style.LINE_AND_POINTS, x, y);
    }
    addLightLine(plot, Arrays.stream(frequency).max().orElse(0));
    if (isLattice(options)) {
      plot.ticks(new double[] {0, 1, 2, 3}, "Γ", "X", "M", "Γ");
    } else if (!Rules.isGuide(options)) {
      plot.ticks(PHASES, Arrays.stream(PHASES).mapToObj(Decimal::full).toArray(String[]::new));
    }
    return plot;
  }

  /**
   * Adds f = c|k|/2π, as far as the highest band in GHz. Along one periodic direction it is folded
   * back into the zone, since a particle can keep step with any space harmonic.
   */
  private void addLightLine(Plot plot, double highest) {
    boolean folded = Rules.repeats(options, true) && !Rules.repeats(options, false);
    double zone = 2 * Math.PI / plane.width();
    int harmonics = folded ? (int) (Vacuum.wavenumber(1e9 * highest) / zone + 1) : 0;
    List<double[]> line = new ArrayList<>();
    for (int harmonic = -harmonics; harmonic <= harmonics; harmonic++) {
      for (int k = 0; k <= (points.size() - 1) * LIGHT_STEPS; k++) {
        line.add(between(k, harmonic * zone));
      }
      line.add(new double[] {Double.NaN, Double.NaN});
    }
    double[][] columns = Kernels.transpose(line.toArray(new double[0][]));
    plot.guide("light line", columns[0], columns[1]);
  }

  /** The place and the light line's frequency in GHz, so many small steps along the path. */
  private double[] between(int step, double shift) {
    int from = Math.min(points.size() - 2, step / LIGHT_STEPS);
    double share = (double) step / LIGHT_STEPS - from;
    double[] at =
        Kernels.combine(
            new double[] {1 - share, share},
            new double[][] {points.get(from), points.get(from + 1)});
    return new double[] {at[0], Vacuum.frequency(Math.hypot(at[1] + shift, at[2])) / 1e9};
  }
}
