package ept.image.io;

import ept.numerics.Kernels;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/** Lays transparent pixels on white, or on black where a white shape would vanish otherwise. */
final class Transparency {
  private static final int OPAQUE = 255;

  private Transparency() {}

  /** An image with a palette, of which only the colours in use decide the ground. */
  static Bitmap indexed(int width, int height, byte[] indices, int[] argb, Consumer<String> notes) {
    if (!Arrays.stream(argb).allMatch(colour -> colour >>> 24 == OPAQUE)) {
      BitSet used = new BitSet();
      for (int at = 0;
          at < indices.length;
          at = Kernels.change(indices, at + 1, indices.length, 1)) {
        used.set(indices[at] & 0xff);
      }
      flatten(argb, used.stream().map(index -> argb[index]).toArray(), notes);
    }
    return Bitmap.indexed(width, height, indices, argb);
  }

  /**
   * Flattens colours with alpha in their top byte, in place, on the ground that suits those used.
   */
  static void flatten(int[] argb, int[] used, Consumer<String> notes) {
    boolean clear = false;
    boolean white = false;
    boolean black = false;
    for (int at = 0; at < used.length; at++) {
      if (used[at] >>> 24 <= OPAQUE / 2) {
        clear = true;
      } else if (at == 0 || used[at] != used[at - 1]) {
        white |= Colours.Name.WHITE.describes(used[at]);
        black |= Colours.Name.BLACK.describes(used[at]);
      }
    }
    int ground = clear && white && !black ? Colours.BLACK : Colours.WHITE;
    if (clear) {
      notes.accept(
          ground == Colours.BLACK
              ? "Transparent pixels count as black, since the shape on them is white."
              : "Transparent pixels count as white."
                  + (white ? " The picture has white too: paint them black if they are not." : ""));
    }
    for (int at = 0; at < argb.length; at++) {
      argb[at] = Colours.blend(ground, argb[at], (argb[at] >>> 24) / (double) OPAQUE);
    }
  }
}
