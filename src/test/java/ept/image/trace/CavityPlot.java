package ept.image.trace;

import ept.Progress;
import ept.geometry.Point;
import ept.image.Picture;
import ept.image.mask.PolygonCover;
import ept.job.Job;
import ept.job.Options;
import ept.job.Result;
import ij.ImagePlus;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** A cavity as a program plots it. A pixel is 1 mm, and z runs from 0 to 300 between ticks. */
final class CavityPlot {
  static final Color BLUE = new Color(0x0000d0);
  static final String MARKS = "inside=190,150 ruler=40.5,200.5,340.5,200.5 length=300mm";
  static final String AXIS = " axisline=40.5,200.5,340.5,200.5";

  final BufferedImage image = new BufferedImage(380, 240, BufferedImage.TYPE_INT_RGB);
  final Graphics2D pen = image.createGraphics();
  private final Shape cavity;

  CavityPlot(Shape cavity, boolean smooth) {
    this.cavity = cavity;
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setTransform(new AffineTransform(1, 0, 0, -1, 40.5, 200.5));
  }

  static Path2D polyline(double... coordinates) {
    Path2D path = new Path2D.Double();
    path.moveTo(coordinates[0], coordinates[1]);
    for (int i = 2; i < coordinates.length; i += 2) {
      path.lineTo(coordinates[i], coordinates[i + 1]);
    }
    return path;
  }

  /** A frame 3 pixels under the axis, with a tick every 100. */
  CavityPlot frame(Color colour) {
    line(new Rectangle2D.Double(-6, -3, 320, 190), colour, 1);
    for (int at = 0; at <= 300; at += 100) {
      line(polyline(at, -3, at, -9), colour, 1);
      line(polyline(-6, at / 2, -12, at / 2), colour, 1);
    }
    return this;
  }

  CavityPlot tint() {
    pen.setColor(new Color(0xdddddd));
    pen.fill(cavity);
    return this;
  }

  /** A map of a field, from the outermost colour in. */
  CavityPlot colours(int... colours) {
    pen.setClip(cavity);
    for (int k = 0; k < colours.length; k++) {
      pen.setColor(new Color(colours[k]));
      pen.fill(k == 0 ? cavity : band(k));
    }
    pen.setClip(null);
    return this;
  }

  static Shape band(int number) {
    double radius = 100 - 25 * number;
    return new Ellipse2D.Double(150 - radius, -1.6 * radius, 2 * radius, 3.2 * radius);
  }

  CavityPlot mesh() {
    pen.setClip(cavity);
    for (int z = -200; z < 500; z += 6) {
      line(polyline(z, 0, z + 100, 200), Color.LIGHT_GRAY, 1);
      line(polyline(z, 0, z - 100, 200), Color.LIGHT_GRAY, 1);
    }
    pen.setClip(null);
    return this;
  }

  /** They reach just past the wall, and so cut its line if they are drawn after it. */
  CavityPlot fieldLines(Color colour) {
    Area reach = new Area(cavity);
    reach.add(new Area(new BasicStroke(3).createStrokedShape(cavity)));
    pen.setClip(reach);
    for (int r = 40; r < 100; r += 17) {
      line(new QuadCurve2D.Double(60, r, 150, r + 40, 240, r), colour, 2);
    }
    pen.setClip(null);
    return this;
  }

  CavityPlot wall(Color colour, double width) {
    return line(cavity, colour, width);
  }

  CavityPlot line(Shape shape, Color colour, double width) {
    pen.setColor(colour);
    pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_ROUND));
    pen.draw(shape);
    return this;
  }

  Result trace(String options) {
    return trace(image, MARKS + AXIS, options);
  }

  static Result trace(BufferedImage picture, String marks, String options) {
    return Options.parse(Job.TRACE, marks)
        .with(options)
        .run(Picture.of(new ImagePlus("plot", picture)), Progress.NONE);
  }

  /**
   * The area between the traced wall and the true one over the wall's length, in pixels; or
   * infinity if any pixel is wholly wrong. The cavity's left end must be straight, at z = 0.
   */
  double error(Result result) {
    ImagePlus mask = result.image("EPT Mask", Progress.NONE);
    List<double[]> path = new ArrayList<>();
    double length = 0;
    double[] start = new double[2];
    for (PathIterator it = cavity.getPathIterator(null, 0.01); !it.isDone(); it.next()) {
      double[] at = new double[6];
      int kind = it.currentSegment(at);
      start = kind == PathIterator.SEG_MOVETO ? at : start;
      at = kind == PathIterator.SEG_CLOSE ? start : at;
      if (kind != PathIterator.SEG_MOVETO && at[1] + path.get(path.size() - 1)[1] > 0) {
        double[] last = path.get(path.size() - 1);
        length += Math.hypot(at[0] - last[0], at[1] - last[1]);
      }
      path.add(at);
    }
    double across = mask.getCalibration().pixelWidth;
    double up = mask.getCalibration().pixelHeight;
    byte[] truth =
        PolygonCover.of(
            path.stream()
                .map(at -> new Point(at[0] / across, mask.getHeight() - at[1] / up))
                .toList(),
            mask.getWidth(),
            mask.getHeight());
    double between = 0;
    for (int at = 0; at < truth.length; at++) {
      int miss = Math.abs(mask.getProcessor().get(at) - (truth[at] & 255));
      between += miss == 255 ? Double.POSITIVE_INFINITY : miss / 255.0;
    }
    return between / length;
  }
}
