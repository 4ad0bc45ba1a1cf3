package ept.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The smooth curve through one stretch of a staircase, in image coordinates. */
final class Arc {
  /** How far a chord may stand from the curve, in pixels. */
  private static final double SAGITTA = 0.01;

  private static final double LONGEST_CHORD = 12;
  private static final double SQUARE_ON = Math.cos(Math.toRadians(14));
  private static final int PADDING = (int) (6 * SplineFit.WIDEST);

  final Staircase chain;
  final @Nullable Junction start;
  final @Nullable Junction end;
  private final Crossing[] links;
  private boolean tethered;
  private final List<double[]> inner = new ArrayList<>();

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

  /**
   * An arc between two junctions, which learn where its ends point.
   *
   * @param mirrors for each end on an edge of the image, {1 if that edge has constant x, its place}
   */
  Arc(Staircase chain, Crossing[] all, Junction start, Junction end, double[][] mirrors) {
    this.chain = chain;
    links = all;
    this.start = start;
    this.end = end;
    // A grey pixel in a corner holds both arms, and so misplaces each.
    int skipFirst = all.length > 4 && all[0].grey && mirrors[0].length == 0 ? 1 : 0;
    int skipLast = all.length > 4 && all[all.length - 1].grey && mirrors[1].length == 0 ? 1 : 0;
    Crossing[] points = Arrays.copyOfRange(all, skipFirst, all.length - skipLast);
    LineFit line = new LineFit(points, 0, points.length);
    if (line.agrees || points.length < 4) {
      start.add(onLine(line, all[0], -0.5));
      end.add(onLine(line, all[all.length - 1], 0.5));
      if (Math.abs(line.tangentX * line.tangentY) * all.length < 0.02) {
        boolean inX = Math.abs(line.tangentX) < 0.5;
        double place = Math.rint(1e6 * (inX ? line.x : line.y)) / 1e6;
        start.fix(inX, place, chain.side() != null);
        end.fix(inX, place, chain.side() != null);
      }
      return;
    }
    SplineFit curve = new SplineFit(points);
    Crossing[] before = reflection(curve, points, mirrors[0], true);
    Crossing[] after = reflection(curve, points, mirrors[1], false);
    if (before.length + after.length > 0) {
      Crossing[] padded = Arrays.copyOf(before, before.length + points.length + after.length);
      System.arraycopy(points, 0, padded, before.length, points.length);
      System.arraycopy(after, 0, padded, before.length + points.length, after.length);
      curve = new SplineFit(padded);
    }
    double from = curve.position(before.length) - 0.5 - 0.8 * skipFirst;
    double to = curve.position(before.length + points.length - 1) + 0.5 + 0.8 * skipLast;
    sample(curve, from, to);
    start.add(inner.remove(0));
    end.add(inner.remove(inner.size() - 1));
  }

  /** Ties the arc to its pixels, and its junctions too. Returns whether anything changed. */
  boolean tether() {
    boolean changed = !tethered;
    tethered = true;
    if (start != null && end != null) {
      changed |= start.tether();
      changed |= end.tether();
    }
    return changed;
  }

  /**
   * The polyline, once every arc has told its junctions where it points.
   *
   * @param corner the far corner of the part of the image that is solved
   */
  List<double[]> points(double[] corner) {
    List<double[]> free = freePoints();
    free.replaceAll(point -> inside(point, corner));
    if (!tethered) {
      return free;
    }
    if (start == null || end == null) {
      double[] seam = {links[0].middleX(), links[0].middleY()};
      return Tether.tie(free, Arrays.copyOfRange(links, 1, links.length), seam, seam, corner[1]);
    }
    Crossing[] held = chain.side() == null ? links : new Crossing[0];
    return Tether.tie(free, held, start.place(), end.place(), corner[1]);
  }

  static double[] inside(double[] point, double[] corner) {
    return new double[] {
      Math.max(0, Math.min(corner[0], point[0])), Math.max(0, Math.min(corner[1], point[1]))
    };
  }

  private List<double[]> freePoints() {
    if (start == null || end == null) {
      return new ArrayList<>(inner);
    }
    double[] first = start.place();
    double[] last = end.place();
    int from = 0;
    int to = inner.size();
    while (from < Math.min(to, 4) && ahead(inner.get(from), first) > -0.4) {
      from++;
    }
    while (to > Math.max(from, inner.size() - 4) && ahead(inner.get(to - 1), last) < 0.4) {
      to--;
    }
    if (start == end && to - from < 2) {
      from = 0;
      to = inner.size();
    }
    List<double[]> points = new ArrayList<>(inner.subList(from, to));
    points.add(0, first);
    points.add(last);
    return points;
  }

  boolean endsInCorners() {
    return start != null;
  }

  /** How far a junction lies ahead of a sample along its tangent; NaN if it is not close. */
  private static double ahead(double[] sample, double[] junction) {
    double dx = junction[0] - sample[0];
    double dy = junction[1] - sample[1];
    return dx * dx + dy * dy > 9 ? Double.NaN : dx * sample[2] + dy * sample[3];
  }

  private static double[] onLine(LineFit line, Crossing near, double beyond) {
    double along = line.along(near.x, near.y) + beyond;
    return new double[] {
      line.x + along * line.tangentX, line.y + along * line.tangentY, line.tangentX, line.tangentY
    };
  }

  /** A curve that meets an image edge squarely goes on in its mirror image, which steadies it. */
  private static Crossing[] reflection(
      SplineFit curve, Crossing[] points, double[] mirror, boolean atStart) {
    double[] at = new double[6];
    curve.evaluate(curve.position(atStart ? 0 : points.length - 1), at);
    if (mirror.length == 0
        || Math.abs(mirror[0] == 1 ? at[2] : at[3]) < SQUARE_ON * Math.hypot(at[2], at[3])) {
      return new Crossing[0];
    }
    Crossing[] image = new Crossing[Math.min(points.length, PADDING)];
    for (int k = 0; k < image.length; k++) {
      int source = (atStart ? image.length : points.length) - 1 - k;
      image[k] = points[source].mirrored(mirror[0] == 1, mirror[1]);
    }
    return image;
  }

  /** Samples as {x, y, tangent x, tangent y}, pushed outwards so that the chords keep the area. */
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
      double speed = Math.sqrt(at[2] * at[2] + at[3] * at[3]);
      inner.add(
          new double[] {at[0] - push * at[4], at[1] - push * at[5], at[2] / speed, at[3] / speed});
    }
  }
}
