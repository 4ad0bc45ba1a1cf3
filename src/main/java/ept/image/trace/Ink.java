package ept.image.trace;

import ept.RefusedException;
import ept.geometry.Point;
import ij.plugin.filter.EDM;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.util.ThreadUtil;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;

/**
 * The drawing in the axis's frame, as its contrast with the ground: the background inside the
 * cavity.
 */
final class Ink extends Grid {
  /** Ground darker than this reflects too little to show how the light falls. */
  private static final double DARK = 80;

  static {
    // ImageJ blurs on threads that wait for more work for ever, so that a program could not end.
    ThreadUtil.threadPoolExecutor.setKeepAliveTime(1, TimeUnit.SECONDS);
    ThreadUtil.threadPoolExecutor.allowCoreThreadTimeOut(true);
  }

  final AxisFrame frame;

  /** As in {@link GreyScan#widestPen}. */
  final double widestPen;

  /** Half of the widest gap that is closed. */
  final int gap;

  /** Darker than the ground is positive, and 1 is black on a light ground. */
  private final float[] difference;

  final double threshold;
  final boolean[] inked;

  /** What is off the sheet, or on the outermost pixels of the frame. */
  final boolean[] beyond;

  /** The blurred ink, which on a line grows with its width and its darkness. */
  final float[] weight;

  Ink(AxisFrame frame) {
    super(frame.width, frame.height);
    this.frame = frame;
    widestPen = frame.sheet.widestPen();
    gap = (int) Math.max(6, 0.007 * frame.sheet.size());
    beyond = new boolean[width * height];
    difference = resampled();
    PaperBrightness paper = new PaperBrightness(difference, width, height, frame.seed);
    double ground = Math.max(DARK, paper.level(frame.seed.x, frame.seed.y));
    for (int at = 0; at < difference.length; at++) {
      int y = at / width;
      double level = paper.level(at % width + 0.5, y + 0.5);
      double scale = ground == DARK ? 255 : Math.max(DARK / 2, level);
      difference[at] = Float.isNaN(difference[at]) ? 0 : (float) ((level - difference[at]) / scale);
    }
    weight = difference.clone();
    blur(weight, 0.8);
    threshold = threshold(paper.noise() / (ground == DARK ? 255 : ground));
    inked = new boolean[difference.length];
    for (int at = 0; at < inked.length; at++) {
      inked[at] = Math.abs(weight[at]) > threshold;
      weight[at] = inked[at] ? Math.abs(difference[at]) : 0;
    }
    eraseSpecks();
    blur(weight, Math.max(2, widestPen / 5));
  }

  /** The distance from each pixel to the nearest one of a set. */
  float[] distanceTo(IntPredicate set) {
    byte[] pixels = new byte[width * height];
    for (int at = 0; at < pixels.length; at++) {
      pixels[at] = (byte) (set.test(at) ? 0 : 1);
    }
    ByteProcessor image = new ByteProcessor(width, height, pixels);
    return (float[]) new EDM().makeFloatEDM(image, 0, false).getPixels();
  }

  double difference(Point point) {
    return interpolate(difference, point.x, point.y);
  }

  /** The pixel at a point in ImageJ's coordinates, for a message. */
  String place(Point point) {
    return frame.place(centre(index(point)));
  }

  /** Next to the axis the first clear row is repeated, which erases the axis's own line. */
  private float[] resampled() {
    float[] levels = new float[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Point point = frame.onSheet(x + 0.5, Math.max(y, frame.margin) + 0.5);
        boolean on = frame.sheet.contains(point);
        levels[y * width + x] = on ? (float) frame.sheet.level(point) : Float.NaN;
        beyond[y * width + x] = !on || x == 0 || x == width - 1 || y == height - 1;
      }
    }
    return levels;
  }

  /**
   * The contrast from which a pixel is ink: well above the noise, yet low enough for thin lines
   * beside heavy ones.
   */
  private double threshold(double noise) {
    double floor = Math.max(0.04, 2.6 * noise);
    Quantiles marks = new Quantiles();
    for (int at = 0; at < weight.length; at += 3) {
      if (Math.abs(weight[at]) > 1.5 * floor) {
        marks.add(Math.abs(weight[at]));
      }
    }
    if (marks.count() < 30) {
      throw new RefusedException(
          "No lines stand out from the paper on that side of the axis. Check inside and axisline,"
              + " or scan the drawing with more contrast.");
    }
    return Math.max(floor, Math.min(0.16, 0.25 * marks.quantile(0.9)));
  }

  private void eraseSpecks() {
    boolean[] specks = new FloodFill(this).select(at -> inked[at], size -> size < 0.6 * gap * gap);
    for (int at = 0; at < specks.length; at++) {
      if (specks[at]) {
        inked[at] = false;
        weight[at] = 0;
      }
    }
  }

  private void blur(float[] image, double sigma) {
    new FloatProcessor(width, height, image).blurGaussian(sigma);
  }
}
