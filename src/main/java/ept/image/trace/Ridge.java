package ept.image.trace;

import static ept.image.trace.InkProfile.STEP;

import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import java.util.ArrayList;
import java.util.List;

/** A drawn line, where a short probe crosses it. */
final class Ridge {
  /** In grey levels. Less is noise. */
  private static final double FAINTEST = 20;

  /** Only on a ground darker than this are light lines looked for. */
  private static final double DARK = 110;

  /** The middle of the line. */
  final Point point;

  /** At half its contrast. */
  final double width;

  /** Its level less that of the ground, so negative for a dark line. */
  final double contrast;

  private Ridge(Point point, double width, double contrast) {
    this.point = point;
    this.width = width;
    this.contrast = contrast;
  }

  /** The lines, dark or light, that run in a direction and pass within reach of a point. */
  static List<Ridge> near(GreyScan sheet, Point centre, Point direction, double reach) {
    int half = (int) (2.5 * Math.max(4, reach) / STEP);
    StraightLine probe = StraightLine.heading(centre, direction.right());
    double[] levels =
        InkProfile.sample(sheet::level, probe, -half * STEP, (2 * half + 1) * STEP, 1);
    double ground = Quantiles.median(levels);
    List<Ridge> ridges = new ArrayList<>();
    // On a light ground, a lighter streak is only the paper between two marks.
    int lastSign = ground < DARK ? 1 : -1;
    for (int sign = -1; sign <= lastSign && sheet.contains(centre); sign += 2) {
      double[] heights = new double[levels.length];
      for (int i = 0; i < levels.length; i++) {
        heights[i] = sign * (levels[i] - ground);
      }
      for (int peak = 1; peak < levels.length - 1; peak++) {
        if (heights[peak] > FAINTEST && heights[peak] > heights[peak - 1]) {
          double from = InkProfile.crossing(heights, peak, -1, heights[peak] / 2);
          double to = InkProfile.crossing(heights, peak, 1, heights[peak] / 2);
          double offset = ((from + to) / 2 - half) * STEP;
          if (Math.abs(offset) <= reach && isFirstHighest(heights, peak, from, to)) {
            ridges.add(new Ridge(probe.at(offset), (to - from) * STEP, sign * heights[peak]));
          }
        }
      }
    }
    return ridges;
  }

  private static boolean isFirstHighest(double[] heights, int peak, double from, double to) {
    for (int i = (int) Math.ceil(from); i <= to; i++) {
      if (heights[i] > heights[peak] || (i < peak && heights[i] == heights[peak])) {
        return false;
      }
    }
    return true;
  }
}
