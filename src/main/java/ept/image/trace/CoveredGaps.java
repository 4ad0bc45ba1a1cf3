package ept.image.trace;

import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import ij.process.ByteProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Mends a line of one colour where a mesh, a field line or a marker is drawn over it. */
final class CoveredGaps extends Grid {
  /** In pixels. A plot's marker is up to 10 wide, and thinning shortens the line on both sides. */
  private static final int WIDEST = 14;

  /** Darker than this is the wall's ink. */
  private static final int INKED = 170;

  /** A pixel that differs less from the paper hides nothing. */
  private static final int BLANK = 20;

  /** The direction of a line's end is taken over so many pixels. */
  private static final int TAIL = 5;

  private final float[] levels;
  private final float[] marks;

  /**
   * @param levels the wall's ink as black on white, into which the bridges are drawn
   * @param marks how far each pixel's own colour is from the paper's
   */
  CoveredGaps(float[] levels, float[] marks, Grid grid) {
    super(grid.width, grid.height);
    this.levels = levels;
    this.marks = marks;
  }

  /** Joins the ends of lines that face each other across another ink, the nearest first. */
  void bridge() {
    List<Point> ends = ends();
    List<StraightLine> chords = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      for (int j = i + 1; j < ends.size() && ends.get(j).y - ends.get(i).y <= WIDEST; j++) {
        StraightLine chord = new StraightLine(ends.get(i), ends.get(j));
        if (chord.length() <= WIDEST
            && isCovered(chord)
            && faces(chord.from, chord.to)
            && faces(chord.to, chord.from)) {
          chords.add(chord);
        }
      }
    }
    chords.sort(Comparator.comparingDouble(StraightLine::length));
    for (StraightLine chord : chords) {
      if (!inkNear(chord.from, 2 * WIDEST).contains(index(chord.to))) {
        pixels(chord).forEach(at -> levels[at] = 0);
      }
    }
  }

  /** Row by row, the ends of the thinned lines, and single dots. */
  private List<Point> ends() {
    ByteProcessor thin = new ByteProcessor(width, height);
    for (int at = 0; at < levels.length; at++) {
      thin.set(at, levels[at] < INKED ? 255 : 0);
    }
    thin.skeletonize(255);
    List<Point> ends = new ArrayList<>();
    for (int at = 0; at < levels.length; at++) {
      if (thin.get(at) != 0
          && Arrays.stream(around(at)).filter(n -> thin.get(n) != 0).count() <= 2) {
        ends.add(centre(at));
      }
    }
    return ends;
  }

  /** A chord across a curve or a corner may miss what covers the line by a pixel. */
  private boolean isCovered(StraightLine chord) {
    List<Integer> gap = pixels(chord);
    gap.removeIf(at -> levels[at] < INKED);
    return !gap.isEmpty()
        && gap.stream()
            .allMatch(
                at ->
                    Arrays.stream(around(at))
                        .anyMatch(n -> levels[n] >= INKED && marks[n] >= BLANK));
  }

  /** Whether a line's end points toward another, as far as the line is long enough to tell. */
  private boolean faces(Point end, Point other) {
    Set<Integer> tail = inkNear(end, TAIL);
    Point heading = end;
    for (int at : tail) {
      heading = heading.plus(-1.0 / tail.size(), centre(at));
    }
    return heading.length() < 1.5 || heading.unit().dot(other.minus(end).unit()) > 0.3;
  }

  /** The ink that a walk of so many steps reaches, by sides or corners. */
  private Set<Integer> inkNear(Point start, int steps) {
    Set<Integer> seen = new HashSet<>();
    List<Integer> front = new ArrayList<>();
    front.add(index(start));
    for (int step = 0; step < steps; step++) {
      List<Integer> next = new ArrayList<>();
      for (int at : front) {
        Arrays.stream(around(at)).filter(n -> levels[n] < INKED && seen.add(n)).forEach(next::add);
      }
      front = next;
    }
    return seen;
  }

  private List<Integer> pixels(StraightLine chord) {
    Point span = chord.to.minus(chord.from);
    double steps = Math.max(Math.abs(span.x), Math.abs(span.y));
    List<Integer> pixels = new ArrayList<>();
    for (int k = 1; k < steps; k++) {
      pixels.add(index(chord.from.plus(k / steps, span)));
    }
    return pixels;
  }
}
