package ept.drawing;

import ept.RefusedException;
import ept.geometry.Point;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.UnaryOperator;

/**
 * One piece of a curve: a line (two control points), a conic (three, the middle one weighted) or a
 * cubic (four). An affine map of the control points maps the piece exactly.
 */
final class Bezier {
  final Point[] controls;

  /** Of the inner control points: cos(sweep / 2) on an ellipse, above 1 on a hyperbola. */
  final double weight;

  Bezier(double weight, Point... controls) {
    for (Point control : controls) {
      if (!Double.isFinite(control.dot(control))) {
        throw new RefusedException("A curve of the drawing has a point that is not a number.");
      }
    }
    RefusedException.unlessPositive("The weight of a conic", weight);
    this.controls = controls;
    this.weight = weight;
  }

  boolean isLine() {
    return controls.length == 2;
  }

  Point start() {
    return controls[0];
  }

  Point end() {
    return controls[controls.length - 1];
  }

  /** The point at a parameter from 0 to 1, by Bernstein's polynomials. */
  Point at(double t) {
    if (t == 0 || t == 1) {
      return t == 0 ? start() : end();
    }
    int degree = controls.length - 1;
    double x = 0;
    double y = 0;
    double sum = 0;
    for (int k = 0; k <= degree; k++) {
      double share = k == 0 || k == degree ? 1 : degree * weight;
      for (int power = 0; power < degree; power++) {
        share *= power < k ? t : 1 - t;
      }
      x += share * (controls[k].x - controls[0].x);
      y += share * (controls[k].y - controls[0].y);
      sum += share;
    }
    return start().plus(x / sum, y / sum);
  }

  /** The direction in which the piece sets out; zero if it has no length. */
  Point startDirection() {
    for (Point control : controls) {
      if (!control.equals(start())) {
        return control.minus(start());
      }
    }
    return new Point(0, 0);
  }

  /** A vector along the piece at a parameter, by de Casteljau's steps with weighted points. */
  Point direction(double t) {
    if (t == 0 || t == 1) {
      return t == 0 ? startDirection() : reversed().startDirection().times(-1);
    }
    int degree = controls.length - 1;
    Point[] points = new Point[degree + 1];
    double[] weights = new double[degree + 1];
    for (int k = 0; k <= degree; k++) {
      weights[k] = k == 0 || k == degree ? 1 : weight;
      points[k] = controls[k].minus(start()).times(weights[k]);
    }
    for (int last = degree; last > 1; last--) {
      for (int k = 0; k < last; k++) {
        points[k] = points[k].towards(points[k + 1], t);
        weights[k] += t * (weights[k + 1] - weights[k]);
      }
    }
    return points[1].times(weights[0]).minus(points[0].times(weights[1]));
  }

  Bezier reversed() {
    Point[] turned = controls.clone();
    Collections.reverse(Arrays.asList(turned));
    return new Bezier(weight, turned);
  }

  Bezier mapped(UnaryOperator<Point> map) {
    Point[] moved = new Point[controls.length];
    Arrays.setAll(moved, k -> map.apply(controls[k]));
    return new Bezier(weight, moved);
  }
}
