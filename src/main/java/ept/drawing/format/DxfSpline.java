package ept.drawing.format;

import ept.drawing.Curve;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A SPLINE entity: a NURBS from knots and control points, or else a cubic through fit points. */
final class DxfSpline {
  private static final int DEGREE = 71;
  private static final int KNOT = 40;
  private static final int WEIGHT = 41;

  private static final int FIT_POINT = 11;
  private static final int START_TANGENT = 12;
  private static final int END_TANGENT = 13;

  /** AutoCAD's own limit. */
  private static final int HIGHEST_DEGREE = 11;

  /** Spans that are neither conics nor plain cubics are fitted, at this many curves' cost. */
  private static final int COST_OF_FIT = 20;

  private DxfSpline() {}

  static List<Curve> curves(DxfRecord spline) {
    List<Point> controls = spline.points(DxfRecord.POINT);
    return controls.isEmpty() ? throughFitPoints(spline) : spans(spline, controls);
  }

  private static List<Curve> spans(DxfRecord spline, List<Point> controls) {
    int degree = (int) spline.number(DEGREE);
    double[] knots = spline.numbers(KNOT);
    double[] weights = spline.numbers(WEIGHT);
    if (weights.length == 0) {
      weights = controls.stream().mapToDouble(point -> 1).toArray();
    }
    double[] sorted = knots.clone();
    Arrays.sort(sorted);
    if (degree < 1
        || degree > HIGHEST_DEGREE
        || knots.length != controls.size() + degree + 1
        || weights.length != controls.size()
        || Arrays.stream(weights).anyMatch(weight -> weight <= 0)
        || !Arrays.equals(knots, sorted)) {
      throw SourceText.refusal(
          spline.line, "this SPLINE's degree, knots, weights and control points do not agree.");
    }
    boolean rational = Arrays.stream(weights).distinct().count() > 1;
    long cost = degree > 3 || (degree == 3 && rational) ? COST_OF_FIT : 1;
    SourceText.limit(cost * controls.size(), DrawingFormat.MOST_CURVES, "curves", spline.line);
    List<Curve> curves = new ArrayList<>();
    for (int span = degree; span < controls.size(); span++) {
      if (knots[span + 1] > knots[span]) {
        Point origin = controls.get(span);
        Weighted[] local = new Weighted[degree + 1];
        for (int k = 0; k <= degree; k++) {
          int at = span - degree + k;
          local[k] = new Weighted(controls.get(at).minus(origin), weights[at]);
        }
        double[] near = Arrays.copyOfRange(knots, span - degree + 1, span + degree + 1);
        curves.add(span(local, near, rational).mapped(origin::plus));
      }
    }
    return curves;
  }

  /** One span, from the control points and the knots that bear on it. */
  private static Curve span(Weighted[] controls, double[] knots, boolean rational) {
    int degree = controls.length - 1;
    double from = knots[degree - 1];
    double to = knots[degree];
    if (degree > 3 || (degree == 3 && rational)) {
      return Curve.parametric(t -> blossom(controls, knots, t, t, 0).point, from, to);
    }
    Weighted[] bezier = new Weighted[degree + 1];
    Arrays.setAll(bezier, k -> blossom(controls, knots, from, to, k));
    // A conic's standard form has the weight 1 at both ends.
    double weight =
        degree == 2 ? bezier[1].weight / Math.sqrt(bezier[0].weight * bezier[2].weight) : 1;
    return Curve.bezier(weight, Arrays.stream(bezier).map(at -> at.point).toArray(Point[]::new));
  }

  /**
   * De Boor's algorithm with the second parameter in so many of its rounds, and the first in the
   * rest. With a span's two ends it gives that Bézier control point.
   */
  private static Weighted blossom(
      Weighted[] controls, double[] knots, double first, double second, int rounds) {
    Weighted[] points = controls.clone();
    int degree = points.length - 1;
    for (int round = 1; round <= degree; round++) {
      double t = round <= rounds ? second : first;
      for (int k = degree; k >= round; k--) {
        double share = (t - knots[k - 1]) / (knots[k + degree - round] - knots[k - 1]);
        points[k] = points[k - 1].towards(points[k], share);
      }
    }
    return points[degree];
  }

  /** As AutoCAD draws it: chord length for a parameter, and ends straight unless given tangents. */
  private static List<Curve> throughFitPoints(DxfRecord spline) {
    List<Point> points = spline.points(FIT_POINT);
    SourceText.limit(points.size(), DrawingFormat.MOST_CURVES, "curves", spline.line);
    long different = points.stream().distinct().count();
    if (different > 2 && spline.hasFlag(DxfRecord.CLOSED)) {
      return Collections.singletonList(Curve.spline(points, true));
    }
    return different < 2
        ? Collections.emptyList()
        : Curve.spans(points, spline.point(START_TANGENT), spline.point(END_TANGENT));
  }

  /** A control point with its weight. */
  private static final class Weighted {
    final Point point;
    final double weight;

    Weighted(Point point, double weight) {
      this.point = point;
      this.weight = weight;
    }

    Weighted towards(Weighted other, double share) {
      double sum = (1 - share) * weight + share * other.weight;
      return new Weighted(point.towards(other.point, share * other.weight / sum), sum);
    }
  }
}
