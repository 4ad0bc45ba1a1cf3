package ept.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockFactorTest {
  /** A random symmetric matrix with about a third of its blocks, also written out in full. */
  private static BlockMatrix random(long seed, int[] sizes, double[][] dense) {
    Random random = new Random(seed);
    BlockMatrix matrix = new BlockMatrix(sizes);
    for (int a = 0; a < sizes.length; a++) {
      for (int b = a; b < sizes.length; b++) {
        if (a == b || random.nextInt(3) == 0) {
          double[][] block = matrix.block(a, b);
          for (int i = 0; i < sizes[a]; i++) {
            for (int j = 0; j < sizes[b]; j++) {
              block[i][j] = a == b && j < i ? block[j][i] : random.nextGaussian();
              dense[matrix.offset(a) + i][matrix.offset(b) + j] = block[i][j];
              dense[matrix.offset(b) + j][matrix.offset(a) + i] = block[i][j];
            }
          }
        }
      }
    }
    return matrix;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void solvesAndCountsEigenvaluesOnEitherSideOfTheShift(int seed) {
    Random random = new Random(seed);
    int[] sizes = random.ints(9, 1, seed == 1 ? 120 : 20).toArray();
    int size = Arrays.stream(sizes).sum();
    double[][] dense = new double[size][size];
    BlockMatrix matrix = random(seed, sizes, dense);
    double shift = 3 * random.nextGaussian();
    double[] x = random.doubles(size).toArray();
    double[] b = Kernels.combine(x, dense);
    assertArrayEquals(b, matrix.multiply(x), 1e-11);
    Kernels.add(b, -shift, x, 0, size);
    BlockFactor factor = new BlockFactor(matrix, shift);
    assertArrayEquals(x, factor.solve(b), 1e-6);
    Eigenpairs all = Eigenpairs.of(dense);
    assertEquals(
        IntStream.range(0, size).filter(k -> all.value(k) < shift).count(),
        factor.eigenvaluesBelow());
  }

  /** Blocks this large are joined into fronts, and reduced in strips on several threads. */
  @Test
  void solvesLargeBlocksForSeveralVectorsAtOnce() {
    int[] sizes = {150, 90, 310, 70, 130, 260, 100, 180};
    int size = Arrays.stream(sizes).sum();
    double[][] dense = new double[size][size];
    BlockMatrix matrix = random(11, sizes, dense);
    Random random = new Random(11);
    double[][] x = new double[5][];
    Arrays.setAll(x, v -> random.doubles(size).toArray());
    double[][] b = matrix.multiply(x);
    for (int v = 0; v < x.length; v++) {
      assertArrayEquals(Kernels.combine(x[v], dense), b[v], 1e-10);
      Kernels.add(b[v], 100, x[v], 0, size);
    }
    double[][] solved = new BlockFactor(matrix, -100).solve(b);
    for (int v = 0; v < x.length; v++) {
      assertArrayEquals(x[v], solved[v], 1e-10);
    }
    Pencil stopped =
        new Pencil(matrix, null, new BitSet(), 1)
            .polling(
                () -> {
                  throw new CancellationException();
                });
    assertThrows(CancellationException.class, () -> stopped.factor(-100));
  }

  /** A grid of blocks has many fronts on each level of its tree, which threads then share. */
  @Test
  void solvesAGridOfBlocksAlikeEveryTime() {
    int side = 12;
    Random random = new Random(5);
    BlockMatrix matrix = new BlockMatrix(random.ints(side * side, 20, 70).toArray());
    for (int a = 0; a < matrix.blocks(); a++) {
      for (int b : new int[] {a, a % side == side - 1 ? a : a + 1, a + side}) {
        if (b < matrix.blocks()) {
          double[][] block = new double[matrix.sizes()[a]][];
          Arrays.setAll(block, i -> random.doubles(matrix.sizes()[b], -1, 1).toArray());
          matrix.addPair(a, b, 1, block);
        }
      }
    }
    double[] x = random.doubles(matrix.size()).toArray();
    double[] b = matrix.multiply(x);
    Kernels.add(b, 100, x, 0, x.length);
    double[] solved = new BlockFactor(matrix, -100).solve(b);
    assertArrayEquals(x, solved, 1e-12);
    assertArrayEquals(solved, new BlockFactor(matrix, -100).solve(b));
  }

  /** Two cliques hang on a block of least degree, whose elimination first would join them. */
  @Test
  void ordersAMatrixThatNeedsNoFillWithoutAny() {
    int[] sizes = new int[11];
    Arrays.fill(sizes, 1);
    BlockMatrix matrix = new BlockMatrix(sizes);
    for (int a = 1; a < sizes.length; a++) {
      for (int b = a; b <= (a <= 5 ? 5 : 10); b++) {
        matrix.block(a, b);
      }
    }
    matrix.block(0, 1);
    matrix.block(0, 6);
    int couplings = 0;
    for (Front front : matrix.elimination.get().fronts(sizes)) {
      for (int row = 0; row < front.height(); row++) {
        couplings += front.width() - row - 1;
      }
    }
    assertEquals(2 * 10 + 2, couplings);
  }

  @Test
  void solvesOnTheLeadingPartOfEachBlock() {
    double[][] dense = new double[24][24];
    BlockMatrix matrix = random(7, new int[] {8, 8, 8}, dense);
    double[] x = IntStream.range(0, 24).mapToDouble(k -> k % 8 < 5 ? 1 + k : 0).toArray();
    double[] b = matrix.multiply(x);
    Kernels.add(b, 30, x, 0, 24);
    assertArrayEquals(
        x,
        new Pencil(matrix, null, new BitSet(), 1).factor(new int[] {5, 5, 5}, -30).solve(b),
        1e-11);
  }

  @Test
  void lanczosFindsThePairsNearestTheShift() {
    double[][] dense = new double[150][150];
    BlockMatrix matrix = random(3, new int[] {30, 30, 30, 30, 30}, dense);
    Eigenpairs all = Eigenpairs.of(dense);
    double[] nearest =
        IntStream.range(0, 150)
            .mapToObj(all::value)
            .sorted(Comparator.comparingDouble(value -> Math.abs(value - 2)))
            .limit(7)
            .mapToDouble(value -> value)
            .sorted()
            .toArray();
    Eigenpairs found =
        new EigenSearch(
                new Pencil(matrix, null, new BitSet(), 1), new BlockFactor(matrix, 2), List.of())
            .nearest(7, 2, () -> {});
    for (int k = 0; k < 7; k++) {
      assertEquals(nearest[k], found.value(k), 1e-8);
      double[] residual = matrix.multiply(found.vector(k));
      Kernels.add(residual, -found.value(k), found.vector(k), 0, 150);
      assertEquals(0, Math.sqrt(Kernels.dot(residual, residual)), 1e-5);
    }
  }
}
