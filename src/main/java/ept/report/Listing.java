package ept.report;

import java.util.ArrayList;
import java.util.List;

/** A table as aligned, rounded text for a terminal. */
public final class Listing {
  private Listing() {}

  /** Lists those of the named columns that the table has and that are not empty. */
  public static String of(Table table, List<String> columns) {
    List<StringBuilder> lines = new ArrayList<>();
    for (int row = 0; row <= table.rowCount(); row++) {
      lines.add(new StringBuilder());
    }
    for (String name : columns) {
      int column = table.columns().indexOf(name);
      String[] cells = new String[lines.size()];
      cells[0] = name;
      int width = 0;
      for (int row = 0; column >= 0 && row < table.rowCount(); row++) {
        Object cell = table.cell(row, column);
        cells[row + 1] =
            cell instanceof Double ? number((Double) cell, name) : cell == null ? "" : line(cell);
        width = Math.max(width, cells[row + 1].length());
      }
      for (int row = 0; width > 0 && row < cells.length; row++) {
        StringBuilder line = lines.get(row);
        int gap = line.length() == 0 ? 0 : 2;
        for (int i = cells[row].length(); i < Math.max(width, name.length()) + gap; i++) {
          line.append(' ');
        }
        line.append(cells[row]);
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** The text with line breaks and other control characters as spaces. */
  public static String line(Object text) {
    char[] characters = text.toString().toCharArray();
    for (int i = 0; i < characters.length; i++) {
      int type = Character.getType(characters[i]);
      if (type == Character.CONTROL
          || type == Character.LINE_SEPARATOR
          || type == Character.PARAGRAPH_SEPARATOR) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  private static String number(double value, String column) {
    boolean estimate = column.startsWith("error") || column.equals("pixel_percent");
    return Decimal.rounded(value, column.endsWith("GHz") ? 8 : estimate ? 2 : 5);
  }
}
