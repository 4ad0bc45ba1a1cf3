package ept.geometry.fit;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds arcs whose fitted curves no longer bound the materials as their pixels do: they cross or
 * graze another, or leave a junction in the wrong order. Features a pixel or two across can do
 * this.
 */
final class Intersections {
  /** Curves closer than this, in pixels, touch. */
  private static final double GRAZE = 1e-3;

  private static final class Chord {
    final Arc arc;
    final Point from;
    final Point to;

    Chord(Arc arc, Point from, Point to) {
      this.arc = arc;
      this.from = from;
      this.to = to;
    }

    double left() {
      return Math.min(from.x, to.x);
    }

    /** Positive on one side of the chord's line, negative on the other. */
    double side(Point point) {
      return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
    }

    boolean endsAt(Point point) {
      return from.equals(point) || to.equals(point);
    }

    boolean grazes(Point point) {
      return !endsAt(point) && point.distance(from, to) < GRAZE;
    }

    boolean meets(Chord other) {
      if (Math.min(from.y, to.y) > Math.max(other.from.y, other.to.y) + GRAZE
          || Math.max(from.y, to.y) < Math.min(other.from.y, other.to.y) - GRAZE) {
        return false;
      }
      return (side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0)
          || (endsAt(other.from) && endsAt(other.to))
          || grazes(other.from)
          || grazes(other.to)
          || other.grazes(from)
          || other.grazes(to);
    }
  }

  private Intersections() {}

  /** The arcs at fault, given each arc's polyline. */
  static Set<Arc> among(Map<Arc, List<Point>> polylines, int metal) {
    Set<Arc> faulty = new LinkedHashSet<>();
    List<Chord> chords = new ArrayList<>();
    Map<Staircase, Double> areas = new HashMap<>();
    Map<Junction, List<Chord>> spokes = new HashMap<>();
    for (Map.Entry<Arc, List<Point>> entry : polylines.entrySet()) {
      Arc arc = entry.getKey();
      List<Point> points = entry.getValue();
      for (int k = 1; k < points.size(); k++) {
        chords.add(new Chord(arc, points.get(k - 1), points.get(k)));
        areas.merge(arc.chain, points.get(k - 1).cross(points.get(k)), Double::sum);
        if (points.get(k - 1).equals(points.get(k))) {
          faulty.add(arc);
        }
      }
      if (arc.start != null && arc.end != null) {
        Chord first = chords.get(chords.size() - points.size() + 1);
        Chord last = chords.get(chords.size() - 1);
        spokes.computeIfAbsent(arc.start, key -> new ArrayList<>()).add(first);
        spokes.computeIfAbsent(arc.end, key -> new ArrayList<>()).add(last);
      }
    }
    addCrossing(chords, faulty);
    for (Arc arc : polylines.keySet()) {
      if (arc.chain.closed && areas.getOrDefault(arc.chain, 0.0) * arc.chain.area() <= 0) {
        faulty.add(arc);
      }
    }
    spokes.forEach((junction, around) -> addMisordered(junction.place(), around, metal, faulty));
    return faulty;
  }

  private static void addCrossing(List<Chord> chords, Set<Arc> faulty) {
    chords.sort((a, b) -> Double.compare(a.left(), b.left()));
    for (int i = 0; i < chords.size(); i++) {
      Chord chord = chords.get(i);
      double right = Math.max(chord.from.x, chord.to.x) + GRAZE;
      for (int j = i + 1; j < chords.size() && chords.get(j).left() <= right; j++) {
        if (chord.meets(chords.get(j))) {
          faulty.add(chord.arc);
          faulty.add(chords.get(j).arc);
        }
      }
    }
  }

  /** Going round a junction, each arc must have on one hand what the next has on the other. */
  private static void addMisordered(Point centre, List<Chord> around, int metal, Set<Arc> faulty) {
    if (around.size() < 3) {
      return;
    }
    around.sort(
        Comparator.comparingDouble(
            chord -> (chord.from.equals(centre) ? chord.to : chord.from).minus(centre).angle()));
    for (int k = 0; k < around.size(); k++) {
      Chord one = around.get(k);
      Chord next = around.get((k + 1) % around.size());
      int after = one.from.equals(centre) ? one.arc.chain.right : one.arc.chain.left;
      int before = next.from.equals(centre) ? next.arc.chain.left : next.arc.chain.right;
      if ((after < Staircase.FRAME ? after : metal)
          != (before < Staircase.FRAME ? before : metal)) {
        faulty.add(one.arc);
        faulty.add(next.arc);
      }
    }
  }
}
