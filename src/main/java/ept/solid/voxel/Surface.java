package ept.solid.voxel;

import ept.geometry.Wall;
import ept.numerics.Memory;
import ept.numerics.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The border of each medium, as facets that know their neighbours. Smoothing runs along the
 * surface, so the two sides of a thin wall stay apart, and it stops at creases.
 */
public final class Surface {
  /** Two sides that run straight for so many voxels meet in a crease; stairs have one short. */
  private static final int LONG_SIDE = 3;

  /** The facets that one task links. */
  private static final int SHARE = 20_000;

  private static final long BYTES_A_FACET = 300;

  public final List<Facet> facets = new ArrayList<>();

  /** In no order, since several threads find them. */
  public final Collection<Crease> creases = new ConcurrentLinkedQueue<>();

  private final Volume volume;
  private final Voxels voxels;
  private final long[] keys;

  public Surface(Volume volume, Runnable poll) {
    this.volume = volume;
    voxels = volume.voxels();
    for (int z = 0; z < volume.size(2); z++) {
      poll.run();
      for (int y = 0; y < volume.size(1); y++) {
        addFacets(y, z);
      }
      Memory.require(BYTES_A_FACET * facets.size(), "A stack with so much surface, or noise,");
    }
    facets.sort(Comparator.comparingLong(facet -> key(facet.voxel, facet.axis, facet.sign)));
    keys = facets.stream().mapToLong(facet -> key(facet.voxel, facet.axis, facet.sign)).toArray();
    Parallel.forEach(
        (keys.length + SHARE - 1) / SHARE,
        poll,
        share -> {
          for (int k = share * SHARE; k < Math.min(keys.length, (share + 1) * SHARE); k++) {
            facets.get(k).index = k;
            link(facets.get(k));
          }
        });

    Smoothing.apply(volume, facets, poll);
  }

  private long key(int[] at, int axis, int sign) {
    long voxel = ((long) at[2] * volume.size(1) + at[1]) * volume.size(0) + at[0];
    return 6 * voxel + 2L * axis + (sign > 0 ? 1 : 0);
  }

  private void addFacets(int y, int z) {
    int[] row = voxels.row(y, z);
    for (int k = 0, from = 0; k < row.length; from = row[k], k += 2) {
      int material = Voxels.main(row[k + 1]);
      for (int sign = -1; material != Voxels.METAL && sign <= 1; sign += 2) {
        int end = sign < 0 ? from : row[k] - 1;
        add(new int[] {end, y, z}, 0, sign, row[k + 1], voxels.code(end + sign, y, z));
        for (int axis = 1; axis < 3; axis++) {
          int[] next = axis == 1 ? voxels.row(y + sign, z) : voxels.row(y, z + sign);
          for (int j = 0, start = 0; j < next.length && start < row[k]; start = next[j], j += 2) {
            int to = Voxels.main(next[j + 1]) == material ? 0 : Math.min(row[k], next[j]);
            for (int x = Math.max(from, start); x < to; x++) {
              add(new int[] {x, y, z}, axis, sign, row[k + 1], next[j + 1]);
            }
          }
        }
      }
    }
  }

  private void add(int[] at, int axis, int sign, int own, int other) {
    int material = Voxels.main(own);
    if (Voxels.main(other) == material) {
      return;
    }
    boolean border = other == Voxels.OUTSIDE;
    int beyond = border ? Voxels.METAL : Voxels.main(other);
    Wall wall = border ? volume.wall(axis, sign) : beyond == Voxels.METAL ? Wall.METAL : null;
    Facet facet = new Facet(at, axis, sign, material, beyond, wall);
    facet.onBorder = border;
    // What the two voxels lack of the material beyond, or hold of it, moves the surface.
    double shift = (border ? 0 : 1 - Voxels.cover(other, beyond)) - Voxels.cover(own, beyond);
    shift = border && wall != Wall.METAL ? 0 : shift;
    for (int c = 0; c < 3; c++) {
      facet.point[c] = volume.spacing(c) * (c == axis ? facet.plane() + sign * shift : at[c] + 0.5);
    }
    facets.add(facet);
  }

  private boolean holds(int[] at, Facet facet) {
    return Voxels.main(voxels.code(at)) == facet.material;
  }

  /** How the surface goes on over an edge: round the medium (1), straight (0), or into it (−1). */
  private int turn(Facet facet, int axis, int sign) {
    int[] beside = Voxels.moved(facet.voxel, axis, sign);
    return !holds(beside, facet)
        ? 1
        : holds(Voxels.moved(beside, facet.axis, facet.sign), facet) ? -1 : 0;
  }

  private Facet over(Facet facet, int axis, int sign, int turn) {
    int[] beside = Voxels.moved(facet.voxel, axis, sign);
    long key =
        turn > 0
            ? key(facet.voxel, axis, sign)
            : turn == 0
                ? key(beside, facet.axis, facet.sign)
                : key(Voxels.moved(beside, facet.axis, facet.sign), axis, -sign);
    return facets.get(Arrays.binarySearch(keys, key));
  }

  private void link(Facet facet) {
    for (int edge = 0; !facet.onBorder && edge < 4; edge++) {
      int axis = (facet.axis + 1 + edge / 2) % 3;
      int sign = 2 * (edge % 2) - 1;
      int turn = turn(facet, axis, sign);
      Facet next = over(facet, axis, sign, turn);
      if (next.onBorder) {
        continue;
      }
      if (turn == 0
          || !isLong(facet, axis, -sign, turn, true)
          || !isLong(next, facet.axis, -turn * facet.sign, turn, true)) {
        facet.neighbours[edge] = next;
      } else if (turn < 0) {
        facet.atEdge = true;
        int[] corner = Voxels.moved(facet.voxel, axis, sign);
        if (facet.axis < axis) {
          creases.add(new Crease(facet, next, Arrays.asList(facet.voxel, corner, next.voxel)));
        }
      } else if (facet.axis < axis && facet.wall == null && next.wall == null) {
        creases.add(new Crease(facet, next, Arrays.asList(new int[][] {facet.voxel})));
      }
    }
  }

  /** Whether a side runs straight from a facet on, or is the tip of a plate whose far side does. */
  private boolean isLong(Facet start, int axis, int sign, int turn, boolean mayBeTip) {
    Facet facet = start;
    for (int length = 1; length < LONG_SIDE; length++) {
      int next = turn(facet, axis, sign);
      Facet beyond = over(facet, axis, sign, next);
      if (next != 0) {
        return mayBeTip
            && next == turn
            && isLong(beyond, facet.axis, -turn * facet.sign, turn, false);
      }
      facet = beyond;
    }
    return true;
  }
}
