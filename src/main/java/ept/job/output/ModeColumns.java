package ept.job.output;

import ept.geometry.Material;
import ept.geometry.Point;
import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import ept.job.options.Rules;
import ept.report.Table;
import ept.resonance.Figure;
import ept.resonance.Mode;
import ept.resonance.Peak;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** The columns of modes.csv, which turn SI into the units that their names state. */
public final class ModeColumns {
  /** The columns that fit in a terminal. */
  public static final List<String> LISTED =
      Collections.unmodifiableList(
          Arrays.asList(
              "slice",
              "mode",
              "track",
              "family",
              "m",
              "halfwaves",
              "frequency_GHz",
              "error_percent",
              "pixel_percent",
              "basis",
              "Q",
              "Q_external",
              "G_ohm",
              "R_over_Q_ohm",
              "R_over_Q_transverse_ohm",
              "R_over_Q_ohm_per_m",
              "group_velocity_over_c",
              "Epk_over_Eacc",
              "Bpk_over_Eacc",
              "Kilpatrick_factor",
              "active_mm",
              "coupling_percent",
              "flatness_percent",
              "name",
              "remark"));

  private static final Pattern PLACE = Pattern.compile("[EB]pk_[zrxy]_mm");

  private ModeColumns() {}

  public static Table empty(String title) {
    return new Table(
        title, "mode", "family", "frequency_GHz", "error_percent", "pixel_percent", "basis");
  }

  /** Turns the places of the peaks in the table's last row into the drawing's own coordinates. */
  public static void shiftPlaces(Table table, Point origin) {
    List<String> columns = table.columns();
    for (int column = 0; column < columns.size(); column++) {
      String name = columns.get(column);
      Object place = table.cell(table.rowCount() - 1, column);
      if (place instanceof Double && PLACE.matcher(name).matches()) {
        boolean along = name.endsWith("z_mm") || name.endsWith("x_mm");
        table.put(name, (Double) place + 1e3 * (along ? origin.x : origin.y));
      }
    }
  }

  /** Fills the table's last row. */
  public static void fill(Table table, Mode mode, Options options) {
    table
        .put("family", mode.isHybrid() ? "hybrid" : mode.family().name())
        .put("frequency_GHz", mode.frequency() / 1e9);
    table
        .put("error_percent", 100 * mode.error())
        .put("pixel_percent", mode.isOnExactOutline() ? Double.NaN : 100 * mode.pixelError());
    table.put("basis", mode.basisSize());
    String per =
        options.is(Option.GEOMETRY, "planar") && !options.has(Option.DEPTH) ? "_per_m" : "";
    figures(table, figure -> value(mode, figure), remark(mode, options), per);
    boolean round = Rules.isAxisymmetric(options);
    peak(table, "Epk", "_MV_per_m", 1e-6, mode.electricPeak(), round);
    peak(table, "Bpk", "_mT", 1e3, mode.magneticPeak(), round);
    table.put("coupling_percent", 100 * value(mode, Figure.COUPLING));
    table.put("flatness_percent", 100 * value(mode, Figure.FIELD_FLATNESS));
    table.put("figure_error_percent", 100 * value(mode, Figure.FIGURE_ERROR));
    table.put("peak_error_percent", 100 * value(mode, Figure.PEAK_ERROR));
    if (Rules.hasHybrids(options)) {
      table.put(Rules.isAxisymmetric(options) ? "m" : "halfwaves", mode.order());
    }
    optional(table, "R_over_Q_transverse_ohm", mode, Figure.TRANSVERSE_R_OVER_Q, 1);
    optional(table, "kick_V_per_pC_per_m", mode, Figure.KICK_FACTOR, 1e-12);
    optional(table, "R_over_Q_quadrupole_ohm", mode, Figure.QUADRUPOLE_R_OVER_Q, 1);
    optional(table, "group_velocity_over_c", mode, Figure.GROUP_VELOCITY, 1);
    if (mode.figure(Figure.R_OVER_Q_PER_LENGTH).isPresent()) {
      table.put("phase_velocity_over_c", value(mode, Figure.PHASE_VELOCITY));
      table.put("R_over_Q_ohm_per_m", value(mode, Figure.R_OVER_Q_PER_LENGTH));
    }
    if (mode.ports() > 0) {
      table
          .put("Q_unloaded", value(mode, Figure.Q_UNLOADED))
          .put("Q_external", value(mode, Figure.Q_EXTERNAL));
      for (int port = 1; port <= mode.ports(); port++) {
        table.put("Q_external_port" + port, mode.externalQ(port).orElse(Double.NaN));
      }
    }
    optional(table, "Kilpatrick_factor", mode, Figure.KILPATRICK_FACTOR, 1);
    if (options.job() != Job.DISPERSION) {
      table.put("name", mode.name().orElse(""));
    }
    shares(table, "electric_share_", mode.electricShares());
    shares(table, "magnetic_share_", mode.magneticShares());
  }

