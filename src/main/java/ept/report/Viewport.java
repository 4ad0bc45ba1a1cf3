package ept.report;

import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Plane;
import ept.geometry.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/**
 * A part of a cavity's image, scaled to a frame on a page. Colours are laid over the frame as a
 * grid of samples, which may be finer than the page's units.
 */
final class Viewport {
  final Cavity cavity;
  final List<OutlineStroke> strokes;
  final Rectangle frame;
  final int columns;
  final int rows;

  /** For each sample: 0 in metal, else one more than the material's index. */
  final byte[] fill;

  /** In image coordinates. */
  private final Rectangle2D window;

  Viewport(
      Cavity cavity,
      List<OutlineStroke> strokes,
      Rectangle2D window,
      Rectangle frame,
      double density) {
    this.cavity = cavity;
    this.strokes = strokes;
    this.window = window;
    this.frame = frame;
    columns = (int) Math.max(2, Math.round(density * frame.width));
    rows = (int) Math.max(2, Math.round(density * frame.height));
    fill = fill();
  }

  static Rectangle2D wholeImage(Cavity cavity) {
    return new Rectangle2D.Double(0, 0, cavity.mask().width(), cavity.mask().height());
  }

  /** The window round the outline and the axis, with a margin of metal. */
  static Rectangle2D roundOutline(Cavity cavity, List<OutlineStroke> strokes) {
    if (strokes.isEmpty()) {
      return wholeImage(cavity);
    }
    Rectangle2D box = new Rectangle2D.Double(strokes.get(0).x[0], strokes.get(0).y[0], 0, 0);
    for (OutlineStroke stroke : strokes) {
      for (int i = 0; i < stroke.x.length; i++) {
        box.add(stroke.x[i], stroke.y[i]);
      }
    }
    if (cavity.isAxisymmetric()) {
      double z = cavity.outline().get(0).x(0);
      box.add(cavity.plane().imageX(z, 0), cavity.plane().imageY(z, 0));
    }
    double margin = 0.04 * Math.max(box.getWidth(), box.getHeight());
    box.add(box.getMinX() - margin, box.getMinY() - margin);
    box.add(box.getMaxX() + margin, box.getMaxY() + margin);
    return box.createIntersection(wholeImage(cavity));
  }

  /** The place on the page of a place in the image. */
  double x(double imageX) {
    return frame.x + (imageX - window.getX()) * frame.width / window.getWidth();
  }

  double y(double imageY) {
    return frame.y + (imageY - window.getY()) * frame.height / window.getHeight();
  }

  double imageX(double x) {
    return window.getX() + (x - frame.x) * window.getWidth() / frame.width;
  }

  double imageY(double y) {
    return window.getY() + (y - frame.y) * window.getHeight() / frame.height;
  }

  /** The place on the page of a point of the cavity's plane. */
  Point at(double planeX, double planeY) {
    Plane plane = cavity.plane();
    return new Point(x(plane.imageX(planeX, planeY)), y(plane.imageY(planeX, planeY)));
  }

  /** The place on the page of the middle of a column of samples. */
  double columnX(double column) {
    return frame.x + (column + 0.5) * frame.width / columns;
  }

  double rowY(double row) {
    return frame.y + (row + 0.5) * frame.height / rows;
  }

  /** The index of the sample nearest a place on the page. */
  int sample(double x, double y) {
    int column = (int) Math.max(0, Math.min(columns - 1, (x - frame.x) * columns / frame.width));
    int row = (int) Math.max(0, Math.min(rows - 1, (y - frame.y) * rows / frame.height));
    return row * columns + column;
  }

  /** What {@link #fill} has at a place on the page, or 0 outside the frame. */
  int labelAt(double x, double y) {
    return frame.contains(x, y) ? fill[sample(x, y)] & 0xff : 0;
  }

