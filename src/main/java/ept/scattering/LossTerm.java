package ept.scattering;

import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import java.util.function.DoubleFunction;

/**
 * A term c(f) W of the reduced equation: a real symmetric matrix, and its factor at a frequency.
 */
final class LossTerm {
  /** The factor's slope is a difference over this share of the frequency. */
  private static final double STEP = 1e-7;

  final DoubleFunction<Complex> factor;
  final double[][] matrix;

  LossTerm(DoubleFunction<Complex> factor, double[][] matrix) {
    this.factor = factor;
    this.matrix = matrix;
  }

  /** dc/dω. */
  Complex slope(double frequency) {
    Complex rise = factor.apply(frequency * (1 + STEP)).minus(factor.apply(frequency));
    return rise.times(1 / (2 * Math.PI * frequency * STEP));
  }

  static ComplexMatrix scaled(Complex factor, double[][] matrix) {
    return ComplexMatrix.of(matrix.length, matrix.length, (i, j) -> factor.times(matrix[i][j]));
  }
}
