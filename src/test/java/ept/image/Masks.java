package ept.image;

import ept.geometry.Mask;
import ept.geometry.Material;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.DoubleToIntFunction;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** An off-centre ellipse whose cover of each pixel is known, and ways to save and compare it. */
final class Masks {
  static final int WIDTH = 161;
  static final int HEIGHT = 120;
  static final double[] GREY = new double[WIDTH * HEIGHT];
  static final double[] BINARY = new double[WIDTH * HEIGHT];

  static {
    for (int at = 0; at < GREY.length; at++) {
      for (int n = 0; n < 256; n++) {
        double x = (at % WIDTH + (n % 16 + 0.5) / 16 - 75.3) / 64;
        double y = (at / WIDTH + (n / 16 + 0.5) / 16 - 55.6) / 45;
        GREY[at] += x * x + y * y < 1 ? 1 / 256.0 : 0;
      }
      BINARY[at] = Math.rint(GREY[at]);
    }
  }

  private Masks() {}

  static ByteProcessor bytes(double[] cover, DoubleToIntFunction level) {
    ByteProcessor image = new ByteProcessor(WIDTH, HEIGHT);
    for (int at = 0; at < cover.length; at++) {
      image.set(at, Math.max(0, Math.min(255, level.applyAsInt(cover[at]))));
    }
    return image;
  }

  static ByteProcessor bytes(double[] cover) {
    return bytes(cover, part -> (int) Math.round(255 * part));
  }

  static ColorProcessor colours(double[] cover, int outside, int inside) {
    ColorProcessor image = new ColorProcessor(WIDTH, HEIGHT);
    for (int at = 0; at < cover.length; at++) {
      image.set(at, blend(outside, inside, cover[at]));
    }
    return image;
  }

  static int blend(int from, int to, double part) {
    int colour = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      double level = (1 - part) * (from >> shift & 255) + part * (to >> shift & 255);
      colour |= (int) Math.round(level) << shift;
    }
    return colour;
  }

  static Mask read(ImageProcessor image, String materials) {
    return Picture.of(new ImagePlus("test", image)).mask(1, Palette.parse("", materials), n -> {});
  }

  static Mask read(Path file) {
    return Picture.open(file).mask(1, Palette.DEFAULT, note -> {});
  }

  static double cover(Mask mask, Material material, int x, int y) {
    double share = mask.share(x, y);
    return (mask.material(x, y).equals(material) ? 1 - share : 0)
        + (mask.materials().get(mask.other(x, y)).equals(material) ? share : 0);
  }

  /** The largest error in the cover of any pixel. */
  static double worst(Mask mask, Material material, double[] truth) {
    double worst = mask.width() == WIDTH && mask.height() == HEIGHT ? 0 : 1;
    for (int at = 0; at < truth.length && worst < 1; at++) {
      worst = Math.max(worst, Math.abs(cover(mask, material, at % WIDTH, at / WIDTH) - truth[at]));
    }
    return worst;
  }

  static double area(Mask mask, Material material) {
    double area = 0;
    for (int at = 0; at < mask.width() * mask.height(); at++) {
      area += cover(mask, material, at % mask.width(), at / mask.width());
    }
    return area;
  }

  /** Saves with ImageIO. The mode is a kind of compression, a quality, "interlaced" or empty. */
  static Path save(BufferedImage image, Path file, String mode) throws IOException {
    String name = file.getFileName().toString();
    ImageWriter writer = ImageIO.getImageWritersBySuffix(name.replaceAll(".*\\.", "")).next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    if (mode.equals("interlaced")) {
      options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
    } else if (mode.startsWith("0.")) {
      options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      options.setCompressionQuality(Float.parseFloat(mode));
    } else if (!mode.isEmpty()) {
      options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      options.setCompressionType(mode);
    }
    try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), options);
    }
    return file;
  }

  /** An image of a BufferedImage type, with the cover between two colours that may have alpha. */
  static BufferedImage buffered(int type, double[] cover, int outside, int inside) {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, type);
    int top = (1 << image.getColorModel().getComponentSize(0)) - 1;
    for (int at = 0; at < cover.length; at++) {
      if (type == BufferedImage.TYPE_BYTE_GRAY || type == BufferedImage.TYPE_USHORT_GRAY) {
        image.getRaster().setSample(at % WIDTH, at / WIDTH, 0, Math.rint(top * cover[at]));
      } else {
        image.setRGB(at % WIDTH, at / WIDTH, blend(outside, inside, cover[at]));
      }
    }
    return image;
  }
}
