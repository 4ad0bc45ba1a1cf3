package ept.drawing;

import static ept.Shapes.MM;
import static ept.Shapes.assertClose;
import static ept.drawing.Drawings.CERAMIC;
import static ept.drawing.Drawings.air;
import static ept.drawing.Drawings.area;
import static ept.drawing.Drawings.assertRefused;
import static ept.drawing.Drawings.box;
import static ept.drawing.Drawings.cavity;
import static ept.drawing.Drawings.disc;
import static ept.drawing.Drawings.lowest;
import static ept.drawing.Drawings.maskArea;
import static ept.drawing.Drawings.mm;
import static ept.drawing.Drawings.polygon;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Vacuum;
import ept.geometry.Axis;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.resonance.Figure;
import ept.resonance.Mode;
import ept.resonance.ResonanceSolver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArrangementTest {
  /** The first root of (x j₁(x))′, and that of J₀. */
  private static final double SPHERE = 2.743707269992269;

  private static final double DISC = 2.404825557695773;

  @Test
  void aSphereDrawnWholeHasItsClosedForms() {
    Arrangement sphere = new Arrangement(air(disc(7, 0, 100, 1)).axisymmetric(true).build());
    Mode mode = lowest(cavity(sphere));
    assertClose(Vacuum.frequency(SPHERE / 0.1), mode.frequency(), 1e-7);
    double factor = 376.730313 * (SPHERE / 2 - 1 / SPHERE);
    assertClose(factor, mode.figure(Figure.GEOMETRY_FACTOR).getAsDouble(), 5e-5);
    assertTrue(sphere.notes().get(0).contains("below the axis"));
    assertTrue(cavity(sphere).isExact());
  }

  @Test
  void aSectorBetweenSymmetryPlanesHasTheDiscsMode() {
    Curve rim = Curve.arc(mm(0, 0), 10 * MM, 0, 0.7);
    Loop sector =
        new Loop(
            List.of(
                Curve.line(mm(0, 0), rim.start()).with(Wall.MAGNETIC),
                rim,
                Curve.line(rim.end(), mm(0, 0)).with(Wall.MAGNETIC)));
    Arrangement arrangement = new Arrangement(air(sector).options("near=9GHz").build());
    assertEquals("geometry=planar bottom=magnetic near=9GHz", arrangement.options());
    assertClose(Vacuum.frequency(DISC / 0.01), lowest(cavity(arrangement)).frequency(), 1e-6);
  }

  @Test
  void aFinOfNoThicknessGivesTheHalfOrderBesselMode() {
    Drawing fin = air(disc(0, 0, 10, 0)).sheet(Curve.line(mm(0, 0), mm(12, 5))).build();
    assertClose(Vacuum.frequency(Math.PI / 0.01), lowest(cavity(fin)).frequency(), 2e-5);
  }

  @Test
  void aFreeStripIsTheLimitOfAThinOne() {
    Drawing sheet = air(box(0, 0, 10, 8)).sheet(Curve.line(mm(3, 3), mm(7, 3))).build();
    Drawing thin = air(box(0, 0, 10, 8)).fill(box(3, 2.9995, 7, 3.0005), Material.METAL).build();
    // The default tolerance is a fifth of the margin, and far quicker to reach at a knife edge.
    double[] frequencies =
        Stream.of(thin, sheet)
            .mapToDouble(
                drawing ->
                    new ResonanceSolver(cavity(drawing))
                        .modes(1)
                        .solve()
                        .modes()
                        .get(0)
                        .frequency())
            .toArray();
    assertClose(frequencies[0], frequencies[1], 5e-4);
  }

  @Test
  void aWallThatDoublesBackIsAFin() {
    Cavity slit = cavity(air(polygon(0, 0, 5, 0, 5, 4, 5, 0, 10, 0, 10, 8, 0, 8)));
    Cavity sheet = cavity(air(box(0, 0, 10, 8)).sheet(Curve.line(mm(5, -1), mm(5, 4))));
    assertEquals(7, slit.outline().size());
    assertClose(lowest(sheet).frequency(), lowest(slit).frequency(), 1e-5);
  }

  @Test
  void anEdgeHasTheCavitysWallUnlessItsStretchesDiffer() {
    Curve whole = Curve.line(mm(0, 0), mm(0, 8)).with(Wall.MAGNETIC);
    Curve part = Curve.line(mm(10, 0), mm(10, 3)).with(Wall.MAGNETIC);
    Cavity cavity = cavity(air(box(0, 0, 10, 8)).sheet(whole).sheet(part));
    assertEquals(Wall.MAGNETIC, cavity.wall(Side.LEFT));
    List<Side> magnetic = new ArrayList<>();
    for (Boundary boundary : cavity.with(Side.LEFT, Wall.METAL).outline()) {
      if (boundary.wall().get() == Wall.MAGNETIC) {
        magnetic.add(boundary.side().get());
      }
    }
    assertEquals(List.of(Side.RIGHT), magnetic);
    assertRefused("port", () -> cavity(air(box(0, 0, 10, 8)).sheet(part.with(Wall.PORT))));
  }

  @Test
  void loopsThatCoincideToRoundingLeaveNoSliver() {
    Loop half = new Loop(List.of(Curve.arc(mm(0.0001, 0), 10.0001 * MM, 0.3, Math.PI)));
    Cavity cavity = cavity(air(disc(0, 0, 10, 1)).fill(half, CERAMIC));
    assertEquals(3, cavity.outline().size());
    assertClose(50 * Math.PI, area(cavity, CERAMIC), 3e-5);
  }

  @Test
  void aGapFromRoundingIsClosedWithoutAStep() {
    Loop rounded =
        new Loop(
            List.of(
                Curve.line(mm(0, 20), mm(0, 0)),
                Curve.line(mm(0, 0), mm(20, 0)),
                Curve.arc(mm(0.002, 0.003), 20 * MM, 0, Math.PI / 2)));
    Arrangement arrangement = new Arrangement(air(rounded).build());
    assertEquals(3, cavity(arrangement).outline().size());
    assertTrue(arrangement.notes().get(0).contains("0.0036 mm"), arrangement.notes().get(0));
  }

  @Test
  void aLayerThinnerThanRoundingIsLeftOutWithANote() {
    Drawing film = air(box(0, 0, 10, 8)).fill(box(5, 2, 5.0001, 6), CERAMIC).build();
    assertTrue(new Arrangement(film).notes().get(0).contains("thinner than 0.00016 mm"));
  }

  @Test
  void tangentJoinsAreNoCorners() {
    Loop stadium =
        new Loop(
            List.of(
                Curve.arc(mm(10, 0), mm(20, 10), Math.PI),
                Curve.arc(mm(10, 20), mm(0, 10), Math.PI)));
    List<Boundary> outline = cavity(air(stadium)).outline();
    assertEquals(1, outline.size());
    assertFalse(outline.get(0).endsInCorners());
  }

  @Test
  void aWallThatCrossesItselfIsRefusedWithThePlace() {
    assertRefused(
        "crosses itself at (5.000, 5.000) mm",
        () -> cavity(air(polygon(0, 0, 10, 10, 10, 0, 0, 10))));
    assertRefused(
        "crosses itself at (2.000, 2.000) mm",
        () -> cavity(air(polygon(0, 0, 2, 2, 9, 9, 9, -5, 2, 2, 0, 4))));
  }

  @Test
  void whatCannotBeSolvedIsRefused() {
    assertRefused("no air", () -> cavity(new Drawing.Builder()));
    assertRefused(
        "no air", () -> cavity(air(box(0, 0, 1, 1)).fill(box(0, 0, 2, 2), Material.METAL)));
    assertRefused("below", () -> cavity(air(box(0, -2, 1, -1)).axisymmetric(true)));
    assertRefused("limit", () -> cavity(new Arrangement(air(box(0, 0, 1, 1)).build()), 1e-7));
    assertRefused("no closed", () -> air(box(0, 0, 1, 1)).build().withMaterial("x", CERAMIC));
  }

  @Test
  void aThinCurvedLayerKeepsItsAreaAndItsThickness() {
    Cavity cavity =
        cavity(
            new Drawing.Builder()
                .fill(disc(0, 0, 10, 0), Material.METAL, "Coat")
                .fill(disc(0, 0, 9.999, 0.01), Material.AIR)
                .build()
                .withMaterial("coat", CERAMIC));
    assertClose(Math.PI * (100 - 9.999 * 9.999), area(cavity, CERAMIC), 1e-3);
    for (Boundary b : cavity.outline()) {
      double radius = (b.outside().isMetal() ? 10 : 9.999) * MM;
      for (int k = 0; k < b.size(); k++) {
        assertEquals(radius, new Point(b.x(k), b.y(k)).distance(mm(10, 10)), 1e-4 * MM);
      }
    }
  }

  @Test
  void splinesAndParametricCurvesKeepTheirArea() {
    Curve ellipse = Curve.parametric(t -> mm(9 * Math.cos(t), 4 * Math.sin(t)), 0, 2 * Math.PI);
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < 200; k++) {
      points.add(ellipse.at(k / 200.0));
    }
    for (Curve curve : List.of(ellipse, Curve.spline(points, true))) {
      Cavity cavity = cavity(air(new Loop(List.of(curve))));
      assertClose(36 * Math.PI, area(cavity, Material.AIR), 1e-6);
    }
  }

  @Test
  void theOutlineFollowsTheAxisAndScaleOfAnotherCavity() {
    Arrangement arrangement = new Arrangement(air(polygon(0, 0, 8, 0, 8, 2, 0, 6)).build());
    for (Axis axis : Axis.values()) {
      Cavity cavity =
          Cavity.axisymmetric(cavity(arrangement, MM).mask(), 2 * MM, axis).with(arrangement);
      assertClose(4 * (axis == Axis.CENTRE ? 9 : 32), area(cavity, Material.AIR), 1e-9);
    }
  }

  /** Loops on a coarse lattice touch, overlap and coincide in every way; jitter is the rounding. */
  @Test
  void randomLoopsGiveClosedOutlinesWithTheMasksAndThePaintedAreas() {
    Random random = new Random(1);
    Material[] materials = {Material.METAL, Material.AIR, CERAMIC};
    for (int trial = 0; trial < 24; trial++) {
      Drawing.Builder builder = air(box(0, 0, 9, 8));
      double jitter = new double[] {0, 5e-5, 2e-4, 5e-4}[trial % 4];
      for (int k = 0; k < 6; k++) {
        double x = 1 + random.nextInt(6) + jitter * random.nextGaussian();
        double y = 1 + random.nextInt(6) + jitter * random.nextGaussian();
        int size = 1 + random.nextInt(2);
        Loop[] loops = {
          disc(x, y, size, random.nextDouble()),
          box(x, y, x + size, y + 2),
          polygon(x, y, x, y + size, x + size, y)
        };
        builder.fill(loops[random.nextInt(3)], materials[random.nextInt(3)]);
      }
      Drawing drawing = builder.build();
      Cavity cavity = cavity(new Arrangement(drawing), 0.1 * MM);
      for (Material medium : List.of(Material.AIR, CERAMIC)) {
        assertClosed(cavity, medium);
        assertEquals(maskArea(cavity, medium), area(cavity, medium), 0.01, "trial " + trial);
      }
      assertEquals(sampledArea(drawing, CERAMIC), area(cavity, CERAMIC), 0.8, "trial " + trial);
    }
  }

  private static void assertClosed(Cavity cavity, Material medium) {
    Map<Point, Integer> balance = new HashMap<>();
    for (Boundary b : cavity.outline()) {
      int sign = b.inside().equals(medium) ? 1 : b.outside().equals(medium) ? -1 : 0;
      balance.merge(new Point(b.x(0), b.y(0)), sign, Integer::sum);
      balance.merge(new Point(b.x(b.size() - 1), b.y(b.size() - 1)), -sign, Integer::sum);
    }
    balance.forEach((point, sum) -> assertEquals(0, sum, point.toString()));
  }

  /** On a Fibonacci lattice over 11 by 11 mm. */
  private static double sampledArea(Drawing drawing, Material medium) {
    int count = 2584;
    int hits = 0;
    for (int k = 0; k < count; k++) {
      Point point = mm(11 * (k + 0.5) / count - 1.3, 11 * (k * 1597 % count + 0.5) / count - 1.3);
      Material material = Material.METAL;
      for (Fill fill : drawing.fills()) {
        material = fill.loop.contains(point) ? fill.material : material;
      }
      hits += material.equals(medium) ? 1 : 0;
    }
    return 121.0 * hits / count;
  }
}
