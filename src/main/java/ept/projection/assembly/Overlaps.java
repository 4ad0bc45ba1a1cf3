package ept.projection.assembly;

import ept.numerics.Eigenpairs;
import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.projection.basis.AxisModes;
import ept.projection.basis.ProductSeries;
import ept.projection.basis.Quadrature;
import ept.projection.basis.Quantity;
import ept.projection.partition.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The separable overlap integrals of modes X(x) Y(y) over a region. The region is read as rows,
 * each a few runs: x is integrated exactly along the runs, then y by Gauss rules between the
 * heights of the vertices. Every weight is positive, so the matrices are never indefinite.
 */
public final class Overlaps {
  private final Quadrature frame;
  private final ProductSeries inX;
  private final DoubleUnaryOperator measure;
  private final int terms;
  private final List<double[]> moments = new ArrayList<>();
  private final List<Double> heights = new ArrayList<>();
  private final double[][] byTerm;
  private final double[][] valueY;
  private final double[][] slopeY;

  /** The sums over y, which quantities share if they differ only along x. */
  private final Map<List<Object>, double[][]> acrossRows = new HashMap<>();

  public Overlaps(
      List<Edge> border,
      Quadrature frame,
      ProductSeries inX,
      AxisModes inY,
      DoubleUnaryOperator measure) {
    this.frame = frame;
    this.inX = inX;
    this.measure = measure;
    terms = inX.terms;
    sweep(border);
    valueY = Kernels.zeros(heights.size(), inY.count());
    slopeY = Kernels.zeros(heights.size(), inY.count());
    for (int row = 0; row < valueY.length; row++) {
      inY.evaluate(heights.get(row), valueY[row], slopeY[row]);
    }
    byTerm = Kernels.transpose(moments.toArray(new double[0][]));
  }

  /**
   * ∫ Xᵢ Xₖ Yⱼ Yₗ with a quantity's slopes and its factor squared, indexed by the {@link
   * ProductSeries#pair} of i and k, then of j and l.
   */
  public double[][] table(Quantity quantity) {
    double[][] overY =
        acrossRows.computeIfAbsent(
            Arrays.asList(quantity.slopeY, quantity.factor), key -> sumRows(quantity));
    double[][] table = Kernels.multiply(quantity.slopeX ? inX.slopes : inX.values, overY);
    for (int pair = 0; quantity.slopeX && pair < table.length; pair++) {
      Kernels.scale(table[pair], 1 / (frame.width * frame.width));
    }
    return table;
  }

  private double[][] sumRows(Quantity quantity) {
    double[][] products = ProductSeries.products(quantity.slopeY ? slopeY : valueY);
    for (int row = 0; row < products.length; row++) {
      double factor = quantity.factor.applyAsDouble(heights.get(row));
      Kernels.scale(products[row], factor * factor);
    }
    return Kernels.multiply(byTerm, products);
  }

  private void sweep(List<Edge> border) {
    double[] levels = new double[border.size()];
    double[] bottoms = new double[border.size()];
    for (int k = 0; k < levels.length; k++) {
      levels[k] = border.get(k).from().y;
      bottoms[k] = Math.min(levels[k], border.get(k).to().y);
    }
    Arrays.sort(levels);
    int[] rising = Eigenpairs.risingOrder(bottoms);
    List<Edge> active = new ArrayList<>();
    for (int k = 1, next = 0; k < levels.length; k++) {
      double low = levels[k - 1];
      double high = levels[k];
      if (high > low) {
        while (next < rising.length && bottoms[rising[next]] <= low) {
          active.add(border.get(rising[next++]));
        }
        active.removeIf(edge -> Math.max(edge.from().y, edge.to().y) <= low);
        addStrip(active, low, high);
      }
    }
  }

  private void addStrip(List<Edge> active, double low, double high) {
    int points = 0;
    for (Edge edge : active) {
      double rise = edge.to().y - edge.from().y;
      double atLow = edge.x((low - edge.from().y) / rise);
      double atHigh = edge.x((high - edge.from().y) / rise);
      points = Math.max(points, frame.points(atLow, low, atHigh, high));
    }
    Gauss rule = Gauss.rule(points);
    double[] legendre = new double[terms + 1];
    for (int q = 0; q < points; q++) {
      double y = low + (high - low) * rule.node(q);
      double weight = (high - low) * rule.weight(q) * measure.applyAsDouble(y) * frame.width / 2;
      double[] moment = new double[terms];
      for (Edge edge : active) {
        double rise = edge.to().y - edge.from().y;
        double t = 2 * (edge.x((y - edge.from().y) / rise) - frame.minX) / frame.width - 1;
        Gauss.legendre(t, legendre);
        // A rising edge ends a run, and a falling one starts it.
        double signed = rise > 0 ? weight : -weight;
        moment[0] += signed * t;
        for (int m = 1; m < terms; m++) {
          moment[m] += signed * (legendre[m + 1] - legendre[m - 1]) / (2 * m + 1);
        }
      }
      moments.add(moment);
      heights.add(y);
    }
  }
}
