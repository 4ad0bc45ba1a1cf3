package ept.geometry.fit;

import ept.RefusedException;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds every chain of pixel edges that bounds a medium. Metal is joined across diagonals. */
final class StaircaseWalker {
  /** The longest outline, in pixel edges: far above any drawing, far below a noisy photograph. */
  private static final int STEP_LIMIT = 2_000_000;

  private final Mask mask;
  private final int width;
  private final int rows;
  private final int metal;
  private final BitSet walkedAcross = new BitSet();
  private final BitSet walkedDown = new BitSet();
  private final List<Staircase> found = new ArrayList<>();
  private int total;

  private StaircaseWalker(Mask mask, int rows) {
    this.mask = mask;
    this.rows = rows;
    width = mask.width();
    metal = mask.materials().indexOf(Material.METAL);
  }

  static List<Staircase> walk(Mask mask, int rows) {
    StaircaseWalker walker = new StaircaseWalker(mask, rows);
    for (int y = 0; y < rows; y++) {
      walker.scanRow(y);
    }
    for (int x = 0; x < mask.width(); x++) {
      walker.start(x, 0, 1, 0);
      walker.start(x, rows, 1, 0);
    }
    return walker.found;
  }

  private void scanRow(int y) {
    start(0, y, 0, 1);
    start(width, y, 0, 1);
    for (int x = mask.runEnd(0, y); x < width; x = mask.runEnd(x, y)) {
      start(x, y, 0, 1);
    }
    for (int x = mask.nextUnlikeAbove(0, y); x < width; x = mask.nextUnlikeAbove(x + 1, y)) {
      start(x, y, 1, 0);
    }
  }

  private void start(int x, int y, int dx, int dy) {
    if ((dx == 0 ? walkedDown : walkedAcross).get(y * (width + 1) + x)) {
      return;
    }
    if (isMedium(leftOf(x, y, dx, dy))) {
      follow(x, y, dx, dy);
    } else if (isMedium(rightOf(x, y, dx, dy))) {
      follow(x + dx, y + dy, -dx, -dy);
    }
  }

  /** Backs up to the chain's start, then records it. A walker's state is {x, y, dx, dy}. */
  private void follow(int x, int y, int dx, int dy) {
    int[] back = {x + dx, y + dy, -dx, -dy};
    int steps = 0;
    boolean closed = false;
    while (!closed && advance(back)) {
      closed = back[0] == x + dx && back[1] == y + dy && back[2] == -dx && back[3] == -dy;
      steps++;
    }
    int[] at = closed ? new int[] {x, y, dx, dy} : new int[] {back[0], back[1], -back[2], -back[3]};
    int[] xs = new int[steps + 16];
    int[] ys = new int[steps + 16];
    xs[0] = at[0];
    ys[0] = at[1];
    int count = 1;
    boolean more = true;
    while (more) {
      int first = Math.min(at[1], at[1] + at[3]) * (width + 1) + Math.min(at[0], at[0] + at[2]);
      (at[2] == 0 ? walkedDown : walkedAcross).set(first);
      more = advance(at) && !(closed && count == steps);
      if (count == xs.length) {
        xs = Arrays.copyOf(xs, 2 * count);
        ys = Arrays.copyOf(ys, 2 * count);
      }
      xs[count] = at[0];
      ys[count++] = at[1];
    }
    total += count;
    if (total > STEP_LIMIT) {
      throw new RefusedException(
          "The outline is longer than the limit of "
              + STEP_LIMIT
              + " pixel edges. Remove noise and specks from the mask.");
    }
    found.add(
        new Staircase(
            Arrays.copyOf(xs, count),
            Arrays.copyOf(ys, count),
            leftOf(x, y, dx, dy),
            rightOf(x, y, dx, dy),
            closed));
  }

  /** Takes one step and turns with the chain. Returns false at a junction. */
  private boolean advance(int[] at) {
    int dx = at[2];
    int dy = at[3];
    int left = leftOf(at[0], at[1], dx, dy);
    int right = rightOf(at[0], at[1], dx, dy);
    at[0] += dx;
    at[1] += dy;
    int aheadLeft = leftOf(at[0], at[1], dx, dy);
    int aheadRight = rightOf(at[0], at[1], dx, dy);
    boolean canTurnRight = aheadRight == left && (aheadLeft == left || left == metal);
    boolean canTurnLeft = aheadLeft == right && (aheadRight == right || right == metal);
    if (aheadRight == left && aheadLeft == right && left != metal && right != metal) {
      // Of two media on a chequerboard, the denser is joined across the diagonal.
      double excess = mask.materials().get(left).index() - mask.materials().get(right).index();
      canTurnRight = excess > 0 || (excess == 0 && left > right);
      canTurnLeft = !canTurnRight;
    }
    if (canTurnRight || canTurnLeft) {
      at[2] = canTurnLeft ? dy : -dy;
      at[3] = canTurnLeft ? -dx : dx;
      return true;
    }
    return aheadLeft == left && aheadRight == right;
  }

  private boolean isMedium(int label) {
    return label != metal && label < Staircase.FRAME;
  }

  private int leftOf(int x, int y, int dx, int dy) {
    return label(x + ((dx + dy - 1) >> 1), y + ((dy - dx - 1) >> 1));
  }

  private int rightOf(int x, int y, int dx, int dy) {
    return label(x + ((dx - dy - 1) >> 1), y + ((dy + dx - 1) >> 1));
  }

  private int label(int x, int y) {
    if (x < 0 || x >= width) {
      return Staircase.label(x < 0 ? Side.LEFT : Side.RIGHT);
    }
    if (y < 0 || y >= rows) {
      return Staircase.label(y < 0 ? Side.TOP : Side.BOTTOM);
    }
    return mask.main(x, y);
  }
}
