package ept.resonance.wall;

import ept.geometry.Cavity;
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
    double sum = 0;
    for (int k = 0; k < field.survey.metal.size(); k++) {
      Station station = field.survey.metal.get(k);
      sum += swept(field, cavity, station) * Math.abs(field.stress(k));
    }
    double[] sides = field.stressOnInterfaces();
    for (int k = 0; k < sides.length; k += 2) {
      sum +=
          swept(field, cavity, field.survey.interfaces.get(k)) * Math.abs(sides[k] - sides[k + 1]);
    }
    return sum;
  }

  /** The volume that a station's piece of boundary sweeps as it moves by half a pixel. */
  private static double swept(WallField field, Cavity cavity, Station station) {
    double inX = station.normalX * cavity.resolution(true);
    double inY = station.normalY * cavity.resolution(false);
    return field.girth(station) * station.length * Math.sqrt(inX * inX + inY * inY) / 2;
  }
}
