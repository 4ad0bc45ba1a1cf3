package ept.drawing.format;

import ept.drawing.Bounds;
import ept.drawing.Curve;
import ept.drawing.Loop;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Joins the strokes of a CAD drawing into closed loops. The surest loops are taken out first, so
 * that a stray line cannot lead one astray: closed entities, then curves whose ends coincide, then
 * those that miss by rounding, and last those that the axis closes. At each step the curves of one
 * layer are tried before those of all.
 */
final class LoopFinder {
  /** How far ends may be from each other. */
  private enum Fit {
    EXACT,
    ROUNDED,
    CLOSED_BY_AXIS
  }

  final List<Stroke> loops = new ArrayList<>();

  /** Single curves that are in no loop. */
  List<Stroke> strays = new ArrayList<>();

  /** Single curves that divide the inside of a loop. */
  final List<Stroke> dividers = new ArrayList<>();

  private final double size;

  LoopFinder(List<Stroke> strokes) {
    size = Bounds.of(curvesOf(strokes)).size();
    for (Stroke stroke : strokes) {
      List<Curve> curves = new ArrayList<>(stroke.curves);
      curves.removeIf(c -> isSame(c.start(), c.end()) && isSame(c.start(), c.at(0.5)));
      Point end = stroke.curves.get(stroke.curves.size() - 1).end();
      if (isSame(stroke.curves.get(0).start(), end) && enclosesArea(stroke)) {
        loops.add(stroke.with(curves));
      } else {
        curves.forEach(curve -> strays.add(stroke.with(Collections.singletonList(curve))));
      }
    }
    for (Fit fit : Fit.values()) {
      Map<String, List<Stroke>> layers = new LinkedHashMap<>();
      strays.forEach(s -> layers.computeIfAbsent(s.layer, name -> new ArrayList<>()).add(s));
      List<Stroke> rest = new ArrayList<>();
      layers.values().forEach(layer -> rest.addAll(takeLoops(layer, fit)));
      strays = layers.size() > 1 ? takeLoops(rest, fit) : rest;
    }
  }

  static List<Curve> curvesOf(List<Stroke> strokes) {
    return strokes.stream().flatMap(stroke -> stroke.curves.stream()).collect(Collectors.toList());
  }

  private boolean isSame(Point one, Point other) {
    return one.distance(other) <= Joints.COINCIDENT * size;
  }

  private boolean enclosesArea(Stroke stroke) {
    // A figure of eight has no area either, but must go on to be refused for crossing itself.
    Bounds extent = Bounds.of(stroke.curves);
    return Math.min(extent.width(), extent.height()) > Joints.COINCIDENT * size
        && (stroke.curves.size() > 2
            || Math.abs(new Loop(stroke.curves).area())
                > Joints.COINCIDENT * extent.size() * extent.size());
  }

  /** Adds the loops that some strokes form, and returns the strokes that are left. */
  private List<Stroke> takeLoops(List<Stroke> given, Fit fit) {
    List<Stroke> strokes = new ArrayList<>(given);
    if (fit == Fit.CLOSED_BY_AXIS) {
      strokes.removeIf(stray -> isOnAxis(stray.curves.get(0)));
    }
    List<Curve> curves = curvesOf(strokes);
    if (fit == Fit.CLOSED_BY_AXIS) {
      curves.addAll(alongAxis(curves));
    }
    Joints joints = fit == Fit.EXACT ? new Joints(curves, size) : Joints.acrossGaps(curves, size);
    CurveGraph graph = new CurveGraph(curves, joints);
    Set<Integer> used = new HashSet<>();
    for (List<Integer> outline : graph.outlines()) {
      outline.forEach(end -> used.add(end / 2));
      int first = Collections.min(outline) / 2;
      if (first < strokes.size()) {
        addLoop(strokes.get(first), graph.walk(outline));
      }
    }
    List<Stroke> rest = new ArrayList<>();
    for (int k = 0; k < strokes.size(); k++) {
      if (!used.contains(k)) {
        (graph.encloses(k) ? dividers : rest).add(strokes.get(k));
      }
    }
    return rest;
  }

  private boolean isOnAxis(Curve line) {
    double height = Math.max(Math.abs(line.start().y), Math.abs(line.end().y));
    return isStraight(line)
        && height <= Joints.WIDEST_GAP * Math.min(size, line.start().distance(line.end()));
  }

  /** Lines on y = 0 between the loose ends that each figure has there. */
  private List<Curve> alongAxis(List<Curve> curves) {
    Joints joints = Joints.acrossGaps(curves, size);
    int[] figure = joints.figures(curve -> true);
    Map<Integer, List<Point>> feet = new TreeMap<>();
    for (int end = 0; end < figure.length; end++) {
      if (joints.jointOf(end) == end && Math.abs(joints.point(end).y) <= Joints.WIDEST_GAP * size) {
        feet.computeIfAbsent(figure[end], key -> new ArrayList<>()).add(joints.point(end));
      }
    }
    List<Curve> lines = new ArrayList<>();
    for (List<Point> row : feet.values()) {
      // Of a curve in short steps, several joints are near the axis. The nearest is its foot.
      row.sort(Comparator.comparingDouble(point -> Math.abs(point.y)));
      TreeMap<Double, Point> apart = new TreeMap<>();
      double reach = 2 * Joints.WIDEST_GAP * size;
      for (Point point : row) {
        if (apart.subMap(point.x - reach, point.x + reach).isEmpty()) {
          apart.put(point.x, new Point(point.x, 0));
        }
      }
      List<Point> ordered = new ArrayList<>(apart.values());
      for (int k = 1; k < ordered.size(); k++) {
        lines.add(Curve.line(ordered.get(k - 1), ordered.get(k)));
      }
    }
    return lines;
  }

  /** Closes the gaps. Lines keep their place, since a wall must stay square to be an edge. */
  private void addLoop(Stroke source, List<Curve> walked) {
    List<Point> corners = new ArrayList<>();
    double widest = 0;
    Curve before = walked.get(walked.size() - 1);
    for (Curve after : walked) {
      widest = Math.max(widest, before.end().distance(after.start()));
      Point kept = isStraight(before) ? before.end() : after.start();
      corners.add(
          new Point(
              isSquare(after, new Point(1, 0)) ? after.start().x : kept.x,
              isSquare(after, new Point(0, 1)) ? after.start().y : kept.y));
      before = after;
    }
    List<Curve> curves = new ArrayList<>();
    for (int k = 0; k < walked.size(); k++) {
      curves.add(
          Joints.pulled(walked.get(k), corners.get(k), corners.get((k + 1) % walked.size())));
    }
    Stroke loop = source.with(curves);
    loop.gap = widest;
    loops.add(loop);
  }

  private static boolean isStraight(Curve curve) {
    Point chord = curve.end().minus(curve.start());
    return Math.abs(chord.cross(curve.at(0.25).minus(curve.start())))
        <= Joints.COINCIDENT * chord.dot(chord);
  }

  private static boolean isSquare(Curve curve, Point direction) {
    return isStraight(curve) && curve.end().minus(curve.start()).dot(direction) == 0;
  }
}
