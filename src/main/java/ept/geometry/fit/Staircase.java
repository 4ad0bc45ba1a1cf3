package ept.geometry.fit;

import ept.geometry.Mask;
import ept.geometry.Point;
import ept.geometry.Side;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chain of pixel edges between the same two labels, in image coordinates. */
final class Staircase {
  /** Labels from here on are the edges of the image, in the order of {@link Side}. */
  static final int FRAME = Mask.MATERIAL_LIMIT;

  private static final List<Side> SIDES = Arrays.asList(Side.values());

  /** The lattice points, one more than there are steps. */
  final int[] x;

  final int[] y;

  /** The labels on each hand, as seen on screen. The left one is a medium. */
  final int left;

  final int right;

  /** Whether the chain is a ring that meets no junction. */
  final boolean closed;

  Staircase(int[] x, int[] y, int left, int right, boolean closed) {
    this.x = x;
    this.y = y;
    this.left = left;
    this.right = right;
    this.closed = closed;
  }

  static int label(Side side) {
    return FRAME + SIDES.indexOf(side);
  }

  int steps() {
    return x.length - 1;
  }

  /** Twice the signed area inside a ring. */
  long area() {
    long sum = 0;
    for (int k = 1; k < x.length; k++) {
      sum += (long) (x[k - 1] + x[k]) * (y[k] - y[k - 1]);
    }
    return sum;
  }

  /** Wraps an index round a ring. */
  int wrap(int index) {
    return closed ? Math.floorMod(index, steps()) : index;
  }

  Point at(int index) {
    return new Point(x[wrap(index)], y[wrap(index)]);
  }

  int stepX(int step) {
    return x[wrap(step) + 1] - x[wrap(step)];
  }

  int stepY(int step) {
    return y[wrap(step) + 1] - y[wrap(step)];
  }

  /** Whether two steps go the same way. */
  boolean alike(int one, int other) {
    return stepX(one) == stepX(other) && stepY(one) == stepY(other);
  }

  /** Whether the chain bends at the lattice point before the step. */
  boolean bends(int step) {
    return !alike(step - 1, step);
  }

  @Nullable Side side() {
    return right >= FRAME ? SIDES.get(right - FRAME) : null;
  }
}
