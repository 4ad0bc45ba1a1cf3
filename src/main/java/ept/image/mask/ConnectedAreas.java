package ept.image.mask;

import ept.geometry.Mask;
import ept.geometry.Material;
import java.util.ArrayList;
import java.util.List;

/**
 * The connected regions of each material, joined run by run. Metal also joins across corners.
 * ImageJ's ParticleAnalyzer takes one material at a time, and does not tell what a region borders
 * on.
 */
final class ConnectedAreas {
  /** A region, with its first pixel at (x, y) and the box around it, right and bottom excluded. */
  static final class ConnectedArea {
    final Material material;
    final int x;
    final int y;
    int left;
    int right;
    int bottom;
    long area;

    /** Whether it is no metal, and shares a side with another material that is none either. */
    boolean loaded;

    private ConnectedArea parent = this;

    private ConnectedArea(Material material, int x, int y) {
      this.material = material;
      this.x = x;
      this.y = y;
      left = x;
    }

    boolean overlapsBoxOf(ConnectedArea other) {
      return left < other.right && other.left < right && y < other.bottom && other.y < bottom;
    }

    private ConnectedArea root() {
      ConnectedArea region = this;
      while (region.parent != region) {
        region.parent = region.parent.parent;
        region = region.parent;
      }
      return region;
    }

    private void grow(int from, int to, int below, long pixels) {
      left = Math.min(left, from);
      right = Math.max(right, to);
      bottom = Math.max(bottom, below);
      area += pixels;
    }
  }

  /** A stretch of one material in a row. */
  private static final class Run {
    final int from;
    final int to;
    final ConnectedArea region;

    Run(int from, int to, ConnectedArea region) {
      this.from = from;
      this.to = to;
      this.region = region;
    }
  }

  private final Mask mask;

  private final List<ConnectedArea> regions = new ArrayList<>();
  private List<Run> above = new ArrayList<>();

  private ConnectedAreas(Mask mask) {
    this.mask = mask;
  }

  /** The regions, in the order of their first pixels. */
  static List<ConnectedArea> of(Mask mask) {
    ConnectedAreas areas = new ConnectedAreas(mask);
    for (int y = 0; y < mask.height(); y++) {
      areas.addRow(y);
    }
    areas.regions.removeIf(region -> region.parent != region);
    return areas.regions;
  }

  private void addRow(int y) {
    List<Run> runs = new ArrayList<>();
    int first = 0;
    for (int from = 0; from < mask.width(); ) {
      int to = mask.runEnd(from, y);
      Material material = mask.material(from, y);
      int reach = material.isMetal() ? 1 : 0;
      while (first < above.size() && above.get(first).to < from) {
        first++;
      }
      ConnectedArea region = null;
      boolean loaded = from > 0 && meet(runs.get(runs.size() - 1).region, material);
      for (int k = first; k < above.size() && above.get(k).from < to + reach; k++) {
        Run run = above.get(k);
        if (run.region.material.equals(material) && run.to + reach > from) {
          region = region == null ? run.region.root() : join(region, run.region.root());
        } else if (run.to > from) {
          loaded |= meet(run.region, material);
        }
      }
      if (region == null) {
        region = new ConnectedArea(material, from, y);
        regions.add(region);
      }
      region.loaded |= loaded;
      region.grow(from, to, y + 1, to - from);
      runs.add(new Run(from, to, region));
      from = to;
    }
    above = runs;
  }

  /** Marks a region as loaded if neither it nor its neighbour is metal, and says whether so. */
  private static boolean meet(ConnectedArea region, Material neighbour) {
    boolean open = !region.material.isMetal() && !neighbour.isMetal();
    region.root().loaded |= open;
    return open;
  }

  private static ConnectedArea join(ConnectedArea a, ConnectedArea b) {
    if (a == b) {
      return a;
    }
    ConnectedArea older = a.y < b.y || (a.y == b.y && a.x < b.x) ? a : b;
    ConnectedArea younger = older == a ? b : a;
    younger.parent = older;
    older.loaded |= younger.loaded;
    older.grow(younger.left, younger.right, younger.bottom, younger.area);
    return older;
  }
}
