package ept.projection.partition;

import ept.geometry.Boundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The smooth curve that an edge stands for, as a cubic beside it. A vector that is tied along
 * chords locks at their kinks. One that takes the curve's normal on the chords lets its potential
 * slip, which makes false roots. So all ties of such a field lie on this curve.
 */
public final class Bow {
  /** Of an edge that is its own curve. */
  public static final Bow NONE = new Bow(1, 0, 0, 0, 0);

  /** The share of a box's shorter side by which its modes may be read outside their region. */
  private static final double MOST_STRAY = 0.05;

  /**
   * How far from a vertex its seams may end, as shares of the longer and the shorter side of the
   * smallest box there. Three times as much has made false roots; less begins to lock.
   */
  private static final double GAP_OF_SIZE = 3e-4;

  private static final double GAP_OF_THICKNESS = 3e-3;

  private final double length;

  /** How far the curve lies outside the edge at its start and its end, and its slopes there. */
  private final double from;

  private final double to;
  private final double slopeFrom;
  private final double slopeTo;

  private Bow(double length, double from, double to, double slopeFrom, double slopeTo) {
    this.length = length;
    this.from = from;
    this.to = to;
    this.slopeFrom = slopeFrom;
    this.slopeTo = slopeTo;
  }

  /** For each chord of a boundary. The curve has the boundary's normals, and its chords' area. */
  static Bow[] along(Boundary boundary) {
    int count = boundary.size() - 1;
    Bow[] bows = new Bow[count];
    for (int k = 0; k < count; k++) {
      double dx = boundary.x(k + 1) - boundary.x(k);
      double dy = boundary.y(k + 1) - boundary.y(k);
      double chord = Math.atan2(-dx, dy);
      bows[k] =
          new Bow(
              Math.hypot(dx, dy),
              0,
              0,
              Math.tan(chord - boundary.normalAngle(k)),
              Math.tan(chord - boundary.normalAngle(k + 1)));
    }
    double[] shifts = new double[count + 1];
    int first = boundary.endsInCorners() ? 1 : 0;
    for (int k = first; k <= count - first; k++) {
      Bow before = bows[Math.floorMod(k - 1, count)];
      Bow after = bows[k % count];
      shifts[k] = -(before.arch() + after.arch()) / (before.length + after.length);
    }
    for (int k = 0; k < count; k++) {
      bows[k] =
          new Bow(bows[k].length, shifts[k], shifts[k + 1], bows[k].slopeFrom, bows[k].slopeTo);
    }
    return bows;
  }

  /**
   * For each of a region's edges, in their order round it, the curve on which it is tied. Beside
   * small boxes a seam is bent towards its own vertices, since the potential could slip across the
   * gap to the next seam.
   */
  public static Bow[] ofTies(List<Edge> edges) {
    int count = edges.size();
    Bow[] bows = new Bow[count];
    int first = 0;
    while (first < count && continues(edges.get((first + count - 1) % count), edges.get(first))) {
      first++;
    }
    List<Edge> turned = new ArrayList<>(edges);
    Collections.rotate(turned, -first);
    for (int from = 0, to = 1; from < count; from = to++) {
      while (to < count && continues(turned.get(to - 1), turned.get(to))) {
        to++;
      }
      Bow[] seam = ofSeam(turned.subList(from, to));
      for (int k = from; k < to; k++) {
        bows[(first + k) % count] = seam[k - from];
      }
    }
    return bows;
  }

  private static boolean continues(Edge before, Edge after) {
    return before.to == after.from && !before.to.corner && before.beyond() == after.beyond();
  }

  /** Takes off the parabola that has the excess offsets of the two ends, and no area. */
  private static Bow[] ofSeam(List<Edge> edges) {
    double whole = 0;
    for (Edge edge : edges) {
      whole += edge.length();
    }
    double start = excess(edges.get(0).from, edges.get(0).bow.from);
    double end = excess(edges.get(edges.size() - 1).to, edges.get(edges.size() - 1).bow.to);
    double slopeAtStart = -4 * start - 2 * end;
    double slopeAtEnd = 2 * start + 4 * end;
    Bow parabola = new Bow(whole, start, end, slopeAtStart / whole, slopeAtEnd / whole);
    Bow[] bows = new Bow[edges.size()];
    double passed = 0;
    double reach = 0;
    for (int k = 0; k < bows.length; k++) {
      double length = edges.get(k).length();
      bows[k] = edges.get(k).bow.minus(parabola.part(passed / whole, (passed + length) / whole));
      passed += length;
      reach = Math.max(reach, bows[k].reach());
    }
    Edge any = edges.get(0);
    if (reach > MOST_STRAY * Math.min(thickness(any.region), thickness(any.beyond()))) {
      Arrays.fill(bows, NONE);
    }
    return bows;
  }

  /** The part of the curve's offset at a vertex that is too much for the boxes there. */
  private static double excess(Vertex vertex, double offset) {
    double allowed =
        Math.min(GAP_OF_SIZE * vertex.leastSize, GAP_OF_THICKNESS * vertex.leastThickness);
    return Math.signum(offset) * Math.max(0, Math.abs(offset) - allowed);
  }

  private static double thickness(@Nullable Region side) {
    return side == null ? Double.POSITIVE_INFINITY : side.thickness();
  }

  private Bow minus(Bow other) {
    return new Bow(
        length,
        from - other.from,
        to - other.to,
        slopeFrom - other.slopeFrom,
        slopeTo - other.slopeTo);
  }

  /** The area that the slopes add. */
  private double arch() {
    return length * length * (slopeFrom - slopeTo) / 12;
  }

  /** How far the curve lies outside the edge, a fraction s of the way along. */
  public double offset(double s) {
    double arch = length * s * (1 - s) * (slopeFrom * (1 - s) - slopeTo * s);
    return from + (to - from) * s * s * (3 - 2 * s) + arch;
  }

  /** The rate at which the offset grows along the edge. */
  public double slope(double s) {
    double arch = slopeFrom * (1 - s) * (1 - 3 * s) - slopeTo * s * (2 - 3 * s);
    return (to - from) / length * 6 * s * (1 - s) + arch;
  }

  /** About the largest offset. */
  private double reach() {
    return Math.max(Math.abs(offset(0.5)), Math.max(Math.abs(from), Math.abs(to)));
  }

  /** The same curve beside the part of the edge between two fractions. */
  Bow part(double start, double end) {
    return new Bow(length * (end - start), offset(start), offset(end), slope(start), slope(end));
  }

  /** The same curve as the region on the other side has it. */
  Bow reversed() {
    return new Bow(length, -to, -from, slopeTo, slopeFrom);
  }
}
