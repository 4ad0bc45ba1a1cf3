package ept.image.io;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import ept.RefusedException;
import ij.ImagePlus;
import ij.io.Opener;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** A TIFF file. ImageJ reads those that it wrote, and TwelveMonkeys all others. */
final class TiffFile extends ImageSource {
  // Values of the tags SampleFormat, PhotometricInterpretation, Compression and ResolutionUnit.
  private static final int UNSIGNED = 1;
  private static final int SIGNED = 2;
  private static final int FLOATING = 3;
  private static final int WHITE_IS_ZERO = 0;
  private static final int BLACK_IS_ZERO = 1;
  private static final int UNCOMPRESSED = 1;
  private static final int OLD_JPEG = 6;
  private static final int JPEG = 7;
  private static final int INCH = 2;
  private static final int CENTIMETRE = 3;

  private final Path path;
  private final List<TiffTags> pages;
  private final List<Integer> pageOfSlice = new ArrayList<>();

  private @Nullable ImageReader held;

  private TiffFile(Path path, List<TiffTags> pages) {
    this.path = path;
    this.pages = pages;
  }

  static ImageSource open(Path path, String name) throws IOException {
    List<TiffTags> pages = TiffTags.pages(path);
    if (pages.isEmpty()) {
      throw new EOFException();
    }
    TiffTags first = pages.get(0);
    TiffFile file = new TiffFile(path, pages);
    long width = (long) first.number(TIFF.TAG_IMAGE_WIDTH, 0);
    long height = (long) first.number(TIFF.TAG_IMAGE_HEIGHT, 0);
    int bits = (int) first.number(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int samples = (int) first.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    int bytes = samples * ((bits + 7) / 8);
    SizeLimits.check(name, width, height, 1, bytes + (samples > 1 ? 4 : 1), 1);
    file.width = (int) width;
    file.height = (int) height;
    String description = first.text(TIFF.TAG_IMAGE_DESCRIPTION);
    int compression = (int) first.number(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
    double[] strips = first.numbers(TIFF.TAG_STRIP_OFFSETS);
    if (description.startsWith("ImageJ")
        && compression == UNCOMPRESSED
        && strips.length == 1
        && bits >= 8) {
      long slices = Long.parseLong(field(description, "images", "1"));
      SizeLimits.check(name, width, height, slices, samples > 1 ? 4 : bytes, (int) slices);
      if (strips[0] + (double) width * height * bytes * slices > Files.size(path)) {
        throw new EOFException();
      }
      return throughImageJ(path, slices);
    }
    file.findSlices(name);
    SizeLimits.check(name, width, height, file.slices, 2 * bytes, 1);
    file.scale = OmeXml.pixelSize(description, scale(first, description));
    file.orientation = (int) first.number(TIFF.TAG_ORIENTATION, 1);
    file.lossy = compression == OLD_JPEG || compression == JPEG;
    file.alpha = first.numbers(TIFF.TAG_EXTRA_SAMPLES).length > 0;
    return file;
  }

  @Override
  public Bitmap read(int slice, Consumer<String> notes) throws IOException {
    int page = pageOfSlice.get(slice - 1);
    if (slices > 1 && Files.size(path) < Runtime.getRuntime().maxMemory() / 8) {
      return readHeld(page, notes);
    }
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try (ImageInputStream in = new FileImageInputStream(path.toFile())) {
      reader.setInput(in);
      return decode(reader, page, notes);
    } finally {
      reader.dispose();
    }
  }

  /** A new reader parses the tags of every page, so a stack keeps one, on the file's bytes. */
  private synchronized Bitmap readHeld(int page, Consumer<String> notes) throws IOException {
    if (held == null) {
      byte[] bytes = Files.readAllBytes(path);
      held = new TIFFImageReaderSpi().createReaderInstance();
      held.setInput(new ByteArrayImageInputStream(bytes));
    }
    return decode(held, page, notes);
  }

  /**
   * Greys that are signed or deeper than 8 bits are taken as raw numbers. As an image,
   * TwelveMonkeys would drop their sign, and clip floating point to the range 0 to 1.
   */
  private Bitmap decode(ImageReader reader, int index, Consumer<String> notes) throws IOException {
    TiffTags page = pages.get(index);
    int bits = (int) page.number(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int format = (int) page.number(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
    double photometric = page.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO);
    boolean grey = photometric <= BLACK_IS_ZERO && page.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1) == 1;
    boolean signed = format == SIGNED || format == FLOATING;
    if (signed && !grey) {
      throw new IOException("signed and floating-point pixels must be grey, without alpha");
    }
    if (bits > Integer.SIZE && format != FLOATING) {
      throw new IOException("its pixels are integers of " + bits + " bits, and the limit is 32");
    }
    if (!grey || (bits <= Byte.SIZE && !signed)) {
      return ImageIoFile.decode(reader, index, notes);
    }
    Raster raw = reader.readRaster(index, null);
    int spare = Integer.SIZE - bits;
    IntToDoubleFunction value =
        format == FLOATING
            ? at -> raw.getSampleDouble(at % width, at / width, 0)
            : format == SIGNED
                ? at -> raw.getSample(at % width, at / width, 0) << spare >> spare
                : at -> Integer.toUnsignedLong(raw.getSample(at % width, at / width, 0));
    return DeepPixels.read(width, height, value, Bitmap.greys(255, photometric == WHITE_IS_ZERO));
  }

  private static ImageSource throughImageJ(Path path, long slices) throws IOException {
    ImagePlus image = new Opener().openTiff(path.toAbsolutePath().toString(), "");
    // When memory or the file runs out, ImageJ returns the slices that it has.
    if (image == null || image.getStackSize() < slices) {
      throw new IOException("ImageJ cannot open all of it");
    }
    return new OpenImage(image);
  }

  private void findSlices(String name) throws IOException {
    long size = Files.size(path);
    for (int i = 0; i < pages.size(); i++) {
      TiffTags page = pages.get(i);
      boolean thumbnail = i > 0 && ((int) page.number(TIFF.TAG_SUBFILE_TYPE, 0) & 1) != 0;
      if (thumbnail) {
        continue;
      }
      if (page.number(TIFF.TAG_IMAGE_WIDTH, 0) != width
          || page.number(TIFF.TAG_IMAGE_HEIGHT, 0) != height) {
        throw new RefusedException(
            "The pages of " + name + " differ in size. Save the page that you want on its own.");
      }
      boolean tiled = page.numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
      double[] starts = page.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
      double[] counts =
          page.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
      for (int k = 0; k < Math.min(starts.length, counts.length); k++) {
        if (starts[k] + counts[k] > size) {
          throw new EOFException();
        }
      }
      pageOfSlice.add(i);
    }
    slices = pageOfSlice.size();
  }

  private static PixelSize scale(TiffTags page, String description) {
    double across = page.number(TIFF.TAG_X_RESOLUTION, 1);
    double down = page.number(TIFF.TAG_Y_RESOLUTION, across);
    int code = (int) page.number(TIFF.TAG_RESOLUTION_UNIT, 1);
    String unit = code == INCH ? "inch" : code == CENTIMETRE ? "cm" : "";
    boolean byImageJ = description.startsWith("ImageJ");
    unit = byImageJ ? field(description, "unit", unit) : unit;
    // ImageJ leaves a spacing of 1 out of the description of a stack.
    BigDecimal spacing = TypedNumbers.parse(field(description, "spacing", byImageJ ? "1" : ""));
    double depth = spacing == null ? Double.NaN : spacing.abs().doubleValue();
    return PixelSize.of(1 / across, unit, 1 / down, unit, depth, field(description, "zunit", unit));
  }

  private static String field(String description, String key, String absent) {
    for (String line : description.split("\n", -1)) {
      if (line.startsWith(key + "=")) {
        return line.substring(key.length() + 1).trim();
      }
    }
    return absent;
  }
}
