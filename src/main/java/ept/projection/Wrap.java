package ept.projection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where a region folds round an obstacle. Smooth modes cannot tell the two faces of a thin
 * obstacle apart, however many there are, so such a region is cut before anything is solved.
 */
final class Wrap {
  /** A border that bends away from the region by more than this wraps round something. */
  static final double FOLD = Math.toRadians(105);

  /** A border that bends away by more than this slows the modes' convergence, as a corner does. */
  static final double BEND = Math.toRadians(40);

  final double x;
  final double y;

  /** Whether the cut should have constant x. */
  final boolean inX;

  private Wrap(double x, double y, boolean inX) {
    this.x = x;
    this.y = y;
    this.inX = inX;
  }

  double line() {
    return inX ? x : y;
  }

  /**
   * The wrap whose cut divides a region most evenly, if there is one.
   *
   * @param detail bumps lower than this are no obstacle
   * @param limit the least turn that counts
   */
  static @Nullable Wrap find(Region region, double detail, double limit) {
    List<Wrap> wraps = new ArrayList<>();
    for (int k = 1; k < region.loops.size(); k++) {
      wraps.add(aroundHole(region, region.loops.get(k)));
    }
    if (wraps.isEmpty()) {
      alongBorder(region, simplify(Region.loop(region.loops.get(0)), detail), limit, wraps);
    }
    Wrap best = null;
    double widest = 1e-5 * region.size();
    for (Wrap wrap : wraps) {
      double margin = margin(region, wrap.inX, wrap.line());
      if (margin > widest) {
        best = wrap;
        widest = margin;
      }
    }
    return best;
  }

  private static double margin(Region region, boolean inX, double line) {
    return Math.min(line - region.min(inX), region.max(inX) - line);
  }

  private static Wrap aroundHole(Region region, Edge hole) {
    boolean inX = region.extent(true) >= region.extent(false);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Edge edge : Region.loop(hole)) {
      if (edge.from.corner) {
        return new Wrap(edge.from.x, edge.from.y, inX);
      }
      low = Math.min(low, edge.from.along(inX));
      high = Math.max(high, edge.from.along(inX));
    }
    return new Wrap((low + high) / 2, (low + high) / 2, inX);
  }

  /** Finds each run of vertices whose right turns add up to more than the limit. */
  private static void alongBorder(
      Region region, List<Vertex> ring, double limit, List<Wrap> wraps) {
    int count = ring.size();
    double[] bend = new double[count];
    for (int k = 0; k < count; k++) {
      bend[k] =
          -Edge.turn(ring.get((k + count - 1) % count), ring.get(k), ring.get((k + 1) % count));
    }
    double sum = 0;
    double peak = 0;
    int first = 0;
    int last = 0;
    for (int k = 0; k <= 2 * count; k++) {
      sum += k < 2 * count ? bend[k % count] : Double.NEGATIVE_INFINITY;
      if (sum > peak) {
        peak = sum;
        last = k;
      }
      if (sum <= 0 || (peak > limit && sum < peak - limit / 2)) {
        if (peak > limit) {
          wraps.add(at(region, ring, middle(ring, bend, first, last, peak)));
        }
        sum = 0;
        peak = 0;
        first = k + 1;
      }
    }
  }

  /** The vertex at which a run has made half its turn; a corner is preferred. */
  private static int middle(List<Vertex> ring, double[] bend, int first, int last, double total) {
    int best = first % bend.length;
    double least = Double.POSITIVE_INFINITY;
    double sum = 0;
    for (int k = first; k <= last; k++) {
      int at = k % bend.length;
      double miss = Math.abs(sum + bend[at] / 2 - total / 2) - (ring.get(at).corner ? bend[at] : 0);
      if (bend[at] > 0 && miss < least) {
        least = miss;
        best = at;
      }
      sum += bend[at];
    }
    return best;
  }

  /** Cuts across a long region, and otherwise along the normal of the border. */
  private static Wrap at(Region region, List<Vertex> ring, int index) {
    Vertex vertex = ring.get(index);
    Vertex before = ring.get((index + ring.size() - 1) % ring.size());
    Vertex after = ring.get((index + 1) % ring.size());
    double back = vertex.distance(before.x, before.y);
    double ahead = vertex.distance(after.x, after.y);
    double tangentX = (vertex.x - before.x) / back + (after.x - vertex.x) / ahead;
    double tangentY = (vertex.y - before.y) / back + (after.y - vertex.y) / ahead;
    double forX = (Math.abs(tangentX) + 0.3) * region.extent(true);
    double forY = (Math.abs(tangentY) + 0.3) * region.extent(false);
    boolean inX = forX >= forY;
    if (margin(region, inX, vertex.along(inX)) < 0.01 * margin(region, !inX, vertex.along(!inX))) {
      inX = !inX;
    }
    return new Wrap(vertex.x, vertex.y, inX);
  }

  /** The Douglas–Peucker outline of a loop, from its leftmost vertex. */
  private static List<Vertex> simplify(List<Edge> loop, double detail) {
    int start = 0;
    for (int k = 1; k < loop.size(); k++) {
      start = loop.get(k).from.x < loop.get(start).from.x ? k : start;
    }
    Vertex[] ring = new Vertex[loop.size() + 1];
    for (int k = 0; k < ring.length; k++) {
      ring[k] = loop.get((start + k) % loop.size()).from;
    }
    List<Vertex> kept = new ArrayList<>();
    Deque<Integer> pending = new ArrayDeque<>();
    pending.push(loop.size());
    for (int from = 0; !pending.isEmpty(); ) {
      int to = pending.getFirst();
      Edge chord = new Edge(ring[from], ring[to]);
      int farthest = -1;
      double height = detail;
      for (int k = from + 1; k < to; k++) {
        double distance =
            ring[from] == ring[to]
                ? ring[from].distance(ring[k].x, ring[k].y)
                : chord.distance(ring[k].x, ring[k].y);
        if (distance > height) {
          height = distance;
          farthest = k;
        }
      }
      if (farthest < 0) {
        kept.add(ring[from]);
        from = pending.pop();
      } else {
        pending.push(farthest);
      }
    }
    return kept.size() < 4 ? Collections.emptyList() : kept;
  }
}
