package ept.resonance.wall;

import ept.Vacuum;
import ept.projection.assembly.Field;
import ept.projection.assembly.FieldPoints;
import ept.projection.assembly.FieldPoints.Vectors;
import ept.projection.formulation.Formulation;

/** Turns a field with ∫ m |F|² = 1 into the peak E and H of a mode that stores 1 J. */
public final class Units {
  /** What the integral of a square over the plane is multiplied by, for that over the volume. */
  public final double extent;

  public final double omega;

  /** The solved field is this times F. */
  public final double ofField;

  /** The other field is this times p curl F. */
  public final double ofCurl;

  private final boolean electric;

  public Units(Formulation formulation, double extent, double wavenumber) {
    electric = formulation.isElectric();
    this.extent = extent;
    omega = wavenumber * Vacuum.LIGHT_SPEED;
    ofField = Math.sqrt(2 / ((electric ? Vacuum.PERMITTIVITY : Vacuum.PERMEABILITY) * extent));
    ofCurl = ofField / (omega * (electric ? Vacuum.PERMEABILITY : Vacuum.PERMITTIVITY));
  }

  /** E in V/m. */
  public Vectors electric(Field field, FieldPoints points) {
    return electric ? points.field(field, ofField) : points.curl(field, ofCurl);
  }

  /** H in A/m. */
  public Vectors magnetic(Field field, FieldPoints points) {
    return electric ? points.curl(field, ofCurl) : points.field(field, ofField);
  }

  /** The scale of one of the {@link Formulation#components}. */
  public double of(int component) {
    return Formulation.isCurl(component) ? ofCurl : ofField;
  }
}
