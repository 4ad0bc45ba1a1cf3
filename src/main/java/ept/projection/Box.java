package ept.projection;

import ept.numerics.Kernels;
import java.util.ArrayList;
import java.util.List;

/**
 * The modes of a canonical rectangle or cylinder, projected onto the region that it encloses. The
 * functions are orthonormal under ∫ m u v, so the mass matrix is the identity.
 */
public final class Box {
  /** Nitsche's form is positive for a penalty above the flux bound; this leaves a margin. */
  private static final double PENALTY = 3;

  final Region region;
  final Equation equation;
  final ModeSet modes;
  final AxisModes inX;
  final AxisModes inY;
  final Frame frame;
  final Orthonormal basis;

  /** ∫ p ∇u·∇v over the region. */
  final double[][] stiffness;

  /** Nitsche's terms on the walls where u = 0; empty if there are none. */
  final double[][] pinning;

  /** The largest ratio of ∮ (p ∂u/∂n)² on the tied and pinned edges to ∫ p |∇u|². */
  final double fluxBound;

  /**
   * Projects the modes.
   *
   * @param limit the most functions to keep
   */
  Box(Region region, Equation equation, ModeSet modes, int limit) {
    this.region = region;
    this.equation = equation;
    this.modes = modes;

    boolean cylinder = region.isOnAxis();
    boolean ring = equation.isAxisymmetric() && !cylinder;
    inX = new CosineModes(region.minX, region.maxX, modes.countX, false);
    inY =
        cylinder
            ? new CylinderModes(region.maxY, modes.countY)
            : new CosineModes(region.minY, region.maxY, modes.countY, ring);
    double[] bounds = {region.minX, region.maxX, region.minY, region.maxY};
    frame = new Frame(bounds, modes.countX + 1, (cylinder ? 2 : 1) * modes.countY + 1, ring);
    List<Edge> edges = region.edges();
    Overlaps overlaps =
        new Overlaps(edges, frame, ProductSeries.ofCosines(modes.countX), inY, equation);
    double[][] mass = new double[modes.size()][modes.size()];
    double[][] energy = new double[modes.size()][modes.size()];
    modes.add(mass, equation.mass(region.material), overlaps.values);
    modes.add(energy, equation.stiffness(region.material), overlaps.slopesX);
    modes.add(energy, equation.stiffness(region.material), overlaps.slopesY);
    basis = new Orthonormal(mass, limit);
    stiffness = basis.apply(Kernels.transpose(basis.apply(energy)));
    Kernels.mirrorUpper(stiffness);
    List<Edge> pinned = new ArrayList<>();
    List<Edge> tied = new ArrayList<>();
    for (Edge edge : edges) {
      if (edge.twin != null) {
        tied.add(edge);
      } else if (edge.wall != null && equation.pins(edge.wall)) {
        pinned.add(edge);
      }
    }
    Trace onWalls = new Trace(this, pinned, this);
    double shift = 1e-3 / Math.pow(region.material.index() * region.size(), 2);
    fluxBound = FluxBound.of(stiffness, shift, onWalls, new Trace(this, tied, this));
    pinning =
        pinned.isEmpty() ? new double[0][] : Trace.tie(onWalls.values, onWalls.fluxes, penalty());
  }

  public Region region() {
    return region;
  }

  /** Nitsche's η on the walls where u = 0; a tie takes a share of it. */
  public double penalty() {
    return PENALTY * fluxBound;
  }

  /** The number of functions. */
  public int size() {
    return stiffness.length;
  }

  /** How many functions are left after so many steps down; one step gives the estimate's basis. */
  int sizeBelow(int steps) {
    int modesBelow = modes.sizeBelow(steps);
    int size = 0;
    while (size < size() && basis.last[size] < modesBelow) {
      size++;
    }
    return Math.max(1, size);
  }

  /** The amplitude of each canonical mode in a field with the given coefficients. */
  public double[] amplitudes(double[] coefficients) {
    return Kernels.combine(coefficients, basis.rows);
  }

  /** The value of each function at a point. */
  double[] values(double x, double y) {
    Probe probe = new Probe(this);
    probe.moveTo(x, y);
    double[][] byMode = new double[modes.size()][1];
    probe.writeModes(1, 0, 0, byMode, new double[modes.size()][1], 0);
    double[] values = new double[size()];
    Kernels.dots(values, basis.rows, size(), Kernels.transpose(byMode)[0], 0, modes.size());
    return values;
  }

  /** ∫ p |∇u|² of a field with the given coefficients. */
  public double energy(double[] coefficients) {
    return Kernels.dot(coefficients, Kernels.combine(coefficients, stiffness));
  }

  /** How many Gauss points integrate products of this box's fields along an edge. */
  public int points(Edge edge) {
    return frame.points(edge);
  }
}
