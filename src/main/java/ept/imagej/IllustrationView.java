package ept.imagej;

import ept.report.Illustration;
import ept.report.Memoized;
import ept.report.Rendering;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Shows an illustration at its own size. It is made and drawn off the event thread, once seen. */
final class IllustrationView extends JComponent {
  private static final long serialVersionUID = 1;
  private static final int SMALLEST = 200;

  private final transient Worker worker;
  private final transient Consumer<String> readout;
  private transient Supplier<Illustration> source;

  private transient @Nullable Rendering shown;

  /** The size that is drawn or being drawn, or null if the source has not been. */
  private @Nullable Dimension drawn;

  private boolean stale;
  private boolean busy;
  private String failure = "";

  /** The readout hears of the value under the pointer. */
  IllustrationView(Supplier<Illustration> source, Worker worker, Consumer<String> readout) {
    this.source = Memoized.of(source, true);
    this.worker = worker;
    this.readout = readout;
    MouseAdapter pointer =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            point(event.getX(), event.getY());
          }

          @Override
          public void mouseExited(MouseEvent event) {
            readout.accept("");
          }
        };
    addMouseListener(pointer);
    addMouseMotionListener(pointer);
  }

  /** The last picture stays, faded, until the next is ready. */
  void show(Supplier<Illustration> next) {
    source = Memoized.of(next, true);
    drawn = null;
    stale = true;
    failure = "";
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Dimension size = new Dimension(Math.max(SMALLEST, getWidth()), Math.max(SMALLEST, getHeight()));
    if (!busy && !size.equals(drawn)) {
      draw(size);
    }
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, getWidth(), getHeight());
    if (shown == null) {
      pen.setColor(failure.isEmpty() ? Widgets.QUIET : Widgets.ALARM);
      pen.drawString(failure.isEmpty() ? "Drawing…" : failure, 20, 30);
    } else {
      if (stale) {
        pen.setComposite(AlphaComposite.SrcOver.derive(PictureView.FADED));
      }
      PictureView.draw(pen, shown.image(), place(shown.image()));
    }
    pen.dispose();
  }

  private Rectangle place(BufferedImage image) {
    return PictureView.fitted(image, getWidth(), getHeight());
  }

  private void point(int x, int y) {
    if (shown != null && !stale) {
      Rectangle place = place(shown.image());
      double scale = shown.image().getWidth() / place.getWidth();
      readout.accept(shown.readout((x - place.getX()) * scale, (y - place.getY()) * scale));
    }
  }

  private void draw(Dimension size) {
    busy = true;
    drawn = size;
    Supplier<Illustration> asked = source;
    worker.run(
        () -> asked.get().fit(size.width, size.height),
        rendering -> finish(asked, rendering, ""),
        fault -> finish(asked, null, Faults.explain(fault)));
  }

  private void finish(Supplier<Illustration> asked, @Nullable Rendering rendering, String why) {

    busy = false;
    if (asked.equals(source)) {

      shown = rendering;
      failure = why;
      stale = false;
    }
    repaint();
  }
}
