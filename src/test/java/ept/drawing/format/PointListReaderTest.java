package ept.drawing.format;

import static ept.drawing.format.Texts.MM;
import static ept.drawing.format.Texts.area;
import static ept.drawing.format.Texts.assertNote;
import static ept.drawing.format.Texts.assertRefused;
import static ept.drawing.format.Texts.extent;
import static ept.drawing.format.Texts.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ept.drawing.Drawing;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PointListReaderTest {
  /** A taper from (0, 1.5) to (4, 2.5) mm, in rows with the given format. */
  private static String taper(String heading, String row, Locale locale) {
    StringBuilder text = new StringBuilder(heading);
    double[][] points = {{0, 1.5}, {1.5, 1.5}, {2.5, 2.5}, {4, 2.5}};
    for (int k = 0; k < points.length; k++) {
      text.append(String.format(locale, row, points[k][0], points[k][1], k));
    }
    return text.toString();
  }

  private static String list(List<Point> points) {
    return points.stream()
        .map(point -> String.format(Locale.ROOT, "%.6f %.6f\n", point.x, point.y))
        .collect(Collectors.joining("", "x/mm y/mm\n", ""));
  }

  private static List<Point> arc(Point centre, double radius, double from, double to, int steps) {
    List<Point> points = new ArrayList<>();
    for (int k = 0; k <= steps; k++) {
      points.add(centre.plus(Point.polar(radius, Math.toRadians(from + (to - from) * k / steps))));
    }
    return points;
  }

  @Test
  void everyLayoutOfATableGivesTheSameWall() {
    Locale point = Locale.ROOT;
    Locale comma = Locale.GERMANY;
    String[] tables = {
      taper("z (mm),r (mm)\n", "%.1f,%.1f\n", point),
      taper("\uFEFF1.3 GHz cell\r\n\r\nR [mm];Z [mm];\r\n", "%2$.1f;%1$.1f;\r\n;;\r\n", comma),
      taper("# z_mm r_mm\r", "  %e   %e # wall\r", point),
      taper("z in mm\tRadius in mm\n", "%.1f\t%.1f\n", comma),
      taper("z / mm  r / mm\n", "%.1f %.1f\n", comma),
      taper("\"z, mm\",\"r, mm\"\n", "\"%.1f\",\"%.1f\"\n", comma),
      taper("% Units: mm\nz, r\n", "%.1f, %.1f\n", point) + "end\n",
      taper("r,z\nmm,mm\n", "%2$.1f,%1$.1f\n", point),
      taper(",z (mm),r (mm)\n", "%3$d,%1$.1f,%2$.1f\n", point),
      taper("name,z (mm),r (mm),remark\n", "P%3$d,%1$.1f,%2$.1f,ok\n", point),
      taper("z (mm),r (um)\n", "%.1f,%.1fe3\n", point)
    };
    for (String table : tables) {
      Drawing drawing = read(table);
      assertEquals(8, area(drawing, 0), 1e-9, table);
      assertEquals(4 * MM, extent(drawing, 0).width(), 1e-12, table);
      assertEquals("geometry=axisymmetric", drawing.options(), table);
    }
    Drawing bare = DrawingFormat.read(taper("", "%.1f %.1f 0\n", point), OptionalDouble.of(MM));
    assertEquals(8, area(bare, 0), 1e-9);
    assertEquals("", bare.options());
    assertNote(bare, "No heading");
  }

  @Test
  void closePointsAreOneSmoothCurve() {
    Drawing dome = read(list(arc(new Point(0, 0), 10, 0, 180, 40)));
    assertEquals(2, dome.fills().get(0).loop.curves().size());
    assertEquals(50 * Math.PI, area(dome, 0), 1e-3);
    for (int last : new int[] {350, 360}) {
      Drawing ring = read(list(arc(new Point(0, 30), 10, 0, last, last / 10)));
      assertEquals(1, ring.fills().get(0).loop.curves().size());
      assertEquals(100 * Math.PI, area(ring, 0), 1e-2);
    }
  }

  @Test
  void aLongChordBetweenArcsIsStraight() {
    List<Point> points = arc(new Point(0, 0), 10, 180, 90, 30);
    points.addAll(arc(new Point(3, 0), 10, 90, 0, 30));
    Drawing drawing = read(list(points));
    assertEquals(4, drawing.fills().get(0).loop.curves().size());
    assertEquals(50 * Math.PI + 30, area(drawing, 0), 1e-3);
  }

  @Test
  void aShallowCornerAmongClosePointsStaysACorner() {
    List<Point> points = arc(new Point(0, 0), 10, 180, 95, 40);
    points.addAll(arc(new Point(2 * points.get(40).x, 0), 10, 85, 0, 40));
    assertEquals(3, read(list(points)).fills().get(0).loop.curves().size());
  }

  @Test
  void doubtfulTablesAreRefused() {
    String head = "z (mm);r (mm)\n0;1\n1;1\n";
    assertRefused(head + "2;1.5\n1,500;2\n", "Line 5", "decimal mark");
    assertRefused(head + "2;x\n3;1\n", "Line 4");
    assertRefused(head + "second wall\n3;1\n", "Line 4");
    for (String damaged :
        new String[] {"n/a;1", "#N/A;1", "#DIV/0!;1", "###;1", ";1", "1;", "(7);1", "7 mm;1 mm"}) {
      assertRefused("z (mm);r (mm)\n" + damaged + "\n1;1\n2;1\n3;2\n", "Line 2", "not a row");
      assertRefused(head + "3;1\n" + damaged, "Line 5", "not a row");
    }
    assertRefused(head + "3;1\n4\n", "Line 5");
    assertRefused(head + "3;1;7\n", "Line 4", "3 cells");
    assertRefused("3,50\n4,05\n5,25\n", "Line 2", "decimal comma");
    assertRefused("0,5,1,5\n1,5,2,0\n2,0,1,2\n", "4 columns");
    assertRefused("z in feet,r in feet\n0,1\n1,1\n2,2\n", "unit=mm");
    assertRefused("z (mm),r (mm)\n0,0\n1,0\n2,0\n", "no area");
  }
}
