package ept.resonance;

import static ept.Shapes.MM;
import static ept.Shapes.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Shapes;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.image.Picture;
import ept.job.Job;
import ept.job.Options;
import ept.numerics.Pencil;
import ept.projection.assembly.Phases;
import ept.projection.assembly.Projection;
import ept.projection.formulation.HybridFormulation;
import ept.projection.refinement.Demand;
import ept.projection.refinement.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hybrid modes beside curved and slanted borders, where a tie may lock or slip. */
class CurvedInterfaceTest {
  private static final Material CERAMIC = Material.medium(20, 1, 0);

  /** A tilted oval of ceramic in a box, whose chords are of unequal lengths. */
  private static Cavity oval() {
    Shapes.Paint paint =
        (x, y) -> {
          double along = (0.8 * (x - 60) + 0.6 * (y - 45)) / 25;
          double across = (0.8 * (y - 45) - 0.6 * (x - 60)) / 11;
          return Math.hypot(along, across) < 1 ? CERAMIC : Material.AIR;
        };
    return Cavity.planar(Shapes.binary(120, 90, paint), MM);
  }

  /** How many roots lie below a frequency, after every box was refined so many times. */
  private static int rootsBelow(Layout layout, int steps, double hertz) {
    for (int step = 0; step < steps; step++) {
      Demand demand = new Demand();
      layout.boxes(() -> {}).forEach(box -> demand.require(List.of(box), new double[] {1}, 0.9));
      layout.refine(demand);
    }
    Pencil pencil = new Projection(layout.boxes(() -> {}), Phases.NONE).pencil();
    return pencil.countBelow(pencil.factor(Math.pow(Vacuum.wavenumber(hertz), 2)));
  }

  /**
   * A ball in a ball has each mode at m = 0 and m = 1 alike. Ties on the chords part them by 8e-5,
   * and bending the curve to close its gaps by 5e-7.
   */
  @Test
  void theKinksOfABallDoNotLockIt(@TempDir Path folder) throws IOException {
    String text =
        """
        A ceramic ball in a metal one
        &reg kprob=1, icylin=1, conv=0.1, dx=1, freq=800 &
        &po x=0, y=0 &
        &po x=196, y=0 &
        &po nt=2, x0=98, y0=0, r=98, theta=90 &
        &po nt=2, x0=98, y0=0, r=98, theta=180 &
        &reg mat=2, mtid=2 &
        &po x=53, y=0 &
        &po x=143, y=0 &
        &po nt=2, x0=98, y0=0, r=45, theta=90 &
        &po nt=2, x0=98, y0=0, r=45, theta=180 &
        &mt mtid=2, epsilon=20, mu=1 &
        """;
    Picture file = Picture.open(Files.writeString(folder.resolve("balls.am"), text));
    Cavity balls =
        Options.parse(Job.RESONANCES, "geometry=axisymmetric").cavity(file, 1, note -> {});
    ResonanceSolver solver = new ResonanceSolver(balls).modes(2).tolerance(2e-5);
    List<Mode> scalar = solver.families(Family.TM, Family.TE).solve().modes();
    List<Mode> hybrid = solver.orders(1).solve().modes();
    for (int k = 0; k < 2; k++) {
      assertClose(scalar.get(k).frequency(), hybrid.get(k).frequency(), 1e-6);
    }
  }

  /** A wave along the depth only raises the modes, so none lies below the lowest cut-off. */
  @Test
  void noRootSlipsBelowTheCutOff() {
    Cavity oval = oval();
    var cutOffs = new ResonanceSolver(oval).families(Family.TM, Family.TE).modes(1).solve();
    Layout layout = new Layout(oval, HybridFormulation.alongDepth(0.02));
    assertEquals(0, rootsBelow(layout, 3, 0.9995 * cutOffs.modes().get(0).frequency()));
  }

  /** Boxes that a slanted wall fills by a quarter cannot keep all their modes. */
  @Test
  void aBoxThatLeavesOutModesAddsNoRoot() {
    Mask wedge = Shapes.grey(120, 90, (x, y) -> Shapes.airIf(Math.abs(y - 0.75 * x) < 14));
    Cavity cavity = Cavity.planar(wedge, MM);
    var cutOffs = new ResonanceSolver(cavity).families(Family.TE).modes(1).solve();
    Layout layout = new Layout(cavity, HybridFormulation.alongDepth(2));
    assertEquals(0, rootsBelow(layout, 1, 0.999 * cutOffs.modes().get(0).frequency()));
    assertTrue(layout.boxes(() -> {}).stream().anyMatch(box -> box.size() < box.modes.size()));
  }

  @Test
  void aVeryLongWaveGetsANote() {
    ResonanceSolver solver = new ResonanceSolver(oval()).orders(1).modes(1).tolerance(0.02);
    assertTrue(solver.depth(30).solve().notes().toString().contains("curved dielectric"));
    assertEquals(List.of(), solver.depth(0.3).tolerance(0.1).solve().notes());
  }
}
