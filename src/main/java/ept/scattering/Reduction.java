package ept.scattering;

import ept.Vacuum;
import ept.geometry.Plane;
import ept.port.Guides;
import ept.projection.assembly.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One small model for the whole sweep, grown until a further step no longer changes S. */
final class Reduction {
  /** Ends a model that rounding keeps from settling; its last change then shows in the error. */
  private static final int STEP_LIMIT = 60;

  /** Samples across the band, besides those at the poles, where S changes fastest. */
  private static final int EVEN_SAMPLES = 7;

  /** Port modes past those matched, from which their error is estimated: two of each symmetry. */
  private static final int SPARE_MODES = 4;

  /** As a share of k², keeps the shift off a pole whose frequency was typed to every digit. */
  private static final double SHIFT_OFFSET = 1.3e-4;

  /** An error e in a field changes S by a few times k² |e|², so |e| is held this far below. */
  private static final double FIELD_MARGIN = 0.1;

  final Projection projection;
  final Guides guides;
  final Poles poles;

  /** What the last step changed in S. */
  final double error;

  /** The Krylov steps that were needed; a finer basis needs about as many. */
  final int depth;

  /** The guides with their spare modes, and the overlaps B of all those modes with the basis. */
  final Guides wider;

  final double[][] overlaps;
  final KrylovSpace space;
  final Plane plane;

  /** Null where metal is a perfect conductor. The poles leave the walls' loss out in any case. */
  final @Nullable WallCurrents currents;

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
    this.guides = guides;
    this.projection = projection;
    plane = sweep.cavity.plane();
    currents = sweep.resistance == null ? null : new WallCurrents(sweep, guides, projection);
    double low = guides.dispersion.parameter(sweep.lowest()).real();
    double high = guides.dispersion.parameter(sweep.highest()).real();
    double top = Vacuum.wavenumber(sweep.highest());
    wider = guides.withModes(Math.min(Guides.MODE_LIMIT, guides.modes + SPARE_MODES));
    overlaps = wider.overlaps(projection);
    double[][] matched =
        Arrays.stream(wider.first(guides.modes))
            .mapToObj(i -> overlaps[i])
            .toArray(double[][]::new);
    double offset = SHIFT_OFFSET * top * top;
    space = new KrylovSpace(projection, guides.dispersion, matched, low + offset, high + offset);
    int steps = 0;
    int settled = 0;
    Poles model = null;
    double change = Double.POSITIVE_INFINITY;
    while (model == null || (change > accuracy && steps < STEP_LIMIT)) {
      settled = steps;
      // Each look at S costs the cube of the space, so the looks grow a tenth apart.
      for (int until = Math.max(firstDepth, steps + 1 + steps / 10); steps < until; steps++) {
        poll.run();
        space.extend();
      }
      Poles larger = space.lossless();
      change =
          model == null ? change : new Samples(sweep, guides, larger, EVEN_SAMPLES).change(model);
      model = larger;
    }
    depth = settled;
    if (space.isLossy()) {
      model = space.lossy(poll);
      change = Double.POSITIVE_INFINITY;
      double worstFrequency = (sweep.lowest() + sweep.highest()) / 2;
      for (int step = 0; step < STEP_LIMIT && change > accuracy; step++) {
        List<Waves> probes = new ArrayList<>();
        for (double at :
            new TreeSet<>(Arrays.asList(sweep.lowest(), worstFrequency, sweep.highest()))) {
          probes.add(new Waves(guides, model, at, guides.first(guides.modes)));
        }
        space.correct(probes, FIELD_MARGIN * Math.sqrt(accuracy) / top);
        Poles larger = space.lossy(poll);
        Samples samples = new Samples(sweep, guides, larger, EVEN_SAMPLES);
        change = samples.change(model);
        worstFrequency = samples.worstFrequency;
        model = larger;
      }
      // Corrections below the floor were never made, so no change shows them.
      change += FIELD_MARGIN * accuracy;
    }
    poles = model;
    error = change;
  }
}
