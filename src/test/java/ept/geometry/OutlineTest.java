package ept.geometry;

import static ept.Shapes.airIf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ept.RefusedException;
import ept.Shapes;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
  private static List<Boundary> outline(Mask mask) {
    return Cavity.planar(mask, 1).outline();
  }

  /** The area enclosed, and the length. */
  private static double[] measure(List<Boundary> outline) {
    double[] sums = new double[2];
    for (Boundary b : outline) {
      for (int k = 1; k < b.size(); k++) {
        sums[0] += (b.x(k - 1) * b.y(k) - b.x(k) * b.y(k - 1)) / 2;
        sums[1] += Math.hypot(b.x(k) - b.x(k - 1), b.y(k) - b.y(k - 1));
      }
    }
    return sums;
  }

  @ParameterizedTest
  @ValueSource(doubles = {8.3, 20.6, 51.2, 140.9})
  void aCircleIsOneSmoothCurveOfTheRightSize(double radius) {
    int size = (int) (2 * radius) + 9;
    Shapes.Paint disc = (x, y) -> airIf(Math.hypot(x - radius - 4.3, y - radius - 3.8) < radius);
    for (Mask mask : List.of(Shapes.binary(size, size, disc), Shapes.grey(size, size, disc))) {
      List<Boundary> outline = outline(mask);
      assertEquals(1, outline.size());
      assertFalse(outline.get(0).endsInCorners());
      assertEquals(radius, Math.sqrt(measure(outline)[0] / Math.PI), 0.08);
      assertEquals(radius, measure(outline)[1] / (2 * Math.PI), 0.1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7, 20, 33, 45})
  void aTurnedSquareKeepsItsFourCorners(int degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Shapes.Paint square =
        (x, y) ->
            airIf(
                Math.max(
                        Math.abs((x - 50.2) * cos + (y - 50.3) * sin),
                        Math.abs((y - 50.3) * cos - (x - 50.2) * sin))
                    < 30);
    List<Boundary> outline = outline(Shapes.grey(100, 100, square));
    assertEquals(4, outline.size());
    for (Boundary side : outline) {
      assertEquals(30 * Math.sqrt(2), Math.hypot(side.x(0) - 50.2, side.y(0) - 50.3), 0.1);
    }
    assertEquals(4, outline(Shapes.binary(100, 100, square)).size());
  }

  @Test
  void aWallOnePixelThickIsExact() {
    double[] sums =
        measure(outline(Shapes.binary(40, 30, (x, y) -> airIf((int) x != 17 || y > 20))));
    assertArrayEquals(new double[] {40 * 30 - 20, 140 + 40}, sums, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 1.5, 1.9})
  void aThinStripEndsWhereItsPixelsDo(double thickness) {
    double excess = 0;
    for (int degrees = 5; degrees < 90; degrees += 7) {
      double cos = Math.cos(Math.toRadians(degrees));
      double sin = Math.sin(Math.toRadians(degrees));
      DoubleBinaryOperator along = (x, y) -> Math.abs((x - 50.2) * cos + (y - 49.7) * sin);
      Shapes.Paint strip =
          (x, y) ->
              airIf(
                  along.applyAsDouble(x, y) > 40
                      || Math.abs((y - 49.7) * cos - (x - 50.2) * sin) > thickness / 2);
      double reach = 0;
      for (Boundary b : outline(Shapes.binary(100, 100, strip))) {
        for (int k = 0; b.side().isEmpty() && k < b.size(); k++) {
          reach = Math.max(reach, along.applyAsDouble(b.x(k), b.y(k)));
        }
      }
      assertEquals(40, reach, 1, "at " + degrees);
      excess += (reach - 40) / 13;
    }
    assertEquals(0, excess, 0.5);
  }

  @Test
  void aWallInTheLastGreyColumnIsFound() {
    assertEquals(
        39.7 * 30, measure(outline(Shapes.grey(40, 30, (x, y) -> airIf(x < 39.7))))[0], 0.5);
  }

  @Test
  void aResizedBinaryEllipseGetsNoFalseCorners() {
    for (double squeeze = 0.8; squeeze < 0.99; squeeze += 0.013) {
      double factor = squeeze;
      Shapes.Paint stairs =
          (x, y) ->
              airIf(
                  Math.hypot((Math.floor(x) - 69.5) / 60, (Math.floor(y / factor) - 99.5) / 95)
                      < 1);
      assertFalse(outline(Shapes.grey(140, 200, stairs)).get(0).endsInCorners(), "at " + squeeze);
    }
  }

  @Test
  void imgLib2LevelsAreCoverage() {
    Mask mask = Mask.of(ArrayImgs.floats(new float[] {0, 0.75f, 3}, 3, 1));
    assertEquals(
        List.of(Material.METAL, Material.METAL, Material.AIR),
        List.of(mask.material(0, 0), mask.material(1, 0), mask.material(2, 0)));
    assertEquals(0.25, mask.share(1, 0), 1e-3);
    assertThrows(
        RefusedException.class, () -> Mask.of(ArrayImgs.floats(new float[] {0, Float.NaN}, 2, 1)));
    assertThrows(RefusedException.class, () -> Mask.of(ArrayImgs.floats(2, 2, 2)));
  }

  @ParameterizedTest
  @EnumSource(Axis.class)
  void thePlaneMapsBackToTheImage(Axis axis) {
    Plane plane =
        Cavity.axisymmetric(Shapes.filled(30, 21, Material.AIR), 2, axis)
            .withPixelHeight(3)
            .plane();
    assertEquals(7.5, plane.imageX(plane.x(7.5, 4), plane.y(7.5, 4)), 1e-12);
    assertEquals(4, plane.imageY(plane.x(7.5, 4), plane.y(7.5, 4)), 1e-12);
    assertEquals(60 * 63 / (axis == Axis.CENTRE ? 2.0 : 1), plane.width() * plane.height(), 1e-9);
  }
}
