package ept.resonance.wall;

import ept.Vacuum;
import ept.geometry.Material;
import ept.numerics.Kernels;
import ept.projection.assembly.Field;
import ept.projection.assembly.FieldPoints.Vectors;
import ept.projection.formulation.Formulation;
import ept.resonance.wall.WallSurvey.Station;
import java.util.List;

/**
 * E and H of one field at a {@link WallSurvey}'s points. The figures read the walls through this
 * alone, and so need not know which components the unknowns stand for.
 */
public final class WallField {
  public final WallSurvey survey;
  public final Units units;

  private final Formulation formulation;
  private final List<Field> parts;

  /** At each point of the metal, the squares of what a conductor allows: the normal E. */
  private final double[] normalSquares;

  /** Likewise H along the outline, and out of the plane. */
  private final double[] alongSquares;

  private final double[] acrossSquares;

  /** For each part, that H out of the plane with its sign. */
  private final double[][] circling;

  /** What makes the square of H along the outline best for integrals. */
  private final double[] slips;

  /** Reads a field's real part, and its imaginary part if it has one. */
  public WallField(WallSurvey survey, List<Field> parts, Units units) {
    this.survey = survey;
    this.parts = parts;
    this.units = units;
    formulation = survey.formulation;
    normalSquares = new double[survey.metal.size()];
    alongSquares = new double[normalSquares.length];
    acrossSquares = new double[normalSquares.length];
    slips = new double[normalSquares.length];
    circling = new double[parts.size()][];
    // Where E is pinned, Nitsche's flux p ∂u/∂n − η u converges as fast as the frequency.
    double ofSlip = formulation.isElectric() ? 2 * units.ofCurl / units.ofField : 0;
    for (int part = 0; part < parts.size(); part++) {
      Vectors electric = units.electric(parts.get(part), survey.onMetal);
      Vectors magnetic = units.magnetic(parts.get(part), survey.onMetal);
      circling[part] = magnetic.normal;
      Kernels.addTimes(acrossSquares, 1, magnetic.normal, magnetic.normal);
      for (int k = 0; k < slips.length; k++) {
        Station station = survey.metal.get(k);
        double normal = electric.along(k, station.normalX, station.normalY);
        double along = magnetic.along(k, -station.normalY, station.normalX);
        normalSquares[k] += normal * normal;
        alongSquares[k] += along * along;
        slips[k] += ofSlip * station.penalty * electric.normal[k] * along;
      }
    }
  }

  /**
   * The peak |E|, or else |H|, at one of the metal's points, as the basis has it. The parts of H in
   * and out of the plane peak a quarter turn apart, so the larger is the peak.
   */
  public double magnitude(int index, boolean electric) {
    return Math.sqrt(
        electric ? normalSquares[index] : Math.max(alongSquares[index], acrossSquares[index]));
  }

  /** The same from a {@link CurrentFit}, where there is one. This is for plots and peaks. */
  public double fitted(int index, boolean electric) {
    CurrentFit fit = formulation.hasInPlane(false) ? null : survey.fit(index);
    if (fit == null) {
      return magnitude(index, electric);
    }
    double[] weights = electric ? fit.curlWeights : fit.valueWeights;
    double square = 0;
    for (double[] part : circling) {
      double value = 0;
      for (int n = 0; n < weights.length; n++) {
        value += weights[n] * part[fit.stations[n]];
      }
      square += value * value;
    }
    double permittivity = Vacuum.PERMITTIVITY * survey.metal.get(index).material.permittivity();
    return Math.sqrt(square) / (electric ? units.omega * permittivity : 1);
  }

  /** Maxwell's stress on one of the metal's points, in Pa, as a mean over time: the pull on it. */
  double stress(int index) {
    return stress(
        survey.metal.get(index).material,
        normalSquares[index],
        -alongSquares[index] - acrossSquares[index]);
  }

  /** From the square of each field's normal part, less those of its other parts. */
  private static double stress(Material medium, double ofElectric, double ofMagnetic) {
    return (Vacuum.PERMITTIVITY * medium.permittivity() * ofElectric
            + Vacuum.PERMEABILITY * medium.permeability() * ofMagnetic)
        / 4;
  }

  /** The same on each side of each point of the interfaces. */
  double[] stressOnInterfaces() {
    double[] stresses = new double[survey.interfaces.size()];
    for (Field part : parts) {
      Vectors electric = units.electric(part, survey.onInterfaces);
      Vectors magnetic = units.magnetic(part, survey.onInterfaces);
      for (int k = 0; k < stresses.length; k++) {
        Station station = survey.interfaces.get(k);
        double e = electric.along(k, station.normalX, station.normalY);
        double h = magnetic.along(k, station.normalX, station.normalY);
        stresses[k] +=
            stress(
                station.material, 2 * e * e - electric.square(k), 2 * h * h - magnetic.square(k));
      }
    }
    return stresses;
  }

  /** ∮ |H|² dA over the metal in each box, in A². */
  public double[] currentIntegrals() {
    double[] sums = new double[survey.boxes];
    for (int k = 0; k < slips.length; k++) {
      Station station = survey.metal.get(k);
      double along = station.edge.isNearTip() ? 0 : alongSquares[k] + slips[k];
      sums[station.box] += station.length * girth(station) * (along + acrossSquares[k]);
    }
    for (TipCurrent tip : survey.tips) {
      parts.forEach(part -> tip.addTo(sums, part, units));
    }
    return sums;
  }

  /** The area of the cavity's surface for each metre of outline at a point, in m. */
  double girth(Station station) {
    return units.extent * formulation.measure(station.y);
  }
}
