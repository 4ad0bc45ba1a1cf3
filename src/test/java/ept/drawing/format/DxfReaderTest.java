package ept.drawing.format;

import static ept.drawing.format.Texts.MM;
import static ept.drawing.format.Texts.area;
import static ept.drawing.format.Texts.assertNote;
import static ept.drawing.format.Texts.assertRefused;
import static ept.drawing.format.Texts.box;
import static ept.drawing.format.Texts.dxf;
import static ept.drawing.format.Texts.dxfWith;
import static ept.drawing.format.Texts.extent;
import static ept.drawing.format.Texts.holds;
import static ept.drawing.format.Texts.lines;
import static ept.drawing.format.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.drawing.Bounds;
import ept.drawing.Curve;
import ept.drawing.Drawing;
import ept.geometry.Material;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class DxfReaderTest {
  private static final String CAN = lines(0, 0, 0, 30, 50, 30, 50, 0);
  private static final double QUARTER = Math.PI * 100 / 4;

  private static void assertArea(double expected, String... entities) {
    assertEquals(expected, area(read(dxf(entities)), 0), expected * 1e-6);
  }

  private static String repeated(String text, int times) {
    return String.join("", Collections.nCopies(times, text));
  }

  @Test
  void arcsAndEllipsesFollowTheirExtrusion() {
    String sides = lines(20, 15, 20, 5, 30, 5);
    assertArea(QUARTER, sides, "0 ARC 10 20 20 5 40 10 50 0 51 90");
    assertArea(3 * QUARTER, sides, "0 ARC 10 20 20 5 40 10 50 90 51 0");
    assertArea(QUARTER, sides, "0 ARC 10 -20 20 5 40 10 50 90 51 180 230 -1");
    String ellipse = "0 ELLIPSE 10 20 20 5 11 0 21 10 40 0.5 41 0 42 " + Math.PI / 2;
    assertArea(QUARTER / 2, lines(20, 15, 20, 5, 15, 5), ellipse);
    assertArea(QUARTER / 2, lines(20, 15, 20, 5, 25, 5), ellipse + " 230 -1");
    assertArea(4 * QUARTER, "0 CIRCLE 10 1 20 2 40 10");
    assertRefused(dxf("0 CIRCLE 40 1 220 1 230 0"), "xy plane");
    assertRefused(dxf(CAN, "0 LINE 11 5 30 0 31 5"), "xy plane");
  }

  @Test
  void aBadNumberInALayersCommentIsRefusedWithItsLine() {
    assertRefused(
        "999\nfirst\n999\nEPT layer A: eps x mu 1 tand 0\n" + dxf(CAN), "Line 4:", "not a number");
  }

  @Test
  void bothKindsOfPolylineBulge() {
    assertArea(
        100 + QUARTER / 2, "0 LWPOLYLINE 70 1 10 0 20 0 10 10 20 0 42 1 10 10 20 10 10 0 20 10");
    assertArea(
        100 - QUARTER / 2,
        "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 10 20 0 42 -1 0 VERTEX 10 99 20 9 70 16",
        "0 VERTEX 10 10 20 10 0 VERTEX 10 0 20 10 0 SEQEND");
  }

  @Test
  void splinesOfAnyDegreeAreExact() {
    assertArea(
        QUARTER,
        lines(0, 10, 0, 0, 10, 0),
        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 " + Math.sqrt(0.5) + " 41 1",
        "10 10 20 0 10 10 20 10 10 0 20 10");
    // With x at the knots' averages, the area under a B-spline is Σ y (knot span) / (degree + 1).
    double[] inner = {2, 3, 7};
    for (int degree = 1; degree <= 5; degree++) {
      double[] knots = new double[2 * degree + 2 + inner.length];
      Arrays.fill(knots, degree + 1, knots.length, 10);
      System.arraycopy(inner, 0, knots, degree + 1, inner.length);
      StringBuilder spline = new StringBuilder("0 SPLINE 71 " + degree);
      Arrays.stream(knots).forEach(knot -> spline.append(" 40 " + knot));
      double expected = 0;
      for (int k = 0; k <= degree + inner.length; k++) {
        double x = Arrays.stream(knots, k + 1, k + degree + 1).sum() / degree;
        double y = k == 0 || k == degree + inner.length ? 0 : 2 + k % 3;
        spline.append(" 10 " + x + " 20 " + y);
        expected += y * (knots[k + degree + 1] - knots[k]) / (degree + 1);
      }
      assertArea(expected, spline.toString());
    }
    assertRefused(dxf("0 SPLINE 71 3 40 0 40 1 10 0 20 0 10 1 20 1"), "do not agree");
  }

  @Test
  void fitPointsMakeTheNaturalSplineOrFollowTheirTangents() {
    String arch = "0 SPLINE 71 3 11 0 21 0 11 10 21 10 11 20 21 0";
    assertArea(125, arch);
    // With level unit tangents at the ends, that in the middle has the length (3√2 − 2) / 4.
    Drawing level = read(dxf(arch + " 12 1 22 0 13 1 23 0"));
    assertEquals(130 - 30 * Math.sqrt(2), area(level, 0), 1e-4);
    assertFalse(holds(level, 0, 2, 1.5));
  }

  @Test
  void blocksAreScaledTurnedNestedAndRepeated() {
    String blocks =
        "0 BLOCK 2 peg 10 1 20 1"
            + box("0", 1, 1, 3, 2)
            + "0 ENDBLK"
            + " 0 BLOCK 2 turned 0 INSERT 8 0 2 PEG 41 2 42 3 50 90 0 ENDBLK";
    String inserts = "0 INSERT 8 rods 2 turned 10 -10 20 5 230 -1 70 2 44 -20";
    Drawing drawing = read(dxfWith("", blocks, CAN + inserts));
    assertEquals(3, drawing.fills().size());
    assertEquals("rods", drawing.fills().get(1).layer);
    assertEquals(12, area(drawing, 1), 1e-9);
    for (double x : new double[] {12.9, 32.9}) {
      assertTrue(holds(drawing, 1, x, 8.9) || holds(drawing, 2, x, 8.9));
    }
    assertRefused(dxf(CAN, "0 INSERT 2 lost"), "\"LOST\"");
  }

  @Test
  void annotationAndStrayLinesAreLeftOut() {
    String layers = "0 LAYER 2 old 62 -7 0 LAYER 2 cold 70 1 0 LAYER 2 mid 6 CENTER2";
    String clutter =
        box("old", 1, 1, 2, 2)
            + box("cold", 1, 1, 2, 2)
            + box("mid", 1, 1, 2, 2)
            + box("Frame", -9, 1, 99, 99)
            + box("0", 1, 1, 2, 2)
            + "67 1 0 TEXT 1 a 0 HATCH"
            + box("view", 70, 1, 80, 9)
            + box("copy", 0, 0, 50, 30)
            + lines(-5, 0, 55, 0)
            + lines(50, 30, 60, 40)
            + lines(25, -5, 25, 35)
            + lines(0, 0, 0, 30);
    Drawing drawing = read(dxfWith(layers, "", CAN + clutter));
    assertEquals(1, drawing.fills().size());
    assertEquals(1500, area(drawing, 0), 1e-6);
    assertNote(drawing, "HATCH (1), TEXT (1), dashed and centre lines (1), layer FRAME (1), paper");
    assertNote(drawing, "1 closed loop outside");
    assertNote(drawing, "in no closed loop");
    assertEquals("", drawing.options());
  }

  @Test
  void aFrameIsNotTheCavity() {
    String sheet = box("0", -100, -100, 320, 197) + box("0", -80, -90, 310, 187);
    String title = box("0", 130, -90, 310, -30);
    Drawing framed = read(dxf(sheet, title, box("0", 0, 10, 50, 40)));
    assertEquals(1500, area(framed, 0), 1e-6);
    assertNote(framed, "420 × 297 mm is taken for a frame");
    assertArea(1500, box("0", -20, -20, 90, 70), CAN);
    assertArea(110 * 90, box("0", -20, -20, 90, 70), box("0", 0, -15, 50, 15));
  }

  @Test
  void loopsInsideAreMetalUnlessTheirLayerIsNamed() {
    Drawing drawing = read(dxf(box("puck", 10, 0, 20, 5), CAN, "0 CIRCLE 10 30 20 20 40 2"));
    assertEquals(Material.AIR, drawing.fills().get(0).material);
    Material ceramic = Material.medium(9, 1, 0);
    assertEquals(Material.METAL, drawing.fills().get(1).material);
    assertEquals(ceramic, drawing.withMaterial("PUCK", ceramic).fills().get(1).material);
    assertEquals(Material.AIR, drawing.withMaterial("0", ceramic).fills().get(0).material);
  }

  @Test
  void gapsFromRoundingAreClosedAndLinesStaySquare() {
    String arc = "0 ARC 10 40.004 20 19.997 40 10 50 0 51 90";
    Drawing drawing = read(dxf(lines(50, 0.002, 50, 20), arc, lines(0, 0, 0, 30, 40, 30)));
    assertEquals(1400 + QUARTER, area(drawing, 0), 0.01);
    assertNote(drawing, "gaps of up to 0.005 mm");
    Bounds extent = extent(drawing, 0);
    List<Curve> curves = drawing.fills().get(0).loop.curves();
    assertEquals(4, curves.stream().filter(curve -> extent.edgeOf(curve).isPresent()).count());
  }

  @Test
  void anOpenOutlineIsRefusedRatherThanReplacedByWhatItHolds() {
    String open = lines(0, 0, 0, 30, 20, 30) + lines(21, 30, 50, 30, 50, 0);
    String post = "0 CIRCLE 10 30 20 20 40 2";
    assertRefused(dxf(open), "not closed", "(20.000, 30.000) mm", "(21.000, 30.000) mm");
    assertRefused(dxf(open, post), "not closed", "(20.000, 30.000) mm");
    assertRefused(dxf(CAN, lines(5, 5, 15, 5, 15, 15, 5, 15, 5, 5.5)), "not closed");
    assertRefused(dxf(open, lines(1e5, 5, 1e5, 9)), "not closed");
  }

  @Test
  void theUnitIsTheFilesOrTheUsers() {
    String inches = dxf(CAN).replace("70\n4", "70\n1");
    assertEquals(1.27, extent(read(inches), 0).width(), 1e-12);
    Drawing replaced = DrawingFormat.read(inches, OptionalDouble.of(MM));
    assertEquals(0.05, extent(replaced, 0).width(), 1e-12);
    assertNote(replaced, "own unit is 25.4 mm");
    assertRefused(dxf(CAN).replace("70\n4", "70\n0"), "unit=mm");
  }

  @Test
  void damagedAndOversizedFilesAreRefused() {
    String can = dxf(CAN);
    assertRefused(can.substring(0, can.lastIndexOf("0\nLINE")), "cut short");
    assertRefused(can.replace("LINE\n10\n50.0", "LINE\n50.0"), "group code");
    assertRefused("AutoCAD Binary DXF\r\n\032\0", "binary DXF");
    assertRefused("AC1032\0\0", "DWG");
    assertRefused(dxfWith("", "0 BLOCK 2 a 0 INSERT 2 a 0 ENDBLK", "0 INSERT 2 a"), "16 blocks");
    String peg = "0 BLOCK 2 a" + CAN + "0 ENDBLK";
    assertRefused(dxfWith("", peg, "0 INSERT 2 a 70 1e9 71 1e9"), "50,000 curves");
    assertRefused(dxf(repeated("0 CIRCLE 40 1 ", 1001)), "1,000 closed loops");
  }
}
