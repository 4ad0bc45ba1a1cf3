package ept.imagej;

import ept.report.Table;
import ij.measure.ResultsTable;

/** Makes ImageJ's tables from ours. Internal: it is public for the SciJava Commands. */
public final class ResultsTables {
  private static final int DIGITS = 6;
  private static final int FREQUENCY_DIGITS = 9;
  private static final int ESTIMATE_DIGITS = 2;
  private static final int MOST_PLACES = 9;

  private ResultsTables() {}

  /** The values keep full precision; each column shows, and saves, enough digits. */
  public static ResultsTable of(Table table) {
    ResultsTable results = new ResultsTable(table.rowCount());
    results.showRowNumbers(false);
    for (int column = 0; column < table.columns().size() && table.rowCount() > 0; column++) {
      String name = table.columns().get(column);
      for (int row = 0; row < table.rowCount(); row++) {
        Object cell = table.cell(row, column);
        if (cell instanceof Double) {
          results.setValue(name, row, (Double) cell);
        } else {
          results.setValue(name, row, cell == null ? "" : inert(cell.toString()));
        }
      }
      boolean estimate = name.contains("error") || name.equals("pixel_percent");
      int digits = name.endsWith("Hz") ? FREQUENCY_DIGITS : estimate ? ESTIMATE_DIGITS : DIGITS;
      results.setDecimalPlaces(results.getColumnIndex(name), places(table.numbers(name), digits));
    }
    return results;
  }

  /** A tab would start another cell. */
  private static String inert(String text) {
    return Table.inert(text.replace('\t', ' '));
  }

  /** Decimal places, or ImageJ's negative count for scientific notation. */
  private static int places(double[] numbers, int digits) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    boolean whole = true;
    for (double number : numbers) {
      if (Double.isFinite(number) && number != 0) {
        least = Math.min(least, Math.abs(number));
        most = Math.max(most, Math.abs(number));
        whole &= number == Math.rint(number);
      }
    }
    if (most >= 1e9 || least < 1e-4) {
      return 1 - digits;
    }
    int places = whole ? 0 : digits - 1 - (int) Math.floor(Math.log10(least));
    return Math.max(0, Math.min(places, MOST_PLACES));
  }
}
