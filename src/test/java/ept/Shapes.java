package ept;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ept.geometry.Mask;
import ept.geometry.Material;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/** Draws masks for the solver tests. Coordinates are pixels, with y up from the bottom edge. */
public final class Shapes {
  public static final double MM = 1e-3;

  /** What fills each point of the plane. */
  public interface Paint {
    Material at(double x, double y);
  }

  private Shapes() {}

  public static Material airIf(boolean inside) {
    return inside ? Material.AIR : Material.METAL;
  }

  /** A binary mask: each pixel takes the material at its centre. */
  public static Mask binary(int width, int height, Paint paint) {
    return sampled(width, height, 1, paint);
  }

  /** A mask with grey edges. */
  public static Mask grey(int width, int height, Paint paint) {
    return sampled(width, height, 8, paint);
  }

  public static Mask filled(int width, int height, Material material) {
    return binary(width, height, (x, y) -> material);
  }

  private static Mask sampled(int width, int height, int samples, Paint paint) {
    Mask.Builder builder = new Mask.Builder(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Material first = paint.at(x + 0.5, y + 0.5);
        Material second = first;
        int others = 0;
        for (int k = 0; samples > 1 && k < samples * samples; k++) {
          // A sheared grid of samples, so that no edge runs along a row of them.
          double across = (k + 0.5) / (samples * samples);
          Material here = paint.at(x + across, y + (k * 27 % 64 + 0.5) / 64);
          if (!here.equals(first)) {
            second = here;
            others++;
          }
        }
        double share = others / (double) (samples * samples);
        builder.set(x, height - 1 - y, builder.add(first), builder.add(second), share);
      }
    }
    return builder.build();
  }

  /** The frequency of a wavenumber given per pixel of one millimetre. */
  public static double hertz(double perPixel) {
    return Vacuum.frequency(perPixel / MM);
  }

  public static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, Math.abs(expected) * relative);
  }

  /** The value of an image's pixel, with y up from the bottom edge. */
  public static double pixel(Img<FloatType> image, int x, int y) {
    return image.getAt(x, image.dimension(1) - 1 - y).get();
  }
}
