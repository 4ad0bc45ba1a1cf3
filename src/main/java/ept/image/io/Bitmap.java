package ept.image.io;

import ept.numerics.Kernels;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One slice as it looks on screen: either indices into a table of colours, with the pixel value
 * that each index stands for, or a colour for each pixel. It is not changed once it is read.
 */
public final class Bitmap {
  public final int width;
  public final int height;
  public final byte @Nullable [] indices;

  /** The table of 256 colours, or without indices the pixels themselves. */
  public final int[] colours;

  /** The pixel value of each index. */
  final double[] values;

  /** Whether the greys were scaled to the range of the values, and so do not tell values apart. */
  public final boolean stretched;

  private Bitmap(
      int width,
      int height,
      byte @Nullable [] indices,
      int[] colours,
      double[] values,
      boolean stretched) {
    this.width = width;
    this.height = height;
    this.indices = indices;
    this.colours = colours;
    this.values = values;
    this.stretched = stretched;
  }

  static Bitmap direct(int width, int height, int[] pixels) {
    return new Bitmap(width, height, null, pixels, new double[0], false);
  }

  /** An image whose indices are its pixel values. */
  static Bitmap indexed(int width, int height, byte[] indices, int[] table) {
    double[] values = new double[256];
    for (int i = 0; i < values.length; i++) {
      values[i] = i;
    }
    return new Bitmap(width, height, indices, tagged(table), values, false);
  }

  static Bitmap stretched(int width, int height, byte[] indices, int[] table, double[] values) {
    return new Bitmap(width, height, indices, tagged(table), values, true);
  }

  /** A table that runs from black at 0 to white at the top index. */
  static int[] greys(int top) {
    int[] table = new int[256];
    for (int i = 0; i < table.length; i++) {
      table[i] = Colours.grey(Math.min(255, (255 * i + top / 2) / top));
    }
    return table;
  }

  /** A pixel as a message names it. */
  public static String place(int x, int y) {
    return "x=" + x + ", y=" + y;
  }

  /** The colour at y·width + x. With a table, the top byte holds the index. */
  public int colour(int at) {
    return colours[indices == null ? at : indices[at] & 0xff];
  }

  /** The pixel value behind a result of {@link #colour}, or NaN for a colour that has none. */
  public double value(int colour) {
    if (indices == null) {
      return Colours.isGrey(colour) ? Colours.blue(colour) : Double.NaN;
    }
    return values[colour >>> 24];
  }

  /** The result of {@link #colour} for a pixel value, if the image can hold that value. */
  public @Nullable Integer colourOf(double value) {
    if (indices == null) {
      return value == ((int) value & 0xff) ? Colours.grey((int) value) : null;
    }
    for (int i = 0; i < values.length; i++) {
      if ((float) values[i] == (float) value) {
        return colours[i];
      }
    }
    return null;
  }

  /** Whether the table runs from white at index 0 down to black. */
  public boolean isInverted() {
    return indices != null
        && (colours[0] & Colours.WHITE) == Colours.WHITE
        && (colours[255] & Colours.WHITE) == Colours.BLACK
        && (stretched || Colours.distance(colours[128], Colours.grey(127)) <= 1);
  }

  /**
   * This bitmap, or if it holds only small values, as 0/1 masks and label images do, the same with
   * its largest value at the far end of the grey scale.
   */
  public Bitmap brightened(Consumer<String> notes) {
    int top = 0;
    int bottom = 255;
    for (int at = 0; at < width * height && top <= 85; at = nextUnlike(at)) {
      int colour = colour(at);
      int level = indices == null ? Colours.blue(colour) : colour >>> 24;
      boolean onScale =
          Colours.isGrey(colour)
              && (Colours.blue(colour) == level || Colours.blue(colour) == 255 - level);
      top = onScale ? Math.max(top, level) : 255;
      bottom = Math.min(bottom, level);
    }
    if (stretched || top == 0 || top > 85 || (bottom > 0 && top > 1)) {
      return this;
    }
    byte[] levels = indices == null ? new byte[colours.length] : indices;
    for (int at = 0; indices == null && at < levels.length; at++) {
      levels[at] = (byte) colours[at];
    }
    int[] table = greys(top);
    for (int i = 0; isInverted() && i < table.length; i++) {
      table[i] ^= Colours.WHITE;
    }
    notes.accept(
        "The pixel values run only from 0 to "
            + top
            + ", so "
            + top
            + (isInverted() ? " counts as black." : " counts as white."));
    return stretched(width, height, levels, table, indexed(1, 1, levels, table).values);
  }

  /** The next pixel that may differ from this one. */
  private int nextUnlike(int at) {
    return indices == null ? at + 1 : Kernels.change(indices, at + 1, indices.length, 1);
  }

  /** This bitmap turned upright, from an EXIF or TIFF orientation between 1 and 8. */
  public Bitmap upright(int orientation) {
    if (orientation < 2 || orientation > 8) {
      return this;
    }
    boolean transposed = orientation >= 5;
    boolean flipX = orientation == 2 || orientation == 3 || orientation >= 7;
    boolean flipY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    byte[] newIndices = indices == null ? null : new byte[indices.length];
    int[] newColours = indices == null ? new int[colours.length] : colours;
    for (int y = 0; y < height; y++) {
      int row = flipY ? height - 1 - y : y;
      for (int x = 0; x < width; x++) {
        int column = flipX ? width - 1 - x : x;
        int to = transposed ? column * height + row : row * width + column;
        if (indices != null && newIndices != null) {
          newIndices[to] = indices[y * width + x];
        } else {
          newColours[to] = colours[y * width + x];
        }
      }
    }
    return transposed
        ? new Bitmap(height, width, newIndices, newColours, values, stretched)
        : new Bitmap(width, height, newIndices, newColours, values, stretched);
  }

  private static int[] tagged(int[] table) {
    int[] tagged = new int[256];
    for (int i = 0; i < tagged.length; i++) {
      tagged[i] = i << 24 | (i < table.length ? table[i] & Colours.WHITE : 0);
    }
    return tagged;
  }
}
