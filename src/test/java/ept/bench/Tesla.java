package ept.bench;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;

/** Binary masks of the TESLA mid-cell that bench/tesla.edp meshes. Lengths are in mm. */
final class Tesla {
  static final String OPTIONS = "geometry=axisymmetric left=magnetic right=magnetic";
  static final double LENGTH = 115.4;

  /**
   * The passband of nine cells in GHz, by FreeFem++ on a fine mesh, good to 0.001%. The last, the π
   * mode, is also the first mode of one cell.
   */
  static final double[] PASSBAND = {
    1.2766679, 1.2787371, 1.2819213, 1.2858509, 1.290062, 1.2940475, 1.2973174, 1.2994619, 1.3002034
  };

  private static final double EQUATOR = 103.353;
  private static final double IRIS = 35;
  private static final double CIRCLE = 42;
  private static final double ELLIPSE_ALONG = 12;
  private static final double ELLIPSE_UP = 19;

  private Tesla() {}

  /** Writes a chain of cells, each so many pixels long. */
  static Path chain(int cells, int pixels) throws IOException {
    Path file = Main.scratch("tesla-" + cells + "x" + pixels + ".png");
    ImageIO.write(draw(cells, pixels, EQUATOR), "png", file.toFile());
    return file;
  }

  /** Writes a design study of one cell, whose equator grows by 0.01 mm from slice to slice. */
  static Path stack(int slices, int pixels) throws IOException {
    ImageStack stack = new ImageStack();
    for (int slice = 0; slice < slices; slice++) {
      stack.addSlice(new ByteProcessor(draw(1, pixels, EQUATOR + 0.01 * slice)));
    }
    Path file = Main.scratch("tesla-stack.tif");
    if (!new FileSaver(new ImagePlus("study", stack)).saveAsTiffStack(file.toString())) {
      throw new IOException("Cannot write " + file);
    }
    return file;
  }

  private static BufferedImage draw(int cells, int pixels, double equator) {
    double scale = pixels / LENGTH;
    Shape shape = new Shape(cells * pixels, (int) Math.round(110 * scale));
    List<Point> half = halfCell(equator, scale);
    List<Point> points = new ArrayList<>(List.of(new Point(shape.width, 0), new Point(0, 0)));
    for (int cell = 0; cell < cells; cell++) {
      for (Point point : half) {
        points.add(new Point(cell * pixels + point.x(), point.y()));
      }
      for (int k = half.size() - 1; k >= 0; k--) {
        points.add(new Point((cell + 1) * pixels - half.get(k).x(), half.get(k).y()));
      }
    }
    shape.paint(Shape.AIR, new Polygon(points));
    return Rasteriser.draw(shape);
  }

  /** From the iris to the equator, in pixels: an ellipse, their common tangent and a circle. */
  private static List<Point> halfCell(double equator, double scale) {
    Point ellipse = new Point(0, IRIS + ELLIPSE_UP);
    Point circle = new Point(LENGTH / 2, equator - CIRCLE);
    double slope = 1;
    for (double step = 0.5; step > 1e-12; step /= 2) {
      Point normal = Point.polar(1, slope + step).normal();
      double reach = Math.hypot(ELLIPSE_ALONG * normal.x(), ELLIPSE_UP * normal.y());
      if (normal.dot(circle.minus(ellipse)) + CIRCLE + reach > 0) {
        slope += step;
      }
    }
    double turn = Math.atan(ELLIPSE_ALONG / ELLIPSE_UP * Math.tan(slope));
    double up = Math.PI / 2;
    List<Point> points = Polygon.arc(ellipse, ELLIPSE_ALONG, ELLIPSE_UP, -up, turn - up, 60);
    points.addAll(Polygon.arc(circle, CIRCLE, CIRCLE, up + slope, up, 150));
    return points.stream().map(point -> point.times(scale)).toList();
  }
}
