package ept.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;

/**
 * A picture or a plot that can be drawn at any size, by several threads at once. As content, it is
 * a PNG file of the size that suits it.
 */
public abstract class Illustration implements Content {
  static final PageFormat PLAIN = PageFormat.png(PageFormat.AUTOMATIC, PageFormat.AUTOMATIC, 1);

  Illustration() {}

  /** A picture that is drawn already. It keeps its proportions. */
  public static Illustration of(BufferedImage image) {

    return new Illustration() {
      @Override
      Page draw(PageFormat format) {
        double across = format.widthOr(Integer.MAX_VALUE) / (double) image.getWidth();
        double down = format.heightOr(Integer.MAX_VALUE) / (double) image.getHeight();
        boolean free =
            format.width == PageFormat.AUTOMATIC && format.height == PageFormat.AUTOMATIC;
        double zoom = free ? 1 : Math.min(across, down);
        int width = (int) Math.max(1, Math.round(zoom * image.getWidth()));
        int height = (int) Math.max(1, Math.round(zoom * image.getHeight()));
        Page page = new Page(format, format.widthOr(width), format.heightOr(height));
        page.image(image, (page.width - width) / 2, (page.height - height) / 2, width, height);
        return page;
      }
    };
  }

  abstract Page draw(PageFormat format);

  /** Fills an image of this size, without a title, for a window. */
  public final Rendering fit(int width, int height) {
    return draw(PageFormat.window(width, height)).rendering();
  }

  /** What a PNG file of this size holds. Either may be {@link PageFormat#AUTOMATIC}. */
  public final BufferedImage image(int width, int height) {
    return draw(PageFormat.png(width, height, 1)).rendering().image();
  }

  public final BufferedImage image() {
    return image(PageFormat.AUTOMATIC, PageFormat.AUTOMATIC);
  }

  public final void write(PageFormat format, OutputStream out) throws IOException {
    draw(format).write(out);
  }

  @Override
  public final void writeTo(OutputStream out) throws IOException {
    write(PLAIN, out);
  }
}
