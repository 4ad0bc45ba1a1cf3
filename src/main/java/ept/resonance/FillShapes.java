package ept.resonance;

import ept.numerics.Complex;
import ept.numerics.ComplexSymmetric;
import ept.numerics.ComplexVectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the lossy fill's eigenvectors, which have any phase and size, into standing waves. */
final class FillShapes {
  /** Relative distance in k below which two roots count as one degenerate level. */
  private static final double DEGENERATE = 1e-8;

  private FillShapes() {}

  /** Makes each as nearly real as it can be, orthogonal to its copies, with Re ∫ m |u|² = 1. */
  static void normalise(Map<Root, double[][]> vectors, ComplexSymmetric mass) {
    List<Root> roots = new ArrayList<>(vectors.keySet());
    List<double[][]> shapes = new ArrayList<>(vectors.values());
    for (int from = 0, to = 1; from < roots.size(); from = to++) {
      Complex level = roots.get(from).wavenumber();
      while (to < roots.size()
          && roots.get(to).wavenumber().minus(level).magnitude() < DEGENERATE * level.real()) {
        to++;
      }
      unmix(shapes.subList(from, to));
      orthogonalise(shapes.subList(from, to), mass);
    }
    for (int k = 0; k < roots.size(); k++) {
      vectors.put(roots.get(k), standing(shapes.get(k), mass));
    }
  }

  /** Copies come as complex mixtures of real fields. Their reduced echelon form is real again. */
  private static void unmix(List<double[][]> copies) {
    for (int k = 0; k < copies.size(); k++) {
      double[][] own = copies.get(k);
      int pivot = largest(own);
      own = ComplexVectors.times(Complex.ONE.over(ComplexVectors.get(own, pivot)), own);
      for (double[][] other : copies) {
        Complex amount = ComplexVectors.get(other, pivot).times(-1);
        ComplexVectors.add(other, amount, own, 0, own[0].length);
      }
      copies.set(k, own);
    }
  }

  private static void orthogonalise(List<double[][]> copies, ComplexSymmetric mass) {
    int size = mass.size();
    for (int k = 0; k + 1 < copies.size(); k++) {
      double[][] own = copies.get(k);
      double[][] weighed = mass.times(own);
      Complex square = ComplexVectors.dot(own, weighed, 0, size);
      for (double[][] later : copies.subList(k + 1, copies.size())) {
        Complex share = ComplexVectors.dot(later, weighed, 0, size).over(square);
        ComplexVectors.add(later, share.times(-1), own, 0, size);
      }
    }
  }

  private static double[][] standing(double[][] shape, ComplexSymmetric mass) {
    double phase = -ComplexVectors.dot(shape, shape, 0, mass.size()).phase() / 2;
    double norm = Math.sqrt(ComplexVectors.inner(shape, mass.times(shape)).real());
    return ComplexVectors.times(new Complex(0, phase).exp().times(1 / norm), shape);
  }

  /** The first entry that no other passes by a thousandth, so that rounding breaks no tie. */
  private static int largest(double[][] x) {
    int largest = 0;
    for (int i = 1; i < x[0].length; i++) {
      double best = ComplexVectors.get(x, largest).magnitude();
      largest = ComplexVectors.get(x, i).magnitude() > best * (1 + 1e-3) ? i : largest;
    }
    return largest;
  }
}
