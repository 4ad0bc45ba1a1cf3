package ept.image.mask;

import ept.geometry.Axis;
import ept.geometry.Mask;
import ept.image.io.Bitmap;
import ept.image.mask.ConnectedAreas.ConnectedArea;
import java.util.List;
import java.util.Locale;

/** Compares an axisymmetric mask with its mirror image across the direction of its axis. */
final class MirrorCheck {
  private static final int SAMPLED_LINES = 64;

  /** Two halves count as alike if fewer than one pixel in so many differs. */
  private static final int PIXELS_A_MISMATCH = 200;

  private final Mask mask;
  private final Axis axis;
  private final boolean sideways;
  private final int length;
  private final int across;

  /** The lines, parallel to the axis, from the first that is not all metal to after the last. */
  private int from;

  private int to;

  MirrorCheck(Mask mask, Axis axis, List<ConnectedArea> regions) {
    this.mask = mask;
    this.axis = axis;
    sideways = axis == Axis.LEFT || axis == Axis.RIGHT;
    length = sideways ? mask.height() : mask.width();
    across = sideways ? mask.width() : mask.height();
    from = across;
    for (ConnectedArea region : regions) {
      if (!region.material.isMetal()) {
        from = Math.min(from, sideways ? region.left : region.y);
        to = Math.max(to, sideways ? region.right : region.bottom);
      }
    }
  }

  void warn(List<String> warnings) {
    if (axis == Axis.CENTRE) {
      compareHalves(warnings);
      return;
    }
    if (from >= to || !isMirrored()) {
      return;
    }
    boolean centred = Math.abs(from + to - across) <= 2;
    String cure = centred && !sideways ? "give axis=centre." : "crop the picture there.";
    String edge = axis.toString().toLowerCase(Locale.ROOT);
    if (isShaped()) {
      if (from > 0 == to < across) {
        warnings.add(
            "The picture looks as if it shows both halves, but the axis is its "
                + edge
                + " edge. If the axis runs through the middle, "
                + cure);
      }
    } else if (centred && from > 0 && to < across) {
      // No pixel tells a coaxial line in the middle of its picture from both halves of a pillbox.
      warnings.add(
          "The mask is taken as a coaxial line, since metal covers the axis on its "
              + edge
              + " edge. If it is a cylinder whose axis runs through the middle, "
              + cure);
    }
  }

  private void compareHalves(List<String> warnings) {
    int count = 0;
    String first = "";
    for (int line = 0; line < across / 2; line++) {
      for (int at = 0; at < length; at++) {
        if (differs(at, line, across - 1 - line) && count++ == 0) {
          first = Bitmap.place(at, line);
        }
      }
    }
    if (count > 2) {
      warnings.add(
          "The two halves differ in "
              + count
              + " pixels, first at "
              + first
              + ". Only the upper half is solved: check that the axis is the picture's middle.");
    }
  }

  private boolean isMirrored() {
    long count = 0;
    long compared = 0;
    int step = Math.max(1, (to - from) / 2 / SAMPLED_LINES);
    for (int line = from; line < (from + to) / 2 && count < length; line += step) {
      for (int at = 0; at < length; at++) {
        count += differs(at, line, from + to - 1 - line) ? 1 : 0;
      }
      compared += length;
    }
    return count * PIXELS_A_MISMATCH < compared && count < length;
  }

  private boolean isShaped() {
    for (int at = 0; at < length; at++) {
      if (material(at, Math.min(from + 1, to - 1)) != material(at, (from + to) / 2)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a pixel's material is nowhere within a pixel of its mirror image, or the reverse. */
  private boolean differs(int at, int line, int mirror) {
    return material(at, line) != material(at, mirror)
        && (lacks(material(at, line), at, mirror) || lacks(material(at, mirror), at, line));
  }

  private boolean lacks(int material, int at, int line) {
    return !(sideways ? mask.isNear(material, line, at) : mask.isNear(material, at, line));
  }

  private int material(int at, int line) {
    return sideways ? mask.main(line, at) : mask.main(at, line);
  }
}
