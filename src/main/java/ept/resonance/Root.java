package ept.resonance;

import ept.Vacuum;
import ept.geometry.Family;
import ept.numerics.Complex;

/** One eigenvalue of the lossy fill, and whether it counts as a mode of the cavity. */
public final class Root {
  private final Family family;
  private final Complex wavenumber;
  private final double leastRatio;

  Root(Family family, Complex wavenumber, double leastRatio) {
    this.family = family;
    this.wavenumber = wavenumber;
    this.leastRatio = leastRatio;
  }

  public Family family() {
    return family;
  }

  /** k in rad/m. With exp(+jωt), a field that decays has a positive imaginary part. */
  public Complex wavenumber() {
    return wavenumber;
  }

  /** In Hz, of k's real part. */
  public double frequency() {
    return Vacuum.frequency(wavenumber.real());
  }

  /** k's real part over its imaginary part, which is 2Q; infinite without loss. */
  public double ratio() {
    return wavenumber.real() / Math.abs(wavenumber.imaginary());
  }

  /** Whether the ratio passes the rule. A field that lives in the fill has a ratio near 1. */
  public boolean isPhysical() {
    return ratio() > leastRatio;
  }
}
