package ept.drawing.format;

import ept.drawing.Curve;
import ept.geometry.Point;
import ept.numerics.Eigenpairs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Which ends of some curves meet. Curve k has the ends 2k and 2k + 1. */
final class Joints {
  /** Points nearer than this share of the drawing's size differ only by arithmetic. */
  static final double COINCIDENT = 1e-9;

  /** The widest gap that counts as rounding, as a share of the size: three digits give it. */
  static final double WIDEST_GAP = 1e-3;

  /** Ends are sorted along a direction that no row of points is likely to be square to. */
  private static final Point SORTING = Point.polar(1, 1);

  private final List<Point> ends = new ArrayList<>();

  /** The ends in the order of {@link #SORTING}, and each one's place in that order. */
  private final int[] sorted;

  private final int[] rank;
  private final int[] parent;

  /** Joins the ends that coincide, in a drawing of the given size. */
  Joints(List<Curve> curves, double size) {
    curves.forEach(curve -> ends.addAll(Arrays.asList(curve.start(), curve.end())));
    parent = IntStream.range(0, ends.size()).toArray();
    sorted = Eigenpairs.risingOrder(ends.stream().mapToDouble(SORTING::dot).toArray());
    rank = new int[sorted.length];
    for (int k = 0; k < sorted.length; k++) {
      rank[sorted[k]] = k;
    }
    for (int end : sorted) {
      int other = nearest(end, COINCIDENT * size, earlier -> rank[earlier] < rank[end], true);
      if (other >= 0) {
        join(end, other);
      }
    }
  }

  /** Also joins the ends that miss each other by rounding. */
  static Joints acrossGaps(List<Curve> curves, double size) {
    Joints joints = new Joints(curves, size);
    joints.closeGaps(WIDEST_GAP * size);
    return joints;
  }

  /** The curve turned and scaled so that it runs between two points that are close to its ends. */
  static Curve pulled(Curve curve, Point from, Point to) {
    Point start = curve.start();
    Point chord = curve.end().minus(start);
    if (chord.length() == 0 || (from.equals(start) && to.equals(curve.end()))) {
      return curve;
    }
    Point target = to.minus(from).times(1 / chord.dot(chord));
    return curve.mapped(
        p ->
            p.equals(curve.end())
                ? to
                : from.plus(target.times(chord.dot(p.minus(start))))
                    .plus(target.left().times(chord.cross(p.minus(start)))));
  }

  Point point(int end) {
    return ends.get(end);
  }

  /** The joint that an end belongs to, named by one of its ends. */
  int jointOf(int end) {
    return root(parent, end);
  }

  /** For each end, a number that it shares with all that some of the curves connect it to. */
  int[] figures(IntPredicate curves) {
    int[] figure = IntStream.range(0, parent.length).map(this::jointOf).toArray();
    for (int end = 0; end < figure.length; end += 2) {
      if (curves.test(end / 2)) {
        figure[root(figure, end)] = root(figure, end + 1);
      }
    }
    return IntStream.range(0, figure.length).map(end -> root(figure, end)).toArray();
  }

  /** The representative of an item in a forest of disjoint sets. */
  private static int root(int[] parent, int item) {
    int at = item;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** The ends that meet no other. */
  int[] looseEnds() {
    int[] meeting = new int[parent.length];
    Arrays.stream(sorted).forEach(end -> meeting[jointOf(end)]++);
    return IntStream.range(0, parent.length).filter(end -> meeting[jointOf(end)] == 1).toArray();
  }

  /** Joins each loose end to the nearest end within reach, which should be a loose one. */
  private void closeGaps(double reach) {
    int[] loose = looseEnds();
    for (int end : loose) {
      int other = nearestLoose(end, loose, reach);
      if (other >= 0) {
        join(end, other);
      }
    }
    for (int end : looseEnds()) {
      // Its own curve must not be the nearest way there, or a short stub would be folded up.
      double shorter = Math.min(reach, ends.get(end).distance(ends.get(end ^ 1)) / 2);
      int other = nearest(end, shorter, any -> any != end, false);
      if (other >= 0) {
        join(end, other);
      }
    }
  }

  /** The nearest of some ends, in rising order, that is on another curve; or -1. */
  int nearestLoose(int end, int[] loose, double reach) {
    return nearest(
        end, reach, other -> other / 2 != end / 2 && Arrays.binarySearch(loose, other) >= 0, false);
  }

  private void join(int end, int other) {
    parent[jointOf(end)] = jointOf(other);
  }

  private int nearest(int end, double reach, IntPredicate allowed, boolean firstWillDo) {
    Point from = ends.get(end);
    double least = reach;
    int best = -1;
    for (int step = -1; step <= (firstWillDo ? -1 : 1); step += 2) {
      for (int k = rank[end] + step; k >= 0 && k < sorted.length; k += step) {
        Point way = ends.get(sorted[k]).minus(from);
        if (Math.abs(way.dot(SORTING)) > least || (firstWillDo && best >= 0)) {
          break;
        }
        if (way.length() <= least && allowed.test(sorted[k])) {
          least = way.length();
          best = sorted[k];
        }
      }
    }
    return best;
  }
}
