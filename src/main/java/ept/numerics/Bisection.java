package ept.numerics;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function changes its sign. */
public final class Bisection {
  /** Halvings that take a root from one step to the last digit. */
  private static final int HALVINGS = 52;

  private Bisection() {}

  /** The first root above a place, sought in steps so short that none holds two. */
  public static double above(double start, double step, DoubleUnaryOperator function) {
    double low = start;
    double sign = Math.signum(function.applyAsDouble(low));
    for (int halving = 0; halving <= HALVINGS; halving++, step /= 2) {
      while (low + step > low && sign * function.applyAsDouble(low + step) > 0) {
        low += step;
      }
    }
    return low;
  }
}
