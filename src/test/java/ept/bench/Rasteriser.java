package ept.bench;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.TreeSet;

/** Draws a shape without bias: by the exact area in each pixel, or by the pixel's centre. */
final class Rasteriser {
  private Rasteriser() {}

  static BufferedImage draw(Shape shape) {
    // For each material and row, the step in coverage from one pixel to the next.
    float[][][] steps = new float[shape.permittivities.size()][shape.height][shape.width + 2];
    for (Edge edge : Edge.outline(shape)) {
      if (shape.antialiased) {
        addAreas(edge, steps);
      } else {
        addCentres(edge, steps);
      }
    }
    boolean grey = steps.length == Shape.AIR + 1;
    int type = grey ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_INT_RGB;
    BufferedImage image = new BufferedImage(shape.width, shape.height, type);
    for (int y = 0; y < shape.height; y++) {
      double[] coverage = new double[steps.length];
      for (int x = 0; x < shape.width; x++) {
        for (int material = Shape.AIR; material < steps.length; material++) {
          coverage[material] += steps[material][y][x];
        }
        if (grey) {
          image.getRaster().setSample(x, shape.height - 1 - y, 0, blend(coverage) & 0xff);
        } else {
          image.setRGB(x, shape.height - 1 - y, blend(coverage));
        }
      }
    }
    return image;
  }

  private static int blend(double[] coverage) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double level = 0;
      for (int material = Shape.AIR; material < coverage.length; material++) {
        level += coverage[material] * (Shape.COLOURS[material] >> shift & 0xff);
      }
      colour |= (int) Math.round(level) << shift;
    }
    return colour;
  }

  private static void addCentres(Edge edge, float[][][] steps) {
    double from = edge.from().y();
    double to = edge.to().y();
    int end = (int) Math.ceil(Math.max(from, to) - 0.5);
    for (int y = (int) Math.ceil(Math.min(from, to) - 0.5); y < end; y++) {
      double x = edge.from().toward(edge.to(), (y + 0.5 - from) / (to - from)).x();
      step(edge, steps, (int) Math.ceil(x - 0.5), y, Math.signum(to - from));
    }
  }

  /** Each piece of the edge within one pixel covers a trapezium there, and all to its right. */
  private static void addAreas(Edge edge, float[][][] steps) {
    if (edge.from().y() == edge.to().y()) {
      return;
    }
    TreeSet<Double> cuts = new TreeSet<>(List.of(1.0));
    addGridLines(edge.from().x(), edge.to().x(), cuts);
    addGridLines(edge.from().y(), edge.to().y(), cuts);
    Point last = edge.from();
    for (double cut : cuts) {
      Point next = edge.from().toward(edge.to(), cut);
      Point middle = last.toward(next, 0.5);
      int x = (int) middle.x();
      int y = Math.min((int) middle.y(), steps[0].length - 1);
      double rise = next.y() - last.y();
      step(edge, steps, x, y, rise * (x + 1 - middle.x()));
      step(edge, steps, x + 1, y, rise * (middle.x() - x));
      last = next;
    }
  }

  private static void addGridLines(double from, double to, TreeSet<Double> cuts) {
    for (double line = Math.floor(Math.min(from, to)) + 1; line < Math.max(from, to); line++) {
      cuts.add((line - from) / (to - from));
    }
  }

  private static void step(Edge edge, float[][][] steps, int x, int y, double rise) {
    steps[edge.right()][y][x] += (float) rise;
    steps[edge.left()][y][x] -= (float) rise;
  }
}
