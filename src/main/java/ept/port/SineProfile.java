package ept.port;

import ept.projection.partition.Lead;

/** A standing wave between two plane walls. */
final class SineProfile implements Profile {
  private final Lead lead;
  private final boolean zeroAtLow;
  private final double halfWaves;

  private SineProfile(Lead lead, boolean zeroAtLow, double halfWaves) {
    this.lead = lead;
    this.zeroAtLow = zeroAtLow;
    this.halfWaves = halfWaves;
  }

  /** The lowest one, which is a constant if it is zero at neither wall. */
  static Profile lowest(Lead lead, boolean zeroAtLow, boolean zeroAtHigh) {
    return new SineProfile(lead, zeroAtLow, (zeroAtLow ? 0.5 : 0) + (zeroAtHigh ? 0.5 : 0));
  }

  @Override
  public double wavenumber() {
    return halfWaves * Math.PI / lead.width();
  }

  private double amplitude() {
    return Math.sqrt((halfWaves == 0 ? 1 : 2) / lead.width());
  }

  @Override
  public double value(double at) {
    double angle = wavenumber() * (at - lead.low);
    return amplitude() * (zeroAtLow ? Math.sin(angle) : Math.cos(angle));
  }

  @Override
  public double slope(double at) {
    double angle = wavenumber() * (at - lead.low);
    return amplitude() * wavenumber() * (zeroAtLow ? Math.cos(angle) : -Math.sin(angle));
  }

  @Override
  public Profile next() {
    return new SineProfile(lead, zeroAtLow, halfWaves + 1);
  }
}
