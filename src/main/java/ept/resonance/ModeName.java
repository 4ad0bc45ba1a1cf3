package ept.resonance;

import ept.drawing.Bounds;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.PeriodicEdges;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Eigenpairs;
import ept.numerics.Kernels;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Names a mode from its fields along the axis, or along a planar cavity's depth. It is TM or TE if
 * one of those is far the stronger, and else HEM, whose second index is odd if that is E and even
 * if it is H, as is usual for dielectric resonators. The indices count the nodes of the stronger
 * one, and are given only if it is nearly a product of two profiles. A cavity of several cells
 * takes the name of its strongest cell; a planar one has names only if it fills a rectangle.
 */
final class ModeName {
  /** Points across a cell, and along it. */
  private static final int GRID = 28;

  /** Points each way that are enough to compare the cells. */
  private static final int GLANCE = 4;

  /** The weaker field along the axis has less than this share of the other's energy. */
  private static final double PURE = 1e-3;

  /** Without a dielectric no mode is called HEM, and one may be less pure and still have a name. */
  private static final double PURE_IF_HOLLOW = 0.5;

  /** The grid cannot count more nodes than this. */
  private static final int MOST_NODES = 8;

  /** Along the axis, a TEM mode has less than this share of its energy. */
  private static final double TRANSVERSE = 0.01;

  /** A product of two profiles holds at least this share of a plain field's square. */
  private static final double PLAIN = 0.85;

  /** Each lowers the error in a plain field's profiles more than fivefold. */
  private static final int ALTERNATIONS = 4;

  /** A lobe counts if it reaches this share of the peak. Times √r, Bessel's lobes are all alike. */
  private static final double LOBE = 0.3;

  final Family likeFamily;
  final @Nullable String text;

  private final ModeShape shape;
  private final boolean round;

  /** By electric and magnetic: the strongest cell's field along the axis, by y and x. */
  private final double[][][] lengthwise = new double[2][GRID][GRID];

  private final double[] shares = new double[2];

  ModeName(ModeShape shape, @Nullable Side mirror) {
    this.shape = shape;
    round = shape.cavity.isAxisymmetric();
    Bounds box = Bounds.of(shape.cavity);
    List<Double> cells = round ? Passband.borders(shape.cavity) : Collections.emptyList();
    cells = cells.size() > 2 ? cells : Arrays.asList(box.left, box.right);
    double[] y = ModeShape.centres(round ? 0 : box.bottom, box.top, GRID);
    int cell = cells.size() > 2 ? strongest(cells, box.top) : 0;
    read(ModeShape.centres(cells.get(cell), cells.get(cell + 1), GRID), y);
    int strong = shares[0] >= shares[1] ? 0 : 1;
    likeFamily = strong == 0 ? Family.TM : Family.TE;
    boolean plain =
        !PeriodicEdges.repeat(shape.cavity, true) && (round || isRectangle(shape.cavity));
    text = plain ? spell(strong, cells.size() > 2 ? null : mirror) : null;
  }

  private static boolean isRectangle(Cavity cavity) {
    return cavity.outline().size() == 4
        && cavity.outline().stream()
            .allMatch(
                side ->
                    side.size() == 2
                        && (side.x(0) == side.x(1) || side.y(0) == side.y(1))
                        && side.wall().orElse(null) == Wall.METAL);
  }

  /** The cell with the most of the field that is normal to the image. */
  private int strongest(List<Double> cells, double radius) {
    double[] sums = new double[cells.size() - 1];
    double[] x = new double[GLANCE * sums.length];
    for (int cell = 0; cell < sums.length; cell++) {
      System.arraycopy(
          ModeShape.centres(cells.get(cell), cells.get(cell + 1), GLANCE),
          0,
          x,
          GLANCE * cell,
          GLANCE);
    }
    for (double[] row : shape.sample(0, 1, x, ModeShape.centres(0, radius, GLANCE))[0]) {
      for (int i = 0; i < x.length; i++) {
        sums[i / GLANCE] += Double.isNaN(row[i]) ? 0 : row[i] * row[i];
      }
    }
    return Eigenpairs.risingOrder(sums)[sums.length - 1];
  }

