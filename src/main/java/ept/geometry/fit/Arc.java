package ept.geometry.fit;

import static java.util.stream.Collectors.toCollection;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The smooth curve through one stretch of a staircase, in image coordinates. */
final class Arc {
  /** How far a chord may stand from the curve, in pixels. */
  private static final double SAGITTA = 0.01;

  /** In pixels, so that a gentle curve keeps its changes of direction. */
  private static final double LONGEST_CHORD = 12;

  /** A fitted end within this angle of an edge's normal is taken to meet that edge squarely. */
  private static final double SQUARE_ON = Math.cos(Math.toRadians(14));

  /** Crossings added beyond an end: enough for the smoothing to forget that the data stop. */
  private static final int PADDING = (int) (6 * SplineFit.WIDEST);

  /** A sample is dropped if it is NEAR a junction, and not this far short of it, in pixels. */
  private static final double CLEARANCE = 0.4;

  private static final double NEAR = 3;

  /** A line that drifts by less over its length, in pixels, runs along x or y. */
  private static final double DRIFT = 0.02;

  final Staircase chain;
  final @Nullable Junction start;
  final @Nullable Junction end;
  private final Crossing[] links;
  private boolean constrained;
  private final List<StraightLine> inner = new ArrayList<>();

  /** A ring without corners. */
  Arc(Staircase chain, Crossing[] points) {
    this.chain = chain;
    links = points;
    start = null;
    end = null;
    Crossing[] padded = new Crossing[points.length + 2 * PADDING + 1];
    for (int k = 0; k < padded.length; k++) {
      padded[k] = points[Math.floorMod(k - PADDING, points.length)];
    }
    SplineFit curve = new SplineFit(padded);
    sample(curve, curve.position(PADDING), curve.position(PADDING + points.length));
    inner.set(inner.size() - 1, inner.get(0));
  }

  /** An arc between two junctions, which learn where its ends point. */
  Arc(Staircase chain, Crossing[] all, Junction start, Junction end) {
    this.chain = chain;
    links = all;
    this.start = start;
    this.end = end;
    StraightLine atStart = chain.side() == null ? start.edge() : null;
    StraightLine atEnd = chain.side() == null ? end.edge() : null;
    // A grey pixel in a corner holds both arms, and so misplaces each.
    int skipFirst = all.length > 4 && all[0].grey && atStart == null ? 1 : 0;
    int skipLast = all.length > 4 && all[all.length - 1].grey && atEnd == null ? 1 : 0;
    Crossing[] points = Arrays.copyOfRange(all, skipFirst, all.length - skipLast);
    LineFit fit = new LineFit(points, 0, points.length);
    if (fit.agrees || points.length < 4) {
      StraightLine line = fit.line;
      start.add(beyond(line, all[0], -0.5));
      end.add(beyond(line, all[all.length - 1], 0.5));
      if (Math.abs(line.direction.x * line.direction.y) * all.length < DRIFT) {
        boolean inX = Math.abs(line.direction.x) < 0.5;
        double place = Math.rint(1e6 * (inX ? line.from.x : line.from.y)) / 1e6;
        start.fix(inX, place, chain.side() != null);
        end.fix(inX, place, chain.side() != null);
      }
      return;
    }
    Crossing[] before = reflection(points, atStart, true);
    Crossing[] after = reflection(points, atEnd, false);
    Crossing[] padded = Arrays.copyOf(before, before.length + points.length + after.length);
    System.arraycopy(points, 0, padded, before.length, points.length);
    System.arraycopy(after, 0, padded, before.length + points.length, after.length);
    SplineFit curve = new SplineFit(padded);
    double from = curve.position(before.length) - 0.5 - 0.8 * skipFirst;
    double to = curve.position(before.length + points.length - 1) + 0.5 + 0.8 * skipLast;
    sample(curve, from, to);
    start.add(inner.remove(0));
    end.add(inner.remove(inner.size() - 1));
  }

  /** Holds the arc to its pixels, and its junctions too. Returns whether anything changed. */
  boolean constrain() {
    boolean changed = !constrained;
    constrained = true;
    if (start != null && end != null) {
      changed |= start.constrain();
      changed |= end.constrain();
    }
    return changed;
  }

