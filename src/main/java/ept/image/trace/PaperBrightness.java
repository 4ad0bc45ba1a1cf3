package ept.image.trace;

import ept.geometry.Point;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The brightness of the background inside the cavity, extended over the scan. It is followed from
 * the user's point block by block, through uneven light but not into a filled region.
 */
final class PaperBrightness {
  private static final int BLOCK = 16;

  private final Grid blocks;
  private final float[] medians;

  /** How widely the middle third of each block's pixels is spread: wide if it straddles an edge. */
  private final float[] spreads;

  /** The same for nearly all its pixels, which is the contrast of any ink in it. */
  private final float[] ranges;

  private final float[] levels;
  private final Quantiles noises = new Quantiles();

  /** Takes the image's levels, which are NaN off the sheet. */
  PaperBrightness(float[] image, int width, int height, Point seed) {
    blocks = new Grid((width + BLOCK - 1) / BLOCK, (height + BLOCK - 1) / BLOCK);
    medians = new float[blocks.width * blocks.height];
    spreads = new float[medians.length];
    ranges = new float[medians.length];
    for (int block = 0; block < medians.length; block++) {
      measure(image, width, height, block);
    }
    Quantiles contrasts = new Quantiles();
    for (float range : ranges) {
      if (range > 8 + 8 * noise()) {
        contrasts.add(range);
      }
    }
    levels = new float[medians.length];
    Arrays.fill(levels, Float.NaN);
    int start = blocks.index(seed.times(1.0 / BLOCK));
    levels[start] = levelAround(start);
    spread(start, Math.max(4, 0.15 * contrasts.quantile(0.8)));
  }

  /** The standard deviation of the noise. */
  double noise() {
    return noises.median();
  }

  double level(double x, double y) {
    return blocks.interpolate(levels, x / BLOCK, y / BLOCK);
  }

  private void measure(float[] image, int width, int height, int block) {
    int[] histogram = new int[1024];
    int count = 0;
    int left = block % blocks.width * BLOCK;
    int top = block / blocks.width * BLOCK;
    for (int y = top; y < Math.min(height, top + BLOCK); y++) {
      for (int x = left; x < Math.min(width, left + BLOCK); x++) {
        if (!Float.isNaN(image[y * width + x])) {
          histogram[Math.round(4 * image[y * width + x])]++;
          count++;
        }
      }
    }
    medians[block] = count == 0 ? Float.NaN : quantile(histogram, 0.5 * count);
    if (count > 0) {
      float lower = medians[block] - quantile(histogram, 0.16 * count);
      noises.add(Math.min(lower, quantile(histogram, 0.84 * count) - medians[block]));
      spreads[block] = quantile(histogram, 0.67 * count) - quantile(histogram, 0.33 * count);
      ranges[block] = quantile(histogram, 0.97 * count) - quantile(histogram, 0.03 * count);
    }
  }

  private static float quantile(int[] histogram, double rank) {
    return Quantiles.bin(histogram, rank) / 4f;
  }

  /** The seed's own block, unless a line or a letter fills that block alone. */
  private float levelAround(int block) {
    Quantiles around = new Quantiles();
    int alike = 0;
    for (int other : blocks.around(block)) {
      around.add(medians[other]);
      alike += Math.abs(medians[other] - medians[block]) < 16 ? 1 : 0;
    }
    return alike >= 3 ? medians[block] : (float) around.median();
  }

  /**
   * Blocks that continue the ground keep their own level, and the rest take that of the nearest.
   */
  private void spread(int start, double tolerance) {
    Deque<Integer> ground = new ArrayDeque<>();
    Deque<Integer> rest = new ArrayDeque<>();
    ground.add(start);
    while (!ground.isEmpty() || !rest.isEmpty()) {
      int block = ground.isEmpty() ? rest.remove() : ground.remove();
      for (int next : blocks.around(block)) {
        if (Float.isNaN(levels[next])) {
          boolean continues =
              Math.abs(medians[next] - levels[block]) <= tolerance
                  && spreads[next] <= tolerance + noise();
          levels[next] = continues ? medians[next] : levels[block];
          (continues ? ground : rest).add(next);
        }
      }
    }
  }
}
