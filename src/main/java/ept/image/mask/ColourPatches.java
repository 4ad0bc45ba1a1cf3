package ept.image.mask;

import ept.image.io.Bitmap;
import ept.image.io.Colours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The colours that fill areas of a picture, as opposed to edges, and how noisy those areas are. */
final class ColourPatches {
  /** Shades this close are one colour to the eye. */
  static final int SAME_SHADE = 12;

  /** Noise is measured in so many rows, on steps between neighbours below that of an edge. */
  private static final int NOISE_ROWS = 48;

  private static final int EDGE_STEP = 80;
  private static final int MOST_PATCHES = 1024;

  /** A shade that is so many times rarer than its patch's colour does not widen the patch. */
  private static final long RARE = 50;

  /** One colour, with the shades around it. */
  static final class Patch implements Comparable<Patch> {
    final int colour;
    int count;

    /** How far its frequent shades lie from the colour. */
    int spread;

    Patch(int colour) {
      this.colour = colour;
    }

    @Override
    public int compareTo(Patch other) {
      return count != other.count
          ? Integer.compare(other.count, count)
          : Integer.compare(colour, other.colour);
    }
  }

  /** The standard deviation of the noise, in grey levels. */
  final double noise;

  private final Bitmap bitmap;
  private final int flatness;
  private final List<Patch> shades;

  ColourPatches(Bitmap bitmap) {
    this.bitmap = bitmap;
    noise = noise(bitmap);
    flatness = 1 + (int) (2.5 * noise);
    Map<Integer, Patch> found = new HashMap<>();
    for (int y = Math.min(1, bitmap.height - 1); y < bitmap.height; y += 2) {
      survey(y, found);
    }
    shades = new ArrayList<>(found.values());
    shades.sort(null);
  }

  /**
   * Groups the shades, the most frequent first.
   *
   * @param reach how far apart the shades of a patch may be; if negative, none are grouped
   * @param apart colours that are named exactly, and so never join another
   */
  List<Patch> grouped(int reach, List<Integer> apart) {
    List<Patch> patches = new ArrayList<>();
    for (Patch shade : shades) {
      boolean alone = apart.contains(shade.colour & Colours.WHITE) && noise == 0;
      Patch home = alone ? null : nearest(patches, shade.colour, reach);
      if (home == null && patches.size() < MOST_PATCHES) {
        patches.add(shade);
      } else if (home != null && shade.count * RARE > home.count) {
        home.spread = Math.max(home.spread, Colours.distance(home.colour, shade.colour));
      }
    }
    return patches;
  }

  /** The patch nearest to a colour. With a negative reach, only that of the very same index. */
  static @Nullable Patch nearest(List<Patch> patches, int colour, int reach) {
    Patch best = null;
    int least = reach + 1;
    for (Patch patch : patches) {
      int distance = patch.colour == colour ? -1 : Colours.distance(patch.colour, colour);
      if (distance < least) {
        least = distance;
        best = patch;
      }
    }
    return best;
  }

  /** Whether a pixel and its eight neighbours have one colour, but for noise. */
  boolean isFlat(int x, int y) {
    return isFlat(x, y, flatness);
  }

  /** The same to within a distance. If that is negative, they must have one pixel value. */
  boolean isFlat(int x, int y, int reach) {
    int centre = bitmap.colour(y * bitmap.width + x);
    int left = Math.max(0, Math.min(x - 1, bitmap.width - 3));
    int top = Math.max(0, Math.min(y - 1, bitmap.height - 3));
    for (int j = top; j < Math.min(bitmap.height, top + 3); j++) {
      for (int i = left; i < Math.min(bitmap.width, left + 3); i++) {
        int colour = bitmap.colour(j * bitmap.width + i);
        if (colour != centre && Colours.distance(colour, centre) > reach) {
          return false;
        }
      }
    }
    return true;
  }

  private void survey(int y, Map<Integer, Patch> found) {
    Patch last = null;
    int row = y * bitmap.width;
    for (int x = Math.min(1, bitmap.width - 1); x < bitmap.width; x += 2) {
      int colour = bitmap.colour(row + x);
      if (last != null && colour == last.colour) {
        int alike = (bitmap.runEnd(row + x, row + bitmap.width) - row - x - 1) / 2;
        last.count += 1 + alike;
        x += 2 * alike;
      } else if (isFlat(x, y)) {
        last = found.get(colour);
        if (last == null && found.size() < 64 * MOST_PATCHES) {
          last = new Patch(colour);
          found.put(colour, last);
        }
        if (last != null) {
          last.count++;
        }
      }
    }
  }

  /** From the step between neighbours that four in five stay below, which is 1.8 σ. */
  private static double noise(Bitmap bitmap) {
    int[] steps = new int[256];
    int stride = Math.max(1, bitmap.height / NOISE_ROWS);
    for (int y = stride / 2; y < bitmap.height; y += stride) {
      countSteps(bitmap, y * bitmap.width, steps);
    }
    int[] small = Arrays.copyOf(steps, EDGE_STEP);
    long total = Arrays.stream(small).asLongStream().sum();
    int step = 0;
    for (long below = small[0]; below < 0.8 * total; below += small[step]) {
      step++;
    }
    return total < 256 ? 0 : step / 1.8;
  }

  private static void countSteps(Bitmap bitmap, int row, int[] steps) {
    int before = bitmap.colour(row);
    for (int x = 1; x < bitmap.width; x++) {
      int colour = bitmap.colour(row + x);
      steps[colour == before ? 0 : Colours.distance(colour, before)]++;
      before = colour;
    }
  }
}
