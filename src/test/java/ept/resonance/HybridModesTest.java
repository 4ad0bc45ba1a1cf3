package ept.resonance;

import static ept.Shapes.MM;
import static ept.Shapes.airIf;
import static ept.Shapes.assertClose;
import static org.apache.commons.math3.special.BesselJ.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.RefusedException;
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
import ept.numerics.Pencil;
import ept.projection.assembly.Box;
import ept.projection.assembly.Phases;
import ept.projection.assembly.Projection;
import ept.projection.formulation.HybridFormulation;
import ept.projection.refinement.Demand;
import ept.projection.refinement.Layout;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HybridModesTest {
  private static final double RADIUS = 15 * MM;
  private static final double LENGTH = 20 * MM;

  /** The first zeros of J₁ and of its slope. */
  private static final double TM11 = 3.8317059702075;

  private static final double TE11 = 1.8411837813407;

  private static Cavity pillbox(int columns) {
    return Cavity.axisymmetric(Shapes.filled(columns, 30, Material.AIR), 0.5 * MM, Axis.BOTTOM);
  }

  private static double hertz(double zero, int halfWaves) {
    return Vacuum.frequency(Math.hypot(zero / RADIUS, halfWaves * Math.PI / LENGTH));
  }

  private static double figure(Mode mode, Figure figure) {
    return mode.figure(figure).orElseThrow();
  }

  /** A wide middle between two narrow ends, with a ring of dielectric on one of its corners. */
  private static Cavity loadedSteps() {
    Material ceramic = Material.medium(4, 1.5, 0);
    Mask mask =
        Shapes.binary(
            60,
            30,
            (x, y) -> x > 20 && x < 26 && y > 16 ? ceramic : airIf(y < 16 || (x > 20 && x < 45)));
    return Cavity.axisymmetric(mask, 0.5 * MM, Axis.BOTTOM);
  }

  private static void closeInOnCorners(Layout layout, int rounds) {
    for (int round = 0; round < rounds; round++) {
      Demand demand = new Demand();
      for (Box box : layout.boxes(() -> {})) {
        if (box.region.isSingular()) {
          demand.require(List.of(box), new double[] {1}, 0.9);
        }
      }
      layout.refine(demand);
    }
  }

  /**
   * A rod that is all but air crosses a periodic edge at a slant, where its boxes taper to short
   * seams. Below the first wave across the cell lie only the two that run along the rod.
   */
  @ParameterizedTest
  @CsvSource({"58.3, 3", "60.6, 5"})
  void shortSeamsMakeNoFalseRoot(double centre, int rounds) {
    Material rod = Material.medium(1.000001, 1, 0);
    Mask mask =
        Shapes.binary(
            70,
            56,
            (x, y) ->
                Math.hypot(Math.IEEEremainder(x - centre, 70), y - 30.2) < 16 ? rod : Material.AIR);
    Cavity cell = Cavity.planar(mask, MM);
    for (Side side : Side.values()) {
      cell = cell.with(side, Wall.PERIODIC);
    }
    Layout layout = new Layout(cell, HybridFormulation.alongDepth(4));
    closeInOnCorners(layout, rounds);
    Pencil pencil = new Projection(layout.boxes(() -> {}), Phases.NONE).pencil();
    assertEquals(2, pencil.countBelow(pencil.factor(0.999 * Math.pow(2 * Math.PI / (70 * MM), 2))));
  }

  @Test
  void aPillboxHasItsClosedFormsAndTheirNames() {
    List<Mode> modes =
        new ResonanceSolver(pillbox(40))
            .orders(0, 1, 2)
            .families(Family.TM, Family.TE)
            .modes(5)
            .solve()
            .modes();
    double[] expected = {
      hertz(2.4048255577, 0),
      hertz(TE11, 1),
      hertz(2.4048255577, 1),
      hertz(TM11, 0),
      hertz(3.0542369282, 1)
    };
    String[] names = {"TM010", "TE111", "TM011", "TM110", "TE211"};
    for (int k = 0; k < expected.length; k++) {
      assertClose(expected[k], modes.get(k).frequency(), 1e-6);
      assertEquals(names[k], modes.get(k).name().orElseThrow());
      assertEquals(names[k].charAt(2) - '0', modes.get(k).order());
      assertEquals(names[k].substring(0, 2), modes.get(k).family().name());
    }
  }

  @Test
  void aRoundedCellAndAPuckHaveTheirUsualNames() {
    Mask cell =
        Shapes.grey(
            58, 52, (x, y) -> airIf(y < 17.5 + 34 * Math.pow(Math.sin(Math.PI * x / 58), 0.8)));
    Cavity piMode =
        Cavity.axisymmetric(cell, 2 * MM, Axis.BOTTOM)
            .with(Side.LEFT, Wall.MAGNETIC)
            .with(Side.RIGHT, Wall.MAGNETIC);
    List<Mode> modes = new ResonanceSolver(piMode).modes(3).solve().modes();
    assertEquals(
        Set.of("TM010", "TM011", "TM020"),
        modes.stream().map(mode -> mode.name().orElse("")).collect(Collectors.toSet()));
    Material ceramic = Material.medium(38, 1, 0);
    Mask puck =
        Shapes.binary(40, 30, (x, y) -> y < 15 && Math.abs(x - 20) < 9 ? ceramic : Material.AIR);
    Mode dipole =
        new ResonanceSolver(Cavity.axisymmetric(puck, MM, Axis.BOTTOM))
            .orders(1)
            .modes(1)
            .tolerance(1e-2)
            .solve()
            .modes()
            .get(0);
    assertEquals("HEM11", dipole.name().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 12, 40})
  void aHighOrderStartsAtTheZeroOfBesselsSlope(int order) {
    Mode mode = new ResonanceSolver(pillbox(40)).orders(order).modes(1).solve().modes().get(0);
    double zero = Bessel.firstZero(order, true);
    assertEquals(value(order - 1, zero), value(order + 1, zero), 1e-10);
    assertClose(hertz(zero, 1), mode.frequency(), 1e-4);
  }

  @Test
  void tm110HasItsProfileLossAndKick() {
    Mode mode =
        new ResonanceSolver(pillbox(40))
            .orders(1)
            .near(hertz(TM11, 0))
            .modes(1)
            .solve()
            .modes()
            .get(0);
    double k = TM11 / RADIUS;
    double volume = Math.PI * RADIUS * RADIUS * LENGTH;
    double peak = Math.sqrt(4 / (Vacuum.PERMITTIVITY * volume)) / Math.abs(value(0, TM11));
    double[] radii = {0, 3 * MM, 7 * MM, 14 * MM};
    double[][][] fields = mode.sample(new double[] {5 * MM}, radii);
    for (int j = 0; j < radii.length; j++) {
      assertEquals(peak * value(1, k * radii[j]), Math.abs(fields[1][j][0]), 1e-4 * peak);
    }
    assertClose(peak / 2 / Vacuum.IMPEDANCE, Math.abs(fields[0][0][0]), 1e-4);
    assertClose(
        Vacuum.IMPEDANCE * TM11 / (2 * (1 + RADIUS / LENGTH)),
        figure(mode, Figure.GEOMETRY_FACTOR),
        1e-5);
    double slope = peak * Math.sin(k * LENGTH / 2);
    double omega = k * Vacuum.LIGHT_SPEED;
    assertClose(slope * slope / (k * k * omega), figure(mode, Figure.TRANSVERSE_R_OVER_Q), 1e-4);
    assertClose(slope * slope / (4 * k), figure(mode, Figure.KICK_FACTOR), 1e-4);
    assertClose(peak * value(1, TE11), mode.electricPeak().orElseThrow().value(), 2e-3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aHalfCellGivesTheKickOfTheWhole(boolean electric) {
    double near = hertz(TM11, electric ? 0 : 1);
    Mode whole =
        new ResonanceSolver(pillbox(40)).orders(1).near(near).modes(1).solve().modes().get(0);
    Cavity cut = pillbox(20).with(Side.RIGHT, electric ? Wall.ELECTRIC : Wall.MAGNETIC);
    Mode half =
        new ResonanceSolver(cut)
            .mirror(Side.RIGHT)
            .orders(1)
            .near(near)
            .modes(1)
            .solve()
            .modes()
            .get(0);
    assertClose(
        figure(whole, Figure.TRANSVERSE_R_OVER_Q), figure(half, Figure.TRANSVERSE_R_OVER_Q), 1e-3);
    assertClose(figure(whole, Figure.Q), figure(half, Figure.Q), 1e-4);
    assertEquals(whole.name(), half.name());
  }

  @Test
  void aBoxBetweenLidsHasItsClosedForms() {
    double a = 20 * MM;
    double b = 10 * MM;
    double d = 25 * MM;
    Cavity box = Cavity.planar(Shapes.filled(40, 20, Material.AIR), 0.5 * MM);
    List<Mode> modes = new ResonanceSolver(box).depth(d).orders(1).modes(5).solve().modes();
    int[][] indices = {{1, 0}, {0, 1}, {2, 0}, {1, 1}, {1, 1}};
    for (int n = 0; n < indices.length; n++) {
      double k = Math.PI * Math.hypot(Math.hypot(indices[n][0] / a, indices[n][1] / b), 1 / d);
      assertClose(Vacuum.frequency(k), modes.get(n).frequency(), 1e-6);
    }
    Mode first = modes.get(0);
    double k = Vacuum.wavenumber(first.frequency());
    double walls = 2 * a * a * a * b + 2 * b * d * d * d + a * a * a * d + a * d * d * d;
    double geometry =
        Math.pow(k * a * d, 3) * b * Vacuum.IMPEDANCE / (2 * Math.PI * Math.PI * walls);
    assertClose(geometry, figure(first, Figure.GEOMETRY_FACTOR), 1e-5);
    assertEquals("TE101", first.name().orElseThrow());
    assertClose(
        Math.sqrt(8 / (Vacuum.PERMITTIVITY * a * b * d)),
        first.electricPeak().orElseThrow().value(),
        2e-3);
  }

  @Test
  void theMapsStoreOneJouleInEachFieldAndHaveNoDivergence() {
    Cavity cavity = loadedSteps();
    Mode mode = new ResonanceSolver(cavity).orders(1).modes(1).solve().modes().get(0);
    double step = 0.125 * MM;
    double[] z = ModeShape.centres(0, 240 * step, 240);
    double[] r = ModeShape.centres(0, 120 * step, 120);
    double[][][] f = mode.sample(z, r);
    double[] energies = new double[2];
    for (int at = 0; at < z.length * r.length; at++) {
      int i = at % z.length;
      int j = at / z.length;
      Material medium = cavity.mask().material(i / 4, 29 - j / 4);
      for (int c = 0; c < 6 && !medium.isMetal(); c++) {
        boolean electric = c >= 1 && c <= 3;
        double weight =
            electric
                ? Vacuum.PERMITTIVITY * medium.permittivity()
                : Vacuum.PERMEABILITY * medium.permeability();
        energies[electric ? 0 : 1] +=
            weight * f[c][j][i] * f[c][j][i] * Math.PI * r[j] * step * step / 2;
      }
    }
    assertArrayEquals(new double[] {1, 1}, energies, 0.01);
    int i = 140;
    int j = 40;
    double alongZ = (f[4][j][i + 1] - f[4][j][i - 1]) / (2 * step);
    double alongR = (r[j + 1] * f[5][j + 1][i] - r[j - 1] * f[5][j - 1][i]) / (2 * step * r[j]);
    double round = f[0][j][i] / r[j];
    assertEquals(0, alongZ + alongR + round, 0.01 * Math.abs(round));
  }

  /** In a hollow prism a half wave only adds its wavenumber, also to the loss on a sharp corner. */
  @Test
  void aPrismWithASharpCornerFollowsFromItsScalarModes() {
    Cavity bent = Cavity.planar(Shapes.binary(40, 40, (x, y) -> airIf(x < 20 || y > 20)), 0.5 * MM);
    double depth = 30 * MM;
    Mode flat = new ResonanceSolver(bent).modes(1).solve().modes().get(0);
    double cutOff = Vacuum.wavenumber(flat.frequency());
    double k = Math.hypot(cutOff, Math.PI / depth);
    Mode mode =
        new ResonanceSolver(bent)
            .depth(depth)
            .orders(1)
            .near(Vacuum.frequency(k))
            .modes(1)
            .solve()
            .modes()
            .get(0);
    assertClose(Vacuum.frequency(k), mode.frequency(), 1e-4);
    double perLength =
        cutOff / figure(flat, Figure.GEOMETRY_FACTOR) + 4 / (Vacuum.IMPEDANCE * depth);
    assertClose(k / perLength, figure(mode, Figure.GEOMETRY_FACTOR), 2e-3);
    assertTrue(mode.magneticPeak().orElseThrow().isUnbounded());
  }

  /** Boxes of a ten-thousandth of the radius once gave roots at k = m/ρ. */
  @Test
  void tinyBoxesAtACornerAddNoRoot() {
    Mask mask = Shapes.binary(200, 150, (x, y) -> airIf(y < 80 || x > 100));
    Layout layout =
        new Layout(
            Cavity.axisymmetric(mask, 0.1 * MM, Axis.BOTTOM), HybridFormulation.azimuthal(1));
    closeInOnCorners(layout, 6);
    List<Box> boxes = layout.boxes(() -> {});
    assertTrue(boxes.stream().anyMatch(box -> box.region.size() < 2e-6));
    Pencil pencil = new Projection(boxes, Phases.NONE).pencil();
    assertEquals(0, pencil.countBelow(pencil.factor(Math.pow(1.3 / (8 * MM), 2))));
  }

  @Test
  void whatCannotBeSolvedIsRefusedByName() {
    Cavity box = Cavity.planar(Shapes.filled(8, 8, Material.AIR), MM);
    assertRefused("depth", () -> new ResonanceSolver(box).orders(1).solve());
    assertRefused("far beyond", () -> new ResonanceSolver(box).depth(1000).orders(1).solve());
    assertRefused("limit", () -> new ResonanceSolver(box).orders(61));
    assertRefused(
        "model=exact", () -> new ResonanceSolver(pillbox(8)).orders(1).lossyFill(1e4, 10).solve());
  }

  static void assertRefused(String words, Runnable run) {
    String message = assertThrows(RefusedException.class, run::run).getMessage();
    assertTrue(message.contains(words), message);
  }
}
