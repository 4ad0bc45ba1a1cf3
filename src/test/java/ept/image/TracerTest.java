package ept.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Material;
import ept.image.trace.TraceRequest;
import ij.IJ;
import ij.ImagePlus;
import ij.util.ThreadUtil;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TracerTest {
  /** Scans of each kind of drawing. -Dscans=20 tries more, and prints the largest error. */
  private static final int SCANS = Integer.getInteger("scans", 1);

  private static final Map<Drawing, String> NOTES =
      Map.of(
          Drawing.COAXIAL, "it is coaxial",
          Drawing.SPHERE, "end is no straight wall",
          Drawing.GAPS, "Gaps in the wall were bridged",
          Drawing.SOLID_LINE, "Lines across the cavity were ignored",
          Drawing.DRIFT_TUBE, "was taken as metal");

  @ParameterizedTest
  @EnumSource
  void theWallIsFoundToAFractionOfAPixel(Drawing drawing) {
    double largest = 0;
    for (int n = 0; n < SCANS; n++) {
      Scan scan = drawing.scan.apply(drawing.ordinal() + 100L * n);
      ImagePlus mask = scan.trace();
      largest = Math.max(largest, scan.meanError(mask));
      assertTrue(scan.wrongPixels < 10, scan.wrongPixels + " pixels are wrong in scan " + n);
      String notes = scan.notes.toString();
      assertTrue(notes.contains(NOTES.getOrDefault(drawing, "The wall is")), notes);
      int end = drawing == Drawing.SPHERE ? 0 : 255;
      assertEquals(end, mask.getProcessor().get(0, mask.getHeight() - 50));
      assertEquals(end, mask.getProcessor().get(mask.getWidth() - 1, mask.getHeight() - 50));
    }
    if (SCANS > 1) {
      System.out.printf("%-24s %.3f px%n", drawing, largest);
    }
    assertEquals(0, largest, drawing.name().endsWith("ED_CAVITY") ? 0.25 : 0.08);
  }

  private static ImagePlus teslaMask() {
    return Picture.open(Path.of("test-images", "tesla-scan.jpg"))
        .trace(
            new TraceRequest(
                    new Point2D.Double(580.6, 530.6),
                    new Line2D.Double(131.6, 1016.0, 1054.5, 991.8),
                    0.1154)
                .axis(new Line2D.Double(130.0, 956.0, 1052.9, 931.8)),
            note -> {},
            Progress.NONE)
        .mask();
  }

  @Test
  void leavesNoThreadThatWouldKeepAProgramRunning() throws InterruptedException {
    teslaMask();
    assumeTrue(ThreadUtil.threadPoolExecutor.getLargestPoolSize() > 0);
    for (int wait = 0; wait < 600 && ThreadUtil.threadPoolExecutor.getPoolSize() > 0; wait++) {
      Thread.sleep(100);
    }
    assertEquals(0, ThreadUtil.threadPoolExecutor.getPoolSize());
  }

  @Test
  void theTeslaScanHasTheCellsLengthAndArea() {
    ImagePlus mask = teslaMask();
    Picture traced = Picture.of(mask);
    double pixel = traced.pixelWidth();
    double drawn = Masks.area(Masks.read(Path.of("test-images", "tesla-cell.png")), Material.AIR);
    double area = Masks.area(traced.mask(1, Palette.DEFAULT, note -> {}), Material.AIR);
    assertEquals(0.1154, pixel * mask.getWidth(), 2e-5);
    assertEquals(1, area * pixel * pixel / (drawn * 2e-4 * 2e-4), 4e-4);
  }

  @Test
  void anAxisSetByHandMovesOntoTheDrawnLine() {
    Scan scan = Drawing.BOTH_HALVES.scan.apply(5);
    ImagePlus mask = scan.trace(new Line2D.Double(scan.onScan(-230, 3), scan.onScan(230, -1)));
    assertEquals(0, scan.meanError(mask), 0.08);
    assertTrue(scan.notes.get(0).contains("axis was moved"));
  }

  @Test
  void aPlanarDrawingIsLevelledByItsRuler() {
    Scan scan = new Scan(4, Scan.pillbox(), 16);
    ImagePlus mask = scan.line(scan.cavity, 4).trace(null);
    assertEquals(255, mask.getStatistics().min);
    assertEquals(100, mask.getWidth() * mask.getCalibration().pixelWidth, 0.03);
    assertEquals(170.3 / 4, mask.getHeight() * mask.getCalibration().pixelHeight, 0.03);
  }

  @Test
  void aSpeckAtTheRulersEndIsNoTick() {
    Scan scan = Drawing.CORNERS.scan.apply(201L);
    assertEquals(0, scan.meanError(scan.trace()), 0.08);
  }

  @Test
  void onAScanTheRulerSnapsToATick() {
    Scan scan = new Scan(6, Scan.pillbox(), 10).outline(false).axis();
    ImagePlus mask = scan.line(new Line2D.Double(202, -30, 202, -44), 2).trace();
    assertEquals(100 * 400 / 402.0, mask.getWidth() * mask.getCalibration().pixelWidth, 0.1);
  }

  @Test
  void aSmallBumpIsErasedAndANoteSaysSo() {
    Scan scan = new Scan(6, Scan.pillbox(), 10).outline(true).axis();
    ImagePlus mask = scan.fill(new Rectangle2D.Double(47.5, 163, 5, 7), 0).trace();
    assertEquals(255, mask.getProcessor().get(250, mask.getHeight() - 166));
    assertTrue(
        scan.notes.toString().matches(".*bump on the wall under about (9|1\\d) pixels.*"),
        scan.notes.toString());
  }

  @Test
  void aHeavyFinStaysMetal() {
    Scan scan = new Scan(6, Scan.pillbox(), 10).outline(true).axis();
    ImagePlus mask = scan.fill(new Rectangle2D.Double(47.5, 70, 5, 100), 0).trace();
    assertEquals(0, mask.getProcessor().get(250, mask.getHeight() - 120));
    assertEquals(255, mask.getProcessor().get(250, mask.getHeight() - 60));
    assertTrue(scan.notes.toString().contains("fin of metal"), scan.notes.toString());
  }

  @Test
  void aSlenderDriftTubeStaysMetal() {
    Scan scan = new Scan(6, Scan.pillbox(), 10).outline(true).axis();
    ImagePlus mask = scan.line(new RoundRectangle2D.Double(0, 40, 60, 9, 9, 9), scan.wall).trace();
    assertEquals(0, mask.getProcessor().get(230, mask.getHeight() - 45));
    assertTrue(scan.notes.toString().contains("was taken as metal"), scan.notes.toString());
  }

  @Test
  void aShortEndLiesOnTheMasksEdge() {
    Scan scan = new Scan(3, withPipes(13), 10).outline(true).axis();
    ImagePlus mask = scan.trace();
    assertEquals(100, mask.getWidth() * mask.getCalibration().pixelWidth, 0.1);
    assertEquals(255, mask.getProcessor().get(0, mask.getHeight() - 2));
    assertEquals(255, mask.getProcessor().get(mask.getWidth() - 1, mask.getHeight() - 10));
  }

  @Test
  void aPipeThatThePenFillsIsRefused() {
    String message = refusal(new Scan(3, withPipes(4), 10).outline(false));
    assertTrue(message.contains("too narrow"), message);
  }

  @Test
  void aSmallIrisGrowsNoSpike() {
    Path2D wall = new Path2D.Double();
    wall.moveTo(-200, 0);
    wall.lineTo(-200, 170);
    for (int z = -20; z < 180; z += 45) {
      wall.lineTo(z - 18, 170);
      wall.lineTo(z - 4, 100);
      wall.quadTo(z, 92, z + 4, 100);
      wall.lineTo(z + 18, 170);
    }
    wall.lineTo(200, 170);
    wall.lineTo(200, 0);
    ImagePlus mask = new Scan(2, wall, 10).outline(true).axis().trace();
    mask.setRoi(0, mask.getHeight() - 91, mask.getWidth(), 91);
    assertEquals(255, mask.getStatistics().min);
  }

  @Test
  void aFaintStretchOfWallIsRefused() {
    Scan scan = Drawing.OUTLINE.scan.apply(1).erase(-135, 155, 50).line(Scan.cell(), 1.2);
    assertTrue(refusal(scan).contains("in doubt"), refusal(scan));
  }

  @Test
  void aHeavyLineBeforeABoxIsAWallWithANote() {
    Scan scan = new Scan(6, Scan.pillbox(), 10).outline(true).axis();
    ImagePlus mask = scan.line(new Line2D.Double(80, -170, 80, 170), scan.wall).trace();
    assertEquals(70, mask.getWidth() * mask.getCalibration().pixelWidth, 0.1);
    assertTrue(scan.notes.toString().contains("was taken as a wall"), scan.notes.toString());
  }

  @Test
  void aFaintShapeIsIgnoredWithANote() {
    Scan scan = new Scan(6, Scan.pillbox(), 10).outline(true).axis();
    ImagePlus mask = scan.fill(new Ellipse2D.Double(40, 50, 60, 60), 195).trace();
    assertEquals(255, mask.getProcessor().get(270, mask.getHeight() - 80));
    assertTrue(scan.notes.toString().contains("A mark in the cavity"), scan.notes.toString());
  }

  @Test
  void aLeakIsReportedWithItsPlace() {
    assertLeakAt(Drawing.OUTLINE.scan.apply(1), 0, 230);
  }

  @Test
  void aLeakBehindACentreLineIsReported() {
    assertLeakAt(Drawing.SOLID_LINE.scan.apply(2), 200, 40);
    assertLeakAt(Drawing.HEAVY_LINE.scan.apply(2), 200, 40);
  }

  @Test
  void aLeakIntoTheSheetsFrameIsReported() {
    assertLeakAt(Drawing.FRAMED.scan.apply(3), 0, 230);
  }

  @Test
  void pointsThatMissTheDrawingAreRefused() {
    Scan scan = Drawing.OUTLINE.scan.apply(1);
    scan.inside = new Point2D.Double(-220, 220);
    assertTrue(refusal(scan).contains("No closed wall"), refusal(scan));
    assertTrue(refusal(scan).matches(".* x=\\d+, y=\\d+ .*"), refusal(scan));
    scan.inside = new Point2D.Double(2000, 0);
    assertTrue(refusal(scan).contains("not in the picture"));
    Scan blank = new Scan(1, new Ellipse2D.Double());
    assertThrows(RefusedException.class, blank::trace);
    assertTrue(refusal(blank, new Line2D.Double(0, -9e3, 99, -9e3)).contains("no room"));
    assertTrue(refusal(blank, new Line2D.Double(5, 5, 5, 5)).contains("at least 10 pixels"));
  }

  @Test
  void anEmptySheetIsRefused() {
    Picture white = Picture.of(IJ.createImage("white", "8-bit white", 200, 200, 2));
    Line2D line = new Line2D.Double(10, 190, 190, 190);
    Point2D inside = new Point2D.Double(99, 99);
    List<String> notes = new ArrayList<>();
    Executable tracing =
        () -> white.trace(new TraceRequest(inside, line, 1).axis(line), notes::add, Progress.NONE);
    assertTrue(assertThrows(RefusedException.class, tracing).getMessage().contains("No lines"));
    assertEquals(List.of("Only the first slice is traced."), notes);
  }

  private static Area withPipes(double radius) {
    Area cavity = new Area(new Rectangle2D.Double(-120, 0, 240, 150));
    cavity.add(new Area(new Rectangle2D.Double(-200, 0, 400, radius)));
    return cavity;
  }

  private static void assertLeakAt(Scan scan, double z, double r) {
    String message = refusal(scan.erase(z, r, 30));
    Matcher place = Pattern.compile("leaks at x=(\\d+), y=(\\d+)").matcher(message);
    assertTrue(place.find(), message);
    double x = Double.parseDouble(place.group(1));
    assertEquals(0, scan.onScan(z, r).distance(x, Double.parseDouble(place.group(2))), 10, message);
  }

  private static String refusal(Scan scan, Line2D axis) {
    return assertThrows(RefusedException.class, () -> scan.trace(axis)).getMessage();
  }

  private static String refusal(Scan scan) {
    return assertThrows(RefusedException.class, scan::trace).getMessage();
  }
}
