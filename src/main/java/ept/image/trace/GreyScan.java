package ept.image.trace;

import ept.RefusedException;
import ept.drawing.Bounds;
import ept.geometry.Point;
import ept.image.io.Bitmap;
import ept.image.io.Colours;
import java.awt.geom.Point2D;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The brightness of a scan, in coordinates with square steps on the flat sheet. A very large scan
 * is averaged down, which bounds the time and memory of all later steps.
 */
final class GreyScan {
  private static final double MOST_PIXELS = 9e6;

  /** A picture is noise-free if this part of its pixels are within one level of the next. */
  private static final double EVEN_PART = 0.7;

  /** Every so many pixels are looked at for the paper's colour and noise. */
  private static final int STRIDE = 7;

  final double width;
  final double height;

  /** The median of each channel. */
  final int paper;

  /** Whether the paper is free of noise, as in a screenshot or an exported plot. */
  final boolean clean;

  private final Bitmap bitmap;
  private final int shrink;
  private final double aspect;
  private final @Nullable Perspective perspective;
  private final Bounds extent;
  private final Grid grid;
  private float[] levels;

  GreyScan(Bitmap bitmap, double aspect, @Nullable Perspective perspective) {
    this.bitmap = bitmap;
    this.aspect = aspect;
    this.perspective = perspective;
    shrink = (int) Math.ceil(Math.sqrt((double) bitmap.width * bitmap.height / MOST_PIXELS));
    grid = new Grid(Math.max(1, bitmap.width / shrink), Math.max(1, bitmap.height / shrink));
    extent =
        perspective == null
            ? new Bounds(0, 0, grid.width * shrink, grid.height * shrink * aspect)
            : perspective.extent(bitmap.width, bitmap.height);
    width = extent.width() / shrink;
    height = extent.height() / shrink;
    if (perspective != null && width * height > 9.0 * grid.width * grid.height) {
      throw new RefusedException("corners lies far outside the picture. Give points in it.");
    }
    levels = averaged(Colours::luma);
    int[][] histograms = new int[3][256];
    int count = 0;
    int even = 0;
    for (int at = 1; at < bitmap.width * bitmap.height; at += STRIDE) {
      int colour = bitmap.colour(at);
      for (int channel = 0; channel < 3; channel++) {
        histograms[channel][(colour >> (8 * channel)) & 0xff]++;
      }
      even += Colours.distance(colour, bitmap.colour(at - 1)) <= 1 ? 1 : 0;
      count++;
    }
    int median = 0;
    for (int channel = 0; channel < 3; channel++) {
      median |= Quantiles.bin(histograms[channel], count / 2.0) << (8 * channel);
    }
    paper = median;
    clean = even >= EVEN_PART * count;
  }

  /** The same sheet with only the lines of one colour, as black on white. */
  GreyScan only(WallColour ink) {
    GreyScan sheet = new GreyScan(bitmap, aspect, perspective);
    sheet.levels = averaged(colour -> 255 * (1 - ink.share(colour)));
    float[] marks = averaged(colour -> Colours.distance(colour, paper));
    new CoveredGaps(sheet.levels, marks, grid).bridge();
    return sheet;
  }

  /** From the pixels of the scan, of which the first spans 0 to 1. */
  Point fromImage(Point2D pixel) {
    Point point =
        perspective == null
            ? new Point(pixel.getX(), pixel.getY() * aspect)
            : perspective.toSheet(new Point(pixel.getX(), pixel.getY()));
    return new Point((point.x - extent.left) / shrink, (point.y - extent.bottom) / shrink);
  }

  /** To the pixels of the scan. */
  Point toImage(Point point) {
    double x = point.x * shrink + extent.left;
    double y = point.y * shrink + extent.bottom;
    return perspective == null ? new Point(x, y / aspect) : perspective.toPhoto(new Point(x, y));
  }

  /** The nearest pixel of the scan in ImageJ's coordinates, for a message. */
  String place(Point point) {
    return bitmap.place(nearest(point));
  }

  /** A length in the scan's own pixels. */
  double pixels(double steps) {
    return steps * shrink;
  }

  /** The longer side, to which the sizes of pens, gaps and letters are related. */
  double size() {
    return Math.max(grid.width, grid.height * aspect);
  }

  /** The widest line that counts as a pen line, and not as a filled region. */
  double widestPen() {
    return Math.max(10, 0.012 * size());
  }

  boolean contains(Point point) {
    if (!(point.x >= 0 && point.y >= 0 && point.x <= width && point.y <= height)) {
      return false;
    }
    Point seen = toImage(point);
    return seen.x >= 0 && seen.y >= 0 && seen.x <= bitmap.width && seen.y <= bitmap.height;
  }

  double level(Point point) {
    Point seen = toImage(point);
    return grid.interpolate(levels, seen.x / shrink, seen.y / shrink);
  }

  /** The colour of the nearest pixel, whatever ink was chosen. */
  int colour(Point point) {
    return bitmap.colour(nearest(point)) & Colours.WHITE;
  }

  private int nearest(Point point) {
    return new Grid(bitmap.width, bitmap.height).index(toImage(point));
  }

  private float[] averaged(IntToDoubleFunction ofColour) {
    float[] means = new float[grid.width * grid.height];
    float weight = 1f / (shrink * shrink);
    for (int y = 0; y < Math.min(bitmap.height, grid.height * shrink); y++) {
      for (int x = 0; x < Math.min(bitmap.width, grid.width * shrink); x++) {
        means[y / shrink * grid.width + x / shrink] +=
            weight * (float) ofColour.applyAsDouble(bitmap.colour(y * bitmap.width + x));
      }
    }
    return means;
  }
}
