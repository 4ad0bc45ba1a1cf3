package ept.image.mask;

import ept.geometry.Mask;
import ept.image.io.Bitmap;
import ept.image.io.Colours;
import ept.numerics.Kernels;
import java.util.Arrays;
import java.util.function.Consumer;

/** From colours to materials: find each material's colour, unmix the edges, remove the noise. */
public final class MaskReader {
  private final Bitmap bitmap;
  private final Legend legend;
  private final byte[] main;
  private final boolean[] seen = new boolean[256];

  private MaskReader(Bitmap bitmap, Legend legend) {
    this.bitmap = bitmap;
    this.legend = legend;
    main = new byte[bitmap.width * bitmap.height];
  }

  public static Mask read(
      Bitmap shown, ColourScheme scheme, boolean lossy, Consumer<String> notes) {
    boolean byColour = false;
    for (MaterialRule rule : scheme.rules()) {
      byColour |= !rule.isValue() && !rule.isBlackOrWhite();
    }
    Bitmap bitmap = lossy || byColour ? shown : shown.brightened(notes);
    ColourPatches patches = new ColourPatches(bitmap);
    Legend legend = new Legend(bitmap, patches, scheme, lossy);
    MaskReader reader = new MaskReader(bitmap, legend);
    Blends blends = reader.label();
    if (blends.count > 0) {
      Unmixer unmixer = new Unmixer(bitmap, patches, legend, blends, lossy);
      unmixer.resolve();
      EdgeCleaner cleaner = new EdgeCleaner(blends, lossy || patches.noise > 0);
      unmixer.refuseStrangeColours(cleaner.isNoisy());
      cleaner.clean(notes);
    }
    Mask mask = reader.build(blends);
    legend.explain(bitmap, notes);
    return mask;
  }

  /** Labels the pure pixels. */
  private Blends label() {
    int[] entryOfIndex = new int[256];
    for (int i = 0; bitmap.indices != null && i < entryOfIndex.length; i++) {
      entryOfIndex[i] = legend.pure(bitmap.colours[i]);
    }
    for (int y = 0; y < bitmap.height; y++) {
      labelRow(y * bitmap.width, entryOfIndex);
    }
    if (seen[Legend.MIXED] && !legend.labels) {
      doubtGreysBetween();
    }
    return new Blends(bitmap.width, bitmap.height, main, seen[Legend.MIXED]);
  }

  private void labelRow(int row, int[] entryOfIndex) {
    for (int at = row; at < row + bitmap.width; ) {
      int end = bitmap.runEnd(at, row + bitmap.width);
      int colour = bitmap.colour(at);
      int entry = bitmap.indices == null ? legend.pure(colour) : entryOfIndex[colour >>> 24];
      seen[entry] = true;
      Arrays.fill(main, at, end, (byte) entry);
      at = end;
    }
  }

  /**
   * On a grey edge between black and white, a pixel may by chance have just the grey of a third
   * material. It is a blend if it lies between two others and belongs to no 2 by 2 block.
   */
  private void doubtGreysBetween() {
    int width = bitmap.width;
    for (int at = 0; legend.entries.size() > 2 && at < main.length; at++) {
      boolean inner = at > width && endsBlock(at);
      if (!inner
          && main[at] != (byte) Legend.MIXED
          && !isInBlock(at % width, at / width)
          && isBetween(at)) {
        main[at] = (byte) Legend.MIXED;
      }
    }
  }

  private boolean isInBlock(int x, int y) {
    int width = bitmap.width;
    for (int j = Math.max(1, y); j <= Math.min(y + 1, bitmap.height - 1); j++) {
      for (int i = Math.max(1, x); i <= Math.min(x + 1, width - 1); i++) {
        if (endsBlock(j * width + i)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a pixel has the entry of those to its left, above it, and between these two. */
  private boolean endsBlock(int at) {
    int above = at - bitmap.width;
    return main[at] == main[at - 1] && main[at] == main[above] && main[at] == main[above - 1];
  }

  private boolean isBetween(int at) {
    int own = bitmap.colour(at);
    for (int step : new int[] {1, bitmap.width}) {
      if (at >= step && at + step < main.length) {
        int toBefore = Colours.distance(own, bitmap.colour(at - step));
        int toAfter = Colours.distance(own, bitmap.colour(at + step));
        int across = Colours.distance(bitmap.colour(at - step), bitmap.colour(at + step));
        if (toBefore > 0 && toAfter > 0 && toBefore + toAfter <= across + 2) {
          return true;
        }
      }
    }
    return false;
  }

  private Mask build(Blends blends) {
    for (int k = 0; k < blends.count; k++) {
      seen[main[blends.place[k]] & 0xff] = true;
      seen[blends.other[k] & 0xff] |= blends.share[k] > 0;
    }
    Mask.Builder builder = new Mask.Builder(bitmap.width, bitmap.height);
    int[] material = new int[legend.entries.size()];
    for (int i = 0; i < material.length; i++) {
      legend.entries.get(i).used = seen[i];
      material[i] = seen[i] ? builder.add(legend.entries.get(i).rule.material) : 0;
    }
    for (int y = 0; y < bitmap.height; y++) {
      fillRow(builder, material, y);
    }
    for (int k = 0; k < blends.count; k++) {
      int at = blends.place[k];
      builder.set(
          at % bitmap.width,
          at / bitmap.width,
          material[main[at] & 0xff],
          material[blends.other[k] & 0xff],
          blends.share[k]);
    }
    return builder.build();
  }

  private void fillRow(Mask.Builder builder, int[] material, int y) {
    int row = y * bitmap.width;
    for (int x = 0; x < bitmap.width; ) {
      int end = Kernels.change(main, row + x + 1, row + bitmap.width, 1) - row;
      int index = material[main[row + x] & 0xff];
      if (index != 0) {
        builder.fill(x, end, y, index);
      }
      x = end;
    }
  }
}
