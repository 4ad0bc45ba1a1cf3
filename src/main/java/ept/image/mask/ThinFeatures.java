package ept.image.mask;

import ept.geometry.Mask;
import ept.image.io.Bitmap;
import java.util.Arrays;
import java.util.List;

/** Looks, row by row, for features under three pixels and for lines too faint to count. */
final class ThinFeatures {
  private static final int THIN = 3;

  /** How long a thin feature is at least. The tip of a corner or the crown of a curve is less. */
  private static final int LONG = 5;

  private static final double VISIBLE = 0.08;

  private final Mask mask;

  /** For each column: the row in which its present material began. */
  private final int[] since;

  /** For each column: the last row with a thin run there, and how many rows led up to it. */
  private final int[] thinRow;

  private final int[] thinRows;

  /** The same for thin runs that lie across the rows. */
  private final int[] flatRow;

  private final int[] flatColumns;
  private String thin = "";
  private String faint = "";
  private int faintCount;

  ThinFeatures(Mask mask) {
    this.mask = mask;
    since = new int[mask.width()];
    thinRow = new int[mask.width()];
    thinRows = new int[mask.width()];
    flatRow = new int[mask.width()];
    flatColumns = new int[mask.width()];
    Arrays.fill(thinRow, -2);
    Arrays.fill(flatRow, -THIN);
  }

  private void readRow(int y) {
    int width = mask.width();
    for (int x = mask.nextUnlikeAbove(0, y); x < width; x = mask.nextUnlikeAbove(x + 1, y)) {
      endColumnRun(x, y, mask.main(x, y - 1));
    }
    for (int from = 0, to = mask.runEnd(0, y); to < width; from = to, to = mask.runEnd(to, y)) {
      endRowRun(from, to, y, mask.main(from, y));
    }
    for (int x = mask.nextShared(0, y); x < width; x = mask.nextShared(x + 1, y)) {
      if (mask.share(x, y) > VISIBLE && isFarFromItsOther(x, y) && faintCount++ == 0) {
        faint = mask.materials().get(mask.other(x, y)) + " at " + Bitmap.place(x, y);
      }
    }
  }

  void warn(List<String> warnings) {
    for (int y = 0; y < mask.height(); y++) {
      readRow(y);
    }
    if (!thin.isEmpty()) {
      warnings.add(
          "A feature of "
              + thin
              + " is under three pixels across, so its size is uncertain. Draw it on finer pixels.");
    }
    if (faintCount >= LONG) {
      warnings.add(
          "A faint line of "
              + faint
              + " covers less than half of its pixels, and does not count as a wall. Draw it in"
              + " full colour, three pixels wide, or erase it.");
    }
  }

  private void endRowRun(int from, int to, int y, int material) {
    if (from == 0 || to - from >= THIN) {
      return;
    }
    int rows = 0;
    for (int x = from - 1; x <= to; x++) {
      if (thinRow[x] == y - 1 && mask.main(x, y - 1) == material) {
        rows = Math.max(rows, thinRows[x]);
      }
    }
    Arrays.fill(thinRow, from, to, y);
    Arrays.fill(thinRows, from, to, rows + 1);
    found(rows + 1, material, from, y);
  }

  private void endColumnRun(int x, int y, int material) {
    if (since[x] > 0 && y - since[x] < THIN) {
      boolean continues = x > 0 && y - flatRow[x - 1] <= 1;
      boolean joinsRight = x + 1 < since.length && y - flatRow[x + 1] <= 1;
      flatColumns[x] =
          1 + Math.max(continues ? flatColumns[x - 1] : 0, joinsRight ? flatColumns[x + 1] : 0);
      flatRow[x] = y;
      found(flatColumns[x], material, x, y - 1);
    }
    since[x] = y;
  }

  private void found(int length, int material, int x, int y) {
    if (length >= LONG && thin.isEmpty()) {
      thin = mask.materials().get(material) + " at " + Bitmap.place(x, y);
    }
  }

  /** A wall that cuts the outermost pixels has its body outside the image. */
  private boolean isFarFromItsOther(int x, int y) {
    boolean inner = x > 0 && y > 0 && x < mask.width() - 1 && y < mask.height() - 1;
    return inner && !mask.isNear(mask.other(x, y), x, y);
  }
}
