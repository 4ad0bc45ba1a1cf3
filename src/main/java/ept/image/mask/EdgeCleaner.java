package ept.image.mask;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Leaves only shares that are area coverage. Those of a clean picture stay exactly as they are.
 * Ringing and paper noise are removed, and a blurred edge is made one pixel wide again.
 */
final class EdgeCleaner {
  /** Noise is taken to stay below this share, and about 40% of the pixels on a grey edge above. */
  private static final float LOUD = 0.3f;

  /** In a noisy picture, a line must have this share to be told from the noise. */
  private static final float FAINTEST_LINE = 0.15f;

  /** Edges are grey, or blurred, if these shares of their length have loud pixels, or a skirt. */
  private static final double GREY_EDGES = 0.05;

  private static final double BLURRED_EDGES = 0.25;

  private final Blends blends;
  private final boolean[] onEdge;
  private final boolean noisy;

  /** The length of all edges, in pixels. */
  private long crossings;

  private int loudOnEdge;

  /** Counts of pixels on the slope of a blurred edge: all, and those that ringing cannot mimic. */
  private int skirt;

  private int highSkirt;

  /** The share that noise reaches. */
  private float ceiling;

  EdgeCleaner(Blends blends, boolean knownNoisy) {
    this.blends = blends;
    onEdge = new boolean[blends.count];
    for (int y = 0; y < blends.height; y++) {
      countCrossings(y);
    }
    float[] ripples = new float[blends.count];
    int rippleCount = 0;
    for (int k = 0; k < blends.count; k++) {
      int x = blends.place[k] % blends.width;
      int y = blends.place[k] / blends.width;
      float share = blends.share[k];
      onEdge[k] = blends.isOnEdge(x, y);
      if (onEdge[k]) {
        loudOnEdge += share > LOUD ? 1 : 0;
      } else if (share > 0 && share < LOUD && share > highestNeighbour(x, y)) {
        ripples[rippleCount++] = share;
      } else if (share > 0.01 && highestNeighbour(x, y) > Math.max(0.1, 1.2 * share)) {
        skirt++;
        highSkirt += share > 0.06 && highestNeighbour(x, y) > 0.25 ? 1 : 0;
      }
    }
    noisy = knownNoisy || rippleCount >= 8 + crossings / 50;
    if (noisy && rippleCount > 0) {
      // Twice the height of all but the highest ripples, which may be true specks.
      Arrays.sort(ripples, 0, rippleCount);
      ceiling = Math.min(LOUD, 2 * ripples[(int) (0.98 * rippleCount)]);
    }
  }

  boolean isNoisy() {
    return noisy;
  }

  void clean(Consumer<String> notes) {
    boolean grey = loudOnEdge > GREY_EDGES * crossings;
    boolean blurred = grey && (noisy ? highSkirt : skirt) > BLURRED_EDGES * crossings;
    if (!noisy && !blurred) {
      return;
    }
    float[] cleaned = new float[blends.count];
    for (int k = 0; k < blends.count; k++) {
      int x = blends.place[k] % blends.width;
      int y = blends.place[k] / blends.width;
      float share = blends.share[k];
      if (onEdge[k]) {
        cleaned[k] = blurred ? sharpened(x, y) : grey && isPartial(x, y) ? share : 0;
      } else {
        // What stands above the noise away from any edge is a faint line, which is warned of.
        boolean line = share > Math.max(ceiling, noisy ? FAINTEST_LINE : 0);
        cleaned[k] = line && (!blurred || 1.02 * share >= highestNeighbour(x, y)) ? share : 0;
      }
    }
    blends.share = cleaned;
    if (blurred) {
      notes.accept("The edges are blurred. Each is taken to lie halfway between its two colours.");
    } else if (ceiling > 0.1) {
      notes.accept(
          "Noise or JPEG ringing was removed, and with it any line fainter than "
              + Math.round(100 * Math.max(ceiling, FAINTEST_LINE))
              + "% of full contrast.");
    }
  }

  /**
   * A sharp edge covers part of a pixel only if the pixel borders on the other side. A small share
   * next to a larger one across the edge is noise, unless the edge is slanted and touches both.
   */
  private boolean isPartial(int x, int y) {
    int main = blends.main(x, y);
    float share = blends.share(x, y);
    boolean borders = false;
    float across = 0;
    for (int n = 1; n < 9; n += 2) {
      int i = x + n % 3 - 1;
      int j = y + n / 3 - 1;
      if (blends.main(i, j) != main) {
        across = borders ? Math.min(across, blends.share(i, j)) : blends.share(i, j);
        borders = true;
      }
    }
    return share > ceiling || (borders && share > across);
  }

  /** The share of a sharp edge at the distance where the blurred one crosses ½. */
  private float sharpened(int x, int y) {
    int main = blends.main(x, y);
    double own = blends.share(x, y);
    double dx = slope(own, cover(main, x - 1, y), cover(main, x + 1, y));
    double dy = slope(own, cover(main, x, y - 1), cover(main, x, y + 1));
    double steep = Math.max(dx, dy);
    return steep == 0 ? (float) own : (float) Math.max(0, 0.5 - (0.5 - own) / steep);
  }

  private static double slope(double own, double before, double after) {
    return Math.max(0, Math.max(before, after) - own);
  }

  /** The part of a pixel that is not the given entry. */
  private double cover(int entry, int x, int y) {
    return blends.main(x, y) == entry ? blends.share(x, y) : 1 - blends.share(x, y);
  }

  private float highestNeighbour(int x, int y) {
    float highest = 0;
    for (int n = 0; n < 9; n++) {
      highest = n == 4 ? highest : Math.max(highest, blends.share(x + n % 3 - 1, y + n / 3 - 1));
    }
    return highest;
  }

  private void countCrossings(int y) {
    byte[] main = blends.main;
    int row = y * blends.width;
    int above = Math.max(0, y - 1) * blends.width;
    int count = 0;
    for (int x = 1; x < blends.width; x++) {
      if (main[row + x] != main[row + x - 1] || main[row + x] != main[above + x]) {
        count++;
      }
    }
    crossings += count;
  }
}
