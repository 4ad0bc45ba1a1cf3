package ept.solid.box;

import ept.Memoized;
import ept.geometry.Material;
import ept.solid.voxel.Crease;
import ept.solid.voxel.Facet;
import ept.solid.voxel.Patches;
import ept.solid.voxel.Run;
import ept.solid.voxel.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Connected voxels of one medium, which take the modes of the box round them. */
public final class SolidRegion {
  /** A box's work grows as the ninth power of its order; beyond this, halving is cheaper. */
  static final int HIGHEST_ORDER = 7;

  /** The highest order is smooth over a patch, if so many lie along a box's side. */
  private static final int PATCHES = 48;

  public final Material material;
  public final List<Run> runs;

  /** Its share of the surface, which the layout hands out. */
  public final List<Facet> facets = new ArrayList<>();

  final List<Crease> creases = new ArrayList<>();
  final int medium;
  public final Volume volume;
  final VoxelBounds bounds;

  /** Regions that differ only in their order share these. */
  Supplier<Moments> moments;

  /** Where it could be cut, once it has its facets. */
  final Supplier<Cuts> cuts = Memoized.of(() -> new Cuts(this));

  /** Its surface in few enough pieces to integrate over. */
  public final Supplier<Patches> patches = Memoized.of(this::patchSurface);

  private int order;
  private boolean saturated;
  private @Nullable Expansion expansion;

  SolidRegion(Volume volume, int medium, List<Run> runs, int order) {
    this.volume = volume;
    this.medium = medium;
    this.runs = runs;
    this.order = order;
    material = volume.voxels().materials().get(medium);
    bounds = new VoxelBounds(runs);
    moments = Memoized.of(() -> Moments.of(volume, runs, -1, HIGHEST_ORDER));
  }

  /** Its runs in one slice. */
  public List<Run> runsOf(int z) {
    return runs.subList(firstFrom(z), firstFrom(z + 1));
  }

  private int firstFrom(int z) {
    Run start = new Run(0, 0, 0, z, 0);
    int found = Collections.binarySearch(runs, start, Comparator.comparingLong(Run::start));
    return found < 0 ? -found - 1 : found;
  }

  /** In voxels. */
  int extent(int axis) {
    return bounds.extent(axis);
  }

  /** In metres. */
  double length(int axis) {
    return extent(axis) * volume.spacing(axis);
  }

  /** About the box's length along a direction, given as a unit vector. */
  double depth(double[] direction) {
    double inverse = 0;
    for (int c = 0; c < 3; c++) {
      inverse += Math.pow(direction[c] / length(c), 2);
    }
    return 1 / Math.sqrt(inverse);
  }

  /** The box's longest side, in metres. */
  double size() {
    return Math.max(length(0), Math.max(length(1), length(2)));
  }

  /** In voxels. */
  double content() {
    return runs.stream().mapToDouble(Run::volume).sum();
  }

  int order() {
    return order;
  }

  /** Whether rounding error would swamp a higher order. */
  boolean isSaturated() {
    return saturated;
  }

  SolidRegion withOrder(int other) {
    SolidRegion region = new SolidRegion(volume, medium, runs, other);
    region.moments = moments;
    return region;
  }

  private Patches patchSurface() {
    int[] cell = new int[3];
    Arrays.setAll(cell, c -> Math.max(1, extent(c) / PATCHES));
    return new Patches(facets, cell);
  }

  /** The number of its unknowns, unless its shape lowers the order. */
  int functions() {
    int count = 0;
    for (int[] product : new Products(new double[3], new double[] {1, 1, 1}, order).orders) {
      count +=
          1 + Integer.signum(product[0]) + Integer.signum(product[1]) + Integer.signum(product[2]);
    }
    return count;
  }

  /** The unknowns, at the highest order up to the wanted one that the region's shape allows. */
  Expansion expansion() {
    while (expansion == null) {
      Expansion tried =
          new Expansion(moments.get().products(order), order, moments.get(), size(), false);
      if (tried.isWhole() || order == 1) {
        expansion = tried;
      } else {
        order--;
        saturated = true;
      }
    }
    return expansion;
  }
}
