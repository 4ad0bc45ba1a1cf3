package ept.image.trace;

import ept.RefusedException;
import ept.geometry.Point;
import ept.image.trace.DrawingCells.Cell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Finds a gap in the wall. Of all paths from a pixel to the outside it takes the one that stays
 * farthest from the ink, and the gap is where that path comes nearest to the ink.
 */
final class Leaks {
  private static final int WIDEST = 1024;

  private final Ink ink;
  private final DrawingCells cells;

  /** For each pixel, the narrowest place on its way out, or -1 if it has none. */
  private final int[] strait;

  private final Set<Integer> tried = new HashSet<>();

  Leaks(Ink ink, DrawingCells cells, IntPredicate outside) {
    this.ink = ink;
    this.cells = cells;
    strait = new int[ink.inked.length];
    Arrays.fill(strait, -1);
    List<Deque<Integer>> byRoom = new ArrayList<>();
    for (int room = 0; room <= WIDEST; room++) {
      byRoom.add(new ArrayDeque<>());
    }

    for (int at = 0; at < strait.length; at++) {
      if (outside.test(at) && !ink.inked[at]) {
        strait[at] = at;
        for (int side = 0; side < 4; side++) {
          int next = ink.neighbour(at, side);
          if (next >= 0 && !outside.test(next)) {
            byRoom.get(room(at)).add(at);
          }
        }
      }
    }
    for (int room = WIDEST; room > 0; room--) {
      while (!byRoom.get(room).isEmpty()) {
        int at = byRoom.get(room).remove();
        for (int side = 0; side < 4; side++) {
          int next = ink.neighbour(at, side);
          if (next >= 0 && strait[next] < 0 && !ink.inked[next]) {
            strait[next] = cells.clearance[next] < cells.clearance[strait[at]] ? next : strait[at];
            byRoom.get(room(strait[next])).add(next);
          }
        }
      }
    }
  }

  /** The refusal for a cavity that is open from this pixel. */
  RefusedException refusal(int start) {
    int at = strait[summit(start)];
    if (at < 0 || cells.clearance[at] > 0.9 * cells.clearance[summit(start)]) {
      return new RefusedException(
          "No closed wall surrounds the point inside: the way is open from "
              + ink.frame.place(ink.centre(at < 0 ? start : at))
              + " to the edge of the picture. Give a point in the cavity, and draw a line across"
              + " each open end.");
    }
    return RefusedException.of(
        "The cavity leaks at %s, through a gap about %s pixels wide. Close it with the"
            + " pencil, and draw a line across each open end.",
        ink.place(ink.centre(at)), Math.round(ink.frame.sheet.pixels(2 * cells.clearance[at])));
  }

  /** Whether a pixel lies in a room whose way out is far narrower than the room itself. */
  boolean isInRoom(int start) {
    int top = summit(start);
    return strait[top] >= 0 && cells.clearance[top] > 2 * cells.clearance[strait[top]];
  }

  /**
   * Refuses if the open cell next to a point of the cavity's border is more cavity, with a leak.
   */
  void refuseIfRoomBehind(Point point, Cell open, double wall) {
    for (int n = 0; n < 4; n++) {
      Point step = new Point(n < 2 ? 2 * n - 1 : 0, n < 2 ? 0 : 2 * n - 5);
      int at = ink.index(point.plus(ink.widestPen, step));
      if (cells.cell(at) == open && !ink.inked[at] && isInRoom(at)) {
        int top = summit(at);
        if (cells.cell(top) == open && tried.add(strait[top]) && hasWallOfItsOwn(top, wall)) {
          throw refusal(top);
        }
      }
    }
  }

  /**
   * Two harmless cells are let pass: a recess outside the cavity, which no other wall bounds, and a
   * box of dimension lines, which are light.
   */
  private boolean hasWallOfItsOwn(int start, double wall) {
    FloodFill flood = new FloodFill(ink);
    float narrow = cells.clearance[strait[start]];
    flood.component(start, new boolean[strait.length], at -> cells.clearance[at] > narrow + 1);
    int rim = 0;
    int own = 0;
    for (int at : flood.pixels().toArray()) {
      if (cells.clearance[at] < narrow + 2) {
        Point toInk = ink.centre(at).minus(ink.centre(stepUp(at))).unit();
        Point line = ink.centre(at).plus(cells.clearance[at] + 1.5, toInk);
        boolean shared = cells.cell(ink.index(line.plus(ink.widestPen, toInk))).chosen;
        rim++;
        own += !shared && ink.weight[ink.index(line)] > 0.6 * wall ? 1 : 0;
      }
    }
    return own > 0.3 * rim;
  }

  /** Climbs away from the ink, to the middle of the room around a pixel. */
  private int summit(int start) {
    int at = start;
    while (stepUp(at) != at) {
      at = stepUp(at);
    }
    return at;
  }

  /** The pixel next to this one, or this one, that is farthest from the ink. */
  private int stepUp(int at) {
    int best = at;
    for (int next : ink.around(at)) {
      best = cells.clearance[next] > cells.clearance[best] ? next : best;
    }
    return best;
  }

  private int room(int at) {
    return (int) Math.max(1, Math.min(WIDEST, cells.clearance[at]));
  }
}
