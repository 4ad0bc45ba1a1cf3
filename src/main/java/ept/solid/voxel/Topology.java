package ept.solid.voxel;

import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Counts a cavity's static magnetic fields: one for each independent loop of current in its metal.
 * That is the first Betti number of its air, relative to the magnetic walls, and Euler's formula
 * gives it from the chambers, the conductors and the characteristic χ of the voxels.
 */
public final class Topology {
  private final Volume volume;
  private final int width;

  /** Whether a grey voxel that is mainly metal is open. */
  private final boolean throughGrey;

  private Topology(Volume volume, boolean throughGrey) {
    this.volume = volume;
    this.throughGrey = throughGrey;
    width = volume.size(0);
  }

  /**
   * Dark grey may hide a gap that breaks a loop, or may ring a black voxel by chance, far too
   * closely for any mode to see. So a loop counts only if it is there either way.
   */
  public static int staticFields(Volume volume) {
    int loops = new Topology(volume, true).loops();
    return loops == 0 ? 0 : Math.min(loops, new Topology(volume, false).loops());
  }

  private int loops() {
    return closedChambers() + conductors() - 1 - characteristic();
  }

  /** The voxels of a row that are open. Beyond the stack, those of the nearest row. */
  private BitSet open(int y, int z) {
    int[] row = volume.voxels().row(clamp(y, 1), clamp(z, 2));
    BitSet open = new BitSet(width);
    for (int k = 0, from = 0; k < row.length; from = row[k], k += 2) {
      open.set(from, row[k], (throughGrey ? row[k + 1] : Voxels.main(row[k + 1])) != Voxels.METAL);
    }
    return open;
  }

  private int clamp(int at, int axis) {
    return Math.max(0, Math.min(volume.size(axis) - 1, at));
  }

  private static void addRuns(BitSet row, int y, int z, List<Run> runs) {
    for (int x = row.nextSetBit(0); x >= 0; x = row.nextSetBit(row.nextClearBit(x))) {
      runs.add(new Run(x, row.nextClearBit(x), y, z, 1));
    }
  }

  /** The chambers that reach no magnetic wall. */
  private int closedChambers() {
    List<Run> runs = new ArrayList<>();
    for (int z = 0; z < volume.size(2); z++) {
      for (int y = 0; y < volume.size(1); y++) {
        addRuns(open(y, z), y, z, runs);
      }
    }
    List<List<Run>> chambers = Run.parts(runs, false);
    for (Face face : volume.magneticFaces()) {
      chambers.removeIf(chamber -> chamber.stream().anyMatch(run -> run.touches(volume, face)));
    }
    return chambers.size();
  }

  /** The separate pieces of metal, with a layer of it on each face that is not magnetic. */
  private int conductors() {
    List<Run> runs = new ArrayList<>();
    for (int z = -layer(2, -1, false); z < volume.size(2) + layer(2, 1, false); z++) {
      for (int y = -layer(1, -1, false); y < volume.size(1) + layer(1, 1, false); y++) {
        BitSet metal = new BitSet();
        metal.set(1 - layer(0, -1, false), width + 1 + layer(0, 1, false));
        if (y == clamp(y, 1) && z == clamp(z, 2)) {
          List<Run> open = new ArrayList<>();
          addRuns(open(y, z), y, z, open);
          open.forEach(run -> metal.clear(run.from + 1, run.to + 1));
        }
        addRuns(metal, y + 1, z + 1, runs);
      }
    }
    return Run.parts(runs, true).size();
  }

  /** 1 if a face is of the given kind, magnetic or not, and else 0. */
  private int layer(int axis, int sign, boolean magnetic) {
    return (volume.wall(axis, sign) == Wall.MAGNETIC) == magnetic ? 1 : 0;
  }

  /**
   * Voxels, less pairs, plus squares, less cubes of them. A magnetic wall adds a layer of voxels,
   * and what lies wholly in such layers does not count.
   */
  private int characteristic() {
    int sum = 0;
    for (int z = -layer(2, -1, true); z < volume.size(2); z++) {
      for (int y = -layer(1, -1, true); y < volume.size(1); y++) {
        for (int dz = z < 0 ? 1 : 0; dz <= 1 && z + dz < volume.size(2) + layer(2, 1, true); dz++) {
          for (int dy = y < 0 ? 1 : 0;
              dy <= 1 && y + dy < volume.size(1) + layer(1, 1, true);
              dy++) {
            BitSet common = open(y, z);
            for (int k = 1; k < 4; k++) {
              if (k % 2 <= dy && k / 2 <= dz) {
                common.and(open(y + k % 2, z + k / 2));
              }
            }
            sum += (dy == dz ? 1 : -1) * characteristic(common);
          }
        }
      }
    }
    return sum;
  }

  private int characteristic(BitSet row) {
    List<Run> runs = new ArrayList<>();
    addRuns(row, 0, 0, runs);
    return runs.size()
        - (row.get(0) ? layer(0, -1, true) : 0)
        - (row.get(width - 1) ? layer(0, 1, true) : 0);
  }
}
