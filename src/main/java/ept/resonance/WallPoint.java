package ept.resonance;

/** The fields at one point of a metal wall, at 1 J stored. */
public final class WallPoint {
  private final WallSurvey.Station station;
  private final double electric;
  private final double magnetic;
  private final double loss;
  private final double sensitivity;

  WallPoint(
      WallSurvey.Station station,
      double electric,
      double magnetic,
      double loss,
      double sensitivity) {
    this.station = station;
    this.electric = electric;
    this.magnetic = magnetic;
    this.loss = loss;
    this.sensitivity = sensitivity;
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
