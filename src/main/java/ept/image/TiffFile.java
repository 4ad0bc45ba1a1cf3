package ept.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import ept.RefusedException;
import ij.ImagePlus;
import ij.io.Opener;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageReader;
import org.jspecify.annotations.Nullable;

/**
 * A TIFF file. ImageJ reads those that it wrote, and those in floating point, which TwelveMonkeys
 * clips to the range 0 to 1. TwelveMonkeys reads all others.
 */
final class TiffFile extends Source {
  private final Path path;
  private final List<Integer> pageOfSlice = new ArrayList<>();

  private @Nullable ImageReader held;

  private TiffFile(Path path) {
    this.path = path;
  }

  static Source open(Path path, String name) throws IOException {
    List<Tags> pages = Tags.pages(path);
    if (pages.isEmpty()) {
      throw new EOFException();
    }
    Tags first = pages.get(0);
    TiffFile file = new TiffFile(path);
    long width = (long) first.number(TIFF.TAG_IMAGE_WIDTH, 0);
    long height = (long) first.number(TIFF.TAG_IMAGE_HEIGHT, 0);
    int bits = (int) first.number(TIFF.TAG_BITS_PER_SAMPLE, 1);
    int samples = (int) first.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    int bytes = samples * ((bits + 7) / 8);
    Limits.check(name, width, height, 1, bytes + (samples > 1 ? 4 : 1), 1);
    file.width = (int) width;
    file.height = (int) height;
    String description = first.text(TIFF.TAG_IMAGE_DESCRIPTION);
    int compression = (int) first.number(TIFF.TAG_COMPRESSION, 1);
    double[] strips = first.numbers(TIFF.TAG_STRIP_OFFSETS);
    if (description.startsWith("ImageJ") && compression == 1 && strips.length == 1 && bits >= 8) {
      long slices = Long.parseLong(field(description, "images", "1"));
      Limits.check(name, width, height, slices, samples > 1 ? 4 : bytes, (int) slices);
      if (strips[0] + (double) width * height * bytes * slices > Files.size(path)) {
        throw new EOFException();
      }
      return throughImageJ(path, slices);
    }
    file.findSlices(pages, name);
    Limits.check(name, width, height, file.slices, bytes, 1);
    if (first.number(TIFF.TAG_SAMPLE_FORMAT, 1) == 3) {
      boolean packed = Arrays.asList(5, 8, 32773).contains(compression) && bits == 32;
      boolean plain = first.number(TIFF.TAG_PREDICTOR, 1) == 1 && samples == 1;
      if (strips.length == 0 || !plain || !(packed || (compression == 1 && bits >= 32))) {
        throw new IOException("floating point is read only as plain 32-bit grey");
      }
      Limits.check(name, width, height, file.slices, 4, file.slices);
      return throughImageJ(path, file.slices);
    }
    file.scale = scale(first, description);
    file.orientation = (int) first.number(TIFF.TAG_ORIENTATION, 1);
    file.lossy = compression == 6 || compression == 7;
    file.alpha = first.numbers(TIFF.TAG_EXTRA_SAMPLES).length > 0;
    return file;
  }

  @Override
  Raster read(int slice, Consumer<String> notes) throws IOException {
    int page = pageOfSlice.get(slice - 1);
    return slices > 1 && Files.size(path) < Runtime.getRuntime().maxMemory() / 8
        ? readHeld(page, notes)
        : ImageIoFile.decode(new TIFFImageReaderSpi().createReaderInstance(), path, page, notes);
  }

  /** A new reader parses the tags of every page, so a stack keeps one, on the file's bytes. */
  private synchronized Raster readHeld(int page, Consumer<String> notes) throws IOException {
    if (held == null) {
      byte[] bytes = Files.readAllBytes(path);
      held = new TIFFImageReaderSpi().createReaderInstance();
      held.setInput(new ByteArrayImageInputStream(bytes));
    }
    return ImageIoFile.decode(held, page, notes);
  }

  private static Source throughImageJ(Path path, long slices) throws IOException {
    ImagePlus image = new Opener().openTiff(path.toAbsolutePath().toString(), "");
    // When memory or the file runs out, ImageJ returns the slices that it has.
    if (image == null || image.getStackSize() < slices) {
      throw new IOException("ImageJ cannot open all of it");
    }
    return new OpenImage(image);
  }

  private void findSlices(List<Tags> pages, String name) throws IOException {
    long size = Files.size(path);
    for (int i = 0; i < pages.size(); i++) {
      Tags page = pages.get(i);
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

  private static Scale scale(Tags page, String description) {
    double across = page.number(TIFF.TAG_X_RESOLUTION, 1);
    double down = page.number(TIFF.TAG_Y_RESOLUTION, across);
    int code = (int) page.number(TIFF.TAG_RESOLUTION_UNIT, 1);
    String unit = code == 2 ? "inch" : code == 3 ? "cm" : "";
    if (description.startsWith("ImageJ")) {
      unit = field(description, "unit", unit);
    }
    return Scale.of(1 / across, 1 / down, unit);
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
