package ept.imagej;

import ept.Progress;
import ij.IJ;
import java.util.concurrent.CancellationException;

/** Shows a job's progress in ImageJ's main window, and stops the job when Esc is pressed. */
final class StatusBar implements Progress, AutoCloseable {
  private static final long NANOS_BETWEEN_UPDATES = 80_000_000;

  private volatile long due = System.nanoTime();

  StatusBar() {
    IJ.resetEscape();
  }

  @Override
  public void report(double fraction, String step) {
    if (IJ.escapePressed()) {
      throw new CancellationException("Cancelled with Esc.");
    }
    long now = System.nanoTime();
    if (now - due >= 0) {
      due = now + NANOS_BETWEEN_UPDATES;
      IJ.showStatus("EPT: " + step + " (Esc cancels)");
      IJ.showProgress(Math.min(fraction, 0.99));
    }
  }

  @Override
  public void close() {
    IJ.showProgress(1.0);
    IJ.showStatus("");
  }
}
