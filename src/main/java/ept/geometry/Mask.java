package ept.geometry;

import ept.Internal;
import ept.RefusedException;
import ept.numerics.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.jspecify.annotations.Nullable;

/**
 * Which material fills each pixel, with y running down as on screen. A pixel on a boundary has a
 * main material and a share of one other. Immutable; one byte a pixel, or three with shares.
 */
public final class Mask {
  /** The most materials that a mask can hold. */
  public static final int MATERIAL_LIMIT = 250;

  private static final double STEPS = 510;

  private final int width;
  private final int height;
  private final List<Material> materials;
  private final byte[] main;
  private final byte @Nullable [] other;
  private final byte @Nullable [] share;

  private Mask(Builder builder) {
    width = builder.width;
    height = builder.height;
    materials = Collections.unmodifiableList(new ArrayList<>(builder.materials));
    main = builder.main;
    other = builder.other;
    share = builder.share;
  }

  /**
   * Reads a two-dimensional image in which 0 is metal, the largest value is air, and values between
   * are partly covered pixels.
   */
  public static Mask of(RandomAccessibleInterval<? extends RealType<?>> image) {
    return of(image, Material.METAL, Material.AIR);
  }

  /** As {@link #of(RandomAccessibleInterval)}, with any two materials. */
  public static Mask of(
      RandomAccessibleInterval<? extends RealType<?>> image, Material dark, Material bright) {
    return GreyLevels.read(image, dark, bright);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The distinct materials, which {@link #main} and {@link #other} index. Some may be unused. */
  public List<Material> materials() {
    return materials;
  }

  /** The index of the material that covers at least half of the pixel. */
  public int main(int x, int y) {
    return main[y * width + x] & 0xff;
  }

  /** The first x after a given one at which a row's main material changes, or the width. */
  @Internal
  public int runEnd(int x, int y) {
    return Kernels.change(main, y * width + x + 1, (y + 1) * width, 1) - y * width;
  }

  /** The first x from a given one whose main material differs from the one above, or the width. */
  @Internal
  public int nextUnlikeAbove(int x, int y) {
    return y == 0 ? width : Kernels.change(main, y * width + x, (y + 1) * width, width) - y * width;
  }

  /** The first x from a given one whose pixel has a share of another material, or the width. */
  @Internal
  public int nextShared(int x, int y) {
    int at = y * width + x;
    if (share == null || x == width) {
      return width;
    }
    return share[at] != 0 ? x : Kernels.change(share, at + 1, (y + 1) * width, 1) - y * width;
  }

  /** Whether a material is the main one of a pixel or of one of its eight neighbours. */
  @Internal
  public boolean isNear(int material, int x, int y) {
    for (int j = Math.max(0, y - 1); j <= Math.min(height - 1, y + 1); j++) {
      for (int i = Math.max(0, x - 1); i <= Math.min(width - 1, x + 1); i++) {
        if (main(i, j) == material) {
          return true;
        }
      }
    }
    return false;
  }

  /** The index of the material that covers the rest of the pixel. */
  public int other(int x, int y) {
    return other == null || share(x, y) == 0 ? main(x, y) : other[y * width + x] & 0xff;
  }

  /** The part of the pixel that the other material covers, from 0 to ½. */
  public double share(int x, int y) {
    return share == null ? 0 : (share[y * width + x] & 0xff) / STEPS;
  }

  /** The material that covers at least half of the pixel. */
  public Material material(int x, int y) {
    return materials.get(main(x, y));
  }

  /** Fills a mask pixel by pixel. Pixels start as the first material that is added. */
  public static final class Builder {
    private final int width;
    private final int height;
    private final List<Material> materials = new ArrayList<>();
    private byte[] main;
    private byte @Nullable [] other;
    private byte @Nullable [] share;

    public Builder(int width, int height) {
      if (width < 1 || height < 1 || (long) width * height > Integer.MAX_VALUE - 8) {
        throw new RefusedException("A mask cannot be " + width + " by " + height + " pixels.");
      }
      this.width = width;
      this.height = height;
      main = new byte[width * height];
    }

    /** Returns the index of a material, which is added if it is new. */
    public int add(Material material) {
      if (!materials.contains(material)) {
        if (materials.size() == MATERIAL_LIMIT) {
          throw new RefusedException("The limit is " + MATERIAL_LIMIT + " materials in a mask.");
        }
        materials.add(material);
      }
      return materials.indexOf(material);
    }

    /** Fills a pixel with one material, by its index. */
    public void set(int x, int y, int material) {
      main[y * width + x] = (byte) material;
      if (share != null) {
        share[y * width + x] = 0;
      }
    }

    /** Fills a row's pixels from one x to just before another. */
    @Internal
    public void fill(int from, int to, int y, int material) {
      Arrays.fill(main, y * width + from, y * width + to, (byte) material);
      if (share != null) {
        Arrays.fill(share, y * width + from, y * width + to, (byte) 0);
      }
    }

    /** Fills a part of a pixel, from 0 to 1, with the second material, the rest with the first. */
    public void set(int x, int y, int first, int second, double partOfSecond) {
      boolean firstLeads = partOfSecond <= 0.5;
      long steps = Math.round(STEPS * (firstLeads ? partOfSecond : 1 - partOfSecond));
      set(x, y, firstLeads ? first : second);
      if (steps > 0 && first != second) {
        if (other == null || share == null) {
          other = new byte[main.length];
          share = new byte[main.length];
        }
        other[y * width + x] = (byte) (firstLeads ? second : first);
        share[y * width + x] = (byte) steps;
      }
    }

    /** Hands the pixels to the mask without a copy, so the builder cannot be used again. */
    public Mask build() {
      if (materials.isEmpty() || main.length == 0) {
        throw new IllegalStateException("The builder has no material, or was used already");
      }
      Mask mask = new Mask(this);
      main = new byte[0];
      return mask;
    }
  }
}
