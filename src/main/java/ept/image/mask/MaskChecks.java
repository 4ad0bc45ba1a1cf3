package ept.image.mask;

import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.image.io.Bitmap;
import ept.image.mask.ConnectedAreas.ConnectedArea;
import java.util.ArrayList;
import java.util.List;

/** Finds what is likely a mistake in a mask, though it can be solved. */
public final class MaskChecks {
  private static final int SPECK_PIXELS = 9;

  private MaskChecks() {}

  /** One message for each kind of mistake, with its place and its cure. */
  public static List<String> warnings(Cavity cavity) {
    Mask mask = cavity.mask();
    List<ConnectedArea> all = ConnectedAreas.of(mask);
    List<String> warnings = new ArrayList<>();
    airAllRound(cavity, all, warnings);
    specks(mask, all, warnings);
    new ThinFeatures(mask).warn(warnings);
    if (cavity.isAxisymmetric()) {
      new MirrorCheck(mask, cavity.axis().get(), all).warn(warnings);
    }
    return warnings;
  }

  private static void airAllRound(
      Cavity cavity, List<ConnectedArea> regions, List<String> warnings) {
    Mask mask = cavity.mask();
    ConnectedArea outer = null;
    for (ConnectedArea region : regions) {
      if (region.material.equals(Material.AIR) && edges(mask, region) >= 3) {
        outer = outer == null || region.area > outer.area ? region : outer;
      }
    }
    // Air with a dielectric in it is meant as a cavity, and is not the paper round a drawing.
    if (outer == null || outer.loaded) {
      return;
    }
    boolean closed = true;
    for (Side side : Side.values()) {
      closed &= cavity.wall(side) == Wall.METAL;
    }
    long metal = 0;
    int metalEdges = 0;
    for (ConnectedArea region : regions) {
      if (region.material.isMetal()) {
        metal += region.area;
        metalEdges += edges(mask, region);
      } else if (region != outer
          && region.material.equals(Material.AIR)
          && region.area > 4 * SPECK_PIXELS
          && region.overlapsBoxOf(outer)) {
        warnings.add(
            "There is air all round a closed outline (inside at "
                + Bitmap.place(region.x, region.y)
                + "), so the space outside it is solved too. Fill the outside with metal, or trace"
                + " the drawing.");
        return;
      }
    }
    boolean island = metalEdges <= (cavity.isAxisymmetric() ? 1 : 0) && edges(mask, outer) == 4;
    if (closed && island && metal > outer.area / 2) {
      warnings.add(
          "There is air all round a large shape of metal. If that shape is the cavity, swap the"
              + " colours with the option air.");
    }
  }

  private static void specks(Mask mask, List<ConnectedArea> regions, List<String> warnings) {
    ConnectedArea first = null;
    int count = 0;
    for (ConnectedArea region : regions) {
      boolean corner = region.material.isMetal() && edges(mask, region) > 1;
      if (region.area <= SPECK_PIXELS && regions.size() > 1 && !corner) {
        first = first == null ? region : first;
        count++;
      }
    }
    if (first != null) {
      warnings.add(
          (count == 1 ? "There is a speck" : "There are " + count + " specks, the first")
              + " of "
              + first.material
              + " at "
              + Bitmap.place(first.x, first.y)
              + ". Even one pixel of metal can shift a frequency: paint over what is not meant.");
    }
  }

  /** How many edges of the image a region touches. */
  private static int edges(Mask mask, ConnectedArea region) {
    return (region.left == 0 ? 1 : 0)
        + (region.y == 0 ? 1 : 0)
        + (region.right == mask.width() ? 1 : 0)
        + (region.bottom == mask.height() ? 1 : 0);
  }
}
