package ept.scattering;

import static ept.Shapes.MM;
import static ept.geometry.Material.AIR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.RefusedException;
import ept.Shapes;
import ept.Vacuum;
import ept.bench.IrisPart;
import ept.bench.IrisPart.Section;
import ept.bench.ModeMatching;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Material;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Complex;
import ept.projection.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each part of a sweep's stated errors, and each note and refusal that guards them. */
class SweepErrorTest {
  /** A cavity between two small irises, with a loaded Q of 2e4. */
  private static final IrisPart CAVITY =
      part(
          Family.TM,
          new Section(8, 0, 20, AIR),
          new Section(10, 8, 12, AIR),
          new Section(30, 0, 20, AIR),
          new Section(32, 8, 12, AIR),
          new Section(40, 0, 20, AIR));

  private static final double RESONANCE = 10.460144e9;

  private static IrisPart part(Family family, Section... sections) {
    return new IrisPart(family, MM, List.of(sections));
  }

  /** 20 mm of guide with a slab across it. */
  private static IrisPart slab(Family family, double from, double to, Material filling) {
    return part(
        family,
        new Section(from, 0, 20, AIR),
        new Section(to, 0, 20, filling),
        new Section(20, 0, 20, AIR));
  }

  private static void assertHonest(IrisPart part, Network network) {
    double off = new ModeMatching(part, 12).distance(network);
    assertTrue(off <= network.error(), "off by " + off + ", and claims " + network.error());
    assertTrue(network.isConverged());
  }

  /** At a loose tolerance the fields in the band, far from the misplaced mode, look converged. */
  @Test
  void aNarrowSweepFindsAResonanceThatTheFirstBasisPutsOutsideIt() {
    Network network = CAVITY.solver().sweep(10.4599e9, 10.4603e9, 3).tolerance(0.3).solve();
    assertHonest(CAVITY, network);
    assertTrue(network.s(1, 2, 1).magnitude() > 0.7);
    assertEquals(List.of(), network.notes());
  }

  @Test
  void aResonanceBetweenThePointsIsNotedWhereItIs() {
    Network network = CAVITY.solver().sweep(8e9, 12e9, 5).solve();
    assertHonest(CAVITY, network);
    Matcher note =
        Pattern.compile("A resonance falls between.* at (\\S+) ± (\\S+) GHz")
            .matcher(network.notes().toString());
    assertTrue(note.find(), network.notes().toString());
    double margin = Double.parseDouble(note.group(2));
    assertEquals(RESONANCE / 1e9, Double.parseDouble(note.group(1)), margin);
    assertTrue(margin < 0.5);
  }

  /** A post traps a TE20 mode below the guide's second cut-off, which the dominant wave misses. */
  @Test
  void aModeThatSymmetryTrapsIsNoResonanceOfS() {
    Material glass = Material.medium(4, 1, 0);
    var mask = Shapes.binary(30, 20, (x, y) -> Math.hypot(x - 15, y - 10) < 7 ? glass : AIR);
    Cavity post = Cavity.planar(mask, MM).with(Side.LEFT, Wall.PORT).with(Side.RIGHT, Wall.PORT);
    Network network = new ScatteringSolver(post).sweep(8e9, 11e9, 31).tolerance(0.02).solve();
    assertEquals(List.of(), network.notes());
  }

  /** The iris is a pixel from the port, and the guide is so wide that its lead damps few modes. */
  @Test
  void portModesAreAddedUntilTheyNoLongerMatter() {
    IrisPart part =
        part(
            Family.TE,
            new Section(1, 0, 66, AIR),
            new Section(3, 8, 20, AIR),
            new Section(4, 0, 66, AIR));
    assertHonest(part, part.solver().sweep(11e9, 11e9, 1).tolerance(2e-4).solve());
  }

  @Test
  void wavesInHigherModesAreConvergedToo() {
    Network network =
        slab(Family.TM, 8, 12, AIR).solver().sweep(1e10, 1e10, 1).portModes(8).solve();
    for (int mode = 0; mode < 8; mode++) {
      assertEquals(0, network.generalised(0).get(mode, mode).magnitude(), 8 * 0.002);
    }
  }

