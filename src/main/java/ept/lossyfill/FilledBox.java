package ept.lossyfill;

import ept.RefusedException;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.numerics.Complex;
import ept.numerics.ComplexCholesky;
import ept.numerics.ComplexSymmetric;
import ept.numerics.Memory;
import ept.projection.Basis;
import ept.projection.assembly.PlaneField;
import ept.projection.basis.Quantity;
import ept.projection.formulation.ScalarFormulation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The paper's model: the whole image is one canonical box, and its metal is a fill with ε = 1 − j
 * tan δ. The problem is K a = k² M a, with M the overlaps of m. Eliminating the irrotational modes
 * gives K = Σ D W⁻¹ D over the two components in the plane, with D the diagonal of wavenumbers and
 * W the overlaps of 1/p. M and W are the matrices of the paper's equations (13) and (14), in
 * components along x and y, and the elimination is that of its (15).
 */
public final class FilledBox {
  /** Beyond this loss tangent, rounding in the fill's overlaps swamps the cavity's. */
  private static final double TANGENT_LIMIT = 1e10;

  /** The default basis has this many modes for each that lies below the highest frequency. */
  private static final int MODES_PER_RESONANCE = 12;

  private static final Quantity[] SLOPES = {Quantity.SLOPE_X, Quantity.SLOPE_Y};

  private final BoxModes modes;
  private final List<Material> materials;
  private final ComplexSymmetric mass;
  private final ComplexSymmetric stiffness;

  /** The factors of W; none where it is the identity. */
  private final Map<Quantity, ComplexCholesky> weights = new HashMap<>();

  /**
   * Projects the box's modes.
   *
   * @param basis a fixed one
   * @param tangent the fill's loss tangent
   * @param permittivity of each medium, with as much of its loss as the matrices are to carry
   */
  public FilledBox(
      Cavity cavity,
      ScalarFormulation equation,
      Basis basis,
      double tangent,
      Function<Material, Complex> permittivity,
      Runnable poll) {
    requireMemory(equation, basis);
    modes = new BoxModes(cavity, equation, basis);
    FillOverlaps overlaps = new FillOverlaps(cavity, equation, modes, poll);
    materials = overlaps.materials();
    if (materials.stream().anyMatch(material -> material.magneticLossTangent() > 0)) {
      throw new RefusedException(
          "The lossy fill has no magnetic loss. Leave tandm out, or use model=exact.");
    }
    Function<Material, Complex> electric =
        material -> material.isMetal() ? new Complex(1, -tangent) : permittivity.apply(material);
    Function<Material, Complex> magnetic = material -> new Complex(material.permeability(), 0);
    Function<Material, Complex> inPlane = equation.isElectric() ? magnetic : electric;
    mass = overlaps.matrix(Quantity.VALUE, equation.isElectric() ? electric : magnetic);
    stiffness = new ComplexSymmetric(size());
    for (Quantity slope : SLOPES) {
      if (!overlaps.isUnit(inPlane)) {
        weights.put(slope, new ComplexCholesky(overlaps.matrix(slope, inPlane), poll));
      }
      addStiffness(slope, poll);
    }
  }

  /** Refuses a basis whose dense matrices the heap cannot hold. */
  public static void requireMemory(ScalarFormulation equation, Basis basis) {
    // With E normal, M and K are two complex triangles; with H there are those of W as well.
    double bytes = (equation.isElectric() ? 16.0 : 28.0) * basis.size() * basis.size();
    Memory.require((long) bytes, "The lossy fill on " + basis.size() + " modes");
  }

  /** Returns a fill's loss tangent, or refuses one that cannot be solved. */
  public static double checkTangent(double tangent) {
    if (RefusedException.unlessPositive("filltand", tangent) > TANGENT_LIMIT) {
      throw new RefusedException(
          "filltand is above the limit of 1e10, where rounding spoils the result. Lower it, or use"
              + " model=exact for a perfect conductor.");
    }
    return tangent;
  }

