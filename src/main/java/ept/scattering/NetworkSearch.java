package ept.scattering;

import ept.Progress;
import ept.RefusedException;
import ept.port.Guides;
import ept.projection.assembly.Box;
import ept.projection.assembly.Phases;
import ept.projection.assembly.Projection;
import ept.projection.refinement.FixedBasis;
import ept.projection.refinement.Layout;
import java.util.List;

/** Grows the basis and the port modes of a sweep until S meets its tolerance. */
final class NetworkSearch {
  /** Ends a search that gains too slowly; most take under eight rounds. */
  private static final int ROUND_LIMIT = 25;

  /** The time goes as the cube of the resonances in the band, and is many minutes at this many. */
  private static final int RESONANCE_LIMIT = 600;

  /** Krylov steps enough for a weakly coupled resonance near the band to show itself. */
  private static final int FIRST_DEPTH = 4;

  /** The shares of the tolerance for the basis, the port modes and the reduction. */
  private static final double FOR_BASIS = 0.85;

  private static final double FOR_PORT_MODES = 0.1;
  private static final double FOR_REDUCTION = 0.05;

  /**
   * The reference of a fixed basis is held to this share of the tolerance, to add little to the
   * error.
   */
  private static final double FOR_REFERENCE = 0.25;

  /**
   * A fixed basis is placed in rounds that each ask its error to fall by this factor, about one
   * step's gain.
   */
  private static final double GAIN_A_ROUND = 3;

  /**
   * The rounds are not known beforehand, so each is shown as leaving this share of the progress.
   */
  private static final double LEFT_BY_A_ROUND = 0.6;

  private final Sweep sweep;
  private final Progress progress;
  private final Layout layout;
  private Guides guides;
  private int round;
  private String step = "Making the basis";
  private int depth = FIRST_DEPTH;

  NetworkSearch(Sweep sweep, Progress progress) {
    this.sweep = sweep;
    this.progress = progress;
    guides = sweep.guides(Guides.LEAD_IN_WAVELENGTHS);
    layout = new Layout(sweep.cavity, guides.dispersion.equation, guides.leads());
    double band =
        guides.dispersion.parameter(sweep.highest()).real()
            - Math.max(0, guides.dispersion.parameter(sweep.lowest()).real());
    // Weyl's law counts the eigenvalues.
    int families = sweep.order > 0 ? 2 : 1;
    long resonances = Math.round(families * layout.opticalArea() * band / (4 * Math.PI));
    if (resonances > RESONANCE_LIMIT) {
      throw RefusedException.of(
          "The band holds about %s resonances of the part, and the limit is %s. Sweep it in"
              + " narrower bands, or check the pixel size and the materials.",
          resonances, RESONANCE_LIMIT);
    }
  }

  private void poll() {
    progress.report(Network.SOLVING * (1 - Math.pow(LEFT_BY_A_ROUND, round)), step);
  }

  private Reduction reduce(List<Box> boxes) {
    round++;
    step = "Solving with " + boxes.stream().mapToInt(Box::size).sum() + " modes";
    Reduction reduction =
        new Reduction(
            sweep,
            guides,
            new Projection(boxes, Phases.NONE),
            FOR_REDUCTION * sweep.tolerance,
            depth,
            this::poll);
    depth = reduction.depth;
    return reduction;
  }

  Network grow() {
    layout.prepare(Math.sqrt(Math.max(0, guides.dispersion.parameter(sweep.highest()).real())));
    while (true) {
      Reduction reduction = reduce(layout.boxes(this::poll));
      SweepError error = new SweepError(sweep, reduction, this::poll);
      boolean grew = false;
      if (layout.mayGrow() && round < ROUND_LIMIT) {
        grew = layout.refine(error.demand(FOR_BASIS * sweep.tolerance));
        // One more of each symmetry, and an eighth more where there are many.
        int more = Math.min(Guides.MODE_LIMIT, guides.modes + 2 + guides.modes / 8);
        if (error.ofPortModes() > FOR_PORT_MODES * sweep.tolerance && more > guides.modes) {
          guides = guides.withModes(more);
          grew = true;
        }
      }
      if (!grew) {
        return new Network(
            sweep, Response.of(sweep, reduction), error.uncertainty(), null, progress);
      }
    }
  }

  /** A fixed basis may be blind to its own error, so a converged solve measures that. */
  Network fixed() {
    Network reference =
        sweep.reference(FOR_REFERENCE * sweep.tolerance, sweep.portModes, progress.part(0, 0.5));
    guides = guides.withModes(reference.guides.modes);
    List<Box> boxes =
        FixedBasis.boxes(
            layout,
            sweep.basis,
            sweep.cavity.plane(),
            trial -> {
              SweepError error = new SweepError(sweep, reduce(trial), this::poll);
              return error.demand((error.total() - error.ofPortModes()) / GAIN_A_ROUND);
            },
            this::poll);
    Response response = Response.of(sweep, reduce(boxes));
    return new Network(sweep, response, reference.uncertainty, reference, progress);
  }
}
