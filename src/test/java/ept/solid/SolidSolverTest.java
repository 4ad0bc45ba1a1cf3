package ept.solid;

import static ept.solid.Solids.MM;
import static ept.solid.Solids.air;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ept.RefusedException;
import ept.Vacuum;
import ept.geometry.Material;
import ept.geometry.Wall;
import ept.numerics.Memory;
import ept.resonance.Figure;
import ept.solid.box.SolidLayout;
import ept.solid.box.SolidRegion;
import ept.solid.voxel.Face;
import ept.solid.voxel.Topology;
import ept.solid.voxel.Volume;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;

class SolidSolverTest {
  /** 30 by 20 by 12 mm, on voxels of 1, 2 and 3 mm. */
  private static Volume brick() {
    Img<UnsignedByteType> image = ArrayImgs.unsignedBytes(30, 10, 4);
    image.forEach(voxel -> voxel.set(1));
    return Volume.of(image, MM, 2 * MM, 3 * MM);
  }

  /** Of a brick, with so many half waves along each side. */
  private static double hertz(double x, double y, double z) {
    return Vacuum.LIGHT_SPEED / 2 / MM * Math.sqrt(x * x / 900 + y * y / 400 + z * z / 144);
  }

  private static List<SolidMode> modes(SolidSolver solver) {
    return solver.solve(Progress.NONE).modes();
  }

  private static void assertWithin(double expected, double found, double share) {
    assertEquals(expected, found, share * expected);
  }

  private static void assertHonest(double expected, SolidMode mode) {
    assertWithin(expected, mode.frequency(), 3 * mode.error() + 1e-6);
    assertTrue(mode.isConverged());
  }

  private static double figure(SolidMode mode, Figure figure) {
    return mode.figure(figure).getAsDouble();
  }

  @Test
  void aBrickHasItsClosedForms() {
    SolidSolver solver = new SolidSolver(brick()).modes(3).tolerance(1e-4);
    List<SolidMode> modes =
        modes(solver.beamLine(new double[] {0.015, 0.01, 0}, new double[] {0.015, 0.01, 0.012}));
    assertHonest(hertz(1, 1, 0), modes.get(0));
    assertHonest(hertz(2, 1, 0), modes.get(1));
    assertHonest(hertz(1, 0, 1), modes.get(2));
    SolidMode first = modes.get(0);
    double k = Vacuum.wavenumber(hertz(1, 1, 0));
    double peak = Math.sqrt(8 / (Vacuum.PERMITTIVITY * 0.03 * 0.02 * 0.012));
    double voltage = peak * 2 / k * Math.sin(k * 0.006);
    assertWithin(
        voltage * voltage / (k * Vacuum.LIGHT_SPEED), figure(first, Figure.R_OVER_Q), 0.005);
    double sides = 4 * Math.pow(Math.PI / k, 2) * (Math.pow(0.03, -3) + Math.pow(0.02, -3));
    assertWithin(
        k * Vacuum.IMPEDANCE / (2 / 0.012 + sides), figure(first, Figure.GEOMETRY_FACTOR), 0.003);
    assertWithin(peak, first.peak(true), 0.02);
    RandomAccessibleInterval<FloatType> electric = first.electricField();
    double expected = peak * Math.sin(Math.PI * 7.5 / 30) * Math.sin(Math.PI * 5 / 20);
    assertWithin(expected, Math.abs(electric.getAt(7, 2, 1, 2).get()), 0.005);
    assertEquals(0, first.magneticField().getAt(7, 2, 1, 2).get(), 1e-3 * peak / Vacuum.IMPEDANCE);
  }

