package ept.report;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Runs long, independent tasks, such as files or slices, on threads of their own. */
public final class Tasks {
  /** What one task is allowed of the heap when the number of threads is chosen. */
  private static final long BYTES_A_TASK = 100L << 20;

  private Tasks() {}

  /**
   * Runs tasks 0 to count − 1, started in that order. After a failure no more are started; it is
   * thrown as it is, once the running ones have ended.
   *
   * @param bytesEach the memory that a task takes; no more run at once than the heap has room for
   */
  public static void run(int count, long bytesEach, IntConsumer task) {
    Runtime runtime = Runtime.getRuntime();
    long room = runtime.maxMemory() / Math.max(bytesEach, BYTES_A_TASK);
    long threads = Math.min(Math.min(count, runtime.availableProcessors()), room);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
              task.accept(i);
            }
          } catch (RuntimeException | Error thrown) {
            failure.compareAndSet(null, thrown);
          }
        };
    CompletableFuture<?>[] others = new CompletableFuture<?>[(int) Math.max(0, threads - 1)];
    Arrays.setAll(
        others,
        i -> CompletableFuture.runAsync(worker, work -> daemon(work, "EPT task " + i).start()));
    worker.run();
    CompletableFuture.allOf(others).join();
    Throwable thrown = failure.get();
    if (thrown instanceof Error) {
      throw (Error) thrown;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  /** A thread that does not keep the program from ending. It is not started. */
  public static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
