package ept.scattering;

import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Wall;
import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.numerics.Kernels;
import ept.port.Dispersion;
import ept.port.Guide;
import ept.projection.assembly.Field;
import ept.projection.assembly.FieldPoints;
import ept.projection.assembly.FieldPoints.Vectors;
import ept.projection.assembly.Projection;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What half a pixel at every wall and interface can do to S. By Slater's theorem, a boundary that
 * moves changes xᵀ (K − z M) x by the integral along it of the fields' pressure. That shifts a
 * resonance by as much, and changes S by half as much. Every term is taken with the worst sign.
 */
final class PixelShift {
  /** No two passive networks differ by more. */
  static final double MOST = 2;

  private final Cavity cavity;
  private final Reduction reduction;
  private final Formulation equation;
  private final List<Gauge> gauges = new ArrayList<>();
  private final FieldPoints points;

  /**
   * At each gauge, the weights of the squares of F along and across the boundary, then of p curl F.
   */
  private final List<double[]> weights = new ArrayList<>();

  PixelShift(Cavity cavity, Reduction reduction) {
    this.cavity = cavity;
    this.reduction = reduction;
    equation = reduction.guides.dispersion.equation;
    Projection projection = reduction.projection;
    for (int a = 0; a < projection.boxes().size(); a++) {
      Region region = projection.boxes().get(a).region;
      for (Edge edge : region.edges()) {
        Region beyond = edge.beyond();
        if (edge.is(Wall.METAL) && region.liesIn(reduction.plane)) {
          add(a, edge, wallWeights(region.material));
        } else if (beyond != null
            && projection.indexOf(beyond) > a
            && !beyond.material.equals(region.material)) {
          add(a, edge, interfaceWeights(region.material, beyond.material));
        }
      }
    }
    points = new FieldPoints(projection.boxes(), gauges);
  }

  private double[] wallWeights(Material inside) {
    double p = equation.stiffness(inside);
    return equation.isElectric()
        ? new double[] {0, 0, 1 / p, 0}
        : new double[] {equation.mass(inside), 0, 0, 1 / p};
  }

  /** Across an interface, m F and curl F keep their normal parts; F and p curl F the others. */
  private double[] interfaceWeights(Material inside, Material outside) {
    Dispersion dispersion = reduction.guides.dispersion;
    Complex p = dispersion.stiffness(inside);
    double step =
        p.minus(dispersion.stiffness(outside)).magnitude()
            / Math.pow(equation.stiffness(inside), 2);
    Complex m = dispersion.mass(inside);
    double massStep = m.minus(dispersion.mass(outside)).magnitude();
    return new double[] {
      massStep,
      massStep * m.over(dispersion.mass(outside)).magnitude(),
      step * p.over(dispersion.stiffness(outside)).magnitude(),
      step
    };
  }

  /** Weighs each point of an edge by the area that it sweeps as the edge moves. */
  private void add(int box, Edge edge, double[] ofEdge) {
    double pixel =
        Math.hypot(
            edge.normalX() * cavity.resolution(true), edge.normalY() * cavity.resolution(false));
    for (Gauge gauge : Gauge.onEdge(reduction.projection, box, edge, 0, 1)) {
      double[] own = ofEdge.clone();
      Kernels.scale(own, gauge.length * equation.measure(gauge.y) * pixel / 2);
      gauges.add(gauge);
      weights.add(own);
    }
  }

  /** A vector's weighted square at a gauge, with the two weights from the given one on. */
  private double weigh(Vectors vectors, int at, int first) {
    double across = Math.pow(vectors.along(at, gauges.get(at).alongY, -gauges.get(at).alongX), 2);
    return weights.get(at)[first] * (vectors.square(at) - across)
        + weights.get(at)[first + 1] * across;
  }

  /** The bound on the change of xᵀ (K − z M) x, for a reduced field x. */
  private double pressure(double[][] reduced, Complex parameter) {
    double sum = 0;
    double z = parameter.magnitude();
    for (double[] part : reduction.space.expand(reduced)) {
      Field field = reduction.projection.field(part);
      Vectors own = points.field(field, 1);
      Vectors curl = points.curl(field, 1);
      for (int k = 0; k < gauges.size(); k++) {
        sum += z * weigh(own, k, 0) + weigh(curl, k, 2);
      }
    }
    return sum;
  }

  /**
   * The walls go on beyond the ports, where a pixel of width changes the guide's impedance. That
   * adds a step's reflection to what the walls within the image do.
   */
  private double ofGuides(Complex parameter) {
    double most = 0;
    double pixel = Math.max(cavity.resolution(true), cavity.resolution(false));
    for (Guide guide : reduction.guides.list) {
      most = Math.max(most, guide.widthSensitivity(parameter) * pixel);
    }
    return most;
  }

  /** The largest change in S, from the fields that store most and from each sharp resonance. */
  double inS(Set<Waves> strongest, List<LoadedMode> modes) {
    double most = 0;
    for (Waves waves : strongest) {
      ComplexMatrix fields = waves.fields();
      for (int port = 0; port < fields.columns(); port++) {
        double ofWalls = pressure(fields.column(port), waves.parameter) / 2;
        most = Math.max(most, ofWalls + ofGuides(waves.parameter));
      }
    }
    for (LoadedMode mode : modes) {
      double shift = pressure(mode.field, mode.pole);
      most = Math.max(most, mode.change(shift, shift + mode.error));
    }
    return Math.min(MOST, most);
  }
}
