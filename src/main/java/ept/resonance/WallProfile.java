package ept.resonance;

import ept.Vacuum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Turns a survey's readings into {@link WallPoint}s when they are asked for. */
final class WallProfile implements Supplier<List<List<WallPoint>>> {
  private final WallSurvey survey;
  private final double[][] readings;
  private final Units units;
  private final double resistance;

  WallProfile(WallSurvey survey, double[][] readings, Units units, double resistance) {
    this.survey = survey;
    this.readings = readings;
    this.units = units;
    this.resistance = resistance;
  }

  @Override
  public List<List<WallPoint>> get() {
    double eigenvalue = Math.pow(units.omega / Vacuum.LIGHT_SPEED, 2);
    List<List<WallPoint>> walls = new ArrayList<>();
    for (List<Integer> stretch : survey.stretches()) {
      List<WallPoint> points = new ArrayList<>();
      for (int k : stretch) {
        double magnetic = units.magnetic(readings, k);
        points.add(
            new WallPoint(
                survey.metal.get(k),
                units.electric(readings, k),
                magnetic,
                resistance * magnetic * magnetic / 2,
                survey.pressure(readings, k, eigenvalue)
                    * units.omega
                    / (4 * Math.PI * eigenvalue)));
      }
      walls.add(points);
    }
    return walls;
  }
}
