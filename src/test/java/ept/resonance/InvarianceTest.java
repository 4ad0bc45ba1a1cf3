package ept.resonance;

import static ept.Shapes.MM;
import static ept.Shapes.airIf;
import static ept.Shapes.assertClose;
import static ept.Shapes.pixel;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Shapes;
import ept.geometry.Axis;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.numerics.Bessel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same cavity gives the same result, however it lies in its image. */
class InvarianceTest {
  private static final Shapes.Paint CELL =
      (x, y) -> airIf(x > 0 && x < 60 && (y < 12 || Math.hypot((x - 27) / 22, y / 45) < 1));

  private static final Mode PLAIN =
      solve(Cavity.axisymmetric(Shapes.binary(60, 50, CELL), MM, Axis.BOTTOM));

  private static Mode solve(Cavity cavity) {
    return new ResonanceSolver(cavity).modes(1).solve().modes().get(0);
  }

  private static void assertLike(Mode mode, double scale, double limit) {
    assertClose(PLAIN.frequency() / scale, mode.frequency(), limit);
    for (Figure figure : List.of(Figure.GEOMETRY_FACTOR, Figure.R_OVER_Q)) {
      assertClose(
          PLAIN.figure(figure).getAsDouble(), mode.figure(figure).getAsDouble(), 20 * limit);
    }
  }

  @Test
  void solvingAgainGivesTheSameBits() {
    Mode again = solve(Cavity.axisymmetric(Shapes.binary(60, 50, CELL), MM, Axis.BOTTOM));
    assertLike(again, 1, 0);
    assertEquals(
        pixel(PLAIN.fields().electric(), 20, 20), pixel(again.fields().electric(), 20, 20));
  }

  @Test
  void shifted() {
    Mode mode =
        solve(
            Cavity.axisymmetric(
                Shapes.binary(90, 70, (x, y) -> CELL.at(x - 13, y)), MM, Axis.BOTTOM));
    assertLike(mode, 1, 5e-5);
    assertClose(
        pixel(PLAIN.fields().electric(), 20, 20), pixel(mode.fields().electric(), 33, 20), 3e-3);
  }

  @Test
  void mirrored() {
    Mode mode =
        solve(
            Cavity.axisymmetric(
                Shapes.binary(60, 50, (x, y) -> CELL.at(60 - x, y)), MM, Axis.BOTTOM));
    assertLike(mode, 1, 5e-5);
    assertClose(
        pixel(PLAIN.fields().magnetic(), 20, 20), pixel(mode.fields().magnetic(), 39, 20), 3e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 7, 1e4})
  void scaled(double scale) {
    Mode mode = solve(Cavity.axisymmetric(Shapes.binary(60, 50, CELL), scale * MM, Axis.BOTTOM));
    assertLike(mode, scale, 5e-5);
    assertClose(
        pixel(PLAIN.fields().electric(), 20, 20),
        pixel(mode.fields().electric(), 20, 20) * Math.pow(scale, 1.5),
        3e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void enlargedByRepeatingItsPixels(int factor) {
    Shapes.Paint blocks =
        (x, y) -> CELL.at(Math.floor(x / factor) + 0.5, Math.floor(y / factor) + 0.5);
    Mode mode =
        solve(
            Cavity.axisymmetric(
                Shapes.binary(60 * factor, 50 * factor, blocks), MM / factor, Axis.BOTTOM));
    assertLike(mode, 1, 5e-5);
    assertClose(PLAIN.pixelError(), mode.pixelError(), 0.01);
  }

  @Test
  void enlargedUnevenlyItIsCalledRough() {
    Shapes.Paint blocks =
        (x, y) -> airIf(Math.hypot(Math.floor(x / 3.3) - 50, Math.floor(y / 3.3)) < 48);
    Cavity cavity = Cavity.axisymmetric(Shapes.binary(340, 250, blocks), MM, Axis.BOTTOM);
    assertTrue(
        new ResonanceSolver(cavity)
            .modes(1)
            .tolerance(0.01)
            .solve()
            .notes()
            .toString()
            .contains("small sharp corners"));
  }

  @Test
  void withTheAxisOnAnyEdge() {
    double field = pixel(PLAIN.fields().electric(), 20, 25);
    Mode top =
        solve(
            Cavity.axisymmetric(Shapes.binary(60, 50, (x, y) -> CELL.at(x, 50 - y)), MM, Axis.TOP));
    Mode left =
        solve(
            Cavity.axisymmetric(
                Shapes.binary(50, 60, (x, y) -> CELL.at(60 - y, x)), MM, Axis.LEFT));
    Mode right =
        solve(
            Cavity.axisymmetric(
                Shapes.binary(50, 60, (x, y) -> CELL.at(60 - y, 50 - x)), MM, Axis.RIGHT));
    Mode both =
        solve(
            Cavity.axisymmetric(
                Shapes.binary(60, 100, (x, y) -> CELL.at(x, Math.abs(y - 50))), MM, Axis.CENTRE));
    for (Mode mode : List.of(top, left, right, both)) {
      assertLike(mode, 1, 5e-5);
    }
    assertClose(field, pixel(top.fields().electric(), 20, 24), 3e-3);
    assertClose(field, pixel(left.fields().electric(), 25, 39), 3e-3);
    assertClose(field, pixel(right.fields().electric(), 24, 39), 3e-3);
    assertClose(field, pixel(both.fields().electric(), 20, 24), 3e-3);
  }

  @Test
  void withTheAxisThroughTheMiddleOfARowAndOblongPixels() {
    Cavity cavity =
        Cavity.axisymmetric(Shapes.filled(20, 41, Material.AIR), MM, Axis.CENTRE)
            .withPixelHeight(2 * MM);
    Mode mode = solve(cavity);
    assertClose(Shapes.hertz(Bessel.zero(0, 1) / 41), mode.frequency(), 1e-7);
    assertTrue(pixel(mode.fields().electric(), 5, 20) > pixel(mode.fields().electric(), 5, 21));
  }
}
