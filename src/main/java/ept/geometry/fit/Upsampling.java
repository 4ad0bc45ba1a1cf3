package ept.geometry.fit;

import ept.geometry.Mask;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * The blocks of a mask that was enlarged by repeating its pixels. Its curves are flights of equal
 * stairs, which would otherwise be taken for real corners and lengthen the wall.
 */
final class Upsampling {
  /** More stairs of exactly one block than any stepped design has. */
  private static final int STAIRS = 40;

  /** The size of a block in pixels; 1 by 1 if the mask was not enlarged. */
  final int width;

  final int height;

  Upsampling(Mask mask, List<Staircase> chains) {
    int across = mask.width();
    int down = mask.height();
    // The straight runs between two that go the same way.
    List<Point> stairs = new ArrayList<>();
    for (Staircase chain : chains) {
      for (int at = 1, from = 0; at < chain.steps() && across * down > 1; at++) {
        if (chain.bends(at)) {
          across = commonDivisor(across, chain.x[at]);
          down = commonDivisor(down, chain.y[at]);
          if (from > 0 && chain.alike(from - 1, at)) {
            stairs.add(chain.at(at).minus(chain.at(from)));
          }
          from = at;
        }
      }
      if (!chain.closed && chain.side() == null) {
        across = commonDivisor(commonDivisor(across, chain.x[0]), chain.x[chain.steps()]);
        down = commonDivisor(commonDivisor(down, chain.y[0]), chain.y[chain.steps()]);
      }
    }
    int single = 0;
    for (Point stair : stairs) {
      single += Math.abs(stair.x) == across || Math.abs(stair.y) == down ? 1 : 0;
    }
    width = single >= STAIRS ? across : 1;
    height = single >= STAIRS ? down : 1;
  }

  private static int commonDivisor(int a, int b) {
    return b == 0 ? a : commonDivisor(b, a % b);
  }

  /** The mask before it was enlarged. */
  Mask reduce(Mask mask) {
    Mask.Builder builder = new Mask.Builder(mask.width() / width, mask.height() / height);
    mask.materials().forEach(builder::add);
    for (int y = 0; y < mask.height(); y += height) {
      for (int x = 0; x < mask.width(); x += width) {
        builder.set(x / width, y / height, mask.main(x, y), mask.other(x, y), mask.share(x, y));
      }
    }
    return builder.build();
  }
}
