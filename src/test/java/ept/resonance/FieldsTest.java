package ept.resonance;

import static ept.Shapes.MM;
import static ept.Shapes.airIf;
import static ept.Shapes.assertClose;
import static ept.Shapes.pixel;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.Shapes;
import ept.Vacuum;
import ept.geometry.Axis;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.numerics.Bessel;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
  @Test
  void pillboxHasBesselProfilesAtOneJoule() {
    Mask mask = Shapes.binary(10, 70, (x, y) -> airIf(y < 60));
    List<Mode> modes =
        new ResonanceSolver(Cavity.axisymmetric(mask, MM, Axis.BOTTOM)).modes(3).solve().modes();
    for (int n = 0; n < 3; n++) {
      double zero = Bessel.zero(0, n + 1);
      double volume = Math.PI * 0.06 * 0.06 * 0.01;
      double peak =
          Math.sqrt(2 / (Vacuum.PERMITTIVITY * volume)) / Math.abs(BesselJ.value(1, zero));
      FieldMaps maps = modes.get(n).fields();
      Img<FloatType> axial = maps.component(1);
      Img<FloatType> azimuthal = maps.component(0);
      double sign = Math.signum(pixel(axial, 4, 0));
      for (int y = 0; y < 60; y++) {
        double phase = zero * (y + 0.5) / 60;
        assertEquals(BesselJ.value(0, phase), sign * pixel(axial, 4, y) / peak, 0.01);
        assertEquals(
            BesselJ.value(1, phase), sign * pixel(azimuthal, 4, y) * Vacuum.IMPEDANCE / peak, 0.01);
      }
      assertTrue(Double.isNaN(pixel(axial, 4, 60)));
      assertEquals(List.of("Hphi", "Ez", "Er"), maps.componentNames());
    }
  }

  @ParameterizedTest
  @CsvSource({"true,TM", "true,TE", "false,TM", "false,TE"})
  void electricAndMagneticEnergyAreEachOneJouleAtTheirPeak(boolean axisymmetric, Family family) {
    Material block = Material.medium(5, 2, 0);
    Mask mask =
        Shapes.binary(
            160,
            90,
            (x, y) -> Math.hypot(x - 60, y - 30) < 18 ? block : airIf(Math.hypot(x - 80, y) < 78));
    Cavity cavity =
        axisymmetric ? Cavity.axisymmetric(mask, MM, Axis.BOTTOM) : Cavity.planar(mask, MM);
    Mode mode = new ResonanceSolver(cavity).families(family).modes(1).solve().modes().get(0);
    Img<FloatType> electric = mode.fields().electric();
    Img<FloatType> magnetic = mode.fields().magnetic();
    double[] energy = new double[3];
    for (int at = 0; at < 160 * 90; at++) {
      int y = at / 160;
      Material material = mask.material(at % 160, 89 - y);
      assertEquals(material.isMetal(), Double.isNaN(pixel(electric, at % 160, y)));
      if (!material.isMetal()) {
        double half = MM * MM * (axisymmetric ? 2 * Math.PI * (y + 0.5) * MM : 1) / 2;
        double inE =
            half
                * Vacuum.PERMITTIVITY
                * material.permittivity()
                * Math.pow(pixel(electric, at % 160, y), 2);
        energy[0] += inE;
        energy[1] +=
            half
                * Vacuum.PERMEABILITY
                * material.permeability()
                * Math.pow(pixel(magnetic, at % 160, y), 2);
        energy[2] += material.equals(block) ? inE : 0;
      }
    }
    assertClose(1, energy[0], 0.02);
    assertClose(1, energy[1], 0.02);
    assertEquals(energy[2], mode.electricShares().get(block), 0.01);
  }

  @Test
  void aModeIsLikeItselfInANearbyCavityAndUnlikeTheOthers() {
    List<Mode> one =
        new ResonanceSolver(Cavity.planar(Shapes.binary(50, 30, (x, y) -> airIf(x < 47)), MM))
            .modes(2)
            .solve()
            .modes();
    List<Mode> other =
        new ResonanceSolver(Cavity.planar(Shapes.filled(50, 30, Material.AIR), MM))
            .modes(2)
            .solve()
            .modes();
    assertTrue(one.get(1).likeness(other.get(1)) > 0.9);
    assertTrue(one.get(1).likeness(other.get(0)) < 0.2);
  }
}