  /**
   * The polyline, once every arc has told its junctions where it points.
   *
   * @param corner the far corner of the part of the image that is solved
   */
  List<Point> points(Point corner) {
    List<Point> free = freePoints();
    free.replaceAll(point -> point.within(corner));
    if (!constrained) {
      return free;
    }
    if (start == null || end == null) {
      Point seam = links[0].middle();
      return PixelConstraint.apply(
          free, Arrays.copyOfRange(links, 1, links.length), seam, seam, corner.y);
    }
    Crossing[] held = chain.side() == null ? links : new Crossing[0];
    return PixelConstraint.apply(free, held, start.place(), end.place(), corner.y);
  }

  private List<Point> freePoints() {
    if (start == null || end == null) {
      return pointsOf(inner);
    }
    Point first = start.place();
    Point last = end.place();
    int from = 0;
    int to = inner.size();
    while (from < Math.min(to, 4) && ahead(inner.get(from), first) > -CLEARANCE) {
      from++;
    }
    while (to > Math.max(from, inner.size() - 4) && ahead(inner.get(to - 1), last) < CLEARANCE) {
      to--;
    }
    if (start == end && to - from < 2) {
      from = 0;
      to = inner.size();
    }
    List<Point> points = pointsOf(inner.subList(from, to));
    points.add(0, first);
    points.add(last);
    return points;
  }

  private static List<Point> pointsOf(List<StraightLine> samples) {
    return samples.stream().map(sample -> sample.from).collect(toCollection(ArrayList::new));
  }

  /** How far a junction lies ahead of a sample along its tangent; NaN if it is not close. */
  private static double ahead(StraightLine sample, Point junction) {
    return junction.distance(sample.from) > NEAR ? Double.NaN : sample.along(junction);
  }

  /** The line as a tangent, from a distance past a crossing. */
  private static StraightLine beyond(StraightLine line, Crossing near, double distance) {
    return StraightLine.heading(line.at(line.along(near.point) + distance), line.direction);
  }

  /** A curve that meets an image edge squarely goes on in its mirror image, which steadies it. */
  private static Crossing[] reflection(
      Crossing[] points, @Nullable StraightLine mirror, boolean atStart) {
    if (mirror == null) {
      return new Crossing[0];
    }
    int count = Math.min(points.length, PADDING);
    int first = atStart ? 0 : points.length - count;
    Crossing[] end = Arrays.copyOfRange(points, first, first + count);
    SplineFit curve = new SplineFit(end);
    double[] at = new double[6];
    curve.evaluate(curve.position(atStart ? 0 : count - 1), at);
    boolean square = Math.abs(mirror.direction.cross(new Point(at[2], at[3]).unit())) >= SQUARE_ON;
    Crossing[] image = new Crossing[square ? count : 0];
    for (int k = 0; k < image.length; k++) {
      image[k] = end[count - 1 - k].mirrored(mirror);
    }
    return image;
  }

  /** Takes samples, pushed outwards so that the chords keep the area. */
  private void sample(SplineFit curve, double from, double to) {
    int cells = (int) Math.ceil(to - from);
    double cell = (to - from) / cells;
    double[] at = new double[6];
    double[] chords = new double[cells + 1];
    for (int k = 0; k < cells; k++) {
      curve.evaluate(from + (k + 0.5) * cell, at);
      double density = Math.sqrt(Math.sqrt(at[4] * at[4] + at[5] * at[5]) / (8 * SAGITTA));
      chords[k + 1] = chords[k] + cell * Math.max(1 / LONGEST_CHORD, Math.min(1.3, density));
    }
    int count = Math.max(3, (int) Math.ceil(chords[cells]));
    int k = 0;
    for (int point = 0; point <= count; point++) {
      double wanted = chords[cells] * point / count;
      while (k < cells - 1 && chords[k + 1] < wanted) {
        k++;
      }
      double stretch = cell / (chords[k + 1] - chords[k]);
      curve.evaluate(from + k * cell + (wanted - chords[k]) * stretch, at);
      double chord = stretch * chords[cells] / count;
      double push = chord * chord / 12;
      Point pushed = new Point(at[0] - push * at[4], at[1] - push * at[5]);
      inner.add(StraightLine.heading(pushed, new Point(at[2], at[3]).unit()));
    }
  }
}
