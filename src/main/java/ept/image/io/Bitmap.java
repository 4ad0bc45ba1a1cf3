package ept.image.io;

import ept.numerics.Kernels;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One slice as it looks on screen: either indices into a table of colours, with the pixel value
 * that each index stands for, or a colour for each pixel. It is not changed once it is read.
 */
public final class Bitmap {
  /** Values up to a third of the grey scale all look black, and so are meant as labels. */
  private static final int LARGEST_LABEL = 85;

  public final int width;
  public final int height;
  public final byte @Nullable [] indices;

  /** The table of 256 colours, or without indices the pixels themselves. */
  public final int[] colours;

  /** The pixel value of each index, or null if that is the index itself. */
  private final double @Nullable [] values;

  /** Whether the greys were scaled to the range of the values, and so do not tell values apart. */
  public final boolean stretched;

  private Bitmap(
      int width, int height, byte @Nullable [] indices, int[] colours, double @Nullable [] values) {
    this.width = width;
    this.height = height;
    this.indices = indices;
    this.colours = colours;
    this.values = values;
    stretched = values != null;
  }

  static Bitmap direct(int width, int height, int[] pixels) {
    return new Bitmap(width, height, null, pixels, null);
  }

  /** An image whose indices are its pixel values. */
  static Bitmap indexed(int width, int height, byte[] indices, int[] table) {
    return new Bitmap(width, height, indices, tagged(table), null);
  }

  static Bitmap stretched(int width, int height, byte[] indices, int[] table, double[] values) {
    return new Bitmap(width, height, indices, tagged(table), values);
  }

  /** A table that runs from black at 0 to white at the top index, or the other way. */
  static int[] greys(int top, boolean inverted) {
    int[] table = new int[256];
    for (int i = 0; i < table.length; i++) {
      int level = Math.min(255, (255 * i + top / 2) / top);
      table[i] = Colours.grey(inverted ? 255 - level : level);
    }
    return table;
  }

  /** A pixel as a message names it. */
  public static String place(int x, int y) {
    return "x=" + x + ", y=" + y;
  }

  public String place(int at) {
    return place(at % width, at / width);
  }

  /** The colour at y·width + x. With a table, the top byte holds the index. */
  public int colour(int at) {
    return colours[indices == null ? at : indices[at] & 0xff];
  }

  /** The first pixel after this one that differs from it, or the given end. */
  public int runEnd(int at, int end) {
    if (indices != null) {
      return Kernels.change(indices, at + 1, end, 1);
    }
    int next = at + 1;
    while (next < end && colours[next] == colours[at]) {
      next++;
    }
    return next;
  }

  /** The pixel value behind a result of {@link #colour}, or NaN for a colour that has none. */
  public double value(int colour) {
    if (indices == null) {
      return Colours.isGrey(colour) ? Colours.blue(colour) : Double.NaN;
    }
    return values == null ? colour >>> 24 : values[colour >>> 24];
  }

  /** The result of {@link #colour} for a pixel value, if the image can hold that value. */
  public @Nullable Integer colourOf(double value) {
    if (indices == null) {
      return value == ((int) value & 0xff) ? Colours.grey((int) value) : null;
    }
    for (int colour : colours) {
      if ((float) value(colour) == (float) value) {
        return colour;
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
    for (int at = 0; at < width * height && top <= LARGEST_LABEL; at = runEnd(at, width * height)) {
      int colour = colour(at);
      int level = indices == null ? Colours.blue(colour) : colour >>> 24;
      boolean onScale =
          Colours.isGrey(colour)
              && (Colours.blue(colour) == level || Colours.blue(colour) == 255 - level);
      top = onScale ? Math.max(top, level) : 255;
      bottom = Math.min(bottom, level);
    }
    if (stretched || top == 0 || top > LARGEST_LABEL || (bottom > 0 && top > 1)) {
      return this;
    }
    byte[] levels = indices == null ? new byte[colours.length] : indices;
    for (int at = 0; indices == null && at < levels.length; at++) {
      levels[at] = (byte) colours[at];
    }
    notes.accept(
        "The pixel values run only from 0 to "
            + top
            + ", so "
            + top
            + (isInverted() ? " counts as black." : " counts as white."));
    double[] ownIndex = IntStream.range(0, 256).asDoubleStream().toArray();
    return stretched(width, height, levels, greys(top, isInverted()), ownIndex);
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
        ? new Bitmap(height, width, newIndices, newColours, values)
        : new Bitmap(width, height, newIndices, newColours, values);
  }

  private static int[] tagged(int[] table) {
    int[] tagged = new int[256];
    for (int i = 0; i < tagged.length; i++) {
      tagged[i] = i << 24 | (table[i] & Colours.WHITE);
    }
    return tagged;
  }
}
