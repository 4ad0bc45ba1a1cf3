package ept.solid.voxel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A surface in fewer pieces, for a field that is smooth over many voxels. One facet stands for all
 * those in its cell that lie the same way, so an integral costs no more on finer voxels.
 */
public final class Patches {
  /** A facet stands alone if the normal may turn by more than so many radians across a cell. */
  private static final double BEND = 0.2;

  /** The facet in the middle of each patch, with the whole patch's area. */
  public final List<Facet> middles = new ArrayList<>();

  private final List<List<Facet>> members = new ArrayList<>();

  /** With cells of so many voxels along each axis. */
  public Patches(List<Facet> facets, int[] cell) {
    int longest = Math.max(cell[0], Math.max(cell[1], cell[2]));
    Map<Long, List<Facet>> cells = new LinkedHashMap<>();
    for (Facet facet : facets) {
      if (longest == 1 || facet.atEdge || facet.curvature * longest > BEND) {
        add(Collections.singletonList(facet));
      } else {
        // The digits of one number, each in a base that is above its largest value.
        long key = 2L * facet.axis + (facet.sign > 0 ? 1 : 0);
        key = 512 * key + 2L * facet.beyond + (facet.onBorder ? 1 : 0);
        for (int c = 0; c < 3; c++) {
          key = 65_521 * key + facet.voxel[c] / cell[c];
        }
        cells.computeIfAbsent(key, any -> new ArrayList<>()).add(facet);
      }
    }
    cells.values().forEach(this::add);
  }

  private void add(List<Facet> patch) {
    double area = 0;
    double[] centre = new double[3];
    for (Facet facet : patch) {
      area += facet.area;
      for (int c = 0; c < 3; c++) {
        centre[c] += facet.area * facet.point[c];
      }
    }
    double total = area;
    Arrays.setAll(centre, c -> centre[c] / total);
    Facet nearest = Collections.min(patch, Comparator.comparingDouble(f -> distance(f, centre)));
    Facet middle =
        new Facet(
            nearest.voxel,
            nearest.axis,
            nearest.sign,
            nearest.material,
            nearest.beyond,
            nearest.wall);
    // The point slides along the surface to the centre, which makes the rule of second order.
    double off = 0;
    for (int c = 0; c < 3; c++) {
      off += nearest.normal[c] * (centre[c] - nearest.point[c]);
    }
    for (int c = 0; c < 3; c++) {
      middle.point[c] = centre[c] - off * nearest.normal[c];
      middle.normal[c] = nearest.normal[c];
    }
    middle.area = area;
    middle.atEdge = nearest.atEdge;
    middle.index = middles.size();
    middles.add(middle);
    members.add(patch);
  }

  private static double distance(Facet facet, double[] point) {
    double square = 0;
    for (int c = 0; c < 3; c++) {
      square += (facet.point[c] - point[c]) * (facet.point[c] - point[c]);
    }
    return square;
  }

  /** The facets that one of {@link #middles} stands for. */
  public List<Facet> of(Facet middle) {
    return members.get(middle.index);
  }
}
