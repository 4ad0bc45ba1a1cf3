package ept.cli;

import ept.Progress;
import java.io.PrintStream;

/** Shows a slow run's progress on one line of a terminal. A log file gets none. */
final class StatusLine implements Progress {
  private static final long FIRST_AFTER = 1_000_000_000;
  private static final long EVERY = 200_000_000;

  private final PrintStream err;
  private final boolean terminal;
  private long due = System.nanoTime() + FIRST_AFTER;
  private int shown;

  StatusLine(PrintStream err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public synchronized void report(double fraction, String step) {
    if (terminal && System.nanoTime() - due > 0) {
      due = System.nanoTime() + EVERY;
      String line = Math.round(100 * fraction) + "% " + step;
      clear();
      shown = Math.min(line.length(), 78);
      err.print(line.substring(0, shown));
    }
  }

  synchronized void clear() {
    if (shown > 0) {
      err.print("\r" + Help.padded("", shown) + "\r");
      shown = 0;
    }
  }
}
