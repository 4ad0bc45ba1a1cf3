package ept.image;

import java.io.IOException;
import java.util.function.Consumer;

/** Turns the filtered rows of a PNG file into pixels, as ISO/IEC 15948 lays them out. */
final class PngPixels {
  /** Fills an array with the next bytes of the image. */
  interface Rows {
    void fill(byte[] row) throws IOException;
  }

  /** The first column and row of each pass of an interlaced image, and its steps. */
  private static final int[][] ADAM7 = {
    {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
  };

  private static final int[] CHANNELS = {1, 0, 3, 1, 2, 0, 4};

  private final int width;
  private final int height;
  private final int depth;
  private final int channels;
  private final boolean grey;
  private final byte[] palette;
  private final byte[] clear;
  private final byte[] indices;
  private final short[] deep;
  private final int[] argb;

  PngPixels(int width, int height, int depth, int type, byte[] palette, byte[] clear)
      throws IOException {
    channels = type >= 0 && type < CHANNELS.length ? CHANNELS[type] : 0;
    if (channels == 0 || Integer.bitCount(depth) != 1 || depth > 16) {
      throw new IOException("its header is not valid");
    }
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.palette = palette;
    this.clear = clear;
    grey = type == 0;
    boolean indexed = channels == 1 && depth <= 8;
    boolean sixteen = grey && depth == 16 && clear.length == 0;
    indices = new byte[indexed ? width * height : 0];
    deep = new short[sixteen ? width * height : 0];
    argb = new int[indexed || sixteen ? 0 : width * height];
  }

  void decode(boolean interlaced, Rows rows) throws IOException {
    for (int[] pass : interlaced ? ADAM7 : new int[][] {{0, 0, 1, 1}}) {
      int count = (width - pass[0] + pass[2] - 1) / pass[2];
      byte[] row = new byte[1 + (int) (((long) count * channels * depth + 7) / 8)];
      byte[] above = new byte[row.length];
      for (int y = pass[1]; y < height && count > 0; y += pass[3]) {
        rows.fill(row);
        unfilter(row, above, Math.max(1, channels * depth / 8));
        store(row, count, y * width + pass[0], pass[2]);
        byte[] done = row;
        row = above;
        above = done;
      }
    }
  }

  Raster raster(Consumer<String> notes) {
    if (deep.length > 0) {
      return DeepPixels.read(width, height, at -> deep[at] & 0xffff, Raster.greys(255));
    }
    if (argb.length > 0) {
      return Transparency.direct(width, height, argb, notes);
    }
    int[] table = grey ? Raster.greys((1 << depth) - 1) : new int[256];
    for (int i = 0; i < table.length; i++) {
      if (!grey && 3 * i + 2 < palette.length) {
        table[i] =
            Colours.of(palette[3 * i] & 255, palette[3 * i + 1] & 255, palette[3 * i + 2] & 255);
      }
      int opacity = !grey && i < clear.length ? clear[i] : 255;
      table[i] |= grey && clear.length == 2 && i == (clear[1] & 255) ? 0 : opacity << 24;
    }
    return clear.length == 0
        ? Raster.indexed(width, height, indices, table)
        : Transparency.indexed(width, height, indices, table, notes);
  }

  private static void unfilter(byte[] row, byte[] above, int step) throws IOException {
    int filter = row[0];
    if (filter == 1) {
      for (int i = 1 + step; i < row.length; i++) {
        row[i] += row[i - step];
      }
    } else if (filter == 2) {
      for (int i = 1; i < row.length; i++) {
        row[i] += above[i];
      }
    } else if (filter == 3 || filter == 4) {
      for (int i = 1; i < row.length; i++) {
        int left = i > step ? row[i - step] & 255 : 0;
        int up = above[i] & 255;
        int corner = i > step ? above[i - step] & 255 : 0;
        row[i] += (byte) (filter == 3 ? (left + up) / 2 : paeth(left, up, corner));
      }
    } else if (filter != 0) {
      throw new IOException("a row has an unknown filter");
    }
  }

  private static int paeth(int left, int up, int corner) {
    int toLeft = Math.abs(up - corner);
    int toUp = Math.abs(left - corner);
    int toCorner = Math.abs(left + up - 2 * corner);
    return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
  }

  private void store(byte[] row, int count, int start, int step) {
    if (indices.length > 0 && depth == 8 && step == 1) {
      System.arraycopy(row, 1, indices, start, count);
    } else if (indices.length > 0) {
      for (int i = 0; i < count; i++) {
        long bit = (long) i * depth;
        int shifted = row[1 + (int) (bit >> 3)] >> (8 - depth - (int) (bit & 7));
        indices[start + i * step] = (byte) (shifted & ((1 << depth) - 1));
      }
    } else if (deep.length > 0) {
      for (int i = 0; i < count; i++) {
        deep[start + i * step] = (short) (row[1 + 2 * i] << 8 | (row[2 + 2 * i] & 255));
      }
    } else {
      for (int i = 0; i < count; i++) {
        argb[start + i * step] = colour(row, 1 + i * channels * (depth / 8), depth / 8);
      }
    }
  }

  private int colour(byte[] row, int at, int size) {
    int colour =
        channels < 3
            ? Colours.grey(row[at] & 255)
            : Colours.of(row[at] & 255, row[at + size] & 255, row[at + 2 * size] & 255);
    if (channels % 2 == 0) {
      return row[at + (channels - 1) * size] << 24 | colour;
    }
    boolean keyed = clear.length == 2 * channels;
    for (int c = 0; keyed && c < channels; c++) {
      keyed =
          row[at + c * size + size - 1] == clear[2 * c + 1]
              && (size == 1 || row[at + c * size] == clear[2 * c]);
    }
    return keyed ? colour : 0xff << 24 | colour;
  }
}
