package ept.drawing;

import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Point;
import java.util.Arrays;
import java.util.List;

/** Makes the mask of a drawing, in which each pixel has the areas that its materials cover. */
final class Rasteriser {
  private final Bounds frame;
  private final int width;
  private final int height;

  /** By row, with two spare columns: the step in coverage from the pixel on the left. */
  private final float[] steps;

  private Rasteriser(Bounds frame, int width, int height) {
    this.frame = frame;
    this.width = width;
    this.height = height;
    steps = new float[(width + 2) * height];
  }

  static Mask mask(List<Border> borders, Bounds frame, int width, int height) {
    Mask.Builder mask = new Mask.Builder(width, height);
    mask.add(Material.METAL);
    int materials = 1;
    for (Border border : borders) {
      materials = Math.max(materials, 1 + mask.add(border.inside));
      materials = Math.max(materials, 1 + mask.add(border.outside));
    }
    // The two materials that cover most of each pixel, and how much.
    byte[] first = new byte[width * height];
    byte[] second = new byte[first.length];
    float[] most = new float[first.length];
    float[] next = new float[first.length];
    Rasteriser raster = new Rasteriser(frame, width, height);
    for (int material = 0; material < materials; material++) {
      Arrays.fill(raster.steps, 0);
      for (Border border : borders) {
        int sign = mask.add(border.inside) == material ? 1 : 0;
        raster.add(border.segment, mask.add(border.outside) == material ? -1 : sign);
      }
      for (int y = 0; y < height; y++) {
        float cover = material == 0 ? 1 : 0;
        for (int x = 0; x < width; x++) {
          cover += raster.steps[y * (width + 2) + x];
          int pixel = y * width + x;
          if (cover > most[pixel]) {
            second[pixel] = first[pixel];
            next[pixel] = most[pixel];
            first[pixel] = (byte) material;
            most[pixel] = cover;
          } else if (cover > next[pixel]) {
            second[pixel] = (byte) material;
            next[pixel] = cover;
          }
        }
      }
    }
    for (int pixel = 0; pixel < first.length; pixel++) {
      double share = next[pixel] / (most[pixel] + next[pixel]);
      mask.set(pixel % width, pixel / width, first[pixel] & 0xff, second[pixel] & 0xff, share);
    }
    return mask.build();
  }

  /** Adds a segment that has the material on its left (sign 1) or on its right (-1). */
  private void add(Segment segment, int sign) {
    Point corner = new Point(width, height);
    Point from = frame.inPixels(segment.from, width, height).within(corner);
    Point to = frame.inPixels(segment.to, width, height).within(corner);
    double low = Math.min(from.y, to.y);
    double high = Math.max(from.y, to.y);
    for (int row = (int) low; sign != 0 && high > low && row < high; row++) {
      double top = Math.max(low, row);
      double bottom = Math.min(high, row + 1);
      double one = from.towards(to, (top - from.y) / (to.y - from.y)).x;
      double other = from.towards(to, (bottom - from.y) / (to.y - from.y)).x;
      double left = Math.max(0, Math.min(one, other));
      double right = Math.max(left, Math.max(one, other));
      double rise = sign * Math.signum(to.y - from.y) * (bottom - top);
      for (int column = (int) left; column <= (int) right; column++) {
        double start = Math.max(left, column);
        double end = Math.min(right, column + 1);
        double part = right > left ? rise * (end - start) / (right - left) : rise;
        double beyond = (start + end) / 2 - column;
        steps[row * (width + 2) + column] += (float) (part * (1 - beyond));
        steps[row * (width + 2) + column + 1] += (float) (part * beyond);
      }
    }
  }
}
