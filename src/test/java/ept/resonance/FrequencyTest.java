package ept.resonance;

import static ept.Shapes.MM;
import static ept.Shapes.airIf;
import static ept.Shapes.assertClose;
import static ept.Shapes.hertz;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Shapes;
import ept.Vacuum;
import ept.geometry.Axis;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Bessel;
import ept.projection.Basis;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frequencies against closed forms and published values. */
class FrequencyTest {
  private static final Mask L_SHAPE = Shapes.binary(40, 40, (x, y) -> airIf(x < 20 || y < 20));

  /** Each mode is right to a limit, and within three times its own estimate. */
  private static void assertModes(ResonanceSolver solver, double limit, double... perPixel) {
    List<Mode> modes = solver.modes(perPixel.length).solve().modes();
    assertEquals(perPixel.length, modes.size());
    for (int k = 0; k < perPixel.length; k++) {
      assertClose(
          hertz(perPixel[k]),
          modes.get(k).frequency(),
          Math.min(limit, 3 * modes.get(k).error() + 2e-8));
      assertTrue(modes.get(k).isConverged());
    }
  }

  private static ResonanceSolver planar(Mask mask, Family family) {
    return new ResonanceSolver(Cavity.planar(mask, MM)).families(family);
  }

  private static ResonanceSolver round(Mask mask, Family family) {
    return new ResonanceSolver(Cavity.axisymmetric(mask, MM, Axis.BOTTOM)).families(family);
  }

  private static double box(int m, int n, double width, double height) {
    return Math.PI * Math.hypot(m / width, n / height);
  }

  @Test
  void pillboxInBothFamilies() {
    Mask mask = Shapes.filled(50, 30, Material.AIR);
    double first = Bessel.zero(0, 1) / 30;
    double axial = Math.PI / 50;
    assertModes(
        round(mask, Family.TM).families(Family.TM, Family.TE),
        1e-5,
        first,
        Math.hypot(first, axial),
        Math.hypot(Bessel.zero(1, 1) / 30, axial),
        Math.hypot(first, 2 * axial));
  }

  @Test
  void coaxialLineHasNoStaticMode() {
    assertModes(
        round(Shapes.binary(100, 12, (x, y) -> airIf(y > 1)), Family.TM),
        1e-5,
        Math.PI / 100,
        Math.PI / 50);
  }

  @Test
  void magneticWallsAndFillingsEnterAsTheyShould() {
    Cavity cavity =
        Cavity.planar(Shapes.filled(30, 20, Material.medium(4, 2.25, 0)), MM)
            .with(Side.LEFT, Wall.MAGNETIC);
    assertModes(new ResonanceSolver(cavity), 1e-5, box(1, 1, 60, 20) / 3, box(3, 1, 60, 20) / 3);
    assertModes(
        new ResonanceSolver(cavity).families(Family.TE),
        1e-5,
        box(1, 0, 60, 20) / 3,
        box(3, 0, 60, 20) / 3);
  }

  @Test
  void aFourfoldModeIsListedFourTimes() {
    double level = box(1, 8, 20, 20);
    assertModes(
        planar(Shapes.filled(20, 20, Material.AIR), Family.TM).near(hertz(level)),
        1e-4,
        level,
        level,
        level,
        level);
  }

  @Test
  void nearIsMeasuredInFrequency() {
    // 1.52 is nearer to 2 than to 1, though its square is nearer to 1 than to 4.
    assertModes(
        planar(Shapes.filled(100, 4, Material.AIR), Family.TE).near(hertz(1.52 * Math.PI / 100)),
        1e-5,
        2 * Math.PI / 100);
  }

  @Test
  void likeChambersEachKeepTheirModes() {
    double first = box(1, 0, 20, 10);
    assertModes(
        planar(Shapes.binary(62, 10, (x, y) -> airIf((int) x % 21 < 20)), Family.TE),
        1e-5,
        first,
        first,
        first,
        2 * first);
  }

  @Test
  void reentrantCornerMatchesThePublishedEigenvalues() {
    // Trefethen and Betcke for u = 0 on the wall; Dauge's Maxwell benchmark for the free wall.
    assertModes(
        planar(L_SHAPE, Family.TM),
        1e-4,
        Math.sqrt(9.6397238440) / 20,
        Math.sqrt(15.1972519265) / 20);
    assertModes(
        planar(L_SHAPE, Family.TE),
        1e-4,
        Math.sqrt(1.47562182408) / 20,
        Math.sqrt(3.53403136678) / 20);
    assertModes(planar(L_SHAPE, Family.TE).tolerance(1e-6), 1e-6, Math.sqrt(1.47562182408) / 20);
  }

