package ept.projection;

import ept.geometry.Family;
import ept.geometry.Material;
import ept.geometry.Wall;

/**
 * One of the four scalar problems ∫ p ∇u·∇v = k² ∫ m u v, where u is the field normal to the image.
 * If axisymmetric, the measure is ρ dρ dz and ∂ρ u stands for (1/ρ) ∂ρ(ρu).
 */
public final class Equation {
  private final boolean axisymmetric;
  private final Family family;

  public Equation(boolean axisymmetric, Family family) {
    this.axisymmetric = axisymmetric;
    this.family = family;
  }

  public boolean isAxisymmetric() {
    return axisymmetric;
  }

  public Family family() {
    return family;
  }

  /** Whether u is E rather than H. */
  public boolean isElectric() {
    return axisymmetric == (family == Family.TE);
  }

  /** The weight p. */
  public double stiffness(Material material) {
    return 1 / (isElectric() ? material.permeability() : material.permittivity());
  }

  /** The weight m. */
  public double mass(Material material) {
    return isElectric() ? material.permittivity() : material.permeability();
  }

  /** Whether u = 0 on a wall; if not, its normal derivative is zero. */
  public boolean pins(Wall wall) {
    return wall != Wall.PORT && isElectric() == (wall != Wall.MAGNETIC);
  }

  /** The measure's density at a height in the plane. */
  public double measure(double y) {
    return axisymmetric ? y : 1;
  }
}
