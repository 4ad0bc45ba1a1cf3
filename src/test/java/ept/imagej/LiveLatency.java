package ept.imagej;

import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.process.ImageProcessor;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.swing.JLabel;

/** A benchmark: the time from a brush stroke on the TESLA cell to a new number in EPT Live. */
public final class LiveLatency {
  private static final int STROKES = 60;
  private static final int STROKES_A_MASK = 6;

  private LiveLatency() {}

  public static void main(String[] none) throws Exception {
    new ImageJ(ImageJ.EMBEDDED);
    Example cell = Example.named("tesla-cell");
    ImagePlus mask = cell.open();
    mask.show();
    BlockingQueue<String> shown = new LinkedBlockingQueue<>();
    EventQueue.invokeAndWait(
        () -> {
          LiveWindow.open(mask, cell.options);
          listen(WindowManager.getWindow(LiveWindow.TITLE), shown);
        });
    awaitRefined(shown.take(), shown);
    Random random = new Random(1);
    double[] first = new double[STROKES];
    double[] refined = new double[STROKES];
    for (int stroke = 0; stroke < STROKES; stroke++) {
      Thread.sleep(300);
      ImageProcessor next =
          (stroke % STROKES_A_MASK == 0 ? cell.open() : mask).getProcessor().duplicate();
      int y = 150 + random.nextInt(200);
      int reach = 110 + random.nextInt(100);
      next.setColor(0);
      next.setLineWidth(5 + random.nextInt(26));
      if (stroke % 2 == 0) {
        next.drawLine(40, y, reach, y + random.nextInt(60) - 30);
      } else {
        next.drawLine(536, y, 576 - reach, y + random.nextInt(60) - 30);
      }
      shown.clear();
      long start = System.nanoTime();
      mask.getProcessor().insert(next, 0, 0);
      String text = shown.take();
      first[stroke] = (System.nanoTime() - start) / 1e6;
      awaitRefined(text, shown);
      refined[stroke] = (System.nanoTime() - start) / 1e6;
    }
    report("First field and frequency", first);
    report("Refined to 0.01%", refined);
    System.exit(0);
  }

  private static void listen(Component part, BlockingQueue<String> shown) {
    if (part instanceof JLabel label && "frequency".equals(label.getName())) {
      label.addPropertyChangeListener("text", event -> shown.add(label.getText()));
    } else if (part instanceof Container whole) {
      Arrays.stream(whole.getComponents()).forEach(child -> listen(child, shown));
    }
  }

  private static void awaitRefined(String first, BlockingQueue<String> shown) throws Exception {
    for (String text = first; text.startsWith("≈"); ) {
      text = shown.take();
    }
  }

  private static void report(String what, double[] millis) {
    Arrays.sort(millis);
    System.out.printf(
        "%s: median %.0f ms, nine in ten within %.0f ms, slowest %.0f ms%n",
        what, millis[STROKES / 2], millis[STROKES * 9 / 10 - 1], millis[STROKES - 1]);
  }
}
