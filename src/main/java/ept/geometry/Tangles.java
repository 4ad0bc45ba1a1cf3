package ept.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds arcs whose fitted curves no longer bound the materials as their pixels do: they cross or
 * graze another, or leave a junction in the wrong order. Features a pixel or two across can do
 * this.
 */
final class Tangles {
  /** Curves closer than this, in pixels, touch. */
  private static final double GRAZE = 1e-3;

  private static final class Chord {
    final Arc arc;
    final double[] from;
    final double[] to;

    Chord(Arc arc, double[] from, double[] to) {
      this.arc = arc;
      this.from = from;
      this.to = to;
    }

    double left() {
      return Math.min(from[0], to[0]);
    }

    /** Positive on one side of the chord's line, negative on the other. */
    double side(double[] point) {
      return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
    }

    boolean endsAt(double[] point) {
      return same(from, point) || same(to, point);
    }

    boolean grazes(double[] point) {
      return !endsAt(point) && distance(point, from, to) < GRAZE;
    }

    boolean meets(Chord other) {
      if (Math.min(from[1], to[1]) > Math.max(other.from[1], other.to[1]) + GRAZE
          || Math.max(from[1], to[1]) < Math.min(other.from[1], other.to[1]) - GRAZE) {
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

  private Tangles() {}

  /** The arcs at fault, given each arc's polyline. */
  static Set<Arc> among(Map<Arc, List<double[]>> polylines, int metal) {
    Set<Arc> tangled = new LinkedHashSet<>();
    List<Chord> chords = new ArrayList<>();
    Map<Staircase, double[]> areas = new HashMap<>();
    Map<Junction, List<Chord>> spokes = new HashMap<>();
    for (Map.Entry<Arc, List<double[]>> entry : polylines.entrySet()) {
      Arc arc = entry.getKey();
      List<double[]> points = entry.getValue();
      double[] area = areas.computeIfAbsent(arc.chain, chain -> new double[1]);
      for (int k = 1; k < points.size(); k++) {
        chords.add(new Chord(arc, points.get(k - 1), points.get(k)));
        area[0] +=
            (points.get(k - 1)[0] + points.get(k)[0]) * (points.get(k)[1] - points.get(k - 1)[1]);
        if (same(points.get(k - 1), points.get(k))) {
          tangled.add(arc);
        }
      }
    }
    addCrossing(chords, tangled);
    for (Map.Entry<Arc, List<double[]>> entry : polylines.entrySet()) {
      Arc arc = entry.getKey();
      if (arc.chain.closed
          && Objects.requireNonNull(areas.get(arc.chain))[0] * arc.chain.area() <= 0) {
        tangled.add(arc);
      }
      List<double[]> points = entry.getValue();
      int last = points.size() - 1;
      if (arc.start != null && arc.end != null) {
        spokes
            .computeIfAbsent(arc.start, key -> new ArrayList<>())
            .add(new Chord(arc, points.get(0), points.get(1)));
        spokes
            .computeIfAbsent(arc.end, key -> new ArrayList<>())
            .add(new Chord(arc, points.get(last - 1), points.get(last)));
      }
    }
    spokes.forEach((junction, around) -> addMisordered(junction.place(), around, metal, tangled));
    return tangled;
  }

  private static void addCrossing(List<Chord> chords, Set<Arc> tangled) {
    chords.sort((a, b) -> Double.compare(a.left(), b.left()));
    for (int i = 0; i < chords.size(); i++) {
      Chord chord = chords.get(i);
      double right = Math.max(chord.from[0], chord.to[0]) + GRAZE;
      for (int j = i + 1; j < chords.size() && chords.get(j).left() <= right; j++) {
        if (chord.meets(chords.get(j))) {
          tangled.add(chord.arc);
          tangled.add(chords.get(j).arc);
        }
      }
    }
  }

  /** Going round a junction, each arc must have on one hand what the next has on the other. */
  private static void addMisordered(
      double[] centre, List<Chord> around, int metal, Set<Arc> tangled) {
    if (around.size() < 3) {
      return;
    }
    around.sort(
        Comparator.comparingDouble(
            chord -> {
              double[] far = same(chord.from, centre) ? chord.to : chord.from;
              return Math.atan2(far[1] - centre[1], far[0] - centre[0]);
            }));
    for (int k = 0; k < around.size(); k++) {
      Chord one = around.get(k);
      Chord next = around.get((k + 1) % around.size());
      int after = same(one.from, centre) ? one.arc.chain.right : one.arc.chain.left;
      int before = same(next.from, centre) ? next.arc.chain.left : next.arc.chain.right;
      if ((after < Staircase.FRAME ? after : metal)
          != (before < Staircase.FRAME ? before : metal)) {
        tangled.add(one.arc);
        tangled.add(next.arc);
      }
    }
  }

  private static boolean same(double[] a, double[] b) {
    return a[0] == b[0] && a[1] == b[1];
  }

  /** The distance from a point to a chord. */
  static double distance(double[] point, double[] from, double[] to) {
    double dx = to[0] - from[0];
    double dy = to[1] - from[1];
    double along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy);
    double t = along > 0 ? Math.min(1, along) : 0;
    double gapX = point[0] - from[0] - t * dx;
    double gapY = point[1] - from[1] - t * dy;
    return Math.sqrt(gapX * gapX + gapY * gapY);
  }
}
