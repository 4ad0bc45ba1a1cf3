package ept.solid.box;

import ept.solid.voxel.Run;
import java.util.List;

/** The box round some runs, in voxels: the first along each axis, and the one after the last. */
final class VoxelBounds {
  final int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
  final int[] high = new int[3];

  VoxelBounds(List<Run> runs) {
    for (Run run : runs) {
      for (int c = 0; c < 3; c++) {
        low[c] = Math.min(low[c], run.low(c));
        high[c] = Math.max(high[c], run.high(c));
      }
    }
  }

  int extent(int axis) {
    return high[axis] - low[axis];
  }
}
