package ept.image;

import ept.Progress;
import ept.image.trace.TraceRequest;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A simulated scan of a cavity 400 pixels long, drawn with z along and r away from the axis. */
final class Scan {
  static final double MM_PER_PIXEL = 0.25;
  private static final int SIZE = 700;

  final List<String> notes = new ArrayList<>();
  final Random random;
  final Shape cavity;
  final Graphics2D pen;
  final double wall;
  Point2D inside = new Point2D.Double(-60, 45);
  boolean negative;
  ImagePlus image;

  /** How many pixels {@link #meanError} found wholly on the wrong side of the wall. */
  int wrongPixels;

  private final BufferedImage paper = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
  private final AffineTransform placing = new AffineTransform();

  /** The seed sets the tilt, the side of the axis, the pen, the light and the noise. */
  Scan(long seed, Shape cavity) {
    this(seed, cavity, 360);
  }

  Scan(long seed, Shape cavity, double tiltRange) {
    this.cavity = cavity;
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    wall = 3.2 + 2 * random.nextDouble();
    placing.translate(SIZE / 2.0 + random.nextDouble(), SIZE / 2.0 + random.nextDouble());
    placing.rotate(Math.toRadians(tiltRange * (random.nextDouble() - 0.5)));
    placing.scale(1, tiltRange < 360 || random.nextBoolean() ? -1 : 1);
    pen = paper.createGraphics();
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, SIZE, SIZE);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setTransform(placing);
    pen.setColor(Color.BLACK);
  }

  /** An elliptical cell between two straight ends. */
  static Shape cell() {
    Path2D path = new Path2D.Double();
    path.moveTo(-200, 0);
    path.lineTo(-200, 80);
    path.curveTo(-110, 80, -170, 230, 0, 230);
    path.curveTo(170, 230, 110, 80, 200, 80);
    path.lineTo(200, 0);
    return path;
  }

  /** A cavity with sharp corners of both kinds, and a round nose. */
  static Shape stepped() {
    Area area = new Area(new Rectangle2D.Double(-200, 0, 400, 90.4));
    area.add(new Area(new Rectangle2D.Double(-120.3, 0, 240, 200.7)));
    area.subtract(new Area(new Ellipse2D.Double(95, 120, 50, 50)));
    return area;
  }

  static Shape pillbox() {
    return new Rectangle2D.Double(-200, 0, 400, 170.3);
  }

  Shape bothHalves() {
    Area area = new Area(cavity);
    area.add(area.createTransformedArea(AffineTransform.getScaleInstance(1, -1)));
    return area;
  }

  Scan outline(boolean both) {
    pen.setClip(new Rectangle2D.Double(-500, both ? -500 : 0, 1000, 1000));
    line(bothHalves(), wall);
    pen.setClip(null);
    return this;
  }

  Scan axis(float... dashes) {
    return line(new Line2D.Double(-240, 0, 240, 0), 0.45 * wall, dashes);
  }

  Scan line(Shape shape, double width, float... dashes) {
    pen.setStroke(new BasicStroke((float) width, 0, 0, 4, dashes.length == 0 ? null : dashes, 0));
    pen.draw(shape);
    return this;
  }

  Scan fill(Shape shape, int grey) {
    pen.setColor(new Color(grey, grey, grey));
    pen.fill(shape);
    pen.setColor(Color.BLACK);
    return this;
  }

  /** A light line with an arrowhead at each end, and two figures beside its middle. */
  Scan dimension(double z1, double r1, double z2, double r2) {
    line(new Line2D.Double(z1, r1, z2, r2), 0.4 * wall);
    for (int end = 0; end < 2; end++) {
      Path2D head = new Path2D.Double();
      head.moveTo(0, 0);
      head.lineTo(18, 3.5);
      head.lineTo(18, -3.5);
      head.transform(AffineTransform.getRotateInstance(z2 - z1, r2 - r1));
      head.transform(AffineTransform.getQuadrantRotateInstance(2 * end));
      head.transform(AffineTransform.getTranslateInstance(end == 0 ? z1 : z2, end == 0 ? r1 : r2));
      pen.fill(head);
      line(new Ellipse2D.Double((z1 + z2) / 2 + 6 + 12 * end, (r1 + r2) / 2 + 5, 8, 14), 1.6);
    }
    return this;
  }

  Scan hatch(Shape region) {
    pen.setClip(region);
    for (int z = -600; z < 600; z += 17) {
      line(new Line2D.Double(z - 300, -300, z + 300, 300), 0.35 * wall);
    }
    pen.setClip(null);
    return this;
  }

  Scan erase(double z, double r, double width) {
    return fill(new Ellipse2D.Double(z - width / 2, r - width / 2, width, width), 255);
  }

  /** The metal around both halves. */
  Shape body() {
    Area body = new Area(new Rectangle2D.Double(-225, -250, 450, 500));
    body.subtract(new Area(bothHalves()));
    return body;
  }

  Point2D onScan(double z, double r) {
    return placing.transform(new Point2D.Double(z, r), null);
  }

  ImagePlus trace() {
    return trace(new Line2D.Double(onScan(-200, 0), onScan(200, 0)));
  }

  ImagePlus trace(Line2D axis) {
    image = new ImagePlus("scan.jpg", photograph());
    TraceRequest request =
        new TraceRequest(
            onScan(inside.getX(), inside.getY()),
            new Line2D.Double(onScan(-200, -30), onScan(200, -30)),
            400 * MM_PER_PIXEL / 1000);
    return Picture.of(image).trace(request.axis(axis), notes::add, Progress.NONE).mask();
  }

  /** The area between the traced wall and the true one, over the wall's length, in pixels. */
  double meanError(ImagePlus mask) {
    double least = Double.POSITIVE_INFINITY;
    for (int flip : new int[] {1, -1}) {
      int width = mask.getWidth();
      int height = mask.getHeight();
      double scale = MM_PER_PIXEL / mask.getCalibration().pixelWidth;
      BufferedImage truth = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = truth.createGraphics();
      graphics.setRenderingHints(pen.getRenderingHints());
      graphics.translate(width / 2.0, height);
      graphics.scale(flip * scale, -scale);
      graphics.fill(cavity);
      double between = 0;
      int wrong = 0;
      for (int at = 0; at < width * height; at++) {
        int expected = truth.getRGB(at % width, at / width) & 255;
        between += Math.abs(mask.getProcessor().get(at) - expected) / 255.0;
        wrong += Math.abs(mask.getProcessor().get(at) - expected) > 240 ? 1 : 0;
      }
      wrongPixels = between / wallLength() < least ? wrong : wrongPixels;
      least = Math.min(least, between / wallLength());
    }
    return least;
  }

  private double wallLength() {
    double length = 0;
    double[] now = new double[6];
    Point2D last = new Point2D.Double();
    for (PathIterator path = cavity.getPathIterator(null, 0.1); !path.isDone(); path.next()) {
      boolean drawn = path.currentSegment(now) == PathIterator.SEG_LINETO;
      length += drawn && now[1] + last.getY() > 0 ? last.distance(now[0], now[1]) : 0;
      last = new Point2D.Double(now[0], now[1]);
    }
    return length;
  }

  /** Adds specks, blur, light that falls by a third across the sheet, and noise. */
  private ByteProcessor photograph() {
    for (int n = 0; n < 60; n++) {
      double size = 1.5 + 2 * random.nextDouble();
      pen.fill(
          new Ellipse2D.Double(random.nextInt(700) - 350, random.nextInt(700) - 350, size, size));
    }
    ByteProcessor scan = new ByteProcessor(SIZE, SIZE);
    int[] drawn = paper.getRGB(0, 0, SIZE, SIZE, null, 0, SIZE);
    for (int at = 0; at < drawn.length; at++) {
      scan.set(at, negative ? ~drawn[at] & 255 : drawn[at] & 255);
    }
    scan.blurGaussian(0.5 + 0.4 * random.nextDouble());
    double angle = 2 * Math.PI * random.nextDouble();
    double noise = 2 + 5 * random.nextDouble();
    for (int at = 0; at < drawn.length; at++) {
      double across = (at % SIZE - 350) * Math.cos(angle) + (at / SIZE - 350) * Math.sin(angle);
      double light = 1 - 0.35 * Math.pow(0.5 + across / SIZE, 2);
      double level = light * (30 + 0.8 * scan.get(at)) + noise * random.nextGaussian();
      scan.set(at, (int) Math.max(0, Math.min(255, Math.round(level))));
    }
    return scan;
  }
}
