package ept.solid.stl;

import ept.RefusedException;
import ept.Text;
import ept.solid.voxel.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A closed surface of triangles round a cavity's air, in its file's own unit. */
public final class TriangleMesh {
  /** Corners closer than about this share of the size are one; single precision parts them. */
  private static final double WELD = 1e-6;

  final String name;
  final List<double[]> vertices = new ArrayList<>();
  final List<int[]> triangles = new ArrayList<>();
  final double[] low = new double[3];
  private final double[] high = new double[3];

  /** Whether the triangles agree on which side is outside. */
  boolean oriented = true;

  /**
   * Joins the triangles, and refuses a surface that is not closed.
   *
   * @param corners x, y and z of each corner of each triangle
   */
  TriangleMesh(String name, double[] corners) {
    this.name = name;
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < corners.length; k++) {
      low[k % 3] = Math.min(low[k % 3], corners[k]);
      high[k % 3] = Math.max(high[k % 3], corners[k]);
    }
    for (int c = 0; c < 3; c++) {
      if (!(extent(c) > 0) || Double.isInfinite(extent(c))) {
        throw new RefusedException(
            name
                + " encloses nothing, or has a corner that is no number. Export the cavity's air as a solid.");
      }
    }
    Map<List<Long>, Integer> known = new HashMap<>();
    for (int at = 0; at < corners.length; at += 9) {
      int[] triangle = new int[3];
      for (int k = 0; k < 3; k++) {
        triangle[k] = weld(Arrays.copyOfRange(corners, at + 3 * k, at + 3 * k + 3), known);
      }
      if (Arrays.stream(triangle).distinct().count() == 3) {
        triangles.add(triangle);
      }
    }
    checkClosed();
  }

  double extent(int axis) {
    return high[axis] - low[axis];
  }

  /** The least coordinate along an axis. */
  public double origin(int axis) {
    return low[axis];
  }

  private int weld(double[] point, Map<List<Long>, Integer> known) {
    double step = WELD * Math.max(extent(0), Math.max(extent(1), extent(2)));
    long[] cell = new long[3];
    Arrays.setAll(cell, c -> Math.round((point[c] - low[c]) / step));
    for (int n = 0; n < 27; n++) {
      // The point's own cell comes first.
      int k = (n + 13) % 27;
      Integer found =
          known.get(
              Arrays.asList(cell[0] + k % 3 - 1, cell[1] + k / 3 % 3 - 1, cell[2] + k / 9 - 1));
      if (found != null) {
        return found;
      }
    }
    known.put(Arrays.asList(cell[0], cell[1], cell[2]), vertices.size());
    vertices.add(point);
    return vertices.size() - 1;
  }

  /** In a closed surface an even number of triangles meet in each edge. */
  private void checkClosed() {
    Map<Long, Integer> turns = new LinkedHashMap<>();
    for (int[] triangle : triangles) {
      for (int k = 0; k < 3; k++) {
        int from = triangle[k];
        int to = triangle[(k + 1) % 3];
        long edge = (long) Math.min(from, to) * vertices.size() + Math.max(from, to);
        turns.merge(
            edge, from < to ? 1 : -1, (one, other) -> one + other == 0 ? null : one + other);
      }
    }
    for (Map.Entry<Long, Integer> edge : turns.entrySet()) {
      oriented = false;
      if (edge.getValue() % 2 != 0) {
        throw RefusedException.of(
            "The surface in %s is not closed: it is open along the edge from %s to %s. Export"
                + " the cavity's air as one solid, or repair the mesh.",
            name,
            place((int) (edge.getKey() / vertices.size())),
            place((int) (edge.getKey() % vertices.size())));
      }
    }
  }

  private String place(int vertex) {
    double[] at = vertices.get(vertex);
    return Text.of("(%s, %s, %s)", (float) at[0], (float) at[1], (float) at[2]);
  }

  /**
   * The air as grey voxels that just fill the box round it.
   *
   * @param unit the file's, in metres
   * @param voxel about the size of a voxel in metres, or NaN for one that suits the cavity
   * @param slices hears the part of them that is done
   */
  public Volume volume(double unit, double voxel, Consumer<Double> slices, Consumer<String> notes) {
    return new Voxeliser(this, voxel / unit).volume(unit, slices, notes);
  }
}
