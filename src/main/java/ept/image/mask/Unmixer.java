package ept.image.mask;

import ept.RefusedException;
import ept.image.io.Bitmap;
import ept.image.io.Colours;
import ept.image.io.TypedNumbers;
import java.util.Arrays;

/** Explains each impure pixel as a blend of two materials near it, or refuses its colour. */
final class Unmixer {
  /** What it costs a blend, in grey levels, to use a material that is not next to the pixel. */
  private static final double ABSENT = 12;

  /** How far an edge pixel may be from a blend of its two neighbours, in grey levels. */
  private static final double EDGE_STRAY = 48;

  /** The same away from any edge, in a clean picture and in a noisy one. */
  private static final double INNER_STRAY = 16;

  private static final double RINGING_STRAY = 40;

  /** How far to look for the third material of a junction, in pixels. */
  private static final int JUNCTION_REACH = 6;

  private final Bitmap bitmap;
  private final ColourPatches patches;
  private final Legend legend;
  private final Blends blends;

  /** JPEG blurs colour more than brightness, so colour then counts for less. */
  private final double chromaWeight;

  private final double[][] points;
  private final boolean[] near;
  private final byte[] resolved;

  /** The first pixel that is no blend, and the same with allowance for noise; or -1. */
  private int strange = -1;

  private int veryStrange = -1;
  private int veryStrangeCount;

  // The best blend for the pixel in hand: two entries, the part of the second, and the distance
  // in grey levels that is left unexplained.
  private int first;
  private int second;
  private double part;
  private double miss;

  Unmixer(Bitmap bitmap, ColourPatches patches, Legend legend, Blends blends, boolean lossy) {
    this.bitmap = bitmap;
    this.patches = patches;
    this.legend = legend;
    this.blends = blends;
    chromaWeight = lossy ? 0.5 : 1;
    points = new double[legend.entries.size()][3];
    for (int i = 0; i < points.length; i++) {
      locate(legend.entries.get(i).colour, points[i]);
    }
    near = new boolean[points.length];
    resolved = new byte[blends.count];
  }

  void resolve() {
    double[] point = new double[3];
    for (int k = 0; k < blends.count; k++) {
      int at = blends.place[k];
      int x = at % bitmap.width;
      int y = at / bitmap.width;
      int colour = bitmap.colour(at);
      boolean flat = patches.isFlat(x, y);
      if (legend.labels || (flat && !isShade(colour, x, y))) {
        throw refusal(at);
      }
      int neighbours = findNear(x, y, 2);
      locate(colour, point);
      choosePair(point);
      int absent = (near[first] ? 0 : 1) + (near[second] ? 0 : 1);
      // The third material of a sharp junction may have no pure pixel close by.
      if (absent > 0 && points.length > 3 && findNear(x, y, 3) >= 3) {
        chooseTriple(point, miss + absent * ABSENT);
      }
      judge(at, neighbours == 2 && miss > EDGE_STRAY ? findNear(x, y, 3) : neighbours);
      resolved[k] = (byte) (part <= 0.5 ? first : second);
      blends.other[k] = (byte) (part <= 0.5 ? second : first);
      blends.share[k] = flat ? 0 : (float) Math.min(part, 1 - part);
    }
    for (int k = 0; k < blends.count; k++) {
      blends.main[blends.place[k]] = resolved[k];
    }
  }

  /** Refuses a line or a dot of a colour that no blend explains. */
  void refuseStrangeColours(boolean noisy) {
    if (noisy ? veryStrangeCount > 8 : strange >= 0) {
      throw refusal(noisy ? veryStrange : strange);
    }
  }

  /**
   * Whether a nearly flat place belongs to a material. Where materials are exact pixel values, only
   * a place whose values vary, as on a blurred edge, does.
   */
  private boolean isShade(int colour, int x, int y) {
    if (legend.tolerance < 0) {
      return !patches.isFlat(x, y, legend.tolerance);
    }
    for (Legend.Entry entry : legend.entries) {
      if (Colours.distance(entry.colour, colour) <= legend.tolerance) {
        return true;
      }
    }
    return false;
  }

  /** Marks the pure entries in the smallest square that has enough, and counts them. */
  private int findNear(int x, int y, int enough) {
    Arrays.fill(near, false);
    int count = 0;
    for (int radius = 1; radius <= (enough > 2 ? JUNCTION_REACH : 3) && count < enough; radius++) {
      for (int j = y - radius; j <= y + radius; j++) {
        int step = Math.abs(j - y) == radius ? 1 : 2 * radius;
        for (int i = x - radius; i <= x + radius; i += step) {
          int entry = blends.main(i, j);
          if (entry != Legend.MIXED && !near[entry]) {
            near[entry] = true;
            count++;
          }
        }
      }
    }
    return count;
  }

