package ept.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints the parts of a report on standard output. */
final class Markdown {
  private Markdown() {}

  /** Starts a section that holds a table. */
  static void table(String heading, String... columns) {
    System.out.println("\n### " + heading + "\n");
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static void paragraph(String text) {
    System.out.println("\n" + text);
  }

  /** To a number of significant digits; empty for NaN. */
  static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : "∞";
    }
    return new BigDecimal(value).round(new MathContext(digits)).toPlainString();
  }

  static String ratio(double value) {
    return rounded(value, value < 10 ? 2 : 3);
  }

  static String percent(double fraction) {
    return Double.isNaN(fraction) ? "" : rounded(100 * fraction, 2) + "%";
  }

  static String seconds(double value) {
    return rounded(value, value < 1 ? 2 : 3) + " s";
  }
}
