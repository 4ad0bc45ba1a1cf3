package ept.imagej;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Notices any change in what an image shows. It compares pixels, since tools and macros may paint
 * without telling ImageJ's listeners.
 */
final class MaskWatcher {
  private final ImagePlus image;
  private @Nullable Object pixels;
  private Object[] rest = {};

  MaskWatcher(ImagePlus image) {
    this.image = image;
  }

  /** Whether the image differs from what the last call saw. */
  boolean hasChanged(boolean selectionCounts) {
    ImageProcessor shown = image.getProcessor();
    Object now = shown == null ? null : shown.getPixels();
    if (shown == null || now == null) {
      return false;
    }
    Calibration scale = image.getCalibration();
    LUT colours = shown.getLut();
    Roi roi = selectionCounts ? image.getRoi() : null;
    FloatPolygon outline = roi == null ? new FloatPolygon() : roi.getFloatPolygon();
    Object[] state = {
      shown.getWidth(),
      image.getCurrentSlice(),
      colours == null ? "" : colours.getBytes(),
      scale.pixelWidth + " " + scale.pixelHeight + " " + scale.getUnit(),
      Arrays.copyOf(outline.xpoints, outline.npoints),
      Arrays.copyOf(outline.ypoints, outline.npoints)
    };
    if (Objects.deepEquals(now, pixels) && Arrays.deepEquals(state, rest)) {
      return false;
    }
    pixels = shown.duplicate().getPixels();
    rest = state;
    return true;
  }
}
