package ept.image.io;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;

/**
 * Brings signed, deep and floating-point pixels to 256 levels, from their least value to their
 * largest.
 */
final class DeepPixels {
  private static final int LEVELS = 256;

  private DeepPixels() {}

  /**
   * Up to 256 distinct values are kept exactly, so that labels stay apart. NaN is shown as the
   * least value.
   *
   * @param table the 256 colours from the least value to the largest
   */
  static Bitmap read(int width, int height, IntToDoubleFunction pixels, int[] table) {
    int count = width * height;
    Set<Double> distinct = new TreeSet<>();
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double last = Double.NaN;
    boolean holes = false;
    for (int at = 0; at < count; at++) {
      double value = pixels.applyAsDouble(at) + 0.0;
      holes |= Double.isNaN(value);
      if (value != last && Double.isFinite(value)) {
        last = value;
        least = Math.min(least, value);
        most = Math.max(most, value);
        if (distinct.size() <= LEVELS) {
          distinct.add(value);
        }
      }
    }
    if (distinct.size() < 2 || (holes && least > 0)) {
      // With nothing to compare, zero is black and anything above it white.
      least = Math.min(least, 0);
      most = most > least ? most : least + 1;
      distinct.add(least);
    }
    boolean exact = distinct.size() <= LEVELS;
    double[] sorted = distinct.stream().mapToDouble(Double::doubleValue).toArray();
    int top = sorted.length - 1;
    double[] values = new double[LEVELS];
    int[] colours = new int[LEVELS];
    for (int i = 0; i < values.length; i++) {
      values[i] = exact ? sorted[Math.min(i, top)] : least + (most - least) * i / 255;
      colours[i] = table[(int) Math.round(255 * (values[i] - least) / (most - least))];
    }
    byte[] indices = new byte[count];
    int index = 0;
    last = Double.NaN;
    for (int at = 0; at < count; at++) {
      double value = pixels.applyAsDouble(at) + 0.0;
      if (value != last) {
        last = value;
        value = value > least ? Math.min(value, most) : least;
        index =
            exact
                ? Arrays.binarySearch(sorted, Math.min(value, sorted[top]))
                : (int) Math.round(255 * (value - least) / (most - least));
      }
      indices[at] = (byte) index;
    }
    return Bitmap.stretched(width, height, indices, colours, values);
  }
}
