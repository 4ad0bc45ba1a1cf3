package ept.solid.voxel;

import ept.numerics.Kernels;
import ept.numerics.Parallel;
import java.util.List;

/**
 * Turns a staircase into a smooth surface. The vector areas of the stairs add up to that of the
 * surface, so their local mean is its normal n; a facet across axis c then stands for |n_c| of its
 * own area, which is exact for a plane of any slope.
 */
final class Smoothing {
  /** So many means with the four neighbours blur by about two voxels. */
  private static final int ROUNDS = 10;

  /** A turn of more than this many radians a voxel is a radius of under five voxels. */
  private static final double SHARP = 0.22;

  /**
   * Where the stairs cancel to this share of a facet, as round a speck, it keeps its own normal.
   */
  private static final double CANCELLED = 1e-3;

  private Smoothing() {}

  static void apply(Volume volume, List<Facet> facets, Runnable poll) {
    int[] neighbours = new int[4 * facets.size()];
    double[][] vectors = new double[3][facets.size()];
    double[][] moves = new double[3][facets.size()];
    for (Facet facet : facets) {
      for (int edge = 0; edge < 4; edge++) {
        Facet other = facet.neighbours[edge];
        neighbours[4 * facet.index + edge] = (other == null ? facet : other).index;
      }
      vectors[facet.axis][facet.index] = facet.sign * volume.area(facet.axis);
      for (int c = 0; c < 3; c++) {
        moves[c][facet.index] = facet.point[c];
      }
    }
    Parallel.forEach(
        6,
        poll,
        task -> {
          if (task < 3) {
            moves[task] = unstair(neighbours, moves[task]);
          } else {
            vectors[task - 3] = blur(neighbours, vectors[task - 3]);
          }
        });
    for (Facet facet : facets) {
      int at = facet.index;
      double[] vector = {vectors[0][at], vectors[1][at], vectors[2][at]};
      double length = Math.sqrt(Kernels.dot(vector, vector));
      boolean clear = facet.sign * vector[facet.axis] > CANCELLED * volume.area(facet.axis);
      double move = 0;
      for (int c = 0; c < 3; c++) {
        facet.normal[c] = clear ? vector[c] / length : c == facet.axis ? facet.sign : 0;
        move += facet.normal[c] * moves[c][at];
      }
      // The surface stays within the two voxels that it parts.
      double limit = volume.spacing(facet.axis) / 2;
      Kernels.add(facet.point, Math.max(-limit, Math.min(limit, move)), facet.normal, 0, 3);
      facet.area = volume.area(facet.axis) * Math.abs(facet.normal[facet.axis]);
    }
    facets.forEach(Smoothing::measureCurvature);
  }

  /**
   * A blur shrinks a curved surface. Blurring what it took away gives that back, less the stairs.
   */
  private static double[] unstair(int[] neighbours, double[] places) {
    double[] moves = blur(neighbours, places);
    Kernels.add(moves, -1, places, 0, moves.length);
    Kernels.add(moves, -1, blur(neighbours, moves), 0, moves.length);
    return moves;
  }

  private static double[] blur(int[] neighbours, double[] values) {
    double[] now = values.clone();
    double[] next = new double[now.length];
    for (int round = 0; round < ROUNDS; round++) {
      for (int k = 0; k < now.length; k++) {
        double around = now[neighbours[4 * k]] + now[neighbours[4 * k + 1]];
        next[k] = (now[k] + around + now[neighbours[4 * k + 2]] + now[neighbours[4 * k + 3]]) / 5;
      }
      double[] spare = now;
      now = next;
      next = spare;
    }
    return now;
  }

  private static void measureCurvature(Facet facet) {
    for (Facet other : facet.neighbours) {
      if (other != null) {
        double turn = 0;
        double spread = 0;
        for (int c = 0; c < 3; c++) {
          double change = other.normal[c] - facet.normal[c];
          turn += change * change;
          spread += change * (other.point[c] - facet.point[c]);
        }
        facet.curvature = Math.max(facet.curvature, Math.sqrt(turn));
        facet.atEdge |= turn > SHARP * SHARP && spread < 0;
      }
    }
  }
}