  /** The fields of the lossless part do not span one that dies out within an absorber. */
  @Test
  void aStrongAbsorberIsRight() {
    IrisPart part =
        part(
            Family.TM,
            new Section(8, 0, 20, AIR),
            new Section(28, 3, 16, Material.medium(4, 1, 5)),
            new Section(36, 0, 20, AIR));
    assertHonest(part, part.solver().sweep(1e10, 1e10, 1).solve());
  }

  /** Some thirty poles, so that the reduced model must grow. */
  @Test
  void aLongGuideIsRightAcrossAWideBand() {
    Network network =
        part(Family.TM, new Section(400, 0, 20, AIR)).solver().sweep(8e9, 16e9, 41).solve();
    for (int k = 0; k < network.points(); k++) {
      double beta =
          Math.sqrt(
              Math.pow(Vacuum.wavenumber(network.frequency(k)), 2) - Math.pow(Math.PI / 0.02, 2));
      Complex wanted = new Complex(0, -0.4 * beta).exp();
      assertTrue(wanted.minus(network.s(k, 2, 1)).magnitude() <= network.error());
    }
    assertTrue(network.isConverged());
  }

  /** Where nothing resonates, a central difference of the phase is its slope. */
  @ParameterizedTest
  @CsvSource({"TM,0,0", "TM,0.05,0", "TE,0.05,0", "TE,0.05,0.02"})
  void theGroupDelayIsTheSlopeOfThePhase(Family family, double loss, double depth) {
    Material filling = Material.medium(3, 1, loss);
    Material rest = depth > 0 ? filling : AIR;
    ScatteringSolver solver =
        part(
                family,
                new Section(3, 0, 20, rest),
                new Section(9, 4, 13, filling),
                new Section(12, 2, 19, rest))
            .solver()
            .tolerance(0.05);
    Network network =
        (depth > 0 ? solver.depth(depth) : solver).sweep(1e10 - 1e6, 1e10 + 1e6, 3).solve();
    for (int[] entry : new int[][] {{1, 1}, {2, 1}, {2, 2}}) {
      double turn = network.s(2, entry[0], entry[1]).over(network.s(0, entry[0], entry[1])).phase();
      Shapes.assertClose(
          -turn / (2 * Math.PI * 2e6), network.groupDelay(1, entry[0], entry[1]), 1e-4);
    }
  }

  /**
   * Between plates, quarter waves of ε = 100 and of air about a half wave of air give Q near 1e8.
   */
  @Test
  void theGroupDelayHoldsAtAnyQ() {
    Material dense = Material.medium(100, 1, 0);
    List<Section> sections = new ArrayList<>(List.of(new Section(10, 0, 4, AIR)));
    for (int k = 0, x = 10; k < 8; k++) {
      sections.add(new Section(x + 1, 0, 4, dense));
      x += k == 3 ? 21 : 11;
      sections.add(new Section(x, 0, 4, AIR));
    }
    double centre = Vacuum.LIGHT_SPEED / 0.04;
    Network network =
        new IrisPart(Family.TE, MM, sections).solver().sweep(centre, centre, 1).solve();
    // The delay is the stored energy over the power. A face multiplies the standing wave by n.
    double quarterWaves = 2;
    for (double swing = 1, k = 0; k < 4; k++, swing *= 100) {
      double inAir = (100 * swing + 1 / (100 * swing)) / 2;
      quarterWaves += 2 * ((10 * swing + 1 / (10 * swing)) / 2 + inAir);
    }
    assertEquals(1, network.s(0, 2, 1).magnitude(), 0.002);
    Shapes.assertClose(quarterWaves / (4 * centre), network.groupDelay(0, 2, 1), 0.005);
  }

  private static void assertPixelsCover(IrisPart part, double from, double to, double leastShare) {
    Network binary = part.rounded().solver().sweep(from, to, 5).tolerance(0.01).solve();
    Network grey = part.solver().sweep(from, to, 5).tolerance(0.01).solve();
    double share = binary.distance(grey) / binary.pixelError();
    assertTrue(
        share > leastShare && share <= 1, "the drawings differ by " + share + " of the bound");
    assertEquals(1, grey.pixelError() / binary.pixelError(), 0.5);
  }

