package ept.job.output;

import ept.report.Table;
import ept.resonance.Figure;
import ept.solid.SolidMode;
import java.util.List;

/** The columns of modes.csv for a volume: those of a mask, with three coordinates to a place. */
public final class SolidColumns {

  private SolidColumns() {}

  /**
   * Fills the table's last row.
   *
   * @param origin what to add to the volume's coordinates for the input's own
   */
  public static void fill(Table table, SolidMode mode, double[] origin) {
    table.put("frequency_GHz", mode.frequency() / 1e9).put("error_percent", 100 * mode.error());
    table.put("pixel_percent", 100 * mode.pixelError()).put("basis", mode.basisSize());
    List<String> remarks =
        ModeColumns.remarks(
            mode.isConverged(),
            Double.isInfinite(mode.peak(true)),
            Double.isInfinite(mode.peak(false)));
    ModeColumns.figures(
        table, figure -> mode.figure(figure).orElse(Double.NaN), String.join(" and ", remarks), "");
    peak(table, "Epk", "_MV_per_m", 1e-6 * mode.peak(true), mode.placeOfPeak(true), origin);
    peak(table, "Bpk", "_mT", 1e3 * mode.peak(false), mode.placeOfPeak(false), origin);
    table.put("figure_error_percent", 100 * mode.figure(Figure.FIGURE_ERROR).orElse(Double.NaN));
    table.put("peak_error_percent", 100 * mode.figure(Figure.PEAK_ERROR).orElse(Double.NaN));
    ModeColumns.shares(table, "electric_share_", mode.electricShares());
  }

  private static void peak(
      Table table, String name, String unit, double value, double[] place, double[] origin) {
    table.put(name + unit, value > 0 && Double.isFinite(value) ? value : Double.NaN);
    for (int c = 0; c < 3; c++) {
      table.put(
          name + "_" + "xyz".charAt(c) + "_mm",
          value > 0 ? 1e3 * (origin[c] + place[c]) : Double.NaN);
    }
  }
}
