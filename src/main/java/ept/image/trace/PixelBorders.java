package ept.image.trace;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** Follows the sides of pixels around a set, with the set on the left if y runs up. */
final class PixelBorders {
  /** A shorter loop is a speck. */
  private static final int SHORTEST = 40;

  private static final int[] DX = {1, 0, -1, 0};
  private static final int[] DY = {0, 1, 0, -1};

  private final boolean[] set;
  private final Grid grid;
  private final boolean[] done;

  private PixelBorders(boolean[] set, Grid grid) {
    this.set = set;
    this.grid = grid;
    done = new boolean[set.length];
  }

  /** The midpoints of the sides, loop by loop. The outer loop comes first. */
  static List<List<Point>> around(boolean[] set, Grid grid) {
    PixelBorders walker = new PixelBorders(set, grid);
    List<List<Point>> loops = new ArrayList<>();
    for (int at = 0; at < set.length; at++) {
      if (set[at] && !walker.done[at] && (at < grid.width || !set[at - grid.width])) {
        List<Point> loop = walker.follow(at % grid.width, at / grid.width);
        if (loop.size() >= SHORTEST || loops.isEmpty()) {
          loops.add(loop);
        }
      }
    }
    return loops;
  }

  private List<Point> follow(int startX, int startY) {
    List<Point> loop = new ArrayList<>();
    int x = startX;
    int y = startY;
    int heading = 0;
    do {
      int right = (heading + 3) % 4;
      done[y * grid.width + x] |= heading == 0;
      loop.add(new Point(x + 0.5 + DX[right] / 2.0, y + 0.5 + DY[right] / 2.0));
      if (!has(x + DX[heading], y + DY[heading])) {
        heading = (heading + 1) % 4;
      } else if (has(x + DX[heading] + DX[right], y + DY[heading] + DY[right])) {
        x += DX[heading] + DX[right];
        y += DY[heading] + DY[right];
        heading = right;
      } else {
        x += DX[heading];
        y += DY[heading];
      }
    } while (x != startX || y != startY || heading != 0);
    return loop;
  }

  private boolean has(int x, int y) {
    return grid.has(x, y) && set[y * grid.width + x];
  }
}
