package ept.resonance;

import static ept.Shapes.MM;
import static ept.Shapes.airIf;
import static ept.Shapes.assertClose;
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
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiguresTest {
  private static final double ZERO = Bessel.zero(0, 1);

  private static Cavity round(Mask mask) {
    return Cavity.axisymmetric(mask, MM, Axis.BOTTOM);
  }

  private static Mode first(ResonanceSolver solver) {
    return solver.modes(1).solve().modes().get(0);
  }

  private static double figure(Mode mode, Figure figure) {
    return mode.figure(figure).orElseThrow();
  }

  /** Cells of length 40 with a rounded wall, between beam pipes of radius 14. */
  private static Mask cells(int count, int pipe) {
    return Shapes.grey(
        40 * count + 2 * pipe,
        44,
        (x, y) ->
            airIf(
                y < 14
                    || (x > pipe
                        && x < pipe + 40 * count
                        && y < 27 - 13 * Math.cos((x - pipe) * Math.PI / 20))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.6})
  void pillboxMatchesItsClosedForms(double beta) {
    Mode mode = first(new ResonanceSolver(round(Shapes.filled(20, 30, Material.AIR))).beta(beta));
    double angle = ZERO / 30 * 10 / beta;
    double transit = Math.sin(angle) / angle;
    double factor = Vacuum.IMPEDANCE * ZERO / (2 * (1 + 30.0 / 20));
    double ratio =
        2
            * Vacuum.IMPEDANCE
            * 20
            * transit
            * transit
            / (Math.PI * ZERO * 30 * Math.pow(BesselJ.value(1, ZERO), 2));
    double resistance = Math.sqrt(Math.PI * mode.frequency() * Vacuum.PERMEABILITY / 5.8e7);
    assertClose(factor, figure(mode, Figure.GEOMETRY_FACTOR), 1e-4);
    assertClose(factor / resistance, figure(mode, Figure.Q), 1e-4);
    assertClose(transit, figure(mode, Figure.TRANSIT_TIME_FACTOR), 1e-3);
    assertClose(ratio, figure(mode, Figure.R_OVER_Q), 1e-4);
    assertClose(ratio * factor / resistance, figure(mode, Figure.SHUNT_IMPEDANCE), 1e-4);
    assertClose(1 / transit, figure(mode, Figure.EPK_OVER_EACC), 3e-3);
    assertClose(
        0.5818652 / (transit * Vacuum.LIGHT_SPEED), figure(mode, Figure.BPK_OVER_EACC), 3e-3);
    assertClose(0.02, figure(mode, Figure.ACTIVE_LENGTH), 1e-12);
  }

  @Test
  void lidsAndDielectricAddTheirLosses() {
    Cavity cavity = Cavity.planar(Shapes.filled(30, 20, Material.medium(2, 1, 1e-3)), MM);
    Mode mode = first(new ResonanceSolver(cavity).depth(0.01).surfaceResistance(0.02));
    // Pozar's Q of a rectangular cavity's TE101 mode, with sides a and d and height b.
    double a = 0.03;
    double b = 0.01;
    double d = 0.02;
    double walls =
        Math.pow(Math.PI * Math.hypot(a, d), 3)
            * b
            * Vacuum.IMPEDANCE
            / Math.sqrt(2)
            / (2
                * Math.PI
                * Math.PI
                * 0.02
                * (2 * a * a * a * b + 2 * b * d * d * d + a * a * a * d + a * d * d * d));
    assertClose(walls, figure(mode, Figure.Q_WALL), 1e-4);
    assertClose(1000, figure(mode, Figure.Q_DIELECTRIC), 1e-9);
    assertClose(1 / (1 / walls + 1e-3), figure(mode, Figure.Q), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lossAtASharpCornerFollowsWheelersRule(boolean axisymmetric) {
    // Where E is normal to the image, G = ωμ₀ f / (2 |df/dn|) as every wall recedes by n.
    Mode[] modes = new Mode[3];
    for (int k = 0; k < 3; k++) {
      int out = k - 1;
      Mask mask =
          Shapes.binary(
              420,
              420,
              (x, y) ->
                  airIf(
                      Math.min(x, y) > 10 - out
                          && Math.max(x, y) < 410 + out
                          && (x < 210 + out || y < 210 + out)));
      Cavity cavity = axisymmetric ? round(mask) : Cavity.planar(mask, MM);
      modes[k] =
          first(
              new ResonanceSolver(cavity)
                  .families(axisymmetric ? Family.TE : Family.TM)
                  .tolerance(k == 1 ? 1e-4 : 1e-6));
    }
    double slope = (modes[0].frequency() - modes[2].frequency()) / (2 * MM);
    assertClose(
        Math.PI * Vacuum.PERMEABILITY * Math.pow(modes[1].frequency(), 2) / slope,
        figure(modes[1], Figure.GEOMETRY_FACTOR),
        1.5e-3);
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void sensitivityPredictsARealPushOnTheWall(Family family) {
    DoubleUnaryOperator push = x -> Math.exp(-Math.pow((x - 75) / 14, 2));
    Mode[] modes = new Mode[3];
    for (int k = 0; k < 3; k++) {
      int amount = k - 1;
      Mask mask =
          Shapes.grey(
              130,
              66,
              (x, y) -> airIf(Math.hypot(x - 65, y) < 60 + amount * push.applyAsDouble(x)));
      modes[k] = first(new ResonanceSolver(round(mask)).families(family));
    }
    double predicted = 0;
    for (WallPoint point : modes[1].walls().get(0)) {
      predicted += point.sensitivity() * point.length() * MM * push.applyAsDouble(point.x() / MM);
    }
    assertClose((modes[2].frequency() - modes[0].frequency()) / 2, predicted, 0.03);
  }

  @Test
  void pixelErrorIsTheShiftOfHalfAPixel() {
    Mode box = first(new ResonanceSolver(Cavity.planar(Shapes.filled(40, 40, Material.AIR), MM)));
    assertClose(1.0 / 40, box.pixelError(), 1e-3);
    Mode[] slabs = new Mode[3];
    for (int k = 0; k < 3; k++) {
      int edge = 149 + k;
      Mask mask =
          Shapes.binary(400, 4, (x, y) -> x < edge ? Material.medium(6, 1, 0) : Material.AIR);
      Cavity cavity = Cavity.planar(mask, MM);
      for (Side side : Side.values()) {
        cavity = cavity.with(side, Wall.ELECTRIC);
      }
      slabs[k] = first(new ResonanceSolver(cavity).families(Family.TE).tolerance(1e-7));
    }
    assertClose(
        (slabs[0].frequency() - slabs[2].frequency()) / (4 * slabs[1].frequency()),
        slabs[1].pixelError(),
        2e-3);
    assertTrue(slabs[1].figure(Figure.Q).isEmpty());
  }

  @ParameterizedTest
  @EnumSource(
      value = Side.class,
      names = {"LEFT", "RIGHT"})
  void halfACellGivesTheFiguresOfTheWhole(Side mirror) {
    Shapes.Paint cell = (x, y) -> airIf(y < 90 - 30 * Math.cos(x * Math.PI / 60));
    Cavity whole =
        round(Shapes.grey(120, 124, cell))
            .with(Side.LEFT, Wall.MAGNETIC)
            .with(Side.RIGHT, Wall.MAGNETIC);
    double shift = mirror == Side.LEFT ? 60 : 0;
    Mask mask = Shapes.grey(60, 124, (x, y) -> cell.at(x + shift, y));
    Cavity half = round(mask).with(mirror == Side.LEFT ? Side.RIGHT : Side.LEFT, Wall.MAGNETIC);
    Mode expected = first(new ResonanceSolver(whole).beta(0.8));
    Mode actual = first(new ResonanceSolver(half).beta(0.8).mirror(mirror));
    for (Figure figure :
        List.of(Figure.Q, Figure.R_OVER_Q, Figure.ACCELERATING_FIELD, Figure.BPK_OVER_EACC)) {
      assertClose(figure(expected, figure), figure(actual, figure), 3e-3);
    }
  }

  @Test
  void longerPipesLeaveEaccAloneWhenTheActiveLengthIsGiven() {
    Mode shorter = first(new ResonanceSolver(round(cells(1, 50))).activeLength(0.04));
    Mode longer = first(new ResonanceSolver(round(cells(1, 120))).activeLength(0.04));
    assertClose(
        figure(shorter, Figure.ACCELERATING_FIELD),
        figure(longer, Figure.ACCELERATING_FIELD),
        3e-3);
  }

  @Test
  void thePiModeOfLikeCellsIsFlat() {
    Cavity cavity =
        round(cells(3, 0)).with(Side.LEFT, Wall.MAGNETIC).with(Side.RIGHT, Wall.MAGNETIC);
    List<Mode> modes = new ResonanceSolver(cavity).modes(3).solve().modes();
    assertEquals(1, figure(modes.get(2), Figure.FIELD_FLATNESS), 0.02);
    double span = modes.get(2).frequency() - modes.get(0).frequency();
    assertClose(
        span / (modes.get(0).frequency() + span / 2), figure(modes.get(2), Figure.COUPLING), 1e-9);
    assertTrue(modes.get(1).figure(Figure.FIELD_FLATNESS).isEmpty());
  }

  @Test
  void aPeakOnASharpCornerIsUnbounded() {
    Resonances result =
        new ResonanceSolver(
                round(Shapes.binary(80, 40, (x, y) -> airIf(y < 12 || (x > 25 && x < 55)))))
            .modes(1)
            .solve();
    Peak peak = result.modes().get(0).electricPeak().orElseThrow();
    assertTrue(peak.isUnbounded());
    assertEquals(0.012, peak.y(), 1e-9);
    assertTrue(result.modes().get(0).figure(Figure.EPK_OVER_EACC).isEmpty());
    assertTrue(result.modes().get(0).figure(Figure.BPK_OVER_EACC).isPresent());
    assertTrue(result.notes().toString().contains("unbounded"));
  }

  @Test
  void lossOnAKnifeEdgeIsCalledUnsure() {
    Mask mask = Shapes.grey(120, 100, (x, y) -> airIf(Math.abs(x - 50.3) > (55 - y) / 5));
    ResonanceSolver solver = new ResonanceSolver(Cavity.planar(mask, MM)).modes(1);
    assertTrue(solver.solve().notes().toString().contains("knife edge"));
    assertEquals(List.of(), solver.families(Family.TE).solve().notes());
  }

  @Test
  void aClosedAxisHasNoVoltage() {
    Mode mode = first(new ResonanceSolver(round(Shapes.binary(50, 20, (x, y) -> airIf(y > 5)))));
    assertTrue(mode.figure(Figure.R_OVER_Q).isEmpty());
    assertTrue(mode.figure(Figure.Q).isPresent());
  }

  @Test
  void aPeakOfZeroNeedsNoMoreModes() {
    Cavity cavity =
        round(Shapes.filled(20, 30, Material.AIR))
            .with(Side.LEFT, Wall.ELECTRIC)
            .with(Side.RIGHT, Wall.ELECTRIC);
    Mode mode = first(new ResonanceSolver(cavity));
    assertTrue(mode.isConverged() && mode.basisSize() < 100);
  }
}
