package ept;

import java.util.function.DoubleUnaryOperator;

/** The constants of free space, in SI units (CODATA 2018). */
public final class Vacuum {
  public static final double LIGHT_SPEED = 299_792_458;
  public static final double PERMEABILITY = 1.25663706212e-6;
  public static final double IMPEDANCE = PERMEABILITY * LIGHT_SPEED;
  public static final double PERMITTIVITY = 1 / (IMPEDANCE * LIGHT_SPEED);

  /** The conductivity in S/m of annealed copper, which metal has by default. */
  public static final double COPPER = 5.8e7;

  private Vacuum() {}

  /** The wavenumber in rad/m of a frequency in Hz. */
  public static double wavenumber(double frequency) {
    return 2 * Math.PI * frequency / LIGHT_SPEED;
  }

  /** The frequency in Hz of a wavenumber in rad/m. */
  public static double frequency(double wavenumber) {
    return wavenumber * LIGHT_SPEED / (2 * Math.PI);
  }

  /** The surface resistance in Ω of a metal with this conductivity, by the frequency in Hz. */
  public static DoubleUnaryOperator surfaceResistance(double conductivity) {
    RefusedException.unlessPositive("conductivity", conductivity);
    return frequency -> Math.sqrt(Math.PI * frequency * PERMEABILITY / conductivity);
  }
}
