package ept.scattering;

import ept.Vacuum;
import ept.lossyfill.FilledBox;
import ept.numerics.Complex;
import ept.numerics.ComplexCholesky;
import ept.numerics.ComplexMatrix;
import ept.numerics.ComplexSymmetric;
import ept.numerics.ComplexVectors;
import ept.numerics.Kernels;
import ept.numerics.Parallel;
import ept.numerics.Subspace;
import ept.port.Guides;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * One small model of a filled box for the whole sweep. It is projected onto the real and imaginary
 * parts of Krylov vectors, so that it stays reciprocal and passive. It gives the paper's Z of
 * equation (29) without solving its (23) at every frequency.
 */
final class FillReduction {
  /** The change in S at which the model has settled; far below the error of any basis. */
  private static final double ACCURACY = 1e-5;

  /** Samples across the band, besides those at the poles, where S changes fastest. */
  private static final int EVEN_SAMPLES = 9;

  /** The shift lies this share of k² off the real axis, where no pole can make it singular. */
  private static final double SHIFT_DAMPING = 0.01;

  private final Sweep sweep;
  private final Guides guides;
  private final FilledBox box;
  private final double[][] overlaps;
  private final Subspace space = new Subspace();

  /** The Krylov vectors themselves, orthonormal. */
  private final List<double[][]> krylov = new ArrayList<>();

  /** The rows of the lower triangles of K and M on the space. */
  private final List<double[][]> stiffness = new ArrayList<>();

  private final List<double[][]> mass = new ArrayList<>();

  FillReduction(Sweep sweep, Guides guides, FilledBox box, double[][] overlaps) {
    this.sweep = sweep;
    this.guides = guides;
    this.box = box;
    this.overlaps = overlaps;
  }

  /** Grows the model until a further step no longer changes S. */
  Response settle(Runnable poll) {
    double low = guides.dispersion.parameter(sweep.lowest()).real();
    double high = guides.dispersion.parameter(sweep.highest()).real();
    double top = Math.pow(Vacuum.wavenumber(sweep.highest()), 2);
    ComplexCholesky factor =
        box.shifted(new Complex(Math.max(0, (low + high) / 2), -SHIFT_DAMPING * top), poll);
    List<double[][]> loads = new ArrayList<>();
    for (double[] overlap : overlaps) {
      loads.add(new double[][] {overlap, new double[overlap.length]});
    }
    Poles model = null;
    // Each look at S costs the cube of the space, so the looks grow a quarter apart.
    for (int steps = 0, until = 2; ; until += 1 + until / 4) {
      for (; steps < until; steps++) {
        poll.run();
        loads = extend(factor, loads);
      }
      Poles larger = project(poll);
      Samples samples = new Samples(sweep, guides, larger, EVEN_SAMPLES);
      if (loads.isEmpty() || (model != null && samples.change(model) < ACCURACY)) {
        return new Response(
            guides,
            frequency -> larger,
            box.size(),
            Collections.emptyList(),
            parts -> box.field(new double[][] {space.expand(parts[0]), space.expand(parts[1])}));
      }
      model = larger;
    }
  }

  /** Adds the fields of some loads, and returns the loads of the next step. */
  private List<double[][]> extend(ComplexCholesky factor, List<double[][]> loads) {

    List<double[][]> next = new ArrayList<>();
    for (double[][] field : Parallel.map(loads.size(), k -> factor.solve(loads.get(k)))) {
      double original = ComplexVectors.norm(field);
      ComplexVectors.takeOut(field, krylov);
      double norm = ComplexVectors.norm(field);
      if (norm > KrylovSpace.NEGLIGIBLE * original && krylov.size() < box.size()) {
        double[][] unit = ComplexVectors.normalised(field);
        krylov.add(unit);
        next.add(box.mass().times(unit));
        space.add(unit[0].clone(), KrylovSpace.NEGLIGIBLE);
        space.add(unit[1].clone(), KrylovSpace.NEGLIGIBLE);
      }
    }
    return next;
  }

  private Poles project(Runnable poll) {
    double[][] seen = Arrays.stream(overlaps).map(space::project).toArray(double[][]::new);
    return Poles.of(
        project(box.stiffness(), stiffness, poll),
        project(box.mass(), mass, poll),
        Kernels.transpose(seen),
        poll);
  }

  private ComplexMatrix project(ComplexSymmetric matrix, List<double[][]> rows, Runnable poll) {
    int known = rows.size();
    double[][][] fresh = new double[space.size() - known][][];
    Parallel.forEach(
        fresh.length,
        poll,
        i -> {
          double[][] image =
              matrix.times(new double[][] {space.get(known + i), new double[box.size()]});
          fresh[i] = new double[][] {space.project(image[0]), space.project(image[1])};
        });
    Collections.addAll(rows, fresh);
    return ComplexMatrix.symmetric(rows.size(), (i, j) -> ComplexVectors.get(rows.get(j), i));
  }
}
