package ept.geometry.fit;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells real corners from the steps of a digitised curve. A corner is where two long runs meet, or
 * where the pixels agree with two straight arms but with no circle.
 */
final class Corners {
  /** No digitised curve of a radius above two pixels has a run this long beside one of two. */
  private static final int LONG_RUN = 3;

  /** The lengths in steps of the arms that are tried; long ones find blunt corners. */
  private static final int[] ARMS = {20, 10, 6};

  /** Fewer steps than this give no direction. */
  private static final int SHORTEST_ARM = 4;

  /**
   * A strip's end is judged over this many steps, by its width and the growth of that, in pixels.
   */
  private static final int STRIP = 30;

  private static final double STRIP_WIDTH = 4;
  private static final double STRIP_GROWTH = 0.7;

  /** A ring of fewer steps is too small to smooth, and keeps its pixels' corners. */
  private static final int SMALLEST_RING = 12;

  /** A smaller turn cannot be told from a curve, and hardly gathers the field. */
  private static final double LEAST_TURN = Math.toRadians(18);

  /** An arm of n steps fixes its direction only to about this angle over n. */
  private static final double SHORT_ARM_TURN = 3.5;

  /** No curve that pixels resolve turns this far within the shortest arms. */
  private static final double TIP_TURN = Math.toRadians(110);

  /** In pixels: how far the two crossings at an apex, which rounds them, may miss their arms. */
  private static final double APEX_GAP = 0.65;

  private final Staircase chain;
  private final Crossing[] crossings;
  private final int steps;
  private final boolean[] corner;

  private Corners(Staircase chain, Crossing[] crossings) {
    this.chain = chain;
    this.crossings = crossings;
    steps = chain.steps();
    corner = new boolean[steps + 1];
  }

  /** The lattice points of a chain that are corners, in order, with the ends of an open chain. */
  static List<Integer> of(Staircase chain, Crossing[] crossings) {
    Corners finder = new Corners(chain, crossings);
    finder.corner[0] = !chain.closed;
    finder.corner[finder.steps] = !chain.closed;
    finder.markRightAngles();
    for (int arm : ARMS) {
      finder.markWedges(arm);
    }
    finder.markTips();
    List<Integer> found = new ArrayList<>();
    for (int at = 0; at <= finder.steps; at++) {
      if (finder.corner[at]) {
        found.add(at);
      }
    }
    return found;
  }

  /** Whether a corner is the end of a thin strip, whose faces stay close, and not of a wedge. */
  static boolean endsStrip(Staircase chain, Crossing[] crossings, int at) {
    if (chain.closed ? chain.steps() < 2 * STRIP : at < STRIP || at + STRIP > chain.steps()) {
      return false;
    }
    double far = width(chain, crossings, at, 2 * STRIP / 3);
    return far < STRIP_WIDTH && far - width(chain, crossings, at, STRIP / 5) < STRIP_GROWTH;
  }

  /** The mean distance between the two arms of a corner, from so many steps away. */
  private static double width(Staircase chain, Crossing[] crossings, int at, int from) {
    double sum = 0;
    for (int step = from; step < from + STRIP / 5; step++) {
      Point back = crossings[chain.wrap(at - 1 - step)].point;
      double nearest = Double.POSITIVE_INFINITY;
      for (int k = step - 3; k <= step + 3; k++) {
        nearest = Math.min(nearest, back.distance(crossings[chain.wrap(at + k)].point));
      }
      sum += nearest;
    }
    return sum * 5 / STRIP;
  }

  private void markRightAngles() {
    for (int at = chain.closed ? 0 : 1; at < steps; at++) {
      if (chain.bends(at)) {
        int before = run(at, -1);
        int after = run(at, 1);
        corner[at] |= Math.min(before, after) > 1 && Math.max(before, after) >= LONG_RUN;
        corner[at] |= chain.closed && steps < SMALLEST_RING;
        boolean goesOn = chain.closed || at + after < steps;
        boolean turnsBack = goesOn && after == 1 && !chain.alike(at - 1, at + 1);
        if (turnsBack && before >= LONG_RUN && run(at + 1, 1) >= LONG_RUN) {
          corner[at] = true;
          corner[chain.wrap(at + 1)] = true;
        }
      }
    }
  }

  /** The length of the straight run that leaves a lattice point forwards or backwards. */
  private int run(int at, int direction) {
    int length = 1;
    while (length < LONG_RUN) {
      int next = at + direction * length;
      if ((!chain.closed && (next == 0 || next == steps)) || chain.bends(next)) {
        break;
      }
      length++;
    }
    return length;
  }

  /** How many steps lie between a lattice point and the next corner, up to a limit. */
  private int room(int at, int direction, int limit) {
    int room = 0;
    int most = chain.closed ? Math.min(limit, steps / 2) : limit;
    while (room < most && !corner[chain.wrap(at + direction * room)]) {
      room++;
    }
    return room;
  }

