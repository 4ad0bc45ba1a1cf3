package ept.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.image.Picture;
import ept.report.Table;
import ij.ImagePlus;
import ij.gui.EllipseRoi;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapes, files and selections as the jobs take them, and the masks that carry their outlines. */
class ExactGeometryTest {
  /** The frequency of TM010 in GHz, times the radius in mm. */
  static final double TM010 = 2.404825557695773 * 299.792458 / (2 * Math.PI);

  private static final String CAN = "shape=pillbox radius=50mm length=40mm ";
  private static final String PUCK =
      "shape=puck radius=20mm length=20mm puck_radius=7mm puck_length=5mm puck_eps=38"
          + " support_length=4mm support_radius=3mm support_eps=2.1 left=magnetic";

  /** The same can, from z = -30 mm, in no unit. */
  private static final String POINTS = "z,r\n-30,0\n-30,50\n10,50\n10,0\n";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @Test
  void theUsersOptionsOverrideTheFilesAndARecordKeepsThat() throws IOException {
    Path file = file(CAN + "left=magnetic near=9GHz rs=1 # radius=1mm\nmodes=1 from=1GHz");
    Result result = run("radius=25mm left=metal near= conductivity=copper", Picture.open(file));
    assertEquals(TM010 / 25, frequency(result), 1e-6);
    assertTrue(Double.isNaN(result.tables().get(0).numbers("pixel_percent")[0]));
    assertEquals(List.of(), result.notes());

    Options recorded = RunRecord.read(Runs.saved(result, folder.resolve("out"))).options();
    for (Options again : List.of(recorded, Options.parse(Job.RESONANCES, "" + result.options()))) {
      assertEquals(result.options().full(), again.over(Picture.open(file)).full());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1252"})
  void aShapeIsReadHoweverAnEditorSavedIt(String charset) throws IOException {
    String text =
        "# Größe [mm\r\n\r\n\tSHAPE=Pillbox\u00a0radius=[5,0 cm] # x\rlength=40mm\r\n\u001a";
    Path file = Files.write(folder.resolve("a.png"), text.getBytes(Charset.forName(charset)));
    assertEquals(
        CAN + "geometry=axisymmetric", Options.of(Job.PREVIEW).over(Picture.open(file)).toString());
  }

  @Test
  void aDamagedShapeIsDrawnOrRefused() throws IOException {
    Random random = new Random(13);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder text =
          new StringBuilder(PUCK + " materials=[puck: eps 9] vary=radius:19mm:2cm:2");
      text.setCharAt(random.nextInt(text.length()), "=[]#:,-0 e\n".charAt(random.nextInt(11)));
      try {
        Options.of(Job.PREVIEW).over(Picture.open(file(text.toString()))).check();
      } catch (RefusedException refusal) {
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 300, "refused " + refused);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "radius=50mm length=4mm | | names no shape",
        "shape=pillbox radius=5mm radius=6mm | | twice",
        "shape=pillbox radius=5mm length=4mm | gap=1mm | no dimension gap",
        "shape=pillbox radius=5mm length=4mm | radus=1mm | radius?",
        "shape=pillbox radius=5mm length=-4mm | | above zero",
        "shape=pillbox radius=5mm length=4mm | axis=top | for images",
        "shape=pillbox radius=5mm length=4mm | pixel=1nm | limit",
        "shape=pillbox radius=5mm length=4mm | materials=[red: eps 2] | layer",
        "shape=pillbox radius=5mm length=4mm | near=23THz modes=1 | 23GHz?",
        "shape=pillbox radius=5mm length=4mm | temperature=2K | rs=niobium",
        "shape=pillbox radius=5mm length=4mm | vary=radius | steps",
        "z,r/0,1/1,1/2,1 | | unit",
        "z,r/0,1/1,1/2,1 | unit=mm radius=1mm | is for a shape",
        "0,1/1,1/2,1 | unit=mm | geometry is missing"
      })
  void aRefusalNamesItsCause(String text, String line, String words) throws IOException {
    Path file = file(text.replace('/', '\n'));
    String said =
        assertThrows(
                RefusedException.class, () -> run(line == null ? "" : line, Picture.open(file)))
            .getMessage();
    assertTrue(said.contains(words), said);
  }

  @Test
  void placesAreInTheFilesOwnCoordinates() throws IOException {
    Table modes = run("unit=mm modes=1 right=electric", Picture.open(file(POINTS))).tables().get(0);
    assertEquals(TM010 / 50, modes.numbers("frequency_GHz")[0], 1e-6);
    assertEquals(-30, modes.numbers("Epk_z_mm")[0], 1e-6);
  }

  @Test
  void soAreThoseOfADispersionDiagram() throws IOException {
    Picture period =
        Picture.open(file("z,r/100,20/104,20/106,30/114,30/116,20/120,20".replace('/', '\n')));
    Options options =
        Options.parse(
            Job.DISPERSION, "unit=mm left=periodic right=periodic modes=1 points=2 tolerance=1%");
    for (double z : options.run(period, Progress.NONE).tables().get(0).numbers("Bpk_z_mm")) {
      assertEquals(110, z, 10.001);
    }
  }

  @Test
  void aMaskIsExactThroughTiffUntilItIsPaintedOn() {
    Result drawn =
        Options.parse(Job.CONVERT, "pixel=0.3mm").run(Picture.ofShape(PUCK), Progress.NONE);
    Picture saved = Picture.open(Runs.saved(drawn, folder).resolve("mask.tif"));
    Cavity cavity = cavity("materials=[red: eps 40; green: eps 3]", saved);
    assertTrue(cavity.isExact());
    assertEquals(0.02, cavity.plane().width(), 1e-15);
    assertEquals(Wall.MAGNETIC, cavity.wall(Side.LEFT));
    assertTrue(cavity.mask().materials().contains(Material.medium(40, 1, 0)));
    assertEquals(0.03, cavity("radius=30mm", saved).plane().height(), 1e-15);
    assertEquals(List.of(), notes);
    assertFalse(cavity("air=black", saved).isExact());

    ImagePlus image = drawn.image("EPT Mask", Progress.NONE);
    image.getProcessor().setColor(0);
    image.getProcessor().fillRect(50, 0, 8, 8);
    notes.clear();
    Cavity painted = cavity("", Picture.of(image));
    assertFalse(painted.isExact());
    assertTrue(painted.mask().materials().contains(Material.medium(38, 1, 0)));
    assertTrue(notes.get(0).contains("from its pixels"), notes.toString());
    assertThrows(RefusedException.class, () -> cavity("radius=30mm", Picture.of(image)));
  }

  @Test
  void anOutlineFollowsItsImagesScale() {
    ImagePlus image = Options.of(Job.CONVERT).mask(Picture.ofShape(CAN), notes::add);
    assertEquals(8, image.getBitDepth());
    assertEquals(TM010 / 100, frequency(run("width=80mm modes=1", Picture.of(image))), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"outline.dxf", "outline.am"})
  void aMasksFittedOutlineIsReadBack(String name) {
    ByteProcessor ball = Runs.mask(60, 32, (x, y) -> Math.hypot(x - 29.5, y - 31.5) < 28);
    String line = "geometry=axisymmetric pixel=1mm modes=1 fields=none";
    double own = frequency(Runs.run(Job.RESONANCES, line, ball));
    Path file = Runs.saved(Runs.run(Job.CONVERT, line, ball), folder).resolve(name);
    assertEquals(own, frequency(run("modes=1", Picture.open(file))), 1e-4 * own);
  }

  @Test
  void layersTakeMaterials() {
    Path file =
        Runs.saved(Options.of(Job.CONVERT).run(Picture.ofShape(PUCK), Progress.NONE), folder)
            .resolve("outline.dxf");
    Material ferrite = Material.medium(9, 2, 0).withMagneticLoss(0.1);
    String line = "materials=[air: eps 9 mu 2 tandm 0.1]";
    ImagePlus image = Options.parse(Job.CONVERT, line).mask(Picture.open(file), notes::add);
    assertTrue(cavity("", Picture.of(image)).mask().materials().contains(ferrite));
  }

  @Test
  void anOvalSelectionIsExact() {
    for (Roi circle : List.of(new OvalRoi(3, 5, 20, 20), new EllipseRoi(7, 7, 19, 23, 1))) {
      Result result =
          run("geometry=planar pixel=1mm air=selection modes=1 tolerance=0.001%", selected(circle));
      assertEquals(TM010 / 10, frequency(result), 1e-5 * TM010 / 10);
    }
  }

  @Test
  void aSplineSelectionIsTheCurveThatImageJShows() {
    float[] x = {4, 20, 27, 15, 6};
    float[] y = {6, 3, 17, 26, 19};
    PolygonRoi spline = new PolygonRoi(x, y, Roi.POLYGON);
    String line = "geometry=planar pixel=1mm air=selection";
    double cornered = area(cavity(line, selected(spline)));
    assertEquals(area(spline.getFloatPolygon()), cornered, 1e-9);
    spline.fitSpline(2000);
    Cavity smooth = cavity(line, selected(spline));
    assertTrue(smooth.isExact());
    assertNotEquals(cornered, area(smooth), 20);
    assertEquals(area(spline.getFloatPolygon()), area(smooth), 2e-3 * cornered);
    assertFalse(cavity(line, selected(new PolygonRoi(x, y, Roi.FREEROI))).isExact());
    float[] crossed = {6, 17, 3, 26, 19};
    assertFalse(cavity(line, selected(new PolygonRoi(crossed, x, Roi.POLYGON))).isExact());
  }

  /** The axis ends on the post's face, where Ez is at its peak. */
  @ParameterizedTest
  @CsvSource({"0.1%, 0.01", "0.01%, 0.0012", "0.001%, 0.0001"})
  void aQuarterWaveResonatorHasOneRoverQAtEveryTolerance(String tolerance, double share) {
    Picture stub =
        Picture.ofShape(
            "shape=coaxial radius=60mm length=200mm inner_radius=20mm gap=30mm tip_rounding=10mm");
    Table modes = run("modes=1 tolerance=" + tolerance, stub).tables().get(0);
    assertEquals(174.33, modes.numbers("R_over_Q_ohm")[0], 174.33 * share);
  }

  /** Superfish prints 14.8699 nΩ for its 700 MHz elliptical cell at 2 K. */
  @Test
  void niobiumHasSuperfishsResistance() {
    Picture can = Picture.ofShape("shape=pillbox length=100mm radius=" + TM010 / 0.7 + "mm");
    Table modes = run("modes=1 rs=niobium temperature=2K eacc=5000kV/m", can).tables().get(0);
    assertEquals(14.8699e-9, modes.numbers("Rs_ohm")[0], 1e-13);
    assertEquals(5, modes.numbers("Eacc_MV_per_m")[0], 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "rs=10nOhm, rs=1e-8",
    "rs=[2 mΩ], rs=0.002",
    "rs=3µohm, rs=3e-6",
    "conductivity=Aluminum, conductivity=3.5e7",
    "conductivity=[stainless steel], conductivity=1.45e6",
    "eacc=2e7V/m, eacc=20MV/m"
  })
  void metalsAndFieldsHaveManySpellings(String typed, String plain) {
    assertEquals(Options.parse(Job.RESONANCES, plain), Options.parse(Job.RESONANCES, typed));
  }

  private static Picture selected(Roi roi) {
    ImagePlus image = new ImagePlus("", new ByteProcessor(30, 30));
    image.setRoi(roi);
    return Picture.of(image);
  }

  /** In square millimetres. */
  private static double area(Cavity cavity) {
    double area = 0;
    for (Boundary wall : cavity.outline()) {
      for (int k = 1; k < wall.size(); k++) {
        area += new Point(wall.x(k - 1), wall.y(k - 1)).cross(new Point(wall.x(k), wall.y(k)));
      }
    }
    return 1e6 * area / 2;
  }

  private static double area(FloatPolygon shown) {
    double area = 0;
    for (int k = 0; k < shown.npoints; k++) {
      int next = (k + 1) % shown.npoints;
      area += shown.xpoints[k] * shown.ypoints[next] - shown.xpoints[next] * shown.ypoints[k];
    }
    return Math.abs(area) / 2;
  }

  private Cavity cavity(String line, Picture picture) {
    return Options.parse(Job.PREVIEW, line).cavity(picture, 1, notes::add);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("geometry"), text);
  }

  private static Result run(String line, Picture picture) {
    return Options.parse(Job.RESONANCES, line + " fields=none").run(picture, Progress.NONE);
  }

  private static double frequency(Result result) {
    return result.tables().get(0).numbers("frequency_GHz")[0];
  }
}
