package ept.resonance;

import ept.RefusedException;
import ept.Vacuum;
import ept.numerics.BlockFactor;
import ept.numerics.Complex;
import ept.numerics.ComplexEigen;
import ept.numerics.ComplexMatrix;
import ept.numerics.ComplexVectors;
import ept.numerics.Kernels;
import ept.numerics.Pencil;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the complex roots z = k² of an {@link OpenProblem} near a chamber's lossless modes. The
 * roots of its projection are found by Newton's method; each one's residual, solved with the
 * lossless K − σM, then gives the vectors that the projection lacks.
 */
final class ComplexRoots {
  /** A field that rings for less than this Q is no resonance. It is tan δ of about 1.3. */
  static final double LEAST_Q = 1;

  /** Beside a port there are many poles as broad as the guide's own response; these are above. */
  static final double LEAST_Q_WITH_PORTS = 2.5;

  /** A correction of this share of a field leaves an error of its square in the root. */
  private static final double CORRECTION = 3e-6;

  private static final int EXPANSION_LIMIT = 40;
  private static final int NEWTON_LIMIT = 12;

  /** Newton's method converges quadratically, and ends on a step of this share of the root. */
  private static final double SETTLED = 1e-9;

  /** Two roots are one if they are this close, and their fields overlap by more than this. */
  private static final double SAME_VALUE = 1e-6;

  private static final double SAME_FIELD = 0.9;

  /** The ports' loads are made linear in z again wherever z has changed by this ratio. */
  private static final double LINEAR_RANGE = 1.6;

  /** Guesses are taken this share of a range's width from its middle, so that ranges overlap. */
  private static final double OVERLAP = 0.7;

  /**
   * A guess is no root if Newton's first step is over this share of it, or if steps do not shrink.
   */
  private static final double LONGEST_STEP = 0.3;

  private static final double CONTRACTION = 0.4;

  /** A root with its field in the projection, of unit length. */
  static final class Pole {
    final Complex value;
    final double[][] reduced;

    private Pole(Complex value, double[][] reduced) {
      this.value = value;
      this.reduced = ComplexVectors.normalised(reduced);
    }

    double frequency() {
      return Vacuum.frequency(value.sqrt().real());
    }

    /** Re ω / (2 Im ω); infinite without loss, whichever sign rounding gives the imaginary part. */
    double quality() {
      Complex wavenumber = value.sqrt();
      return wavenumber.real() / (2 * Math.abs(wavenumber.imaginary()));
    }

    private boolean isSameAs(Pole other) {
      return value.minus(other.value).magnitude() < SAME_VALUE * value.magnitude()
          && ComplexVectors.inner(reduced, other.reduced).magnitude() > SAME_FIELD;
    }
  }

  private final OpenProblem problem;
  private final Pencil pencil;
  private final BlockFactor factor;
  private final Request request;
  private final Runnable poll;

  ComplexRoots(
      OpenProblem problem, Pencil pencil, BlockFactor factor, Request request, Runnable poll) {
    this.problem = problem;
    this.pencil = pencil;
    this.factor = factor;
    this.request = request;
    this.poll = poll;
    for (double[] source : problem.overlaps) {
      problem.add(factor.solve(source));
    }
  }

  /** The wanted roots among those whose real part lies between two values. */
  List<Pole> between(double low, double high) {
    for (int expansion = 0; expansion < EXPANSION_LIMIT; expansion++) {
      poll.run();
      List<Pole> wanted = request.choose(reducedRoots(low, high), Pole::frequency);
      List<double[]> missing = new ArrayList<>();
      for (Pole pole : wanted) {
        for (double[] residual : problem.residual(pole.value, pole.reduced)) {
          double[] correction = factor.solve(residual);
          if (Kernels.dot(correction, pencil.weigh(correction)) > CORRECTION * CORRECTION) {
            missing.add(correction);
          }
        }
      }
      int before = problem.size();
      missing.forEach(problem::add);
      if (problem.size() == before) {
        return wanted;
      }
    }
    throw new RefusedException(
        "The complex roots do not settle. Ask for fewer modes, with near at the frequency of interest.");
  }

  private List<Pole> reducedRoots(double low, double high) {
    boolean linear = problem.guides.list.isEmpty();
    double leastQ = linear ? LEAST_Q : LEAST_Q_WITH_PORTS;
    List<Pole> poles = new ArrayList<>();
    for (double top = high; top > low; top = linear ? 0 : top / LINEAR_RANGE) {
      double bottom = linear ? low : Math.max(low, top / LINEAR_RANGE);
      Complex centre = new Complex((bottom + top) / 2, 0);
      // T(z) ≈ T(c) + (z − c) T′(c).
      ComplexEigen steps =
          new ComplexEigen(problem.slope(centre).solve(problem.matrix(centre)), false, poll);
      for (int k = 0; k < problem.size(); k++) {
        Pole guess = new Pole(centre.minus(steps.value(k)), steps.vector(k));
        if (Math.abs(guess.value.real() - centre.real()) < OVERLAP * (top - bottom)
            && guess.quality() > leastQ / 2) {
          Pole pole = linear ? guess : newton(guess);
          if (pole != null
              && pole.quality() > leastQ
              && pole.value.real() > low
              && pole.value.real() < high
              && poles.stream().noneMatch(pole::isSameAs)) {
            poles.add(pole);
          }
        }
      }
    }
    return poles;
  }

  /** Null if it does not settle, as beside a cut-off, where the loads have a branch point. */
  private @Nullable Pole newton(Pole guess) {
    Pole pole = guess;
    double longest = LONGEST_STEP * guess.value.magnitude();
    for (int step = 0; step < NEWTON_LIMIT && pole.value.real() > 0; step++) {
      ComplexMatrix field = ComplexMatrix.ofColumn(pole.reduced);
      // Just beside the root, so that the matrix is never singular to the last digit.
      Complex at = pole.value.times(1 + SETTLED / 10);
      double[][] next = problem.matrix(at).solve(problem.slope(at).times(field)).column(0);
      Complex change = Complex.ONE.over(ComplexVectors.inner(pole.reduced, next));
      pole = new Pole(at.minus(change), next);
      if (change.magnitude() < SETTLED * pole.value.magnitude()) {
        return pole;
      }
      if (change.magnitude() > longest) {
        return null;
      }
      longest *= CONTRACTION;
    }
    return null;
  }
}
