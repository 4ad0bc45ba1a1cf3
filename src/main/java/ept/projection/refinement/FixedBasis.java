package ept.projection.refinement;

import ept.RefusedException;
import ept.geometry.Plane;
import ept.numerics.Memory;
import ept.projection.Basis;
import ept.projection.assembly.Box;
import ept.projection.basis.ModeSet;
import ept.projection.partition.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Shares a fixed number of modes out among a layout's regions. */
public final class FixedBasis {
  /** Fewer modes than this cannot even tilt a field in both directions. */
  private static final int FEWEST = 3;

  private FixedBasis() {}

  /**
   * The boxes of a fixed basis. A total is spent where the solver's own demands would place it; a
   * grid is spread evenly, each box taking its share along each axis.
   *
   * @param demands solves on the given boxes, and asks for more modes where they would help most
   */
  public static List<Box> boxes(
      Layout layout, Basis basis, Plane plane, Function<List<Box>, Demand> demands, Runnable poll) {
    Memory.require(
        GrowthLimit.BYTES_PER_MODE * basis.size(), "A basis of " + basis.size() + " modes");
    if (basis.isGrid()) {
      return grid(layout, basis.count(plane, true), basis.count(plane, false), poll);
    }
    List<Box> boxes = layout.boxes(poll);
    if (basis.size() < FEWEST * boxes.size()) {
      throw RefusedException.of(
          "basis=%d is too small: this shape needs at least %d modes. Raise it, or leave it out.",
          basis.size(), FEWEST * boxes.size());
    }
    while (layout.size() < basis.size() && layout.refine(demands.apply(boxes))) {
      boxes = layout.boxes(poll);
    }
    return trim(boxes, Math.min(basis.size(), layout.size()), layout.size(), poll);
  }

  private static List<Box> trim(List<Box> boxes, int wanted, int present, Runnable poll) {
    List<Box> trimmed = new ArrayList<>();
    long before = 0;
    for (Box box : boxes) {
      poll.run();
      long after = before + box.size();
      int size = (int) Math.max(1, after * wanted / present - before * wanted / present);
      trimmed.add(box.truncated(size));
      before = after;
    }
    return trimmed;
  }

  private static List<Box> grid(Layout layout, int countX, int countY, Runnable poll) {
    double width = extent(layout.regions(), true);
    double height = extent(layout.regions(), false);
    List<Box> boxes = new ArrayList<>();
    for (Region region : layout.regions()) {
      poll.run();
      int inX = share(countX, region.extent(true) / width);
      int inY = share(countY, region.extent(false) / height);
      // A box is built from about six dense matrices between its modes.
      Memory.require(
          6L * Double.BYTES * inX * inY * inX * inY, "A box of " + inX + "x" + inY + " modes");
      boxes.add(new Box(region, layout.formulation(), ModeSet.grid(inX, inY), Integer.MAX_VALUE));
    }
    return boxes;
  }

  private static double extent(Set<Region> regions, boolean inX) {
    return regions.stream().mapToDouble(region -> region.max(inX)).max().orElse(0)
        - regions.stream().mapToDouble(region -> region.min(inX)).min().orElse(0);
  }

  private static int share(int count, double part) {
    return (int) Math.max(Math.min(count, FEWEST), Math.round(count * part));
  }
}
