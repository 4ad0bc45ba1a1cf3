package ept.solid;

import ept.Progress;
import ept.RefusedException;
import ept.Vacuum;
import ept.solid.voxel.Volume;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the resonances of a volume. Quantities are in SI units, and a value that makes no sense is
 * refused as it is set.
 *
 * <pre>{@code
 * Volume volume = Volume.of(image, 1e-3, 1e-3, 2e-3).with(Face.BACK, Wall.MAGNETIC);
 * double hertz = new SolidSolver(volume).modes(4).solve(Progress.NONE).modes().get(0).frequency();
 * }</pre>
 */
public final class SolidSolver {
  private final SolidRequest request;

  public SolidSolver(Volume volume) {
    request = new SolidRequest(volume);
  }

  /** How many modes to find; 6 by default. Each copy of a degenerate mode counts. */
  public SolidSolver modes(int count) {
    RefusedException.unlessPositive("modes", count);
    request.modes = count;
    return this;
  }

  /** Finds the modes nearest a frequency, in place of the lowest. */
  public SolidSolver near(double frequency) {
    request.near = RefusedException.unlessPositive("near", frequency);
    return this;
  }

  /** The relative error in frequency to reach; 0.0005 by default. */
  public SolidSolver tolerance(double fraction) {
    request.tolerance = RefusedException.unlessPositive("tolerance", fraction);
    return this;
  }

  /** Of the metal; copper's by default. */
  public SolidSolver conductivity(double conductivity) {
    request.surfaceResistance = Vacuum.surfaceResistance(conductivity);
    return this;
  }

  /** Of the metal by frequency, in place of its conductivity. */
  public SolidSolver surfaceResistance(DoubleUnaryOperator ohms) {
    request.surfaceResistance =
        frequency -> RefusedException.unlessPositive("rs", ohms.applyAsDouble(frequency));
    return this;
  }

  /** The beam's path between two points (x, y, z), along which voltage and R/Q are taken. */
  public SolidSolver beamLine(double[] from, double[] to) {
    request.line = new double[][] {from.clone(), to.clone()};
    BeamLine.check(request);
    return this;
  }

  /** The beam's speed over that of light; 1 by default. */
  public SolidSolver beta(double beta) {
    if (RefusedException.unlessPositive("beta", beta) > 1) {
      throw new RefusedException("beta is a part of the speed of light, and at most 1.");
    }
    request.beta = beta;
    return this;
  }

  /** The length that Eacc refers to; by default that of the beam's path outside metal. */
  public SolidSolver activeLength(double length) {
    request.activeLength = RefusedException.unlessPositive("active", length);
    return this;
  }

  /**
   * Scales each mode that accelerates to this Eacc in V/m, in place of 1 J stored. It needs a beam
   * line.
   */
  public SolidSolver acceleratingField(double gradient) {
    request.gradient = RefusedException.unlessPositive("eacc", gradient);
    return this;
  }

  public SolidResonances solve(Progress progress) {
    if (request.gradient > 0 && request.line.length == 0) {
      throw new RefusedException("In a volume, eacc needs the beam's path. Give beamline.");
    }
    return new SolidSearch(request, progress).run();
  }
}