  @ParameterizedTest
  @CsvSource({"TM", "TE"})
  void greyAndBinaryDrawingsAgreeWithinThePixelError(Family family) {
    double fine = MM / 4;
    List<Section> iris =
        List.of(
            new Section(20.4, 0, 80, AIR),
            new Section(39.6, 19.6, 60.4, AIR),
            new Section(60, 0, 80, AIR));
    assertPixelsCover(new IrisPart(family, fine, iris), 10e9, 11e9, 0.05);
    Material glass = Material.medium(9, 1, 0);
    List<Section> slab =
        List.of(
            new Section(20.4, 0, 80, AIR),
            new Section(39.6, 0, 80, glass),
            new Section(60, 0, 80, AIR));
    assertPixelsCover(new IrisPart(family, fine, slab), 10e9, 11e9, 0.3);
  }

  /** Half a pixel moves the resonance, 40 MHz above the sweep, into it. */
  @Test
  void thePixelErrorCountsAResonanceJustOutsideTheBand() {
    IrisPart fine =
        new IrisPart(
            Family.TM,
            MM / 5,
            CAVITY.sections().stream()
                .map(s -> new Section(5 * s.end(), 5 * s.low(), 5 * s.high(), AIR))
                .toList());
    assertTrue(fine.solver().sweep(10.3e9, 10.42e9, 3).solve().pixelError() > 0.9);
    assertTrue(fine.solver().sweep(9.7e9, 9.8e9, 3).solve().pixelError() < 0.1);
  }

  /** A step of one pixel in 20 between plates reflects 1/39, however short the image is. */
  @Test
  void thePixelErrorCountsTheWidthOfThePorts() {
    IrisPart plates = part(Family.TE, new Section(4, 0, 20, AIR));
    double bound = plates.solver().sweep(1e8, 1e8, 1).solve().pixelError();
    assertTrue(bound > 1 / 39.0 && bound < 0.06, "the bound is " + bound);
  }

  @Test
  void anOvermodedPortSaysWhatIsNotConverged() {
    IrisPart wide = part(Family.TM, new Section(4, 0, 140, AIR));
    String notes = wide.solver().sweep(1e10, 1e10, 1).solve().notes().toString();
    assertTrue(notes.contains("only the first 3") && notes.contains("portmodes=11"), notes);
    notes = wide.solver().sweep(1e10, 1e10, 1).portModes(4).solve().notes().toString();
    assertFalse(notes.contains("only the first"), notes);
  }

  @Test
  void aToleranceThatWasMissedIsNoted() {
    Network rough = CAVITY.solver().basis(Basis.of(60)).sweep(9e9, 9e9, 1).solve();
    Sweep asked = new Sweep(rough.cavity());
    asked.frequencies = new double[] {9e9};
    String notes = asked.model.errorNotes(asked, rough).toString();
    assertTrue(notes.contains("out of reach"), notes);
    Network converged = rough.reference().orElseThrow();
    assertEquals(List.of(), asked.model.errorNotes(asked, converged));
  }

  @Test
  void cutOffsAndPlatesAreNoted() {
    String notes =
        slab(Family.TM, 8, 12, AIR).solver().sweep(7e9, 9e9, 2).solve().notes().toString();
    assertTrue(notes.contains("Ports 1, 2 are cut off below 7.49481 GHz"), notes);
    notes = slab(Family.TE, 8, 12, AIR).solver().sweep(1e9, 1e9, 1).solve().notes().toString();
    assertTrue(notes.contains("parallel plates"), notes);
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(RefusedException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void whatWouldNeverEndOrWasNotSolvedIsRefused() {
    ScatteringSolver solver = slab(Family.TM, 8, 12, AIR).solver();
    assertRefused("limit of 200 modes", () -> solver.sweep(2e12, 2e12, 1).solve());
    assertRefused("narrower bands", () -> solver.sweep(1e10, 3e11, 3).solve());
    Network network = solver.sweep(9e9, 10e9, 2).solve();
    assertRefused("does not cover", () -> network.field(11e9, 1));
    assertRefused("no port 3", () -> network.s(0, 3, 1));
  }
}
