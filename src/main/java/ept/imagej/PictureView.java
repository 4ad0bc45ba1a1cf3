package ept.imagej;

import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Shows a picture as large as fits, in the middle. */
class PictureView extends JComponent {
  /** The opacity of a picture that is out of date. */
  static final float FADED = 0.3f;

  private static final long serialVersionUID = 1;

  /** The least width and height at which a picture with axes is drawn. */
  static final int SMALLEST = 200;

  private final int frameWidth;
  private transient @Nullable BufferedImage picture;
  private boolean faded;

  /** A view that prefers a size, and has a thin frame round its picture. */
  PictureView(Dimension size) {
    setPreferredSize(size);
    frameWidth = 1;
  }

  /** A view without a frame. */
  PictureView() {
    frameWidth = 0;
  }

  final void show(@Nullable BufferedImage next) {
    picture = next;
    faded = false;
    repaint();
  }

  /** Marks the picture as out of date. */
  final void fade() {
    faded = true;
    repaint();
  }

  /** The size at which to draw a picture for this view. */
  final Dimension room() {
    return new Dimension(Math.max(SMALLEST, getWidth()), Math.max(SMALLEST, getHeight()));
  }

  /** Where a picture lies in this view. */
  final Rectangle place(BufferedImage shown) {
    double roomX = getWidth() - 2 * frameWidth;
    double roomY = getHeight() - 2 * frameWidth;
    double scale = Math.min(roomX / shown.getWidth(), roomY / shown.getHeight());
    int width = (int) Math.round(scale * shown.getWidth());
    int height = (int) Math.round(scale * shown.getHeight());
    return new Rectangle((getWidth() - width) / 2, (getHeight() - height) / 2, width, height);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (picture == null) {
      return;
    }
    Rectangle place = place(picture);
    Graphics2D pen = (Graphics2D) graphics.create();
    if (frameWidth > 0) {
      pen.setColor(Color.GRAY);
      pen.drawRect(place.x - 1, place.y - 1, place.width + 1, place.height + 1);
    }
    pen.setComposite(AlphaComposite.SrcOver.derive(faded ? FADED : 1));
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(picture, place.x, place.y, place.width, place.height, null);
    pen.dispose();
  }
}
