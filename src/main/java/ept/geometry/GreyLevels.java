package ept.geometry;

import ept.RefusedException;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** Reads an ImgLib2 image as a blend of two materials, from 0 to its largest value. */
final class GreyLevels {
  private GreyLevels() {}

  static Mask read(
      RandomAccessibleInterval<? extends RealType<?>> image, Material dark, Material bright) {
    if (image.numDimensions() != 2) {
      throw new RefusedException(
          "A mask has two dimensions, not " + image.numDimensions() + ". Take one slice.");
    }
    int width = Math.toIntExact(image.dimension(0));
    int height = Math.toIntExact(image.dimension(1));
    Mask.Builder builder = new Mask.Builder(width, height);
    RandomAccess<? extends RealType<?>> pixels = image.randomAccess();
    double top = Double.MIN_NORMAL;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        top = Math.max(top, level(image, pixels, x, y));
      }
    }
    int first = builder.add(dark);
    int second = builder.add(bright);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        builder.set(x, y, first, second, level(image, pixels, x, y) / top);
      }
    }
    return builder.build();
  }

  private static double level(
      RandomAccessibleInterval<?> image, RandomAccess<? extends RealType<?>> pixels, int x, int y) {
    pixels.setPosition(image.min(0) + x, 0);
    pixels.setPosition(image.min(1) + y, 1);
    double level = pixels.get().getRealDouble();
    if (!(level >= 0) || Double.isInfinite(level)) {
      throw new RefusedException(
          "The mask has " + level + " at x=" + x + ", y=" + y + ". Use values from 0 up.");
    }
    return level;
  }
}