  /** Fills the frame with a colour for each value of {@link #fill}. */
  void paintFlat(Page page, int[] palette) {
    int[] colours = new int[fill.length];
    Arrays.setAll(colours, i -> palette[fill[i] & 0xff]);
    page.paint(frame, columns, colours);
  }

  /** A map on the mask's pixels, interpolated on the samples. NaN stands where it has no value. */
  float[] resample(float[] map) {
    int width = cavity.mask().width();
    int height = cavity.mask().height();
    int[] column = new int[columns];
    float[] part = new float[columns];
    for (int x = 0; x < columns; x++) {
      double at = Math.max(0, Math.min(width - 1, imageX(columnX(x)) - 0.5));
      column[x] = (int) Math.min(at, Math.max(0, width - 2));
      part[x] = (float) (at - column[x]);
    }
    float[] panel = new float[columns * rows];
    boolean inMetal = isComplete(map);
    for (int y = 0; y < rows; y++) {
      double at = Math.max(0, Math.min(height - 1, imageY(rowY(y)) - 0.5));
      int row = (int) at;
      int below = Math.min(row + 1, height - 1);
      resampleRow(map, row * width, below * width, (float) (at - row), column, part, panel, y);
    }
    for (int i = 0; !inMetal && i < panel.length; i++) {
      panel[i] = fill[i] == 0 ? Float.NaN : panel[i];
    }
    return panel;
  }

  /** Whether a map has a value in the metal too, as those of the lossy fill have. */
  static boolean isComplete(float[] map) {
    for (float value : map) {
      if (Float.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  private void resampleRow(
      float[] map, int upper, int lower, float v, int[] column, float[] part, float[] to, int y) {
    int next = cavity.mask().width() > 1 ? 1 : 0;
    for (int x = 0, i = y * columns; x < columns; x++, i++) {
      int c = column[x];
      float above = mix(map[upper + c], map[upper + c + next], part[x]);
      to[i] = mix(above, mix(map[lower + c], map[lower + c + next], part[x]), v);
    }
  }

  private static float mix(float a, float b, float part) {
    float mixed = a + (b - a) * part;
    return !Float.isNaN(mixed) ? mixed : Float.isNaN(a) ? b : a;
  }

  /** Each crossing of a row by the outline steps the label; a running sum then fills the row. */
  private byte[] fill() {
    byte[] labels = new byte[columns * rows];
    for (OutlineStroke stroke : strokes) {
      Boundary boundary = stroke.boundary;
      int step = stroke.handedness * (label(boundary.inside()) - label(boundary.outside()));
      for (int i = 1; i < stroke.x.length; i++) {
        double x0 = column(stroke.x[i - 1]);
        double y0 = row(stroke.y[i - 1]);
        double y1 = row(stroke.y[i]);
        double slope = (column(stroke.x[i]) - x0) / (y1 - y0);
        int first = (int) Math.max(0, Math.ceil(Math.min(y0, y1) - 0.5));
        int last = (int) Math.min(rows, Math.ceil(Math.max(y0, y1) - 0.5));
        for (int row = first; row < last; row++) {
          int x = (int) Math.max(0, Math.ceil(x0 + slope * (row + 0.5 - y0) - 0.5));
          if (x < columns) {
            labels[row * columns + x] =
                (byte) (labels[row * columns + x] + (y1 > y0 ? step : -step));
          }
        }
      }
    }
    for (int row = 0; row < labels.length; row += columns) {
      for (int i = row + 1; i < row + columns; i++) {
        labels[i] = (byte) (labels[i] + labels[i - 1]);
      }
    }
    return labels;
  }

  private double column(double imageX) {
    return (imageX - window.getX()) * columns / window.getWidth();
  }

  private double row(double imageY) {
    return (imageY - window.getY()) * rows / window.getHeight();
  }

  private int label(Material material) {
    return material.isMetal() ? 0 : 1 + cavity.mask().materials().indexOf(material);
  }
}
