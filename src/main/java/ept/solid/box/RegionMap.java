package ept.solid.box;

import ept.solid.voxel.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The runs of one medium in order, each with the index of its region. */
final class RegionMap {
  /**
   * Hears of the voxel faces between two regions, the second lying beyond the first along the axis.
   */
  interface Border {
    void between(int near, int far, int axis, Run faces);
  }

  final List<Run> runs = new ArrayList<>();
  final int[] owners;
  private final long[] starts;

  RegionMap(List<SolidRegion> regions, int medium) {
    regions.stream().filter(r -> r.medium == medium).forEach(region -> runs.addAll(region.runs));
    runs.sort(Comparator.comparingLong(Run::start));
    starts = runs.stream().mapToLong(Run::start).toArray();
    owners = new int[starts.length];
    for (int a = 0; a < regions.size(); a++) {
      if (regions.get(a).medium == medium) {
        for (Run run : regions.get(a).runs) {
          owners[Arrays.binarySearch(starts, run.start())] = a;
        }
      }
    }
  }

  /** The region of a voxel that holds some of the medium. */
  int owner(int[] voxel) {
    int found = Arrays.binarySearch(starts, Run.key(voxel));
    return owners[found < 0 ? -found - 2 : found];
  }

  void forEachBorder(Border border) {
    Run.contacts(
        runs,
        (first, second, axis) -> {
          if (owners[first] != owners[second]) {
            border.between(
                owners[first],
                owners[second],
                axis,
                runs.get(first).faceTo(runs.get(second), axis));
          }
        });
  }
}