  /**
   * The figures that masks and volumes share.
   *
   * @param per ends the names of those that are for a length of the cavity
   */
  static void figures(Table table, ToDoubleFunction<Figure> values, String remark, String per) {
    table.put("Q", values.applyAsDouble(Figure.Q));
    table.put("G_ohm", values.applyAsDouble(Figure.GEOMETRY_FACTOR));
    table.put("R_over_Q_ohm", values.applyAsDouble(Figure.R_OVER_Q));
    table.put("Epk_over_Eacc", values.applyAsDouble(Figure.EPK_OVER_EACC));
    table.put("Bpk_over_Eacc", 1e9 * values.applyAsDouble(Figure.BPK_OVER_EACC));
    table.put("remark", remark);
    table.put("Q_wall", values.applyAsDouble(Figure.Q_WALL));
    table.put("Q_dielectric", values.applyAsDouble(Figure.Q_DIELECTRIC));
    table.put("Rs_ohm", values.applyAsDouble(Figure.SURFACE_RESISTANCE));
    table.put("stored_J" + per, values.applyAsDouble(Figure.STORED_ENERGY));
    table.put("power_W" + per, values.applyAsDouble(Figure.POWER));
    table.put("wall_power_W" + per, values.applyAsDouble(Figure.WALL_POWER));
    table.put("dielectric_power_W" + per, values.applyAsDouble(Figure.DIELECTRIC_POWER));
    table.put("voltage_MV", values.applyAsDouble(Figure.VOLTAGE) / 1e6);
    table.put("transit_time_factor", values.applyAsDouble(Figure.TRANSIT_TIME_FACTOR));
    table.put("shunt_Mohm", values.applyAsDouble(Figure.SHUNT_IMPEDANCE) / 1e6);
    table.put("active_mm", 1e3 * values.applyAsDouble(Figure.ACTIVE_LENGTH));
    table.put("Eacc_MV_per_m", values.applyAsDouble(Figure.ACCELERATING_FIELD) / 1e6);
  }

  /** A column that only runs with such a figure have. */
  private static void optional(Table table, String column, Mode mode, Figure figure, double unit) {
    mode.figure(figure).ifPresent(value -> table.put(column, unit * value));
  }

  /** NaN if the figure does not apply. */
  static double value(Mode mode, Figure figure) {
    return mode.figure(figure).orElse(Double.NaN);
  }

  private static String remark(Mode mode, Options options) {
    List<String> remarks =
        remarks(
            mode.isConverged() || options.has(Option.BASIS),
            mode.electricPeak().filter(Peak::isUnbounded).isPresent(),
            mode.magneticPeak().filter(Peak::isUnbounded).isPresent());
    if (mode.ports() > 0 && !mode.figure(Figure.Q_EXTERNAL).isPresent()) {
      remarks.add("trapped");
    }
    return String.join(" and ", remarks);
  }

  static List<String> remarks(boolean converged, boolean sharpE, boolean sharpB) {
    List<String> remarks = new ArrayList<>();
    if (!converged) {
      remarks.add("tolerance not reached");
    }
    if (sharpE) {
      remarks.add("Epk unbounded");
    }
    if (sharpB) {
      remarks.add("Bpk unbounded");
    }
    return remarks;
  }

  private static void peak(
      Table table, String name, String unit, double factor, Optional<Peak> peak, boolean round) {
    boolean finite = peak.isPresent() && !peak.get().isUnbounded();
    table.put(name + unit, finite ? factor * peak.get().value() : Double.NaN);
    double x = peak.isPresent() ? 1e3 * peak.get().x() : Double.NaN;
    double y = peak.isPresent() ? 1e3 * peak.get().y() : Double.NaN;
    table.put(name + "_z_mm", round ? x : Double.NaN).put(name + "_r_mm", round ? y : Double.NaN);
    if (!round) {
      table.put(name + "_x_mm", x).put(name + "_y_mm", y);
    }
  }

  static void shares(Table table, String prefix, Map<Material, Double> shares) {
    for (Map.Entry<Material, Double> share : shares.entrySet()) {
      table.put(prefix + share.getKey().toString().replace(' ', '_'), share.getValue());
    }
  }
}