  /** The angle between the chords that reach back and ahead from each lattice point. */
  private double[] turns(int arm, int shortest) {
    double[] turns = new double[steps];
    for (int at = 0; at < steps; at++) {
      int back = room(at, -1, arm);
      int ahead = room(at, 1, arm);
      if (Math.min(back, ahead) >= shortest) {
        // Plain numbers, since points made here would cost a short run a garbage collection.
        Point first = crossings[chain.wrap(at - back)].point;
        Point last = crossings[chain.wrap(at + ahead - 1)].point;
        double midX = (crossings[chain.wrap(at - 1)].point.x + crossings[at].point.x) / 2;
        double midY = (crossings[chain.wrap(at - 1)].point.y + crossings[at].point.y) / 2;
        double cross = (midX - first.x) * (last.y - midY) - (midY - first.y) * (last.x - midX);
        double dot = (midX - first.x) * (last.x - midX) + (midY - first.y) * (last.y - midY);
        // Most turns are well below LEAST_TURN, and are spared the arctangent.
        turns[at] = Math.abs(cross) < 0.3 * dot ? 0 : Math.atan2(Math.abs(cross), dot);
      }
    }
    return turns;
  }

  private boolean isPeak(double[] turns, int at, int reach) {
    for (int k = -reach; k <= reach; k++) {
      int other = chain.wrap(at + k);
      if (other >= 0 && other < steps && turns[other] > turns[at]) {
        return false;
      }
    }
    return true;
  }

  private void markWedges(int arm) {
    double[] turns = turns(arm, SHORTEST_ARM);
    for (int at = 0; at < steps; at++) {
      if (turns[at] > LEAST_TURN && isPeak(turns, at, arm / 3)) {
        // One long arm would hide a tight curve's likeness to a circle.
        int longest = Math.min(arm, 3 * Math.min(room(at, -1, arm), room(at, 1, arm)) / 2);
        tryWedge(at, room(at, -1, longest), room(at, 1, longest));
      }
    }
  }

  private void tryWedge(int at, int back, int ahead) {
    if (Math.min(back, ahead) < SHORTEST_ARM) {
      return;
    }
    Crossing[] window = new Crossing[back + ahead];
    for (int k = 0; k < window.length; k++) {
      window[k] = crossings[chain.wrap(at - back + k)];
    }
    if (fitsCircle(window)) {
      return;
    }
    double best = Double.POSITIVE_INFINITY;
    int apex = -1;
    for (int split = Math.max(3, back - 3);
        split <= Math.min(window.length - 3, back + 3);
        split++) {
      double misfit = wedgeMisfit(window, split);
      if (misfit < best) {
        best = misfit;
        apex = split;
      }
    }
    if (apex >= 0) {
      corner[chain.wrap(at - back + apex)] = true;
    }
  }

  /** The misfit of two arms that meet before the given crossing; infinite if the pixels object. */
  private static double wedgeMisfit(Crossing[] window, int split) {
    LineFit before = new LineFit(window, 0, split - 1);
    LineFit after = new LineFit(window, split + 1, window.length);
    double gapBefore = Math.abs(before.line.offset(window[split - 1].point));
    double gapAfter = Math.abs(after.line.offset(window[split].point));
    double leastTurn =
        Math.max(LEAST_TURN, SHORT_ARM_TURN / Math.min(split, window.length - split));
    if (!before.agrees
        || !after.agrees
        || Math.max(gapBefore, gapAfter) > APEX_GAP
        || before.line.direction.dot(after.line.direction) > Math.cos(leastTurn)) {
      return Double.POSITIVE_INFINITY;
    }
    return before.misfit + after.misfit + gapBefore * gapBefore + gapAfter * gapAfter;
  }

  /** Fits v = a + b u + c (u² + v²) in the frame of the window's chord. */
  private static boolean fitsCircle(Crossing[] window) {
    StraightLine chord = new LineFit(window, 0, window.length).line;
    double[] u = new double[window.length];
    double[] v = new double[window.length];
    BandedSystem normal = new BandedSystem(3, 2, 1);
    for (int k = 0; k < window.length; k++) {
      u[k] = chord.along(window[k].point);
      v[k] = chord.offset(window[k].point);
      normal.observe(0, new double[] {1, u[k], u[k] * u[k] + v[k] * v[k]}, 1, v[k]);
    }
    double[] circle = normal.solve()[0];
    for (int k = 0; k < window.length; k++) {
      double slopeU = circle[1] + 2 * circle[2] * u[k];
      double slopeV = 2 * circle[2] * v[k] - 1;
      double gap = circle[0] + circle[1] * u[k] + circle[2] * (u[k] * u[k] + v[k] * v[k]) - v[k];
      double allowed = window[k].grey ? 0.25 + window[k].scatter : 0.7;
      if (!(Math.abs(gap) <= allowed * Math.sqrt(slopeU * slopeU + slopeV * slopeV))) {
        return false;
      }
    }
    return true;
  }

  /** The end of a thin line at an angle is too narrow to show two arms that meet. */
  private void markTips() {
    double[] turns = turns(SHORTEST_ARM, SHORTEST_ARM - 1);
    for (int at = 0; at < steps; at++) {
      if (turns[at] > TIP_TURN && isPeak(turns, at, 2)) {
        corner[at] |= Math.min(room(at, -1, 2), room(at, 1, 2)) == 2;
      }
    }
  }
}
