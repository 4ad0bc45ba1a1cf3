package ept.report;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A table as aligned, rounded text for a terminal. */
public final class Listing {
  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private Listing() {}

  /** Lists those of the named columns that the table has and that are not empty. */
  public static String of(Table table, List<String> columns) {
    StringBuilder[] lines = new StringBuilder[table.rowCount() + 1];
    Arrays.setAll(lines, row -> new StringBuilder());
    for (String name : columns) {
      if (table.columns().contains(name)) {
        append(table, name, lines);
      }
    }
    StringBuilder text = new StringBuilder();
    for (StringBuilder line : lines) {
      int end = line.length();
      while (end > 0 && line.charAt(end - 1) == ' ') {
        end--;
      }
      text.append(line, 0, end).append('\n');
    }
    return text.toString();
  }

  /** Numbers stand to the right and text to the left. */
  private static void append(Table table, String name, StringBuilder[] lines) {
    int column = table.columns().indexOf(name);
    String[] cells = new String[lines.length];
    cells[0] = name;
    int width = 0;
    boolean text = false;
    for (int row = 1; row < cells.length; row++) {
      text |= table.cell(row - 1, column) instanceof String;
      cells[row] = cell(table, row - 1, column);
      width = Math.max(width, cells[row].length());
    }
    for (int row = 0; width > 0 && row < cells.length; row++) {
      char[] gap = new char[Math.max(width, name.length()) - cells[row].length()];
      Arrays.fill(gap, ' ');
      lines[row]
          .append(text ? cells[row] : "")
          .append(gap)
          .append(text ? "" : cells[row])
          .append("  ");
    }
  }

  /** One cell as people read it. */
  static String cell(Table table, int row, int column) {
    Object cell = table.cell(row, column);
    if (cell instanceof Double) {
      String name = table.columns().get(column);
      return Decimal.rounded((Double) cell, name.endsWith("GHz") ? 8 : isEstimate(name) ? 2 : 5);
    }
    return cell == null ? "" : line(cell);
  }

  /** The text with line breaks and other control characters as spaces. */
  public static String line(Object text) {
    return BREAKS.matcher(text.toString()).replaceAll(" ");
  }

  /** Whether a column holds an error, of which two digits say all. */
  public static boolean isEstimate(String column) {
    return column.contains("error") || column.startsWith("pixel_");
  }
}
