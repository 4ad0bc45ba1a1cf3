package ept.solid;

import ept.Progress;
import ept.RefusedException;
import ept.Text;
import ept.Vacuum;
import ept.resonance.Notes;
import ept.solid.box.SolidLayout;
import ept.solid.box.SolidProjection;
import ept.solid.voxel.Topology;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves, estimates and grows the basis, until the wanted modes are within the tolerance. */
final class SolidSearch {
  /** The gauge s is the k² of a wave with so many radians across the cavity: below any mode's. */
  private static final double GAUGE_PHASE = 2;

  /** A cube has three copies of a mode; a ball's further ones are found after the count. */
  private static final int FIRST_BLOCK = 3;

  private static final int BLOCK_LIMIT = 48;

  /** The shift lies at this share of the highest wanted k², where the search is quickest. */
  private static final double SHIFT_SHARE = 0.55;

  /** A larger basis would take many minutes. */
  private static final int BASIS_LIMIT = 40_000;

  /** With so many couplings between the seams' unknowns, a round takes about half a minute. */
  private static final double COUPLING_LIMIT = 3e7;

  /** The heap that a function takes in the matrices and factors, with what the rest needs. */
  private static final long BYTES_A_FUNCTION = 70_000;

  /** Enough to go from a whole stack down to boxes of a few voxels. */
  private static final int ROUND_LIMIT = 20;

  /** The share of the progress that the rounds take. */
  private static final double SOLVING = 0.85;

  /** A frequency with a larger error than this may be no mode at all, and is not listed. */
  private static final double USELESS = 0.05;

  private static final String FOR_MEMORY = "in the memory that Java has";

  /** No fields to start a search from. */
  private static final double[][] COLD = {};

  private final SolidRequest request;
  private final Progress progress;
  private int statics;
  private double gauge;
  private double guess;
  private int block = FIRST_BLOCK;
  private double fraction;
  private String step = "Finding the surface";

  SolidSearch(SolidRequest request, Progress progress) {
    this.request = request;
    this.progress = progress;
  }

  private void poll() {
    progress.report(fraction, step);
  }

  SolidResonances run() {
    SolidLayout layout = new SolidLayout(request.volume, this::poll);
    statics = Topology.staticFields(request.volume);
    gauge = Math.pow(GAUGE_PHASE / layout.opticalSize(), 2);
    double highest = Math.max(Vacuum.wavenumber(request.near), layout.wavenumberOf(request.modes));
    long room = Runtime.getRuntime().maxMemory() / BYTES_A_FUNCTION;
    layout.prepare(highest, (int) Math.min(BASIS_LIMIT, room), this::poll);
    String reached = "";
    @Nullable SolidRound last = null;
    for (int count = 1; ; count++) {
      step = "Solving on " + layout.regions().size() + " boxes" + reached;
      SolidProjection projection;
      SolidRound round;
      try {
        projection = new SolidProjection(layout, gauge, this::poll);
        double[][] start =
            last == null
                ? COLD
                : projection.loads(layout, last.roots.projection, last.roots.vectors);
        round = solve(projection, start);
      } catch (RefusedException tooLarge) {
        // Only the matrices show what large seams take of the heap.
        if (last == null) {
          throw tooLarge;
        }
        return finish(complete(last), FOR_MEMORY);
      }
      boolean counted = !round.isRough(request.tolerance);
      round = counted ? complete(round) : round;
      last = round;
      reached = Text.of(", from an error of %.2g%%", 100 * round.worstError());
      // The work of a round goes about as the inverse of its error.
      double done = request.tolerance / round.worstError();
      fraction = Math.max(fraction, Math.min(SOLVING, SOLVING * done));
      String limit = "";
      if (round.isRough(request.tolerance)) {
        // Large seams set a limit of their own, by the work of the factorisation.
        long bySeams =
            (long)
                (projection.basisSize()
                    * Math.sqrt(COUPLING_LIMIT / (1.0 + projection.coupling())));
        int most = (int) Math.min(Math.min(BASIS_LIMIT, bySeams), room);
        if (count < ROUND_LIMIT && layout.grow(round.excess(request.tolerance), most)) {
          continue;
        }
        limit =
            count == ROUND_LIMIT || !layout.isFull()
                ? "with voxels of this size"
                : most == room ? FOR_MEMORY : "with the largest basis";
      }
      return finish(counted ? round : complete(round), limit);
    }
  }

  private SolidRound solve(SolidProjection projection, double[][] start) {
    double near = Vacuum.wavenumber(request.near);
    SolidRoots roots =
        new SolidRoots(projection, statics, request.modes, near, guess, block, start, this::poll);
    if (roots.end - roots.first < request.modes) {
      throw new RefusedException("The cavity is too few voxels across for so many modes.");
    }
    guess = SHIFT_SHARE * roots.values[roots.end - 1];
    return new SolidRound(roots, this::poll);
  }

  /** Proves that no mode was missed, or else searches afresh until none is. */
  private SolidRound complete(SolidRound first) {
    step = "Counting the modes";
    SolidRound round = first;
    for (boolean again = false; !round.roots.isComplete(); again = true) {
      // A start from the last fields may be blind to another symmetry; a cold one only to copies.
      block *= again ? 2 : 1;
      if (block > BLOCK_LIMIT) {
        throw new RefusedException(
            "Too many modes share one frequency. Solve one chamber, or a part between symmetry planes.");
      }
      round = solve(round.roots.projection, COLD);
    }
    return round;
  }

  /**
   * Finds the figures.
   *
   * @param limit why the basis could not grow, or an empty string
   */
  private SolidResonances finish(SolidRound round, String limit) {
    if (!round.partsStaticFields() || round.worstError() > USELESS) {
      throw new RefusedException(
          "The modes cannot be resolved "
              + (limit.isEmpty() ? "in this volume" : limit)
              + ". Look for wires, gaps and specks of under three voxels, or solve a part between"
              + " symmetry planes.");
    }
    List<String> notes = new ArrayList<>();
    if (round.worstError() > request.tolerance) {
      notes.add(
          Text.of(
              "The tolerance is out of reach %s: the error is up to %.2g%%.",
              limit.isEmpty() ? "for copies of a mode" : limit, 100 * round.worstError()));
    }
    step = "Finding the figures of merit";
    fraction = SOLVING;
    List<SolidMode> modes = new SolidLevels(request, round, this::poll).modes();
    Notes.add(
        notes,
        modes,
        SolidMode::missesGradient,
        "there is next to no voltage on the beam line, so the fields are those at 1 J, and not at eacc.");
    return new SolidResonances(modes, notes);
  }
}
