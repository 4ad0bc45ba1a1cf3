package ept.geometry.fit;

import ept.geometry.Point;
import java.util.Arrays;

/**
 * The smoothest curve that a run of crossings allows: a cubic spline with a penalty b⁶ ∫|c‴|² ds,
 * whose smoothing length b shrinks wherever the curve leaves the pixels' tolerance.
 */
final class SplineFit {
  /** The largest smoothing length, in pixels. */
  static final double WIDEST = 16;

  /** The least smoothing length, at which the curve follows single pixels. */
  private static final double NARROWEST = 0.6;

  /** A smoothing length that removes the stairs of pixels and nothing else. */
  private static final double STAIRS = 2;

  /** One round shortens the smoothing by this factor. */
  private static final double SHRINK = 0.72;

  /** In pixels, so that each span holds a crossing or two. */
  private static final double KNOT_SPACING = 1.5;

  /** Enough to shrink from the widest smoothing to the narrowest, with a few to spare. */
  private static final int ROUNDS = 14;

  /** The most that the smoothing length changes from one crossing to the next, in pixels. */
  private static final double TAPER = 0.2;

  private static final double[] THIRD_DIFFERENCE = {-1, 3, -3, 1};
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

  private final Crossing[] points;
  private final Point[] tangents;
  private final double[] position;
  private final double[] smoothing;
  private final int spans;
  private double spacing;
  private double[][] control = new double[0][];

  SplineFit(Crossing[] points) {
    this(points, WIDEST);
    for (int round = 0; round < ROUNDS && (tighten() || round == 0); round++) {
      measure();
      solve();
    }
  }

  private SplineFit(Crossing[] points, double length) {
    this.points = points;
    int count = points.length;
    tangents = new Point[count];
    position = new double[count];
    smoothing = new double[count];
    Arrays.fill(smoothing, length);
    for (int k = 0; k < count; k++) {
      Point before = points[Math.max(0, k - 4)].point;
      Point after = points[Math.min(count - 1, k + 4)].point;
      tangents[k] = points[k].tangent(after.x - before.x, after.y - before.y);
    }
    measure();
    spans = (int) Math.ceil(position[count - 1] / KNOT_SPACING);
    solve();
  }

  /** How far each crossing lies from a curve that follows all but the stairs. */
  static double[] roughness(Crossing[] points) {
    SplineFit curve = new SplineFit(points, STAIRS);
    double[] gaps = new double[points.length];
    double[] at = new double[6];
    for (int k = 0; k < gaps.length; k++) {
      gaps[k] = curve.gap(k, at);
    }
    return gaps;
  }

  /** The distance to a crossing. Evaluates the curve there, and updates the tangent. */
  private double gap(int k, double[] at) {
    evaluate(position[k], at);
    tangents[k] = points[k].tangent(at[2], at[3]);
    Point point = points[k].point;
    return Math.abs((point.y - at[1]) * tangents[k].x - (point.x - at[0]) * tangents[k].y);
  }

  /** The arc length at which the curve passes a crossing. */
  double position(int point) {
    return position[point];
  }

  /** Writes x, y and their first and second derivatives at an arc length. */
  void evaluate(double at, double[] out) {
    int span = span(at);
    double t = at / spacing - span;
    for (int axis = 0; axis < 2; axis++) {
      double[] c = control[axis];
      double first = (c[span + 2] - c[span]) / 2;
      double second = c[span] - 2 * c[span + 1] + c[span + 2];
      double third = c[span + 3] - c[span] + 3 * (c[span + 1] - c[span + 2]);
      double origin = axis == 0 ? points[0].point.x : points[0].point.y;
      out[axis] =
          origin + c[span + 1] + second / 6 + t * (first + t * (second / 2 + t * third / 6));
      out[2 + axis] = (first + t * (second + t * third / 2)) / spacing;
      out[4 + axis] = (second + t * third) / (spacing * spacing);
    }
  }

  private int span(double at) {
    return Math.max(0, Math.min(spans - 1, (int) (at / spacing)));
  }

  /** Arc length counts only progress along the tangent, so that the stairs add none. */
  private void measure() {
    for (int k = 1; k < points.length; k++) {
      double dx = points[k].point.x - points[k - 1].point.x;
      double dy = points[k].point.y - points[k - 1].point.y;
      double ahead =
          dx * (tangents[k].x + tangents[k - 1].x) + dy * (tangents[k].y + tangents[k - 1].y);
      position[k] = position[k - 1] + Math.max(0.25, ahead / 2);
    }
  }

  private void solve() {
    spacing = position[points.length - 1] / spans;
    BandedSystem system = new BandedSystem(spans + 3, 3, 2);
    double[] row = new double[4];
    double[] target = new double[2];
    for (int k = 0; k < points.length; k++) {
      int span = span(position[k]);
      double t = position[k] / spacing - span;
      row[0] = (1 - t) * (1 - t) * (1 - t) / 6;
      row[1] = (4 + t * t * (3 * t - 6)) / 6;
      row[3] = t * t * t / 6;
      row[2] = 1 - row[0] - row[1] - row[3];
      target[0] = points[k].point.x - points[0].point.x;
      target[1] = points[k].point.y - points[0].point.y;
      system.observe(span, row, points[k].weight(tangents[k]), target);
    }
    int nearest = 0;
    for (int span = 0; span < spans; span++) {
      while (nearest < points.length - 1 && position[nearest] < (span + 0.5) * spacing) {
        nearest++;
      }
      double ratio = smoothing[nearest] / spacing;
      double cube = ratio * ratio * ratio;
      system.observe(span, THIRD_DIFFERENCE, cube * cube * spacing);
    }
    // Two crossings fix no parabola, so the straightest is preferred.
    system.observe(0, SECOND_DIFFERENCE, 1e-9);
    control = system.solve();
  }

  /** Updates the tangents, and shortens the smoothing near each crossing that is missed. */
  private boolean tighten() {
    int count = points.length;
    double[] wanted = smoothing.clone();
    double[] at = new double[6];
    boolean changed = false;
    for (int k = 0; k < count; k++) {
      if (gap(k, at) > points[k].tolerance(tangents[k])) {
        double shorter = Math.max(NARROWEST, SHRINK * smoothing[k]);
        changed |= shorter < smoothing[k];
        int reach = (int) Math.ceil(smoothing[k]);
        for (int j = Math.max(0, k - reach); j <= Math.min(count - 1, k + reach); j++) {
          wanted[j] = Math.min(wanted[j], shorter);
        }
      }
      // A penalty on c‴ shrinks a circle by (b/R)⁶, which is 1e-4 at b = 0.22 R.
      double limit = Math.max(1.5, 0.22 / Math.sqrt(at[4] * at[4] + at[5] * at[5]));
      if (smoothing[k] > 1.15 * limit) {
        wanted[k] = Math.min(wanted[k], Math.max(limit, SHRINK * smoothing[k]));
        changed = true;
      }
    }
    for (int k = 1; k < count; k++) {
      wanted[k] = Math.min(wanted[k], wanted[k - 1] + TAPER);
    }
    smoothing[count - 1] = wanted[count - 1];
    for (int k = count - 2; k >= 0; k--) {
      smoothing[k] = Math.min(wanted[k], smoothing[k + 1] + TAPER);
    }
    return changed;
  }
}
