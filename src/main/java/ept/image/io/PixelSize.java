package ept.image.io;

import ept.RefusedException;
import java.util.Locale;
import java.util.OptionalDouble;

/** The size of a pixel that an image claims for itself, or the reason why it has none. */
public final class PixelSize {
  static final PixelSize NONE = unscaled(1);

  static final double INCH = 0.0254;
  private static final int[] USUAL_DPI = {
    72, 75, 96, 100, 120, 144, 150, 192, 200, 204, 240, 300, 400, 600, 1200, 2400
  };

  private final double width;
  private final double aspect;
  private final String lack;

  /** The distance between slices over a pixel's width. */
  private final double sliceAspect;

  private PixelSize(double width, double aspect, double sliceAspect, String lack) {
    this.width = width;
    this.aspect = aspect;
    this.sliceAspect = sliceAspect;
    this.lack = lack;
  }

  /** A pixel of which only the height over the width is known. */
  static PixelSize unscaled(double aspect) {
    return new PixelSize(Double.NaN, aspect, 1, "has no scale");
  }

  /** From the size of a voxel along each axis. An unknown unit is that of the width. */
  static PixelSize of(
      double width, String unit, double height, String heightUnit, double depth, String depthUnit) {
    OptionalDouble size = Lengths.unit(unit);
    double across = size.orElse(1);
    double aspect = height * (Lengths.unit(heightUnit).orElse(across) / across) / width;
    if (!(width > 0 && aspect > 0) || Double.isInfinite(width) || Double.isInfinite(aspect)) {
      return NONE;
    }
    if (!size.isPresent()) {
      String name = unit.trim();
      boolean blank = name.isEmpty() || name.toLowerCase(Locale.ROOT).startsWith("pixel");
      String lack = "is calibrated in \"" + name + "\", which is no unit of length";
      return blank ? unscaled(aspect) : new PixelSize(Double.NaN, aspect, 1, lack);
    }
    double metres = width * across;
    double ratio = depth * Lengths.unit(depthUnit).orElse(across) / metres;
    return isDpi(INCH / metres, across)
        ? printed(INCH / metres, aspect)
        : new PixelSize(metres, aspect, ratio > 0 && Double.isFinite(ratio) ? ratio : 1, "");
  }

  /** A resolution that a scanner or a paint program wrote, which says nothing of the cavity. */
  static PixelSize printed(double dpi, double aspect) {
    String lack = "has only a printer's or scanner's resolution of " + Math.round(dpi) + " dpi";
    return new PixelSize(Double.NaN, aspect, 1, lack + ", which is seldom the cavity's scale");
  }

  /** Printers count whole dots an inch, and some files store that count per centimetre. */
  private static boolean isDpi(double dpi, double unit) {
    for (int usual : USUAL_DPI) {
      if ((unit == INCH || (unit == 0.01 && usual != 204)) && Math.abs(dpi / usual - 1) < 1e-3) {
        return true;
      }
    }
    return unit == INCH && (dpi >= 50 || dpi == 1) && Math.abs(dpi - Math.rint(dpi)) < 1e-3;
  }

  /** The distance between slices over a pixel's width; 1 if none is stated. */
  public double sliceAspect() {
    return sliceAspect;
  }

  public boolean isKnown() {
    return lack.isEmpty();
  }

  /** A pixel's height over its width. */
  public double aspect() {
    return aspect;
  }

  /** In metres. Refuses if there is no scale. */
  public double width(String title) {
    if (!isKnown()) {
      throw RefusedException.of(
          "%s %s. Give the size of a pixel, as in pixel=0.2mm, or of the whole image"
              + " across, as in width=115mm.",
          title, lack);
    }
    return width;
  }

  public PixelSize transposed() {
    return new PixelSize(width * aspect, 1 / aspect, 1, lack);
  }
}
