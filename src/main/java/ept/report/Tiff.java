package ept.report;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.gui.Overlay;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.io.TiffEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Hands an image to ImageJ's TIFF encoder. {@link FileSaver} would do the same, but answers a full
 * disk with a dialog, or else holds a whole virtual stack in memory.
 */
public final class Tiff {
  private Tiff() {}

  /** Keeps calibration, labels, look-up tables, overlay and properties. */
  public static void write(ImagePlus image, OutputStream out) throws IOException {
    FileInfo info = image.getFileInfo();
    info.description = new FileSaver(image).getDescriptionString();
    info.info = image.getInfoProperty();
    info.properties = image.getPropertiesAsArray();
    ImageStack stack = image.getStack();
    if (stack.isVirtual()) {
      info.virtualStack = (VirtualStack) stack;
    }
    if (stack.getSliceLabel(1) != null) {
      info.sliceLabels = new String[stack.getSize()];
      Arrays.setAll(info.sliceLabels, i -> stack.getSliceLabel(i + 1));
    }
    if (image instanceof CompositeImage) {
      CompositeImage channels = (CompositeImage) image;
      info.displayRanges = new double[2 * image.getNChannels()];
      info.channelLuts = new byte[image.getNChannels()][];
      for (int c = 0; c < image.getNChannels(); c++) {
        info.displayRanges[2 * c] = channels.getChannelLut(c + 1).min;
        info.displayRanges[2 * c + 1] = channels.getChannelLut(c + 1).max;
        info.channelLuts[c] = channels.getChannelLut(c + 1).getBytes();
      }
    }
    Overlay overlay = image.getOverlay();
    if (overlay != null && overlay.size() > 0) {
      info.overlay = new byte[overlay.size()][];
      Arrays.setAll(info.overlay, i -> RoiEncoder.saveAsByteArray(overlay.get(i)));
    }
    new TiffEncoder(info).write(out);
  }
}
