package ept.image.mask;

import ept.geometry.Material;
import ept.image.io.Bitmap;
import ept.image.io.Colours;
import ept.image.io.TypedNumbers;
import ept.image.mask.ColourPatches.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The colour that each material has in one picture, where white may be paper and red any red. */
final class Legend {
  /** The answer of {@link #pure} for a colour that is no entry's. */
  static final int MIXED = 255;

  /** Pixel values below this number the regions of a label image, and are not meant as greys. */
  private static final int LABELS = 32;

  /** A material and its colour. */
  static final class Entry {
    final MaterialRule rule;
    final int colour;

    /**
     * How far a pixel may be from the colour and still be pure. If negative, only the same pixel
     * value is.
     */
    int reach;

    boolean used;

    Entry(MaterialRule rule, int colour, int reach) {
      this.rule = rule;
      this.colour = colour;
      this.reach = reach;
    }
  }

  final List<Entry> entries = new ArrayList<>();

  /** Whether pixel values are labels, so that a value between two others is no blend of them. */
  final boolean labels;

  /** How far a flat area may be from an entry's colour and still belong to it. */
  final int tolerance;

  private final ColourScheme scheme;
  private final List<Patch> free;
  private final int noiseReach;

  Legend(Bitmap bitmap, ColourPatches patches, ColourScheme scheme, boolean lossy) {
    this.scheme = scheme;
    List<Integer> exact = new ArrayList<>();
    boolean byValue = false;
    boolean small = true;
    boolean namesAir = false;
    for (MaterialRule rule : scheme.rules()) {
      byValue |= rule.isValue();
      namesAir |= rule.isValue() && rule.material.equals(Material.AIR);
      small &= !rule.isValue() || rule.value < LABELS;
      if (!rule.isValue() && rule.name == null && !lossy) {
        exact.add(rule.colour);
      }
    }
    boolean clean = patches.noise == 0 && !lossy;
    labels = byValue && clean && (small || !Colours.isGrey(bitmap.colour(0)));
    boolean strict = clean && (byValue || bitmap.stretched);
    tolerance =
        strict ? -1 : (lossy ? 2 : 1) * ColourPatches.SAME_SHADE + (int) (3 * patches.noise);
    noiseReach = strict ? -1 : (int) Math.ceil(4 * patches.noise);
    free = patches.grouped(tolerance, exact);
    for (MaterialRule rule : scheme.rules()) {
      Integer colour = rule.isValue() ? bitmap.colourOf(rule.value) : null;
      if (colour != null) {
        add(rule, colour, ColourPatches.nearest(free, colour, tolerance));
      }
    }
    addHexCodes();
    for (MaterialRule rule : scheme.rules()) {
      if (rule.name != null && !rule.isBlackOrWhite()) {
        add(rule, rule.colour, named(rule.name));
      }
    }
    addBlackOrWhite(Colours.Name.BLACK);
    // The largest label is shown as white, but is not air if another label is named as air.
    if (!(labels && bitmap.stretched && namesAir)) {
      addBlackOrWhite(Colours.Name.WHITE);
    }
  }

  /** The entry that a colour belongs to wholly, or {@link #MIXED}. */
  int pure(int colour) {
    int found = MIXED;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      int distance = colour == entry.colour ? -1 : Colours.distance(colour, entry.colour);
      if (distance <= entry.reach && distance < least) {
        least = distance;
        found = i;
      }
    }
    return found;
  }

  /** Says what the user may not expect. Call it when the entries in use are marked. */
  void explain(Bitmap bitmap, Consumer<String> notes) {
    List<MaterialRule> unused = new ArrayList<>(scheme.rules());
    int airs = 0;
    for (Entry entry : entries) {
      if (!entry.used) {
        continue;
      }
      MaterialRule rule = entry.rule;
      unused.removeIf(given -> given.key().equals(rule.key()));
      airs += rule.isBlackOrWhite() && rule.material.equals(Material.AIR) ? 1 : 0;
      if (rule.name != null && rule.name.distance(entry.colour) > 2 * ColourPatches.SAME_SHADE) {
        notes.accept(Colours.hex(entry.colour) + " counts as " + rule + ".");
      }
      if (labels && rule.isBlackOrWhite() && bitmap.stretched && bitmap.value(entry.colour) != 0) {
        notes.accept(
            "No entry of materials names the pixel value "
                + TypedNumbers.plain(bitmap.value(entry.colour))
                + ", which counts as "
                + rule
                + ".");
      }
      if (rule.name == Colours.Name.WHITE && bitmap.isInverted()) {
        notes.accept(
            "The LUT is inverted: pixel value "
                + TypedNumbers.plain(bitmap.value(entry.colour))
                + " looks white, so that region is "
                + rule.material
                + ". If you meant the other region, give air="
                + (scheme.air == Colours.Name.WHITE ? "black." : "white."));
      }
    }
    for (MaterialRule rule : unused) {
      notes.accept("materials names " + rule.key() + ", but no pixel has it.");
    }
    if (airs == 2) {
      notes.accept("Both black and white are air. To swap air and metal, give air=black alone.");
    }
  }

  /** Codes that match a patch exactly go first, so that a near miss cannot take it from them. */
  private void addHexCodes() {
    List<MaterialRule> inexact = new ArrayList<>();
    for (MaterialRule rule : scheme.rules()) {
      if (!rule.isValue() && rule.name == null) {
        Patch patch = ColourPatches.nearest(free, rule.colour, 0);
        if (patch != null) {
          add(rule, rule.colour, patch);
        } else {
          inexact.add(rule);
        }
      }
    }
    for (MaterialRule rule : inexact) {
      Patch patch = ColourPatches.nearest(free, rule.colour, tolerance);
      boolean taken = patch != null && isPlain(patch.colour) && !isPlain(rule.colour);
      add(rule, rule.colour, taken ? null : patch);
    }
  }

  private static boolean isPlain(int colour) {
    return (colour & Colours.WHITE) == Colours.WHITE || (colour & Colours.WHITE) == Colours.BLACK;
  }

  private void addBlackOrWhite(Colours.Name name) {
    for (Entry entry : entries) {
      if ((entry.colour & Colours.WHITE) == name.colour()) {
        return;
      }
    }
    Patch patch = named(name);
    // Among labels a dark value is a label of its own, and only true black is the background.
    boolean label = patch != null && labels && name.distance(patch.colour) > 0;
    add(MaterialRule.named(name, scheme.material(name)), name.colour(), label ? null : patch);
  }

  private void add(MaterialRule rule, int nominal, @Nullable Patch patch) {
    if (patch == null) {
      entries.add(new Entry(rule, nominal, rule.isValue() ? noiseReach : Math.max(0, noiseReach)));
    } else {
      free.remove(patch);
      int reach = noiseReach < 0 ? -1 : Math.max(noiseReach, patch.spread);
      entries.add(new Entry(rule, patch.colour, reach));
    }
  }

  private @Nullable Patch named(Colours.Name name) {
    Patch best = null;
    for (Patch patch : free) {
      if (name.describes(patch.colour)
          && (best == null || name.distance(patch.colour) < name.distance(best.colour))) {
        best = patch;
      }
    }
    return best;
  }
}
