package ept.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Computes the U of a {@link BlockFactor}, as one dense panel for each front. A panel first gathers
 * what earlier ones take out of it, so those on one level of the elimination tree are independent.
 */
final class Panels {
  /** Below this many multiplications, a step is not worth a second thread. */
  private static final long THREADED_WORK = 1_500_000;

  /** Rows that are updated together, so that a panel is read from memory once for them all. */
  private static final int BAND = 12;

  /** The columns that one task takes, in a wide panel. */
  private static final int STRIP = 512;

  /** The rows that one task gathers. */
  private static final int SLAB = 4 * BAND;

  final List<Front> fronts;

  /** For each front, its rows of U. What lies left of the diagonal means nothing. */
  final double[][][] rows;

  private final BlockMatrix matrix;
  private final @Nullable BlockMatrix mass;
  private final double shift;

  /** For each block, the earlier fronts that touch it, each with the block's place there. */
  private final List<List<int[]>> sources = new ArrayList<>();

  /** Work space that no task is using. */
  private final Queue<Update> spare = new ConcurrentLinkedQueue<>();

  private int tallest;
  int widest;

  /** Of A − σM, or the part of it that the first few rows and columns of each block make up. */
  Panels(BlockMatrix matrix, @Nullable BlockMatrix mass, int[] sizes, double shift, Runnable poll) {
    this.matrix = matrix;
    this.mass = mass;
    this.shift = shift;
    fronts = matrix.elimination.get().fronts(sizes);
    long entries = 0;
    for (Front front : fronts) {
      entries += (long) front.height() * front.width();
      tallest = Math.max(tallest, front.height());
      widest = Math.max(widest, front.width());
    }
    Memory.require(Double.BYTES * entries, "A basis of " + matrix.size() + " modes");
    rows = new double[fronts.size()][][];
    for (List<Integer> level : levels()) {
      factor(level, poll);
    }
  }

  /** Sorts the fronts so that each needs only those of earlier levels, and lists the sources. */
  private List<List<Integer>> levels() {
    int[] earliest = new int[matrix.blocks()];
    for (int block = 0; block < earliest.length; block++) {
      sources.add(new ArrayList<>());
    }
    List<List<Integer>> levels = new ArrayList<>();
    for (int f = 0; f < rows.length; f++) {
      Front front = fronts.get(f);
      int level = 0;
      for (int place = 0; place < front.own; place++) {
        level = Math.max(level, earliest[front.blocks[place]]);
      }
      for (int place = front.own; place < front.blocks.length; place++) {
        earliest[front.blocks[place]] = Math.max(earliest[front.blocks[place]], level + 1);
        sources.get(front.blocks[place]).add(new int[] {f, place});
      }
      if (level == levels.size()) {
        levels.add(new ArrayList<>());
      }
      levels.get(level).add(f);
    }
    return levels;
  }

  private void factor(List<Integer> level, Runnable poll) {
    List<int[]> slabs = new ArrayList<>();
    long work = 0;
    for (int f : level) {
      Front front = fronts.get(f);
      rows[f] = new double[front.height()][];
      for (int place = 0; place < front.own; place++) {
        for (int first = 0; first < front.size(place); first += SLAB) {
          slabs.add(new int[] {f, place, first});
        }
        long depth = front.height();
        for (int[] source : sources.get(front.blocks[place])) {
          depth += rows[source[0]].length;
        }
        work += depth * front.size(place) * front.width() / 2;
      }
    }
    boolean large = work > THREADED_WORK;
    Parallel.forEach(
        slabs.size(),
        large,
        k -> {
          if (large) {
            poll.run();
          }
          gather(slabs.get(k)[0], slabs.get(k)[1], slabs.get(k)[2]);
        });
    if (level.size() == 1) {
      reduceWide(level.get(0));
    } else {
      Parallel.forEach(
          level.size(), large, k -> reduce(level.get(k), 0, fronts.get(level.get(k)).width()));
    }
  }

  /** Makes a slab of the rows of a front's own block, less what earlier panels take out. */
  private void gather(int f, int place, int first) {
    Front front = fronts.get(f);
    double[][] slab = Kernels.zeros(Math.min(SLAB, front.size(place) - first), front.width());
    System.arraycopy(slab, 0, rows[f], front.starts[place] + first, slab.length);
    add(slab, front, place, first, matrix, 1);
    if (mass != null) {
      add(slab, front, place, first, mass, -shift);
    }
    for (int i = 0; mass == null && i < slab.length; i++) {
      slab[i][front.starts[place] + first + i] -= shift;
    }
    for (int[] source : sources.get(front.blocks[place])) {
      Update update = spare.poll();
      update = update == null ? new Update() : update;
      update.apply(source[0], source[1], front, slab, first);
      spare.add(update);
    }
  }

