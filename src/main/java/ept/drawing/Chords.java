package ept.drawing;

import ept.geometry.Point;
import ept.numerics.Kernels;
import java.util.ArrayList;
import java.util.List;

/**
 * Replaces fine segments by the few chords that the solver needs. The chords straddle the curve so
 * that they keep its area. By Slater's theorem the frequency then has no error of the first order
 * in their distance from it, and what is left falls with the cube of their turn.
 */
final class Chords {
  /** In radians: the turn from one chord to the next. */
  private static final double TURN = 0.025;

  /** The most that a chord stands off the curve, as a share of the drawing's size. */
  private static final double SAG = 4e-5;

  /** The same as a share of the gap to the next wall, since a narrow gap holds a strong field. */
  private static final double SAG_IN_GAP = 1.0 / 300;

  /** In radians: a smaller kink within a curve is rounding, and gets no point of its own. */
  private static final double KINK = 0.005;

  /** In radians: lines that differ by less are one. */
  private static final double COLLINEAR = 1e-9;

  private final List<Segment> all;
  private final SegmentIndex index;
  private final double sag;

  /** Prepares for the runs of a drawing, given all its segments and its size. */
  Chords(List<Segment> all, double size) {
    this.all = all;
    index = new SegmentIndex(all);
    sag = SAG * size;
  }

  /** The points along a run. Its ends, and the ends of lines in it, stay where they are. */
  List<Point> along(List<Segment> run) {
    List<Point> points = new ArrayList<>();
    points.add(run.get(0).from);
    int first = 0;
    for (int k = 0; k < run.size(); k++) {
      Segment segment = run.get(k);
      if (k + 1 == run.size() || breaks(segment, run.get(k + 1))) {
        if (!segment.isStraight()) {
          points.addAll(inside(run.subList(first, k + 1)));
        }
        points.add(segment.to);
        first = k + 1;
      }
    }
    return points;
  }

  private static boolean breaks(Segment segment, Segment next) {
    return segment.isStraight() != next.isStraight()
        || Math.abs(segment.kink(next)) > (segment.isStraight() ? COLLINEAR : KINK);
  }

  /** The points between the ends of a smooth curve. */
  private List<Point> inside(List<Segment> curve) {
    double[] needs = curve.stream().mapToDouble(this::chordsFor).toArray();
    double total = Kernels.sum(needs);
    int count = Math.max(2, (int) Math.ceil(total - 1e-6));
    // The points on the curve, and the area by which it bulges to the right of each chord.
    Point[] points = new Point[count + 1];
    double[] bulges = new double[count];
    points[0] = curve.get(0).from;
    points[count] = curve.get(curve.size() - 1).to;
    int chord = 0;
    double passed = 0;
    for (int k = 0; k < needs.length; k++) {
      Segment segment = curve.get(k);
      double done = 0;
      while (chord + 1 < count && passed + needs[k] > total * (chord + 1) / count) {
        double share = (total * (chord + 1) / count - passed) / needs[k];
        bulges[chord] += swept(points[chord], segment, done, share);
        points[++chord] = segment.at(share);
        done = share;
      }
      bulges[chord] += swept(points[chord], segment, done, 1);
      passed += needs[k];
    }
    List<Point> moved = new ArrayList<>();
    for (int k = 1; k < count; k++) {
      // Each chord's bulge is shared between its two points, unless one is a fixed end.
      double area = bulges[k - 1] * (k == 1 ? 1 : 0.5) + bulges[k] * (k == count - 1 ? 1 : 0.5);
      Point base = points[k + 1].minus(points[k - 1]);
      moved.add(points[k].minus(base.left().times(2 * area / base.dot(base))));
    }
    return moved;
  }

  /** The area that part of a segment sweeps, seen from a point. */
  private static double swept(Point eye, Segment segment, double first, double last) {
    double triangle = segment.at(first).minus(eye).cross(segment.at(last).minus(eye)) / 2;
    double square = segment.span().dot(segment.span());
    return triangle + square * segment.turn * Math.pow(last - first, 3) / 12;
  }

  /** How many chords a segment is worth. A chord of length h and turn θ stands off by hθ/8. */
  private double chordsFor(Segment segment) {
    double turn = Math.abs(segment.turn);
    double standOff = segment.length() * turn / 8;
    double byTurn = turn / TURN;
    double usual = Math.min(sag, standOff / (byTurn * byTurn));
    return Math.sqrt(standOff / (SAG_IN_GAP * gap(segment, usual / SAG_IN_GAP)));
  }

  /** The distance along the normal to the next wall or interface, or the reach if that is less. */
  private double gap(Segment segment, double reach) {
    Point middle = segment.from.towards(segment.to, 0.5);
    Point probe = segment.span().left().unit().times(reach);
    Point from = middle.minus(probe);
    Point to = middle.plus(probe);
    // Where walls touch, the gap is zero. The chords then get no finer than the segments.
    double least = Math.min(reach, segment.length() * Math.abs(segment.turn) / (8 * SAG_IN_GAP));
    double[] gap = {reach};
    index.visit(
        Bounds.of(from, to),
        k -> {
          Segment other = all.get(k);
          double share = other.crossing(from, to);
          boolean same =
              (other.from.equals(segment.from) && other.to.equals(segment.to))
                  || (other.from.equals(segment.to) && other.to.equals(segment.from));
          if (!same && !Double.isNaN(share)) {
            gap[0] = Math.min(gap[0], reach * Math.abs(2 * share - 1));
          }
        });
    return Math.max(least, gap[0]);
  }
}
