package ept.report;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.concurrent.atomic.AtomicBoolean;

/** Loads Java's graphics and fonts while a solve runs, since that takes a third of a second. */
public final class Preload {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private Preload() {}

  /** Starts that work in the background, the first time it is called. */
  public static void graphics(boolean imageJToo) {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(() -> load(imageJToo), "EPT preload");
      thread.setDaemon(true);
      // What fails here fails again where it is needed, and is reported there.
      thread.setUncaughtExceptionHandler((failed, fault) -> {});
      thread.start();
    }
  }

  private static void load(boolean imageJToo) {
    Sheet sheet = new Sheet(8, 8);
    sheet.pen(Sheet.INK, 2, 2, 2).ring(4, 4, 3);
    sheet.text("0", 0, 4, Sheet.SMALL, 0);
    sheet.finish();
    if (imageJToo) {
      new ImagePlus("", new FloatProcessor(1, 1)).getFileInfo();
    }
  }
}
