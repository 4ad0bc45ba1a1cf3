package ept.scattering;

import ept.numerics.Complex;
import ept.numerics.ComplexEigen;
import ept.numerics.ComplexMatrix;
import ept.numerics.ComplexVectors;
import ept.numerics.Eigenpairs;
import ept.numerics.Kernels;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A reduced model as poles and residues: Z(z) = Bᵀ (K − z M)⁻¹ B = Σ Rᵢ / (λᵢ − z). One frequency
 * then costs one short sum.
 */
final class Poles {
  /**
   * A frequency that lands on a pole of Z is moved off it by this share of the width that the ports
   * give the pole. S is smooth there, and changes by about as much.
   */
  private static final double NEAREST = 1e-9;

  /** Keeps the gap to a pole that no port reaches above zero, and its square within range. */
  private static final double LEAST_GAP = 1e-100;

  private final Complex[] poles;
  private final ComplexMatrix shapes;
  private final ComplexMatrix drives;

  /** Each pole's field on the port modes, one column a pole. */
  private final ComplexMatrix seen;

  /** The upper triangle of each residue, row by row, as a complex vector. */
  private final double[][][] residues;

  /** The largest entry of each residue. */
  private final double[] strengths;

  /** Small terms that the poles leave out: each one's factor, and what it makes of amplitudes. */
  private final Map<LossTerm, ComplexMatrix> remainders = new LinkedHashMap<>();

  /** M between the poles' fields, which only a model with remainders needs. */
  private @Nullable ComplexMatrix products;

  private Poles(Complex[] poles, ComplexMatrix shapes, ComplexMatrix drives, double[][] overlaps) {
    this.poles = poles;
    this.shapes = shapes;
    this.drives = drives;
    int ports = drives.columns();
    seen = ComplexMatrix.of(Kernels.transpose(overlaps)).times(shapes);
    residues = new double[poles.length][2][ports * (ports + 1) / 2];
    strengths = new double[poles.length];
    for (int k = 0; k < poles.length; k++) {
      for (int i = 0, at = 0; i < ports; i++) {
        for (int j = i; j < ports; j++) {
          Complex residue = seen.get(i, k).times(drives.get(k, j));
          strengths[k] =
              Math.max(strengths[k], Math.abs(residue.real()) + Math.abs(residue.imaginary()));
          residues[k][0][at] = residue.real();
          residues[k][1][at++] = residue.imaginary();
        }
      }
    }
  }

  /** From a real K, M = 1, and B with one column a port mode. */
  static Poles of(double[][] stiffness, double[][] overlaps) {
    Eigenpairs pairs = Eigenpairs.of(stiffness);
    Complex[] poles = new Complex[pairs.size()];
    double[][] rows = new double[pairs.size()][];
    Arrays.setAll(poles, k -> new Complex(pairs.value(k), 0));
    Arrays.setAll(rows, pairs::vector);
    ComplexMatrix drives = ComplexMatrix.of(Kernels.multiply(rows, overlaps));
    return new Poles(poles, ComplexMatrix.of(Kernels.transpose(rows)), drives, overlaps);
  }

  /** From complex symmetric K and M. */
  static Poles of(ComplexMatrix stiffness, ComplexMatrix mass, double[][] overlaps, Runnable poll) {
    ComplexEigen eigen = new ComplexEigen(mass.solve(stiffness), true, poll);
    Complex[] poles = new Complex[mass.rows()];
    Arrays.setAll(poles, eigen::value);
    ComplexMatrix shapes = eigen.vectors();
    return new Poles(poles, shapes, mass.times(shapes).solve(ComplexMatrix.of(overlaps)), overlaps);
  }

  /** Adds terms that are small beside the loss which the poles hold, and returns this model. */
  Poles withRemainders(ComplexMatrix mass, List<LossTerm> terms) {
    ComplexMatrix weighed = mass.times(shapes);
    products = transpose(shapes).times(weighed);
    for (LossTerm term : terms) {
      remainders.put(term, weighed.solve(ComplexMatrix.of(term.matrix).times(shapes)));
    }
    return this;
  }

