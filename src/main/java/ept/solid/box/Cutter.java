package ept.solid.box;

import ept.solid.voxel.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Cuts a region along planes into connected parts, and joins each sliver to a neighbour. */
final class Cutter {
  /** A part that fills this share of its box is a brick, and is kept however small it is. */
  private static final double BRICK = 0.9;

  /** Any other is a sliver below this share of the mean part, or this many voxels. */
  private static final double LEAST_SHARE = 0.15;

  private static final double LEAST_VOXELS = 20;

  /** It is one too if it would not cover this share of one layer of its box. */
  private static final double LEAST_LAYER = 0.5;

  private Cutter() {}

  /** The parts, each with the given order; or the region itself if it stays whole. */
  static List<SolidRegion> cut(SolidRegion region, int[][] planes, int order) {
    if (Arrays.stream(planes).allMatch(across -> across.length == 0)) {
      return Arrays.asList(region);
    }
    Map<Long, List<Run>> blocks = new TreeMap<>();
    for (Run run : region.runs) {
      for (int from = run.from; from < run.to; ) {
        int i = before(planes[0], from);
        int to = i < planes[0].length ? Math.min(run.to, planes[0][i]) : run.to;
        long block = Run.key(i, before(planes[1], run.y), before(planes[2], run.z));
        Run piece =
            to - from == run.to - run.from ? run : new Run(from, to, run.y, run.z, run.cover);
        blocks.computeIfAbsent(block, any -> new ArrayList<>()).add(piece);
        from = to;
      }
    }
    List<SolidRegion> parts = new ArrayList<>();
    for (List<Run> block : blocks.values()) {
      for (List<Run> part : Run.parts(block, false)) {
        parts.add(new SolidRegion(region.volume, region.medium, part, order));
      }
    }
    joinSlivers(parts, Math.max(LEAST_VOXELS, LEAST_SHARE * region.content() / blocks.size()));
    return parts.size() == 1 ? Arrays.asList(region) : parts;
  }

  /** How many planes lie at or before a voxel. */
  private static int before(int[] planes, int voxel) {
    int count = 0;
    while (count < planes.length && planes[count] <= voxel) {
      count++;
    }
    return count;
  }

  private static boolean isSliver(SolidRegion part, double least) {
    double content = part.content();
    double box = (double) part.extent(0) * part.extent(1) * part.extent(2);
    int thinnest = Math.min(part.extent(0), Math.min(part.extent(1), part.extent(2)));
    return content < BRICK * box && (content < least || content < LEAST_LAYER * box / thinnest);
  }

  private static void joinSlivers(List<SolidRegion> parts, double least) {
    while (parts.size() > 1) {
      SolidRegion sliver =
          parts.stream()
              .filter(part -> isSliver(part, least))
              .min(Comparator.comparingDouble(SolidRegion::content))
              .orElse(null);
      if (sliver == null) {
        return;
      }
      parts.remove(sliver);
      SolidRegion host = parts.get(0);
      double most = 0;
      for (SolidRegion part : parts) {
        double area = contact(sliver, part);
        host = area > most ? part : host;
        most = Math.max(most, area);
      }
      List<Run> runs = new ArrayList<>(host.runs);
      runs.addAll(sliver.runs);
      runs.sort(Comparator.comparingLong(Run::start));
      parts.set(parts.indexOf(host), new SolidRegion(host.volume, host.medium, runs, host.order()));
    }
  }

  /** The area between two parts, in voxel faces. */
  private static double contact(SolidRegion sliver, SolidRegion part) {
    List<Run> near = new ArrayList<>();
    for (Run run : part.runs) {
      boolean close = true;
      for (int c = 0; c < 3; c++) {
        close &= run.high(c) >= sliver.bounds.low[c] && run.low(c) <= sliver.bounds.high[c];
      }
      if (close) {
        near.add(run);
      }
    }
    SolidRegion rim = new SolidRegion(part.volume, part.medium, near, 0);
    RegionMap map = new RegionMap(Arrays.asList(sliver, rim), part.medium);
    double[] area = {0};
    map.forEachBorder((one, other, axis, faces) -> area[0] += faces.volume());
    return area[0];
  }
}
