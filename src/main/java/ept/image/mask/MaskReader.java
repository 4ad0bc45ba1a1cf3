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
    byte[] indices = bitmap.indices;
    byte[] table = new byte[256];
    for (int i = 0; indices != null && i < table.length; i++) {
      table[i] = (byte) legend.pure(bitmap.colours[i]);
    }
    for (int y = 0; y < bitmap.height; y++) {
      if (indices != null) {
        labelIndices(indices, table, y * bitmap.width);
      } else {
        labelColours(y * bitmap.width);
      }
    }
    if (seen[Legend.MIXED] && !legend.labels) {
      doubtGreysBetween();
    }
    return new Blends(bitmap.width, bitmap.height, main, seen[Legend.MIXED]);
  }

  private void labelIndices(byte[] indices, byte[] table, int row) {
    int end = row + bitmap.width;
    for (int at = row; at < end; ) {
      int run = Kernels.change(indices, at + 1, end, 1);
      byte entry = table[indices[at] & 0xff];
      seen[entry & 0xff] = true;
      Arrays.fill(main, at, run, entry);
      at = run;
    }
  }

  private void labelColours(int row) {
    int[] colours = bitmap.colours;
    int entry = 0;
    for (int at = row; at < row + bitmap.width; at++) {
      if (at == row || colours[at] != colours[at - 1]) {
        entry = legend.pure(colours[at]);
        seen[entry] = true;
      }
      main[at] = (byte) entry;
    }
  }

  /**
   * On a grey edge between black and white, a pixel may by chance have just the grey of a third
   * material. It is a blend if it lies between two others and belongs to no 2 by 2 block.
   */
  private void doubtGreysBetween() {
    int width = bitmap.width;
    for (int at = 0; legend.entries.size() > 2 && at < main.length; at++) {
      boolean inner =
          at > width
              && main[at] == main[at - 1]
              && main[at] == main[at - width]
              && main[at] == main[at - width - 1];
      if (!inner
          && main[at] != (byte) Legend.MIXED
          && !isInBlock(at % width, at / width)
          && isBetween(at)) {
        main[at] = (byte) Legend.MIXED;
      }
    }
  }

  private boolean isInBlock(int x, int y) {
    for (int n = 0; n < 4; n++) {
      int i = x + (n % 2 == 0 ? -1 : 1);
      int j = y + (n < 2 ? -1 : 1);
      byte own = main[y * bitmap.width + x];
      if (i >= 0
          && j >= 0
          && i < bitmap.width
          && j < bitmap.height
          && main[y * bitmap.width + i] == own
          && main[j * bitmap.width + x] == own
          && main[j * bitmap.width + i] == own) {
        return true;
      }
    }
    return false;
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