  @Test
  void magneticWallsHalveTheWavesAndTheirStaticFieldIsNoMode() {
    assertHonest(
        hertz(0.5, 1, 0),
        modes(new SolidSolver(brick().with(Face.RIGHT, Wall.MAGNETIC)).modes(1)).get(0));
    Volume both = brick().with(Face.TOP, Wall.MAGNETIC).with(Face.BOTTOM, Wall.MAGNETIC);
    assertHonest(hertz(1, 0, 0), modes(new SolidSolver(both).modes(1)).get(0));
    assertHonest(hertz(1, 0, 0), modes(new SolidSolver(both).modes(1).near(1e8)).get(0));
  }

  @Test
  void nearFindsTheModesOnBothSides() {
    List<SolidMode> modes = modes(new SolidSolver(brick()).modes(2).near(12.9e9));
    assertHonest(hertz(2, 1, 0), modes.get(0));
    assertHonest(hertz(1, 0, 1), modes.get(1));
  }

  @Test
  void aBallHasEachCopyOnceAndTheLossOfASmoothWall() {
    Volume ball =
        Solids.draw(
            34, 34, 34, 2, (x, y, z) -> air(Math.hypot(x - 17, Math.hypot(y - 17, z - 17)) < 16));
    List<SolidMode> modes = modes(new SolidSolver(ball).modes(8).tolerance(3e-3));
    for (int k = 0; k < 8; k++) {
      assertWithin(
          Vacuum.frequency((k < 3 ? 2.743707 : 3.870239) / (16 * MM)),
          modes.get(k).frequency(),
          3e-3);
    }
    assertWithin(379.51, figure(modes.get(0), Figure.GEOMETRY_FACTOR), 0.02);
    assertTrue(Double.isFinite(modes.get(0).peak(true)));
  }

  /**
   * A pillbox's TE011 and its two TM111 share one frequency, and only the first has no end
   * currents.
   */
  @Test
  void degenerateModesAreTheMixturesThatLossDoesNotCouple() {
    Volume pillbox = Solids.draw(42, 42, 24, 4, (x, y, z) -> air(Math.hypot(x - 21, y - 21) < 20));
    double across = 3.831706 / 20;
    double along = Math.PI / 24;
    double k = Math.hypot(across, along);
    double ofTe =
        Vacuum.IMPEDANCE * k * k * k / (2 * across * across / 20 + 4 * along * along / 24);
    double ofTm = Vacuum.IMPEDANCE * k / (2.0 / 20 + 4.0 / 24);
    for (int count : new int[] {1, 3}) {
      List<SolidMode> modes =
          modes(
              new SolidSolver(pillbox)
                  .modes(count)
                  .near(0.99 * Vacuum.frequency(k / MM))
                  .tolerance(3e-4));
      for (int m = 0; m < count; m++) {
        assertWithin(m == 0 ? ofTe : ofTm, figure(modes.get(m), Figure.GEOMETRY_FACTOR), 0.02);
      }
    }
  }

  /** The fourth mode has a symmetry that none of the first round's has. */
  @Test
  void aModeThatOvertakesTheOthersIsConvergedToo() {
    Volume egg =
        Solids.draw(
            32,
            32,
            32,
            3,
            (x, y, z) ->
                air(Math.hypot((x - 16) / 0.95, Math.hypot((y - 16) / 0.8, (z - 16) / 0.65)) < 16));
    assertTrue(modes(new SolidSolver(egg).modes(4)).stream().allMatch(SolidMode::isConverged));
  }

  @Test
  void finerVoxelsGiveTheSameFiguresFromPatchesOfTheSurface() {
    Volume ball =
        Solids.draw(
            100,
            100,
            100,
            1,
            (x, y, z) ->
                air((x - 50) * (x - 50) + (y - 50) * (y - 50) + (z - 50) * (z - 50) < 49 * 49));
    SolidRegion whole = new SolidLayout(ball, () -> {}).regions().get(0);
    assertTrue(whole.patches.get().middles.size() < whole.facets.size() / 2);
    SolidMode mode = modes(new SolidSolver(ball).modes(1)).get(0);
    assertWithin(379.51, figure(mode, Figure.GEOMETRY_FACTOR), 0.005);
  }

