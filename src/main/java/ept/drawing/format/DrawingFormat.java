package ept.drawing.format;

import ept.RefusedException;
import ept.drawing.Drawing;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The kinds of geometry file, and the way to read one. Content decides the kind, never a name. */
public enum DrawingFormat {
  SUPERFISH,
  DXF,
  POINT_LIST;

  /** The longest text that is read. A caller can refuse a longer file from its size. */
  public static final int MOST_CHARACTERS = 20_000_000;

  /** The most namelists, points or curves; far more than the solver can resolve. */
  static final int MOST_CURVES = 50_000;

  /** {@link #of} looks at no more than so many characters. */
  public static final int HEAD = 16_384;

  private static final String BINARY_DXF = "AutoCAD Binary DXF";

  /** The start of a PBM, PGM or PPM picture, whose pixels may be rows of numbers. */
  private static final Pattern NETPBM = Pattern.compile("P[1-6]\\s*[\\r\\n]");

  /**
   * The format of a text, or of its first {@link #HEAD} characters. Binary DXF and DWG count as
   * DXF, so that {@link #read} can refuse them by name.
   */
  public static Optional<DrawingFormat> of(String text) {
    String head = text.substring(0, Math.min(text.length(), HEAD));
    if (head.startsWith(BINARY_DXF) || isDwg(head)) {
      return Optional.of(DXF);
    }
    if (head.indexOf('\0') >= 0 || NETPBM.matcher(head).lookingAt()) {
      return Optional.empty();
    }
    List<String> lines = SourceText.lines(head);
    if (DxfRecord.startsFile(lines)) {
      return Optional.of(DXF);
    }
    if (lines.stream().anyMatch(line -> Namelist.FIRST_LINE.matcher(line).lookingAt())) {
      return Optional.of(SUPERFISH);
    }
    return PointTable.hasRows(lines) ? Optional.of(POINT_LIST) : Optional.empty();
  }

  /**
   * Reads a drawing, with its notes and the options that the file implies. Where those options lack
   * {@code geometry} the file does not say, and the drawing is planar until the caller changes it.
   *
   * @param unit the user's unit of length in metres; it replaces the file's own, with a note
   * @throws RefusedException for any text that cannot be read, with its line where there is one
   */
  public static Drawing read(String text, OptionalDouble unit) {
    if (text.length() > MOST_CHARACTERS) {
      throw RefusedException.of(
          "The limit for a drawing is %,d characters. Export the cavity's outline alone.",
          MOST_CHARACTERS);
    }
    if (text.startsWith(BINARY_DXF) || isDwg(text)) {
      throw new RefusedException(
          "This is " + (isDwg(text) ? "a DWG" : "a binary DXF") + " file. Save it as ASCII DXF.");
    }
    Optional<DrawingFormat> format = of(text);
    if (!format.isPresent()) {
      throw new RefusedException(
          "This is not Superfish input, DXF or a point list, which has three rows or more of two"
              + " plain numbers.");
    }
    List<String> lines = SourceText.lines(text);
    Drawing.Builder drawing = new Drawing.Builder();
    LengthUnit scale = new LengthUnit(unit, drawing);
    if (format.get() == SUPERFISH) {
      SuperfishReader.read(lines, scale, drawing);
    } else if (format.get() == DXF) {
      DxfReader.read(lines, scale, drawing);
    } else {
      PointListReader.read(lines, scale, drawing);
    }
    return drawing.build();
  }

  private static boolean isDwg(String text) {
    return text.startsWith("AC10") && text.startsWith("\0", "AC1032".length());
  }
}
