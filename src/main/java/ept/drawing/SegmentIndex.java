package ept.drawing;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * Finds the segments near a place. They come in order along their curves, so halving the list again
 * and again gives a tree of tight rectangles with no sorting.
 */
final class SegmentIndex {
  private final int leaves;
  private final Bounds[] tree;

  SegmentIndex(List<Segment> segments) {
    leaves = 2 * Integer.highestOneBit(Math.max(1, segments.size()));
    tree = new Bounds[2 * leaves];
    for (int k = 0; k < leaves; k++) {
      tree[leaves + k] = k < segments.size() ? segments.get(k).bounds() : Bounds.NONE;
    }
    for (int node = leaves - 1; node > 0; node--) {
      tree[node] = tree[2 * node].with(tree[2 * node + 1]);
    }
  }

  /** The rectangle round all the segments. */
  Bounds bounds() {
    return tree[1];
  }

  /** Visits the number of each segment whose rectangle meets the given one. */
  void visit(Bounds place, IntConsumer visitor) {
    visit(1, place, visitor);
  }

  private void visit(int node, Bounds place, IntConsumer visitor) {
    if (!tree[node].meets(place)) {
      return;
    }
    if (node >= leaves) {
      visitor.accept(node - leaves);
    } else {
      visit(2 * node, place, visitor);
      visit(2 * node + 1, place, visitor);
    }
  }
}
