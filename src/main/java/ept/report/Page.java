package ept.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A white page to draw on, which becomes an image or an SVG. Colours are 0xRRGGBB, and text is
 * placed by its middle height.
 */
final class Page {
  static final int INK = 0x1c1f24;
  static final int GREY = 0x8a9099;
  static final int PAPER = 0xffffff;
  static final int TINY = 12;
  static final int SMALL = 15;
  static final int MEDIUM = 17;
  static final int LARGE = 21;

  /** From one line of small text to the next. */
  static final int LINE = 21;

  /** The middle of a digit lies this share of the font's size above the baseline. */
  private static final double MIDDLE = 0.36;

  final int width;
  final int height;

  private final double scale;
  private final @Nullable BufferedImage image;
  private final @Nullable Svg svg;
  private final Graphics2D graphics;
  private final List<Rendering.Readout> readouts = new ArrayList<>();

  Page(PageFormat format, int width, int height) {
    this.width = width;
    this.height = height;
    scale = format.scale;
    int columns = format.columns(width);
    int rows = format.rows(height);
    if (format.svg) {
      image = null;
      svg = new Svg(columns, rows);
      graphics = svg.graphics();
    } else {
      svg = null;
      image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
      graphics = image.createGraphics();
    }
    graphics.setColor(new Color(PAPER));
    graphics.fillRect(0, 0, columns, rows);
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  /** Chooses the colour and the line for what follows, with the lengths of dashes and gaps. */
  Page pen(int colour, double width, float... dashes) {
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_BEVEL,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    return this;
  }

  /** A solid line with round ends. */
  Page roundPen(int colour, double width) {
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    return this;
  }

  void ring(double x, double y, double radius) {
    graphics.draw(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  void draw(Shape shape) {
    graphics.draw(shape);
  }

  void line(double x1, double y1, double x2, double y2) {
    graphics.draw(new Line2D.Double(x1, y1, x2, y2));
  }

  void fill(Shape shape, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(shape);
  }

  /** A thin line just outside a rectangle. */
  void frame(Rectangle2D box) {
    pen(INK, 1)
        .draw(
            new Rectangle2D.Double(
                box.getX() - 0.5, box.getY() - 0.5, box.getWidth() + 1, box.getHeight() + 1));
  }

  /** Stretches an image over a rectangle. */
  void image(BufferedImage picture, int x, int y, int across, int down) {
    graphics.drawImage(picture, x, y, across, down, null);
  }

  /** Stretches rows of colours over a rectangle. */
  void paint(Rectangle box, int columns, int[] colours) {
    BufferedImage picture =
        new BufferedImage(columns, colours.length / columns, BufferedImage.TYPE_INT_RGB);
    picture.getRaster().setDataElements(0, 0, columns, picture.getHeight(), colours);
    image(picture, box.x, box.y, box.width, box.height);
  }

  /** Keeps what is drawn meanwhile inside a rectangle. */
  void within(Rectangle2D box, Runnable drawing) {
    graphics.setClip(box);
    drawing.run();
    graphics.setClip(null);
  }

  /** Writes in ink. The anchor is 0 if x is the text's left end, ½ its middle, 1 its right end. */
  void text(String text, double x, double y, int size, double anchor) {
    String line = Listing.line(text);
    graphics.setColor(new Color(INK));
    double start = anchor == 0 ? x : x - anchor * Lettering.width(line, size);
    graphics.setFont(Lettering.font(size));
    graphics.drawString(line, (float) Math.rint(start), (float) Math.rint(y + MIDDLE * size));
  }

  /** Writes small text from the bottom up, with its middle at a point. */
  void upright(String text, double x, double y) {
    AffineTransform level = graphics.getTransform();
    graphics.translate(Math.rint(x), Math.rint(y));
    graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
    text(text, 0, 0, SMALL, 0.5);
    graphics.setTransform(level);
  }

  /** Writes lines below each other from a top left corner, and returns where they end. */
  int lines(List<String> lines, int x, int top, int size) {
    for (int i = 0; i < lines.size(); i++) {
      text(lines.get(i), x, top + (i + 0.5) * leading(size), size, 0);
    }
    return top + lines.size() * leading(size);
  }

  /** From one line of text to the next. */
  static int leading(int size) {
    return size + LINE - SMALL;
  }

  /** Adds what a window says of the points of some part of the page. */
  void explain(Rendering.Readout readout) {
    readouts.add((x, y) -> readout.at(x / scale, y / scale));
  }

  /** Ends a page that is no SVG. */
  Rendering rendering() {
    graphics.dispose();
    return new Rendering(Objects.requireNonNull(image), readouts);
  }

  /** Ends the page as a file. */
  void write(OutputStream out) throws IOException {
    if (svg != null) {
      svg.write(out);
    } else {
      Png.write(rendering().image(), out);
    }
  }
}
