package ept.projection.basis;

import ept.numerics.Gauss;
import ept.numerics.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The products Xᵢ Xₖ and Xᵢ′ Xₖ′ of one family of modes as Legendre series on a span. With them, an
 * integral over any runs of a row needs only the Legendre moments of those runs.
 */
public final class ProductSeries {
  private static final Map<List<Number>, ProductSeries> COSINES = new ConcurrentHashMap<>();

  public final int terms;

  /** By {@link #pair} and term. Slopes are with respect to a span of length 1. */
  public final double[][] values;

  public final double[][] slopes;

  /**
   * Expands the products.
   *
   * @param modes a family on the span from 0 to 1
   * @param terms enough to hold the products to rounding error
   */
  public ProductSeries(AxisModes modes, int terms) {
    this.terms = terms;
    int count = modes.count();
    Gauss rule = Gauss.rule(terms);
    double[][] weighted = new double[terms][terms];
    double[][] value = new double[terms][count];
    double[][] slope = new double[terms][count];
    for (int q = 0; q < terms; q++) {
      modes.evaluate(rule.node(q), value[q], slope[q]);
      Gauss.legendre(2 * rule.node(q) - 1, weighted[q]);
      for (int m = 0; m < terms; m++) {
        weighted[q][m] *= (2 * m + 1) * rule.weight(q);
      }
    }
    values = Kernels.multiply(Kernels.transpose(products(value)), weighted);
    slopes = Kernels.multiply(Kernels.transpose(products(slope)), weighted);
  }

  /** The series of {@link CosineModes}, which are the same on every span. */
  public static ProductSeries ofCosines(int count, double halfAngle) {
    // Polynomials would need 2n terms; the rest holds the cosines' departure from them.
    int terms = 2 * count + count / 4 + 12;
    return COSINES.computeIfAbsent(
        Arrays.asList(count, halfAngle),
        key -> new ProductSeries(new CosineModes(0, 1, count, false, halfAngle), terms));
  }

  /** The index of an unordered pair of modes. */
  public static int pair(int i, int k) {
    return i >= k ? i * (i + 1) / 2 + k : k * (k + 1) / 2 + i;
  }

  /** For each row, the products of its entries by {@link #pair}. */
  public static double[][] products(double[][] rows) {
    double[][] products = new double[rows.length][];
    for (int q = 0; q < rows.length; q++) {
      double[] row = rows[q];
      double[] out = new double[pair(row.length, 0)];
      for (int i = 0, at = 0; i < row.length; i++) {
        for (int k = 0; k <= i; k++) {
          out[at++] = row[i] * row[k];
        }
      }
      products[q] = out;
    }
    return products;
  }
}