  /** The basis to take when none is given: a least size, or more for a high wavenumber. */
  public static Basis defaultBasis(Cavity cavity, double wavenumber, int least) {
    // Weyl's law: there are about k² A / 4π modes below k.
    double area = cavity.plane().width() * cavity.plane().height();
    double below = wavenumber * wavenumber * area / (4 * Math.PI);
    return Basis.of(Math.max(least, (int) (100 * Math.ceil(MODES_PER_RESONANCE * below / 100))));
  }

  private void addStiffness(Quantity slope, Runnable poll) {
    double[] rates = modes.wavenumbers(slope);
    ComplexCholesky weight = weights.get(slope);
    if (weight == null) {
      for (int a = 0; a < rates.length; a++) {
        stiffness.add(a, a, rates[a] * rates[a], 0);
      }
      return;
    }
    double[][][] inverse = weight.inverse(poll);
    for (int a = 0, row = 0; a < rates.length; row += rates[a++] > 0 ? 1 : 0) {
      for (int b = 0, column = 0; rates[a] > 0 && b <= a; b++) {
        if (rates[b] > 0) {
          double both = rates[a] * rates[b];
          stiffness.add(a, b, both * inverse[row][0][column], both * inverse[row][1][column]);
          column++;
        }
      }
    }
  }

  public int size() {
    return mass.size();
  }

  public ComplexSymmetric stiffness() {
    return stiffness;
  }

  public ComplexSymmetric mass() {
    return mass;
  }

  /**
   * The factor of K − σM. Loss puts every k² above the real axis; a shift below it keeps the
   * imaginary part of this matrix definite.
   */
  public ComplexCholesky shifted(Complex shift, Runnable poll) {
    return new ComplexCholesky(stiffness.plus(shift.times(-1), mass), poll);
  }

  public boolean isLossless() {
    return materials.stream()
        .allMatch(material -> !material.isMetal() && material.lossTangent() == 0);
  }

  /** Whether a constant u is among the modes. It solves the problem with k = 0. */
  public boolean hasStaticMode() {
    return !modes.inX.hasSlope(0) && !modes.inY.hasSlope(0);
  }

  /** The value of each mode at a point. */
  public double[] values(double x, double y) {
    double[] alongX = new double[modes.inX.count()];
    double[] alongY = new double[modes.inY.count()];
    modes.inX.evaluate(x, alongX, new double[alongX.length]);
    modes.inY.evaluate(y, alongY, new double[alongY.length]);
    return modes.of(Quantity.VALUE).stream()
        .mapToDouble(m -> alongX[m[0]] * alongY[m[1]])
        .toArray();
  }

  /** The most half waves that a mode has along either axis. */
  public int order() {
    return Math.max(modes.inX.count(), modes.inY.count());
  }

  /** The real and the imaginary part of the field with the given amplitudes, in the fill too. */
  public PlaneField[] field(double[][] amplitudes) {
    double[][] alongX = flux(Quantity.SLOPE_X, amplitudes);
    double[][] alongY = flux(Quantity.SLOPE_Y, amplitudes);
    return new PlaneField[] {
      new FillField(modes, amplitudes[0], alongX[0], alongY[0]),
      new FillField(modes, amplitudes[1], alongX[1], alongY[1])
    };
  }

  /** W⁻¹ D a: one component of p ∇u. */
  private double[][] flux(Quantity slope, double[][] amplitudes) {
    double[] rates = modes.wavenumbers(slope);
    double[][] slopes = new double[2][modes.of(slope).size()];
    for (int a = 0, at = 0; a < rates.length; a++) {
      if (rates[a] > 0) {
        slopes[0][at] = amplitudes[0][a] * rates[a];
        slopes[1][at++] = amplitudes[1][a] * rates[a];
      }
    }
    ComplexCholesky weight = weights.get(slope);
    return weight == null ? slopes : weight.solve(slopes);
  }
}
