package ept.resonance;

import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.numerics.ComplexVectors;
import ept.numerics.Kernels;
import ept.numerics.Subspace;
import ept.port.Guides;
import ept.port.MatrixTerm;
import ept.projection.assembly.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The wave equation with loss and matched ports, T(z) x = (K̃ − z M̃ + B D(z) Bᵀ) x = 0, and its
 * projection onto a growing set of real vectors. Being real, they keep it complex symmetric.
 */
final class OpenProblem {
  /** A vector whose new part is below this share of it adds only rounding errors. */
  private static final double NEGLIGIBLE = 1e-8;

  final Guides guides;

  /** B, one row for each port mode. */
  final double[][] overlaps;

  private final Subspace space;

  /** The parts of K̃ and of M̃: each is a real operator, with a factor 1 or j. */
  private final List<MatrixTerm> terms = new ArrayList<>();

  private final List<double[]> seenByPorts = new ArrayList<>();

  OpenProblem(Projection projection, Guides guides) {
    this.guides = guides;
    overlaps = guides.overlaps(projection);
    space = projection.pencil().fields();
    terms.add(new MatrixTerm(projection.stiffness()::multiply, Complex.ONE, false));
    terms.add(new MatrixTerm(projection.pencil()::weigh, Complex.ONE, true));
    terms.addAll(MatrixTerm.ofLoss(projection, guides.dispersion));
  }

  int size() {
    return space.size();
  }

  /** Adds what is new in a vector, and overwrites it. */
  void add(double[] vector) {
    int before = space.size();
    space.add(vector, NEGLIGIBLE);
    if (space.size() > before) {

      seenByPorts.add(
          Arrays.stream(overlaps).mapToDouble(row -> Kernels.dot(row, vector)).toArray());
    }
  }

  private static Complex factor(MatrixTerm term, Complex root) {
    return term.inMass ? term.unit.times(root).times(-1) : term.unit;
  }

  /** The projection of T(z). */
  ComplexMatrix matrix(Complex root) {
    return project(term -> factor(term, root), guides.loads(root));
  }

  /** The projection of dT/dz. */
  ComplexMatrix slope(Complex root) {
    return project(
        term -> term.inMass ? term.unit.times(-1) : Complex.ZERO, guides.loadSlopes(root));
  }

  private ComplexMatrix project(Function<MatrixTerm, Complex> factors, Complex[] loads) {
    double[][] real = new double[size()][size()];
    double[][] imaginary = new double[size()][size()];
    for (MatrixTerm term : terms) {
      Complex factor = factors.apply(term);
      double[][] matrix = term.on(space);
      for (int i = 0; i < size(); i++) {
        Kernels.add(real[i], factor.real(), matrix[i], 0, i + 1);
        Kernels.add(imaginary[i], factor.imaginary(), matrix[i], 0, i + 1);
      }
    }
    double[][] byMode = Kernels.transpose(seenByPorts.toArray(new double[0][]));
    for (int i = 0; i < size(); i++) {
      for (int mode = 0; mode < loads.length; mode++) {
        Kernels.add(real[i], loads[mode].real() * byMode[mode][i], byMode[mode], 0, i + 1);
        Kernels.add(
            imaginary[i], loads[mode].imaginary() * byMode[mode][i], byMode[mode], 0, i + 1);
      }
    }
    return ComplexMatrix.symmetric(size(), (i, j) -> new Complex(real[j][i], imaginary[j][i]));
  }

  /** A port mode's amplitude in a reduced field. */
  Complex onPort(int mode, double[][] reduced) {
    double[] row = seenByPorts.stream().mapToDouble(seen -> seen[mode]).toArray();
    return new Complex(Kernels.dot(reduced[0], row), Kernels.dot(reduced[1], row));
  }

  /** The reduced field that a unit source in a port mode drives. */
  double[][] drivenBy(int mode, Complex parameter) {
    ComplexMatrix source =
        ComplexMatrix.of(size(), 1, (i, j) -> new Complex(seenByPorts.get(i)[mode], 0));
    return matrix(parameter).solve(source).column(0);
  }

  /** T(z) x in the whole basis, as a real and an imaginary part. */
  double[][] residual(Complex root, double[][] reduced) {
    double[][] field = {space.expand(reduced[0]), space.expand(reduced[1])};
    int length = field[0].length;
    double[][] residual = new double[2][length];
    for (MatrixTerm term : terms) {
      ComplexVectors.add(residual, factor(term, root), term.operator.apply(field), 0, length);
    }
    Complex[] loads = guides.loads(root);
    for (int mode = 0; mode < loads.length; mode++) {
      Complex drawn = loads[mode].times(onPort(mode, reduced));
      Kernels.add(residual[0], drawn.real(), overlaps[mode], 0, length);
      Kernels.add(residual[1], drawn.imaginary(), overlaps[mode], 0, length);
    }
    return residual;
  }

  /** The power that a reduced field loses in the media, in the unit of Im(xᴴ T x). */
  double lossInMedia(Complex root, double[][] reduced) {
    Complex[] none = new Complex[guides.size()];
    Arrays.fill(none, Complex.ZERO);
    ComplexMatrix loss =
        project(
            term ->
                term.unit.equals(Complex.ONE)
                    ? Complex.ZERO
                    : factor(term, new Complex(root.magnitude(), 0)),
            none);
    ComplexMatrix column = ComplexMatrix.ofColumn(reduced);
    return ComplexVectors.inner(reduced, loss.times(column).column(0)).imaginary();
  }

  /** A reduced field in the whole basis: all its real parts, then its imaginary parts. */
  double[] expand(double[][] reduced) {
    double[] real = space.expand(reduced[0]);
    double[] whole = Arrays.copyOf(real, 2 * real.length);
    System.arraycopy(space.expand(reduced[1]), 0, whole, real.length, real.length);
    return whole;
  }
}
