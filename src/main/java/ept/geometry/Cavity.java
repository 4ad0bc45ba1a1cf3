package ept.geometry;

import ept.Internal;
import ept.Memoized;
import ept.RefusedException;
import ept.geometry.fit.PixelFit;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A mask with a scale, a symmetry and a wall on each edge: all that a solver needs. Immutable. */
public final class Cavity {
  private final Mask mask;
  private final double pixelWidth;
  private final double pixelHeight;
  private final @Nullable Axis axis;
  private final Map<Side, Wall> walls;
  private final OutlineSource source;
  private final Plane plane;
  private final Supplier<Outline> outline;

  private Cavity(
      Mask mask,
      double pixelWidth,
      double pixelHeight,
      @Nullable Axis axis,
      Map<Side, Wall> walls,
      OutlineSource source) {
    this.mask = mask;
    this.pixelWidth = RefusedException.unlessPositive("The pixel width", pixelWidth);
    this.pixelHeight = RefusedException.unlessPositive("The pixel height", pixelHeight);
    this.axis = axis;
    this.walls = walls;
    this.source = source;
    plane = new Plane(this);
    outline = Memoized.of(() -> source.outline(this));
  }

  /** A cross-section that does not change with depth, with square pixels of a size in metres. */
  public static Cavity planar(Mask mask, double pixel) {
    return new Cavity(mask, pixel, pixel, null, new EnumMap<>(Side.class), PixelFit::of);
  }

  /** A body of revolution, with square pixels of a size in metres. */
  public static Cavity axisymmetric(Mask mask, double pixel, Axis axis) {
    return new Cavity(mask, pixel, pixel, axis, new EnumMap<>(Side.class), PixelFit::of);
  }

  /** This cavity with oblong pixels of the given height in metres. */
  public Cavity withPixelHeight(double height) {
    return withPixels(mask, pixelWidth, height);
  }

  /** This cavity with another wall on one edge. Edges start as metal. */
  public Cavity with(Side side, Wall wall) {
    Map<Side, Wall> changed = new EnumMap<>(walls);
    changed.put(side, wall);
    return new Cavity(mask, pixelWidth, pixelHeight, axis, changed, source);
  }

  /** This cavity with its outline from another source. The mask is then only the maps' grid. */
  @Internal
  public Cavity with(OutlineSource other) {
    return new Cavity(mask, pixelWidth, pixelHeight, axis, walls, other);
  }

  public Mask mask() {
    return mask;
  }

  /** In metres. */
  public double pixelWidth() {
    return pixelWidth;
  }

  /** In metres. */
  public double pixelHeight() {
    return pixelHeight;
  }

  /** The axis, which a planar cavity lacks. */
  public Optional<Axis> axis() {
    return Optional.ofNullable(axis);
  }

  public boolean isAxisymmetric() {
    return axis != null;
  }

  public Wall wall(Side side) {
    return walls.getOrDefault(side, Wall.METAL);
  }

  /** The solvers' coordinates, and their map to the image. */
  public Plane plane() {
    return plane;
  }

  /** Every wall and interface to a fraction of a pixel; empty if the mask is all metal. */
  public List<Boundary> outline() {
    return outline.get().boundaries;
  }

  /**
   * The size in metres of a pixel along the plane's x or y. Where the mask was enlarged by
   * repeating its pixels, it is that of the pixels before.
   */
  public double resolution(boolean inX) {
    return inX ? outline.get().resolutionX : outline.get().resolutionY;
  }

  /** Whether the outline is known exactly, so that the pixels add no error. */
  public boolean isExact() {
    return outline.get().exact;
  }

  /** This cavity on other pixels, which cover the same rectangle. */
  @Internal
  public Cavity withPixels(Mask other, double width, double height) {
    return new Cavity(other, width, height, axis, walls, source);
  }

  /** The materials that the outline encloses, metal aside. */
  @Internal
  public Set<Material> media() {
    Set<Material> media = new LinkedHashSet<>();
    outline().forEach(stretch -> Collections.addAll(media, stretch.inside(), stretch.outside()));
    media.remove(Material.METAL);
    return media;
  }

  /** The ports in order. Refuses those that no waveguide mode describes. */
  public List<Port> ports() {
    return Ports.of(this);
  }
}
