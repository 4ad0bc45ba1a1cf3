package ept.imagej;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Shows a picture as large as fits, in a thin frame. */
final class PictureView extends JComponent {
  private static final long serialVersionUID = 1;

  private transient @Nullable BufferedImage picture;
  private boolean faded;

  PictureView(Dimension size) {
    setPreferredSize(size);
  }

  void show(BufferedImage next) {
    picture = next;
    faded = false;
    repaint();
  }

  /** Marks the picture as out of date. */
  void fade() {
    faded = true;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    BufferedImage shown = picture;
    if (shown == null) {
      return;
    }
    double scale =
        Math.min((getWidth() - 2.0) / shown.getWidth(), (getHeight() - 2.0) / shown.getHeight());
    int width = (int) Math.round(scale * shown.getWidth());
    int height = (int) Math.round(scale * shown.getHeight());
    int x = (getWidth() - width) / 2;
    int y = (getHeight() - height) / 2;
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setColor(Color.GRAY);
    pen.drawRect(x - 1, y - 1, width + 1, height + 1);
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    if (faded) {
      pen.setComposite(AlphaComposite.SrcOver.derive(0.3f));
    }
    pen.drawImage(shown, x, y, width, height, null);
    pen.dispose();
  }
}
