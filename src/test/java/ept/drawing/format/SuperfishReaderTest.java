package ept.drawing.format;

import static ept.drawing.Drawings.sheets;
import static ept.drawing.format.Texts.area;
import static ept.drawing.format.Texts.assertNote;
import static ept.drawing.format.Texts.assertRefused;
import static ept.drawing.format.Texts.holds;
import static ept.drawing.format.Texts.polygon;
import static ept.drawing.format.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.drawing.Curve;
import ept.drawing.Drawing;
import ept.geometry.Material;
import ept.geometry.Wall;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SuperfishReaderTest {
  private static final String HEAD = "Title\n&reg kprob=1 &\n";
  private static final String BOX = polygon(0, 0, 9, 0, 9, 6, 0, 6);
  private static final String INNER = polygon(1, 1, 2, 1, 2, 2, 1, 2);

  private static String with(String keys) {
    return "Title\n&reg kprob=1, " + keys + " &\n" + BOX;
  }

  private static List<Wall> walls(Drawing drawing) {
    return drawing.fills().get(0).loop.curves().stream()
        .map(Curve::wall)
        .collect(Collectors.toList());
  }

  @Test
  void everySpellingOfANamelistIsRead() {
    Drawing drawing =
        read(
            "R&D cavity, F = 5, $po\n; &reg kprob=0 &\n $REG kprob = 1 conv=9 ! first\n"
                + "conv=2.54D0,freq=1.25d+03 xreg=1,2,\n3, $end\n$po x=0. $ $po y=+4. $ text\n"
                + ";$po x=1,y=1 $\n$po nt=5, radius=4, x=.4e1 y=0\n$\n&PO X=0,Y=0&\nSTOP\n&po x=");
    assertEquals("geometry=axisymmetric near=1250MHz", drawing.options());
    assertTrue(drawing.isAxisymmetric());
    assertEquals(Math.PI * 101.6 * 101.6 / 4, area(drawing, 0), 1e-3);
    assertEquals(Collections.emptyList(), drawing.notes());
  }

  @Test
  void eachKindOfCurveEnclosesItsArea() {
    String start = HEAD + "&po x=1,y=1 &\n&po x=1,y=3 &\n&po ";
    String end = " &\n&po x=1,y=1 &\n";
    double quarter = Math.PI * 100;
    assertEquals(quarter, area(read(start + "nt=2,x0=1,y0=1,r=2,theta=0" + end), 0), 1e-4);
    assertEquals(400 - quarter, area(read(start + "nt=4,radius=2,x=3,y=1" + end), 0), 1e-4);
    for (String axes : new String[] {"a=3,b=2", "a=3,aovrb=1.5", "b=2,aovrb=1.5", "aovrb=1.5"}) {
      assertEquals(1.5 * quarter, area(read(start + "nt=2,x0=1,y0=1,x=3," + axes + end), 0), 1e-4);
    }
    String hyperbola = start + "nt=3,r=" + Math.sqrt(6) + ",x=3,y=1" + end;
    assertEquals(100 * (3 * Math.log(3) - 2), area(read(hyperbola), 0), 1e-4);
  }

  @Test
  void aHalfCircleRunsAnticlockwiseWhateverItsRounding() {
    for (String y : new String[] {"0", "0.00001", "-0.00001"}) {
      String text = "&po x=0,y=2 &\n&po nt=2,x0=1,y0=2,x=1,y=" + y + " &\n&po x=0,y=2 &";
      assertTrue(holds(read(HEAD + text), 0, 10, 15));
    }
  }

  @Test
  void dirichletEdgesAreMagneticButTheAxisIsNot() {
    Wall metal = Wall.METAL;
    Wall magnetic = Wall.MAGNETIC;
    assertEquals(Arrays.asList(metal, magnetic, metal, metal), walls(read(with("nbsrt=0"))));
    Drawing planar = read(with("icylin=0 nbslf=0"));
    assertEquals(Arrays.asList(magnetic, metal, metal, magnetic), walls(planar));
    assertEquals("geometry=planar family=TE", planar.options());
    assertNote(planar, "NBSLO=1");
    assertEquals(magnetic, walls(read(HEAD + INNER)).get(0));
    Drawing wedge = read("&reg kprob=1,icylin=0,nbslo=1,ibound=0 &\n" + polygon(0, 0, 6, 0, 6, 6));
    assertEquals(Arrays.asList(metal, metal, magnetic), walls(wedge));
  }

  @Test
  void anOpenRegionIsAWallOnlyIfDirichlet() {
    String line = " &\n&po x=1,y=1 &\n&po x=2,y=3 &\n";
    assertEquals(Wall.MAGNETIC, sheets(read(HEAD + BOX + "&reg ibound=0" + line)).get(0).wall());
    Drawing neumann = read(HEAD + BOX + "&reg" + line);
    assertTrue(sheets(neumann).isEmpty());
    assertNote(neumann, "Line 8: this region is an open line");
    assertRefused(HEAD + BOX + "&reg ibound=-1" + line, "Line 8", "drives");
    assertRefused(HEAD + BOX + "&reg mat=0" + line, "Line 8", "not closed");
    assertRefused(with("ibound=0") + "&reg" + line, "Line 8", "Neumann");
  }

  @Test
  void materialTablesCountFromTwoUnlessNumbered() {
    String regions = HEAD + BOX + "&reg mat=3 &\n" + INNER + "&reg mat=0 &\n" + INNER;
    Drawing counted = read(regions + "&mt epsilon=2 &\n&mt epsilon=4,0.5 mu=3 &");
    assertEquals(Material.medium(4, 3, 0.125), counted.fills().get(1).material);
    assertEquals(Material.METAL, counted.fills().get(2).material);
    Drawing numbered = read(regions + "&mt mtid=3 epsilon=2 &\n&mt mtid=2 epsilon=4 &");
    assertEquals(Material.medium(2, 1, 0), numbered.fills().get(1).material);
    assertRefused(regions + "&mt epsilon=2 &", "Line 8", "MAT=3");
    Material ferrite = Material.medium(1, 2, 0).withMagneticLoss(0.25);
    assertTrue(
        read(regions + "&mt mtid=3 epsilon=1 mu=2,0.5 &").fills().stream()
            .anyMatch(fill -> fill.material.equals(ferrite)));
    assertRefused(regions + "&mt mtid=3 epsilon=-1 &", "Line 20", "above zero");
    assertRefused(regions + "&mt mtid=3 eps=2 &", "Line 20", "EPS");
  }

  @Test
  void settingsBecomeOptionsOrNotes() {
    assertTrue(
        read(with("beta=0.5 irtype=2 rs=1d-8")).options().endsWith("beta=0.5 rs=0.00000001"));
    assertTrue(read(with("irtype=3 rho=2e-6")).options().endsWith("conductivity=50000000"));
    assertTrue(read(with("tempc=120 rhor=1e-6 alphat=0.01")).options().endsWith("=50000000"));
    assertTrue(read(with("freqs=750 delfr=2 nstep=51")).options().endsWith("near=800MHz"));
    assertTrue(
        read(with("irtype=1 tempk=4.2 norm=1 ezerot=1e7"))
            .options()
            .endsWith("rs=niobium temperature=4.2 residual=0.00000001 eacc=10000000V/m"));
    assertNote(read(with("irtype=1 tc=18")), "Line 2: a superconductor is modelled only");
    assertNote(read(with("norm=0 ezerot=1e7")), "Line 2: the fields are scaled to 1 J");
    assertNote(read(with("\nnstem=1")), "Line 3: stems");
    assertNote(read(with("cnv=0.1")), "\"CNV\" is not known");
    assertNote(read(HEAD + "conv=0.1 &\n" + BOX), "Line 3: \"CONV=0.1 &\" is outside");
    assertNote(read(HEAD + BOX + "&reg conv=2 &\n" + INNER), "only in the first");
  }

  @Test
  void slipsAreRefusedWithTheirLine() {
    String start = HEAD + "&po x=0,y=0 &\n&po x=0,y=2 &\n";
    assertRefused("A magnet\n&reg kprob=0 &\n" + BOX, "Line 2", "kprob");
    assertRefused(start + "&po x=1,5 y=2 &", "Line 5", "2 values");
    assertRefused(start + "&po x=1.2.3 &", "Line 5", "not a number");
    assertRefused(start + "&po x=1, z=2 &", "Line 5", "\"Z\"");
    assertRefused(start + "po x=1, y=2 &", "Line 5", "needs an &");
    assertRefused(start + "&p0 x=1, y=2 &", "Line 5", "no namelist");
    assertRefused(start + "&po x=1, y=2", "Line 5", "cut short");
    assertRefused(start + "&po x=1, y=2 &", "Line 2", "not closed");
    assertRefused(start + "&po nt=2,x=3,y=0 &", "Line 5", "point before");
    assertRefused(start + "&po nt=4,radius=1,x=3,y=0 &", "Line 5", "RADIUS");
    assertRefused(start + "&po nt=2,x=0,y=2 &", "Line 5", "ends where it starts");
    assertRefused(HEAD + BOX + "&poa x=1 &", "Line 8", "POA");
    assertRefused(HEAD + polygon(0, -1, 1, 1, 0, 1), "Line 2", "below the axis");
    assertRefused(HEAD + INNER + "&reg &\n" + BOX, "Line 8", "outside the first");
  }
}
