package ept.drawing;

import static ept.Shapes.MM;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.RefusedException;
import ept.geometry.Axis;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.resonance.Mode;
import ept.resonance.ResonanceSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.function.Executable;

/** Loops in millimetres, and measures of the cavities that they make. */
public final class Drawings {
  static final Material CERAMIC = Material.medium(4, 1, 0);

  private Drawings() {}

  static Point mm(double x, double y) {
    return new Point(x * MM, y * MM);
  }

  static Loop box(double left, double bottom, double right, double top) {
    return Loop.rectangle(left * MM, bottom * MM, right * MM, top * MM);
  }

  static Loop disc(double x, double y, double radius, double start) {
    return new Loop(List.of(Curve.arc(mm(x, y), radius * MM, start, 2 * Math.PI)));
  }

  static Loop polygon(double... coordinates) {
    List<Point> corners = new ArrayList<>();
    for (int k = 0; k < coordinates.length; k += 2) {
      corners.add(mm(coordinates[k], coordinates[k + 1]));
    }
    return Loop.polygon(corners);
  }

  static Drawing.Builder air(Loop loop) {
    return new Drawing.Builder().fill(loop, Material.AIR);
  }

  public static List<Curve> sheets(Drawing drawing) {
    return drawing.sheets();
  }

  public static Mode lowest(Cavity cavity) {
    return new ResonanceSolver(cavity).modes(1).tolerance(1e-5).solve().modes().get(0);
  }

  /** The area of a medium inside the outline, in mm². */
  public static double area(Cavity cavity, Material medium) {
    double twice = 0;
    for (Boundary b : cavity.outline()) {
      int sign = b.inside().equals(medium) ? 1 : b.outside().equals(medium) ? -1 : 0;
      for (int k = 1; k < b.size(); k++) {
        twice += sign * (b.x(k - 1) * b.y(k) - b.x(k) * b.y(k - 1));
      }
    }
    return twice / 2 / MM / MM;
  }

  /** The area of a medium in the mask, in mm². */
  static double maskArea(Cavity cavity, Material medium) {
    Mask mask = cavity.mask();
    int index = mask.materials().indexOf(medium);
    double pixels = 0;
    for (int y = 0; y < mask.height(); y++) {
      for (int x = 0; x < mask.width(); x++) {
        pixels += mask.main(x, y) == index ? 1 - mask.share(x, y) : 0;
        pixels += mask.other(x, y) == index ? mask.share(x, y) : 0;
      }
    }
    return pixels * cavity.pixelWidth() * cavity.pixelHeight() / MM / MM;
  }

  public static void assertRefused(String words, Executable action) {
    String message = assertThrows(RefusedException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** The drawing's cavity, on pixels of the default size. */
  public static Cavity cavity(Drawing drawing) {
    return cavity(new Arrangement(drawing));
  }

  static Cavity cavity(Arrangement arrangement) {
    return cavity(arrangement, arrangement.defaultPixel());
  }

  static Cavity cavity(Drawing.Builder builder) {
    return cavity(builder.build());
  }

  /** With the geometry and the edges that the arrangement implies. */
  static Cavity cavity(Arrangement arrangement, double pixel) {
    Mask mask = arrangement.mask(pixel, pixel);
    double width = arrangement.frame().width() / mask.width();
    Cavity cavity =
        arrangement.options().startsWith("geometry=axisymmetric")
            ? Cavity.axisymmetric(mask, width, Axis.BOTTOM)
            : Cavity.planar(mask, width);
    for (Side side : Side.values()) {
      for (Wall wall : Wall.values()) {
        if (arrangement.options().contains(side + "=" + wall.name().toLowerCase(Locale.ROOT))) {
          cavity = cavity.with(side, wall);
        }
      }
    }
    return cavity.withPixelHeight(arrangement.frame().height() / mask.height()).with(arrangement);
  }
}
