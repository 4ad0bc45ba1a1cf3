package ept.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.job.Job;
import ept.job.Options;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.Dimension;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LiveSolverTest implements LiveSolver.Listener {
  private final BlockingQueue<Object> heard = new LinkedBlockingQueue<>();
  private final Semaphore permits = new Semaphore(0);

  @Override
  public void solved(LiveFrame frame) {
    heard.add(frame);
    permits.acquireUninterruptibly();
  }

  @Override
  public void refused(String why) {
    heard.add(why);
  }

  @Test
  void onlyTheLatestRequestIsRefined() throws InterruptedException {
    try (LiveSolver solver = new LiveSolver(this)) {
      solver.submit(pillbox(60));
      assertFalse(((LiveFrame) heard.take()).refined);
      solver.submit(pillbox(50));
      LiveRequest last = pillbox(40);
      solver.submit(last);
      permits.release(9);
      double exact = 2.404825558 * 299792458 / (2 * Math.PI * 0.04);
      int frames = 0;
      for (boolean refined = false; !refined; frames++) {
        LiveFrame frame = (LiveFrame) heard.take();
        assertSame(last, frame.request);
        refined = frame.refined;
        assertEquals(1, frame.mode.frequency() / exact, refined ? 1e-4 : 0.03);
      }
      assertTrue(frames > 1, "A rough frame comes first.");
    }
  }

  @Test
  void noAirIsANoteAndTheNextMaskIsSolved() throws InterruptedException {
    permits.release(9);
    try (LiveSolver solver = new LiveSolver(this)) {
      solver.submit(pillbox(0));
      assertTrue(((String) heard.take()).contains("air"));
      solver.submit(pillbox(40));
      assertEquals(300, ((LiveFrame) heard.take()).picture.getWidth());
    }
  }

  private static LiveRequest pillbox(int radius) {
    ByteProcessor pixels = new ByteProcessor(30, 64);
    pixels.setColor(255);
    pixels.fillRect(0, 64 - radius, 30, radius);
    Options options = Options.parse(Job.RESONANCES, "geometry=axisymmetric pixel=1mm");
    return new LiveRequest(new ImagePlus("m", pixels), options, 1, false, new Dimension(300, 200));
  }
}
