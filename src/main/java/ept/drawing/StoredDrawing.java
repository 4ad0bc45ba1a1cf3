package ept.drawing;

import ept.RefusedException;
import ept.Text;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Wall;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.zip.CRC32;

/**
 * A drawing as one line of plain ASCII, with the fingerprint of the pixels that show it, so that an
 * image can carry its exact outline until it is painted on.
 *
 * <p>The words are the tag, the version and the fingerprint; then records, each a keyword and its
 * values; then "end". A curve is a kind of wall, a point, and pieces in the manner of an SVG path.
 * Numbers are in metres and lose no digit. Free text has a colon before it and %XXXX for each
 * character that is not a letter or a digit.
 */
public final class StoredDrawing {
  private static final String TAG = "ept-drawing";
  private static final String VERSION = "1";

  /** The keyword of a piece with two, three and four control points. */
  private static final List<String> PIECES = Arrays.asList("L", "Q", "C");

  private StoredDrawing() {}

  /** Sums up an image's size and its pixels, whose raw values are given by x and y. */
  public static String fingerprint(int width, int height, IntBinaryOperator pixel) {
    CRC32 sum = new CRC32();
    ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * width).order(ByteOrder.LITTLE_ENDIAN);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        row.putInt(Integer.BYTES * x, pixel.applyAsInt(x, y));
      }
      sum.update(row.array());
    }
    return width + "x" + height + "x" + Long.toHexString(sum.getValue());
  }

  /** The line that ties a drawing to the {@link #fingerprint} of the image that shows it. */
  public static String text(Drawing drawing, String fingerprint) {
    StringBuilder out = new StringBuilder(TAG + " " + VERSION + " " + quote(fingerprint));
    out.append(drawing.isAxisymmetric() ? " axisymmetric" : "");
    out.append(" options ").append(quote(drawing.options()));
    drawing.notes().forEach(note -> out.append(" note ").append(quote(note)));
    drawing.frame().ifPresent(box -> write(out, "frame", box.left, box.bottom, box.right, box.top));
    write(out, "grain", drawing.grain());
    for (Fill fill : drawing.fills()) {
      fill.loop.curves().forEach(curve -> write(out, curve));
      Material medium = fill.material;
      if (medium.isMetal()) {
        out.append(" metal");
      } else {
        write(
            out,
            "medium",
            medium.permittivity(),
            medium.permeability(),
            medium.lossTangent(),
            medium.magneticLossTangent());
      }
      out.append(' ').append(quote(fill.layer));
    }
    for (Curve sheet : drawing.sheets()) {
      write(out, sheet);
      out.append(" sheet");
    }
    return out.append(" end").toString();
  }

  private static void write(StringBuilder out, Curve curve) {
    write(out, "curve " + curve.wall().name(), curve.start().x, curve.start().y);
    for (Bezier piece : curve.pieces) {
      String keyword = PIECES.get(piece.controls.length - 2);
      write(out, keyword, keyword.equals("Q") ? new double[] {piece.weight} : new double[0]);
      for (int k = 1; k < piece.controls.length; k++) {
        out.append(' ').append(piece.controls[k].x).append(' ').append(piece.controls[k].y);
      }
    }
    out.append(" .");
  }

  private static void write(StringBuilder out, String keyword, double... numbers) {
    out.append(' ').append(keyword);
    for (double number : numbers) {
      out.append(' ').append(number);
    }
  }

  /**
   * The drawing that {@link #text} wrote, if its image still has the same fingerprint. Refuses a
   * damaged line, and one from a later version.
   */
  public static Optional<Drawing> read(String text, String fingerprint) {
    Iterator<String> words = Arrays.asList(text.trim().split("\\s+")).iterator();
    try {
      if (!words.next().equals(TAG)) {
        throw new IllegalArgumentException("No tag");
      }
      if (!words.next().equals(VERSION)) {
        throw new RefusedException(
            "The image's exact outline was stored by a later version. Update the plugin.");
      }
      boolean unchanged = unquote(words.next()).equals(fingerprint);
      Drawing drawing = readRecords(words);
      return unchanged ? Optional.of(drawing) : Optional.empty();
    } catch (IllegalArgumentException | NoSuchElementException | IndexOutOfBoundsException e) {
      throw new RefusedException(
          "The image's exact outline is damaged. Make the image again from its drawing.", e);
    }
  }

  private static Drawing readRecords(Iterator<String> words) {
    Drawing.Builder builder = new Drawing.Builder();
    List<Curve> curves = new ArrayList<>();
    for (String word = words.next(); !word.equals("end"); word = words.next()) {
      switch (word) {
        case "axisymmetric":
          builder.axisymmetric(true);
          break;
        case "options":
          builder.options(unquote(words.next()));
          break;
        case "note":
          builder.note(unquote(words.next()));
          break;
        case "frame":
          builder.frame(new Bounds(number(words), number(words), number(words), number(words)));
          break;
        case "grain":
          builder.grain(number(words));
          break;
        case "curve":
          curves.add(readCurve(words));
          break;
        case "sheet":
          builder.sheet(curves.remove(0));
          break;
        case "metal":
        case "medium":
          Material material =
              word.equals("metal")
                  ? Material.METAL
                  : Material.medium(number(words), number(words), number(words))
                      .withMagneticLoss(number(words));
          builder.fill(new Loop(curves), material, unquote(words.next()));
          curves.clear();
          break;
        default:
          throw new IllegalArgumentException("Unknown record " + word);
      }
    }
    return builder.build();
  }

  private static Curve readCurve(Iterator<String> words) {
    Wall wall = Wall.valueOf(words.next());
    Point at = new Point(number(words), number(words));
    List<Bezier> pieces = new ArrayList<>();
    for (String word = words.next(); pieces.isEmpty() || !word.equals("."); word = words.next()) {
      if (!PIECES.contains(word)) {
        throw new IllegalArgumentException("Unknown piece " + word);
      }
      double weight = word.equals("Q") ? number(words) : 1;
      Point[] controls = new Point[PIECES.indexOf(word) + 2];
      controls[0] = at;
      for (int k = 1; k < controls.length; k++) {
        at = new Point(number(words), number(words));
        controls[k] = at;
      }
      pieces.add(new Bezier(weight, controls));
    }
    return new Curve(pieces, wall);
  }

  private static double number(Iterator<String> words) {
    double number = Double.parseDouble(words.next());
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("Not a number");
    }
    return number;
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder(":");
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      boolean plain = c < 128 && Character.isLetterOrDigit(c);
      out.append(plain ? String.valueOf(c) : Text.of("%%%04x", (int) c));
    }
    return out.toString();
  }

  private static String unquote(String word) {
    StringBuilder out = new StringBuilder();
    int at = 1;
    while (at < word.length()) {
      boolean plain = word.charAt(at) != '%';
      out.append(
          plain ? word.charAt(at) : (char) Integer.parseInt(word.substring(at + 1, at + 5), 16));
      at += plain ? 1 : 5;
    }
    return out.toString();
  }
}
