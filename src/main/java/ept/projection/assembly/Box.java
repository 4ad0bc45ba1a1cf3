package ept.projection.assembly;

import ept.numerics.Kernels;
import ept.projection.basis.AxisModes;
import ept.projection.basis.CosineModes;
import ept.projection.basis.ModeSet;
import ept.projection.basis.Orthonormal;
import ept.projection.basis.ProductSeries;
import ept.projection.basis.Quadrature;
import ept.projection.basis.Quantity;
import ept.projection.formulation.Form;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Edge;
import ept.projection.partition.Region;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The modes of a canonical rectangle or cylinder, projected onto the region that it encloses. The
 * functions of each unknown are orthonormal under the mass form.
 */
public final class Box {
  /** A and ∇ψ nearly cancel in some fields, whose mass is then no less than this share. */
  private static final double LEAST_MASS = 1e-3;

  public final Region region;
  public final Formulation formulation;
  public final ModeSet modes;
  final AxisModes inX;
  final AxisModes inY;
  final Quadrature frame;
  final Orthonormal basis;
  final BoxForm stiffness;
  private final ModeSet products;

  /** Each {@link Formulation#quantity}, at hand for the many points of a wall. */
  final Quantity[] components = new Quantity[6];

  private final Map<Integer, double[][]> squares = new ConcurrentHashMap<>();

  /** Null where the functions are orthonormal under the mass form, and it has no ties. */
  private final @Nullable BoxForm mass;

  /**
   * Projects the modes.
   *
   * @param products the modes that one scalar would take
   * @param limit the most functions to keep
   */
  public Box(Region region, Formulation formulation, ModeSet products, int limit) {
    this.region = region;
    this.formulation = formulation;
    this.products = products;
    for (int c = 0; c < components.length; c++) {
      components[c] = formulation.quantity(c);
    }
    boolean cylinder = region.isOnAxis();
    modes = formulation.modes(products, cylinder);
    inX = new CosineModes(region.minX, region.maxX, modes.countX, false, formulation.halfAngle());
    inY = formulation.alongY(region.minY, region.maxY, modes.countY, cylinder);
    double[] bounds = {region.minX, region.maxX, region.minY, region.maxY};
    boolean ring = formulation.isAxisymmetric() && !cylinder;
    frame = new Quadrature(bounds, modes.countX + 1, (cylinder ? 2 : 1) * modes.countY + 1, ring);
    Overlaps overlaps = overlaps();
    Form field = formulation.massForm();
    double[][] gram = integrate(field, overlaps);
    basis = new Orthonormal(gram, modes, limit);
    mass = field.isTied() ? new BoxForm(this, field, gram, LEAST_MASS) : null;
    Form curl = formulation.stiffnessForm();
    double lowest = Math.pow(region.material.index() * region.size(), -2);
    stiffness = new BoxForm(this, curl, integrate(curl, overlaps), lowest);
  }

  /** A form's volume term between the modes. */
  private double[][] integrate(Form form, Overlaps overlaps) {
    double[][] matrix = Kernels.zeros(modes.size(), modes.size());
    for (Quantity quantity : form.vector) {
      if (!quantity.isZero()) {
        double weight = form.weight.applyAsDouble(region.material);
        modes.add(matrix, weight, quantity, overlaps.table(quantity));
      }
    }
    Kernels.mirrorUpper(matrix);
    return matrix;
  }

  BoxForm mass() {
    return Objects.requireNonNull(mass);
  }

  /** What a component's {@link Formulation#quantity} is multiplied by: p for the curl, or 1. */
  double weightOf(int component) {
    return Formulation.isCurl(component) ? formulation.stiffness(region.material) : 1;
  }

  /** The integral of a component's square, for a field with the given amplitude of each mode. */
  public double square(int component, double[] amplitudes) {
    double[][] matrix = squares.computeIfAbsent(component, this::integrateSquare);
    return Math.pow(weightOf(component), 2)
        * Kernels.dot(amplitudes, Kernels.combine(amplitudes, matrix));
  }

  private double[][] integrateSquare(int component) {
    Form alone =
        Form.of(material -> 1, formulation.quantity(component), Quantity.ZERO, Quantity.ZERO);
    return integrate(alone, overlaps());
  }

  private Overlaps overlaps() {
    ProductSeries alongX = ProductSeries.ofCosines(modes.countX, formulation.halfAngle());
    return new Overlaps(region.edges(), frame, alongX, inY, formulation::measure);
  }

  boolean isIrrotational(int function) {
    return formulation.isIrrotational(modes.unknown[basis.last[function]]);
  }

  /** ∫ m |F|² of a field with the given coefficients. */
  public double weight(double[] coefficients) {
    return mass == null ? Kernels.dot(coefficients, coefficients) : mass.energy(coefficients);
  }

  /** This box with only its first functions. */
  public Box truncated(int size) {
    return size == size() ? this : new Box(region, formulation, products, size);
  }

  /** Nitsche's η on the walls where u = 0; a tie takes a share of it. */
  public double penalty() {
    return stiffness.penalty();
  }

  /** The number of functions. */
  public int size() {
    return basis.rows.length;
  }

  /** How many functions are left after so many steps down; one step gives the estimate's basis. */
  public int sizeBelow(int steps) {
    int modesBelow = modes.sizeBelow(steps);
    int size = 0;
    while (size < size() && basis.last[size] < modesBelow) {
      size++;
    }
    return Math.max(1, size);
  }

  /** The amplitude of each canonical mode in a field with the given coefficients. */
  double[] amplitudes(double[] coefficients) {
    return Kernels.combine(coefficients, basis.rows);
  }

  /** The field with the given coefficients, in this box alone. */
  public Field field(double[] coefficients) {
    double[][] amplitudes = {amplitudes(coefficients)};
    return new Field(Collections.singletonList(this), amplitudes, amplitudes);
  }

  /** ∫ p |curl F|² of a field with the given coefficients. */
  public double energy(double[] coefficients) {
    return stiffness.energy(coefficients);
  }

  /** How many Gauss points integrate products of this box's fields along an edge. */
  public int points(Edge edge) {
    return frame.points(edge.from().x, edge.from().y, edge.to().x, edge.to().y);
  }
}
