package ept.report;

import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A CSV file of symmetric complex matrices, too large to hold as a {@link Table}. Each pair of
 * equal entries is turned into text once, since that takes longer than computing them.
 */
public final class MatrixCsv {
  private static final int CELL = 2 * (1 + Decimal.LONGEST);

  private final TextOutput text;
  private final int size;

  /** For each matrix and each row, the text of the entries from the diagonal on. */
  private final byte[][] cells;

  private final int[][] lengths;

  /** Writes the column names, which are the program's own and need no quotes. */
  public MatrixCsv(OutputStream out, List<String> columns, int matrices, int size)
      throws IOException {
    text = new TextOutput(out).text(String.join(",", columns)).put('\n');
    this.size = size;
    cells = new byte[matrices * size][];
    lengths = new int[matrices * size][size];
    for (int row = 0; row < cells.length; row++) {
      cells[row] = new byte[CELL * (size - row % size)];
    }
  }

  /** Adds a line for each row: the key, that row's labels, and that row of each matrix. */
  public void add(double key, double[][] labels, ComplexMatrix... matrices) throws IOException {
    for (int row = 0; row < size; row++) {
      text.number(key);
      for (double label : labels[row]) {
        text.put(',').number(label);
      }
      for (int k = 0; k < matrices.length; k++) {
        spell(matrices[k], row, cells[k * size + row], lengths[k * size + row]);
        copy(k * size, row);
      }
      text.put('\n');
    }
  }

  /** Passes the last rows on to the stream. */
  public void finish() throws IOException {
    text.flush();
  }

  private void spell(ComplexMatrix matrix, int row, byte[] line, int[] length) {
    for (int column = row; column < size; column++) {
      Complex entry = matrix.get(row, column);
      int start = CELL * (column - row);
      line[start] = ',';
      int at = Decimal.write(entry.real(), line, start + 1);
      line[at] = ',';
      length[column - row] = Decimal.write(entry.imaginary(), line, at + 1) - start;
    }
  }

  private void copy(int first, int row) throws IOException {
    for (int column = 0; column < size; column++) {
      int upper = first + Math.min(row, column);
      int offset = Math.abs(column - row);
      text.bytes(cells[upper], CELL * offset, lengths[upper][offset]);
    }
  }
}
