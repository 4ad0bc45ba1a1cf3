package ept.job;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.image.Picture;
import ept.job.options.Rules;
import ept.job.options.Variation;
import ept.job.output.Maps;
import ept.job.tuning.Trial;
import ept.numerics.Parallel;
import ept.resonance.Resonances;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The answers for each slice of a picture, found in parallel. A bad slice spoils no other. */
public final class Slices<T> {
  /** A generous guess at what one solve holds for each pixel. */
  private static final long BYTES_A_PIXEL = 120;

  /** What a job does with one slice. */
  interface Solver<T> {
    T solve(Cavity cavity, Progress progress);
  }

  /** The picture's. */
  public final String title;

  private final List<Slice<T>> all = new ArrayList<>();
  private final double[] fractions;
  private final @Nullable Variation study;
  private double done;
  private int handedOver;
  private boolean weighed;

  private Slices(String title, int count, @Nullable Variation study) {
    this.title = title;
    this.study = study;
    fractions = new double[count];
    for (int number = 1; number <= count; number++) {
      all.add(new Slice<>(this, number, study));
    }
  }

  /** Solves every slice. If none can be solved, the first one's refusal is thrown. */
  static <T> Slices<T> solve(
      Options options, Picture picture, Progress progress, Solver<T> solver) {
    return solve(options, picture, progress, solver, null, slice -> {});
  }

  /**
   * As above, and hands over each solved slice as soon as all before it have been, one at a time.
   *
   * @param after null, or makes the other slices' solver from the first one's answer. They wait for
   *     it, and none learns from another, so that no result depends on the number of threads
   */
  static <T> Slices<T> solve(
      Options options,
      Picture picture,
      Progress progress,
      Solver<T> solver,
      @Nullable Function<T, Solver<T>> after,
      Consumer<Slice<T>> inOrder) {
    CompletableFuture<Solver<T>> later = new CompletableFuture<>();
    if (after == null) {
      later.complete(solver);
    }
    CavityReader cavities = new CavityReader(options, picture);
    Slices<T> slices =
        new Slices<>(picture.title(), cavities.count(), Rules.study(options).orElse(null));
    Parallel.onThreads(
        slices.all.size(),
        BYTES_A_PIXEL * picture.width() * picture.height(),
        i -> {
          Slice<T> slice = slices.all.get(i);
          Progress own = slices.isStack() ? slices.share(i, progress) : progress;
          try {
            own.report(0, "Reading the mask");
            slice.geometry = cavities.read(slice.number, slice::note);
            slice.answer = (i == 0 ? solver : later.join()).solve(slice.cavity(), own);
            if (i == 0 && after != null) {
              later.complete(after.apply(slice.answer()));
            }
          } catch (RefusedException refusal) {
            String slip = slice.geometry == null ? "" : UnitSlip.question(options, slice.cavity());
            slice.refusal =
                slip.isEmpty()
                    ? refusal
                    : new RefusedException(refusal.getMessage() + slip, refusal);
          } finally {
            if (i == 0) {
              later.complete(solver);
            }
          }
          slices.handOver(slice, inOrder);
          own.report(1, "Solved");
        });
    RefusedException first = slices.all.get(0).refusal;
    if (slices.solved().isEmpty() && first != null) {
      throw slices.isStack()
          ? new RefusedException(
              "No slice can be solved. "
                  + slices.heading(slices.all.get(0))
                  + ": "
                  + first.getMessage(),
              first)
          : first;
    }
    return slices;
  }

  /** The outcome of tuning, as one slice. */
  static Slices<Resonances> of(String title, Trial tuned) {
    Slices<Resonances> slices = new Slices<>(title, 1, null);
    Slice<Resonances> only = slices.all.get(0);
    only.geometry = tuned.geometry;
    only.answer = tuned.answer;
    only.values.putAll(tuned.values);

    return slices;
  }

  /** What changes from slice to slice, if they are the steps of a study. */
  public Optional<Variation> study() {
    return Optional.ofNullable(study);
  }

  /**
   * Refuses a stack whose slices cannot all be kept, judged by the first that is solved.
   *
   * @param answerBytes the least that its answer holds, beside the mask
   * @param cure what else than more memory would help, as the start of a sentence
   */
  void requireRoom(Slice<T> slice, long answerBytes, String cure) {
    if (weighed || !isStack()) {
      return;
    }
    weighed = true;
    long bytes = all.size() * (answerBytes + bytes(slice.cavity().mask()));
    Maps.requireHeap(bytes, "Keeping all " + all.size() + " slices needs at least", cure);
  }

  /** One byte a pixel, or three if any is partly covered. */
  private static long bytes(Mask mask) {
    long pixels = (long) mask.width() * mask.height();
    for (int y = 0; y < mask.height(); y++) {
      if (mask.nextShared(0, y) < mask.width()) {
        return 3 * pixels;
      }
    }
    return pixels;
  }

  /** How far the solves have come, as last reported. */
  synchronized double fractionDone() {
    return isStack() ? Math.max(0, Math.min(1, done / fractions.length)) : 1;
  }

  boolean isStack() {
    return count() > 1;
  }

  /** The number of slices, solved or not. */
  public int count() {
    return fractions.length;
  }

  public List<Slice<T>> solved() {
    List<Slice<T>> solved = new ArrayList<>(all);
    solved.removeIf(slice -> slice.refusal != null);
    return solved;
  }

  /** Passes on each note once, with the slices that it is about. */
  void reportTo(Result result) {
    Map<String, List<String>> places = new LinkedHashMap<>();
    for (Slice<T> slice : all) {
      if (slice.refusal != null) {
        result.note(heading(slice) + " was not solved. " + slice.refusal.getMessage());
      } else if (slice.geometry != null) {
        result.geometry(slice);
      }
      for (String note : slice.notes) {
        places.computeIfAbsent(note, key -> new ArrayList<>()).add(Integer.toString(slice.number));
      }
    }
    if (isStretched() && result.imageTitles().stream().anyMatch(title -> title.contains("Field"))) {
      result.note(
          "The steps differ in size and are mapped on the same number of pixels, so a stack of their fields is to scale only for the first.");
    }
    for (Map.Entry<String, List<String>> entry : places.entrySet()) {
      List<String> numbers = entry.getValue();
      String where =
          (numbers.size() > 1 ? "Slices " : "Slice ") + String.join(", ", numbers) + ": ";
      result.note(numbers.size() == all.size() ? entry.getKey() : where + entry.getKey());
    }
  }

  private boolean isStretched() {
    return study != null
        && all.stream()
                .filter(slice -> slice.geometry != null)
                .map(slice -> slice.cavity().pixelWidth() + " " + slice.cavity().pixelHeight())
                .distinct()
                .count()
            > 1;
  }

  private String heading(Slice<T> slice) {
    return "Slice " + slice.number + (study == null ? "" : " (" + slice.label + ")");
  }

  private void handOver(Slice<T> finished, Consumer<Slice<T>> inOrder) {
    synchronized (all) {
      finished.done = true;
      while (handedOver < all.size() && all.get(handedOver).done) {
        Slice<T> slice = all.get(handedOver++);
        if (slice.refusal == null) {
          inOrder.accept(slice);
        }
      }
    }
  }

  private Progress share(int index, Progress whole) {
    return (fraction, step) ->
        whole.report(advance(index, fraction), "Slice " + (index + 1) + ": " + step);
  }

  private synchronized double advance(int index, double fraction) {
    done += fraction - fractions[index];
    fractions[index] = fraction;
    return fractionDone();
  }
}
