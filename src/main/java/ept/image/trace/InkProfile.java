package ept.image.trace;

import ept.geometry.Point;
import java.util.Arrays;

/**
 * The ink along a line from the cavity out through its wall. Distances are from the line's foot.
 */
final class InkProfile {
  private static final double STEP = 0.25;

  private static final double BACK = 4;

  /** Where the ink begins, at half its strength, or NaN if it is not seen. */
  double edge = Double.NaN;

  /** The width of the pen line, or NaN if the ink goes on. */
  double width = Double.NaN;

  InkProfile(Ink ink, Point foot, Point outward) {
    double[] levels = new double[(int) ((2 * BACK + 1.3 * ink.widestPen) / STEP)];
    Point along = outward.right();
    int start = -1;
    for (int i = 0; i < levels.length; i++) {
      Point point = foot.plus(i * STEP - BACK, outward);
      for (int k = -1; k <= 1; k++) {
        levels[i] += ink.difference(point.plus(k, along)) / 3;
      }
      start = start < 0 && Math.abs(levels[i]) > 1.2 * ink.threshold ? i : start;
    }
    if (start > 0 && start * STEP < 2 * BACK) {
      double sign = Math.signum(levels[start]);
      for (int i = 0; i < levels.length; i++) {
        levels[i] *= sign;
      }
      measure(levels, start, ink.widestPen);
    }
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
  static double least(double[] levels, int from, double pixels) {
    int to = (int) Math.min(levels.length, from + pixels / STEP);
    return Arrays.stream(levels, from, to).min().getAsDouble();
  }

  private void measure(double[] levels, int start, double widestPen) {
    int peak = start;
    int fall = start;
    while (fall < levels.length && levels[fall] > 0.65 * levels[peak]) {
      peak = levels[fall] > levels[peak] ? fall : peak;
      fall++;
    }
    if (fall < levels.length) {
      // The far side of a line may be paper, a tint or a hatching.
      double beyond = least(levels, fall, 3);
      beyond = Math.abs(beyond) < 0.12 * levels[peak] ? 0 : beyond;
      double from = crossing(levels, peak, -1, levels[peak] / 2);
      double span = (crossing(levels, peak, 1, (levels[peak] + beyond) / 2) - from) * STEP;
      edge = from * STEP - BACK;
      width = span <= widestPen ? span : Double.NaN;
      return;
    }
    Quantiles plateau = new Quantiles();
    for (int i = (start + levels.length) / 2; i < levels.length; i++) {
      plateau.add(levels[i]);
    }
    edge = crossing(levels, peak, -1, plateau.median() / 2) * STEP - BACK;
  }
}
