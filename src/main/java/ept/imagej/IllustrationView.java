package ept.imagej;

import ept.Memoized;
import ept.report.Illustration;
import ept.report.Rendering;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows an illustration at its own size. It is made and drawn off the event thread, once seen. */
final class IllustrationView extends PictureView {
  private static final long serialVersionUID = 1;

  private final transient Worker worker;
  private final transient Consumer<String> readout;
  private transient Supplier<Illustration> source;

  /** What is on show, or null while that is not yet of the source. */
  private transient @Nullable Rendering shown;

  /** The size that is drawn or being drawn, or null if the source has not been. */
  private @Nullable Dimension drawn;

  private boolean busy;

  /** What stands in place of a picture. */
  private String message = "Drawing…";

  /** The readout hears of the value under the pointer. */
  IllustrationView(Supplier<Illustration> source, Worker worker, Consumer<String> readout) {
    this.source = Memoized.of(source);
    this.worker = worker;
    this.readout = readout;
    setForeground(Widgets.QUIET);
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
    source = Memoized.of(next);
    drawn = null;
    shown = null;
    message = "";
    fade();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (!busy && !room().equals(drawn)) {
      draw(room());
    }
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    graphics.setColor(getForeground());
    graphics.drawString(message, 20, 30);
    super.paintComponent(graphics);
  }

  private void point(int x, int y) {
    if (shown != null) {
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
      message = why;
      setForeground(Widgets.ALARM);
      show(rendering == null ? null : rendering.image());
    }
    repaint();
  }
}
