package ept.image;

import com.sun.management.ThreadMXBean;
import ept.geometry.Cavity;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the CPU time and memory that reading and checking a PNG mask takes, at growing sizes. */
class ReadingBenchmark {
  @Test
  void run(@TempDir Path folder) throws IOException {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int side : new int[] {560, 1770, 5600, 10_000}) {
      BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
      var pen = image.createGraphics();
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      pen.fillOval(5, 5, side - 10, side - 10);
      Path file = Masks.save(image, folder.resolve(side + ".png"), "");
      double least = Double.POSITIVE_INFINITY;
      double bytes = 0;
      for (int run = 0; run < Math.max(3, 30_000 / side); run++) {
        long allocated = thread.getCurrentThreadAllocatedBytes();
        long start = thread.getCurrentThreadCpuTime();
        MaskChecks.warnings(Cavity.planar(Masks.read(file), 1));
        least = Math.min(least, (thread.getCurrentThreadCpuTime() - start) / 1e6);
        bytes = thread.getCurrentThreadAllocatedBytes() - allocated;
      }
      System.out.printf("%6.1f Mpx %7.1f ms %7.1f MB%n", side * 1e-6 * side, least, bytes / 1e6);
    }
  }
}