  /** Finds the line between two entries that passes nearest to a colour. */
  private void choosePair(double[] point) {
    double best = Double.POSITIVE_INFINITY;
    for (int a = 0; a < points.length; a++) {
      for (int b = a + 1; b < points.length; b++) {
        double penalty = (near[a] ? 0 : ABSENT) + (near[b] ? 0 : ABSENT);
        if (penalty >= best) {
          continue;
        }
        double along = dot(points[a], points[b], point);
        double span = dot(points[a], points[b], points[b]);
        double away = dot(points[a], point, point);
        double t = span == 0 ? 0 : Math.max(0, Math.min(1, along / span));
        double distance = Math.sqrt(Math.max(0, away - 2 * t * along + t * t * span));
        // Of two equal explanations, the one with more contrast needs less of the second entry.
        double cost = distance + penalty - 1e-6 * span;
        if (cost < best) {
          best = cost;
          first = a;
          second = b;
          part = t;
          miss = distance;
        }
      }
    }
  }

  /**
   * Where three colours meet, their blend can look like a material that is not there: red, green
   * and blue make a grey that is mostly black. If three entries nearby explain the colour at less
   * than the given cost, the pixel goes to the two that have the most of it.
   */
  private void chooseTriple(double[] point, double cost) {
    double best = cost;
    for (int a = 0; a < points.length; a++) {
      for (int b = 0; near[a] && b < points.length; b++) {
        for (int c = 0; near[b] && c < points.length; c++) {
          if (!near[c]) {
            continue;
          }
          // Least squares for point = A + u (B − A) + v (C − A).
          double bb = dot(points[a], points[b], points[b]);
          double bc = dot(points[a], points[b], points[c]);
          double cc = dot(points[a], points[c], points[c]);
          double pb = dot(points[a], point, points[b]);
          double pc = dot(points[a], point, points[c]);
          double determinant = bb * cc - bc * bc;
          double u = (pb * cc - pc * bc) / determinant;
          double v = (pc * bb - pb * bc) / determinant;
          double distance = Math.sqrt(Math.abs(dot(points[a], point, point) - u * pb - v * pc));
          if (determinant > 1 && 1 - u - v >= u && u >= v && v >= 0 && distance < best) {
            best = distance;
            first = a;
            second = b;
            part = u / (1 - v);
            miss = distance;
          }
        }
      }
    }
  }

  /** The scalar product of the steps from an origin to two points. */
  static double dot(double[] origin, double[] p, double[] q) {
    double sum = 0;
    for (int c = 0; c < origin.length; c++) {
      sum += (p[c] - origin[c]) * (q[c] - origin[c]);
    }
    return sum;
  }

  /**
   * Marks a pixel that is too far from its blend, with more allowed the more materials are near.
   */
  private void judge(int at, int neighbours) {
    double allowed = neighbours >= 3 ? 255 : neighbours == 2 ? EDGE_STRAY : INNER_STRAY;
    if (miss > allowed + 3 * patches.noise && strange < 0) {
      strange = at;
    }
    if (miss > Math.max(allowed, RINGING_STRAY) + 3 * patches.noise && veryStrangeCount++ == 0) {
      veryStrange = at;
    }
  }

  /** Brightness and two colour differences, all on the scale of grey levels. */
  private void locate(int colour, double[] point) {
    double red = Colours.red(colour);
    double blue = Colours.blue(colour);
    point[0] = 0.299 * red + 0.587 * Colours.green(colour) + 0.114 * blue;
    point[1] = chromaWeight * 0.713 * (red - point[0]);
    point[2] = chromaWeight * 0.564 * (blue - point[0]);
  }

  private RefusedException refusal(int at) {
    int colour = bitmap.colour(at);
    double value = bitmap.value(colour);
    boolean byValue = (bitmap.stretched || legend.labels) && !Double.isNaN(value);
    String hex = Colours.hex(colour);
    String key =
        byValue ? TypedNumbers.plain(Double.parseDouble(Float.toString((float) value))) : hex;
    String what =
        byValue ? "The pixel value " + key + " (shown as " + hex + ")" : "The colour " + hex;
    return RefusedException.of(
        "%s at %s%s For a scan or a photo, trace the drawing first.",
        what, bitmap.place(at), MaterialRule.lacking(key));
  }
}
