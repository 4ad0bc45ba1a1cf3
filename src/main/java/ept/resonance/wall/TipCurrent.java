package ept.resonance.wall;

import static ept.resonance.wall.CornerSeries.SPOKES;

import ept.Vacuum;
import ept.geometry.Material;
import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.projection.assembly.Box;
import ept.projection.assembly.Field;
import ept.projection.assembly.FieldPoints;
import ept.projection.assembly.FieldPoints.Vectors;
import ept.projection.assembly.Site;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Tip;
import java.util.ArrayList;
import java.util.List;

/**
 * ∮ H² along the two faces of a {@link Tip}, where the current is too singular to sum. It is taken
 * from the rim of the tip's disc instead, where the field is smooth.
 */
final class TipCurrent {
  /** Gauss points along the radius; only a small term is integrated that way. */
  private static final int RINGS = 5;

  private final Tip tip;
  private final Formulation formulation;

  /** On each spoke: the rings that are needed, if any, and then the rim. */
  private final List<Site> sites = new ArrayList<>();

  private final int rings;
  private final FieldPoints points;

  TipCurrent(Tip tip, List<Box> boxes) {
    this.tip = tip;
    formulation = boxes.get(0).formulation;
    rings = formulation.isAxisymmetric() && !formulation.hasInPlane(true) ? RINGS : 0;
    for (int s = 0, box = 0; s < SPOKES.size(); s++) {
      for (int r = 0; r <= rings; r++) {
        double x = tip.vertex.x + radius(r) * Math.cos(angle(s));
        double y = tip.vertex.y + radius(r) * Math.sin(angle(s));
        Site site = Site.locate(boxes, x, y, box);
        sites.add(site);
        box = site.box;
      }
    }
    points = new FieldPoints(boxes, sites);
  }

  private double angle(int spoke) {
    return tip.angle(SPOKES.node(spoke));
  }

  private double radius(int ring) {
    return tip.radius * (ring == rings ? 1 : Gauss.rule(rings).node(ring));
  }

  /** Adds the integral, in A², to the sums of the boxes that hold its points. */
  void addTo(double[] sums, Field field, Units units) {
    Vectors magnetic = units.magnetic(field, points);
    if (formulation.hasInPlane(true)) {
      addStaticSeries(sums, magnetic, units.extent);
    } else {
      addRellich(sums, units.electric(field, points), magnetic, units.extent);
    }
  }

  /**
   * With no E on the faces, the integral is the fall of k² when both advance by a unit. Rellich's
   * identity slides the disc by that advance, and integrates the work of the field's stress on its
   * rim. An axisymmetric disc adds a term for its change of radius.
   */
  private void addRellich(double[] sums, Vectors electric, Vectors magnetic, double extent) {
    Material medium = tip.material;
    double admittance =
        Vacuum.PERMITTIVITY * medium.permittivity() / (Vacuum.PERMEABILITY * medium.permeability());
    double bisector = tip.angle(0.5);
    double slideX = -Math.cos(bisector) / Math.sin(tip.opening / 2);
    double slideY = -Math.sin(bisector) / Math.sin(tip.opening / 2);
    for (int s = 0, k = 0; s < SPOKES.size(); s++) {
      double cos = Math.cos(angle(s));
      double sin = Math.sin(angle(s));
      for (int r = 0; r <= rings; r++, k++) {
        Site site = sites.get(k);
        double lagrangian = magnetic.square(k) - admittance * electric.square(k);
        double arc = extent * radius(r) * tip.opening * SPOKES.weight(s);
        if (r == rings) {
          double work = 2 * magnetic.along(k, slideY, -slideX) * magnetic.along(k, sin, -cos);
          sums[site.box] +=
              arc
                  * formulation.measure(site.y)
                  * (lagrangian * (slideX * cos + slideY * sin) - work);
        } else {
          sums[site.box] += arc * tip.radius * Gauss.rule(rings).weight(r) * slideY * lagrangian;
        }
      }
    }
  }

  private void addStaticSeries(double[] sums, Vectors magnetic, double extent) {
    double[] radial = new double[SPOKES.size()];
    for (int s = 0; s < radial.length; s++) {
      radial[s] =
          magnetic.along(s, Math.cos(angle(s)), Math.sin(angle(s)))
              * Math.sqrt(formulation.measure(sites.get(s).y));
    }
    double integral = 0;
    for (double[] row : new CornerSeries(tip.opening, tip.radius).rows()) {
      integral += Math.pow(Kernels.dot(row, radial), 2);
    }
    for (int s = 0; s < radial.length; s++) {
      sums[sites.get(s).box] += SPOKES.weight(s) * extent * integral;
    }
  }
}
