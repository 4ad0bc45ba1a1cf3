package ept.imagej;

import ept.Progress;
import ept.geometry.Cavity;
import ept.projection.Basis;
import ept.resonance.ResonanceSolver;
import ept.resonance.Resonances;
import ept.resonance.WarmStart;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Solves the latest request on a thread of its own, roughly and then to the tolerance. A newer
 * request ends a refinement at once. It ends a rough solve only when the brush has come to rest:
 * otherwise a long stroke would show nothing at all.
 */
final class LiveSolver implements AutoCloseable {
  private static final double ROUGH_TOLERANCE = 0.005;
  private static final double SKETCH_TOLERANCE = 0.03;
  private static final long SLOW_NANOS = 80_000_000;
  private static final long REST_NANOS = 150_000_000;

  /** Hears of the results, on the solver's thread. */
  interface Listener {
    void solved(LiveFrame frame);

    void refused(String why);
  }

  private final Listener listener;

  /** Null once the solver is closed. */
  private volatile @Nullable LiveRequest latest;

  private volatile long lastSubmission;

  /** Whether the last rough solve was too slow to follow a brush, so that a sketch comes first. */
  private boolean slow;

  /** What the last strokes left, at each tolerance. */
  private WarmStart last = WarmStart.NONE;

  private final Worker worker = new Worker("EPT Live solver");

  LiveSolver(Listener listener) {
    this.listener = listener;
  }

  /** Returns at once. */
  void submit(LiveRequest request) {

    lastSubmission = System.nanoTime();
    latest = request;
    worker.execute(() -> solve(request));
  }

  @Override
  public void close() {
    latest = null;
    worker.close();
  }

  private void solve(LiveRequest request) {
    Progress untilStale = (fraction, step) -> cancelIf(!request.equals(latest));
    Progress untilRest =
        (fraction, step) ->
            cancelIf(!request.equals(latest) && System.nanoTime() - lastSubmission > REST_NANOS);
    try {
      untilStale.report(0, "Starting");
      List<String> notes = new ArrayList<>();
      Cavity cavity = request.options.cavity(request.picture, request.slice, notes::add);
      ResonanceSolver rough =
          request.options.solver(cavity).modes(request.mode).basis(Basis.AUTOMATIC);
      if (slow) {
        Resonances sketch = solve(rough.tolerance(SKETCH_TOLERANCE), untilRest);
        listener.solved(new LiveFrame(request, sketch, false, notes));
      }
      Progress patience = slow ? untilStale : untilRest;
      patience.report(0, "Solving");
      Resonances coarse = timed(rough.tolerance(ROUGH_TOLERANCE), patience);
      listener.solved(new LiveFrame(request, coarse, false, notes));

      untilStale.report(0, "Refining");
      Resonances fine = solve(request.options.solver(cavity).modes(request.mode), untilStale);
      LiveFrame frame = new LiveFrame(request, fine, true, notes);
      untilStale.report(1, "Refined");
      listener.solved(frame);
    } catch (CancellationException stale) {
      // A newer request is waiting.
    } catch (RuntimeException | OutOfMemoryError failure) {
      if (request.equals(latest)) {
        listener.refused(Faults.explain(failure));
      }
    }
  }

  private Resonances solve(ResonanceSolver solver, Progress progress) {
    Resonances found = solver.startFrom(last).solve(progress);
    last = found.warmStart();
    return found;
  }

  private Resonances timed(ResonanceSolver rough, Progress progress) {
    long start = System.nanoTime();
    Resonances found =
        solve(
            rough,
            (fraction, step) -> {
              slow |= System.nanoTime() - start > SLOW_NANOS;
              progress.report(fraction, step);
            });
    slow = System.nanoTime() - start > SLOW_NANOS;
    return found;
  }

  private static void cancelIf(boolean stale) {
    if (stale) {
      throw new CancellationException();
    }
  }
}
