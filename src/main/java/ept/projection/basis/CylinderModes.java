package ept.projection.basis;

import ept.numerics.Bessel;
import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.numerics.Subspace;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The radial modes J₁(kρ) of a cylinder wider than the radius it covers, combined so that they are
 * orthonormal on that radius. The combinations are kept as Legendre series, which are quick to sum.
 */
public final class CylinderModes implements AxisModes {
  /** The cylinder is as wide as it can be while the combinations lose no more digits than this. */
  private static final double DIGITS = 5;

  /** The covered share of the cylinder's radius is no less than this, as for the cosines' third. */
  private static final double LEAST_COVER = 0.3;

  /** Legendre terms that hold a mode to rounding: for each of its zeros there, and beyond. */
  private static final double TERMS_PER_ZERO = 1.7;

  private static final int SPARE_TERMS = 14;

  private static final Map<Integer, double[][]> SERIES = new ConcurrentHashMap<>();

  private final double radius;

  /** For each mode, Y/r as a series in P(2r² − 1), where r is ρ over the radius. */
  private final double[][] series;

  public CylinderModes(double radius, int count) {
    this.radius = radius;
    series = SERIES.computeIfAbsent(count, CylinderModes::tabulate);
  }

  private static double[][] tabulate(int count) {
    double growth = Math.pow(10, DIGITS / count);
    double reach = (growth + 1 / growth) / 2;
    double cover = Math.max(LEAST_COVER, Math.acos((reach - 3) / (reach + 1)) / Math.PI);
    int terms = (int) (TERMS_PER_ZERO * cover * count) + SPARE_TERMS;
    Gauss rule = Gauss.rule(terms + 2);
    double[][] legendre = new double[rule.size()][terms];
    for (int q = 0; q < rule.size(); q++) {
      Gauss.legendre(2 * rule.node(q) - 1, legendre[q]);
    }
    Subspace modes = new Subspace();
    double[][] series = new double[count][terms];
    double[] bessel = new double[2];
    for (int n = 0; n < count; n++) {
      double k = cover * Bessel.zero(0, n + 1);
      double[] samples = new double[rule.size()];
      for (int q = 0; q < samples.length; q++) {
        Bessel.evaluate(k * Math.sqrt(rule.node(q)), bessel);
        samples[q] = bessel[1] * Math.sqrt(rule.weight(q));
      }
      modes.add(samples, 0);
      for (int q = 0; q < samples.length; q++) {
        double weight = modes.get(n)[q] * Math.sqrt(rule.weight(q) / rule.node(q));
        Kernels.add(series[n], weight, legendre[q], 0, terms);
      }
      for (int m = 0; m < terms; m++) {
        series[n][m] *= 2 * m + 1;
      }
    }
    return series;
  }

  @Override
  public int count() {
    return series.length;
  }

  @Override
  public void evaluate(double at, double[] values, double[] slopes) {
    double r = at / radius;
    double t = 2 * r * r - 1;
    double[] legendre = new double[series[0].length];
    double[] curl = new double[legendre.length];
    Gauss.legendre(t, legendre);
    double slope = 0;
    for (int m = 0; m < legendre.length; m++) {
      curl[m] = (2 * legendre[m] + 4 * r * r * slope) / radius;
      slope = (m + 1) * legendre[m] + t * slope;
      legendre[m] *= r;
    }
    Kernels.dots(values, series, series.length, legendre, 0, legendre.length);
    Kernels.dots(slopes, series, series.length, curl, 0, curl.length);
  }
}
