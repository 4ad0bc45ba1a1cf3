package ept.numerics;

import ept.Memoized;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A real symmetric matrix of dense blocks, most of which are zero. */
public final class BlockMatrix {
  /**
   * With fewer entries than this in its diagonal blocks, a product takes under half a millisecond.
   */
  private static final long THREADED_ENTRIES = 200_000;

  private final int[] offsets;

  /** For each block row, its blocks on and above the diagonal, by block column. */
  final List<TreeMap<Integer, double[][]>> upper = new ArrayList<>();

  /** So many leading blocks are eliminated before any other. */
  final int interior;

  /** The order that all its factors share. No block may be added once that is asked for. */
  final Supplier<Elimination> elimination = Memoized.of(() -> new Elimination(this));

  public BlockMatrix(int[] sizes) {
    this(sizes, 0);
  }

  /** With some leading blocks that meet only through the others, and are condensed onto them. */
  public BlockMatrix(int[] sizes, int interior) {
    this.interior = interior;
    offsets = new int[sizes.length + 1];
    for (int i = 0; i < sizes.length; i++) {
      offsets[i + 1] = offsets[i] + sizes[i];
      upper.add(new TreeMap<>());
    }
  }

  public int size() {
    return offsets[offsets.length - 1];
  }

  public int blocks() {
    return offsets.length - 1;
  }

  /** The size of each block. */
  public int[] sizes() {
    int[] sizes = new int[blocks()];
    Arrays.setAll(sizes, block -> offsets[block + 1] - offsets[block]);
    return sizes;
  }

  /** Where a block starts in a vector. */
  public int offset(int block) {
    return offsets[block];
  }

  /** The block at row ≤ column, to be written to. One on the diagonal holds both its triangles. */
  public double[][] block(int row, int column) {
    int height = offsets[row + 1] - offsets[row];
    int width = offsets[column + 1] - offsets[column];
    return upper.get(row).computeIfAbsent(column, key -> Kernels.zeros(height, width));
  }

  /** Adds a multiple of B at a row and column of blocks, and of its transpose at their mirror. */
  public void addPair(int row, int column, double factor, double[][] b) {
    for (int side = 0; side < 2; side++) {
      if (side == 0 ? row <= column : column <= row) {
        double[][] source = side == 0 ? b : Kernels.transpose(b);
        double[][] target = block(Math.min(row, column), Math.max(row, column));
        for (int i = 0; i < target.length; i++) {
          Kernels.add(target[i], factor, source[i], 0, target[i].length);
        }
      }
    }
  }

  /** Makes the lower right quarter the same as the upper left, whose blocks it then shares. */
  public void repeatFirstHalf() {
    int half = blocks() / 2;
    for (int row = 0; row < half; row++) {
      for (Map.Entry<Integer, double[][]> entry : upper.get(row).headMap(half).entrySet()) {
        upper.get(half + row).put(half + entry.getKey(), entry.getValue());
      }
    }
  }

  /** The part of a vector that belongs to a block, as a copy. */
  public double[] part(double[] x, int block) {
    return Arrays.copyOfRange(x, offsets[block], offsets[block + 1]);
  }

  /** Whether a product or a solve takes long enough to be worth a second thread. */
  public boolean isLarge() {
    return (long) size() * size() / blocks() > THREADED_ENTRIES;
  }

  public double[] multiply(double[] x) {
    return multiply(new double[][] {x})[0];
  }

  /** The products with several vectors, for which the matrix is read once. */
  public double[][] multiply(double[][] vectors) {
    double[][][] in = new double[blocks()][vectors.length][];
    for (int block = 0; block < in.length; block++) {
      for (int v = 0; v < vectors.length; v++) {
        in[block][v] = part(vectors[v], block);
      }
    }
    double[][][] halves = new double[isLarge() ? 2 : 1][vectors.length][size()];
    Parallel.forEach(
        halves.length,
        isLarge(),
        half -> {
          for (int row = half; row < in.length; row += halves.length) {
            addBlockRow(row, in, halves[half]);
          }
        });
    for (int v = 0; halves.length > 1 && v < vectors.length; v++) {
      Kernels.add(halves[0][v], 1, halves[1][v], 0, size());
    }
    return halves[0];
  }

  /** Adds the products of a row's blocks, and of their mirror images below the diagonal. */
  private void addBlockRow(int row, double[][][] in, double[][] products) {
    int height = offsets[row + 1] - offsets[row];
    double[] dots = new double[height];
    for (Map.Entry<Integer, double[][]> entry : upper.get(row).entrySet()) {
      int column = entry.getKey();
      int width = offsets[column + 1] - offsets[column];
      double[][] mirrored = Kernels.zeros(products.length, width);
      Kernels.addProduct(mirrored, in[row], products.length, entry.getValue(), 0, height, 0, width);
      for (int v = 0; v < products.length; v++) {
        Kernels.addAt(products[v], offsets[column], 1, mirrored[v], width);
        if (column != row) {
          Kernels.dots(dots, entry.getValue(), height, in[column][v], 0, width);
          Kernels.addAt(products[v], offsets[row], 1, dots, height);
        }
      }
    }
  }
}
