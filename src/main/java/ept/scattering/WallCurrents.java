package ept.scattering;

import ept.numerics.Kernels;
import ept.numerics.Parallel;
import ept.numerics.Subspace;
import ept.port.Guides;
import ept.projection.assembly.Box;
import ept.projection.assembly.Field;
import ept.projection.assembly.FieldPoints;
import ept.projection.assembly.FieldPoints.Vectors;
import ept.projection.assembly.Projection;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ∮ H·H′ along the metal between any two fields, as sums of products of samples. */
final class WallCurrents {
  /** One part of H, in the plane or normal to it, on an edge or at a corner. */
  final class Piece {
    final int wall;
    final boolean inPlane;

    /** The corner that this is, if any. */
    final @Nullable CornerDisc disc;

    /** The range of its own among the {@link #gauges}. */
    final int from;

    final int to;

    private Piece(Edge edge, boolean inPlane, @Nullable CornerDisc disc, List<Gauge> own) {
      wall = walls.of(edge);
      this.inPlane = inPlane;
      this.disc = disc;
      from = gauges.size();
      gauges.addAll(own);
      to = gauges.size();
    }

    /** ∮ H² of one field, from its {@link #read}. */
    double square(double[][] readings) {
      return Kernels.dot(readings[0], readings[1], from, to);
    }
  }

  final SurfaceImpedance impedance;
  final MetalWalls walls;
  final List<Piece> pieces = new ArrayList<>();
  final List<Gauge> gauges = new ArrayList<>();
  private final Projection projection;
  private final FieldPoints points;

  WallCurrents(Sweep sweep, Guides guides, Projection projection) {
    this.projection = projection;
    impedance = new SurfaceImpedance(sweep, guides.dispersion);
    walls = new MetalWalls(sweep.cavity.plane(), projection);
    List<CornerDisc> discs =
        impedance.hasCurrent(true)
            ? CornerDisc.find(sweep, projection, walls)
            : Collections.emptyList();
    for (CornerDisc disc : discs) {
      pieces.add(new Piece(disc.face, true, disc, disc.gauges(projection.boxes())));
    }
    walls.boxes.forEach(
        (edge, box) -> {
          if (impedance.hasCurrent(false)) {
            pieces.add(new Piece(edge, false, null, Gauge.onEdge(projection, box, edge, 0, 1)));
          }
          double[] range = {0, 1};
          discs.forEach(disc -> disc.clip(edge, range));
          if (impedance.hasCurrent(true) && range[0] < range[1]) {
            List<Gauge> outsideDiscs = Gauge.onEdge(projection, box, edge, range[0], range[1]);
            pieces.add(new Piece(edge, true, null, outsideDiscs));
          }
        });
    points = new FieldPoints(projection.boxes(), gauges);
  }

  /**
   * Two rows of samples at the gauges, whose product is ∮ H²: what stands for H, and the same with
   * its weights. Each holds the root of the measure.
   */
  double[][] read(double[] coefficients) {
    Formulation equation = projection.formulation();
    Field field = projection.field(coefficients);
    Vectors own = points.field(field, 1);
    boolean ofCurl = equation.isElectric() || !equation.hasInPlane(false);
    Vectors inPlane = ofCurl ? points.curl(field, 1) : own;
    double[] values = new double[gauges.size()];
    double[] weighed = new double[gauges.size()];
    for (Piece piece : pieces) {
      for (int q = piece.from; q < piece.to; q++) {
        Gauge at = gauges.get(q);
        Box box = projection.boxes().get(at.box);
        double current = own.normal[q];
        if (piece.inPlane && equation.hasInPlane(false)) {
          current = inPlane.along(q, at.alongX, at.alongY);
        } else if (piece.inPlane) {
          current =
              inPlane.along(q, at.alongY, -at.alongX) / equation.stiffness(box.region.material);
        }
        // Where E is pinned, Nitsche's flux H + ηu converges as fast as S does. In its square, that
        // of ηu is noise and is left out.
        double slip = equation.isElectric() ? box.penalty() * own.normal[q] : 0;
        double root = Math.sqrt(equation.measure(at.y));
        values[q] = root * current;
        weighed[q] = root * at.length * (current + 2 * slip);
      }
      if (piece.disc != null) {
        double[] ofSeries = piece.disc.weigh(Arrays.copyOfRange(values, piece.from, piece.to));
        System.arraycopy(ofSeries, 0, weighed, piece.from, ofSeries.length);
      }
    }
    return new double[][] {values, weighed};
  }

  /** The matrix between the vectors of a space for each wall, from one part of H. */
  double[][][] matrices(Subspace space, boolean inPlane) {
    int size = space.size();
    List<double[][]> fields = Parallel.map(size, i -> read(space.get(i)));
    double[][] byGauge =
        Kernels.transpose(fields.stream().map(rows -> rows[1]).toArray(double[][]::new));
    double[][][] matrices = new double[walls.places.size()][size][size];
    for (Piece piece : pieces) {
      for (int i = 0; piece.inPlane == inPlane && i < size; i++) {
        Kernels.addRows(
            matrices[piece.wall][i], fields.get(i)[0], byGauge, piece.from, piece.to, 0, size);
      }
    }
    // The slip was weighed twice on one side, where it belongs once on each.
    for (double[][] matrix : matrices) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          matrix[i][j] = matrix[j][i] = (matrix[i][j] + matrix[j][i]) / 2;
        }
      }
    }
    return matrices;
  }
}
