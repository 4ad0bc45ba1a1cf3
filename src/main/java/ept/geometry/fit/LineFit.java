package ept.geometry.fit;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** The straight line through a run of crossings, and whether the pixels agree with it. */
final class LineFit {
  final StraightLine line;

  /** The sum of squared distances. */
  final double misfit;

  final boolean agrees;

  LineFit(Crossing[] crossings, int from, int to) {
    List<Point> points = new ArrayList<>(to - from);
    for (int k = from; k < to; k++) {
      points.add(crossings[k].point);
    }
    Point chord = crossings[to - 1].point.minus(points.get(0));
    StraightLine fit =
        StraightLine.heading(points.get(0), crossings[from].tangent(chord.x, chord.y));
    // The weights depend on the direction, so the chord's is refined twice.
    for (int round = 0; round < 2 && points.size() > 1; round++) {
      double[] weights = new double[to - from];
      for (int k = from; k < to; k++) {
        weights[k - from] = crossings[k].weight(fit.direction);
      }
      fit = StraightLine.through(points, weights, fit.direction);
    }
    line = fit;
    double sum = 0;
    boolean within = true;
    for (int k = from; k < to; k++) {
      double distance = line.offset(crossings[k].point);
      sum += distance * distance;
      within &= Math.abs(distance) <= crossings[k].tolerance(line.direction);
    }
    misfit = sum;
    agrees = within;
  }
}
