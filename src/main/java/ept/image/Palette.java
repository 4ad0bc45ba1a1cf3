package ept.image;

import ept.image.mask.ColourScheme;
import org.jspecify.annotations.Nullable;

/** What the colours of a picture mean: the options {@code air} and {@code materials}. Immutable. */
public final class Palette {
  /** White is air and black is metal. */
  public static final Palette DEFAULT = parse("", "");

  final ColourScheme scheme;

  private Palette(ColourScheme scheme) {
    this.scheme = scheme;
  }

  /**
   * Reads the two options. Either may be empty.
   *
   * @param air "white" or "black"; the other is metal, unless the materials name it
   * @param materials such as "black: eps 3 tand 0.01; #ff0000: eps 38; 7: metal"
   */
  public static Palette parse(String air, String materials) {
    return new Palette(ColourScheme.parse(air, materials));
  }

  /** The {@code materials} option without its brackets, which may be empty. */
  public String materials() {
    return scheme.materials();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Palette && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return "air=" + scheme.air + " materials=[" + materials() + "]";
  }
}
