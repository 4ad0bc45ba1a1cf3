package ept.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks, mostly on the common pool. Results never depend on the number of threads.
 */
public final class Parallel {
  /** The least share of the heap that a thread of its own is allowed. */
  private static final long BYTES_A_THREAD = 100L << 20;

  private Parallel() {}

  /** As {@link #forEach(int, IntConsumer)}, but on this thread alone unless the tasks are large. */
  public static void forEach(int count, boolean large, IntConsumer task) {
    if (large) {
      forEach(count, task);
    } else {
      for (int k = 0; k < count; k++) {
        task.accept(k);
      }
    }
  }

  /** The same, and runs a poll before each task, which may throw to stop the work. */
  public static void forEach(int count, Runnable poll, IntConsumer task) {
    forEach(
        count,
        k -> {
          poll.run();
          task.accept(k);
        });
  }

  /** The tasks' results in their order. */
  public static <T> List<T> map(int count, boolean large, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, large, k -> results.set(k, task.apply(k)));
    return results;
  }

  public static <T> List<T> map(int count, IntFunction<T> task) {
    return map(count, true, task);
  }

  /** Maps vectors to as many others, with one share of them for each thread if they are large. */
  static double[][] inShares(double[][] vectors, boolean large, UnaryOperator<double[][]> map) {
    int count = vectors.length;
    int shares = Math.min(count, large ? Runtime.getRuntime().availableProcessors() : 1);
    double[][] images = new double[count][];
    forEach(
        shares,
        shares > 1,
        k -> {
          int from = k * count / shares;
          double[][] part = map.apply(Arrays.copyOfRange(vectors, from, (k + 1) * count / shares));
          System.arraycopy(part, 0, images, from, part.length);
        });
    return images;
  }

  /** Runs the task for 0 to count − 1, then throws the failure of the lowest index, if any. */
  public static void forEach(int count, IntConsumer task) {
    run(count, Runtime.getRuntime().availableProcessors(), ForkJoinTask::fork, task);
  }

  /**
   * The same for long tasks that may wait, such as files or slices, on threads of their own.
   *
   * @param bytesEach the memory that a task takes; no more run at once than the heap has room for
   */
  public static void onThreads(int count, long bytesEach, IntConsumer task) {
    Runtime runtime = Runtime.getRuntime();
    long room = runtime.maxMemory() / Math.max(bytesEach, BYTES_A_THREAD);
    long threads = Math.min(room, runtime.availableProcessors());
    run(count, threads, helper -> daemon(helper::quietlyInvoke, "EPT task").start(), task);
  }

  /** A thread that does not keep the program from ending. It is not started. */
  public static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Tasks start in their order, and none after a failure, which waits for the running ones. */
  private static void run(
      int count, long threads, Consumer<ForkJoinTask<?>> start, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    @Nullable Throwable[] failures = new Throwable[count];
    Runnable worker =
        () -> {
          for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
            try {
              task.accept(k);
            } catch (RuntimeException | Error failure) {
              failures[k] = failure;
              next.set(count);
            }
          }
        };
    List<ForkJoinTask<?>> helpers = new ArrayList<>();
    for (int k = 1; k < Math.min(count, threads); k++) {
      helpers.add(ForkJoinTask.adapt(worker));
      start.accept(helpers.get(k - 1));
    }
    worker.run();
    for (int k = helpers.size() - 1; k >= 0; k--) {
      if (!helpers.get(k).tryUnfork()) {
        helpers.get(k).join();
      }
    }
    for (Throwable failure : failures) {
      if (failure instanceof Error) {
        throw (Error) failure;
      } else if (failure != null) {
        throw (RuntimeException) failure;
      }
    }
  }
}
