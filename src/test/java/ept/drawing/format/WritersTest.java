package ept.drawing.format;

import static ept.drawing.Drawings.cavity;
import static ept.drawing.Drawings.sheets;
import static ept.drawing.format.Texts.MM;
import static ept.drawing.format.Texts.area;
import static ept.drawing.format.Texts.polygon;
import static ept.drawing.format.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.RefusedException;
import ept.Shapes;
import ept.drawing.Curve;
import ept.drawing.Drawing;
import ept.drawing.Loop;
import ept.geometry.Axis;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.resonance.ResonanceSolver;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A written file, read and solved again, must give the frequencies of the cavity it came from. */
class WritersTest {
  private static final Material CERAMIC = Material.medium(4, 1.5, 0.001);

  private static double frequency(Cavity cavity) {
    return new ResonanceSolver(cavity)
        .families(cavity.isAxisymmetric() ? Family.TM : Family.TE)
        .modes(1)
        .tolerance(1e-5)
        .solve()
        .modes()
        .get(0)
        .frequency();
  }

  private static void assertRoundTrips(Cavity cavity, double expected) {
    for (String text : texts(cavity, "Test")) {
      Cavity again = cavity(read(text));
      assertEquals(cavity.isAxisymmetric(), again.isAxisymmetric());
      assertEquals(expected, frequency(again), expected * 1.5e-5, text);
    }
  }

  private static List<String> texts(Cavity cavity, String title) {
    return Arrays.asList(DxfWriter.write(cavity, title), SuperfishWriter.write(cavity, title, 1e9));
  }

  private static Loop circle(double x, double y, double radius) {
    return new Loop(
        Arrays.asList(Curve.arc(new Point(x * MM, y * MM), radius * MM, 0, 2 * Math.PI)));
  }

  private static Loop rectangle(double left, double bottom, double right, double top) {
    return Loop.rectangle(left * MM, bottom * MM, right * MM, top * MM);
  }

  @Test
  void aSphereIsAFewArcsWithItsKnownFrequency() {
    Cavity sphere =
        cavity(read("&reg kprob=1 &\n&po x=0,y=0 &\n&po x=0,y=4 &\n&po nt=2,x=4 &\n&po x=0 &"));
    assertRoundTrips(sphere, Shapes.hertz(2.743707270 / 40));
    assertTrue(SuperfishWriter.write(sphere, "", 1e9).split("NT=", -1).length <= 5);
  }

  @Test
  void anEllipticalCellKeepsItsFrequencyInFewArcs() {
    Cavity cell =
        cavity(
            read(
                "&reg kprob=1,nbsrt=0 &\n&po x=0 &\n&po y=10 &\n&po nt=2,y0=6,x=4 &\n&po x=4,y=5 &\n"
                    + "&po nt=2,x0=5,y0=5,a=1,b=2,y=-2 &\n&po x=5 &\n&po x=0 &"));
    assertRoundTrips(cell, frequency(cell));
    assertTrue(SuperfishWriter.write(cell, "", 1e9).split("NT=", -1).length < 40);
  }

  @Test
  void aMaskKeepsItsFittedWallAndItsMagneticEdge() {
    Cavity mask =
        Cavity.axisymmetric(
                Shapes.grey(
                    60, 50, (x, y) -> Shapes.airIf(y < 32 + 12 * Math.cos(x * Math.PI / 60))),
                MM,
                Axis.BOTTOM)
            .with(Side.RIGHT, Wall.MAGNETIC);
    assertRoundTrips(mask, frequency(mask));
  }

  @Test
  void nestedMediaAndSeparateChambersKeepTheirMaterials() {
    Cavity cavity =
        cavity(
            new Drawing.Builder()
                .fill(rectangle(0, 0, 60, 40), Material.AIR)
                .fill(rectangle(10, 5, 50, 35), CERAMIC)
                .fill(circle(20, 20, 6), Material.METAL)
                .fill(circle(38, 20, 6), Material.AIR)
                .fill(rectangle(65, 0, 75, 10), Material.medium(2, 1, 0))
                .build());
    assertRoundTrips(cavity, frequency(cavity));
    for (String text : texts(cavity, "")) {
      assertEquals(
          Arrays.asList(CERAMIC, Material.medium(2, 1, 0)),
          read(text).fills().stream()
              .map(fill -> fill.material)
              .filter(material -> material.permittivity() > 1)
              .collect(Collectors.toList()));
    }
  }

  @Test
  void aSlantingSymmetryPlaneStaysMagnetic() {
    // Of a square's modes, cos(πx / a) − cos(πy / a) is the lowest that vanishes on the diagonal.
    Cavity wedge =
        cavity(read("&reg kprob=1,icylin=0,nbslo=1,ibound=0 &\n" + polygon(0, 0, 6, 0, 6, 6)));
    assertRoundTrips(wedge, Shapes.hertz(Math.PI / 60));
    for (String text : texts(wedge, "")) {
      assertEquals(Wall.MAGNETIC, sheets(read(text)).get(0).wall());
    }
  }

  @Test
  void dxfKeepsPortsAndElectricWalls() {
    Cavity guide =
        Cavity.planar(Shapes.filled(8, 6, Material.AIR), MM)
            .with(Side.LEFT, Wall.PORT)
            .with(Side.TOP, Wall.ELECTRIC);
    Cavity again = cavity(read(DxfWriter.write(guide, "")));
    for (Side side : Side.values()) {
      assertEquals(guide.wall(side), again.wall(side));
    }
  }

  @Test
  void aTitleStaysText() {
    Cavity box = Cavity.planar(Shapes.filled(8, 6, Material.AIR), MM);
    List<String> plain = texts(box, "Plain");
    for (String title :
        new String[] {
          "&reg kprob=0 &", "a\n$reg conv=9 $\r0\nEOF", "STOP", "; Größe\0", "1 2", ""
        }) {
      List<String> titled = texts(box, title);
      for (int k = 0; k < plain.size(); k++) {
        assertEquals(48, area(read(titled.get(k)), 0), 1e-9);
        assertEquals(plain.get(k).split("\n", -1).length, titled.get(k).split("\n", -1).length);
        assertTrue(titled.get(k).matches("[ -~\r\n]*"));
      }
    }
    assertTrue(texts(box, "Größe 5").get(1).startsWith("Gro?e 5\r\n"));
  }

  @Test
  void whatCannotBeWrittenIsRefused() {
    Cavity metal = Cavity.planar(Shapes.filled(8, 6, Material.METAL), MM);
    assertThrows(RefusedException.class, () -> DxfWriter.write(metal, ""));
    Curve half = Curve.line(new Point(0, 0), new Point(0, 5 * MM)).with(Wall.MAGNETIC);
    Cavity mixed =
        cavity(new Drawing.Builder().fill(rectangle(0, 0, 9, 9), Material.AIR).sheet(half).build());
    assertThrows(RefusedException.class, () -> SuperfishWriter.write(mixed, "", 1e9));
  }
}
