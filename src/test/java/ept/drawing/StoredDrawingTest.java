package ept.drawing;

import static ept.drawing.Drawings.air;
import static ept.drawing.Drawings.area;
import static ept.drawing.Drawings.assertRefused;
import static ept.drawing.Drawings.box;
import static ept.drawing.Drawings.cavity;
import static ept.drawing.Drawings.disc;
import static ept.drawing.Drawings.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.RefusedException;
import ept.geometry.Material;
import ept.geometry.Wall;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoredDrawingTest {
  private static final Material FERRITE = Material.medium(12, 3, 0.001);
  private static final Drawing DRAWING =
      air(disc(0, 5, 4, 0.1))
          .fill(new Loop(List.of(Curve.spline(box(0, 4, 1, 5).points(), true))), FERRITE, "é 1%")
          .fill(box(-2, 6, -1, 7), Material.METAL)
          .sheet(Curve.line(mm(2, 0), mm(2, 9)).with(Wall.MAGNETIC))
          .axisymmetric(true)
          .frame(new Bounds(-0.005, 0, 0.005, 0.01))
          .options("near=1GHz")
          .note("Two\nlines.")
          .build();
  private static final String TEXT = StoredDrawing.text(DRAWING, "print");

  @Test
  void aDrawingComesBackToTheLastDigit() {
    Drawing read = StoredDrawing.read(TEXT, "print").orElseThrow();
    assertEquals(TEXT, StoredDrawing.text(read, "print"));
    assertTrue(TEXT.matches("[ -~]*"));
    assertEquals(area(cavity(DRAWING), FERRITE), area(cavity(read), FERRITE));
    assertEquals(DRAWING.notes(), read.notes());
    assertEquals(DRAWING.layers(), read.layers());
    assertEquals(Wall.MAGNETIC, read.sheets().get(0).wall());
    assertEquals("geometry=axisymmetric near=1GHz", new Arrangement(read).options());
  }

  @Test
  void onePaintedPixelChangesTheFingerprint() {
    String print = StoredDrawing.fingerprint(9, 4, (x, y) -> 255);
    String text = StoredDrawing.text(DRAWING, print);
    assertTrue(StoredDrawing.read(text, print).isPresent());
    String painted = StoredDrawing.fingerprint(9, 4, (x, y) -> x * y == 24 ? 254 : 255);
    assertFalse(StoredDrawing.read(text, painted).isPresent());
    String turned = StoredDrawing.fingerprint(4, 9, (x, y) -> 255);
    assertFalse(StoredDrawing.read(text, turned).isPresent());
  }

  @Test
  void damagedAndLaterTextsAreRefused() {
    for (int length = 0; length < TEXT.length(); length++) {
      String cut = TEXT.substring(0, length);
      assertThrows(RefusedException.class, () -> StoredDrawing.read(cut, "print"));
    }
    assertRefused(
        "later version", () -> StoredDrawing.read(TEXT.replaceFirst(" 1 ", " 2 "), "print"));
  }
}
