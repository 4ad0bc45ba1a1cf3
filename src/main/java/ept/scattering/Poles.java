package ept.scattering;

import ept.numerics.Complex;
import ept.numerics.ComplexEigen;
import ept.numerics.ComplexMatrix;
import ept.numerics.Eigenpairs;
import ept.numerics.Kernels;
import java.util.Arrays;
import java.util.List;

/**
 * A reduced model as poles and residues: Z(z) = Bᵀ (K − z M)⁻¹ B = Σ Rᵢ / (λᵢ − z). One frequency
 * then costs one short sum.
 */
final class Poles {
  /** A frequency that lands on a pole is moved off it by this share; S is smooth there. */
  private static final double NEAREST = 1e-9;

  private final Complex[] poles;
  private final ComplexMatrix shapes;
  private final ComplexMatrix drives;
  private final int ports;
  private final boolean real;

  /** The upper triangles of the residues, one row a pole: real parts, and imaginary. */
  private final double[][] residuesRe;

  private final double[][] residuesIm;

  private Poles(
      Complex[] poles,
      ComplexMatrix shapes,
      ComplexMatrix drives,
      double[][] overlaps,
      boolean real) {
    this.poles = poles;
    this.shapes = shapes;
    this.drives = drives;
    this.real = real;
    ports = drives.columns();
    ComplexMatrix seen = ComplexMatrix.of(Kernels.transpose(overlaps)).times(shapes);
    residuesRe = new double[poles.length][ports * (ports + 1) / 2];
    residuesIm = new double[poles.length][ports * (ports + 1) / 2];
    for (int k = 0; k < poles.length; k++) {
      for (int i = 0, at = 0; i < ports; i++) {
        for (int j = i; j < ports; j++) {
          Complex residue = seen.get(i, k).times(drives.get(k, j));
          residuesRe[k][at] = residue.real();
          residuesIm[k][at++] = residue.imaginary();
        }
      }
    }
  }

  /** From a real K, M = 1, and B with one column a port mode. */
  static Poles of(double[][] stiffness, double[][] overlaps) {
    Eigenpairs pairs = Eigenpairs.of(stiffness);
    Complex[] poles = new Complex[pairs.size()];
    double[][] rows = new double[pairs.size()][];
    for (int k = 0; k < rows.length; k++) {
      poles[k] = new Complex(pairs.value(k), 0);
      rows[k] = pairs.vector(k);
    }
    ComplexMatrix drives = ComplexMatrix.of(Kernels.multiply(rows, overlaps));
    return new Poles(poles, ComplexMatrix.of(Kernels.transpose(rows)), drives, overlaps, true);
  }

  /** From complex symmetric K and M. */
  static Poles of(ComplexMatrix stiffness, ComplexMatrix mass, double[][] overlaps, Runnable poll) {
    ComplexEigen eigen = new ComplexEigen(mass.solve(stiffness), true, poll);
    Complex[] poles = new Complex[mass.rows()];
    for (int k = 0; k < poles.length; k++) {
      poles[k] = eigen.value(k);
    }
    ComplexMatrix shapes = eigen.vectors();
    return new Poles(
        poles, shapes, mass.times(shapes).solve(ComplexMatrix.of(overlaps)), overlaps, false);
  }

  List<Complex> values() {
    return Arrays.asList(poles);
  }

  private Complex weight(int pole, Complex parameter) {
    Complex gap = poles[pole].minus(parameter);
    double floor = NEAREST * parameter.magnitude() + 1e-100;
    return Complex.ONE.over(gap.magnitude() < floor ? new Complex(floor, 0) : gap);
  }

  ComplexMatrix impedance(Complex parameter) {
    double[] weightRe = new double[poles.length];
    double[] weightIm = new double[poles.length];
    for (int k = 0; k < poles.length; k++) {
      Complex weight = weight(k, parameter);
      weightRe[k] = weight.real();
      weightIm[k] = weight.imaginary();
    }
    double[] re = Kernels.combine(weightRe, residuesRe);
    double[] im = Kernels.combine(weightIm, residuesRe);
    if (!real) {
      Kernels.addRows(im, weightRe, residuesIm, 0, poles.length, 0, im.length);
      Kernels.add(re, -1, Kernels.combine(weightIm, residuesIm), 0, re.length);
    }
    ComplexMatrix impedance = new ComplexMatrix(ports, ports);
    for (int i = 0, at = 0; i < ports; i++) {
      for (int j = i; j < ports; j++) {
        Complex entry = new Complex(re[at], im[at++]);
        impedance.set(i, j, entry);
        impedance.set(j, i, entry);
      }
    }
    return impedance;
  }

  /** The reduced fields (K − z M)⁻¹ B f, for each column of fluxes f. */
  ComplexMatrix fields(Complex parameter, ComplexMatrix fluxes) {
    ComplexMatrix amounts = drives.times(fluxes);
    for (int k = 0; k < poles.length; k++) {
      Complex weight = weight(k, parameter);
      for (int j = 0; j < amounts.columns(); j++) {
        amounts.set(k, j, amounts.get(k, j).times(weight));
      }
    }
    return shapes.times(amounts);
  }
}
