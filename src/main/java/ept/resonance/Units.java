package ept.resonance;

import ept.Vacuum;
import ept.projection.Equation;

/** Turns a field with ∫ m u² = 1 into the peak E and H of a mode that stores 1 J. */
final class Units {
  /** What an integral over the plane is multiplied by: 2π or the depth, twice that if mirrored. */
  final double extent;

  final double omega;

  /** The field normal to the image is this times u. */
  final double normal;

  /** The field in the image's plane is this times p curl(u n). */
  final double inPlane;

  private final boolean normalIsElectric;

  Units(Request request, Equation equation, double wavenumber) {
    normalIsElectric = equation.isElectric();
    double depth = Double.isNaN(request.depth) ? 1 : request.depth;
    extent = (equation.isAxisymmetric() ? 2 * Math.PI : depth) * (request.mirror == null ? 1 : 2);
    omega = wavenumber * Vacuum.LIGHT_SPEED;
    double own = equation.isElectric() ? Vacuum.PERMITTIVITY : Vacuum.PERMEABILITY;
    double other = equation.isElectric() ? Vacuum.PERMEABILITY : Vacuum.PERMITTIVITY;
    normal = Math.sqrt(2 / (own * extent));
    inPlane = normal / (omega * other);
  }

  /** |E| at one of a {@link WallSurvey}'s readings. */
  double electric(double[][] readings, int index) {
    return normalIsElectric ? 0 : inPlane * readings[1][index];
  }

  /** |H| at one of a {@link WallSurvey}'s readings. */
  double magnetic(double[][] readings, int index) {
    return normalIsElectric ? inPlane * readings[1][index] : normal * readings[0][index];
  }

  /** |H|² at a reading, in the form that is best for integrals. */
  double magneticSquare(double[][] readings, int index) {
    return normalIsElectric
        ? inPlane * inPlane * readings[2][index]
        : Math.pow(magnetic(readings, index), 2);
  }
}
