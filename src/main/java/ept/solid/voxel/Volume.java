package ept.solid.voxel;

import ept.Internal;
import ept.RefusedException;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/**
 * A cavity in three dimensions: voxels, their size, and what lies on each face of the stack.
 * Immutable. The axes 0, 1 and 2 are x to the right, y down and z through the slices, from the
 * first voxel's outer corner.
 */
public final class Volume {
  private final Voxels voxels;
  private final double[] spacing;

  /** The faces that are not listed are metal. */
  private final Map<Face, Wall> walls;

  private Volume(Voxels voxels, double[] spacing, Map<Face, Wall> walls) {
    this.voxels = voxels;
    this.spacing = spacing;
    this.walls = walls;
  }

  /**
   * Reads an image in which 0 is metal, the largest value is air, and values between are partly
   * filled voxels. A voxel's sizes are in metres.
   */
  public static Volume of(
      RandomAccessibleInterval<? extends RealType<?>> image, double dx, double dy, double dz) {
    if (image.numDimensions() != 3) {
      throw new RefusedException(
          "A volume has three dimensions, not " + image.numDimensions() + ".");
    }
    double top = Double.MIN_NORMAL;
    for (RealType<?> voxel : Views.flatIterable(image)) {
      double level = voxel.getRealDouble();
      if (!(level >= 0) || Double.isInfinite(level)) {
        throw new RefusedException(
            "The volume has a voxel of " + level + ". Use values from 0 up.");
      }
      top = Math.max(top, level);
    }
    double air = top;
    int depth = Math.toIntExact(image.dimension(2));
    return of(depth, z -> slice(Views.hyperSlice(image, 2, image.min(2) + z), air), dx, dy, dz);
  }

  /**
   * Reads masks, which may hold dielectrics, one at a time and keeps none.
   *
   * @param slices gives the mask of each slice, counted from 0
   */
  public static Volume of(int depth, IntFunction<Mask> slices, double dx, double dy, double dz) {
    double[] spacing = {dx, dy, dz};
    Arrays.stream(spacing).forEach(size -> RefusedException.unlessPositive("A voxel's size", size));
    RefusedException.unlessPositive("The number of slices", depth);
    Mask first = slices.apply(0);
    Voxels voxels = new Voxels(first.width(), first.height(), depth);
    for (int z = 0; z < depth; z++) {
      voxels.put(z, z == 0 ? first : slices.apply(z));
    }
    GreyVoxels.clean(voxels);
    return new Volume(voxels, spacing, new EnumMap<>(Face.class));
  }

  private static Mask slice(RandomAccessibleInterval<? extends RealType<?>> image, double top) {
    int width = Math.toIntExact(image.dimension(0));
    Mask.Builder mask = new Mask.Builder(width, Math.toIntExact(image.dimension(1)));
    int metal = mask.add(Material.METAL);
    int air = mask.add(Material.AIR);
    int at = 0;
    for (RealType<?> voxel : Views.flatIterable(image)) {
      mask.set(at % width, at / width, metal, air, voxel.getRealDouble() / top);
      at++;
    }
    return mask.build();
  }

  /** This volume with metal, or an electric or magnetic symmetry plane, on one face. */
  public Volume with(Face face, Wall wall) {
    if (wall == Wall.PORT || wall == Wall.PERIODIC) {
      throw new RefusedException(
          "The " + face + " of a volume must be metal, electric or magnetic.");
    }
    Map<Face, Wall> changed = new EnumMap<>(walls);
    changed.put(face, wall);
    return new Volume(voxels, spacing, changed);
  }

  /** The number of voxels along an axis. */
  public int size(int axis) {
    return voxels.size(axis);
  }

  /** A voxel's size along an axis, in metres. */
  public double spacing(int axis) {
    return spacing[axis];
  }

  /** The wall at the low (−1) or high (1) end of an axis. */
  Wall wall(int axis, int sign) {
    return walls.getOrDefault(Face.of(axis, sign), Wall.METAL);
  }

  /** The faces that are magnetic symmetry planes. */
  @Internal
  public List<Face> magneticFaces() {
    List<Face> faces = new ArrayList<>(walls.keySet());
    faces.removeIf(face -> walls.get(face) != Wall.MAGNETIC);
    return faces;
  }

  /** Whether any of the cavity touches a face. */
  @Internal
  public boolean reaches(Face face) {

    return IntStream.range(1, voxels.materials().size())
        .mapToObj(voxels::runs)
        .flatMap(List::stream)
        .anyMatch(run -> run.touches(this, face));
  }

  /** The area of a voxel's face across an axis. */
  @Internal
  public double area(int axis) {
    return spacing[(axis + 1) % 3] * spacing[(axis + 2) % 3];
  }

  @Internal
  public Voxels voxels() {
    return voxels;
  }
}
