package ept.projection.basis;

import ept.numerics.Kernels;

/** The factors X(x) or Y(y) of a canonical box's modes along one axis, lowest first. */
public interface AxisModes {
  int count();

  /**
   * Writes each mode's value and slope at a coordinate. Along a radius the slope is (1/ρ) ∂ρ(ρY).
   */
  void evaluate(double at, double[] values, double[] slopes);

  /** The values, then the slopes, at several coordinates; by mode and place. */
  default double[][][] tabulate(double[] places) {
    double[] values = new double[count()];
    double[] slopes = new double[values.length];
    double[][][] table = {
      Kernels.zeros(values.length, places.length), Kernels.zeros(values.length, places.length)
    };
    for (int point = 0; point < places.length; point++) {
      if (point == 0 || places[point] != places[point - 1]) {
        evaluate(places[point], values, slopes);
      }
      for (int n = 0; n < values.length; n++) {
        table[0][n][point] = values[n];
        table[1][n][point] = slopes[n];
      }
    }
    return table;
  }
}
