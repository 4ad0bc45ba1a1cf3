package ept.imagej;

import ept.image.io.Colours;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the colours that fill areas of an image, as opposed to the blends along their edges. Unlike
 * the mask reader's patches they may be just two pixels wide, so that a thin layer is listed.
 */
final class FlatColours {
  /** Shades that are closer than this in every channel, as noise makes them, are one colour. */
  private static final int SAME_SHADE = 24;

  /** A colour needs so many flat squares of two by two pixels. Compression makes a few. */
  private static final int FEWEST_SQUARES = 6;

  private FlatColours() {}

  /** Those of the slice that is shown, as 0xRRGGBB, with the largest area first. */
  static List<Integer> of(ImagePlus image) {
    int[] pixels = (int[]) new ColorProcessor(image.getImage()).getPixels();
    int width = image.getWidth();
    Map<Integer, int[]> squares = new HashMap<>();
    int[] count = {0};
    for (int at = 0, last = 0; at + width + 1 < pixels.length; at++) {
      int colour = pixels[at];
      if (colour == pixels[at + 1]
          && colour == pixels[at + width]
          && colour == pixels[at + width + 1]) {
        if (colour != last || squares.isEmpty()) {
          count = squares.computeIfAbsent(colour & Colours.WHITE, key -> new int[1]);
          last = colour;
        }
        count[0]++;
      }
    }
    List<Integer> found = new ArrayList<>();
    squares.entrySet().stream()
        .filter(entry -> entry.getValue()[0] >= FEWEST_SQUARES)
        .sorted((a, b) -> b.getValue()[0] - a.getValue()[0])
        .map(Map.Entry::getKey)
        .forEachOrdered(
            colour -> {
              if (found.stream().allMatch(other -> Colours.distance(colour, other) > SAME_SHADE)) {
                found.add(colour);
              }
            });
    return found;
  }
}
