package ept.job.output;

import ept.geometry.Cavity;
import ept.geometry.Point;
import ept.report.CavityPicture;
import ept.report.Decimal;
import ept.report.Panel;
import ept.report.Plot;
import ept.report.Table;
import ept.report.WallPanel;
import ept.resonance.Mode;
import ept.resonance.WallPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One mode along the metal wall, as a table, as plots and as a map of sensitivity. */
final class WallReport {
  private static final String[] NAMES = {"|E|", "|H|", "Loss"};
  private static final String[] UNITS = {"V/m", "A/m", "W/m²"};
  private static final int MOST_MARKS = 8;

  /** Hz per m per m in one kHz per µm per mm. */
  private static final double SENSITIVITY_UNIT = 1e12;

  private final Cavity cavity;
  private final Point origin;
  private final List<List<WallPoint>> walls;

  /** In mm. This and the series below have a NaN after each stretch of wall. */
  private final double[] distance;

  private final double[][] series;

  /** Whether the series lack the top of a peak, which would dwarf the rest. */
  private boolean cut;

  WallReport(Cavity cavity, Point origin, Mode mode) {
    this.origin = origin;
    this.cavity = cavity;
    walls = mode.walls();
    distance = along(point -> 1e3 * point.length());
    double passed = 0;
    for (int i = 0; i < distance.length; i++) {
      double length = distance[i];
      distance[i] = passed + length / 2;
      passed += Double.isNaN(length) ? 0 : length;
    }
    series =
        new double[][] {
          along(WallPoint::electric), along(WallPoint::magnetic), along(WallPoint::loss)
        };
    for (double[] values : series) {
      double reach = reach(values, 0.002);
      for (int i = 0; i < values.length; i++) {
        cut |= values[i] > reach;
        values[i] = values[i] > reach ? Double.NaN : values[i];
      }
    }
  }

  Table table() {
    Table table = new Table("");
    boolean round = cavity.isAxisymmetric();
    for (int wall = 0, i = 0; wall < walls.size(); wall++, i++) {
      for (WallPoint point : walls.get(wall)) {
        table.addRow().put("wall", wall + 1).put("distance_mm", distance[i++]);
        table
            .put(round ? "z_mm" : "x_mm", 1e3 * (origin.x + point.x()))
            .put(round ? "r_mm" : "y_mm", 1e3 * (origin.y + point.y()));
        table.put("length_mm", 1e3 * point.length());
        table.put("E_V_per_m", point.electric()).put("H_A_per_m", point.magnetic());
        table.put("loss_W_per_m2", point.loss());
        table.put("sensitivity_kHz_per_um_per_mm", point.sensitivity() / SENSITIVITY_UNIT);
      }
    }
    return table;
  }

  /** A plot for each quantity that is not zero all along, in its own unit. */
  List<Plot> plots(String caption) {
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < series.length; i++) {
      double most = most(series[i]);
      if (most > 0 || i == 1) {
        int step = Decimal.prefixStep(most);
        String label = NAMES[i] + " (" + Decimal.prefix(step) + UNITS[i] + ")";
        double[] shown = over(series[i], Math.pow(1000, step));
        plots.add(
            new Plot("", across(), label)
                .caption(caption)
                .add("", Plot.Style.LINE, distance, shown));
      }
    }
    return plots;
  }

  /** All quantities in one plot, each over its largest value. */
  Plot overview(String title) {
    Plot plot = new Plot(title, across(), "Part of the largest value");
    for (int i = 0; i < series.length; i++) {
      double most = most(series[i]);
      if (most > 0) {
        String name = NAMES[i] + ", up to " + Decimal.withUnit(most, 3, UNITS[i]);
        plot.add(name, Plot.Style.LINE, distance, over(series[i], most));
      }
    }
    return plot;
  }

  /** The wall coloured by Slater's shift, with the distances at which the plots' walls start. */
  CavityPicture sensitivity(String heading, String name) {
    double[] shifts = over(along(WallPoint::sensitivity), SENSITIVITY_UNIT);
    Panel panel =
        new WallPanel(
            "kHz per µm of push into the metal, per mm of wall",
            along(WallPoint::x),
            along(WallPoint::y),
            shifts,
            reach(shifts, 0.02));
    double passed = 0;
    for (List<WallPoint> wall : walls.subList(0, Math.min(MOST_MARKS, walls.size()))) {
      panel.mark(
          "wall at " + Decimal.rounded(1e3 * passed, 4) + " mm", wall.get(0).x(), wall.get(0).y());
      passed += wall.stream().mapToDouble(WallPoint::length).sum();
    }
    String subtitle = "Making the cavity larger raises the frequency at red, and lowers it at blue";
    return CavityPicture.cropped(cavity, panel)
        .origin(origin)
        .titled(heading + ": wall sensitivity", subtitle + "  ·  " + name);
  }

  private String across() {
    return "Distance along the wall (mm)" + (cut ? "; a sharp peak is cut short" : "");
  }

  /**
   * The largest size of the values or, if that is over three times as much, the size that only the
   * spared part of the wall's length exceeds. Points crowd at corners, so they cannot be counted.
   */
  private double reach(double[] values, double spared) {
    double[] lengths = along(WallPoint::length);
    List<Integer> order = new ArrayList<>();
    double left = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        order.add(i);
        left += spared * lengths[i];
      }
    }
    order.sort((a, b) -> Double.compare(Math.abs(values[b]), Math.abs(values[a])));
    for (int i : order) {
      left -= lengths[i];
      if (left < 0) {
        double most = Math.abs(values[order.get(0)]);
        return most > 3 * Math.abs(values[i]) ? Math.abs(values[i]) : most;
      }
    }
    return 0;
  }

  private double[] along(ToDoubleFunction<WallPoint> quantity) {
    double[] values = new double[walls.stream().mapToInt(wall -> wall.size() + 1).sum()];
    int i = 0;
    for (List<WallPoint> wall : walls) {
      for (WallPoint point : wall) {
        values[i++] = quantity.applyAsDouble(point);
      }
      values[i++] = Double.NaN;
    }
    return values;
  }

  private static double most(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
  }

  private static double[] over(double[] values, double unit) {
    return Arrays.stream(values).map(value -> value / unit).toArray();
  }
}
