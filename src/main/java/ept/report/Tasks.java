package ept.report;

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
    Thread[] others = new Thread[(int) Math.max(0, threads - 1)];
    for (int i = 0; i < others.length; i++) {
      others[i] = new Thread(worker, "EPT task " + i);
      others[i].setDaemon(true);
      others[i].start();
    }
    worker.run();
    for (Thread other : others) {
      await(other);
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error) {
      throw (Error) thrown;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException later) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
