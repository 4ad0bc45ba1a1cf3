package ept.resonance;

import ept.Vacuum;
import ept.geometry.Material;
import ept.geometry.Plane;
import ept.projection.assembly.PixelSampler;
import org.jspecify.annotations.Nullable;

/**
 * Finds the largest E and B on the lids of a planar cavity, and takes them if they beat the walls'.
 */
final class LidPeaks {
  /**
   * Points along each side of a scan. A second scan covers four cells round the first one's best.
   */
  private static final int GRID = 96;

  private LidPeaks() {}

  static void addTo(Merits merits, ModeShape shape) {
    boolean hybrid = shape.family.isHybrid();
    merits.electricPeak =
        larger(merits.electricPeak, find(shape, false, hybrid ? new int[] {3} : new int[] {0}));
    merits.magneticPeak =
        larger(
            merits.magneticPeak, find(shape, true, hybrid ? new int[] {4, 5} : new int[] {1, 2}));
  }

  private static Peak larger(@Nullable Peak onWalls, Peak onLids) {
    return onWalls != null && onWalls.value() >= onLids.value() ? onWalls : onLids;
  }

  private static Peak find(ModeShape shape, boolean magnetic, int[] components) {
    Plane plane = shape.cavity.plane();
    Peak best = new Peak(plane.width() / 2, plane.height() / 2, 0);
    for (double reach : new double[] {0.5, 2.0 / GRID}) {
      double[] x = about(best.x(), reach, plane.width());
      double[] y = about(best.y(), reach, plane.height());
      double[] squares = new double[GRID * GRID];
      for (int part = 0; part < shape.parts(); part++) {
        double[][][] grid = shape.sample(part, x, y);
        for (int c : components) {
          for (int at = 0; at < squares.length; at++) {
            squares[at] += Math.pow(grid[c][at / GRID][at % GRID], 2);
          }
        }
      }
      for (int at = 0; at < squares.length; at++) {
        Material medium = PixelSampler.materialAt(shape.cavity, x[at % GRID], y[at / GRID]);
        double value =
            Math.sqrt(squares[at]) * (magnetic ? Vacuum.PERMEABILITY * medium.permeability() : 1);
        best = value > best.value() ? new Peak(x[at % GRID], y[at / GRID], value) : best;
      }
    }
    return best;
  }

  private static double[] about(double middle, double reach, double size) {
    return ModeShape.centres(
        Math.max(0, middle - reach * size), Math.min(size, middle + reach * size), GRID);
  }
}
