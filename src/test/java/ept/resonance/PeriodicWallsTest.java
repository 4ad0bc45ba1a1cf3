package ept.resonance;

import static ept.Shapes.MM;
import static ept.Shapes.airIf;
import static ept.Shapes.assertClose;
import static ept.resonance.HybridModesTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ept.Shapes;
import ept.Vacuum;
import ept.geometry.Axis;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Bisection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicWallsTest {
  private static Cavity repeated(Cavity cavity) {
    return cavity.with(Side.LEFT, Wall.PERIODIC).with(Side.RIGHT, Wall.PERIODIC);
  }

  private static Cavity pipe() {
    return repeated(Cavity.axisymmetric(Shapes.filled(20, 15, Material.AIR), MM, Axis.BOTTOM));
  }

  private static double figure(Mode mode, Figure figure) {
    return mode.figure(figure).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void anEmptyPipeCarriesItsWaveEitherWay(int order) {
    double cutOff = (order == 0 ? 2.4048255577 : 1.8411837813) / (15 * MM);
    List<Mode> modes =
        new ResonanceSolver(pipe()).orders(order).phases(2.5, 0).modes(2).solve().modes();
    for (int n = 0; n < 2; n++) {
      double beta = (2.5 - 2 * Math.PI * n) / (20 * MM);
      double k = Math.hypot(cutOff, beta);
      assertClose(Vacuum.frequency(k), modes.get(n).frequency(), 1e-6);
      assertEquals(beta / k, figure(modes.get(n), Figure.GROUP_VELOCITY), 1e-4);
    }
  }

  @Test
  void wavesThatCrossKeepTheirOwnGroupVelocities() {
    List<Mode> modes = new ResonanceSolver(pipe()).phases(Math.PI, 0).modes(2).solve().modes();
    double speed = Math.PI / (20 * MM) / Vacuum.wavenumber(modes.get(0).frequency());
    assertEquals(-speed, figure(modes.get(0), Figure.GROUP_VELOCITY), 1e-4);
    assertEquals(speed, figure(modes.get(1), Figure.GROUP_VELOCITY), 1e-4);
  }

  /** Slabs between plates open a narrow gap at 180°, beside which the velocity follows the gap. */
  @ParameterizedTest
  @CsvSource({"179, 0, true", "179, 1, true", "180, 0, false", "178, 1, true", "170, 1, false"})
  void aVelocityThatFollowsThePixelsGetsANote(double degrees, int band, boolean noted) {
    Material slab = Material.medium(2, 1, 0);
    Mask mask = Shapes.binary(400, 40, (x, y) -> x > 198 && x < 202 ? slab : Material.AIR);
    double phase = Math.toRadians(degrees);
    Cavity plates =
        Cavity.planar(mask, MM).with(Side.TOP, Wall.ELECTRIC).with(Side.BOTTOM, Wall.ELECTRIC);
    Resonances found =
        new ResonanceSolver(repeated(plates)).families(Family.TE).phases(phase, 0).modes(2).solve();
    Mode mode = found.modes().get(band);
    assertEquals(braggVelocity(4, phase, band), figure(mode, Figure.GROUP_VELOCITY), 1e-3);
    double byAPixel = Math.abs(braggVelocity(4.5, phase, band) - braggVelocity(3.5, phase, band));
    assertEquals(byAPixel, mode.merits().velocityDoubt, 0.004);
    assertEquals(noted, found.notes().toString().contains("change the group velocity"));
  }

  /** From Kronig and Penney's relation, for a slab of ε = 2 in a period of 400. */
  private static double braggVelocity(double thickness, double phase, int band) {
    double n = Math.sqrt(2);
    DoubleUnaryOperator cosine =
        k ->
            Math.cos(k * (400 - thickness)) * Math.cos(k * n * thickness)
                - (n + 1 / n) / 2 * Math.sin(k * (400 - thickness)) * Math.sin(k * n * thickness);
    double k = band == 0 ? 0 : Math.PI / (400 + (n - 1) * thickness);
    k = Bisection.above(k, 1e-6, at -> cosine.applyAsDouble(at) - Math.cos(phase));
    double slope = (cosine.applyAsDouble(k + 1e-9) - cosine.applyAsDouble(k - 1e-9)) / 2e-9;
    return -400 * Math.sin(phase) / slope;
  }

  /** A wave of amplitude E on the axis stores ε₀ E² (k/kc)² π a² J₁²/2 in each metre. */
  /** Rounding would leave a huge finite speed at about one β in ten. */
  @Test
  void aWaveThatDoesNotAdvanceHasNoPhaseVelocity() {
    Cavity cell =
        repeated(Cavity.axisymmetric(Shapes.filled(7, 15, Material.AIR), MM, Axis.BOTTOM));
    for (double beta = 1; beta > 0.4; beta -= 0.02) {
      Mode mode = new ResonanceSolver(cell).beta(beta).modes(1).solve().modes().get(0);
      assertTrue(figure(mode, Figure.R_OVER_Q_PER_LENGTH) > 0);
      assertTrue(mode.figure(Figure.PHASE_VELOCITY).isEmpty(), "at β = " + beta);
    }
  }

  @Test
  void aTravellingWaveHasItsROverQAndMoves() {
    Mode mode = new ResonanceSolver(pipe()).phases(2.5, 0).modes(2).solve().modes().get(1);
    double k = Vacuum.wavenumber(mode.frequency());
    double radius = 15 * MM;
    double energy =
        Vacuum.PERMITTIVITY
            * Math.pow(k * radius / 2.4048255577 * radius * 0.5191474973, 2)
            * Math.PI
            / 2;
    assertClose(
        1 / (k * Vacuum.LIGHT_SPEED * energy), figure(mode, Figure.R_OVER_Q_PER_LENGTH), 1e-4);
    assertClose(k * 20 * MM / (2.5 - 2 * Math.PI), figure(mode, Figure.PHASE_VELOCITY), 1e-6);
    FieldMaps maps = mode.fields();
    double before = Shapes.pixel(maps.componentAt(1, 0.3), 2, 0);
    double later = Shapes.pixel(maps.componentAt(1, 0.3 + (2.5 - 2 * Math.PI) / 2), 12, 0);
    assertEquals(before, later, 1e-3 * Shapes.pixel(maps.electric(), 2, 0));
  }

  /** Layers of two media obey cos θ = cos a cos b − (n + 1/n)/2 sin a sin b. */
  @ParameterizedTest
  @EnumSource(Family.class)
  void aStackOfLayersObeysItsDispersionRelation(Family family) {
    Material glass = Material.medium(9, 1, 0);
    Mask mask = Shapes.binary(20, 2, (x, y) -> x > 3 && x < 9 ? glass : Material.AIR);
    Cavity stack =
        repeated(Cavity.planar(mask, MM))
            .with(Side.TOP, Wall.PERIODIC)
            .with(Side.BOTTOM, Wall.PERIODIC);
    DispersionSeries series = new ResonanceSolver(stack).families(family).modes(2).dispersion();
    for (double phase : new double[] {0, 0.02, 1, Math.PI}) {
      for (Mode mode : series.atPhases(phase, 0, Progress.NONE).modes()) {
        double k = Vacuum.wavenumber(mode.frequency());
        double a = k * 14 * MM;
        double b = 3 * k * 6 * MM;
        assertTrue(a > 0.005, "the static field is no mode");
        assertEquals(
            Math.cos(phase),
            Math.cos(a) * Math.cos(b) - (3 + 1 / 3.0) / 2 * Math.sin(a) * Math.sin(b),
            1e-4);
      }
    }
  }

  @Test
  void itMattersNotWhereThePeriodIsCut() {
    double[] frequencies = new double[2];
    double[] geometry = new double[2];
    for (int n = 0; n < 2; n++) {
      double shift = 13 * n;
      Mask mask =
          Shapes.grey(
              40, 40, (x, y) -> airIf(y < 28 + 4 * Math.sin(2 * Math.PI * (x + shift) / 40)));
      Cavity wavy = repeated(Cavity.axisymmetric(mask, MM, Axis.BOTTOM));
      Mode mode = new ResonanceSolver(wavy).phases(2, 0).modes(1).solve().modes().get(0);
      frequencies[n] = mode.frequency();
      geometry[n] = figure(mode, Figure.GEOMETRY_FACTOR);
      assertFalse(mode.electricPeak().orElseThrow().isUnbounded(), "shift " + shift);
    }
    assertClose(frequencies[0], frequencies[1], 1e-3);
    assertClose(geometry[0], geometry[1], 1e-2);
  }

  @Test
  void aSteepInterfaceMayCrossThePeriodicEdges() {
    Material glass = Material.medium(2, 1, 0);
    double[] frequencies = new double[2];
    for (int n = 0; n < 2; n++) {
      double middle = n == 0 ? 20 : 0.4;
      Mask mask =
          Shapes.binary(
              40,
              70,
              (x, y) -> {
                double dx = Math.IEEEremainder(x - middle, 40);
                return Math.abs(dx) < 7 && Math.abs(y - 35 - 3 * dx) < 12 ? glass : Material.AIR;
              });
      frequencies[n] =
          new ResonanceSolver(repeated(Cavity.planar(mask, MM)))
              .phases(1, 0)
              .modes(1)
              .solve()
              .modes()
              .get(0)
              .frequency();
    }
    assertClose(frequencies[0], frequencies[1], 3e-3);
  }

  @Test
  void aHollowGuideRisesFromItsCutOff() {
    Cavity guide = Cavity.planar(Shapes.filled(23, 10, Material.AIR), MM);
    DispersionSeries series = new ResonanceSolver(guide).modes(1).dispersion();
    Mode cutOff = series.atPropagationConstant(0, Progress.NONE).modes().get(0);
    for (double beta : new double[] {50, 300}) {
      Mode mode = series.atPropagationConstant(beta, Progress.NONE).modes().get(0);
      double k = Math.hypot(Math.PI / (23 * MM), beta);
      assertClose(Vacuum.frequency(k), mode.frequency(), 1e-6);
      assertClose(beta / k, figure(mode, Figure.GROUP_VELOCITY), 1e-4);
      assertEquals(Math.PI / (23 * MM) / k, mode.likeness(cutOff), 1e-3);
    }
  }

  @Test
  void edgesThatDoNotFitAreRefusedWithThePlace() {
    Cavity step = Cavity.planar(Shapes.binary(20, 20, (x, y) -> airIf(x < 10 || y > 6)), MM);
    assertRefused(
        "row 14 to 20 the left edge has air", () -> new ResonanceSolver(repeated(step)).solve());
    assertRefused(
        "opposite", () -> new ResonanceSolver(step.with(Side.LEFT, Wall.PERIODIC)).solve());
    assertRefused(
        "along its axis", () -> new ResonanceSolver(pipe().with(Side.TOP, Wall.PERIODIC)).solve());
    assertRefused("mirror", () -> new ResonanceSolver(pipe()).mirror(Side.LEFT).solve());
    Cavity closed = Cavity.planar(Shapes.binary(20, 20, (x, y) -> airIf(x > 4 && x < 15)), MM);
    assertRefused("only metal", () -> new ResonanceSolver(repeated(closed)).solve());
  }
}
