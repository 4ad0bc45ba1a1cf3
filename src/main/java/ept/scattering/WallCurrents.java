package ept.scattering;

import ept.Vacuum;
import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.numerics.Parallel;
import ept.port.Guides;
import ept.projection.assembly.Box;
import ept.projection.assembly.Field;
import ept.projection.assembly.FieldPoints;
import ept.projection.assembly.FieldPoints.Vectors;
import ept.projection.assembly.Projection;
import ept.projection.assembly.Site;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** ∮ H·H′ along the metal between any two fields, as weighted sums of products of samples. */
final class WallCurrents {
  /** A point at which H is read, and the direction in the plane along which. */
  static final class Gauge extends Site {
    final double alongX;
    final double alongY;

    Gauge(Site site, double alongX, double alongY) {
      super(site.box, site.x, site.y);
      this.alongX = alongX;
      this.alongY = alongY;
    }
  }

  /** One part of H, in the plane or normal to it, on an edge or at a corner. */
  static final class Piece {
    final int wall;
    final boolean inPlane;
    final List<Gauge> gauges;
    final double[] weights;

    /** From the {@link #read} of a field. */
    final Function<double[][], double[]> samples;

    /** The corner that this is, if any. */
    @Nullable CornerDisc disc;

    Piece(
        int wall,
        boolean inPlane,
        List<Gauge> gauges,
        double[] weights,
        Function<double[][], double[]> samples) {
      this.wall = wall;
      this.inPlane = inPlane;
      this.gauges = gauges;
      this.weights = weights;
      this.samples = samples;
    }

    /** ∮ H² of one field, from its {@link #read}. */
    double square(double[][] readings) {
      double[] values = samples.apply(readings);
      double sum = 0;
      for (int k = 0; k < values.length; k++) {
        sum += weights[k] * values[k] * values[k];
      }
      return sum;
    }
  }

  private static final int NORMAL = 0;
  private static final int IN_PLANE = 1;

  final SurfaceImpedance impedance;
  final MetalWalls walls;
  final List<Piece> pieces = new ArrayList<>();
  private final Projection projection;
  private final Formulation equation;

  /** The gauges of all the pieces, in turn. */
  private final List<Gauge> all = new ArrayList<>();

  private final FieldPoints points;

  WallCurrents(Sweep sweep, Guides guides, Projection projection, SurfaceImpedance impedance) {
    this.projection = projection;
    this.impedance = impedance;
    equation = projection.formulation();
    walls = new MetalWalls(sweep.cavity.plane(), projection, guides);
    List<CornerDisc> discs =
        impedance.hasCurrent(true)
            ? CornerDisc.find(sweep, projection, walls, Vacuum.wavenumber(sweep.highest()))
            : Collections.emptyList();
    discs.forEach(this::addCorner);
    walls.boxes.forEach(
        (edge, box) -> {
          double[] range = {0, 1};
          if (impedance.hasCurrent(false)) {
            addEdge(edge, box, false, range);
          }
          discs.forEach(disc -> disc.clip(edge, range));
          if (impedance.hasCurrent(true) && range[0] < range[1]) {
            addEdge(edge, box, true, range);
          }
        });
    points = new FieldPoints(projection.boxes(), all);
  }

  /** Lists gauges, and returns what takes their share of a row of readings. */
  private UnaryOperator<double[]> register(List<Gauge> gauges) {
    int from = all.size();
    all.addAll(gauges);
    return row -> Arrays.copyOfRange(row, from, from + gauges.size());
  }

  private void addCorner(CornerDisc disc) {
    List<Gauge> gauges = disc.gauges(projection.boxes());
    UnaryOperator<double[]> own = register(gauges);
    double[][] bySpoke = Kernels.transpose(disc.series.rows());
    double[] weights = new double[bySpoke[0].length];
    Arrays.fill(weights, 1);
    Piece piece =
        new Piece(
            walls.of(disc.face),
            true,
            gauges,
            weights,
            readings -> Kernels.combine(own.apply(readings[IN_PLANE]), bySpoke));
    piece.disc = disc;
    pieces.add(piece);
  }

