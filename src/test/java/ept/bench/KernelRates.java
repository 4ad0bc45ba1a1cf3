package ept.bench;

import ept.numerics.Bessel;
import ept.numerics.BlockFactor;
import ept.numerics.BlockMatrix;
import ept.numerics.Complex;
import ept.numerics.ComplexCholesky;
import ept.numerics.ComplexSymmetric;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.BesselJ;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_MT_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** The kernels written for this project, beside the libraries that could stand in for them. */
record KernelRates(Report report) {
  private static final int ORDER = 2000;
  private static final int COMPLEX_ORDER = 800;
  private static final int ARGUMENTS = 20_000;

  void run() throws IOException {
    cholesky();
    complexInverse();
    bessel();
  }

  private void cholesky() throws IOException {
    double operations = Math.pow(ORDER, 3) / 3;
    String dense = "dense, order " + ORDER;
    BlockMatrix matrix = chain(1, ORDER);
    BlockMatrix tiled = tiled(matrix.block(0, 0));
    rate("BlockFactor", dense, operations, Timing.best(8, () -> new BlockFactor(tiled, 0)));
    DMatrixRMaj copy = new DMatrixRMaj(matrix.block(0, 0));
    rate("EJML", dense, operations, ejml(DecompositionFactory_DDRM.chol(ORDER, true), copy));
    double threaded = ejml(DecompositionFactory_MT_DDRM.chol(ORDER, true), copy);
    rate("EJML, threaded", dense, operations, threaded);
    for (String threads : new String[] {"1", ""}) {
      String output = scipy(threads);
      String library = output.substring(output.indexOf("library ") + "library ".length()).strip();
      double seconds = Command.numbers(output, "seconds").get(0)[0];
      rate(library + (threads.isEmpty() ? ", threaded" : ""), dense, operations, seconds);
    }
    // Each link of a chain adds a triangular solve, an update and a factorisation.
    int blocks = 50;
    int order = 200;
    BlockMatrix sparse = chain(blocks, order);
    rate(
        "BlockFactor",
        "a chain of " + blocks + " blocks of order " + order,
        Math.pow(order, 3) * (blocks / 3.0 + 2 * (blocks - 1)),
        Timing.best(8, () -> new BlockFactor(sparse, 0)));
  }

  /** A dense matrix in blocks of the size of a volume's. */
  private static BlockMatrix tiled(double[][] dense) {
    int order = 200;
    int[] sizes = new int[dense.length / order];
    Arrays.fill(sizes, order);
    BlockMatrix matrix = new BlockMatrix(sizes);
    for (int i = 0; i < dense.length; i++) {
      for (int column = i / order; column < sizes.length; column++) {
        System.arraycopy(
            dense[i], column * order, matrix.block(i / order, column)[i % order], 0, order);
      }
    }
    return matrix;
  }

  private static String scipy(String threads) throws IOException {
    String python = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
    String source =
        "Python with SciPy (Debian: apt-get install python3-scipy libopenblas0), or set PYTHON";
    Command.require(python, source);
    try {
      new Command(python, "-c", "import scipy").run();
    } catch (IOException missing) {
      throw new UsageException("SciPy was not found. Install " + source + ".");
    }
    return new Command(python, "bench/cholesky.py", ORDER)
        .environment("OPENBLAS_NUM_THREADS", threads)
        .run()
        .output();
  }

  private static double ejml(CholeskyDecomposition_F64<DMatrixRMaj> method, DMatrixRMaj matrix) {
    return Timing.best(
        3,
        () -> {
          if (!method.decompose(matrix.copy())) {
            throw new IllegalStateException("EJML found the matrix indefinite");
          }
        });
  }

  /** A positive definite matrix in which each block is coupled to the next. */
  private static BlockMatrix chain(int blocks, int order) {
    int[] sizes = new int[blocks];
    Arrays.fill(sizes, order);
    BlockMatrix matrix = new BlockMatrix(sizes);
    Dice dice = new Dice(1);
    for (int block = 0; block < blocks; block++) {
      double[][] own = matrix.block(block, block);
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < i; j++) {
          own[i][j] = dice.between(-1, 1);
          own[j][i] = own[i][j];
        }
        own[i][i] = 3 * order;
        if (block > 0) {
          Arrays.setAll(matrix.block(block - 1, block)[i], j -> dice.between(-1, 1));
        }
      }
    }
    return matrix;
  }

  private void rate(String code, String matrix, double operations, double seconds) {
    report.row(
        "Cholesky factorisation",
        "Code | Matrix | Time | Gflop/s",
        code,
        matrix,
        Markdown.seconds(seconds),
        Markdown.ratio(operations / seconds / 1e9));
  }

  /** The lossy fill inverts a complex symmetric matrix for each component in the plane. */
  private void complexInverse() {
    ComplexSymmetric matrix = new ComplexSymmetric(COMPLEX_ORDER);
    ZMatrixRMaj copy = new ZMatrixRMaj(COMPLEX_ORDER, COMPLEX_ORDER);
    Dice dice = new Dice(1);
    for (int i = 0; i < COMPLEX_ORDER; i++) {
      for (int j = 0; j <= i; j++) {
        double real = i == j ? COMPLEX_ORDER : dice.between(-1, 1);
        double imaginary = dice.between(-1, 1);
        matrix.add(i, j, real, imaginary);
        copy.set(i, j, real, imaginary);
        copy.set(j, i, real, imaginary);
      }
    }
    Runnable poll = () -> {};
    inverse(
        "ComplexCholesky",
        () -> new ComplexCholesky(matrix.plus(Complex.ZERO, matrix), poll).inverse(poll));
    inverse("EJML's complex LU", () -> CommonOps_ZDRM.invert(copy, copy.createLike()));
  }

  private void inverse(String code, Runnable work) {
    report.row(
        "Inverse of a complex symmetric matrix of order " + COMPLEX_ORDER,
        "Code | Time",
        code,
        Markdown.seconds(Timing.best(3, work)));
  }

  private void bessel() {
    double[] pair = new double[2];
    double[] ours =
        bessel(
            "ept.numerics.Bessel",
            x -> {
              Bessel.evaluate(x, pair);
              return pair[0] + pair[1];
            });
    double[] theirs =
        bessel(
            "Commons Math's BesselJ",
            x -> {
              double[] both = BesselJ.rjBesl(x, 0, 2).getVals();
              return both[0] + both[1];
            });
    double distance = 0;
    for (int k = 0; k < ARGUMENTS; k++) {
      distance = Math.max(distance, Math.abs(ours[k] - theirs[k]));
    }
    Markdown.paragraph(String.format("The two differ by at most %.0e.", distance));
  }

  private double[] bessel(String code, DoubleUnaryOperator function) {
    double[] values = new double[ARGUMENTS];
    long start = System.nanoTime();
    values[0] = function.applyAsDouble(1);
    long loading = System.nanoTime() - start;
    double seconds =
        Timing.best(
            20,
            () -> Arrays.setAll(values, k -> function.applyAsDouble(100.0 * (k + 1) / ARGUMENTS)));
    report.row(
        "J₀ and J₁ together, for arguments up to 100",
        "Code | First call | Time for a pair",
        code,
        Math.round(loading / 1e6) + " ms",
        Math.round(1e9 * seconds / ARGUMENTS) + " ns");
    return values;
  }
}
