package ept.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A Gauss–Legendre rule on the interval from 0 to 1. */
public final class Gauss {
  private static final Map<Integer, Gauss> RULES = new ConcurrentHashMap<>();

  private final double[] nodes;
  private final double[] weights;

  private Gauss(int count) {
    nodes = new double[count];
    weights = new double[count];
    double[] legendre = new double[count + 1];
    for (int k = 0; k < (count + 1) / 2; k++) {
      double t = Math.cos(Math.PI * (k + 0.75) / (count + 0.5));
      double slope = 1;
      // Newton's method doubles the digits of that estimate in each round.
      for (int round = 0; round < 6; round++) {
        legendre(t, legendre);
        slope = count * (legendre[count - 1] - t * legendre[count]) / (1 - t * t);
        t -= legendre[count] / slope;
      }
      nodes[k] = (1 - t) / 2;
      nodes[count - 1 - k] = (1 + t) / 2;
      weights[k] = 1 / ((1 - t * t) * slope * slope);
      weights[count - 1 - k] = weights[k];
    }
  }

  public static Gauss rule(int count) {
    Gauss rule = RULES.get(count);
    if (rule == null) {
      rule = new Gauss(count);
      RULES.put(count, rule);
    }
    return rule;
  }

  /** Fills the array, of two entries or more, with the Legendre polynomials at t. */
  public static void legendre(double t, double[] values) {
    values[0] = 1;
    values[1] = t;
    for (int n = 2; n < values.length; n++) {
      double ratio = (n - 1.0) / n;
      values[n] = (1 + ratio) * t * values[n - 1] - ratio * values[n - 2];
    }
  }

  public int size() {
    return nodes.length;
  }

  public double node(int k) {
    return nodes[k];
  }

  public double weight(int k) {
    return weights[k];
  }
}
