package ept.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexEigenTest {
  private static final Runnable POLL = () -> {};

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 40})
  void findsThePlantedValuesAndTheirVectors(int size) {
    IntFunction<Complex> planted = k -> new Complex(k - 7, Math.sin(k));
    ComplexMatrix matrix = withValues(size, planted);
    for (boolean withVectors : new boolean[] {false, true}) {
      ComplexEigen eigen = new ComplexEigen(matrix, withVectors, POLL);
      assertValues(eigen, size, planted, 1e-9);
      for (int k = 0; k < size; k++) {
        double[][] vector = withVectors ? eigen.vectors().column(k) : eigen.vector(k);
        assertEquals(0, residual(matrix, eigen.value(k), vector), 1e-9);
      }
    }
  }

  @Test
  void aCyclicShiftHasTheRootsOfUnity() {
    // Plain shifted QR steps leave this matrix as it is.
    ComplexMatrix shift = new ComplexMatrix(8, 8);
    for (int k = 0; k < 8; k++) {
      shift.set((k + 1) % 8, k, Complex.ONE);
    }
    assertValues(
        new ComplexEigen(shift, false, POLL), 8, k -> new Complex(0, k * Math.PI / 4).exp(), 1e-12);
  }

  @Test
  void repeatedAndZeroValuesGetIndependentVectors() {
    IntFunction<Complex> planted = k -> k < 2 ? new Complex(2, 1) : new Complex(k < 9 ? 0 : k, 0);
    ComplexMatrix matrix = withValues(12, planted);
    ComplexEigen eigen = new ComplexEigen(matrix, false, POLL);
    assertValues(eigen, 12, planted, 1e-10);
    int[] twins = IntStream.range(0, 12).filter(k -> eigen.value(k).imaginary() > 0.5).toArray();
    for (int twin : twins) {
      assertEquals(0, residual(matrix, eigen.value(twin), eigen.vector(twin)), 1e-9);
    }
    assertTrue(
        ComplexVectors.inner(eigen.vector(twins[0]), eigen.vector(twins[1])).magnitude() < 0.999);
  }

  @Test
  void arnoldiFindsBothCopiesOfAnOuterValue() {
    IntFunction<Complex> planted = k -> k < 2 ? new Complex(5, 1) : new Complex(0, k).exp();
    ComplexMatrix matrix = withValues(90, planted);
    ComplexArnoldi arnoldi = new ComplexArnoldi(x -> matrix.times(column(x)).column(0), 90, 2);
    ComplexEigen eigen = new ComplexEigen(arnoldi.extend(50, POLL), false, POLL);
    int found = 0;
    for (int k = 0; k < 50; k++) {
      double residual = residual(matrix, eigen.value(k), arnoldi.expand(eigen.vector(k)));
      assertEquals(residual, arnoldi.residual(eigen.vector(k)), 1e-8);
      found += eigen.value(k).minus(planted.apply(0)).magnitude() < 1e-8 ? 1 : 0;
    }
    assertEquals(2, found);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 33, 330})
  void choleskySolvesAndInvertsASymmetricMatrix(int size) {
    Random random = new Random(size);
    ComplexSymmetric matrix = new ComplexSymmetric(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.add(i, j, 5 * random.nextGaussian(), random.nextGaussian() + (i == j ? size : 0));
      }
    }
    ComplexCholesky factor = new ComplexCholesky(matrix.plus(Complex.ZERO, matrix), POLL);
    double[][][] inverse = factor.inverse(POLL);
    for (int k = 0; k < size; k++) {
      for (double[][] unit : List.of(factor.solve(matrix.column(k)), matrix.times(inverse[k]))) {
        unit[0][k] -= 1;
        assertEquals(0, ComplexVectors.norm(unit), 1e-11);
      }
    }
  }

  /** V⁻¹ Λ V for a random V. */
  private static ComplexMatrix withValues(int size, IntFunction<Complex> values) {
    Random random = new Random(size);
    ComplexMatrix vectors = new ComplexMatrix(size, size);
    ComplexMatrix diagonal = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      diagonal.set(i, i, values.apply(i));
      for (int j = 0; j < size; j++) {
        vectors.set(i, j, new Complex(random.nextGaussian(), random.nextGaussian()));
      }
    }
    return vectors.solve(diagonal.times(vectors));
  }

  private static void assertValues(
      ComplexEigen eigen, int size, IntFunction<Complex> planted, double limit) {
    List<Complex> left = new ArrayList<>(IntStream.range(0, size).mapToObj(eigen::value).toList());
    for (int k = 0; k < size; k++) {
      Complex wanted = planted.apply(k);
      left.sort(Comparator.comparingDouble(value -> value.minus(wanted).magnitude()));
      assertEquals(0, left.remove(0).minus(wanted).magnitude(), limit);
    }
  }

  private static ComplexMatrix column(double[][] x) {
    ComplexMatrix column = new ComplexMatrix(x[0].length, 1);
    column.setColumn(0, x);
    return column;
  }

  private static double residual(ComplexMatrix matrix, Complex value, double[][] x) {
    double[][] image = matrix.times(column(x)).column(0);
    ComplexVectors.add(image, value.times(-1), x, 0, x[0].length);
    return ComplexVectors.norm(image) / ComplexVectors.norm(x);
  }
}
