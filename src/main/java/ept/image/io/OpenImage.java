package ept.image.io;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An image that ImageJ holds. A single slice is copied at once, since the user may paint on. */
final class OpenImage extends ImageSource {
  private final ImageStack stack;

  /** What ImageJ adds to a signed 16-bit value to store it. */
  private final int offset;

  /** The colour table of each channel that is merged into one picture: mostly just one. */
  private final int[][] tables;

  /** The pixels of an image of one slice, and what is to be said of them. */
  @Nullable Bitmap only;

  final List<String> remarks = new ArrayList<>();

  OpenImage(ImagePlus image) {
    ImageProcessor shown = image.getProcessor();
    boolean merged =
        image.isComposite() && ((CompositeImage) image).getMode() == CompositeImage.COMPOSITE;
    tables = new int[merged ? image.getNChannels() : 1][];
    width = image.getWidth();
    height = image.getHeight();
    slices = image.getStackSize() / tables.length;
    int channels = image.getNChannels() / tables.length;
    hyperstack = slices > Math.max(channels, Math.max(image.getNSlices(), image.getNFrames()));
    SizeLimits.check(image.getTitle(), width, height, slices, image.getBytesPerPixel(), 1);
    for (int c = 0; c < tables.length; c++) {
      tables[c] =
          BufferedImages.table(
              merged ? ((CompositeImage) image).getChannelLut(c + 1) : shown.getColorModel());
    }
    Calibration calibration = image.getCalibration();
    scale =
        PixelSize.of(
            calibration.pixelWidth,
            calibration.getXUnit(),
            calibration.pixelHeight,
            calibration.getYUnit(),
            calibration.pixelDepth,
            calibration.getZUnit());
    offset = calibration.isSigned16Bit() ? -Short.MIN_VALUE : 0;
    Roi roi = image.getRoi();
    selection = roi != null && roi.isArea() ? (Roi) roi.clone() : null;
    outline = Objects.toString(image.getProp(OUTLINE), "");
    implied = Objects.toString(image.getProp(IMPLIED), "");
    shape = Objects.toString(image.getProp(SHAPE), "");
    stack = image.getStack();
    only = image.getStackSize() == 1 ? bitmap(shown, tables[0]) : null;
  }

  @Override
  public Bitmap read(int slice, Consumer<String> notes) {
    if (only != null) {
      remarks.forEach(notes);
      return only;
    }
    if (tables.length == 1) {
      return bitmap(pixels(slice), tables[0]);
    }
    int[] sum = new int[width * height];
    for (int c = 0; c < tables.length; c++) {
      Bitmap channel = bitmap(pixels((slice - 1) * tables.length + c + 1), tables[c]);
      for (int at = 0; at < sum.length; at++) {
        sum[at] = Colours.sum(sum[at], channel.colour(at));
      }
    }
    return Bitmap.direct(width, height, sum);
  }

  /** A virtual stack reads its file, one caller at a time. */
  private synchronized ImageProcessor pixels(int index) {
    return stack.getProcessor(index);
  }

  private Bitmap bitmap(ImageProcessor plane, int[] table) {
    if (plane instanceof ByteProcessor) {
      return Bitmap.indexed(width, height, ((byte[]) plane.getPixels()).clone(), table);
    }
    if (plane instanceof ColorProcessor) {
      int[] colours = ((int[]) plane.getPixels()).clone();
      for (int at = 0; at < colours.length; at++) {
        colours[at] &= Colours.WHITE;
      }
      return Bitmap.direct(width, height, colours);
    }
    return DeepPixels.read(width, height, at -> plane.getf(at) - offset, table);
  }
}
