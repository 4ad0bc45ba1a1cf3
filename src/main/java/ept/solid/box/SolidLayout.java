package ept.solid.box;

import static ept.solid.box.SolidRegion.HIGHEST_ORDER;

import ept.RefusedException;
import ept.numerics.Eigenpairs;
import ept.numerics.Parallel;
import ept.solid.voxel.Crease;
import ept.solid.voxel.Face;
import ept.solid.voxel.Facet;
import ept.solid.voxel.Run;
import ept.solid.voxel.Surface;
import ept.solid.voxel.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The regions of a volume and their orders, which grow where the error is large. */
public final class SolidLayout {
  private static final int FIRST_ORDER = 4;

  /** At an edge, smaller boxes gain more than orders above this. */
  private static final int SINGULAR_ORDER = 4;

  /** A curved seam has about as many unknowns as a box, so halving pays sooner beside one. */
  private static final int INTERFACE_ORDER = 6;

  /** Halves of about this order are no worse than the whole was. */
  private static final int HALVED_ORDER = 5;

  /** The radians of a wave that the first order can follow across a box. */
  private static final double FIRST_PHASE = 8;

  /** So many times are boxes cut at edges and round obstacles before anything is solved. */
  private static final int FIRST_CUTS = 2;

  /** An error that must fall by more than this factor takes two orders at once. */
  private static final double TWO_ORDERS = 10;

  /** At the limit, a basis that has grown by less than this factor is not solved. */
  private static final double WORTHWHILE = 1.15;

  private final Volume volume;
  private final Surface surface;
  private List<SolidRegion> regions = new ArrayList<>();
  private final List<RegionMap> maps = new ArrayList<>();
  private boolean full;

  /** For each region that the last growth made, the one that it came from. */
  private final Map<SolidRegion, SolidRegion> origins = new HashMap<>();

  /** Starts with each connected part of each medium. */
  public SolidLayout(Volume volume, Runnable poll) {
    this.volume = volume;
    surface = new Surface(volume, poll);
    for (int medium = 1; medium < volume.voxels().materials().size(); medium++) {
      for (List<Run> part : Run.parts(volume.voxels().runs(medium), false)) {
        regions.add(new SolidRegion(volume, medium, part, FIRST_ORDER));
      }
    }
    handOutSurface();
    // A trace of a medium that is nowhere a voxel's main one has no surface, and holds no field.
    regions.removeIf(region -> region.facets.isEmpty());
    if (regions.isEmpty()) {
      throw new RefusedException("The volume is all metal. Air is white, unless air=black.");
    }
    handOutSurface();
  }

  public List<SolidRegion> regions() {
    return regions;
  }

  /** The longest side of any box in wavelengths of vacuum: its length times its index. */
  public double opticalSize() {
    return regions.stream().mapToDouble(r -> r.size() * r.material.index()).max().orElse(0);
  }

  /** By Weyl's law, about the wavenumber below which so many modes lie. */
  public double wavenumberOf(int modes) {
    double optical = 0;
    for (SolidRegion region : regions) {
      optical += region.content() * Math.pow(region.material.index(), 3);
    }
    return Math.cbrt(
        3 * Math.PI * Math.PI * modes / (optical * volume.area(0) * volume.spacing(0)));
  }

  /**
   * Makes the cuts that the shape calls for, and those that waves up to a wavenumber need. Refuses
   * more than the most functions.
   */
  public void prepare(double wavenumber, int most, Runnable poll) {
    for (int round = 0; round < FIRST_CUTS; round++) {
      poll.run();
      requireAtMost(most);
      replace(region -> Cutter.cut(region, region.cuts.get().roundObstacles(), FIRST_ORDER));
    }
    replace(region -> Cutter.cut(region, region.cuts.get().acrossFlat(), FIRST_ORDER));
    int before;
    do {
      poll.run();
      before = regions.size();
      requireAtMost(most);
      replace(
          region -> {
            double longest = FIRST_PHASE / (wavenumber * region.material.index());
            return Cutter.cut(region, region.cuts.get().halving(longest), FIRST_ORDER);
          });
    } while (regions.size() > before);
  }

  private void requireAtMost(int most) {
    if ((long) regions.size() * regions.get(0).functions() > most) {
      throw RefusedException.of(
          "This volume needs at least %s boxes, which is over the limit of %s modes that"
              + " time and Java's memory set. Ask for fewer or lower modes, clear it of"
              + " specks, or solve a part between symmetry planes.",
          regions.size(), most);
    }
  }

