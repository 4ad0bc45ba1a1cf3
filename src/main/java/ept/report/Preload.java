package ept.report;

import ept.numerics.Parallel;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.awt.color.ColorSpace;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;

/**
 * Loads Java's graphics and fonts on a second core while a solve runs. Measured gain: the 0.24 s of
 * processor time that this takes on Java 17 does not follow the solve.
 */
public final class Preload {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private Preload() {}

  /** Starts that work in the background, the first time it is called. */
  public static void graphics(boolean imageJToo) {
    if (!STARTED.getAndSet(true)) {
      start(() -> load(imageJToo));
    }
  }

  /** Loads ImageIO while the options are read. Measured gain on two cores: 0.015 s a run. */
  public static void imageReader() {
    start(
        () -> {
          ImageIO.getImageReadersByFormatName("png").next().dispose();
          ColorSpace.getInstance(ColorSpace.CS_GRAY);
        });
  }

  private static void start(Runnable work) {
    Thread thread = Parallel.daemon(work, "EPT preload");
    // What fails here fails again where it is needed, and is reported there.
    thread.setUncaughtExceptionHandler((failed, fault) -> {});
    thread.start();
  }

  private static void load(boolean imageJToo) {
    Page page = new Page(Illustration.PLAIN, 8, 8);
    page.pen(Page.INK, 2, 2, 2).ring(4, 4, 3);
    page.text("0", 0, 4, Page.SMALL, 0);
    page.rendering();
    if (imageJToo) {
      new ImagePlus("", new FloatProcessor(1, 1)).getFileInfo();
    }
  }
}
