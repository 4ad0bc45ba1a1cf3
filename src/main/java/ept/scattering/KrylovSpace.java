package ept.scattering;

import ept.numerics.BlockFactor;
import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.numerics.ComplexVectors;
import ept.numerics.Eigenpairs;
import ept.numerics.Kernels;
import ept.numerics.Parallel;
import ept.numerics.Pencil;
import ept.numerics.Subspace;
import ept.port.Dispersion;
import ept.port.MatrixTerm;
import ept.projection.assembly.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A few real fields that span a part's response over a band, and the problem projected onto them.
 * They are orthonormal under M. Because they are real, loss keeps the small problem complex
 * symmetric, and therefore reciprocal.
 */
final class KrylovSpace {
  /** A vector whose new part is below this share of it adds only rounding errors. */
  static final double NEGLIGIBLE = 1e-9;

  /** Corrections below this share of the largest wait for the next step, which may remove them. */
  private static final double MINOR_CORRECTION = 0.01;

  /**
   * After so many vectors the shift moves, at about the same cost again. In a band of hundreds of
   * poles that halves the space, whose cost goes as its cube.
   */
  private static final int VECTORS_A_SHIFT = 48;

  /** Multiples of this angle spread their sines over a band, more densely at its ends. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private final Pencil pencil;
  private final double shift;
  private final double halfBand;

  /** K − σM at the middle of the band. */
  private final BlockFactor factor;

  /** The same at the shift in use, and how often that has moved. */
  private BlockFactor moving;

  private int moves;
  private final double[][] overlaps;
  final Subspace basis;

  /** The loads of the next step. */
  private double[][] front;

  private final MatrixTerm stiffness;

  /** What the materials' loss adds to K and M. */
  private final List<MatrixTerm> losses;

  KrylovSpace(
      Projection projection, Dispersion dispersion, double[][] overlaps, double low, double high) {
    pencil = projection.pencil();
    shift = (low + high) / 2;
    halfBand = (high - low) / 2;
    this.overlaps = overlaps;
    basis = pencil.fields();
    factor = pencil.factor(shift);
    moving = factor;
    front = overlaps;
    stiffness = new MatrixTerm(projection.stiffness()::multiply, Complex.ONE, false);
    losses = MatrixTerm.ofLoss(projection, dispersion);
  }

  boolean isLossy() {
    return !losses.isEmpty();
  }

  /** Takes one block step with (K − σM)⁻¹ M, the first of them from the port modes. */
  void extend() {
    if (basis.size() >= VECTORS_A_SHIFT * (moves + 1)) {
      moves++;
      moving = pencil.factor(shift + halfBand * Math.sin(moves * GOLDEN_ANGLE));
    }
    int before = basis.size();
    if (front.length > 0) {
      basis.add(moving.solve(front), NEGLIGIBLE, pencil.stiffness().isLarge());
    }
    front = new double[basis.size() - before][];
    Arrays.setAll(front, k -> basis.dual(before + k));
  }

  /**
   * Adds what the lossy problem's residual says is missing from some fields, largest first.
   *
   * @param floor corrections with a smaller norm are left out
   */
  void correct(List<Waves> probes, double floor) {
    List<double[]> loads = new ArrayList<>();
    for (Waves waves : probes) {
      ComplexMatrix fields = waves.fields();
      for (int input = 0; input < fields.columns(); input++) {
        Collections.addAll(loads, load(expand(fields.column(input)), waves.parameter.real()));
      }
    }
    double[][] missing = new double[loads.size()][];
    double[] norms = new double[missing.length];
    Parallel.forEach(
        missing.length,
        k -> {
          missing[k] = factor.solve(loads.get(k));
          Kernels.add(
              missing[k], -1, basis.expand(basis.project(missing[k])), 0, missing[k].length);
          norms[k] = -Math.sqrt(Kernels.dot(missing[k], pencil.weigh(missing[k])));
        });
    int[] order = Eigenpairs.risingOrder(norms);
    double least = Math.max(floor, -MINOR_CORRECTION * norms[order[0]]);
    for (int k : order) {
      if (-norms[k] > least) {
        basis.add(missing[k], least / -norms[k]);
      }
    }
  }

  /** The real and imaginary parts of (K − σM) x − (K̃ − z M̃) x, where ˜ marks loss. */
  private double[][] load(double[][] field, double parameter) {
    double[][] weighed = pencil.weigh(field);
    double[][] load = ComplexVectors.times(new Complex(parameter - shift, 0), weighed);
    for (MatrixTerm term : losses) {
      double[][] image = term.operator.apply(field);
      ComplexVectors.add(
          load, term.unit.times(term.inMass ? parameter : -1), image, 0, image[0].length);
    }
    return load;
  }

  /** A symmetric operator on this space. */
  double[][] project(UnaryOperator<double[][]> operator) {
    return new MatrixTerm(operator, Complex.ONE, false).on(basis);
  }

  /** B on this space, with one column a port mode. */
  double[][] overlaps() {
    return Kernels.transpose(Arrays.stream(overlaps).map(basis::test).toArray(double[][]::new));
  }

  /** K on this space, or M, with the materials' loss. */
  ComplexMatrix matrix(boolean ofMass) {
    ComplexMatrix sum =
        ofMass ? ComplexMatrix.identity(basis.size()) : ComplexMatrix.of(stiffness.on(basis));
    for (MatrixTerm term : losses) {
      if (term.inMass == ofMass) {
        sum = sum.plus(1, LossTerm.scaled(term.unit, term.on(basis)));
      }
    }
    return sum;
  }

  /** The small problem, without the loss that varies from place to place. */
  Poles lossless() {
    return Poles.of(stiffness.on(basis), overlaps());
  }

  Poles lossy(Runnable poll) {
    return Poles.of(matrix(false), matrix(true), overlaps(), poll);
  }

  /** The real and imaginary parts of a reduced field, in the whole basis. */
  double[][] expand(double[][] reduced) {
    return new double[][] {basis.expand(reduced[0]), basis.expand(reduced[1])};
  }
}
