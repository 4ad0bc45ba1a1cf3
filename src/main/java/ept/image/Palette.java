package ept.image;

import ept.RefusedException;
import ept.geometry.Mask;
import ept.geometry.Material;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What the colours of a picture mean: the options {@code air} and {@code materials}. Immutable. */
public final class Palette {
  /** White is air and black is metal. */
  public static final Palette DEFAULT = new Palette(true, Collections.emptyList());

  private final boolean whiteAir;
  private final List<Rule> rules;

  private Palette(boolean whiteAir, List<Rule> rules) {
    this.whiteAir = whiteAir;
    this.rules = rules;
  }

  /**
   * Reads the two options. Either may be empty.
   *
   * @param air "white" or "black"; the other is metal, unless the materials name it
   * @param materials such as "black: eps 3 tand 0.01; #ff0000: eps 38; 7: metal"
   */
  public static Palette parse(String air, String materials) {
    String colour = Decimals.strip(air).toLowerCase(Locale.ROOT);
    if (!colour.isEmpty() && !colour.equals("white") && !colour.equals("black")) {
      throw new RefusedException(
          "air must be white or black, not \""
              + air
              + "\". For another colour write materials=[#00a000: air].");
    }
    String list = Decimals.strip(materials);
    if (list.startsWith("[") && list.endsWith("]")) {
      list = list.substring(1, list.length() - 1);
    }
    List<Rule> rules = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (String entry : list.replace('\n', ';').split(";", -1)) {
      if (!Decimals.strip(entry).isEmpty()) {
        Rule rule = Rule.parse(entry);
        if (!keys.add(rule.isValue() ? rule.key() : Colours.hex(rule.colour))) {
          throw new RefusedException("materials names " + rule.key() + " twice. Keep one entry.");
        }
        rules.add(rule);
      }
    }
    if (rules.size() > Mask.MATERIAL_LIMIT - 2) {
      throw new RefusedException(
          "The limit is " + (Mask.MATERIAL_LIMIT - 2) + " entries in materials. Give fewer.");
    }
    return new Palette(!colour.equals("black"), Collections.unmodifiableList(rules));
  }

  /** The {@code air} option: "white" or "black". */
  String air() {
    return whiteAir ? "white" : "black";
  }

  /** The {@code materials} option without its brackets, which may be empty. */
  public String materials() {
    StringJoiner text = new StringJoiner("; ");
    for (Rule rule : rules) {
      text.add(rule.toString());
    }
    return text.toString();
  }

  /** The entries of the materials option. */
  List<Rule> rules() {
    return rules;
  }

  /** The material of black or of white. */
  Material material(Colours.Name name) {
    for (Rule rule : rules) {
      if (!rule.isValue() && rule.colour == name.colour()) {
        return rule.material;
      }
    }
    return whiteAir == (name == Colours.Name.WHITE) ? Material.AIR : Material.METAL;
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
    return "air=" + air() + " materials=[" + materials() + "]";
  }
}
