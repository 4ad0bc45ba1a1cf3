package ept.drawing.format;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.RefusedException;
import ept.drawing.Bounds;
import ept.drawing.Curve;
import ept.drawing.Drawing;
import ept.geometry.Point;
import java.util.OptionalDouble;

/** Writes small files for the readers' tests, and measures what they give. */
final class Texts {
  static final double MM = 1e-3;

  private Texts() {}

  static Drawing read(String text) {
    return DrawingFormat.read(text, OptionalDouble.empty());
  }

  static void assertRefused(String text, String... words) {
    String message = assertThrows(RefusedException.class, () -> read(text)).getMessage();
    for (String word : words) {
      assertTrue(String.valueOf(message).contains(word), message);
    }
  }

  static void assertNote(Drawing drawing, String words) {
    assertTrue(
        drawing.notes().stream().anyMatch(note -> note.contains(words)), drawing.notes()::toString);
  }

  /** The area of a fill in mm², to about a part in a million. */
  static double area(Drawing drawing, int fill) {
    int steps = 4000;
    double twice = 0;
    for (Curve curve : drawing.fills().get(fill).loop.curves()) {
      for (int k = 0; k < steps; k++) {
        twice += curve.at((double) k / steps).cross(curve.at((k + 1.0) / steps));
      }
    }
    return Math.abs(twice) / 2 / (MM * MM);
  }

  static Bounds extent(Drawing drawing, int fill) {
    return Bounds.of(drawing.fills().get(fill).loop.curves());
  }

  /** Whether a point in mm lies in a fill. */
  static boolean holds(Drawing drawing, int fill, double x, double y) {
    return drawing.fills().get(fill).loop.contains(new Point(x * MM, y * MM));
  }

  /** Superfish's PO namelists through points, and back to the first. */
  static String polygon(double... xy) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k <= xy.length; k += 2) {
      text.append("&po x=" + xy[k % xy.length] + ",y=" + xy[k % xy.length + 1] + " &\n");
    }
    return text.toString();
  }

  /** A DXF file in mm, from groups whose codes and values are parted by spaces. */
  static String dxfWith(String layers, String blocks, String entities) {
    return String.join(
            " ",
            "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 TABLES",
            layers,
            "0 ENDSEC 0 SECTION 2 BLOCKS",
            blocks,
            "0 ENDSEC 0 SECTION 2 ENTITIES",
            entities,
            "0 ENDSEC 0 EOF ")
        .replaceAll(" +", "\n");
  }

  static String dxf(String... entities) {
    return dxfWith("", "", String.join(" ", entities));
  }

  /** LINE entities from point to point. */
  static String lines(double... xy) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k + 3 < xy.length; k += 2) {
      text.append(" 0 LINE 10 " + xy[k] + " 20 " + xy[k + 1]);
      text.append(" 11 " + xy[k + 2] + " 21 " + xy[k + 3] + " ");
    }
    return text.toString();
  }

  static String box(String layer, double left, double bottom, double right, double top) {
    return (" 0 LWPOLYLINE 8 " + layer + " 70 1")
        + (" 10 " + left + " 20 " + bottom + " 10 " + right + " 20 " + bottom)
        + (" 10 " + right + " 20 " + top + " 10 " + left + " 20 " + top + " ");
  }
}
