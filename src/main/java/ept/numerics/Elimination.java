package ept.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * An order in which to eliminate the blocks of a matrix: always the one that fills least for each
 * of its rows. That takes 15 to 30% fewer operations than least degree, with many boxes or in 3D.
 */
final class Elimination {
  /** Blocks join a front up to so many rows. More would store zeros, and be no faster. */
  private static final int TALLEST = 256;

  private final int interior;
  private final int[] order;
  private final int[] rank;

  /** For each block, those that it touches at its turn. */
  private final int[][] touched;

  Elimination(BlockMatrix matrix) {
    interior = matrix.interior;
    int[] sizes = matrix.sizes();
    int count = sizes.length;
    BitSet[] neighbours = new BitSet[count];
    for (int i = 0; i < count; i++) {
      neighbours[i] = new BitSet();
    }
    for (int i = 0; i < count; i++) {
      for (int j : matrix.upper.get(i).keySet()) {
        neighbours[i].set(j, i != j);
        neighbours[j].set(i, i != j);
      }
    }
    order = new int[count];
    rank = new int[count];
    touched = new int[count][];
    double[] fills = new double[count];
    for (int i = 0; i < count; i++) {
      fills[i] = fill(neighbours, sizes, i, new BitSet());
    }
    for (int step = 0; step < count; step++) {
      int next = least(fills, step < interior ? interior : count);
      order[step] = next;
      rank[next] = step;
      fills[next] = Double.POSITIVE_INFINITY;
      touched[next] = members(neighbours[next]);
      for (int j : touched[next]) {
        neighbours[j].or(neighbours[next]);
        neighbours[j].clear(j);
        neighbours[j].clear(next);
      }
      for (int j : touched[next]) {
        fills[j] = fill(neighbours, sizes, j, neighbours[next]);
      }
    }
  }

  private static int least(double[] values, int count) {
    int least = 0;
    for (int i = 1; i < count; i++) {
      least = values[i] < values[least] ? i : least;
    }
    return least;
  }

  private static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int k = 0, j = -1; k < members.length; k++) {
      j = set.nextSetBit(j + 1);
      members[k] = j;
    }
    return members;
  }

  /**
   * The entries that a block's elimination would add, for each of its rows.
   *
   * @param clique blocks that are known to touch each other
   */
  private static double fill(BitSet[] neighbours, int[] sizes, int block, BitSet clique) {
    int[] around = members(neighbours[block]);
    double fill = 0;
    for (int a : around) {
      for (int k = 0; !clique.get(a) && k < around.length; k++) {
        int b = around[k];
        boolean once = b > a || clique.get(b);
        fill += once && !neighbours[a].get(b) ? (double) sizes[a] * sizes[b] : 0;
      }
    }
    return fill / Math.max(1, sizes[block]);
  }

  /** The fronts in their order, for the first so many rows of each block. */
  List<Front> fronts(int[] sizes) {
    List<Front> fronts = new ArrayList<>();
    for (int step = 0; step < order.length; step += fronts.get(fronts.size() - 1).own) {
      fronts.add(front(step, sizes));
    }
    return fronts;
  }

  /** Takes the block of a step, and those after it that touch no others. */
  private Front front(int step, int[] sizes) {
    int[] later = touched[order[step]];
    int[] blocks = new int[1 + later.length];
    blocks[0] = step;
    for (int k = 0; k < later.length; k++) {
      blocks[k + 1] = rank[later[k]];
    }
    Arrays.sort(blocks);
    for (int k = 0; k < blocks.length; k++) {
      blocks[k] = order[blocks[k]];
    }
    int own = 1;
    int height = sizes[blocks[0]];
    while (step >= interior
        && own < blocks.length
        && blocks[own] == order[step + own]
        && touched[blocks[own]].length == blocks.length - own - 1
        && height + sizes[blocks[own]] <= TALLEST) {
      height += sizes[blocks[own++]];
    }
    return new Front(blocks, own, sizes);
  }
}
