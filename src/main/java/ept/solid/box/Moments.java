package ept.solid.box;

import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.projection.basis.CosineModes;
import ept.solid.voxel.Run;
import ept.solid.voxel.Volume;
import java.util.Arrays;
import java.util.List;

/**
 * All that overlaps need to know of a volume or a surface: the integrals over it of the products X
 * Y Z of a box's modes, up to twice the order in use. Two modes multiply to a finite series of such
 * modes, so the voxels are summed once, and every overlap is then free of their number.
 */
final class Moments {
  private final double[] low;
  private final double[] high;
  private final CosineModes[] axes = new CosineModes[3];

  /** By the order in z, and then by those in y and x, with x running fastest. */
  private final double[][] sums;

  /** None yet, in a box between two corners in metres, which may be flat. */
  Moments(double[] low, double[] high, int order) {
    this.low = low;
    this.high = high;
    Arrays.setAll(axes, c -> Products.modes(low[c], high[c], 2 * order));
    sums = new double[count(2)][count(1) * count(0)];
  }

  /**
   * Of runs in order, each weighted by its cover.
   *
   * @param flat for the voxels' faces the axis across them, and −1 for the voxels
   */
  static Moments of(Volume volume, List<Run> runs, int flat, int order) {
    VoxelBounds bounds = new VoxelBounds(runs);
    double[] from = new double[3];
    double[] to = new double[3];
    for (int c = 0; c < 3; c++) {
      from[c] = bounds.low[c] * volume.spacing(c);
      to[c] = c == flat ? from[c] : bounds.high[c] * volume.spacing(c);
    }
    Moments moments = new Moments(from, to, order);
    moments.add(runs, bounds);
    return moments;
  }

  private int count(int axis) {
    return axes[axis].count();
  }

  /** The modes of the box, up to an order. */
  Products products(int order) {
    return new Products(low, high, order);
  }

  private void add(List<Run> runs, VoxelBounds bounds) {
    double[][][] running = new double[3][][];
    Arrays.setAll(running, c -> runningIntegrals(c, bounds.extent(c)));
    for (int k = 0; k < runs.size(); ) {
      int z = runs.get(k).z;
      double[] slice = new double[sums[0].length];
      while (k < runs.size() && runs.get(k).z == z) {
        int y = runs.get(k).y;
        double[] line = new double[count(0)];
        for (; k < runs.size() && runs.get(k).z == z && runs.get(k).y == y; k++) {
          Run run = runs.get(k);
          Kernels.add(line, run.cover, running[0][run.to - bounds.low[0]], 0, line.length);
          Kernels.add(line, -run.cover, running[0][run.from - bounds.low[0]], 0, line.length);
        }
        addOuter(slice, overVoxel(running[1], y - bounds.low[1]), line);
      }
      addSlice(overVoxel(running[2], z - bounds.low[2]), slice);
    }
  }

  /** Adds a point with a weight. */
  void add(double[] point, double weight) {
    double[] slice = new double[sums[0].length];
    double[] line = values(0, point[0]);
    Kernels.scale(line, weight);
    addOuter(slice, values(1, point[1]), line);
    addSlice(values(2, point[2]), slice);
  }

  /** Adds those of another domain in the same box. */
  void add(Moments other) {
    for (int k = 0; k < sums.length; k++) {
      Kernels.add(sums[k], 1, other.sums[k], 0, sums[k].length);
    }
  }

  private static void addOuter(double[] slice, double[] inY, double[] line) {
    for (int j = 0; j < inY.length; j++) {
      Kernels.addAt(slice, j * line.length, inY[j], line, line.length);
    }
  }

  private void addSlice(double[] inZ, double[] slice) {
    for (int k = 0; k < inZ.length; k++) {
      Kernels.add(sums[k], inZ[k], slice, 0, slice.length);
    }
  }

  private double[] values(int axis, double at) {
    double[] values = new double[count(axis)];
    axes[axis].evaluate(at, values, new double[values.length]);
    return values;
  }

  private static double[] overVoxel(double[][] running, int voxel) {
    return Kernels.plus(running[voxel + 1], -1, running[voxel]);
  }

  /** Each mode's integral up to each voxel's face, by ∫ Pₙ = (Pₙ₊₁ − Pₙ₋₁)/(2n + 1). */
  private double[][] runningIntegrals(int axis, int voxels) {
    double length = high[axis] - low[axis];
    if (length == 0) {
      return new double[][] {{0}, {1}};
    }
    CosineModes modes = Products.modes(0, voxels, count(axis));
    double[] values = new double[modes.count()];
    double[] slopes = new double[modes.count()];
    double[][] running = new double[voxels + 1][count(axis)];
    for (int v = 0; v <= voxels; v++) {
      modes.evaluate(v, values, slopes);
      for (int n = 0; n < count(axis); n++) {
        double below = n == 0 ? 0 : values[n - 1] / Math.sqrt(2 * n - 1);
        running[v][n] =
            length / 2 * (values[n + 1] / Math.sqrt(2 * n + 3) - below) / Math.sqrt(2 * n + 1);
      }
    }
    return running;
  }

  /** The overlap of each product of one box with each of another, both perhaps differentiated. */
  double[][] overlap(Products rows, int rowSlopes, Products columns, int columnSlopes) {
    double[][][] series = new double[3][][];
    Arrays.setAll(
        series, c -> series(c, rows, (rowSlopes >> c) & 1, columns, (columnSlopes >> c) & 1));
    double[][][] partial = sumOverYAndZ(series);
    double[][] overlap = new double[rows.size()][columns.size()];
    for (int i = 0; i < overlap.length; i++) {
      int x = rows.orders[i][0] * columns.count(0);
      int y = rows.orders[i][1] * columns.count(1);
      int z = rows.orders[i][2] * columns.count(2);
      for (int j = 0; j < overlap[i].length; j++) {
        int[] other = columns.orders[j];
        overlap[i][j] = Kernels.dot(series[0][x + other[0]], partial[z + other[2]][y + other[1]]);
      }
    }
    return overlap;
  }

  /** For each pair of modes in z and each in y, the moments in x. */
  private double[][][] sumOverYAndZ(double[][][] series) {
    double[][][] partial = new double[series[2].length][][];
    double[][] slice = new double[count(1)][count(0)];
    for (int z = 0; z < partial.length; z++) {
      double[] all = Kernels.combine(series[2][z], sums);
      for (int j = 0; j < slice.length; j++) {
        System.arraycopy(all, j * count(0), slice[j], 0, count(0));
      }
      partial[z] = Kernels.multiply(series[1], slice);
    }
    return partial;
  }

  /** For each pair of modes along an axis, their product as a series of this box's modes. */
  private double[][] series(int axis, Products rows, int rowSlope, Products columns, int slope) {
    int width = columns.count(axis);
    Gauss rule = Gauss.rule(low[axis] == high[axis] ? 1 : rows.count(axis) + width - 1);
    double[][] series = new double[rows.count(axis) * width][];
    Arrays.setAll(series, k -> new double[Math.min(rule.size(), k / width + k % width + 1)]);
    for (int q = 0; q < rule.size(); q++) {
      double at = low[axis] + rule.node(q) * (high[axis] - low[axis]);
      double[] own = values(axis, at);
      double[] one = rows.along(axis, at)[rowSlope];
      double[] other = columns.along(axis, at)[slope];
      for (int k = 0; k < series.length; k++) {
        double weight = rule.weight(q) * one[k / width] * other[k % width];
        Kernels.add(series[k], weight, own, 0, series[k].length);
      }
    }
    return series;
  }
}
