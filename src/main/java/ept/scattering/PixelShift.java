package ept.scattering;

import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Wall;
import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.numerics.Gauss;
import ept.port.Dispersion;
import ept.port.Guide;
import ept.projection.assembly.Box;
import ept.projection.assembly.Field;
import ept.projection.assembly.FieldPoints;
import ept.projection.assembly.FieldPoints.Vectors;
import ept.projection.assembly.Projection;
import ept.projection.assembly.Site;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private final List<Station> stations = new ArrayList<>();
  private final FieldPoints points;

  /** A quadrature point on a wall or an interface. */
  private static final class Station extends Site {
    final double normalX;
    final double normalY;

    /** The weights of the squares of F along the boundary and across it, then of p curl F. */
    final double[] weights;

    /** The area that this piece of the boundary sweeps as it moves. */
    final double area;

    Station(int box, Edge edge, double fraction, double[] weights, double area) {
      super(box, edge.x(fraction), edge.y(fraction));
      normalX = edge.normalX();
      normalY = edge.normalY();
      this.weights = weights;
      this.area = area;
    }

    /** A vector's weighted square, with the two weights from the given one on. */
    double weigh(Vectors vectors, int point, int first) {
      double across = vectors.along(point, normalX, normalY);
      return weights[first] * (vectors.square(point) - across * across)
          + weights[first + 1] * across * across;
    }
  }

  PixelShift(Cavity cavity, Reduction reduction) {
    this.cavity = cavity;
    this.reduction = reduction;
    equation = reduction.guides.dispersion.equation;
    Projection projection = reduction.projection;
    for (int a = 0; a < projection.boxes().size(); a++) {
      Material inside = projection.boxes().get(a).region.material;
      for (Edge edge : projection.boxes().get(a).region.edges()) {
        Region beyond = edge.beyond();
        if (edge.is(Wall.METAL) && !reduction.guides.isLead(projection.boxes().get(a).region)) {
          addStations(a, edge, wallWeights(inside));
        } else if (beyond != null
            && projection.indexOf(beyond) > a
            && !beyond.material.equals(inside)) {
          addStations(a, edge, interfaceWeights(inside, beyond.material));
        }
      }
    }
    points = new FieldPoints(projection.boxes(), stations);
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

  private void addStations(int index, Edge edge, double[] weights) {
    Box box = reduction.projection.boxes().get(index);
    Gauss rule = Gauss.rule(box.points(edge));
    double pixel =
        Math.hypot(
            edge.normalX() * cavity.resolution(true), edge.normalY() * cavity.resolution(false));
    for (int q = 0; q < rule.size(); q++) {
      double length = rule.weight(q) * edge.length() * equation.measure(edge.y(rule.node(q)));
      stations.add(new Station(index, edge, rule.node(q), weights, length * pixel / 2));
    }
  }

  /** The bound on the change of xᵀ (K − z M) x, for a reduced field x. */
  private double pressure(double[][] reduced, Complex parameter) {
    double sum = 0;
    double z = parameter.magnitude();
    for (double[] part : reduction.space.expand(reduced)) {
      Field field = reduction.projection.field(part);
      Vectors own = points.field(field, 1);
      Vectors curl = points.curl(field, 1);
      for (int k = 0; k < stations.size(); k++) {
        Station station = stations.get(k);
        sum += station.area * (z * station.weigh(own, k, 0) + station.weigh(curl, k, 2));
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

  /**
   * The largest change in S, from the fields that store most and from each sharp resonance.
   *
   * @param modes each with how far off in z it may already be
   */
  double inS(Set<Waves> strongest, Map<LoadedMode, Double> modes) {
    double most = 0;
    for (Waves waves : strongest) {
      ComplexMatrix fields = waves.fields();
      for (int port = 0; port < fields.columns(); port++) {
        double ofWalls = pressure(fields.column(port), waves.parameter) / 2;
        most = Math.max(most, ofWalls + ofGuides(waves.parameter));
      }
    }
    for (LoadedMode mode : modes.keySet()) {
      double shift = pressure(mode.field, mode.pole);
      most = Math.max(most, mode.change(shift, shift + modes.getOrDefault(mode, 0.0)));
    }
    return Math.min(MOST, most);
  }
}
