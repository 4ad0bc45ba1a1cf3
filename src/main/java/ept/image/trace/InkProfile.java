package ept.image.trace;

import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import ept.numerics.Kernels;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The ink along a probe from the cavity out through its wall. Distances are along the probe. */
final class InkProfile {
  /** Between the samples of any probe, in pixels. */
  static final double STEP = 0.25;

  /** How far before the edge of the air a probe starts: on a scan, and on a plot. */
  private static final double SCAN_BACK = 4;

  private static final double PLOT_BACK = 1.5;

  final StraightLine probe;

  /** Where the ink begins, at half its strength, or NaN if it is not seen. */
  double edge = Double.NaN;

  /** The width of the pen line, or NaN if the ink goes on. */
  double width = Double.NaN;

  private int peak;

  /** On a scan, whose ink may be darker or lighter than the ground. */
  InkProfile(StraightLine probe, Ink ink) {
    this.probe = probe;
    double[] levels =
        sample(ink::difference, probe, -SCAN_BACK, 2 * SCAN_BACK + 1.3 * ink.widestPen, 1);
    int start = 0;
    while (start < levels.length && Math.abs(levels[start]) <= 1.2 * ink.threshold) {
      start++;
    }
    if (start == 0 || start * STEP >= 2 * SCAN_BACK) {
      return;
    }
    Kernels.scale(levels, Math.signum(levels[start]));
    int fall = climb(levels, start, 0.65);
    if (fall < levels.length) {
      // The far side of a line may be paper, a tint or a hatching.
      double beyond = least(levels, fall, 3);
      beyond = Math.abs(beyond) < 0.12 * levels[peak] ? 0 : beyond;
      double from = crossing(levels, peak, -1, levels[peak] / 2);
      double span = (crossing(levels, peak, 1, (levels[peak] + beyond) / 2) - from) * STEP;
      edge = from * STEP - SCAN_BACK;
      width = span <= ink.widestPen ? span : Double.NaN;
    } else {
      double[] plateau = Arrays.copyOfRange(levels, (start + levels.length) / 2, levels.length);
      edge = crossing(levels, peak, -1, Quantiles.median(plateau) / 2) * STEP - SCAN_BACK;
    }
  }

  /** On a plot, given its contrast with the ground. An edge that is not seen is at 0. */
  InkProfile(StraightLine probe, ToDoubleFunction<Point> ink, double widestPen) {
    this.probe = probe;
    double[] levels = sample(ink, probe, -PLOT_BACK, 2 * PLOT_BACK + widestPen, 0);
    int fall = climb(levels, (int) (PLOT_BACK / STEP), 0.6);
    double from = crossing(levels, peak, -1, levels[peak] / 2);
    edge = Double.isNaN(from) || levels[peak] <= 0 ? 0 : from * STEP - PLOT_BACK;
    if (fall < levels.length) {
      // The paper behind the line may be lighter than a tinted cavity.
      double behind = least(levels, fall, PLOT_BACK);
      width = crossing(levels, peak, 1, (levels[peak] + behind) / 2) * STEP - PLOT_BACK - edge;
    }
  }

  /** An image along a length of a probe, as the mean over so many pixels to either side. */
  static double[] sample(
      ToDoubleFunction<Point> image, StraightLine probe, double first, double length, int beside) {
    double[] levels = new double[(int) (length / STEP)];
    Point across = probe.direction.right();
    for (int i = 0; i < levels.length; i++) {
      Point point = probe.at(first + i * STEP);
      for (int k = -beside; k <= beside; k++) {
        levels[i] += image.applyAsDouble(point.plus(k, across)) / (2 * beside + 1);
      }
    }
    return levels;
  }

  /** The index, with its fraction, at which levels first fall below a value; or NaN. */
  static double crossing(double[] levels, int from, int step, double value) {
    for (int i = from + step; i >= 0 && i < levels.length; i += step) {
      if (levels[i] < value) {
        return i - step * (value - levels[i]) / (levels[i - step] - levels[i]);
      }
    }
    return Double.NaN;
  }

  /** The lowest level within so many pixels from an index. */
  private static double least(double[] levels, int from, double pixels) {
    int to = (int) Math.min(levels.length, from + pixels / STEP);
    return Arrays.stream(levels, from, to).min().getAsDouble();
  }

  /** Finds the first peak from an index on, and returns where it has fallen to a share. */
  private int climb(double[] levels, int start, double share) {
    peak = start;
    int fall = start;
    while (fall < levels.length && (levels[fall] > share * levels[peak] || levels[peak] <= 0)) {
      peak = levels[fall] > levels[peak] ? fall : peak;
      fall++;
    }
    return fall;
  }
}
