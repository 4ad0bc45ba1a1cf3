package ept.solid.box;

import ept.numerics.Kernels;
import ept.solid.voxel.Face;
import ept.solid.voxel.Facet;
import ept.solid.voxel.Run;
import ept.solid.voxel.Volume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where two regions meet, or one meets a magnetic wall. A seam has unknowns of its own, ψ and
 * tangential A, to which each side is tied; on a wall they are zero. Between two media it lies on
 * the smooth surface and holds all of A, which is continuous there since μ is.
 */
final class SolidSeam {
  /** In place of a region. */
  static final int WALL = -1;

  /** A small curved seam takes more points a facet, until it has this many an order across. */
  private static final double POINTS_AN_ORDER = 1.5;

  /** A curved seam couples the boxes all round a body, and fills the factor so much more. */
  private static final double CURVED_COST = 1.5;

  /** Gathers a seam's pieces: voxel faces in one plane, or else the near region's facets. */
  static final class Builder {
    final List<Run> faces = new ArrayList<>();
    final List<Facet> facets = new ArrayList<>();
    private final int near;
    private final int far;

    /** The end of the near region at which the plane lies; null between two media. */
    private final @Nullable Face side;

    Builder(int near, int far, @Nullable Face side) {
      this.near = near;
      this.far = far;
      this.side = side;
    }
  }

  /** The regions on its two sides. */
  final int near;

  final int far;

  /** The block of its unknowns in the matrices. */
  final int block;

  final Expansion expansion;
  private final boolean curved;
  private final Moments whole;

  /** Its parts, by the way that they face from the near side. */
  private final Map<Face, Moments> parts = new EnumMap<>(Face.class);

  SolidSeam(Builder pieces, List<SolidRegion> regions, int block) {
    this.block = block;
    near = pieces.near;
    far = pieces.far;
    curved = pieces.side == null;
    Volume volume = regions.get(near).volume;
    // A seam must hold the traces of both its sides, or a jump could hide from the tie.
    int order = Math.max(regions.get(near).order(), far == WALL ? 0 : regions.get(far).order());
    if (pieces.side == null) {
      whole = addFacets(volume, pieces.facets, order);
    } else {
      whole = Moments.of(volume, pieces.faces, pieces.side.axis, order);
      parts.put(pieces.side, whole);
    }
    expansion = new Expansion(whole.products(order), order, whole, 1, curved);
  }

  /**
   * Makes the parts and returns their sum. Facets keep their vector areas, so that Gauss's theorem
   * holds.
   */
  private Moments addFacets(Volume volume, List<Facet> facets, int order) {
    double[] low = new double[3];
    double[] high = new double[3];
    for (int c = 0; c < 3; c++) {
      int axis = c;
      double half = volume.spacing(c) / 2;
      low[c] = facets.stream().mapToDouble(f -> f.point[axis]).min().orElse(0) - half;
      high[c] = facets.stream().mapToDouble(f -> f.point[axis]).max().orElse(0) + half;
    }
    int across = (int) Math.ceil(POINTS_AN_ORDER * (order + 1) / Math.sqrt(facets.size()));
    for (Facet facet : facets) {
      Moments part =
          parts.computeIfAbsent(
              Face.of(facet.axis, facet.sign), any -> new Moments(low, high, order));
      for (int u = 0; u < across; u++) {
        for (int v = 0; v < across; v++) {
          double[] point = pointOn(volume, facet, (u + 0.5) / across, (v + 0.5) / across);
          part.add(point, volume.area(facet.axis) / (across * across));
        }
      }
    }
    Moments sum = new Moments(low, high, order);
    parts.values().forEach(sum::add);
    return sum;
  }

  /** The point of the smooth surface that is nearest to one on a facet, given from 0 to 1. */
  private static double[] pointOn(Volume volume, Facet facet, double u, double v) {
    double[] point = new double[3];
    point[(facet.axis + 1) % 3] = (u - 0.5) * volume.spacing((facet.axis + 1) % 3);
    point[(facet.axis + 2) % 3] = (v - 0.5) * volume.spacing((facet.axis + 2) % 3);
    Kernels.add(point, -Kernels.dot(point, facet.normal), facet.normal, 0, 3);
    Kernels.add(point, 1, facet.point, 0, 3);
    return point;
  }

  /** The number of its unknowns that are free. */
  int size() {
    return far == WALL ? 0 : expansion.size();
  }

  /** Its size, weighed by the work that each unknown brings. */
  double cost() {
    return curved ? CURVED_COST * size() : size();
  }

  /** For each function of a box, its ψ and A on the seam, in the seam's functions. */
  double[][] trace(Expansion box) {
    double[][] trace = new double[box.size()][expansion.size()];
    for (int c = 0; c < 4; c++) {
      add(trace, whole, c, box, Expansion.slopes(c), 1, c, -1, 0);
    }
    return trace;
  }

  /**
   * For each function of a box, H·n in the seam's ψ, and (curl A × n)/ε in its A.
   *
   * @param side 1 for the near box, and −1 for the far one
   */
  double[][] flux(Expansion box, int side, double permittivity) {
    double[][] flux = new double[box.size()][expansion.size()];
    parts.forEach(
        (face, part) -> {
          int c = face.axis;
          int u = (c + 1) % 3;
          int v = (c + 2) % 3;
          double out = side * face.sign;
          add(flux, part, Expansion.POTENTIAL, box, 1 << c, out, c, Expansion.POTENTIAL, 1);
          add(flux, part, u, box, Products.across(v), out / permittivity, u, c, -1);
          add(flux, part, v, box, Products.across(u), out / permittivity, v, c, -1);
        });
    return flux;
  }

  /** Projects one of a box's components, plus a multiple of a second, onto one of the seam's. */
  private void add(
      double[][] sum,
      Moments domain,
      int onto,
      Expansion box,
      int slopes,
      double factor,
      int first,
      int second,
      int multiple) {
    int[] columns = expansion.places[onto];
    if (columns.length > 0) {
      double[][] overlap =
          domain.overlap(expansion.products, Expansion.slopes(onto), box.products, slopes);
      double[][] byProduct = Kernels.transpose(expansion.ofFunctions(onto, overlap));
      box.addTo(sum, first, columns, factor, byProduct);
      if (multiple != 0) {
        box.addTo(sum, second, columns, multiple * factor, byProduct);
      }
    }
  }

  /** Which of its unknowns belong to ψ, and are tied in M; or to A, and are tied in K. */
  int[] unknowns(boolean potential) {
    return potential
        ? expansion.places[Expansion.POTENTIAL]
        : Arrays.stream(expansion.places, 0, 3).flatMapToInt(Arrays::stream).toArray();
  }
}