  private static void add(
      double[][] slab, Front front, int place, int first, BlockMatrix from, double factor) {
    int row = front.blocks[place];
    for (int b = place; b < front.blocks.length; b++) {
      int column = front.blocks[b];
      double[][] source = from.upper.get(Math.min(row, column)).get(Math.max(row, column));
      for (int i = 0; source != null && i < slab.length; i++) {
        if (row <= column) {
          Kernels.addAt(slab[i], front.starts[b], factor, source[first + i], front.size(b));
        } else {
          Kernels.addColumn(slab[i], front.starts[b], factor, source, first + i, front.size(b));
        }
      }
    }
  }

  /** The square at the panel's left gives the multipliers, and the rest may then go in strips. */
  private void reduceWide(int f) {
    int height = rows[f].length;
    int width = fronts.get(f).width();
    if ((long) height * height * (width - height) / 2 < THREADED_WORK) {
      reduce(f, 0, width);
      return;
    }
    reduce(f, 0, height);
    int strips = 2 * (1 + (width - height) / (2 * STRIP));
    Parallel.forEach(
        strips,
        k ->
            reduce(
                f,
                height + k * (width - height) / strips,
                height + (k + 1) * (width - height) / strips));
  }

  /** Takes each row of a panel out of the panel's later rows, between two columns. */
  private void reduce(int f, int from, int to) {
    double[][] panel = rows[f];
    double[][] factors = Kernels.zeros(Math.min(BAND, panel.length), panel.length);
    double[][] band = new double[factors.length][];
    for (int first = 0; first < panel.length; first += BAND) {
      int count = Math.min(BAND, panel.length - first);
      System.arraycopy(panel, first, band, 0, count);
      multipliers(factors, count, panel, 0, first, first);
      Kernels.addProduct(band, factors, count, panel, 0, first, Math.max(from, first), to);
      for (int i = 1; i < count; i++) {
        int row = first + i;
        multipliers(factors, 1, panel, first, row, row);
        Kernels.addRows(band[i], factors[0], panel, first, row, Math.max(from, row), to);
      }
    }
  }

  /** For so many columns from a given one, −U[k][column]/U[k][k], with first ≤ k &lt; last. */
  private static void multipliers(
      double[][] out, int count, double[][] panel, int first, int last, int column) {
    for (int k = first; k < last; k++) {
      double[] row = panel[k];
      double scale = -1 / row[k];
      for (int i = 0; i < count; i++) {
        out[i][k] = scale * row[column + i];
      }
    }
  }

  /**
   * The kernel needs one index for all its arrays, so rows are copied into the earlier panel's
   * layout, updated there and copied back.
   */
  private final class Update {
    private final double[][] factors = Kernels.zeros(BAND, tallest);
    private final double[][] band = Kernels.zeros(BAND, widest);

    /** Columns that lie together in both layouts: their start in each, and their number. */
    private final int[] runs = new int[3 * matrix.blocks()];

    private int length;

    /** Takes a panel out of a slab of the block at a place in its front, from a row on. */
    void apply(int f, int place, Front target, double[][] slab, int first) {
      Front front = fronts.get(f);
      findRuns(front, place, target);
      for (int top = 0; top < slab.length; top += BAND) {
        int count = Math.min(BAND, slab.length - top);
        int from = front.starts[place] + first + top;
        for (int i = 0; i < count; i++) {
          for (int k = 0; k < length; k += 3) {
            System.arraycopy(slab[top + i], runs[k + 1], band[i], runs[k], runs[k + 2]);
          }
        }
        multipliers(factors, count, rows[f], 0, front.height(), from);
        Kernels.addProduct(band, factors, count, rows[f], 0, front.height(), from, front.width());
        for (int i = 0; i < count; i++) {
          for (int k = 0; k < length; k += 3) {
            System.arraycopy(band[i], runs[k], slab[top + i], runs[k + 1], runs[k + 2]);
          }
        }
      }
    }

    private void findRuns(Front front, int place, Front target) {
      length = 0;
      for (int k = place, t = 0; k < front.blocks.length; k++, t++) {
        if (k == place || target.blocks[t] != front.blocks[k]) {
          while (target.blocks[t] != front.blocks[k]) {
            t++;
          }
          runs[length++] = front.starts[k];
          runs[length++] = target.starts[t];
          runs[length++] = 0;
        }
        runs[length - 1] += front.size(k);
      }
    }
  }
}
