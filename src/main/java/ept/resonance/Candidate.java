package ept.resonance;

import ept.Vacuum;
import ept.geometry.Material;
import ept.numerics.Complex;
import ept.numerics.ComplexVectors;
import ept.numerics.Kernels;
import ept.numerics.Pencil;
import ept.projection.assembly.Box;
import ept.projection.assembly.Field;
import ept.projection.refinement.Estimator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An eigenpair of one chamber on one basis, with the estimate of its error. */
final class Candidate {
  /** Values at points converge as the root of the energy, so their series ends more slowly. */
  private static final double LEAST_POINTWISE_TAIL = 0.25;

  /** A ratio of squares that rounding does not bring about between entries alike by symmetry. */
  private static final double CLEARLY_LARGER = 1.002;

  /** A wave that travels along a guide cancels in xᵀ M x, while the ports' term in dT/dz stays. */
  private static final double LEAST_SQUARE = 0.1;

  /** What rounding and the eigensolver leave in a frequency, however large the basis. */
  private static final double ROUNDING = 1e-12;

  final Chamber chamber;

  /** k² in 1/m²; of a complex root, the square of its real part. */
  final double value;

  /** Normalised to ∫ m |F|² = 1, with its largest entry real and positive. */
  final double[] vector;

  /** The same field in the smaller basis of the estimate. */
  final double[] coarse;

  /** Each box's part of the relative error in frequency. */
  final double[] errors;

  final double error;

  /** See {@link Estimator#tails}. */
  private final double[] tails;

  /** Null for a root of the lossless problem. */
  final @Nullable Decay decay;

  /** A real root, with its vector's {@linkplain Estimator#details detail}. */
  Candidate(Chamber chamber, Estimator estimator, double value, double[] vector, double[] detail) {
    this.chamber = chamber;
    this.value = value;
    this.vector = vector;
    decay = null;
    align(vector, detail);
    tails = estimator.tails(vector);
    errors = estimator.errors(vector, detail, tails, value);
    Kernels.scale(errors, 1 / (2 * value));
    error = Kernels.sum(errors) + ROUNDING;
    coarse = Kernels.plus(vector, -1, detail);
  }

  /** A complex root. Its vector is scaled to the energy in the image, without that in the leads. */
  Candidate(Chamber chamber, Estimator estimator, OpenProblem problem, ComplexRoots.Pole pole) {
    this.chamber = chamber;
    value = Math.pow(pole.value.sqrt().real(), 2);
    vector = problem.expand(pole.reduced);
    align(vector);
    double[] detail = estimator.detail(vector);
    tails = estimator.tails(vector);
    errors = estimator.errors(vector, detail, tails, value);
    decay = new Decay(problem, pole, estimator, errors);
    // The root moves by the error's energy over xᵀ M x, which the field's phases make less than 1.
    double square =
        ComplexVectors.dot(pole.reduced, pole.reduced, 0, pole.reduced[0].length).magnitude();
    Kernels.scale(errors, 1 / (2 * value * Math.max(LEAST_SQUARE, square)));
    error = Kernels.sum(errors) + ROUNDING;
    coarse = Kernels.plus(vector, -1, detail);
    double scale = 1 / Math.sqrt(chamber.weightInImage(vector));
    Kernels.scale(vector, scale);
    Kernels.scale(coarse, scale);
  }

  private Candidate(Candidate eigenvalue, double[] vector, double[] coarse, double[] tails) {
    chamber = eigenvalue.chamber;
    value = eigenvalue.value;
    decay = null;
    errors = eigenvalue.errors;
    error = eigenvalue.error;
    this.vector = vector;
    this.coarse = coarse;
    this.tails = tails;
  }

  /** This eigenvalue and its error, with a mixture of degenerate modes for its field. */
  Candidate withFieldOf(Candidate[] modes, double[] amounts) {
    double[] mixed = new double[vector.length];
    double[] mixedCoarse = new double[vector.length];
    double[] mixedTails = new double[tails.length];
    for (int k = 0; k < modes.length; k++) {
      Kernels.add(mixed, amounts[k], modes[k].vector, 0, mixed.length);
      Kernels.add(mixedCoarse, amounts[k], modes[k].coarse, 0, mixed.length);
      Kernels.add(mixedTails, amounts[k] * amounts[k], modes[k].tails, 0, tails.length);
    }
    align(mixed, mixedCoarse);
    return new Candidate(this, mixed, mixedCoarse, mixedTails);
  }

  /** Turns vectors by the phase of the first's largest entry, or of the first of several alike. */
  private void align(double[]... vectors) {
    double[] first = vectors[0];
    boolean complex = chamber.projection.parts(first, 0).length == 2;
    int half = complex ? first.length / 2 : first.length;
    double real = 0;
    double imaginary = 0;
    for (int k = 0; k < half; k++) {
      double other = complex ? first[half + k] : 0;
      if (first[k] * first[k] + other * other
          > (real * real + imaginary * imaginary) * CLEARLY_LARGER) {
        real = first[k];
        imaginary = other;
      }
    }
    double size = Math.hypot(real, imaginary);
    for (double[] each : vectors) {
      double[] turned = complex ? Pencil.timesJ(each) : new double[0];
      Kernels.scale(each, real / size);
      Kernels.add(each, -imaginary / size, turned, 0, turned.length);
    }
  }

  /** This mode times j, in a cavity with periodic walls. */
  Candidate timesJ() {
    return new Candidate(this, Pencil.timesJ(vector), Pencil.timesJ(coarse), tails);
  }

  /** What all further orders would change in a box's field, over what the last two did. */
  double pointwiseTail(int box) {
    return Math.max(LEAST_POINTWISE_TAIL, tails[box]);
  }

  /** The parts of this mode's field, or of one like it. */
  List<Field> fields(double[] coefficients) {
    return chamber.projection.fields(coefficients, this::curlFactor);
  }

  Complex curlFactor(Material material) {
    return decay == null ? Complex.ONE : decay.curlFactor(material);
  }

  double wavenumber() {
    return Math.sqrt(value);
  }

  double frequency() {
    return Vacuum.frequency(wavenumber());
  }

  List<Box> boxes() {
    return chamber.projection.boxes();
  }
}
