package ept.image;

import ept.RefusedException;
import ept.image.Cells.Cell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds a leak as the narrowest place on the widest way from a pixel to the outside. */
final class Leaks {
  private static final int WIDEST = 1024;

  private final Ink ink;
  private final Cells cells;

  /** For each pixel, the narrowest place on its way out, or -1 if it has none. */
  private final int[] strait;

  Leaks(Ink ink, Cells cells, IntPredicate outside) {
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
        byRoom.get(room(at)).add(at);
      }
    }
    Flood grid = new Flood(ink.width, ink.height);
    for (int room = WIDEST; room > 0; room--) {
      while (!byRoom.get(room).isEmpty()) {
        int at = byRoom.get(room).remove();
        for (int side = 0; side < 4; side++) {
          int next = grid.neighbour(at, side);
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
              + ink.frame.place(at < 0 ? start : at)
              + " to the edge of the picture. Give a point in the cavity, and draw a line across"
              + " each open end.");
    }
    return new RefusedException(
        "The cavity leaks at "
            + ink.frame.place(at)
            + ", through a gap about "
            + Math.round(ink.frame.sheet.pixels(2 * cells.clearance[at]))
            + " pixels wide. Close it with the pencil, and draw a line across each open end.");
  }

  /** Refuses if the open cell behind a light line is a room with a small way out. */
  void refuseIfRoomBehind(Vector point, Cell open) {
    for (int n = 0; n < 4; n++) {
      Vector step = new Vector(n < 2 ? 2 * n - 1 : 0, n < 2 ? 0 : 2 * n - 5);
      int at = ink.index(point.plus(ink.widestPen, step));
      if (cells.cell(at) == open && !ink.inked[at]) {
        int top = summit(at);
        if (strait[top] >= 0
            && cells.cell(top) == open
            && cells.clearance[strait[top]] > ink.gap
            && cells.clearance[top] > 2.5 * cells.clearance[strait[top]]) {
          throw refusal(top);
        }
      }
    }
  }

  /** Climbs away from the ink, to the middle of the room around a pixel. */
  private int summit(int start) {
    int at = start;
    for (int before = -1; at != before; ) {
      before = at;
      for (int n = 0; n < 9; n++) {
        int row = n / 3;
        int next = ink.index(ink.centre(before).plus(1, new Vector(n % 3 - 1, row - 1)));
        at = cells.clearance[next] > cells.clearance[at] ? next : at;
      }
    }
    return at;
  }

  private int room(int at) {
    return (int) Math.max(1, Math.min(WIDEST, cells.clearance[at]));
  }
}
