package ept.solid;

import ept.RefusedException;
import ept.Vacuum;
import ept.numerics.Kernels;
import ept.resonance.FigureValues;
import ept.solid.box.BoxField;
import ept.solid.voxel.Volume;
import java.util.Arrays;

/** The voltage that a particle gains along a straight line. Metal on the line adds nothing. */
final class BeamLine {
  /** The midpoint rule takes so many steps in a voxel, which finds a wall to an eighth of one. */
  private static final int STEPS_A_VOXEL = 4;

  /** A point may lie so many voxels beyond the stack, as rounding puts one that is on its face. */
  private static final double ROUNDING = 1e-6;

  /** |∫ E exp(jωs/βc) ds| and ∫ |E| ds, of E along the line. */
  final double voltage;

  final double magnitude;

  /** Of the part outside metal. */
  final double length;

  BeamLine(SolidRequest request, SolidField field) {
    Volume volume = request.volume;
    double[] unit = Kernels.plus(request.line[1], -1, request.line[0]);
    double whole = Math.sqrt(Kernels.dot(unit, unit));
    double voxels = 0;
    for (int c = 0; c < 3; c++) {
      voxels += Math.abs(unit[c]) / volume.spacing(c);
    }
    Kernels.scale(unit, 1 / whole);
    int steps = STEPS_A_VOXEL * (int) Math.max(1, Math.round(voxels));
    double step = whole / steps;
    double[] sums = new double[4];
    for (int k = 0; k < steps; k++) {
      double[] here = field.at(Kernels.plus(request.line[0], (k + 0.5) * step, unit));
      if (here != null) {
        double along = BoxField.along(here, BoxField.ELECTRIC, unit);
        double phase = field.wavenumber * (k + 0.5) * step / request.beta;
        double[] terms = {along * Math.cos(phase), along * Math.sin(phase), Math.abs(along), 1};
        Kernels.add(sums, step, terms, 0, terms.length);
      }
    }
    if (sums[3] == 0) {
      throw new RefusedException("The beam line runs through metal only. Move it into the cavity.");
    }
    voltage = Math.hypot(sums[0], sums[1]);
    magnitude = sums[2];
    length = sums[3];
  }

  /**
   * Whether V is more than its own error, so that the field can be scaled to a given Eacc. What is
   * wrong in a field holds about the frequency's error as its share of the energy, and so has an
   * R/Q of up to that share of the vacuum's impedance.
   */
  boolean accelerates(double omega, double error) {
    return voltage > FigureValues.LEAST_TRANSIT_TIME_FACTOR * magnitude
        && voltage * voltage / omega > error * Vacuum.IMPEDANCE;
  }

  /** Refuses a line that is no line, or that leaves the stack. */
  static void check(SolidRequest request) {
    for (double[] point : request.line) {
      for (int c = 0; c < 3; c++) {
        double voxels = point.length == 3 ? point[c] / request.volume.spacing(c) : Double.NaN;
        if (!(voxels >= 0 && voxels <= request.volume.size(c) + ROUNDING)) {
          throw new RefusedException(
              "Each end of the beam line must be a point x,y,z in the stack.");
        }
      }
    }
    if (Arrays.equals(request.line[0], request.line[1])) {
      throw new RefusedException("The two ends of the beam line are the same point.");
    }
  }
}
