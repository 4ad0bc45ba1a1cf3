package ept.image.mask;

import ept.RefusedException;
import ept.geometry.Mask;
import ept.image.io.Bitmap;
import ept.image.io.Colours;
import ept.image.io.TypedNumbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * From colours to materials in the slices of a volume. A slice that grazes a wall may be grey all
 * over, so no slice is judged by itself, as {@link MaskReader} would: a colour means the same blend
 * of two materials wherever it stands.
 */
public final class StackReader {
  /** How far, in grey levels, a colour may be from a blend of two materials. */
  private static final double STRAY = 8;

  /** The same where a third material may have a part in it. */
  private static final double AT_JUNCTION = 110;

  /**
   * A quarter of the grey scale. A stack's darkest level counts as black if it is in the lowest
   * quarter, and its lightest as white if it is in the highest or, as with labels, the lowest.
   */
  private static final int DARK = 64;

  private final IntFunction<Bitmap> slices;
  private final List<MaterialRule> rules = new ArrayList<>();

  /** Whether values or greys name materials, so that one between two others is no blend. */
  private final boolean labels;

  /** The pixel values at the two ends of the grey scale. */
  private double least = Double.POSITIVE_INFINITY;

  private double most = Double.NEGATIVE_INFINITY;
  private final boolean[] used;

  /** Two rules, and the part of the second. */
  private static final class Blend {
    int first;
    int second;
    double part;
  }

  /**
   * Finds the range of the values.
   *
   * @param slices gives each slice, counted from 0
   */
  public StackReader(int count, IntFunction<Bitmap> slices, ColourScheme scheme) {
    this.slices = slices;
    rules.addAll(scheme.rules());
    labels =
        rules.stream()
            .anyMatch(r -> r.isValue() || (Colours.isGrey(r.colour) && !r.isBlackOrWhite()));
    for (Colours.Name name : new Colours.Name[] {Colours.Name.BLACK, Colours.Name.WHITE}) {
      rules.add(MaterialRule.named(name, scheme.material(name)));
    }
    used = new boolean[rules.size()];
    boolean deep = false;
    for (int z = 0; z < count && (deep || least > 0 || most < 255); z++) {
      Bitmap bitmap = slices.apply(z);
      deep = bitmap.stretched;
      int pixels = bitmap.width * bitmap.height;
      for (int at = 0; at < pixels; at = bitmap.runEnd(at, pixels)) {
        double value = bitmap.value(bitmap.colour(at));
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
    }
    if (!(least < most)) {
      // With nothing to compare, zero is black and anything above it white.
      least = Math.min(least, 0);
      most = most > least ? most : least + 1;
    } else if (!deep) {
      most = most >= 3 * DARK || most <= DARK ? most : 255;
      least = least <= DARK ? least : 0;
    }
  }

  /** A slice, counted from 0. */
  public Mask read(int z) {
    Bitmap bitmap = slices.apply(z);
    Mask.Builder mask = new Mask.Builder(bitmap.width, bitmap.height);
    int[] materials = rules.stream().mapToInt(rule -> mask.add(rule.material)).toArray();
    Map<Integer, Blend> known = new HashMap<>();
    Blend blend = new Blend();
    for (int y = 0, at = 0; y < bitmap.height; y++) {
      for (int x = 0; x < bitmap.width; x++, at++) {
        if (at == 0 || bitmap.colour(at) != bitmap.colour(at - 1)) {
          int place = at;
          blend = known.computeIfAbsent(bitmap.colour(at), colour -> explain(bitmap, place, z));
        }
        mask.set(x, y, materials[blend.first], materials[blend.second], blend.part);
      }
    }
    return mask.build();
  }

  /** Names the entries of materials that no slice so far has had. */
  public void noteUnused(Consumer<String> notes) {
    for (int k = 0; k < rules.size() - 2; k++) {
      if (!used[k]) {
        notes.accept("materials names " + rules.get(k).key() + ", but no pixel has it.");
      }
    }
  }

  /** A colour as it would look if the whole stack set the grey scale. */
  private double[] shown(Bitmap bitmap, int colour) {
    double value = bitmap.value(colour);
    int blue = Colours.blue(colour);
    boolean onScale =
        Colours.isGrey(colour) && (blue == value || (blue == 255 - value && bitmap.isInverted()));
    if (!bitmap.stretched
        && (!onScale
            || rules.stream()
                .anyMatch(
                    r ->
                        !r.isValue()
                            && r.colour == (colour & Colours.WHITE)
                            && !r.isBlackOrWhite()))) {
      return channels(colour);
    }
    double level = 255 * (value - least) / (most - least);
    boolean inverted = bitmap.stretched ? runsDark(bitmap) : blue != value;
    level = inverted ? 255 - level : level;
    return new double[] {level, level, level};
  }

  /** Whether the least value of a deep slice is shown light. */
  private static boolean runsDark(Bitmap bitmap) {
    return Colours.luma(bitmap.colours[0]) > 127;
  }

  private static double[] channels(int colour) {
    return new double[] {Colours.red(colour), Colours.green(colour), Colours.blue(colour)};
  }

  private Blend explain(Bitmap bitmap, int at, int z) {
    int colour = bitmap.colour(at);
    double[] point = shown(bitmap, colour);
    Blend best = new Blend();
    double miss = Double.POSITIVE_INFINITY;
    for (int a = 0; a < rules.size(); a++) {
      for (int b = a; b < (labels ? a + 1 : rules.size()); b++) {
        double[] from = channels(rules.get(a).colour);
        double[] to = channels(rules.get(b).colour);
        double along = Unmixer.dot(from, to, point);
        double span = Unmixer.dot(from, to, to);
        double part = span == 0 ? 0 : Math.max(0, Math.min(1, along / span));
        double distance = 0;
        for (int c = 0; c < 3; c++) {
          distance = Math.hypot(distance, point[c] - from[c] - part * (to[c] - from[c]));
        }
        if (rules.get(a).isValue()) {
          boolean same = (float) rules.get(a).value == (float) bitmap.value(colour);
          distance = same ? -1 : Double.POSITIVE_INFINITY;
        }
        if (distance < miss - 1e-9) {
          miss = distance;
          best.first = a;
          best.second = b;
          best.part = part;
        }
      }
    }
    boolean junction = !labels && rules.size() > 2 && Math.abs(best.part - 0.5) < 0.4;
    if (miss
        > (labels ? 1e-6 : junction ? AT_JUNCTION : rules.size() > 2 ? AT_JUNCTION / 3 : STRAY)) {
      double value = bitmap.value(colour);
      String key = labels && !Double.isNaN(value) ? TypedNumbers.plain(value) : Colours.hex(colour);
      throw RefusedException.of(
          "The voxel of %s at %s in slice %s%s",
          key, bitmap.place(at), z + 1, MaterialRule.lacking(key));
    }
    used[best.part > 0.5 ? best.second : best.first] = true;
    return best;
  }
}