  private void read(double[] x, double[] y) {
    double[][][] grid = shape.sample(0, x, y);
    double[] whole = new double[2];
    double[] along = new double[2];
    for (int c = 0; c < grid.length; c++) {
      int which = shape.family.formulation.isOfE(c) ? 0 : 1;
      for (int at = 0; at < GRID * GRID; at++) {
        double value =
            Double.isNaN(grid[c][at / GRID][at % GRID]) ? 0 : grid[c][at / GRID][at % GRID];
        double energy = value * value * shape.family.formulation.measure(y[at / GRID]);
        whole[which] += energy;
        if (c % 3 == (round ? 1 : 0)) {
          along[which] += energy;
          lengthwise[which][at / GRID][at % GRID] = value;
        }
      }
    }
    shares[0] = along[0] / whole[0];
    shares[1] = along[1] / whole[1];
  }

  private @Nullable String spell(int strong, @Nullable Side mirror) {
    if (shares[strong] < TRANSVERSE) {
      return round && !shape.family.isHybrid() && strong == 0 ? "TEM" : null;
    }
    double[][] field = lengthwise[strong];
    double[][] turned = Kernels.transpose(field);
    // The best product of two profiles, by alternating between them from the strongest row.
    double[] squares = new double[GRID];
    Arrays.setAll(squares, j -> Kernels.dot(field[j], field[j]));
    double[] along = field[Eigenpairs.risingOrder(squares)[GRID - 1]];
    double[] across = along;
    for (int step = 0; step < ALTERNATIONS; step++) {
      across = Kernels.combine(along, turned);
      Kernels.scale(across, 1 / Math.sqrt(Kernels.dot(across, across)));
      along = Kernels.combine(across, field);
    }
    if (Kernels.dot(along, along) < PLAIN * Kernels.sum(squares)) {
      return null;
    }
    for (int j = 0; round && j < GRID; j++) {
      across[j] *= Math.sqrt(j + 0.5);
    }
    int nodesY = nodes(across);
    int nodesX = nodes(along);
    boolean loaded =
        shape.cavity.outline().stream().anyMatch(boundary -> !boundary.outside().isMetal());
    boolean pure = shares[1 - strong] < (loaded ? PURE : PURE_IF_HOLLOW) * shares[strong];
    if (Math.max(nodesX, nodesY) > MOST_NODES || !(pure || loaded)) {
      return null;
    }
    int order = shape.family.order;
    if (!round) {
      return pure
          ? indexed(likeFamily.name(), nodesX + 1 - strong, nodesY + 1 - strong, order)
          : null;
    }
    if (mirror != null) {
      // Ez is even about an electric plane, and Hz about a magnetic one.
      boolean even = (shape.cavity.wall(mirror) == Wall.MAGNETIC) == (strong == 1);
      nodesX = 2 * nodesX + (even ? 0 : 1);
    }
    int radial = nodesY + (strong == 1 && order == 0 ? 0 : 1);
    return pure
        ? indexed(likeFamily.name(), order, radial, nodesX + strong)
        : indexed("HEM", order, 2 * radial - 1 + strong);
  }

  private static int nodes(double[] profile) {
    double least = LOBE * Arrays.stream(profile).map(Math::abs).max().orElse(0);
    int nodes = 0;
    double last = 0;
    for (double value : profile) {
      if (Math.abs(value) > least) {
        nodes += value * last < 0 ? 1 : 0;
        last = value;
      }
    }
    return nodes;
  }

  /** Indices are run together, unless one has two digits. */
  private static String indexed(String kind, int... indices) {
    String between = Arrays.stream(indices).anyMatch(index -> index > 9) ? "," : "";
    return kind
        + Arrays.stream(indices).mapToObj(Integer::toString).collect(Collectors.joining(between));
  }
}
