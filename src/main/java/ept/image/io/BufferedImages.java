package ept.image.io;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.util.function.Consumer;

/** Takes the pixels of what ImageIO decoded. */
final class BufferedImages {
  private BufferedImages() {}

  /**
   * The image as it looks.
   *
   * @param transparent the samples of the one colour that is transparent, or none
   */
  static Bitmap bitmap(BufferedImage image, int[] transparent, Consumer<String> notes) {
    int width = image.getWidth();
    int height = image.getHeight();
    ColorModel model = image.getColorModel();
    WritableRaster samples = image.getRaster();
    boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    boolean narrow = samples.getSampleModel().getSampleSize(0) <= 8;
    if (samples.getNumBands() == 1 && narrow && (grey || model instanceof IndexColorModel)) {
      int[] table = table(model);
      if (transparent.length == 1 && transparent[0] < table.length) {
        table[transparent[0]] &= Colours.WHITE;
      }
      byte[] indices = (byte[]) samples.getDataElements(0, 0, width, height, null);
      return Transparency.indexed(width, height, indices, table, notes);
    }
    if (samples.getNumBands() == 1 && grey && transparent.length == 0) {
      return DeepPixels.read(
          width,
          height,
          at -> samples.getSample(at % width, at / width, 0),
          Bitmap.greys(255, false));
    }
    boolean rgb = model.getColorSpace().getType() == ColorSpace.TYPE_RGB;
    int[] argb =
        (grey || rgb) && model instanceof ComponentColorModel && model.getComponentSize(0) <= 16
            ? stored(samples, model, transparent)
            : image.getRGB(0, 0, width, height, null, 0, width);
    Transparency.flatten(argb, argb, notes);
    return Bitmap.direct(width, height, argb);
  }

  /** The 256 colours of a palette, or else of a grey scale, with alpha in their top byte. */
  static int[] table(ColorModel model) {
    int[] table = Bitmap.greys((1 << Math.min(8, model.getComponentSize(0))) - 1, false);
    for (int i = 0; i < table.length; i++) {
      table[i] =
          model instanceof IndexColorModel
              ? model.getRGB(Math.min(i, ((IndexColorModel) model).getMapSize() - 1))
              : table[i] | ~Colours.WHITE;
    }
    return table;
  }

  /**
   * The samples as stored. getRGB would bend greys by a gamma, and with them each pixel's cover.
   */
  private static int[] stored(WritableRaster samples, ColorModel model, int[] transparent) {
    int width = samples.getWidth();
    int bands = samples.getNumBands();
    int colours = model.getNumColorComponents();
    int top = (1 << model.getComponentSize(0)) - 1;
    int[] argb = new int[width * samples.getHeight()];
    int[] row = new int[width * bands];
    for (int y = 0; y < samples.getHeight(); y++) {
      samples.getPixels(0, y, width, 1, row);
      for (int x = 0; x < width; x++) {
        int alpha = model.hasAlpha() ? row[x * bands + colours] : top;
        int full = model.isAlphaPremultiplied() ? Math.max(1, alpha) : top;
        int colour = (alpha * 255 + top / 2) / top;
        boolean clear = transparent.length == colours;
        for (int c = 0; c < 3; c++) {
          int band = Math.min(c, colours - 1);
          int sample = row[x * bands + band];
          clear = clear && sample == transparent[band];
          colour = colour << 8 | Math.min(255, (sample * 255 + full / 2) / full);
        }
        argb[y * width + x] = clear ? colour & Colours.WHITE : colour;
      }
    }
    return argb;
  }
}
