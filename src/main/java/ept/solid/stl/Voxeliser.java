package ept.solid.stl;

import ept.RefusedException;
import ept.Text;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.solid.voxel.Facet;
import ept.solid.voxel.Surface;
import ept.solid.voxel.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Finds the part of each voxel that a mesh encloses: exactly along x, on several rays a row. */
final class Voxeliser {
  /** Rays along each of y and z in a voxel. They place a flat wall to a tenth of one. */
  private static final int RAYS = 5;

  /** The voxels in the box unless their size is given: 160 along each side of a cube. */
  private static final double USUAL_VOXELS = 4e6;

  private static final int LONGEST_SIDE = 4096;

  /** Rounded edges lose less of the surface than this; a wall that is lost takes more. */
  private static final double LOST_AREA = 0.02;

  private final TriangleMesh mesh;
  private final int[] counts = new int[3];
  private final double[] steps = new double[3];

  /** The triangles that reach into each slice. */
  private final List<List<int[]>> bySlice = new ArrayList<>();

  Voxeliser(TriangleMesh mesh, double voxel) {
    this.mesh = mesh;
    double usual = Math.cbrt(mesh.extent(0) * mesh.extent(1) * mesh.extent(2) / USUAL_VOXELS);
    for (int c = 0; c < 3; c++) {
      double count = Math.rint(mesh.extent(c) / (Double.isNaN(voxel) ? usual : voxel));
      if (!Double.isNaN(voxel) && (count < 2 || count > LONGEST_SIDE)) {
        throw RefusedException.of(
            "%s would be %.0f voxels across, and the limits are 2 and %d. Check unit and pixel.",
            mesh.name, count, LONGEST_SIDE);
      }
      counts[c] = (int) Math.max(2, Math.min(LONGEST_SIDE, count));
      steps[c] = mesh.extent(c) / counts[c];
    }
    for (int z = 0; z < counts[2]; z++) {
      bySlice.add(new ArrayList<>());
    }
    for (int[] triangle : mesh.triangles) {
      double[] heights = Arrays.stream(triangle).mapToDouble(v -> at(v, 2)).sorted().toArray();
      for (int z = (int) heights[0]; z <= heights[2] && z < counts[2]; z++) {
        bySlice.get(z).add(triangle);
      }
    }
  }

  /** A vertex's coordinate, in voxels. */
  private double at(int vertex, int axis) {
    return (mesh.vertices.get(vertex)[axis] - mesh.low[axis]) / steps[axis];
  }

  Volume volume(double unit, Consumer<Double> slices, Consumer<String> notes) {
    Volume volume =
        Volume.of(
            counts[2],
            z -> {
              slices.accept((double) z / counts[2]);
              return slice(z);
            },
            unit * steps[0],
            unit * steps[1],
            unit * steps[2]);
    Surface surface = new Surface(volume, () -> slices.accept(1.0));
    double lost =
        1 - surface.facets.stream().mapToDouble(Facet::area).sum() / (unit * unit * area());
    if (lost > LOST_AREA) {
      notes.accept(
          Text.of(
              "The voxels lack %.0f%% of the surface in %s. Unless its solids overlap, walls or gaps"
                  + " thinner than %.2g mm are lost, and the errors leave that out. Give a smaller pixel.",
              100 * lost, mesh.name, 1e3 * unit * steps[0]));
    }
    return volume;
  }

  private double area() {
    double sum = 0;
    for (int[] triangle : mesh.triangles) {
      double[] a = mesh.vertices.get(triangle[0]);
      double[] b = mesh.vertices.get(triangle[1]);
      double[] c = mesh.vertices.get(triangle[2]);
      double square = 0;
      for (int u = 0; u < 3; u++) {
        int v = (u + 1) % 3;
        square += Math.pow((b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u]), 2);
      }
      sum += Math.sqrt(square) / 2;
    }
    return sum;
  }

  private Mask slice(int z) {
    double[][] cover = new double[counts[1]][counts[0]];
    for (int layer = 0; layer < RAYS; layer++) {
      List<List<double[]>> rays = new ArrayList<>();
      for (int ray = 0; ray < RAYS * counts[1]; ray++) {
        rays.add(new ArrayList<>());
      }
      for (int[] triangle : bySlice.get(z)) {
        cross(triangle, z + (layer + 0.5) / RAYS, rays);
      }
      for (int ray = 0; ray < rays.size(); ray++) {
        fill(rays.get(ray), cover[ray / RAYS]);
      }
    }
    Mask.Builder mask = new Mask.Builder(counts[0], counts[1]);
    int metal = mask.add(Material.METAL);
    int air = mask.add(Material.AIR);
    for (int y = 0; y < counts[1]; y++) {
      for (int x = 0; x < counts[0]; x++) {
        mask.set(x, y, metal, air, Math.min(1, cover[y][x] / (RAYS * RAYS)));
      }
    }
    return mask.build();
  }

  /**
   * Adds {x, direction} to each ray of a layer that passes through a triangle. Two triangles find
   * the same point on the edge that they share, so no ray slips between them.
   */
  private void cross(int[] triangle, double z, List<List<double[]>> rays) {
    double[][] ends = new double[2][];
    for (int k = 0; k < 3; k++) {
      int from = triangle[k];
      int to = triangle[(k + 1) % 3];
      boolean rises = at(from, 2) <= z;
      if (rises != (at(to, 2) <= z)) {
        int below = rises ? from : to;
        int above = rises ? to : from;
        double part = (z - at(below, 2)) / (at(above, 2) - at(below, 2));
        double[] end = new double[2];
        Arrays.setAll(end, c -> at(below, c) + part * (at(above, c) - at(below, c)));
        ends[rises ? 0 : 1] = end;
      }
    }
    if (ends[0] != null) {
      double start = RAYS * ends[0][1] - 0.5;
      double stop = RAYS * ends[1][1] - 0.5;
      for (int ray = (int) Math.ceil(Math.min(start, stop)); ray < Math.max(start, stop); ray++) {
        double x = ends[0][0] + (ray - start) / (stop - start) * (ends[1][0] - ends[0][0]);
        rays.get(ray).add(new double[] {x, Math.signum(stop - start)});
      }
    }
  }

  /** Solids that overlap are united, if the triangles agree on their outside. */
  private void fill(List<double[]> crossings, double[] row) {
    crossings.sort(Comparator.comparingDouble(crossing -> crossing[0]));
    int winding = 0;
    for (int k = 0; k + 1 < crossings.size(); k++) {
      winding += (int) crossings.get(k)[1];
      if (mesh.oriented ? winding != 0 : k % 2 == 0) {
        double from = crossings.get(k)[0];
        double to = Math.min(row.length, crossings.get(k + 1)[0]);
        for (int x = (int) from; x < to; x++) {
          row[x] += Math.min(to, x + 1) - Math.max(from, x);
        }
      }
    }
  }
}
