package ept.port;

import ept.numerics.BesselPair;
import ept.numerics.Bisection;
import ept.numerics.Kernels;
import ept.projection.partition.Lead;

/**
 * A standing wave a Jₘ(kρ) + b Yₘ(kρ) across a round or a coaxial guide, with k above zero. It
 * starts positive from the axis or the inner wall.
 */
final class BesselProfile implements Profile {

  /**
   * The search for a root starts so far above the last, as k times the radius: clear of its
   * rounding.
   */
  private static final double PAST_ROOT = 1e-6;

  private final Lead lead;
  private final int order;
  private final boolean zeroAtLow;
  private final boolean zeroAtHigh;
  private final double wavenumber;
  private final double[] weights;

  /** The first one above a wavenumber. */
  private BesselProfile(Lead lead, int order, boolean zeroAtLow, boolean zeroAtHigh, double above) {
    this.lead = lead;
    this.order = order;
    this.zeroAtLow = zeroAtLow;
    this.zeroAtHigh = zeroAtHigh;
    // Roots lie about π/width apart, and in a thin gap no closer than π²/(2 m width).
    double step = 1 / ((order + 4) * lead.width());
    wavenumber = Bisection.above(above + PAST_ROOT / lead.high, step, this::mismatch);
    weights = innerWeights(wavenumber);
    Kernels.scale(weights, 1 / Math.sqrt(squareUpTo(lead.high) - squareUpTo(lead.low)));
  }

  static Profile lowest(Lead lead, int order, boolean zeroAtLow, boolean zeroAtHigh) {
    // No mode is cut off below m over the outer radius.
    return new BesselProfile(lead, order, zeroAtLow, zeroAtHigh, order / lead.high);
  }

  /** The a and b that meet the condition at the axis or the inner wall. */
  private double[] innerWeights(double k) {
    if (lead.onAxis) {
      return new double[] {1, 0};
    }
    BesselPair inner = new BesselPair(order, k * lead.low);
    double a = zeroAtLow ? -inner.second : inner.secondSlope;
    double b = zeroAtLow ? inner.first : -inner.firstSlope;
    return new double[] {a / Math.hypot(a, b), b / Math.hypot(a, b)};
  }

  /** What should be zero at the outer wall. */
  private double mismatch(double k) {
    return combine(innerWeights(k), k * lead.high, !zeroAtHigh);
  }

  private double combine(double[] factors, double x, boolean ofSlope) {
    BesselPair pair = new BesselPair(order, x);
    double second = factors[1] == 0 ? 0 : ofSlope ? pair.secondSlope : pair.second;
    return factors[0] * (ofSlope ? pair.firstSlope : pair.first) + factors[1] * second;
  }

  /** Lommel's integral of ρ f². */
  private double squareUpTo(double radius) {
    if (radius == 0) {
      return 0;
    }
    double ofValue = radius * radius - Math.pow(order / wavenumber, 2);
    return (Math.pow(radius * slope(radius) / wavenumber, 2) + ofValue * Math.pow(value(radius), 2))
        / 2;
  }

  @Override
  public double wavenumber() {
    return wavenumber;
  }

  @Override
  public double value(double at) {
    return combine(weights, wavenumber * at, false);
  }

  @Override
  public double slope(double at) {
    return wavenumber * combine(weights, wavenumber * at, true);
  }

  @Override
  public Profile next() {
    return new BesselProfile(lead, order, zeroAtLow, zeroAtHigh, wavenumber);
  }
}
