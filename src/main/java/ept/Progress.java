package ept;

/** Hears how far a job has come, and may stop it. It can be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report and never cancels. */
  Progress NONE = (fraction, step) -> {};

  /**
   * Called often while a job runs.
   *
   * @param fraction the part done, from 0 to 1
   * @throws java.util.concurrent.CancellationException to stop the job
   */
  void report(double fraction, String step);

  /** The progress of a sub-job that takes this job from one fraction to another. */
  default Progress part(double from, double to) {
    return (fraction, step) -> report(from + (to - from) * fraction, step);
  }
}
