package ept.geometry;

import static ept.Shapes.MM;
import static ept.Shapes.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ept.Shapes;
import ept.Vacuum;
import ept.resonance.ResonanceSolver;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutlineSourceTest {
  private static Boundary line(double x0, double y0, double x1, double y1) {
    return Boundary.between(
        List.of(new Point(x0, y0), new Point(x1, y1)), Material.AIR, Material.METAL, true);
  }

  @Test
  void aStretchAtAnyAngleHasItsOwnKindOfWall() {
    double side = 10 * MM;
    List<Boundary> halfSquare =
        List.of(
            line(0, 0, side, 0),
            line(side, 0, side, side),
            line(side, side, 0, 0).with(Wall.MAGNETIC));
    Cavity cavity =
        Cavity.planar(Shapes.filled(10, 10, Material.AIR), MM)
            .with(any -> new Outline(halfSquare, 1e-5, 1e-5, true));
    double frequency = new ResonanceSolver(cavity).modes(1).solve().modes().get(0).frequency();
    assertClose(Vacuum.frequency(Math.sqrt(2) * Math.PI / side), frequency, 1e-5);
  }

  @Test
  void theNormalIsTheCurvesAndNotTheChords() {
    double[] angles = {0.2, 0.25, 0.35, 0.4, 0.52};
    List<Point> points = Arrays.stream(angles).mapToObj(angle -> Point.polar(1, angle)).toList();
    Boundary arc = Boundary.between(points, Material.AIR, Material.METAL, true);
    for (int k = 0; k < angles.length; k++) {
      assertEquals(angles[k], arc.normalAngle(k), 1e-4);
    }
  }
}