  @Test
  void sphereFromABinaryMask() {
    Mask mask = Shapes.binary(210, 105, (x, y) -> airIf(Math.hypot(x - 105.3, y) < 100));
    assertClose(
        hertz(2.743707270 / 100),
        round(mask, Family.TM).modes(1).solve().modes().get(0).frequency(),
        3e-4);
    assertClose(
        hertz(4.493409458 / 100),
        round(mask, Family.TE).modes(1).solve().modes().get(0).frequency(),
        3e-4);
  }

  @Test
  void aJumpInPermittivityObeysItsResonanceCondition() {
    Material ceramic = Material.medium(38, 1, 0);
    Mask mask = Shapes.binary(100, 6, (x, y) -> x < 30 ? ceramic : Material.AIR);
    for (Mode mode : planar(mask, Family.TE).modes(3).tolerance(1e-6).solve().modes()) {
      double k = Vacuum.wavenumber(mode.frequency()) * MM;
      double inside = 30 * k * ceramic.index();
      assertEquals(
          0,
          Math.sin(inside) * Math.cos(70 * k) / ceramic.index()
              + Math.cos(inside) * Math.sin(70 * k),
          1e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 17, 45, 70})
  void aThinWallAtAnyAngleSeparatesItsTwoFaces(int degrees) {
    // A disc slit from its centre has J(1/2), whose slope first vanishes where tan x = 2x.
    // Our slit has a thickness, which is worth about 1%; a wall that leaks gives 58%.
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Shapes.Paint slit =
        (x, y) -> {
          double along = (x - 155) * cos + (y - 155) * sin;
          double across = (y - 155) * cos - (x - 155) * sin;
          return airIf(Math.hypot(along, across) < 150 && (along < 0 || Math.abs(across) > 0.75));
        };
    Mode mode = planar(Shapes.binary(310, 310, slit), Family.TE).modes(1).solve().modes().get(0);
    assertClose(hertz(1.165561185 / 150), mode.frequency(), 0.02);
  }

  @Test
  void aThinRodOnTheAxisHasItsQuarterWaveMode() {
    Mask mask = Shapes.binary(300, 20, (x, y) -> airIf(x > 200 || y > 1));
    Mode mode = round(mask, Family.TM).modes(1).tolerance(0.01).solve().modes().get(0);
    double electricalLength = Math.PI / 2 / (Vacuum.wavenumber(mode.frequency()) * MM);
    // The open end's capacitance adds a few radii.
    assertEquals(204, electricalLength, 4);
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void aFeatureFarSmallerThanTheModesStillCounts(Family family) {
    for (Shapes.Paint feature :
        List.<Shapes.Paint>of(
            (x, y) -> airIf(Math.hypot(x - 170, y) > 4.5),
            (x, y) -> airIf((int) x != 170 || y > 5),
            (x, y) -> airIf(x < 170 || y > 3))) {
      Mask mask = Shapes.binary(400, 300, feature);
      Mode mode = planar(mask, family).modes(1).solve().modes().get(0);
      Mode tight = planar(mask, family).modes(1).tolerance(2e-6).solve().modes().get(0);
      assertClose(tight.frequency(), mode.frequency(), 3 * mode.error() + tight.error());
    }
  }

  @Test
  void aFixedBasisHasThatSizeAndKnowsItsError() {
    double exact = hertz(Math.sqrt(1.47562182408) / 20);
    double last = 1;
    for (int size : new int[] {30, 150, 800}) {
      Mode mode = planar(L_SHAPE, Family.TE).modes(1).basis(Basis.of(size)).solve().modes().get(0);
      double error = Math.abs(mode.frequency() / exact - 1);
      assertEquals(size, mode.basisSize());
      assertEquals(error, mode.error(), 0.1 * error + 1e-4);
      assertTrue(error < last / 3);
      last = error;
    }
  }

  @Test
  void aGridThatIsBlindAlongOneAxisSaysSo() {
    List<Mode> modes =
        round(Shapes.filled(50, 30, Material.AIR), Family.TM)
            .modes(2)
            .basis(Basis.grid(1, 30))
            .solve()
            .modes();
    assertEquals(30, modes.get(0).basisSize());
    assertClose(hertz(Bessel.zero(0, 1) / 30), modes.get(0).frequency(), 1e-8);
    assertTrue(modes.get(1).error() > 0.5);
  }
}
