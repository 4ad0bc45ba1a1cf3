package ept.port;

import ept.RefusedException;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.numerics.Complex;
import ept.projection.formulation.Formulation;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How frequency and loss enter the equation K x = z M x. Normally z = k², and loss makes the
 * weights p and m complex. Where H is solved for in one filling, z may carry the loss instead. An
 * E-plane part has half a wave across its depth, which takes (π/depth)²/εμ from z.
 */
public final class Dispersion {
  /** At the cut-off of an E-plane part no field carries power, so z/k² is no less than this. */
  private static final double NEAREST_CUTOFF = 1e-9;

  public final Formulation equation;

  /** The one filling whose loss z carries, or null. */
  private final @Nullable Material filling;

  private final double cutoff;

  private Dispersion(Formulation equation, @Nullable Material filling, double cutoff) {
    this.equation = equation;
    this.filling = filling;
    this.cutoff = cutoff;
  }

  /** With z = k², and all loss in the weights. */
  public static Dispersion of(Formulation equation) {
    return new Dispersion(equation, null, 0);
  }

  /**
   * With the loss in z where it can be, which keeps K and M real.
   *
   * @param depth the broad wall of an E-plane part, or NaN
   */
  public static Dispersion of(Cavity cavity, Formulation equation, double depth) {
    Set<Material> media = cavity.media();
    boolean ePlane = !equation.isElectric() && !equation.isAxisymmetric() && !Double.isNaN(depth);
    if (ePlane && media.size() > 1) {
      throw RefusedException.of(
          "An E-plane part can have only one filling, and this has %s: %s. Its modes would"
              + " be hybrid, which needs a three-dimensional solver.",
          media.size(), media);
    }
    if (equation.isElectric() || media.size() > 1) {
      return of(equation);
    }
    Material filling = media.iterator().next();
    return new Dispersion(
        equation, filling, ePlane ? Math.pow(Math.PI / (depth * filling.index()), 2) : 0);
  }

  /** 1 − j tan δ of a material's ε, or of its μ. */
  static Complex lossFactor(Material material, boolean electric) {
    return new Complex(1, electric ? -material.lossTangent() : -material.magneticLossTangent());
  }

  private Complex commonLoss() {
    return filling == null
        ? Complex.ONE
        : lossFactor(filling, true).times(lossFactor(filling, false));
  }

  /** z at a frequency. */
  public Complex parameter(double frequency) {
    return commonLoss()
        .times(Math.pow(Vacuum.wavenumber(frequency), 2))
        .minus(new Complex(cutoff, 0));
  }

  /** dz/dω. */
  public Complex parameterSlope(double frequency) {
    return commonLoss().times(2 * Vacuum.wavenumber(frequency) / Vacuum.LIGHT_SPEED);
  }

  /** The frequency at which z has a given real part; 0 if there is none. */
  public double frequency(double parameter) {
    return Vacuum.frequency(Math.sqrt(Math.max(0, (parameter + cutoff) / commonLoss().real())));
  }

  /** The frequency below which a mode with the given kc² is evanescent in a medium without loss. */
  double cutoffFrequency(double transverse, Material medium) {
    return Vacuum.frequency(Math.sqrt(transverse / Math.pow(medium.index(), 2) + cutoff));
  }

  /** What loss multiplies a material's weight p by. */
  public Complex stiffnessFactor(Material material) {
    return filling != null
        ? Complex.ONE
        : Complex.ONE.over(lossFactor(material, !equation.isElectric()));
  }

  /** What loss multiplies a material's weight m by. */
  public Complex massFactor(Material material) {
    return filling != null ? Complex.ONE : lossFactor(material, equation.isElectric());
  }

  /** The weight p of a material, with its loss. */
  public Complex stiffness(Material material) {
    return stiffnessFactor(material).times(equation.stiffness(material));
  }

  /** The weight m of a material, with its loss. */
  public Complex mass(Material material) {
    return massFactor(material).times(equation.mass(material));
  }

  /**
   * What this equation must be multiplied by to become ∫ p |curl F|² − k² m |F|² with the true p
   * and m, whose imaginary part is the power lost. In an E-plane part the true ε is ε −
   * (π/depth)²/k²μ.
   */
  public Complex scale(double frequency) {
    if (filling == null) {
      return Complex.ONE;
    }
    return lossFactor(filling, false)
        .times(Math.pow(Vacuum.wavenumber(frequency), 2))
        .over(offCutoff(frequency));
  }

  private Complex offCutoff(double frequency) {
    Complex parameter = parameter(frequency);
    double floor = NEAREST_CUTOFF * Math.pow(Vacuum.wavenumber(frequency), 2);
    return parameter.magnitude() < floor ? new Complex(floor, 0) : parameter;
  }

  /** The square of an E-plane part's wavenumber along its depth, over that in its plane. */
  public Complex depthOverPlane(double frequency) {
    return new Complex(cutoff, 0).over(offCutoff(frequency));
  }

  public boolean isEPlane() {
    return cutoff > 0;
  }
}
