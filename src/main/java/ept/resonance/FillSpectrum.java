package ept.resonance;

import ept.lossyfill.FilledBox;
import ept.numerics.Complex;
import ept.numerics.ComplexArnoldi;
import ept.numerics.ComplexCholesky;
import ept.numerics.ComplexEigen;
import ept.numerics.ComplexMatrix;
import ept.numerics.Memory;
import ept.numerics.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The roots of a filled box, from the eigenvalues θ = 1/(k² − σ) of (K − σM)⁻¹ M. The fill's own
 * roots have k² on the imaginary axis, so θ on a circle, and the cavity's lie outside that circle.
 * An iteration therefore finds the cavity's first.
 */
final class FillSpectrum {
  /** The relative residual at which the iteration takes a root as found. */
  private static final double RESIDUAL = 1e-9;

  /** A root with less than this share of the shift is the static field. */
  private static final double STATIC = 1e-7;

  /** How far the shift lies below the real axis, as a share of its real part. */
  private static final double DIP = 0.01;

  /** Arnoldi's space starts with so many vectors for each copy of a root, and for each mode. */
  private static final int FIRST_PER_COPY = 15;

  private static final int FIRST_PER_MODE = 2;

  /** It grows to at most so many; a root that has not converged by then is left out. */
  private static final int MOST_PER_COPY = 150;

  private static final int MOST_PER_MODE = 6;

  /** The roots that were found, in rising order of frequency. */
  final List<Root> roots = new ArrayList<>();

  /** The physical roots that were asked for, in rising order, each with its amplitudes. */
  final Map<Root, double[][]> wanted = new LinkedHashMap<>();

  private final Request request;
  private final Function<Complex, Root> rootOf;
  private final FilledBox box;
  private final Complex shift;
  private final ComplexCholesky factor;
  private final Runnable poll;

  /**
   * Finds the roots.
   *
   * @param rootOf makes the root of a wavenumber
   * @param middle a k² amid those that are wanted
   * @param copies the most times that a wanted root may repeat
   */
  FillSpectrum(
      Request request,
      Function<Complex, Root> rootOf,
      FilledBox box,
      double middle,
      int copies,
      Runnable poll) {
    this.request = request;
    this.rootOf = rootOf;
    this.box = box;
    this.poll = poll;
    shift = new Complex(middle, -DIP * middle);
    factor = box.shifted(shift, poll);
    if (isWhole()) {
      solveWhole();
    } else {
      iterate(copies);
    }
    roots.sort(Comparator.comparingDouble(Root::frequency));
  }

  boolean isWhole() {
    return box.size() <= request.spectrumLimit;
  }

  private void solveWhole() {
    ComplexMatrix operator = new ComplexMatrix(box.size(), box.size());
    Parallel.forEach(
        box.size(), poll, k -> operator.setColumn(k, factor.solve(box.mass().column(k))));
    ComplexEigen eigen = new ComplexEigen(operator, false, poll);
    keep(rootsOf(eigen, box.size()), eigen::vector);
  }

  private void iterate(int copies) {
    ComplexArnoldi arnoldi =
        new ComplexArnoldi(x -> factor.solve(box.mass().times(x)), box.size(), copies);
    int limit = Math.min(box.size(), MOST_PER_COPY * copies + MOST_PER_MODE * request.modes);
    Memory.require(24L * limit * (box.size() + 3L * limit), "A search for so many modes");
    for (int size = FIRST_PER_COPY * copies + FIRST_PER_MODE * request.modes; ; size += size / 2) {
      size = Math.min(size, limit);
      ComplexEigen eigen = new ComplexEigen(arnoldi.extend(size, poll), false, poll);
      Map<Root, Integer> found = rootsOf(eigen, size);
      List<Root> chosen = choose(found);
      boolean done = chosen.size() == request.modes;
      for (Root root : chosen) {
        done = done && isFound(arnoldi, eigen, found.getOrDefault(root, 0));
      }
      if (done || size == limit) {
        found.values().removeIf(index -> !isFound(arnoldi, eigen, index));
        keep(found, index -> arnoldi.expand(eigen.vector(index)));
        return;
      }
    }
  }

  private boolean isFound(ComplexArnoldi arnoldi, ComplexEigen eigen, int index) {
    poll.run();
    return arnoldi.residual(eigen.vector(index)) <= RESIDUAL * eigen.value(index).magnitude();
  }

  /** Each root but the static one, with the index of its eigenvalue. */
  private Map<Root, Integer> rootsOf(ComplexEigen eigen, int count) {
    Complex[] squares = new Complex[count];
    int least = 0;
    for (int index = 0; index < count; index++) {
      squares[index] = shift.plus(Complex.ONE.over(eigen.value(index)));
      least = squares[index].magnitude() < squares[least].magnitude() ? index : least;
    }
    boolean isStatic = box.hasStaticMode() && squares[least].magnitude() < STATIC * shift.real();
    Map<Root, Integer> found = new LinkedHashMap<>();
    for (int index = 0; index < count; index++) {
      Complex square = box.isLossless() ? new Complex(squares[index].real(), 0) : squares[index];
      if (index != least || !isStatic) {
        found.put(rootOf.apply(square.sqrt()), index);
      }
    }
    return found;
  }

  private List<Root> choose(Map<Root, Integer> found) {
    List<Root> physical = new ArrayList<>(found.keySet());
    physical.removeIf(root -> !root.isPhysical());
    return request.choose(physical, Root::frequency);
  }

  private void keep(Map<Root, Integer> found, IntFunction<double[][]> vectors) {
    roots.addAll(found.keySet());
    for (Root root : choose(found)) {
      poll.run();
      wanted.put(root, vectors.apply(found.getOrDefault(root, 0)));
    }
  }
}
