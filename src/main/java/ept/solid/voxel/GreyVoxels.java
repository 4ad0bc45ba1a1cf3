package ept.solid.voxel;

import ept.RefusedException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Keeps grey voxels to the borders between materials. The field passes through any voxel that is
 * not all metal, so noise in metal is cleared, and a thin grey wall gets a black core.
 */
final class GreyVoxels {
  /** A slanted wall with no black voxel is crossed in at most so many grey ones. */
  private static final int GREY_DEPTH = 3;

  /** A share up to this, away from any border, is noise. */
  private static final double FAINT = 0.15;

  /** The steps to all voxels within two along each axis, the nearest first. */
  private static final int[][] AROUND =
      IntStream.range(0, 125)
          .mapToObj(k -> new int[] {k % 5 - 2, k / 5 % 5 - 2, k / 25 - 2})
          .sorted(Comparator.comparingInt(s -> s[0] * s[0] + s[1] * s[1] + s[2] * s[2]))
          .toArray(int[][]::new);

  private GreyVoxels() {}

  /** Refuses grey that is neither a border nor noise. */
  static void clean(Voxels voxels) {
    Map<Integer, BitSet> pure = new HashMap<>();
    int height = voxels.size(1);
    for (int r = 0; r < height * voxels.size(2); r++) {
      int[] row = voxels.row(r % height, r / height);
      for (int k = 0, from = 0; k < row.length; from = row[k], k += 2) {
        for (int x = from; Voxels.share(row[k + 1]) > 0 && x < row[k]; x++) {
          if (isFalse(voxels, new int[] {x, r % height, r / height}, row[k + 1])) {
            pure.computeIfAbsent(r, any -> new BitSet()).set(x);
          }
        }
      }
    }
    pure.forEach((r, chosen) -> voxels.purify(r % height, r / height, chosen));
  }

  /** Whether a grey voxel should be all of its main material. */
  private static boolean isFalse(Voxels voxels, int[] at, int code) {
    if (isNear(voxels, at, Voxels.other(code))) {
      return Voxels.main(code) == Voxels.METAL && isCrossed(voxels, at);
    }
    if (Voxels.share(code) > FAINT) {
      throw RefusedException.of(
          "The voxel at %s is partly %s, with none that is mainly so close by. Draw walls,"
              + " wires and gaps at least two voxels thick, threshold a scan, or name that"
              + " grey in materials.",
          Voxels.place(at), voxels.materials().get(Voxels.other(code)));
    }
    return true;
  }

  /** Whether a material is the main one of a voxel close by, or may be just beyond the stack. */
  private static boolean isNear(Voxels voxels, int[] at, int material) {
    for (int[] step : AROUND) {
      int code = voxels.code(at[0] + step[0], at[1] + step[1], at[2] + step[2]);
      if (Voxels.main(code) == material || (code == Voxels.OUTSIDE && material == Voxels.METAL)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCrossed(Voxels voxels, int[] at) {
    for (int axis = 0; axis < 3; axis++) {
      if (greyDepth(voxels, at, axis, -1) + 1 + greyDepth(voxels, at, axis, 1) <= GREY_DEPTH) {
        return true;
      }
    }
    return false;
  }

  /** The grey voxels between one and the open; too many if black or the stack's end comes first. */
  private static int greyDepth(Voxels voxels, int[] at, int axis, int sign) {
    for (int step = 1; step <= GREY_DEPTH; step++) {
      int code = voxels.code(Voxels.moved(at, axis, sign * step));
      if (code == Voxels.METAL || code == Voxels.OUTSIDE) {
        break;
      }
      if (Voxels.cover(code, Voxels.METAL) <= FAINT) {
        return step - 1;
      }
    }
    return GREY_DEPTH;
  }
}
