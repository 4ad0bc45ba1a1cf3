package ept.drawing;

import ept.RefusedException;
import ept.geometry.Material;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Exact geometry: loops painted in order on a sheet of metal, later over earlier, with what the
 * file that held them says besides. In a body of revolution y = 0 is the axis. Immutable.
 */
public final class Drawing {
  /** A copy that nothing else can reach. */
  private final Builder parts;

  private Drawing(Builder parts) {
    this.parts = parts;
  }

  public List<Fill> fills() {
    return Collections.unmodifiableList(parts.fills);
  }

  /** The walls of no thickness. */
  List<Curve> sheets() {
    return Collections.unmodifiableList(parts.sheets);
  }

  public boolean isAxisymmetric() {
    return parts.axisymmetric;
  }

  /** The options that the file implies, as a line that the user's own options override. */
  public String options() {
    return parts.options;
  }

  /** What the user should know about how the file was read, as sentences. */
  public List<String> notes() {
    return Collections.unmodifiableList(new ArrayList<>(parts.notes));
  }

  /** The rectangle that the image covers, if it is not just the one round the media. */
  Optional<Bounds> frame() {
    return Optional.ofNullable(parts.frame);
  }

  /** The size in metres of the pixels that the curves were fitted to; zero if they are exact. */
  double grain() {
    return parts.grain;
  }

  /** The names of the layers, in the order of painting. */
  Set<String> layers() {
    Set<String> names = new LinkedHashSet<>();
    parts.fills.forEach(fill -> names.add(fill.layer));
    names.remove("");
    return names;
  }

  /** This drawing with another material in a layer, whose name may be in either case. */
  public Drawing withMaterial(String layer, Material material) {
    if (layers().stream().noneMatch(layer::equalsIgnoreCase)) {
      throw RefusedException.of(
          "The drawing has no closed loop in a layer \"%s\". %s",
          layer,
          layers().isEmpty()
              ? "It has no layers."
              : "Its layers are " + String.join(", ", layers()) + ".");
    }
    return repainted(fill -> fill.layer.equalsIgnoreCase(layer) ? material : fill.material);
  }

  /** This drawing with a material chosen anew for each fill. */
  public Drawing repainted(Function<Fill, Material> choice) {
    Builder builder = toBuilder();
    builder.fills.replaceAll(fill -> new Fill(fill.loop, choice.apply(fill), fill.layer));
    return builder.build();
  }

  /** A builder that holds all of this drawing. */
  public Builder toBuilder() {
    return parts.copy();
  }

  /** Collects a drawing, which starts planar and all metal. */
  public static final class Builder {
    private final List<Fill> fills = new ArrayList<>();
    private final List<Curve> sheets = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean axisymmetric;
    private String options = "";
    private @Nullable Bounds frame;
    private double grain;

    /** Fixes the rectangle that the image covers. What lies beyond it is cut off. */
    public Builder frame(Bounds image) {
      frame = image;
      return this;
    }

    /** Says that the curves are a fit to pixels of a size in metres, and share their error. */
    Builder grain(double pixel) {
      grain = pixel;
      return this;
    }

    public Builder axisymmetric(boolean aboutX) {
      axisymmetric = aboutX;
      return this;
    }

    /** Paints the inside of a loop over all that came before. */
    public Builder fill(Loop loop, Material material) {
      return fill(loop, material, "");
    }

    /** Paints a loop of a named layer, whose material {@link #withMaterial} can change. */
    public Builder fill(Loop loop, Material material, String layer) {
      fills.add(new Fill(loop, material, layer));
      return this;
    }

    /**
     * Adds a wall of no thickness, of the curve's kind. Where it runs along a wall it sets that
     * wall's kind, and inside metal it has no effect.
     */
    public Builder sheet(Curve curve) {
      sheets.add(curve);
      return this;
    }

    /** Appends to the options that the file implies, such as "near=1.3GHz". */
    public Builder options(String line) {
      options = (options + " " + line).trim();
      return this;
    }

    /** Adds a sentence for the user, unless it is there already. */
    public Builder note(String sentence) {
      notes.add(sentence);
      return this;
    }

    public Drawing build() {
      return new Drawing(copy());
    }

    private Builder copy() {
      Builder copy = new Builder().axisymmetric(axisymmetric).options(options).grain(grain);
      copy.fills.addAll(fills);
      copy.sheets.addAll(sheets);
      copy.notes.addAll(notes);
      copy.frame = frame;
      return copy;
    }
  }
}
