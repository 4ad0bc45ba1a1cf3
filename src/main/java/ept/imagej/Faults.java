package ept.imagej;

import ept.RefusedException;
import java.io.UncheckedIOException;

/** Puts a failure into words for the user. */
final class Faults {
  private Faults() {}

  static String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "This run needs more than ImageJ's "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB. Raise that in Edit > Options > Memory & Threads, or use a smaller image or basis,"
          + " fewer modes, or fields=none.";
    }
    if (failure instanceof RefusedException || failure instanceof UncheckedIOException) {
      return String.valueOf(failure.getMessage());
    }
    return "This is a fault in the program. Please report it with the mask: " + failure;
  }
}
