package ept.drawing;

import ept.RefusedException;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Splits segments wherever they cross or touch, so that they meet only at their ends. Points within
 * two tolerances become one, and a point within one tolerance of a segment splits it. The factor of
 * two makes each part shorter than the segment that it came from, so that splitting ends.
 */
final class Noder {
  /** A split bends a segment, which may then meet another. That dies out in a few rounds. */
  private static final int ROUNDS = 20;

  /** A line steeper than this against x and y is meant to slope, however short it is. */
  private static final double SLOPE = 1e-3;

  private final double tolerance;
  private final double radius;
  private final Map<Long, List<Point>> nodes = new HashMap<>();

  /** The x of upright lines and the y of level ones, which attract the points close to them. */
  private final NavigableSet<Double> columns = new TreeSet<>();

  private final NavigableSet<Double> rows = new TreeSet<>();

  private Noder(double tolerance) {
    this.tolerance = tolerance;
    radius = 2 * tolerance;
  }

  /** The split segments. Those of the window's sides that are finite attract points first. */
  static List<Segment> node(List<Segment> given, Bounds window, double tolerance) {
    Noder noder = new Noder(tolerance);
    noder.columns.add(window.left);
    noder.columns.add(window.right);
    noder.rows.add(window.bottom);
    noder.rows.add(window.top);
    List<Segment> segments = noder.snap(given);
    for (int round = 0; round < ROUNDS; round++) {
      List<Segment> parts = noder.split(segments);
      if (parts.size() == segments.size()) {
        return parts;
      }
      segments = parts;
    }
    throw new RefusedException(
        "Too many curves of the drawing pass through nearly one point. Remove the duplicates.");
  }

  private List<Segment> snap(List<Segment> given) {
    List<Segment> lines = new ArrayList<>(given);
    lines.removeIf(segment -> !segment.isStraight());
    for (Segment line : lines) {
      double across = Math.abs(line.span().x);
      double up = Math.abs(line.span().y);
      if (across <= Math.min(radius, SLOPE * up)) {
        columns.add(attract(columns, line.from.x));
      } else if (up <= Math.min(radius, SLOPE * across)) {
        rows.add(attract(rows, line.from.y));
      }
    }
    // The ends of lines come first, so that curves move to them and not they to curves.
    for (Segment line : lines) {
      node(line.from);
      node(line.to);
    }
    List<Segment> snapped = new ArrayList<>();
    Map<Point, Point> known = new HashMap<>();
    for (Segment segment : given) {
      Point from = known.computeIfAbsent(segment.from, this::node);
      Point to = known.computeIfAbsent(segment.to, this::node);
      if (!from.equals(to)) {
        snapped.add(
            new Segment(from, to, segment.heading, segment.turn, segment.wall, segment.owner));
      }
    }
    return snapped;
  }

  private double attract(NavigableSet<Double> levels, double value) {
    Double level = levels.ceiling(value - radius);
    return level != null && level <= value + radius ? level : value;
  }

  /** The node that stands for a point; a new one if there is none close by. */
  private Point node(Point given) {
    Point point = new Point(attract(columns, given.x), attract(rows, given.y));
    long column = (long) Math.floor(point.x / radius);
    long row = (long) Math.floor(point.y / radius);
    for (int k = 0; k < 9; k++) {
      List<Point> cell = nodes.get(key(column + k % 3 - 1, row + k / 3 - 1));
      for (int n = 0; cell != null && n < cell.size(); n++) {
        if (cell.get(n).distance(point) <= radius) {
          return cell.get(n);
        }
      }
    }
    nodes.computeIfAbsent(key(column, row), key -> new ArrayList<>(1)).add(point);
    return point;
  }

  private static long key(long column, long row) {
    return column * 2_654_435_761L + row;
  }

  private List<Segment> split(List<Segment> segments) {
    SegmentIndex index = new SegmentIndex(segments);
    List<Segment> parts = new ArrayList<>();
    for (int k = 0; k < segments.size(); k++) {
      int own = k;
      Segment segment = segments.get(k);
      List<Point> stops = new ArrayList<>();
      index.visit(
          segment.bounds().grown(tolerance),
          n -> {
            if (n != own) {
              meet(segment, segments.get(n), own < n, stops);
            }
          });
      stops.removeIf(stop -> stop.equals(segment.from) || stop.equals(segment.to));
      stops.sort(Comparator.comparingDouble(segment::shareOf));
      stops.add(segment.to);
      Point from = segment.from;
      for (Point stop : stops) {
        if (!stop.equals(from)) {
          parts.add(stops.size() == 1 ? segment : segment.between(from, stop));
          from = stop;
        }
      }
      if (parts.size() > Flattener.SEGMENT_LIMIT) {
        throw Flattener.tooIntricate();
      }
    }
    return parts;
  }

  /** Adds the points at which another segment splits this one. */
  private void meet(Segment segment, Segment other, boolean leads, List<Point> stops) {
    boolean touches = false;
    for (Point end : new Point[] {other.from, other.to}) {
      if (liesOn(end, segment)) {
        stops.add(end);
        touches = true;
      }
    }
    if (!touches && !liesOn(segment.from, other) && !liesOn(segment.to, other)) {
      // Both segments of a pair must work out the very same point.
      Segment first = leads ? segment : other;
      double share = (leads ? other : segment).crossing(first.from, first.to);
      if (!Double.isNaN(share)) {
        stops.add(node(first.from.towards(first.to, share)));
      }
    }
  }

  private boolean liesOn(Point point, Segment segment) {
    if (point.equals(segment.from) || point.equals(segment.to)) {
      return true;
    }
    double share = segment.shareOf(point);
    return share > 0
        && share < 1
        && segment.from.towards(segment.to, share).distance(point) <= tolerance;
  }
}
