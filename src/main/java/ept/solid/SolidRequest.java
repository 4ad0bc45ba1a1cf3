package ept.solid;

import ept.Vacuum;
import ept.solid.voxel.Volume;
import java.util.function.DoubleUnaryOperator;

/** What a {@link SolidSolver} was asked for. */
final class SolidRequest {
  final Volume volume;
  int modes = 6;

  /** A frequency, or 0 for the lowest modes. */
  double near;

  double tolerance = 5e-4;

  /** By frequency. */
  DoubleUnaryOperator surfaceResistance = Vacuum.surfaceResistance(Vacuum.COPPER);

  /** The beam's first point and its last; none without a beam. */
  double[][] line = new double[0][];

  double beta = 1;

  /** NaN for the length of the line in the cavity. */
  double activeLength = Double.NaN;

  /** The Eacc to scale the fields to; NaN for 1 J stored. */
  double gradient = Double.NaN;

  SolidRequest(Volume volume) {
    this.volume = volume;
  }
}