  @Test
  void aCoaxialLineListsNoStaticField() {
    Volume line =
        Solids.draw(
            24, 24, 60, 2, (x, y, z) -> air(Math.abs(Math.hypot(x - 12, y - 12) - 8) < 3.5));
    SolidMode mode = modes(new SolidSolver(line).modes(1).tolerance(2e-2)).get(0);
    assertHonest(Vacuum.LIGHT_SPEED / (120 * MM), mode);
  }

  @Test
  void ficherasCornerIsHonestAndItsPeaksUnbounded() {
    Volume corner = Solids.draw(16, 16, 16, 1, (x, y, z) -> air(x > 8 || y > 8 || z > 8));
    SolidMode mode = modes(new SolidSolver(corner).modes(1).tolerance(0.01)).get(0);
    // Dauge's benchmark, for a side of 2.
    assertHonest(Vacuum.frequency(Math.sqrt(3.21987) / (8 * MM)), mode);
    assertTrue(Double.isInfinite(mode.peak(true)));
  }

  /** With half of the length filled, tan(β₁ l)/β₁ = −tan(β₂ l)/β₂. */
  @Test
  void aLossySlabHasItsTransverseResonance() {
    Material slab = Material.medium(2, 1, 1e-3);
    Volume loaded = Solids.draw(20, 16, 6, 1, (x, y, z) -> x < 10 ? slab : Material.AIR);
    SolidMode mode = modes(new SolidSolver(loaded).modes(1)).get(0);
    double cut = Math.pow(Math.PI / 16, 2);
    double k = Vacuum.wavenumber(mode.frequency()) * MM;
    double inside = Math.sqrt(2 * k * k - cut);
    double outside = Math.sqrt(k * k - cut);
    assertWithin(Math.tan(10 * outside) / outside, -Math.tan(10 * inside) / inside, 0.01);
    double filled =
        2 * (5 - Math.sin(20 * inside) / (4 * inside)) / Math.pow(Math.sin(10 * inside), 2);
    double empty =
        (5 - Math.sin(20 * outside) / (4 * outside)) / Math.pow(Math.sin(10 * outside), 2);
    assertWithin(1e3 * (filled + empty) / filled, figure(mode, Figure.Q_DIELECTRIC), 0.003);
  }

  @Test
  void staticFieldsAreCountedFromTheLoopsOfCurrent() {
    Volume posts = Solids.draw(9, 7, 5, 1, (x, y, z) -> air((int) y != 3 || (int) x % 4 != 2));
    assertEquals(2, Topology.staticFields(posts));
    assertEquals(0, Topology.staticFields(posts.with(Face.BACK, Wall.MAGNETIC)));
    assertEquals(
        3,
        Topology.staticFields(
            posts.with(Face.LEFT, Wall.MAGNETIC).with(Face.RIGHT, Wall.MAGNETIC)));
    Volume island =
        Solids.draw(5, 5, 5, 1, (x, y, z) -> air((int) x != 2 || (int) y != 2 || (int) z != 2));
    assertEquals(0, Topology.staticFields(island));
    Volume open = brick();
    for (Face face : Face.values()) {
      open = open.with(face, Wall.MAGNETIC);
    }
    assertEquals(0, Topology.staticFields(open));
  }

  @Test
  void darkGreyMakesNoLoopOfCurrent() {
    Solids.Body ring =
        (x, y, z) -> {
          boolean around = x > 2 && x < 5 && y < 6 && ((int) x != 3 || y > 5);
          return air(y < 4 || (around && z > 2 && z < 2.25));
        };
    assertEquals(0, Topology.staticFields(Solids.draw(7, 8, 5, 4, ring)));
    Solids.Body gap = (x, y, z) -> air(Math.abs(x - 5) > 2 || Math.abs(y - 5) > 2 || z > 5.75);
    assertEquals(0, Topology.staticFields(Solids.draw(10, 10, 6, 4, gap)));
  }

