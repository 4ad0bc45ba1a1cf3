package ept.image.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * A PNG file. ImageIO decodes the pixels. This class adds what ImageIO leaves out: the checksums,
 * the EXIF orientation and, on Java 8, a transparent colour.
 */
final class PngFile extends ImageSource {
  private static final int SIGNATURE_BYTES = 8;

  /** A chunk's length, name and checksum take four bytes each. */
  private static final int FRAME_BYTES = 12;

  private static final int GREY = 0;
  private static final int PALETTE = 3;
  private static final int GREY_AND_ALPHA = 4;

  /** The file with only the chunks that ImageIO needs, so that a damaged comment does no harm. */
  private final ByteArrayOutputStream essential = new ByteArrayOutputStream();

  private int colourType;
  private int[] transparentColour = new int[0];

  PngFile(Path path, String name) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    ByteBuffer file = ByteBuffer.wrap(bytes);
    essential.write(bytes, 0, Math.min(bytes.length, SIGNATURE_BYTES));
    String chunk = "";
    boolean beforePixels = true;
    for (int at = SIGNATURE_BYTES; !chunk.equals("IEND"); at += FRAME_BYTES + file.getInt(at)) {
      int room = bytes.length - at - FRAME_BYTES;
      if (room < 0 || Integer.toUnsignedLong(file.getInt(at)) > room) {
        throw new EOFException();
      }
      int length = file.getInt(at);
      chunk = new String(bytes, at + 4, 4, StandardCharsets.ISO_8859_1);
      beforePixels &= !chunk.equals("IDAT");
      if (beforePixels) {
        describe(chunk, Arrays.copyOfRange(bytes, at + 8, at + 8 + length), name);
      }
      boolean critical = Character.isUpperCase(chunk.charAt(0));
      if (critical || chunk.equals("tRNS")) {
        CRC32 sum = new CRC32();
        sum.update(bytes, at + 4, 4 + length);
        if ((int) sum.getValue() != file.getInt(at + 8 + length)) {
          throw new IOException("a checksum is wrong");
        }
        essential.write(bytes, at, critical || colourType == PALETTE ? FRAME_BYTES + length : 0);
      }
    }
  }

  private void describe(String chunk, byte[] bytes, String name) {
    ByteBuffer body = ByteBuffer.wrap(bytes);
    if (chunk.equals("IHDR")) {
      width = body.getInt();
      height = body.getInt();
      int sampleBytes = (body.get() + 7) / 8;
      colourType = body.get();
      alpha = colourType >= GREY_AND_ALPHA;
      int decoded = colourType == GREY || colourType == PALETTE ? 1 : 4;
      SizeLimits.check(
          name, width & 0xffffffffL, height & 0xffffffffL, 1, decoded * (sampleBytes + 1), 1);
    } else if (chunk.equals("tRNS")) {
      alpha = true;
      int samples = colourType == PALETTE ? 0 : bytes.length / 2;
      transparentColour = IntStream.range(0, samples).map(c -> body.getChar(2 * c)).toArray();
    } else if (chunk.equals("eXIf")) {
      orientation = TiffTags.orientation(new ByteArrayInputStream(bytes));
    } else if (chunk.equals("pHYs")) {
      double across = body.getInt();
      double down = body.getInt();
      boolean perMetre = body.get() == 1;
      if (across > 0 && down > 0) {
        scale =
            perMetre
                ? PixelSize.printed(across * PixelSize.INCH, across / down)
                : PixelSize.unscaled(across / down);
      }
    }
  }

  @Override
  public Bitmap read(int slice, Consumer<String> notes) throws IOException {
    ImageReader reader = ImageIoFile.javaReader("png");
    try {
      reader.setInput(
          new MemoryCacheImageInputStream(new ByteArrayInputStream(essential.toByteArray())));
      return BufferedImages.bitmap(reader.read(0), transparentColour, notes);
    } finally {
      reader.dispose();
    }
  }
}
