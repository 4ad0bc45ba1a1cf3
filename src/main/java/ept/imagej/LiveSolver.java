package ept.imagej;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Cavity;
import ept.projection.Basis;
import ept.resonance.ResonanceSolver;
import ept.resonance.Resonances;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Solves the latest request on a thread of its own, roughly and then to the tolerance. A newer
 * request ends a refinement at once. It ends a rough solve only when the brush has come to rest:
 * otherwise a long stroke would show nothing at all.
 */
final class LiveSolver implements AutoCloseable {
  private static final double ROUGH_TOLERANCE = 0.005;
  private static final long REST_NANOS = 50_000_000;

  /** Hears of the results, on the solver's thread. */
  interface Listener {
    void solved(LiveFrame frame);

    void refused(String why);
  }

  private final Listener listener;
  private final AtomicLong latest = new AtomicLong();
  private volatile long lastSubmission;
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "EPT Live solver");
            thread.setDaemon(true);
            return thread;
          });

  LiveSolver(Listener listener) {
    this.listener = listener;
  }

  /** Returns at once. */
  synchronized void submit(LiveRequest request) {
    if (!worker.isShutdown()) {
      lastSubmission = System.nanoTime();
      long ticket = latest.incrementAndGet();
      worker.execute(() -> solve(request, ticket));
    }
  }

  @Override
  public synchronized void close() {
    latest.incrementAndGet();
    worker.shutdown();
  }

  private void solve(LiveRequest request, long ticket) {
    Progress untilStale = (fraction, step) -> cancelIf(ticket != latest.get());
    Progress untilRest =
        (fraction, step) ->
            cancelIf(ticket != latest.get() && System.nanoTime() - lastSubmission > REST_NANOS);
    try {
      untilStale.report(0, "Starting");
      List<String> notes = new ArrayList<>();
      Cavity cavity = request.options.cavity(request.picture, request.slice, notes::add);
      ResonanceSolver rough = request.options.solver(cavity).modes(request.mode);
      rough.basis(Basis.AUTOMATIC).tolerance(ROUGH_TOLERANCE);
      listener.solved(frame(request, rough.solve(untilRest), false, notes));

      untilStale.report(0, "Refining");
      Resonances fine = request.options.solver(cavity).modes(request.mode).solve(untilStale);
      LiveFrame frame = frame(request, fine, true, notes);
      untilStale.report(1, "Refined");
      listener.solved(frame);
    } catch (CancellationException stale) {
      // A newer request is waiting.
    } catch (RuntimeException | OutOfMemoryError failure) {
      if (ticket == latest.get()) {
        listener.refused(Faults.explain(failure));
      }
    }
  }

  private static LiveFrame frame(
      LiveRequest request, Resonances found, boolean refined, List<String> maskNotes) {
    if (found.modes().size() < request.mode) {
      throw new RefusedException("Only " + found.modes().size() + " modes were found.");
    }
    List<String> notes = new ArrayList<>(maskNotes);
    if (refined) {
      notes.addAll(found.notes());
    }
    return new LiveFrame(
        request, found.cavity(), found.modes().get(request.mode - 1), refined, notes);
  }

  private static void cancelIf(boolean stale) {
    if (stale) {
      throw new CancellationException();
    }
  }
}
