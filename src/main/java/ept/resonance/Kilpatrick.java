package ept.resonance;

import ept.numerics.Bisection;

/**
 * Kilpatrick's limit on a surface field, in Boyd's form: f/MHz = 1.64 E² exp(−8.5/E), E in MV/m.
 */
final class Kilpatrick {

  private Kilpatrick() {}

  /** In V/m, at a frequency in Hz. */
  static double limit(double frequency) {
    return 1e6 * Bisection.above(0, 10, e -> frequency / 1e6 - 1.64 * e * e * Math.exp(-8.5 / e));
  }
}
