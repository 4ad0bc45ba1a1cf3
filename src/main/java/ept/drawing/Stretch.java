package ept.drawing;

import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A wall or an interface from one corner to the next, as chords in the drawing's coordinates. */
final class Stretch {
  /**
   * In radians: a join that turns by less is no corner. It passes the tangents of rounded files and
   * polygons that stand for curves, and lies below the 12° at which the solver expects a singular
   * field. The point of the join is kept either way.
   */
  private static final double CORNER = Math.toRadians(8);

  /**
   * The solver tells the faces of a sheet apart by their place, so each stands off by this share of
   * the drawing's size. That moves a frequency by about as much.
   */
  private static final double SWELLING = 1e-6;

  final List<Point> points;
  final Material inside;
  final Material outside;
  final Wall wall;
  final @Nullable Side side;
  final boolean cornered;

  Stretch(
      List<Point> points,
      Material inside,
      Material outside,
      Wall wall,
      @Nullable Side side,
      boolean cornered) {
    this.points = points;
    this.inside = inside;
    this.outside = outside;
    this.wall = wall;
    this.side = side;
    this.cornered = cornered;
  }

  Point start() {
    return points.get(0);
  }

  Point end() {
    return points.get(points.size() - 1);
  }

  /** This stretch through other points. */
  Stretch through(List<Point> others) {
    return new Stretch(others, inside, outside, wall, side, true);
  }

  /** This interface as seen from its other side. */
  @SuppressWarnings("ArgumentSelectionDefectChecker") // The two sides change places.
  Stretch reversed() {
    List<Point> back = new ArrayList<>(points);
    Collections.reverse(back);
    return new Stretch(back, outside, inside, Wall.METAL, null, true);
  }

  /** Joins borders into stretches. Those that lie along the frame get its side. */
  static List<Stretch> join(List<Border> borders, Bounds frame, double size) {
    Map<Point, List<Border>> meeting = new HashMap<>();
    List<Segment> segments = new ArrayList<>();
    for (Border border : borders) {
      meeting.computeIfAbsent(border.segment.from, key -> new ArrayList<>(2)).add(border);
      meeting.computeIfAbsent(border.segment.to, key -> new ArrayList<>(2)).add(border);
      segments.add(border.segment);
    }
    Map<Border, Border> next = new HashMap<>();
    for (Border border : borders) {
      List<Border> others = Objects.requireNonNull(meeting.get(border.segment.to));
      for (Border other : others) {
        if (goesOn(border, other, frame) && others.size() == (hasBack(border, others) ? 4 : 2)) {
          next.put(border, other);
        }
      }
    }
    Set<Border> followers = new HashSet<>(next.values());
    Set<Border> taken = new HashSet<>();
    Chords chords = new Chords(segments, size);
    List<Stretch> stretches = new ArrayList<>();
    for (boolean cornered : new boolean[] {true, false}) {
      for (Border first : borders) {
        if (!taken.contains(first) && !(cornered && followers.contains(first))) {
          List<Segment> run = new ArrayList<>();
          for (Border at = first; at != null && taken.add(at); at = next.get(at)) {
            run.add(at.segment);
          }
          List<Point> points = chords.along(run);
          boolean sheet = hasBack(first, Objects.requireNonNull(meeting.get(first.segment.to)));
          stretches.add(
              new Stretch(
                  sheet ? swollen(points, SWELLING * size) : points,
                  first.inside,
                  first.outside,
                  first.wall,
                  sideOf(first.segment, frame),
                  cornered));
        }
      }
    }
    return stretches;
  }

  /** Moves all points but the ends to the left. A single chord gets a point in its middle. */
  private static List<Point> swollen(List<Point> face, double distance) {
    List<Point> points = new ArrayList<>(face);
    if (points.size() == 2) {
      points.add(1, points.get(0).towards(points.get(1), 0.5));
    }
    List<Point> moved = new ArrayList<>(points);
    for (int k = 1; k + 1 < points.size(); k++) {
      Point normal = points.get(k + 1).minus(points.get(k - 1)).left().unit();
      moved.set(k, points.get(k).plus(normal.times(distance)));
    }
    return moved;
  }

  /** Whether a border is one face of a sheet, whose other face is among the others. */
  private static boolean hasBack(Border border, List<Border> others) {
    return others.stream().anyMatch(other -> other.segment.to.equals(border.segment.from));
  }

  private static boolean goesOn(Border border, Border next, Bounds frame) {
    return border.segment.to.equals(next.segment.from)
        && Math.abs(border.segment.kink(next.segment)) < CORNER
        && border.inside.equals(next.inside)
        && border.outside.equals(next.outside)
        && border.wall == next.wall
        && sideOf(border.segment, frame) == sideOf(next.segment, frame);
  }

  private static @Nullable Side sideOf(Segment segment, Bounds frame) {
    return segment.isStraight() ? frame.edgeOf(segment.bounds(), 0).orElse(null) : null;
  }
}
