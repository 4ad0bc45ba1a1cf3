package ept.scattering;

import ept.Vacuum;
import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.projection.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One small model for the whole sweep, grown until a further step no longer changes S. */
final class Reduction {
  private static final int STEP_LIMIT = 60;
  private static final int CHECK_POINTS = 7;

  final Projection projection;
  final Guides guides;
  final Poles poles;

  /** What the last step changed in S. */
  final double error;

  /** The Krylov steps that were needed; a finer basis needs about as many. */
  final int depth;

  private final Sweep sweep;
  private final KrylovSpace space;
  private double worstFrequency;

  /**
   * Reduces the problem.
   *
   * @param accuracy the change in S below which the model has settled
   * @param firstDepth the steps to take before S is first looked at
   */
  Reduction(
      Sweep sweep,
      Guides guides,
      Projection projection,
      double accuracy,
      int firstDepth,
      Runnable poll) {
    this.sweep = sweep;
    this.guides = guides;
    this.projection = projection;
    double low = guides.dispersion.parameter(sweep.lowest()).real();
    double high = guides.dispersion.parameter(sweep.highest()).real();
    double top = Vacuum.wavenumber(sweep.highest());
    // The offset keeps the shift off a pole at a frequency that was typed to every digit.
    space = new KrylovSpace(projection, guides, (low + high) / 2 + 1.3e-4 * top * top);
    int steps = 0;
    int settled = 0;
    Poles model = null;
    double change = Double.POSITIVE_INFINITY;
    while (model == null || (change > accuracy && steps < STEP_LIMIT)) {
      settled = steps;
      for (int until = Math.max(firstDepth, steps + 1 + steps / 6); steps < until; steps++) {
        poll.run();
        space.extend();
      }
      Poles larger = space.lossless();
      change = model == null ? change : distance(model, larger);
      model = larger;
    }
    depth = settled;
    if (space.isLossy()) {
      model = space.lossy(poll);
      change = Double.POSITIVE_INFINITY;
      worstFrequency = (sweep.lowest() + sweep.highest()) / 2;
      for (int step = 0; step < STEP_LIMIT && change > accuracy; step++) {
        List<Waves> probes = new ArrayList<>();
        for (double at :
            new TreeSet<>(Arrays.asList(sweep.lowest(), worstFrequency, sweep.highest()))) {
          probes.add(new Waves(guides, model, at, guides.first(guides.modes)));
        }
        // An error e in a field changes S by a few times k² |e|².
        space.correct(probes, 0.1 * Math.sqrt(accuracy) / top);
        Poles larger = space.lossy(poll);
        change = distance(model, larger);
        model = larger;
      }
    }
    poles = model;
    error = change;
  }

  /** The points of the sweep nearest to an even spread and to each pole, and those of the maps. */
  Set<Double> telling(Poles model, int spread) {
    Set<Double> frequencies = new TreeSet<>();
    for (int k = 0; k < spread; k++) {
      frequencies.add(
          sweep.snap(sweep.first() + (sweep.last() - sweep.first()) * k / (spread - 1)));
    }
    for (Complex pole : model.values()) {
      frequencies.add(sweep.snap(guides.dispersion.frequency(pole.real())));
    }
    for (double frequency : sweep.mapped) {
      frequencies.add(frequency);
    }
    return frequencies;
  }

  /** The largest change in the generalised matrix, relative where its entries exceed 1. */
  private double distance(Poles smaller, Poles larger) {
    int[] all = guides.first(guides.modes);
    double distance = 0;
    for (double frequency : telling(larger, CHECK_POINTS)) {
      ComplexMatrix before = new Waves(guides, smaller, frequency, all).scattering();
      ComplexMatrix after = new Waves(guides, larger, frequency, all).scattering();
      double size = Math.max(1, after.distance(new ComplexMatrix(all.length, all.length)));
      if (before.distance(after) / size > distance) {
        distance = before.distance(after) / size;
        worstFrequency = frequency;
      }
    }
    return distance;
  }

  /** A reduced field in the whole basis. */
  double[] expand(double[] reduced) {
    return space.expand(reduced);
  }
}
