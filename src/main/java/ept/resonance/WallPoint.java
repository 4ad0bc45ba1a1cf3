package ept.resonance;

import ept.resonance.wall.SlaterShift;
import ept.resonance.wall.WallField;
import ept.resonance.wall.WallSurvey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The fields at one point of a metal wall; where they vary out of the plane, at their largest. */
public final class WallPoint {
  private final WallSurvey.Station station;
  private final double electric;
  private final double magnetic;
  private final double loss;
  private final double sensitivity;

  private WallPoint(WallField field, int index, double surfaceResistance, double level) {
    station = field.survey.metal.get(index);
    electric = level * field.fitted(index, true);
    magnetic = level * field.fitted(index, false);
    loss = surfaceResistance * magnetic * magnetic / 2;
    sensitivity = SlaterShift.sensitivity(field, index);
  }

  /** Makes the points of each stretch of metal, clockwise, when they are asked for. */
  static Supplier<List<List<WallPoint>>> along(
      WallField field, double surfaceResistance, double level) {
    return () -> {
      List<List<WallPoint>> walls = new ArrayList<>();
      for (List<Integer> stretch : field.survey.stretches()) {
        List<WallPoint> points = new ArrayList<>();
        stretch.forEach(index -> points.add(new WallPoint(field, index, surfaceResistance, level)));
        walls.add(points);
      }
      return walls;
    };
  }

  /** In the cavity's plane, in m. */
  public double x() {
    return station.x;
  }

  public double y() {
    return station.y;
  }

  /** The length of wall that this point stands for, in m. */
  public double length() {
    return station.length;
  }

  /** |E| in V/m. */
  public double electric() {
    return electric;
  }

  /** |H| in A/m. */
  public double magnetic() {
    return magnetic;
  }

  /** The power lost, in W/m². */
  public double loss() {
    return loss;
  }

  /**
   * The frequency shift when the wall is pushed outwards here, into the metal, in Hz per m of push
   * per m of wall in the picture (Slater's theorem). 10¹² of these are 1 kHz per µm per mm. Mirror
   * images in symmetry planes move too.
   */
  public double sensitivity() {
    return sensitivity;
  }
}
