package ept.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EigenSearchTest {
  private static final double[][] ONE = {{1}};

  private static BlockMatrix scalars(int count) {
    return new BlockMatrix(IntStream.generate(() -> 1).limit(count).toArray());
  }

  @Test
  void aCrowdOfEigenvaluesTakesFewSteps() {
    int count = 3000;
    BlockMatrix matrix = scalars(count);
    for (int k = 0; k < count; k++) {
      matrix.block(k, k)[0][0] = k == 0 ? 0.7 : 1 + 1e-7 * k * k;
    }
    int[] steps = {0};
    Pencil pencil = new Pencil(matrix, null, new BitSet(), 1);
    Eigenpairs found =
        new EigenSearch(pencil, pencil.factor(0.5), List.of()).nearest(4, 2, () -> steps[0]++);
    for (int k = 0; k < 4; k++) {
      assertEquals(matrix.block(k, k)[0][0], found.value(k), 1e-10);
    }
    assertTrue(steps[0] < 600, steps[0] + " steps");
  }

  /** Three wanted values, and then a crowd whose first is the spare one. */
  @ParameterizedTest
  @CsvSource({"4, true", "1.0201, false"})
  void aSpareValueIsRoughOnlyFarBeyondTheWanted(double crowd, boolean far) {
    int count = 400;
    BlockMatrix matrix = scalars(count);
    for (int k = 0; k < count; k++) {
      matrix.block(k, k)[0][0] = k < 3 ? 1 + 0.01 * k : crowd + 0.002 * (k - 3) * (k - 3);
    }
    Pencil pencil = new Pencil(matrix, null, new BitSet(), 1);
    EigenSearch search = new EigenSearch(pencil, pencil.factor(0.98), List.of());
    search.settleSpareFor(1e-4);
    Eigenpairs found = search.nearest(4, 2, () -> {});
    for (int k = 0; k < 3; k++) {
      assertEquals(1 + 0.01 * k, found.value(k), 1e-10);
    }
    assertEquals(crowd, found.value(3), far ? 0.1 * crowd : 1e-8);
    assertEquals(far, found.value(3) > crowd + 1e-4);
  }

  @Test
  void aGoodStartSavesSteps() {
    int count = 400;
    BlockMatrix matrix = scalars(count);
    for (int k = 0; k < count; k++) {
      matrix.block(k, k)[0][0] = 1 + k;
    }
    Pencil pencil = new Pencil(matrix, null, new BitSet(), 1);
    int[] steps = new int[2];
    for (int run = 0; run < 2; run++) {
      EigenSearch search = new EigenSearch(pencil, pencil.factor(0.5), List.of());
      double[][] start = new double[4][count];
      for (int k = 0; k < 4; k++) {
        Arrays.fill(start[k], 1e-7);
        start[k][k] = 1;
      }
      if (run > 0) {
        search.startFrom(start);
      }
      int index = run;
      Eigenpairs found = search.nearest(4, 2, () -> steps[index]++);
      assertEquals(4, found.size());
      for (int k = 0; k < 4; k++) {
        assertEquals(1 + k, found.value(k), 1e-9);
      }
    }
    assertTrue(2 * steps[1] < steps[0], Arrays.toString(steps));
  }

  /** With M = [[2, 1], [1, 1]] and K = [[k, 0], [0, 0]], the roots are k and 0. */
  @ParameterizedTest
  @ValueSource(doubles = {-3, 0.01, 2.4})
  void irrotationalRootsAreNeitherFoundNorCounted(double shift) {
    int[] sizes = IntStream.generate(() -> 2).limit(40).toArray();
    BlockMatrix stiffness = new BlockMatrix(sizes);
    BlockMatrix mass = new BlockMatrix(sizes);
    BitSet irrotational = new BitSet();
    for (int k = 0; k < sizes.length; k++) {
      stiffness.block(k, k)[0][0] = k + 1;
      mass.addPair(k, k, 0.5, new double[][] {{2, 1}, {1, 1}});
      irrotational.set(2 * k + 1);
    }
    Pencil pencil = new Pencil(stiffness, mass, irrotational, 1);
    Eigenpairs found =
        new EigenSearch(pencil, pencil.factor(shift), List.of()).nearest(4, 2, () -> {});
    for (int k = 0; k < 4; k++) {
      assertEquals(k + 1, found.value(k), 1e-9);
      assertEquals(1, Math.abs(found.vector(k)[2 * k]), 1e-5);
      assertEquals(0, found.vector(k)[2 * k] + found.vector(k)[2 * k + 1], 1e-5);
    }
    assertEquals(3, pencil.countBelow(pencil.factor(3.3)));
  }

  /** A ring of springs with a phase θ round it has λ = 2 − 2 cos((θ + 2πn)/count). */
  @Test
  void aHermitianProblemListsEachModeOnce() {
    int count = 30;
    double phase = 1;
    BlockMatrix matrix = scalars(2 * count);
    for (int k = 0; k < 2 * count; k++) {
      matrix.block(k, k)[0][0] = 2;
      boolean closes = (k + 1) % count == 0;
      matrix.addPair(k, closes ? k + 1 - count : k + 1, closes ? -Math.cos(phase) : -1, ONE);
    }
    matrix.addPair(count - 1, count, -Math.sin(phase), ONE);
    matrix.addPair(2 * count - 1, 0, Math.sin(phase), ONE);
    Pencil pencil = new Pencil(matrix, null, new BitSet(), 2);
    Eigenpairs found =
        new EigenSearch(pencil, pencil.factor(-1), List.of()).nearest(3, 1, () -> {});
    int[] turns = {0, -1, 1};
    assertEquals(3, found.size());
    for (int k = 0; k < 3; k++) {
      assertEquals(
          2 - 2 * Math.cos((phase + 2 * Math.PI * turns[k]) / count), found.value(k), 1e-9);
    }
    assertEquals(3, pencil.countBelow(pencil.factor(found.value(2) * 1.01)));
  }
}
