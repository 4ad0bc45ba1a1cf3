package ept.drawing;

import static ept.Shapes.MM;
import static ept.Shapes.assertClose;
import static ept.drawing.Drawings.area;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.image.mask.SelectionMask;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import org.junit.jupiter.api.Test;

class SelectionsTest {
  private static Cavity cavity(Roi selection) {
    Drawing drawing = SelectionMask.drawing(selection, 100, 80, MM, MM).orElseThrow();
    return Drawings.cavity(new Arrangement(drawing), MM);
  }

  @Test
  void anOvalIsAnEllipseThatTheImageMayCut() {
    Cavity touching = cavity(new OvalRoi(0, 0, 60, 40));
    assertClose(600 * Math.PI, area(touching, Material.AIR), 1e-6);
    assertEquals(1, touching.outline().size());
    assertEquals(Material.AIR, touching.mask().material(30, 2));
    assertEquals(Material.METAL, touching.mask().material(30, 42));
    assertClose(300 * Math.PI, area(cavity(new OvalRoi(70, 9, 60, 40)), Material.AIR), 1e-6);
  }

  @Test
  void aSplineIsImageJs() {
    float[] x = {10, 30, 85, 90, 50, 20};
    float[] y = {20, 10, 15, 60, 45, 70};
    PolygonRoi roi = new PolygonRoi(x.clone(), y.clone(), Roi.POLYGON);
    roi.fitSpline(2000);
    FloatPolygon fitted = roi.getFloatPolygon();
    double expected = area(cavity(new PolygonRoi(fitted, Roi.POLYGON)), Material.AIR);
    assertClose(expected, area(cavity(roi), Material.AIR), 1e-4);
  }
}
