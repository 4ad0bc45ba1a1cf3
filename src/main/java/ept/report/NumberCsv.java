package ept.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A CSV file of numbers that is too large to hold as a {@link Table}, written row by row. */
public final class NumberCsv {
  private final TextOutput text;

  /** Writes the column names, which are the program's own and need no quotes. */
  public NumberCsv(OutputStream out, List<String> columns) throws IOException {
    text = new TextOutput(out).text(String.join(",", columns)).put('\n');
  }

  public void add(double[] row) throws IOException {
    for (int i = 0; i < row.length; i++) {
      text.number(row[i]).put(i + 1 < row.length ? ',' : '\n');
    }
  }

  /** Passes the last rows on to the stream. */
  public void finish() throws IOException {
    text.flush();
  }
}
