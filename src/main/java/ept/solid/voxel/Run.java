package ept.solid.voxel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Voxels in a row along x that one material fills equally. Lists of runs rise in z, y and x. */
public final class Run {
  /** The bits that each coordinate takes in a key. */
  private static final int BITS = 21;

  public final int from;
  public final int to;
  public final int y;
  public final int z;
  public final double cover;

  /** Hears of two runs that touch, by their places in a list. */
  public interface Contact {
    /** The second run lies beyond the first along the axis. */
    void between(int first, int second, int axis);
  }

  public Run(int from, int to, int y, int z, double cover) {
    this.from = from;
    this.to = to;
    this.y = y;
    this.z = z;
    this.cover = cover;
  }

  /** A number for each voxel that rises as runs do. */
  public static long key(int... at) {
    return ((long) at[2] << (2 * BITS)) + ((long) at[1] << BITS) + at[0];
  }

  /** The key of the first voxel. */
  public long start() {
    return key(from, y, z);
  }

  private long end() {
    return key(to, y, z);
  }

  /** The first voxel's coordinate. */
  public int low(int axis) {
    return axis == 0 ? from : axis == 1 ? y : z;
  }

  /** The coordinate after the last voxel. */
  public int high(int axis) {
    return axis == 0 ? to : low(axis) + 1;
  }

  /** In voxels. */
  public double volume() {
    return cover * (to - from);
  }

  /** Whether the run ends on a face of the stack. */
  public boolean touches(Volume volume, Face face) {
    return face.sign < 0 ? low(face.axis) == 0 : high(face.axis) == volume.size(face.axis);
  }

  /** The voxel faces at one end of the run, as the voxels that start in their plane. */
  public Run facesAt(Face end) {
    int[] at = {from, y, z};
    at[end.axis] = end.sign < 0 ? low(end.axis) : high(end.axis);
    return new Run(at[0], end.axis == 0 ? at[0] + 1 : to, at[1], at[2], cover);
  }

  /** The voxel faces shared with a run beyond, each open by the mean of the two covers. */
  public Run faceTo(Run next, int axis) {
    double open = (cover + next.cover) / 2;
    return axis == 0
        ? new Run(to, to + 1, y, z, open)
        : new Run(Math.max(from, next.from), Math.min(to, next.to), next.y, next.z, open);
  }

  /** Visits each two runs that share a voxel face, axis by axis and in order. */
  public static void contacts(List<Run> runs, Contact contact) {
    for (int k = 1; k < runs.size(); k++) {
      if (runs.get(k - 1).end() == runs.get(k).start()) {
        contact.between(k - 1, k, 0);
      }
    }
    overlaps(runs, key(0, 1, 0), 0, (first, second, any) -> contact.between(first, second, 1));
    overlaps(runs, key(0, 0, 1), 0, (first, second, any) -> contact.between(first, second, 2));
  }

  /** Visits the runs that overlap when the first is moved by a key, and lengthened at each end. */
  private static void overlaps(List<Run> runs, long step, int slack, Contact contact) {
    for (int k = 0, first = 0; k < runs.size(); k++) {
      long start = runs.get(k).start() + step - slack;
      long end = runs.get(k).end() + step + slack;
      while (first < runs.size() && runs.get(first).end() <= start) {
        first++;
      }
      for (int j = first; j < runs.size() && runs.get(j).start() < end; j++) {
        contact.between(k, j, 0);
      }
    }
  }

  /**
   * Sorts runs into connected parts.
   *
   * @param diagonal whether an edge or a corner is enough to connect two voxels
   */
  public static List<List<Run>> parts(List<Run> runs, boolean diagonal) {
    int[] parent = new int[runs.size()];
    Arrays.setAll(parent, k -> k);
    Contact join = (first, second, axis) -> parent[root(parent, second)] = root(parent, first);
    contacts(runs, join);
    if (diagonal) {
      for (long step : new long[] {key(0, 1, 0), key(0, -1, 1), key(0, 0, 1), key(0, 1, 1)}) {
        overlaps(runs, step, 1, join);
      }
    }
    Map<Integer, List<Run>> parts = new LinkedHashMap<>();
    for (int k = 0; k < parent.length; k++) {
      parts.computeIfAbsent(root(parent, k), any -> new ArrayList<>()).add(runs.get(k));
    }
    return new ArrayList<>(parts.values());
  }

  private static int root(int[] parent, int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
