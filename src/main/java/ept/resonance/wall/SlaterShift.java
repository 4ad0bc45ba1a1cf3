package ept.resonance.wall;

import ept.geometry.Cavity;
import ept.numerics.Kernels;
import ept.resonance.wall.WallSurvey.Station;

/**
 * Slater's theorem: a surface that moves by a volume dV against the pull T of Maxwell's stress does
 * work on the field, and shifts its frequency by δf/f = T dV / U.
 */
public final class SlaterShift {
  private SlaterShift() {}

  /** In Hz for each m of push into the metal at one of its points, and each m of outline. */
  public static double sensitivity(WallField field, int index) {
    Station station = field.survey.metal.get(index);
    return field.stress(index) * field.girth(station) * field.units.omega / (2 * Math.PI);
  }

  /** The relative shift in frequency if every boundary moved half a pixel to the same effect. */
  public static double ofHalfAPixel(WallField field, Cavity cavity) {
    return size(shifts(field, cavity));
  }

  /** The same for the difference between the shifts of two fields. */
  public static double between(WallField first, WallField second, Cavity cavity) {
    return size(Kernels.plus(shifts(first, cavity), -1, shifts(second, cavity)));
  }

  private static double size(double[] shifts) {
    double sum = 0;
    for (double shift : shifts) {
      sum += Math.abs(shift);
    }
    return sum;
  }

  /** What half a pixel does at each point of the metal, and then of the interfaces. */
  private static double[] shifts(WallField field, Cavity cavity) {
    int metal = field.survey.metal.size();
    double[] sides = field.stressOnInterfaces();
    double[] shifts = new double[metal + sides.length / 2];
    for (int k = 0; k < metal; k++) {
      shifts[k] = swept(field, cavity, field.survey.metal.get(k)) * field.stress(k);
    }
    for (int k = 0; k < sides.length; k += 2) {
      shifts[metal + k / 2] =
          swept(field, cavity, field.survey.interfaces.get(k)) * (sides[k] - sides[k + 1]);
    }
    return shifts;
  }

  /** The volume that a station's piece of boundary sweeps as it moves by half a pixel. */
  private static double swept(WallField field, Cavity cavity, Station station) {
    double inX = station.normalX * cavity.resolution(true);
    double inY = station.normalY * cavity.resolution(false);
    return field.girth(station) * station.length * Math.sqrt(inX * inX + inY * inY) / 2;
  }
}