  @Test
  void aThinGreyWallPartsTwoChambers() {
    Volume parted = Solids.draw(32, 20, 8, 4, (x, y, z) -> air(x < 20.25 || x > 21.25));
    SolidMode mode = modes(new SolidSolver(parted).modes(1)).get(0);
    assertWithin(hertz(1.5, 1, 0), mode.frequency(), 1e-3);
  }

  @Test
  void aToleranceOutOfReachIsSaid() {
    Volume corner = Solids.draw(4, 4, 2, 1, (x, y, z) -> air(x > 2 || y > 2));
    SolidResonances found = new SolidSolver(corner).modes(1).tolerance(1e-7).solve(Progress.NONE);
    assertFalse(found.modes().get(0).isConverged());
    assertTrue(found.notes().get(0).contains("out of reach"), found.notes().toString());
  }

  @Test
  void aBasisThatOutgrowsTheHeapLeavesTheLastOne() {
    AtomicBoolean refused = new AtomicBoolean();
    Progress shortOfMemory =
        (part, step) -> {
          if (step.contains("from an error") && !refused.getAndSet(true)) {
            Memory.require(Long.MAX_VALUE, "The second basis");
          }
        };
    Volume step = Solids.draw(16, 16, 8, 1, (x, y, z) -> air(x < 8 || y < 8));
    SolidResonances found = new SolidSolver(step).modes(1).tolerance(1e-6).solve(shortOfMemory);
    assertTrue(found.notes().get(0).contains("in the memory"), found.notes().toString());
    // The L-shaped membrane's first root is 9.63972.
    SolidMode mode = found.modes().get(0);
    double hertz = Vacuum.frequency(Math.sqrt(9.63972) / (8 * MM));
    assertWithin(hertz, mode.frequency(), 3 * mode.error());
    assertTrue(figure(mode, Figure.Q) > 0);
  }

  @Test
  void whatCannotBeSolvedIsRefused() {
    assertRefused(
        "two voxels thick", () -> Solids.draw(16, 8, 8, 4, (x, y, z) -> air(x < 8 || x > 8.25)));
    assertRefused("mu", () -> Solids.draw(2, 2, 2, 1, (x, y, z) -> Material.medium(1, 2, 0)));
    assertRefused(
        "all metal",
        () -> modes(new SolidSolver(Solids.draw(2, 2, 2, 1, (x, y, z) -> Material.METAL))));
    assertRefused("three dimensions", () -> Volume.of(ArrayImgs.floats(4, 4), 1, 1, 1));
    assertRefused(
        "in the stack",
        () -> new SolidSolver(brick()).beamLine(new double[3], new double[] {1, 0, 0}));
    assertRefused("beamline", () -> modes(new SolidSolver(brick()).acceleratingField(1e6)));
    Volume large = Solids.draw(128, 128, 128, 1, (x, y, z) -> Material.AIR);
    assertRefused("memory", () -> modes(new SolidSolver(large).near(1e13)));
  }

  /** A wavelength's flight through an even field gains nothing. */
  @Test
  void aVoltageThatCancelsIsNotScaledToEacc() {
    double beta = 0.012 * hertz(1, 1, 0) / Vacuum.LIGHT_SPEED;
    SolidSolver solver = new SolidSolver(brick()).modes(1).tolerance(1e-6).beta(1.005 * beta);
    solver.beamLine(new double[] {0.015, 0.01, 0}, new double[] {0.015, 0.01, 0.012});
    assertEquals(1, figure(modes(solver.acceleratingField(1e6)).get(0), Figure.STORED_ENERGY));
  }

  private static void assertRefused(String words, Runnable work) {
    String message = assertThrows(RefusedException.class, work::run).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void progressCancelsASolve() {
    Progress stop =
        (fraction, step) -> {
          if (step.startsWith("Solving")) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> new SolidSolver(brick()).solve(stop));
  }
}
