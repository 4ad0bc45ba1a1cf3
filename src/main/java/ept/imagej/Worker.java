package ept.imagej;

import ept.numerics.Parallel;
import java.awt.EventQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One thread for a window's slow work. Once it is closed, it takes on no more. */
final class Worker {
  private final ExecutorService thread;

  Worker(String name) {
    thread =
        new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> Parallel.daemon(work, name),
            new ThreadPoolExecutor.DiscardPolicy());
  }

  void execute(Runnable task) {
    thread.execute(task);
  }

  /** Does a task, and hands its outcome to the event thread. */
  <T> void run(Supplier<T> task, Consumer<T> done, Consumer<Throwable> failed) {
    execute(
        () -> {
          try {
            T outcome = task.get();
            EventQueue.invokeLater(() -> done.accept(outcome));
          } catch (RuntimeException | OutOfMemoryError failure) {
            EventQueue.invokeLater(() -> failed.accept(failure));
          }
        });
  }

  void close() {
    thread.shutdown();
  }
}
