package ept.scattering;

import ept.RefusedException;
import ept.Vacuum;
import ept.geometry.Material;
import ept.numerics.Complex;
import ept.port.Dispersion;
import ept.port.Guide;
import ept.projection.formulation.Formulation;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * Metal as a surface impedance (1 + j) Rs. To first order, with ζ for that over the impedance of
 * free space, it adds j k ζ ∮ H·H′ to the equation. The parts of H normal to the image and in its
 * plane have factors of their own, because each comes from the unknown in its own way.
 */
final class SurfaceImpedance {
  /** Above this many ohms, a twentieth of free space's impedance, a wall is no good conductor. */
  private static final double RESISTANCE_LIMIT = 19;

  private final DoubleUnaryOperator resistance;
  private final Dispersion dispersion;
  private final double depth;

  /** Needs a sweep with a surface resistance. */
  SurfaceImpedance(Sweep sweep, Dispersion dispersion) {
    resistance = Objects.requireNonNull(sweep.resistance);
    this.dispersion = dispersion;
    depth = sweep.cavity.isAxisymmetric() ? Double.NaN : sweep.depth;
    double highest = resistance.applyAsDouble(sweep.highest());
    if (highest > RESISTANCE_LIMIT) {
      throw RefusedException.of(
          "The metal's surface resistance is %.3g ohm, and the limit for a conductor is %.0f."
              + " Check conductivity, in S/m, or rs. Draw an absorber as a material with tand.",
          highest, RESISTANCE_LIMIT);
    }
  }

  /** In metres. */
  double skinDepth(double frequency) {
    return resistance.applyAsDouble(frequency) / (Math.PI * frequency * Vacuum.PERMEABILITY);
  }

  /** Whether H on the walls has a part in the plane, or else normal to it. */
  boolean hasCurrent(boolean inPlane) {
    Formulation equation = dispersion.equation;
    return inPlane ? equation.hasInPlane(false) || dispersion.isEPlane() : !equation.isElectric();
  }

  /**
   * The factor in the equation whose imaginary part is the power lost. Where E is solved for, H is
   * p curl E/k. In an E-plane part, H in the plane is π/depth times ∇u/(z εμ).
   */
  Complex factor(boolean inPlane, double frequency) {
    double k = Vacuum.wavenumber(frequency);
    Complex ofField =
        new Complex(-1, 1).times(k * resistance.applyAsDouble(frequency) / Vacuum.IMPEDANCE);
    if (dispersion.equation.isElectric()) {
      return ofField.times(1 / (k * k));
    }
    if (!inPlane || !dispersion.isEPlane()) {
      return ofField;
    }
    Complex slope = dispersion.depthOverPlane(frequency);
    return ofField.times(slope).times(slope).times(Math.pow(depth / Math.PI, 2));
  }

  /** The same in the equation that is solved. */
  Complex solvedFactor(boolean inPlane, double frequency) {
    return factor(inPlane, frequency).over(dispersion.scale(frequency));
  }

  /**
   * ∮ H² on the two lids over a material's ∫ p |curl F|², as a current in the plane; 0 without
   * lids.
   */
  double ofLids(Material material) {
    double p = dispersion.equation.stiffness(material);
    // A half wave has twice its mean square on the lids.
    return Double.isNaN(depth) ? 0 : dispersion.isEPlane() ? 4 / (depth * p) : 2 * p / depth;
  }

  /** γ of a guide's dominant mode between such walls, from δγ = Σ c ∮ H·H′ / 2Y. */
  Complex propagation(Guide guide, double frequency) {
    Complex parameter = dispersion.parameter(frequency);
    Complex gamma = guide.propagation(0, parameter);
    Complex ofLids = guide.curlProduct(parameter).times(ofLids(guide.lead.port.filling()));
    Complex sum = Complex.ZERO;
    for (boolean inPlane : new boolean[] {false, true}) {
      if (hasCurrent(inPlane)) {
        Complex product =
            guide.wallProduct(inPlane, parameter).plus(inPlane ? ofLids : Complex.ZERO);
        sum = sum.plus(solvedFactor(inPlane, frequency).times(product));
      }
    }
    return gamma.times(gamma.plus(sum.over(guide.admittance(0, parameter)))).sqrt();
  }
}
