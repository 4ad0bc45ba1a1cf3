package ept.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Named columns of numbers and text, filled row by row. As content, it is a CSV file. */
public final class Table implements Content {
  private final String title;
  private final List<String> columns = new ArrayList<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private int next;

  /** An empty table. Further columns appear as cells are put in them. */
  public Table(String title, String... columns) {
    this.title = title;
    Collections.addAll(this.columns, columns);
  }

  /** Starts a row of empty cells. */
  public Table addRow() {
    rows.add(new Object[columns.size()]);
    next = 0;
    return this;
  }

  /** Sets a cell of the last row. NaN leaves it empty. */
  public Table put(String column, double value) {
    return set(column, Double.isNaN(value) ? null : value);
  }

  /** Sets a cell of the last row. */
  public Table put(String column, String text) {
    return set(column, text.isEmpty() ? null : text);
  }

  /** Sets cells of the last row from a row of another table. */
  public Table putAll(Table other, int row) {
    for (int column = 0; column < other.columns.size(); column++) {
      set(other.columns.get(column), other.cell(row, column));
    }
    return this;
  }

  private Table set(String name, @Nullable Object value) {
    int column =
        next < columns.size() && columns.get(next).equals(name) ? next : columns.indexOf(name);
    if (column < 0) {
      column = columns.size();
      columns.add(name);
    }
    int last = rows.size() - 1;
    if (rows.get(last).length <= column) {
      rows.set(last, Arrays.copyOf(rows.get(last), columns.size()));
    }
    rows.get(last)[column] = value;
    next = column + 1;
    return this;
  }

  /** The name of the table's window, such as "EPT Modes". */
  public String title() {
    return title;
  }

  public List<String> columns() {
    return Collections.unmodifiableList(columns);
  }

  public int rowCount() {
    return rows.size();
  }

  /** A Double, a String, or null for an empty cell. */
  public @Nullable Object cell(int row, int column) {
    return column < rows.get(row).length ? rows.get(row)[column] : null;
  }

  /** The numbers of a column, with NaN for text and for empty cells. */
  public double[] numbers(String column) {
    int index = columns.indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException(title + " has no column " + column);
    }
    double[] numbers = new double[rows.size()];
    for (int row = 0; row < numbers.length; row++) {
      Object cell = cell(row, index);
      numbers[row] = cell instanceof Double ? (Double) cell : Double.NaN;
    }
    return numbers;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    TextOutput csv = new TextOutput(out);
    for (int row = -1; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        Object cell = row < 0 ? columns.get(column) : cell(row, column);
        if (column > 0) {
          csv.put(',');
        }
        if (cell instanceof Double) {
          csv.number((Double) cell);
        } else if (cell != null) {
          csv.text(quoted(inert(cell.toString())));
        }
      }
      csv.put('\n');
    }
    csv.flush();
  }

  /** The text, with an apostrophe in front if a spreadsheet would take it for a formula. */
  public static String inert(String text) {
    String trimmed = text.trim();
    return !trimmed.isEmpty() && "=+-@".indexOf(trimmed.charAt(0)) >= 0 ? "'" + text : text;
  }

  private static String quoted(String text) {
    boolean plain = text.chars().allMatch(character -> ",;\"\t\r\n".indexOf(character) < 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
