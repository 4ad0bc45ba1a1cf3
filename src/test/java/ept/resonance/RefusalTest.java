package ept.resonance;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ept.RefusedException;
import ept.Shapes;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.projection.Basis;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class RefusalTest {
  private static final Cavity BOX = Cavity.planar(Shapes.filled(20, 10, Material.AIR), Shapes.MM);

  private static void assertRefused(String word, Runnable action) {
    String message = assertThrows(RefusedException.class, action::run).getMessage();
    assertTrue(message.contains(word), message);
  }

  @Test
  void eachRefusalNamesItsCause() {
    assertRefused(
        "no air",
        () -> new ResonanceSolver(Cavity.planar(Shapes.filled(5, 5, Material.METAL), 1)).solve());
    assertRefused("port", () -> new ResonanceSolver(BOX.with(Side.LEFT, Wall.PORT)).solve());
    assertRefused("memory", () -> new ResonanceSolver(BOX).basis(Basis.of(2_000_000_000)).solve());
    assertRefused("memory", () -> new ResonanceSolver(BOX).basis(Basis.grid(900, 900)).solve());
    assertRefused("too small", () -> new ResonanceSolver(BOX).basis(Basis.of(1)).solve());
    assertRefused("limit", () -> new ResonanceSolver(BOX).near(1e15).solve());
  }

  @Test
  void aToleranceOutOfReachIsSaidBesideTheResult() {
    // Four quadrants of high contrast make the field nearly discontinuous where they meet.
    Mask mask =
        Shapes.binary(8, 8, (x, y) -> x < 3 == y < 4 ? Material.AIR : Material.medium(80, 1, 0));
    Resonances result =
        new ResonanceSolver(Cavity.planar(mask, Shapes.MM)).families(Family.TE).modes(3).solve();
    assertTrue(
        result.modes().stream().anyMatch(mode -> !mode.isConverged() && mode.error() > 1e-4));
    assertTrue(result.notes().toString().contains("out of reach"));
  }

  @Test
  void progressCanCancel() {
    Progress cancel =
        (fraction, step) -> {
          if (step.startsWith("Solving")) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> new ResonanceSolver(BOX).solve(cancel));
  }
}
