package ept.projection.basis;

import java.util.function.DoubleUnaryOperator;

/**
 * One component of a field or of its curl, in terms of a formulation's unknowns. Each unknown is a
 * sum of modes X(x) Y(y); a quantity takes a share of each, with X or Y differentiated, times a
 * function of y. So all its integrals are separable.
 */
public final class Quantity {
  @SuppressWarnings("UnnecessaryLambda") // One instance, since overlaps are cached by factor.
  private static final DoubleUnaryOperator ONE = y -> 1;

  public static final Quantity ZERO = of(false, false);

  /** The only unknown, and its slopes. */
  public static final Quantity VALUE = of(false, false, 1);

  public static final Quantity SLOPE_X = of(true, false, 1);
  public static final Quantity SLOPE_Y = of(false, true, 1);

  public final boolean slopeX;
  public final boolean slopeY;
  public final DoubleUnaryOperator factor;
  private final double[] shares;

  private Quantity(boolean slopeX, boolean slopeY, double[] shares, DoubleUnaryOperator factor) {
    this.slopeX = slopeX;
    this.slopeY = slopeY;
    this.shares = shares;
    this.factor = factor;
  }

  /** With a share for each unknown in turn. */
  public static Quantity of(boolean slopeX, boolean slopeY, double... shares) {
    return new Quantity(slopeX, slopeY, shares, ONE);
  }

  public double share(int unknown) {
    return shares[unknown];
  }

  /** Whether the function of y is other than 1. */
  public boolean hasFactor() {
    return !factor.equals(ONE);
  }

  public boolean isZero() {
    return shares.length == 0;
  }

  public Quantity negated() {
    double[] opposite = shares.clone();
    for (int k = 0; k < opposite.length; k++) {
      opposite[k] = -opposite[k];
    }
    return new Quantity(slopeX, slopeY, opposite, factor);
  }

  /** This quantity with the given function of y as its factor. */
  public Quantity times(DoubleUnaryOperator function) {
    return new Quantity(slopeX, slopeY, shares, function);
  }
}