  private void addEdge(Edge edge, int index, boolean inPlane, double[] range) {
    Box box = projection.boxes().get(index);
    Gauss rule = Gauss.rule(box.points(edge));
    int count = rule.size();
    List<Gauge> gauges = new ArrayList<>();
    double[] weights = new double[equation.isElectric() ? 2 * count : count];
    for (int q = 0; q < count; q++) {
      double at = range[0] + (range[1] - range[0]) * rule.node(q);
      gauges.add(
          new Gauge(new Site(index, edge.x(at), edge.y(at)), -edge.normalY(), edge.normalX()));
      weights[q] = rule.weight(q) * (range[1] - range[0]) * edge.length();
    }
    for (int q = count; q < weights.length; q++) {
      weights[q] = -weights[q - count];
    }
    UnaryOperator<double[]> own = register(gauges);
    Function<double[][], double[]> samples =
        equation.isElectric()
            ? readings ->
                withSlip(own.apply(readings[IN_PLANE]), own.apply(readings[NORMAL]), box.penalty())
            : readings -> own.apply(readings[inPlane ? IN_PLANE : NORMAL]);
    pieces.add(new Piece(walls.of(edge), inPlane, gauges, weights, samples));
  }

  /**
   * Where E is pinned, Nitsche's flux H + ηu converges as fast as S does. The square of ηu is
   * noise, so its samples follow, to be taken off.
   */
  private static double[] withSlip(double[] fluxes, double[] values, double penalty) {
    int count = values.length;
    double[] samples = Arrays.copyOf(fluxes, 2 * count);
    for (int q = 0; q < count; q++) {
      samples[count + q] = penalty * values[q];
      samples[q] += samples[count + q];
    }
    return samples;
  }

  /**
   * At every gauge, the normal part of F and what stands for H in the plane, each times the root of
   * the measure.
   */
  double[][] read(double[] coefficients) {
    Field field = projection.field(coefficients);
    Vectors own = points.field(field, 1);
    boolean ofCurl = equation.isElectric() || !equation.hasInPlane(false);
    Vectors inPlane = ofCurl ? points.curl(field, 1) : own;
    double[][] readings = new double[2][all.size()];
    for (int q = 0; q < all.size(); q++) {
      Gauge at = all.get(q);
      double root = Math.sqrt(equation.measure(at.y));
      readings[NORMAL][q] = root * own.normal[q];
      if (equation.hasInPlane(false)) {
        readings[IN_PLANE][q] = root * inPlane.along(q, at.alongX, at.alongY);
      } else {
        double p = equation.stiffness(projection.boxes().get(at.box).region.material);
        readings[IN_PLANE][q] = root * inPlane.along(q, at.alongY, -at.alongX) / p;
      }
    }
    return readings;
  }

  /** The matrix between the vectors of a space for each wall, from one part of H. */
  double[][][] matrices(KrylovSpace space, boolean inPlane) {
    int size = space.size();
    double[][][] fields = new double[size][][];
    Parallel.forEach(size, i -> fields[i] = read(space.get(i)));
    double[][][] matrices = new double[walls.places.size()][size][size];
    for (Piece piece : pieces) {
      if (piece.inPlane == inPlane) {
        double[][] samples = Arrays.stream(fields).map(piece.samples).toArray(double[][]::new);
        double[][] byPoint = Kernels.transpose(samples);
        for (int q = 0; q < byPoint.length; q++) {
          Kernels.scale(byPoint[q], piece.weights[q]);
        }
        for (int i = 0; i < size; i++) {
          Kernels.addRows(matrices[piece.wall][i], samples[i], byPoint, 0, byPoint.length, 0, size);
        }
      }
    }
    return matrices;
  }
}
