package ept.solid;

import ept.Vacuum;
import ept.geometry.Material;
import ept.geometry.Wall;
import ept.solid.box.BoxField;
import ept.solid.voxel.Facet;
import ept.solid.voxel.Patches;
import ept.solid.voxel.Volume;
import org.jspecify.annotations.Nullable;

/** What a field does on the smooth surface: its current, its peaks, and its pull on the walls. */
final class SurfaceIntegrals {
  /** An edge makes a peak unbounded if the field there reaches this share of the peak. */
  private static final double FELT = 0.3;

  /** ∮ |H|² dA over the metal. */
  double current;

  /** The part of that which lies at sharp edges. */
  double currentAtEdges;

  /** By Slater's theorem, δf/f if every boundary moved half a voxel to the same effect. */
  double ofHalfAVoxel;

  /** Of E, and then of H, on the metal; at edges alone; and where the peaks lie. */
  private final double[] peaks = new double[2];

  private final double[] atEdges = new double[2];
  private final @Nullable Facet[] places = new Facet[2];

  SurfaceIntegrals(SolidField field) {
    for (int a = 0; a < field.regions.size(); a++) {
      Material medium = field.regions.get(a).material;
      Patches patches = field.regions.get(a).patches.get();
      @Nullable Facet[] before = places.clone();
      BoxField box = field.boxes.get(a);
      box.onFacets(patches.middles, (facet, at) -> add(field.volume, medium, facet, at));
      @Nullable Facet[] best = places.clone();
      for (int kind = 0; kind < 2; kind++) {
        Facet middle = best[kind];
        if (middle != null && !middle.equals(before[kind])) {
          box.onFacets(patches.of(middle), this::notePeaks);
        }
      }
    }
  }

  private void add(Volume volume, Material medium, Facet facet, BoxField.Squares at) {
    if (facet.wall != null && facet.wall != Wall.METAL) {
      return;
    }
    double own = medium.permittivity();
    double stress;
    if (facet.wall == Wall.METAL) {
      current += facet.area() * at.tangentialH;
      currentAtEdges += facet.isAtEdge() ? facet.area() * at.tangentialH : 0;
      notePeaks(facet, at);
      stress = Vacuum.PERMITTIVITY * own * at.normalE - Vacuum.PERMEABILITY * at.tangentialH;
    } else {
      // Tangential E and normal D are continuous. Each side of an interface counts for half.
      double other = volume.voxels().materials().get(facet.beyond).permittivity();
      stress =
          Vacuum.PERMITTIVITY * (own - other) * (at.tangentialE + at.normalE * own / other) / 2;
    }
    ofHalfAVoxel += facet.area() * halfAVoxel(volume, facet) * Math.abs(stress) / 4;
  }

  private static double halfAVoxel(Volume volume, Facet facet) {
    double square = 0;
    for (int c = 0; c < 3; c++) {
      square += Math.pow(facet.normal[c] * volume.spacing(c), 2);
    }
    return Math.sqrt(square) / 2;
  }

  private void notePeaks(Facet facet, BoxField.Squares at) {
    note(0, at.normalE, facet);
    note(1, at.tangentialH, facet);
  }

  private void note(int kind, double square, Facet facet) {
    double value = Math.sqrt(Math.max(0, square));
    if (value > peaks[kind]) {
      peaks[kind] = value;
      places[kind] = facet;
    }
    atEdges[kind] = facet.isAtEdge() ? Math.max(atEdges[kind], value) : atEdges[kind];
  }

  /** The largest E in V/m, or B in T, on the metal; infinite at a sharp edge. */
  double peak(boolean electric) {
    int kind = electric ? 0 : 1;
    boolean unbounded = atEdges[kind] > FELT * peaks[kind];
    return unbounded ? Double.POSITIVE_INFINITY : found(electric);
  }

  /** The largest value that was sampled, which at a sharp edge says little. */
  double found(boolean electric) {
    return electric ? peaks[0] : Vacuum.PERMEABILITY * peaks[1];
  }

  double[] place(boolean electric) {
    Facet place = places[electric ? 0 : 1];
    return place == null ? new double[3] : place.point.clone();
  }
}
