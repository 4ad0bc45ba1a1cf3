package ept.imagej;

import ept.job.Option;
import ept.job.Options;
import ept.report.Decimal;
import ept.report.Listing;
import ept.report.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;

/** The columns of a result's main table that fit in its window, under headings for people. */
final class MainFigures extends AbstractTableModel {
  private static final long serialVersionUID = 1;
  private static final int MOST_COLUMNS = 11;
  private static final String FREQUENCY = "frequency_GHz";

  /** The columns of modes that matter most, in the order in which they are shown. */
  private static final String MAIN =
      "mode band m halfwaves name frequency_GHz Q Q_external R_over_Q_ohm R_over_Q_transverse_ohm"
          + " R_over_Q_ohm_per_m group_velocity_over_c effective_index G_ohm Epk_over_Eacc"
          + " Bpk_over_Eacc flatness_percent error_percent";

  private final transient Table table;
  private final transient List<String> columns = new ArrayList<>();

  MainFigures(Table table) {
    this.table = table;
    List<String> all = table.columns();
    int mode = all.indexOf("mode");
    if (mode >= 0 && (listsModes() || all.contains("family"))) {
      // What stands before the mode says which slice, dimension or phase the row is of.
      columns.addAll(all.subList(0, mode));
      if (listsModes() && mode > 1) {
        columns.remove("slice"); // A study's dimension says more.
      }
      Collections.addAll(columns, MAIN.split(" ", -1));
    } else {
      columns.addAll(all);
    }
    columns.removeIf(
        name ->
            name.equals("point")
                || name.endsWith("_delay_ns")
                || IntStream.range(0, table.rowCount()).allMatch(row -> text(row, name).isEmpty()));
    columns.subList(Math.min(MOST_COLUMNS, columns.size()), columns.size()).clear();
  }

  /** Any cell of the table, rounded; empty if it has no such column. */
  String text(int row, String column) {
    Object cell = cell(row, column);
    if (cell instanceof Double) {
      boolean estimate = Listing.isEstimate(column);
      int digits =
          column.endsWith("Hz") || column.equals("basis")
              ? 7
              : estimate ? 2 : column.endsWith("_mm") ? 6 : 4;
      return Decimal.rounded((Double) cell, digits);
    }
    return cell == null ? "" : cell.toString();
  }

  /** NaN if the table has no such column, or no number there. */
  double number(int row, String column) {
    Object cell = cell(row, column);
    return cell instanceof Double ? (Double) cell : Double.NaN;
  }

  private @Nullable Object cell(int row, String column) {
    int index = table.columns().indexOf(column);
    return index < 0 ? null : table.cell(row, index);
  }

  /** In hertz. */
  double frequency(int row) {
    return 1e9 * number(row, FREQUENCY);
  }

  /** The row to show first: a tuning's mode, the nearest one, or the first of those in detail. */
  int rowOfInterest(Options options) {
    ToDoubleFunction<Integer> distance;
    if (options.has(Option.TARGET) && !options.is(Option.TARGET, "flat")) {
      distance = row -> Math.abs(frequency(row) - options.number(Option.TARGET));
    } else if (options.has(Option.TARGET)) {
      distance = row -> -number(row, "R_over_Q_ohm");
    } else if (options.has(Option.NEAR) && !options.has(Option.DETAIL) && listsModes()) {
      distance = row -> Math.abs(frequency(row) - options.number(Option.NEAR));
    } else {
      String first = options.text(Option.DETAIL).split(",", -1)[0];
      distance = row -> text(row, "mode").equals(first) ? 0 : 1;
    }
    return IntStream.range(0, table.rowCount())
        .boxed()
        .min(Comparator.comparingDouble(distance))
        .orElse(0);
  }

  /** Such as "Radius 52 mm", for each column before the mode's. */
  List<String> setting(int row) {
    List<String> parts = new ArrayList<>();
    for (String column : columns.subList(0, Math.max(0, columns.indexOf("mode")))) {
      parts.add(
          Headings.of(column)
              .replaceFirst("(?: \\((.*)\\))?$", " " + text(row, column) + " $1")
              .trim());
    }
    return parts;
  }

  /** Counted from 1. */
  int slice(int row) {
    double slice = number(row, "slice");
    return Double.isNaN(slice) ? 1 : (int) slice;
  }

  /** Whether each row is a resonance of its own, and not a point of a curve. */
  boolean listsModes() {
    return table.title().equals("EPT Modes");
  }

  /** All columns of the table, shown or not. */
  List<String> allColumns() {
    return table.columns();
  }

  @Override
  public int getRowCount() {
    return table.rowCount();
  }

  @Override
  public int getColumnCount() {
    return columns.size();
  }

  @Override
  public String getColumnName(int column) {
    return Headings.brief(columns.get(column));
  }

  /** The full heading, for a tool tip. */
  String explanation(int column) {
    return Headings.of(columns.get(column));
  }

  @Override
  public Object getValueAt(int row, int column) {
    return text(row, columns.get(column));
  }
}
