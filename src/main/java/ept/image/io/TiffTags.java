package ept.image.io;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The tags of one page of a TIFF file, or of an EXIF block, which has the same form. */
final class TiffTags {
  private final Directory directory;

  private TiffTags(Directory directory) {
    this.directory = directory;
  }

  static List<TiffTags> pages(Path tiff) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(tiff.toFile())) {
      CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(in);
      List<TiffTags> pages = new ArrayList<>();
      for (int i = 0; i < all.directoryCount(); i++) {
        pages.add(new TiffTags(all.getDirectory(i)));
      }
      return pages;
    }
  }

  /** The orientation of a JPEG file. */
  static int orientation(Path jpeg) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(jpeg.toFile())) {
      List<JPEGSegment> blocks = JPEGSegmentUtil.readSegments(in, JPEG.APP1, "Exif");
      if (blocks.isEmpty()) {
        return 1;
      }
      InputStream exif = blocks.get(0).data();
      // One byte of padding stands between the segment's name and the block.
      return exif.read() < 0 ? 1 : orientation(exif);
    }
  }

  /** The orientation in an EXIF block. */
  static int orientation(InputStream exif) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(exif)) {
      return (int) new TiffTags(new TIFFReader().read(in)).number(TIFF.TAG_ORIENTATION, 1);
    } catch (IOException | RuntimeException damaged) {
      // Viewers, too, show a picture as it is stored if they cannot read its EXIF block.
      return 1;
    }
  }

  /** The first number of a tag. */
  double number(int tag, double absent) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? absent : numbers[0];
  }

  double[] numbers(int tag) {
    Entry entry = directory.getEntryById(tag);
    Object value = entry == null ? null : entry.getValue();
    if (value instanceof Number) {
      return new double[] {((Number) value).doubleValue()};
    }
    if (value == null || !value.getClass().isArray()) {
      return new double[0];
    }
    double[] numbers = new double[Array.getLength(value)];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = ((Number) Array.get(value, i)).doubleValue();
    }
    return numbers;
  }

  String text(int tag) {
    Entry entry = directory.getEntryById(tag);
    return entry == null || !(entry.getValue() instanceof String) ? "" : (String) entry.getValue();
  }
}
