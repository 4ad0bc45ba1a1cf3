package ept.resonance;

import static ept.Shapes.MM;
import static ept.Shapes.assertClose;
import static ept.Shapes.hertz;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ept.Shapes;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Material;
import ept.projection.Basis;
import ept.projection.formulation.ScalarFormulation;
import ept.projection.refinement.Layout;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Modes that share a frequency: all are found, and each has its own loss. */
class DegenerateModesTest {
  private static final Cavity SQUARE = Cavity.planar(Shapes.filled(20, 20, Material.AIR), MM);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7})
  void eachHasTheSameLossHoweverManyAreListed(int count) {
    // In a box of 2 by 1, Hz = cos πx and cos πy. The integrals of their squares round the wall
    // are 4 and 5, and that of their product is 0.
    Cavity oblong = Cavity.planar(Shapes.filled(40, 20, Material.AIR), MM);
    List<Mode> modes = new ResonanceSolver(oblong).families(Family.TE).modes(count).solve().modes();
    for (int k = 1; k < Math.min(3, count); k++) {
      double factor = modes.get(k).figure(Figure.GEOMETRY_FACTOR).orElseThrow();
      assertClose(Math.PI * Vacuum.IMPEDANCE / (3 + k), factor, 1e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void lossThatCouplesTwoModesSinglesOutTheirSumAndDifference(int count) {
    // One quarter of a square has a loss tangent, and nothing else to tell it from air.
    Material lossy = Material.medium(1, 1, 1e-3);
    Cavity cavity =
        Cavity.planar(Shapes.binary(20, 20, (x, y) -> x < 10 && y < 10 ? lossy : Material.AIR), MM);
    List<Mode> modes = new ResonanceSolver(cavity).modes(count).solve().modes();
    // The share of (sin πx sin 2πy ∓ sin 2πx sin πy)² in that quarter.
    for (int k = 1; k < count; k++) {
      double share = 0.25 + (2 * k - 3) * 16 / (9 * Math.PI * Math.PI);
      assertClose(1000 / share, modes.get(k).figure(Figure.Q_DIELECTRIC).orElseThrow(), 2e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 28})
  void theCountOfEigenvaluesFindsTheCopiesThatTheSearchMisses(int count) {
    // The last four of the lowest 25 modes are (5, 0), (4, 3), (3, 4) and (0, 5).
    List<Mode> modes =
        new ResonanceSolver(SQUARE)
            .families(Family.TE)
            .basis(Basis.grid(20, 20))
            .modes(count)
            .solve()
            .modes();
    for (Mode mode : modes.subList(21, 25)) {
      assertClose(hertz(5 * Math.PI / 20), mode.frequency(), 1e-5);
    }
  }

  @Test
  void aGuessAboveTheLowestModeDoesNotHideIt() {
    Layout layout = new Layout(SQUARE, new ScalarFormulation(false, Family.TM));
    Request request = new Request(SQUARE);
    request.modes = 1;
    double unit = Math.pow(Math.PI / (20 * MM), 2);
    Chamber chamber =
        new Chamber(
            layout.boxes(() -> {}),
            request,
            ModeFamily.of((ScalarFormulation) layout.formulation()),
            layout,
            null,
            0.985 * 9 * unit,
            2,
            () -> {});
    assertEquals(2, chamber.candidates.get(0).value / unit, 1e-3);
  }
}
