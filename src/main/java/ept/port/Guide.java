package ept.port;

import ept.Vacuum;
import ept.geometry.Material;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Complex;
import ept.projection.partition.Lead;
import java.util.function.DoubleUnaryOperator;

/** The endless guide beyond one port. Its modes are counted from 0, lowest first. */
public final class Guide {
  /**
   * Exactly at cut-off a mode has no wave impedance, and S is a limit. It is taken this close to
   * the cut-off, as γ times the width.
   */
  private static final double NEAREST_CUTOFF = 1e-4;

  public final Lead lead;
  private final Dispersion dispersion;
  private final GuideModes modes;
  private final Complex stiffness;
  private final Complex mass;
  private final Complex slowness;

  Guide(Lead lead, Dispersion dispersion) {
    this.lead = lead;
    this.dispersion = dispersion;
    modes = new GuideModes(lead, dispersion.equation);
    stiffness = dispersion.stiffness(lead.port.filling());
    mass = dispersion.mass(lead.port.filling());
    slowness = mass.over(stiffness);
  }

  GuideMode mode(int mode) {
    return modes.get(mode);
  }

  /** Such as TEM or TE11; empty in a planar guide. */
  public String name(int mode) {
    return mode(mode).name;
  }

  /** A scalar mode's value at a point of the port, with ∫ e² = 1 across it. */
  public double shape(int mode, double x, double y) {
    return mode(mode).shape.applyAsDouble(lead.across(x, y));
  }

  /** The frequency below which a mode is evanescent. */
  public double cutoff(int mode) {
    return dispersion.cutoffFrequency(mode(mode).transverse, lead.port.filling());
  }

  /**
   * γ: a wave that leaves goes as exp(−γ s). For a complex z it is continued from the real axis, so
   * that a wave above cut-off still travels outwards, although that of a decaying resonance grows.
   */
  public Complex propagation(int mode, Complex parameter) {
    double transverse = mode(mode).transverse;
    Complex square = new Complex(transverse, 0).minus(parameter.times(slowness));
    double floor = Math.pow(NEAREST_CUTOFF / lead.width(), 2);
    if (square.magnitude() < floor && (transverse > 0 || dispersion.isEPlane())) {
      return new Complex(0, Math.sqrt(floor));
    }
    Complex root = square.sqrt();
    return square.real() < 0 && root.imaginary() < 0 ? root.times(-1) : root;
  }

  /** Y, the flux over the value of a wave that leaves: p γ, or −z m/γ if F has a part along it. */
  public Complex admittance(int mode, Complex parameter) {
    Complex propagation = propagation(mode, parameter);
    return mode(mode).divergence == null
        ? stiffness.times(propagation)
        : mass.times(parameter).over(propagation).times(-1);
  }

  /** The load D = Y (1 − tanh γℓ): an endless guide's admittance, less that of the open lead. */
  Complex load(int mode, Complex parameter) {
    Complex echo = propagation(mode, parameter).times(-2 * lead.length).exp();
    return admittance(mode, parameter).times(echo.times(2)).over(echo.plus(Complex.ONE));
  }

  /** d(ln γ)/dz, from γ² = kc² − z m/p. */
  private Complex propagationRate(Complex propagation) {
    return slowness.over(propagation.times(propagation)).times(-0.5);
  }

  /** d(ln Y)/dz. */
  public Complex admittanceRate(int mode, Complex parameter) {
    Complex rate = propagationRate(propagation(mode, parameter));
    return mode(mode).divergence == null ? rate : Complex.ONE.over(parameter).minus(rate);
  }

  /** dD/dz of the {@link #load}. */
  Complex loadSlope(int mode, Complex parameter) {
    Complex gamma = propagation(mode, parameter);
    Complex gammaSlope = gamma.times(propagationRate(gamma));
    Complex echo = gamma.times(-2 * lead.length).exp();
    Complex ofLead = gammaSlope.times(2 * lead.length).over(echo.plus(Complex.ONE));
    return load(mode, parameter).times(admittanceRate(mode, parameter).minus(ofLead));
  }

  /**
   * ∮ H·H′ round the guide's metal, between unit waves of the dominant mode that travel each way.
   * Where E is solved for, p curl E stands for H; in an E-plane part, ∇u stands for H in the plane.
   */
  public Complex wallProduct(boolean inPlane, Complex parameter) {
    GuideMode mode = mode(0);
    Complex gamma = propagation(0, parameter);
    Complex square = gamma.times(gamma);
    DoubleUnaryOperator current =
        inPlane && mode.divergence != null ? mode.divergence : mode.current;
    double sum = 0;
    for (boolean lower : new boolean[] {true, false}) {
      double at = lower ? lead.low : lead.high;
      if (lead.wall(lower) == Wall.METAL && !(lower && lead.onAxis)) {
        sum += dispersion.equation.measure(at) * Math.pow(current.applyAsDouble(at), 2);
      }
    }
    if (dispersion.equation.isElectric()) {
      return new Complex(sum * Math.pow(dispersion.equation.stiffness(lead.port.filling()), 2), 0);
    }
    return !inPlane
        ? new Complex(sum, 0)
        : (mode.divergence == null ? square : Complex.ONE.over(square)).times(-sum);
  }

  /** ∫ p ∇u·∇u′ across a planar guide, between the same two waves. */
  public Complex curlProduct(Complex parameter) {
    Complex gamma = propagation(0, parameter);
    return new Complex(mode(0).transverse, 0)
        .minus(gamma.times(gamma))
        .times(dispersion.equation.stiffness(lead.port.filling()));
  }

  /** The most that ln Z of the dominant mode changes, for each metre that both walls move apart. */
  public double widthSensitivity(Complex parameter) {
    double transverse = mode(0).transverse;
    if (isCoaxialLine()) {
      return (1 / lead.low + 1 / lead.high) / (2 * Math.log(lead.high / lead.low));
    }
    double ofWidth =
        transverse == 0 ? 1 : transverse / Math.pow(propagation(0, parameter).magnitude(), 2);
    return ofWidth / ((lead.onAxis ? 2 : 1) * lead.width());
  }

  /** Whether the dominant mode is the TEM wave between two round conductors. */
  private boolean isCoaxialLine() {
    return dispersion.equation.isAxisymmetric() && mode(0).transverse == 0;
  }

  /** The dominant mode's E over H, in ohms. */
  public Complex waveImpedance(double frequency) {
    Material filling = lead.port.filling();
    Complex gamma = propagation(0, dispersion.parameter(frequency));
    Complex jk = new Complex(0, Vacuum.wavenumber(frequency));
    Complex permittivity = Dispersion.lossFactor(filling, true).times(filling.permittivity());
    Complex permeability = Dispersion.lossFactor(filling, false).times(filling.permeability());
    // A TE wave has jωμ/γ; a TM or a TEM wave has γ/jωε.
    boolean te =
        dispersion.equation.isElectric() || dispersion.isEPlane() || mode(0).divergence != null;
    Complex relative = te ? jk.times(permeability).over(gamma) : gamma.over(jk.times(permittivity));
    return relative.times(Vacuum.IMPEDANCE);
  }

  /** In ohms: voltage over current on a coaxial line, and the wave impedance of any other guide. */
  public Complex impedance(double frequency) {
    return waveImpedance(frequency)
        .times(isCoaxialLine() ? Math.log(lead.high / lead.low) / (2 * Math.PI) : 1);
  }

  /** Makes transverse E point to the plane's +x or +y on every port, where F is H. */
  public double sign() {
    Side side = lead.side;
    return dispersion.equation.isElectric() || side == Side.LEFT || side == Side.TOP ? 1 : -1;
  }
}
