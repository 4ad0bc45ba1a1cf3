package ept.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Reads the chunks of a PNG file. PNG is the usual mask, and starting ImageIO would take longer
 * than the whole of this reader does.
 */
final class PngFile extends Source {
  private static final int BLOCK = 1 << 16;

  private final Path path;
  private int depth;
  private int type;
  private boolean interlaced;
  private byte[] palette = new byte[0];
  private byte[] clear = new byte[0];

  PngFile(Path path, String name) throws IOException {
    this.path = path;
    try (Chunks chunks = new Chunks(path)) {
      ByteBuffer header = ByteBuffer.wrap(chunks.body());
      width = header.getInt();
      height = header.getInt();
      depth = header.get();
      type = header.get();
      interlaced = header.get(12) != 0;
      int bytes = (type == 0 || type == 3) && depth <= 8 ? 1 : type == 0 ? 3 : 4;
      Limits.check(name, width & 0xffffffffL, height & 0xffffffffL, 1, bytes, 1);
      while (!chunks.next().equals("IDAT")) {
        describe(chunks);
      }
    }
    alpha = type >= 4 || clear.length > 0;
  }

  private void describe(Chunks chunks) throws IOException {
    if (chunks.name.equals("PLTE")) {
      palette = chunks.body();
    } else if (chunks.name.equals("tRNS")) {
      clear = chunks.body();
    } else if (chunks.name.equals("eXIf")) {
      orientation = Tags.orientation(chunks.body());
    } else if (chunks.name.equals("pHYs")) {
      ByteBuffer body = ByteBuffer.wrap(chunks.body());
      double across = body.getInt();
      double down = body.getInt();
      if (across > 0 && down > 0) {
        scale =
            body.get() == 1
                ? Scale.printed(across * 0.0254, across / down)
                : Scale.of(1, across / down, "");
      }
    }
  }

  @Override
  Raster read(int slice, Consumer<String> notes) throws IOException {
    PngPixels pixels = new PngPixels(width, height, depth, type, palette, clear);
    Inflater inflater = new Inflater();
    try (Chunks chunks = new Chunks(path)) {
      byte[] block = new byte[BLOCK];
      pixels.decode(interlaced, row -> inflate(inflater, chunks, block, row));
      chunks.next();
    } finally {
      inflater.end();
    }
    return pixels.raster(notes);
  }

  private static void inflate(Inflater inflater, Chunks chunks, byte[] block, byte[] row)
      throws IOException {
    try {
      for (int done = 0; done < row.length; ) {
        int count = inflater.inflate(row, done, row.length - done);
        done += count;
        if (count == 0) {
          while (!chunks.name.equals("IDAT") || chunks.left == 0) {
            chunks.next();
          }
          if (!inflater.needsInput()) {
            throw new EOFException();
          }
          inflater.setInput(block, 0, chunks.read(block));
        }
      }
    } catch (DataFormatException damaged) {
      throw new IOException(damaged.getMessage(), damaged);
    }
  }

  /** Steps through the chunks, and checks the sum of each that matters to the picture. */
  private static final class Chunks implements AutoCloseable {
    private final DataInputStream in;
    private final CRC32 sum = new CRC32();
    private String name = "";
    private int left;

    Chunks(Path path) throws IOException {
      in = new DataInputStream(new BufferedInputStream(Files.newInputStream(path)));
    }

    String next() throws IOException {
      if (name.isEmpty()) {
        in.readLong();
      } else {
        body();
        if (in.readInt() != (int) sum.getValue() && Character.isUpperCase(name.charAt(0))) {
          throw new IOException("a checksum is wrong");
        }
      }
      left = in.readInt();
      byte[] letters = new byte[4];
      in.readFully(letters);
      name = new String(letters, StandardCharsets.ISO_8859_1);
      sum.reset();
      sum.update(letters);
      return name;
    }

    /** Reads the rest of the chunk, and returns its first block. */
    byte[] body() throws IOException {
      if (name.isEmpty()) {
        next();
      }
      byte[] first = new byte[Math.max(0, Math.min(left, BLOCK))];
      read(first);
      byte[] rest = left > 0 ? Arrays.copyOf(first, BLOCK) : first;
      while (left > 0) {
        read(rest);
      }
      return first;
    }

    int read(byte[] block) throws IOException {
      int count = Math.max(0, Math.min(left, block.length));
      in.readFully(block, 0, count);
      sum.update(block, 0, count);
      left -= count;
      if (left < 0) {
        throw new IOException("a chunk has no valid length");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