  /**
   * Gives more modes to the regions whose error must fall.
   *
   * @param excess for each region, the factor by which it must; up to 1 for none
   * @param most functions in all; the regions with the most excess come first
   * @return whether the basis grew by enough to be worth a solve
   */
  public boolean grow(double[] excess, int most) {
    int before = regions.stream().mapToInt(SolidRegion::functions).sum();
    int size = before;
    Map<SolidRegion, List<SolidRegion>> grown = new HashMap<>();
    int[] rising = Eigenpairs.risingOrder(excess);
    full = false;
    for (int k = rising.length - 1; k >= 0 && excess[rising[k]] > 1 && !full; k--) {
      SolidRegion region = regions.get(rising[k]);
      List<SolidRegion> parts = grown(region, excess[rising[k]]);
      int more = parts.stream().mapToInt(SolidRegion::functions).sum() - region.functions();
      full = size + more > most;
      if (!full) {
        size += more;
        grown.put(region, parts);
      }
    }
    if (grown.entrySet().stream().allMatch(entry -> entry.getValue().contains(entry.getKey()))
        || (full && size < WORTHWHILE * before)) {
      return false;
    }
    origins.clear();
    grown.forEach((origin, parts) -> parts.forEach(part -> origins.put(part, origin)));
    replace(region -> grown.getOrDefault(region, Arrays.asList(region)));
    return true;
  }

  /** The region that held this one before the last growth. */
  SolidRegion origin(SolidRegion region) {
    return origins.getOrDefault(region, region);
  }

  /** Whether the last growth met the limit on functions. */
  public boolean isFull() {
    return full;
  }

  private static List<SolidRegion> grown(SolidRegion region, double factor) {
    Cuts cuts = region.cuts.get();
    int order = region.order();
    int limit = cuts.isFolded() ? 0 : cuts.isSingular() ? SINGULAR_ORDER : HIGHEST_ORDER;
    if (region.facets.stream().anyMatch(facet -> facet.wall == null)) {
      limit = Math.min(limit, INTERFACE_ORDER);
    }
    // At any sharp edge, slanted ones too, the error falls only as a power of the order.
    boolean hopeless = factor > TWO_ORDERS && region.facets.stream().anyMatch(Facet::isAtEdge);
    List<SolidRegion> parts = Arrays.asList(region);
    if (order >= limit || region.isSaturated() || hopeless) {
      int lower = Math.max(FIRST_ORDER, Math.min(HALVED_ORDER, order - 1));
      parts = Cutter.cut(region, cuts.best(), lower);
      // That cut may part only a sliver, which is joined on again.
      parts = parts.size() > 1 ? parts : Cutter.cut(region, cuts.halving(0), lower);
    }
    if (parts.size() == 1 && order < HIGHEST_ORDER && !region.isSaturated()) {
      int step = factor > TWO_ORDERS && !cuts.isSingular() ? 2 : 1;
      return Arrays.asList(region.withOrder(Math.min(Math.max(limit, order + 1), order + step)));
    }
    return parts;
  }

  private void replace(Function<SolidRegion, List<SolidRegion>> parts) {
    List<SolidRegion> next = new ArrayList<>();
    regions.forEach(region -> next.addAll(parts.apply(region)));
    if (!next.equals(regions)) {
      regions = next;
      handOutSurface();
    }
  }

  private void handOutSurface() {
    maps.clear();
    for (int medium = 0; medium < volume.voxels().materials().size(); medium++) {
      maps.add(new RegionMap(regions, medium));
    }
    for (SolidRegion region : regions) {
      region.facets.clear();
      region.creases.clear();
    }
    for (Facet facet : surface.facets) {
      regions.get(maps.get(facet.material).owner(facet.voxel)).facets.add(facet);
    }
    for (Crease crease : surface.creases) {
      crease.voxels.stream()
          .map(maps.get(crease.one.material)::owner)
          .distinct()
          .forEach(owner -> regions.get(owner).creases.add(crease));
    }
  }

  /** The seams between the regions as they are, and on magnetic walls. */
  List<SolidSeam> seams(Runnable poll) {
    Map<List<Object>, SolidSeam.Builder> found = new LinkedHashMap<>();
    for (RegionMap map : maps) {
      map.forEachBorder(
          (near, far, axis, faces) ->
              seam(found, near, far, Face.of(axis, 1), faces.low(axis)).faces.add(faces));
      List<Face> walls = volume.magneticFaces();
      for (int k = 0; k < map.owners.length; k++) {
        Run run = map.runs.get(k);
        for (Face wall : walls) {
          if (run.touches(volume, wall)) {
            seam(found, map.owners[k], SolidSeam.WALL, wall, 0).faces.add(run.facesAt(wall));
          }
        }
      }
    }
    for (int a = 0; a < regions.size(); a++) {
      for (Facet facet : regions.get(a).facets) {
        if (facet.beyond > facet.material) {
          seam(found, a, maps.get(facet.beyond).owner(facet.across()), null, 0).facets.add(facet);
        }
      }
    }
    List<SolidSeam.Builder> builders = new ArrayList<>(found.values());
    SolidSeam[] seams = new SolidSeam[builders.size()];
    Parallel.forEach(
        seams.length,
        poll,
        k -> seams[k] = new SolidSeam(builders.get(k), regions, regions.size() + k));
    return Arrays.asList(seams);
  }

  /**
   * The seam between two regions in a plane across a side of the near one, or else between two
   * media.
   */
  private static SolidSeam.Builder seam(
      Map<List<Object>, SolidSeam.Builder> found,
      int near,
      int far,
      @Nullable Face side,
      int plane) {
    return found.computeIfAbsent(
        Arrays.asList(near, far, side, plane), any -> new SolidSeam.Builder(near, far, side));
  }
}
