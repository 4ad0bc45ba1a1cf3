package ept.image.trace;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Walks over pixels that share a side, breadth first, and remembers those that it reached. */
final class FloodFill {
  /** Decides whether the walk takes a step, and marks the new pixel so that it is taken once. */
  interface Step {
    boolean take(int from, int to);
  }

  private final Grid grid;
  private int[] queue = new int[1024];
  private int count;

  FloodFill(Grid grid) {
    this.grid = grid;
  }

  void clear() {
    count = 0;
  }

  void add(int at) {
    if (count == queue.length) {
      queue = Arrays.copyOf(queue, 2 * count);
    }
    queue[count++] = at;
  }

  /** Walks from the added pixels for a number of steps, and returns how many pixels it has. */
  int walk(int steps, Step step) {
    int next = 0;
    for (int round = 0; round < steps && next < count; round++) {
      for (int end = count; next < end; next++) {
        for (int side = 0; side < 4; side++) {
          int to = grid.neighbour(queue[next], side);
          if (to >= 0 && step.take(queue[next], to)) {
            add(to);
          }
        }
      }
    }
    return count;
  }

  /** Walks on over the members that are not yet seen, and marks them. */
  int spread(int steps, boolean[] seen, IntPredicate member) {
    return walk(
        steps,
        (from, to) -> {
          boolean joins = !seen[to] && member.test(to);
          seen[to] |= joins;
          return joins;
        });
  }

  /** Collects the members that are connected to a start, and returns how many they are. */
  int component(int start, boolean[] seen, IntPredicate member) {
    clear();
    add(start);
    seen[start] = true;
    return spread(Integer.MAX_VALUE, seen, member);
  }

  /** Collects each connected part of a set in turn, and tells how many pixels it has. */
  void eachComponent(IntPredicate member, IntConsumer collected) {
    boolean[] seen = new boolean[grid.width * grid.height];
    for (int start = 0; start < seen.length; start++) {
      if (!seen[start] && member.test(start)) {
        collected.accept(component(start, seen, member));
      }
    }
  }

  /** Marks the connected parts of a set that pass a test, which is told each one's size. */
  boolean[] select(IntPredicate member, IntPredicate test) {
    boolean[] selected = new boolean[grid.width * grid.height];
    eachComponent(
        member,
        size -> {
          if (test.test(size)) {
            pixels().forEach(at -> selected[at] = true);
          }
        });
    return selected;
  }

  /** The collected pixels, in the order in which they were reached. */
  IntStream pixels() {
    return Arrays.stream(queue, 0, count);
  }
}
