package ept.resonance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ept.RefusedException;
import ept.Vacuum;
import ept.geometry.Axis;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Mask;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.image.Palette;
import ept.image.Picture;
import ept.numerics.Bessel;
import ept.projection.Basis;
import java.nio.file.Path;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossyFillTest {
  /** The paper takes c = 3e8 m/s. */
  private static final double PAPER_GIGAHERTZ = 1e9 * Vacuum.LIGHT_SPEED / 3e8;

  private static final Cavity PILLBOX = round("pillbox", 0.1e-3);
  private static final Cavity STEPPED = round("stepped", 0.125e-3);

  private static Mask mask(String name, String materials) {
    return Picture.open(Path.of("test-images", name + ".png"))
        .mask(1, Palette.parse("", materials), note -> {});
  }

  private static Cavity round(String name, double pixel) {
    return Cavity.axisymmetric(mask(name, ""), pixel, Axis.BOTTOM);
  }

  private static ResonanceSolver fill(Cavity cavity, double tangent, Basis basis, int modes) {
    return new ResonanceSolver(cavity)
        .lossyFill(tangent, 10)
        .basis(basis)
        .modes(modes)
        .tolerance(1e-3);
  }

  private static void assertFrequencies(
      Resonances found, double unit, double limit, double... all) {
    assertEquals(all.length, found.modes().size());
    for (int k = 0; k < all.length; k++) {
      assertEquals(1, found.modes().get(k).frequency() / (unit * all[k]), limit, "mode " + (k + 1));
    }
  }

  private static boolean says(Resonances found, String words) {
    return found.notes().stream().anyMatch(note -> note.contains(words));
  }

  /** The values are LAPACK's for the same truncated system. */
  @ParameterizedTest
  @CsvSource({
    "10, 1e4, 8.0099797",
    "20, 1e4, 7.714033",
    "30, 1e4, 7.6522037",
    "30, 100, 7.4248781"
  })
  void theTruncatedPillbox(int size, double tangent, double gigahertz) {
    Resonances found = fill(PILLBOX, tangent, Basis.grid(1, size), 1).solve();
    assertFrequencies(found, 1e9, 3e-7, gigahertz);
    assertEquals(size, found.spectrum().size());
    assertTrue(found.spectrum().stream().allMatch(root -> root.wavenumber().imaginary() > 0));
    assertEquals(1, found.spectrum().get(0).ratio(), 0.1, "the fill's own roots lie at 45°");
    assertFalse(found.modes().get(0).figure(Figure.Q).isPresent());
  }

  @Test
  void thePapersFirstPillboxFailsItsOwnRule() {
    ResonanceSolver solver = fill(PILLBOX, 10, Basis.grid(1, 30), 1);
    assertTrue(says(solver.solve(), "lacks what the exact model finds at 7.6"));
    assertFrequencies(solver.lossyFill(10, 5).solve(), PAPER_GIGAHERTZ, 1e-4, 6.936);
    Resonances none = solver.lossyFill(10, 1e6).solve();
    assertEquals(List.of(), none.modes());
    assertEquals(30, none.spectrum().size());
    assertTrue(says(none, "No mode passes"));
  }

  @Test
  void thePapersSteppedCavity() {
    Resonances found = fill(STEPPED, 1e3, Basis.grid(20, 20), 3).solve();
    assertFrequencies(found, PAPER_GIGAHERTZ, 3e-4, 6.0516, 7.1805, 7.8447);
  }

  /** The limits are FreeFem++'s, with P2 elements in the cavity and the fill. */
  @ParameterizedTest
  @CsvSource({"100, 6.0184e9", "1000, 6.04759e9"})
  void theErrorIsTheDistanceFromTheModelsOwnLimit(double tangent, double limit) {
    Mode mode =
        fill(STEPPED, tangent, Basis.grid(12, 8), 1).lossyFill(tangent, 5).solve().modes().get(0);
    double distance = Math.abs(mode.frequency() / limit - 1);
    assertTrue(
        mode.error() > distance && mode.error() < distance + 2e-3,
        mode.error() + " for " + distance);
  }

  @Test
  void thePapersPostCavityAndItsDual() {
    Cavity post = Cavity.planar(mask("post", "black: eps 3"), 0.1e-3);
    Resonances found =
        fill(
                post.with(Side.LEFT, Wall.MAGNETIC).with(Side.RIGHT, Wall.MAGNETIC),
                1e4,
                Basis.of(1000),
                4)
            .solve();
    // FreeFem++; the paper's 6.6511, 10.4672 and 14.5646 are modes 1, 2 and 4 with its own c.
    assertFrequencies(found, 1e9, 1e-5, 6.6465136, 10.459891, 14.206938, 14.554537);
    assertEquals(6.6511, found.modes().get(0).frequency() / PAPER_GIGAHERTZ, 1e-4);
    assertFalse(says(found, "skin depth"));
    Cavity dual = Cavity.planar(mask("post", "black: mu 3"), 0.1e-3);
    dual = dual.with(Side.TOP, Wall.MAGNETIC).with(Side.BOTTOM, Wall.MAGNETIC);
    assertFrequencies(
        fill(dual, 1e4, Basis.of(200), 2).families(Family.TE).solve(),
        1e9,
        2e-4,
        6.6465136,
        10.459891);
  }

  /** The layer's field is in the plane, so this takes the irrotational modes, constant ones too. */
  @ParameterizedTest
  @CsvSource({
    "false, TE, METAL, METAL", "false, TE, MAGNETIC, MAGNETIC", "false, TM, MAGNETIC, METAL",
    "false, TM, METAL, METAL", "true, TM, MAGNETIC, MAGNETIC", "true, TM, METAL, MAGNETIC",
    "true, TE, METAL, METAL", "true, TE, MAGNETIC, METAL"
  })
  void aLayerAgreesWithTheExactModelOnEveryWall(boolean round, Family family, Wall left, Wall top) {
    var layer = mask("slab", "black: eps 2 mu 1.5");
    Cavity cavity =
        round ? Cavity.axisymmetric(layer, 1e-4, Axis.BOTTOM) : Cavity.planar(layer, 1e-4);
    cavity = cavity.with(Side.LEFT, left).with(Side.RIGHT, top).with(Side.TOP, top);
    Resonances found = fill(cavity, 1e4, Basis.grid(40, 3), 2).families(family).solve();
    List<Mode> exact =
        new ResonanceSolver(cavity).families(family).modes(2).tolerance(1e-3).solve().modes();
    assertFrequencies(found, 1, 3e-3, exact.get(0).frequency(), exact.get(1).frequency());
  }

  @ParameterizedTest
  @CsvSource({"TM, 0", "TE, 0", "TM, 14e9"})
  void iterationAgreesWithTheWholeSpectrum(Family family, double near) {
    ResonanceSolver solver = fill(STEPPED, 1e3, Basis.grid(16, 12), 4).families(family);
    if (near > 0) {
      solver.near(near);
    }
    Resonances whole = solver.solve();
    Resonances iterated = solver.series().apply(Basis.grid(16, 12), Progress.NONE);
    assertEquals(192, whole.spectrum().size());
    assertTrue(iterated.spectrum().size() < 100);
    assertFrequencies(
        iterated, 1, 1e-8, whole.modes().stream().mapToDouble(Mode::frequency).toArray());
    assertEquals(1, whole.modes().get(3).likeness(iterated.modes().get(3)), 1e-8);
  }

  @Test
  void aTripleModeIsListedThriceWithOrthogonalFields() {
    Cavity empty = Cavity.planar(mask("post", "black: air"), 0.1e-3);
    ResonanceSolver solver = fill(empty, 1e4, Basis.of(130), 3).near(52.9e9);
    for (Resonances found :
        List.of(solver.solve(), solver.series().apply(Basis.of(130), Progress.NONE))) {
      assertFrequencies(found, 1e9, 1e-7, 52.99632, 52.99632, 52.99632);
      for (int k = 0; k < 3; k++) {
        assertEquals(0, found.modes().get(k).likeness(found.modes().get((k + 1) % 3)), 1e-6);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"TM, 7.6495019", "TE, 19.319485"})
  void theBiasIsTheSkinDepthAndTheErrorIsTheRest(Family family, double exact) {
    double[] biases = new double[2];
    for (int k = 0; k < 2; k++) {
      var series = fill(PILLBOX, k == 0 ? 400 : 1600, Basis.AUTOMATIC, 1).families(family).series();
      Mode fine = series.apply(Basis.grid(1, 160), Progress.NONE).modes().get(0);
      biases[k] = 1 - fine.frequency() / (1e9 * exact);
      assertTrue(fine.error() < biases[k] / 4);
      for (int size : new int[] {8, 16, 32}) {
        Mode coarse = series.apply(Basis.grid(1, size), Progress.NONE).modes().get(0);
        assertEquals(
            Math.abs(coarse.frequency() / fine.frequency() - 1), coarse.error(), 2 * fine.error());
      }
    }
    assertEquals(2, biases[0] / biases[1], 0.05, "the bias goes as 1/√tan δ");
  }

  @Test
  void fieldsFollowBesselsProfileAndDieAwayInTheFill() {
    FieldMaps fields = fill(PILLBOX, 1e4, Basis.grid(1, 120), 1).solve().modes().get(0).fields();
    double[] bessel = new double[2];
    Bessel.evaluate(Bessel.zero(0, 1), bessel);
    double peak = Math.sqrt(2 / (Vacuum.PERMITTIVITY * Math.PI * 0.015 * 0.015 * 0.01)) / bessel[1];
    Img<FloatType> electric = fields.electric();
    Img<FloatType> magnetic = fields.magnetic();
    for (int row = 55; row < 195; row += 7) {
      Bessel.evaluate(Bessel.zero(0, 1) * (199.5 - row) / 150, bessel);
      assertEquals(bessel[0], electric.getAt(50, row).get() / peak, 0.012);
      assertEquals(bessel[1], magnetic.getAt(50, row).get() * Vacuum.IMPEDANCE / peak, 0.012);
    }
    double atWall = magnetic.getAt(50, 51).get();
    assertTrue(magnetic.getAt(50, 49).get() > 0.2 * atWall);
    assertTrue(magnetic.getAt(50, 20).get() < 0.02 * atWall);
  }

  @Test
  void anUprightAxisTurnsTheGrid() {
    Cavity upright = Cavity.axisymmetric(mask("slab", "black: eps 2"), 1e-4, Axis.LEFT);
    Mode mode = fill(upright, 1e4, Basis.grid(30, 1), 1).solve().modes().get(0);
    assertEquals(1, mode.frequency() / mode.reference().orElseThrow().frequency(), 1e-3);
  }

  @Test
  void whatCannotBeSolvedIsRefused() {
    assertThrows(RefusedException.class, () -> new ResonanceSolver(PILLBOX).lossyFill(1e15, 10));
    ResonanceSolver huge = fill(PILLBOX, 1e4, Basis.grid(1000, 1000), 1);
    assertTrue(assertThrows(RefusedException.class, huge::solve).getMessage().contains("memory"));
  }
}
