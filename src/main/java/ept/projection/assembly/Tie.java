package ept.projection.assembly;

import ept.numerics.BlockMatrix;
import ept.numerics.Kernels;
import ept.projection.partition.Seam;

/**
 * Nitsche's terms ∮ η [u][v] − [u]{v} − {u}[v] of one form between the functions of two boxes,
 * along their seam, with the jump [ ] and the mean flux { }. That mean leans to the box with the
 * smaller flux bound, which keeps the penalty small beside a sliver.
 */
final class Tie {
  private final EdgeTrace near;
  private final EdgeTrace far;

  /** The shares of the two fluxes in the mean, and η. */
  private final double ofNear;

  private final double ofFar;
  private final double penalty;
  private final double[][] between;

  /**
   * Integrates the terms.
   *
   * @param weights of the near box's flux, of the far one's, and of the penalty
   */
  Tie(BoxForm first, BoxForm second, Seam seam, double... weights) {
    int[] points = new int[seam.nearEdges.size()];
    for (int e = 0; e < points.length; e++) {
      points[e] =
          Math.max(
              first.box.points(seam.nearEdges.get(e)), second.box.points(seam.farEdges.get(e)));
    }
    near = new EdgeTrace(first.box, first.form, seam.nearEdges, points);
    far = new EdgeTrace(second.box, second.form, seam.farEdges, points);
    double lean = first.leanAgainst(second);
    ofNear = lean * weights[0];
    ofFar = (1 - lean) * weights[1];
    penalty = weights[2] * lean * first.penalty();
    between = Kernels.zeros(first.box.size(), second.box.size());
    near.addProducts(between, far, -penalty, -ofFar, ofNear);
  }

  /** Adds the terms within each box to the upper triangles of two blocks. */
  void addWithin(double[][] nearBlock, double[][] farBlock) {
    near.addProducts(nearBlock, near, penalty, -ofNear, -ofNear);
    far.addProducts(farBlock, far, penalty, ofFar, ofFar);
  }

  /**
   * Adds the terms between the boxes at two blocks, the far field being multiplied by a complex
   * factor. If the matrix is Hermitian, its imaginary parts start at the given block, and its real
   * part is yet to be {@linkplain BlockMatrix#repeatFirstHalf repeated}.
   */
  void addBetween(BlockMatrix matrix, int a, int b, double real, double imaginary, int second) {
    matrix.addPair(a, b, real, between);
    if (second > 0 && imaginary != 0) {
      matrix.addPair(a, second + b, -imaginary, between);
      matrix.addPair(second + a, b, imaginary, between);
    }
  }
}
