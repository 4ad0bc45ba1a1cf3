package ept.projection.formulation;

import ept.geometry.Material;
import ept.geometry.Wall;
import ept.projection.basis.AxisModes;
import ept.projection.basis.CosineModes;
import ept.projection.basis.ModeSet;
import ept.projection.basis.Quantity;
import java.util.ArrayList;
import java.util.List;

/**
 * The wave equation ∫ p curl F · curl G = k² ∫ m F·G for one class of fields, where F is E or H. A
 * subclass states its unknowns and their modes, both forms with their ties, and its static fields.
 * The forms are also the way back: {@link #massForm} holds F, and p times the vector of {@link
 * #stiffnessForm} is the other field, but for a constant.
 */
public abstract class Formulation {
  private final boolean axisymmetric;
  private final boolean electric;

  protected Formulation(boolean axisymmetric, boolean electric) {
    this.axisymmetric = axisymmetric;
    this.electric = electric;
  }

  /** The form of K, whose vector is curl F. */
  public abstract Form stiffnessForm();

  /** The form of M, whose vector is F. */
  public abstract Form massForm();

  /** The modes of all the unknowns of a box, given the products that one scalar would take. */
  public abstract ModeSet modes(ModeSet products, boolean onAxis);

  /** The factors Y(y) of those modes on a span, with so many for each unknown. */
  public abstract AxisModes alongY(double low, double high, int count, boolean onAxis);

  /** The amplitude of a box's first mode in the static field of a chamber; 0 if there is none. */
  public abstract double staticAmplitude(double low, double high, boolean onAxis);

  /** Whether the field can be singular at a corner between two media. */
  public abstract boolean contrasts(Material one, Material other);

  /** How much of its box a region spans, for {@link CosineModes}. */
  public double halfAngle() {
    return CosineModes.HALF_ANGLE;
  }

  /** Whether an unknown has no curl, so that K is zero on it. */
  public boolean isIrrotational(int unknown) {
    return false;
  }

  /**
   * How many components the two fields have together. They are numbered: F normal to the image, the
   * other field along x and y; then the other field normal to the image, and F along x and y.
   */
  public int components() {
    return stiffnessForm().vector.get(0).isZero() ? 3 : 6;
  }

  /** Whether a component is of the other field, p curl F. */
  public static boolean isCurl(int component) {
    return component >= 1 && component <= 3;
  }

  /** Whether a component is of E rather than H. */
  public boolean isOfE(int component) {
    return isCurl(component) != electric;
  }

  /** Such as Hphi, Ez and Er. */
  public List<String> componentNames() {
    return componentNames(axisymmetric, electric, components());
  }

  /** The names of so many components, where F is E or else H. */
  public static List<String> componentNames(boolean axisymmetric, boolean electric, int count) {
    String[] directions =
        axisymmetric ? new String[] {"phi", "z", "r"} : new String[] {"z", "x", "y"};
    List<String> names = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      names.add((isCurl(c) != electric ? "E" : "H") + directions[c % 3]);
    }
    return names;
  }

  /** A component, less the weight p if it is of the curl. */
  public Quantity quantity(int component) {
    return (isCurl(component) ? stiffnessForm() : massForm()).vector.get(component % 3);
  }

  /** Whether E, or else H, has a part in the plane, which a sharp corner makes unbounded. */
  public boolean hasInPlane(boolean electricField) {
    return components() == 6 || electricField != electric;
  }

  public boolean isAxisymmetric() {
    return axisymmetric;
  }

  /** Whether F is E rather than H. */
  public boolean isElectric() {
    return electric;
  }

  /** The weight p: 1/μ for E, and 1/ε for H. */
  public double stiffness(Material material) {
    return 1 / (electric ? material.permeability() : material.permittivity());
  }

  /** The weight m: ε for E, and μ for H. */
  public double mass(Material material) {
    return electric ? material.permittivity() : material.permeability();
  }

  /** Whether tangential F is zero on a wall; if not, the other field's tangential part is. */
  public boolean pins(Wall wall) {
    return BoundaryCondition.of(wall).pins(electric);
  }

  /** The measure's density at a height in the plane: ρ, or 1. */
  public double measure(double y) {
    return axisymmetric ? y : 1;
  }
}
