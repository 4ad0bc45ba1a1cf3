package ept.solid.stl;

import ept.RefusedException;
import ept.numerics.Memory;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads binary and ASCII STL. Many binary files also start with "solid", so the size decides. */
public final class StlReader {
  /** The bytes of a binary file's header, and of each of its triangles. */
  private static final int HEADER = 84;

  private static final int TRIANGLE = 50;

  /** The bytes in which text is recognised: enough for a long name and the first facet. */
  private static final int START = 1024;

  /** The heap that a triangle takes while its corners and edges are matched. */
  private static final long BYTES_A_TRIANGLE = 250;

  /** The fewest characters that ASCII spends on a triangle. */
  private static final int TRIANGLE_AS_TEXT = 85;

  private static final Pattern TEXT =
      Pattern.compile("(?is)(\u00ef\u00bb\u00bf)?\\s*solid\\b[^\\x00]*\\bfacet\\s+normal\\b.*");

  private StlReader() {}

  /**
   * The surface, which must be closed, if the file's content is STL or its name says so.
   *
   * @param start the file's first bytes
   */
  public static Optional<TriangleMesh> read(Path file, String name, byte[] start)
      throws IOException {
    ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    // Some programs add a few bytes, such as a line break, after the last triangle.
    boolean binary =
        start.length >= HEADER + TRIANGLE
            && (Files.size(file) - HEADER) / TRIANGLE == header.getInt(HEADER - Integer.BYTES);
    String head = new String(start, 0, Math.min(START, start.length), StandardCharsets.ISO_8859_1);
    if (!binary && !TEXT.matcher(head).matches()) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".stl")) {
        throw new RefusedException(
            name + " is cut short, or is no STL with triangles. Export it again.");
      }
      return Optional.empty();
    }
    long most = Files.size(file) / (binary ? TRIANGLE : TRIANGLE_AS_TEXT);
    Memory.require(BYTES_A_TRIANGLE * most, name);
    return Optional.of(new TriangleMesh(name, binary ? binary(file) : text(file, name)));
  }

  private static double[] binary(Path file) throws IOException {
    double[] corners = new double[9 * (int) ((Files.size(file) - HEADER) / TRIANGLE)];
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.readFully(new byte[HEADER]);
      ByteBuffer record = ByteBuffer.allocate(TRIANGLE).order(ByteOrder.LITTLE_ENDIAN);
      for (int at = 0; at < corners.length; at += 9) {
        in.readFully(record.array());
        for (int k = 0; k < 9; k++) {
          // The stored normal comes first, and is not to be trusted.
          corners[at + k] = record.getFloat(Float.BYTES * (3 + k));
        }
      }
    }
    return corners;
  }

  private static double[] text(Path file, String name) throws IOException {
    DoubleStream.Builder corners = DoubleStream.builder();
    int inFacet = 0;
    int number = 1;
    try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine(), number++) {
        StringTokenizer words = new StringTokenizer(line);
        while (words.hasMoreTokens()) {
          String word = words.nextToken().toLowerCase(Locale.ROOT);
          if (word.endsWith("solid") && !line.toLowerCase(Locale.ROOT).contains("normal")) {
            break;
          } else if (word.equals("vertex")) {
            for (int c = 0; c < 3; c++) {
              corners.add(number(words.hasMoreTokens() ? words.nextToken() : "", name, number));
            }
            inFacet++;
          } else if (word.equals("endloop")) {
            if (inFacet != 3) {
              throw RefusedException.of(
                  "The facet before line %s of %s is no triangle. Export it again.", number, name);
            }
            inFacet = 0;
          }
        }
      }
    }
    if (inFacet != 0) {
      throw new RefusedException(name + " is cut short. Export it again.");
    }
    return corners.build().toArray();
  }

  private static double number(String word, String name, int line) {
    try {
      return Double.parseDouble(word.replace(',', '.'));
    } catch (NumberFormatException bad) {
      throw new RefusedException(
          "The vertex in line " + line + " of " + name + " needs three numbers. Export it again.",
          bad);
    }
  }
}
