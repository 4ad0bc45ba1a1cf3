package ept.image.io;

import ept.RefusedException;
import ept.TextFile;
import ept.drawing.format.DrawingFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Geometry as text: a shape's dimensions, Superfish input, DXF or a point list. */
public final class DrawingFile extends ImageSource {
  /** The longest file of dimensions. The largest shape needs a few thousand characters. */
  private static final int LONGEST_SHAPE = 100_000;

  private static final Pattern NAMES_A_SHAPE = Pattern.compile("(?i)(^|\\s)shape\\s*=");

  private final String name;

  /** The text of a file that is no shape; else empty. */
  public final String text;

  private DrawingFile(String name, String text, String line) {
    this.name = name;
    this.text = text;
    shape = line;
  }

  /** A shape, from the text of a .shape file. */
  public static DrawingFile ofShape(String name, String text) {
    if (text.length() > LONGEST_SHAPE) {
      throw new RefusedException(
          name + " is over the limit of " + LONGEST_SHAPE + " characters for a shape.");
    }
    String line = withoutComments(text);
    if (!NAMES_A_SHAPE.matcher(line).find()) {
      throw new RefusedException(name + " names no shape. Start with shape=pillbox, say.");
    }
    return new DrawingFile(name, "", line);
  }

  /** The file, if its start is that of a drawing. */
  static Optional<DrawingFile> open(Path path, String name, byte[] start) throws IOException {
    String head = TextFile.decode(start);
    if (start.length == Files.size(path)
        && head.indexOf('\0') < 0
        && withoutComments(head).isEmpty()) {
      throw empty(name);
    }
    boolean known = DrawingFormat.of(head).isPresent();
    if (!known && (head.indexOf('\0') >= 0 || !withoutComments(head).matches("\\w+\\s*=.*"))) {
      return Optional.empty();
    }
    if (Files.size(path) > DrawingFormat.MOST_CHARACTERS) {
      throw RefusedException.of(
          "%s is over the limit of %s MB for a drawing. Export the cavity's outline alone.",
          name, DrawingFormat.MOST_CHARACTERS / 1_000_000);
    }
    String text = TextFile.decode(Files.readAllBytes(path));
    return Optional.of(known ? new DrawingFile(name, text, "") : ofShape(name, text));
  }

  /** For a file with nothing in it, or only blanks and comments. */
  static RefusedException empty(String name) {
    return new RefusedException(
        name + " is empty. Save or copy it again; a shape starts with shape=pillbox, say.");
  }

  /** This drawing, with the size of the grid that it will be shown on. */
  public DrawingFile onGrid(int columns, int rows, int steps) {
    DrawingFile sized = new DrawingFile(name, text, shape);
    sized.width = columns;
    sized.height = rows;
    sized.slices = steps;
    return sized;
  }

  @Override
  public Bitmap read(int slice, Consumer<String> notes) {
    throw new RefusedException(
        name
            + " is exact geometry, and has no pixels. Solve it as it is, or convert it to a mask.");
  }

  /** The text on one line. A # starts a comment, except inside brackets, where it is a colour's. */
  private static String withoutComments(String text) {
    String bare = text.replaceAll("(\\[[^\\]]*)|#[^\\r\\n]*", "$1");
    // Control characters, a byte-order mark and spaces of any kind are all blanks.
    return bare.replaceAll("[\\x00-\\x1f\\x85\\x{feff}\\p{Z}]", " ").trim();
  }
}