  boolean hasRemainders() {
    return products != null;
  }

  /** The sources −Σ c W x that the remainders make of some amplitudes, for given factors c. */
  ComplexMatrix ofRemainders(Function<LossTerm, Complex> factors, ComplexMatrix amplitudes) {
    ComplexMatrix sources = new ComplexMatrix(poles.length, amplitudes.columns());
    for (Map.Entry<LossTerm, ComplexMatrix> term : remainders.entrySet()) {
      Complex factor = factors.apply(term.getKey());
      sources = sources.plus(-1, scaleRows(term.getValue().times(amplitudes), k -> factor));
    }
    return sources;
  }

  List<Complex> values() {
    return Arrays.asList(poles);
  }

  /** 1 / (λ − z) for each pole. */
  private Complex[] weights(Complex parameter) {
    double nearest = NEAREST * Math.sqrt(parameter.magnitude());
    Complex[] weights = new Complex[poles.length];
    for (int k = 0; k < weights.length; k++) {
      Complex gap = poles[k].minus(parameter);
      double floor = nearest * strengths[k] + LEAST_GAP;
      boolean onPole = Math.abs(gap.real()) + Math.abs(gap.imaginary()) < floor;
      weights[k] = Complex.ONE.over(onPole ? new Complex(floor, 0) : gap);
    }
    return weights;
  }

  ComplexMatrix impedance(Complex parameter) {
    int ports = seen.rows();
    Complex[] weights = weights(parameter);
    double[][] upper = new double[2][ports * (ports + 1) / 2];
    for (int k = 0; k < poles.length; k++) {
      ComplexVectors.add(upper, weights[k], residues[k], 0, upper[0].length);
    }
    return ComplexMatrix.symmetric(
        ports, (i, j) -> ComplexVectors.get(upper, i * ports - i * (i + 1) / 2 + j));
  }

  /** Divides each pole's row by λ − z. */
  ComplexMatrix resolve(Complex parameter, ComplexMatrix sources) {
    Complex[] weights = weights(parameter);
    return scaleRows(sources, k -> weights[k]);
  }

  /** The poles' amplitudes in (K − z M)⁻¹ B f, for each column of fluxes f. */
  ComplexMatrix amplitudes(Complex parameter, ComplexMatrix fluxes) {
    return resolve(parameter, drives.times(fluxes));
  }

  /** The values on the port modes of the fields with these amplitudes. */
  ComplexMatrix onPorts(ComplexMatrix amplitudes) {
    return seen.times(amplitudes);
  }

  /** The reduced fields with these amplitudes. */
  ComplexMatrix fields(ComplexMatrix amplitudes) {
    return shapes.times(amplitudes);
  }

  /**
   * fᵀ (dZ/dz) f, for fluxes and the amplitudes that they cause. Each pole meets the fluxes before
   * it is squared, which keeps the digits.
   *
   * @param rates dc/dz of each remainder
   */
  ComplexMatrix slope(
      Complex parameter,
      ComplexMatrix fluxes,
      ComplexMatrix amplitudes,
      Function<LossTerm, Complex> rates) {
    ComplexMatrix left =
        products == null
            ? resolve(parameter, transpose(transpose(fluxes).times(seen)))
            : products.times(amplitudes.plus(1, ofRemainders(rates, amplitudes)));
    return transpose(left).times(amplitudes);
  }

  private static ComplexMatrix transpose(ComplexMatrix matrix) {
    return ComplexMatrix.of(matrix.columns(), matrix.rows(), (i, j) -> matrix.get(j, i));
  }

  static ComplexMatrix scaleRows(ComplexMatrix matrix, IntFunction<Complex> factors) {
    return ComplexMatrix.of(
        matrix.rows(), matrix.columns(), (i, j) -> matrix.get(i, j).times(factors.apply(i)));
  }
}
