package ept.image.mask;

import ept.RefusedException;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.image.io.Colours;
import ept.image.io.TypedNumbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The options {@code air} and {@code materials}, parsed. Immutable. */
public final class ColourScheme {
  /** The {@code air} option: white or black. */
  public final Colours.Name air;

  private final List<MaterialRule> rules;

  private ColourScheme(Colours.Name air, List<MaterialRule> rules) {
    this.air = air;
    this.rules = rules;
  }

  /** Reads the two options, either of which may be empty. */
  public static ColourScheme parse(String air, String materials) {
    String colour = TypedNumbers.strip(air).toLowerCase(Locale.ROOT);
    if (!colour.isEmpty() && !colour.equals("white") && !colour.equals("black")) {
      throw new RefusedException(
          "air must be white or black, not \""
              + air
              + "\". For another colour write materials=[#00a000: air].");
    }
    List<MaterialRule> rules = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (String entry : entries(materials)) {
      MaterialRule rule = MaterialRule.parse(entry);
      if (!keys.add(rule.isValue() ? rule.key() : Colours.hex(rule.colour))) {
        throw new RefusedException("materials names " + rule.key() + " twice. Keep one entry.");
      }
      rules.add(rule);
    }
    if (rules.size() > Mask.MATERIAL_LIMIT - 2) {
      throw new RefusedException(
          "The limit is " + (Mask.MATERIAL_LIMIT - 2) + " entries in materials. Give fewer.");
    }
    Colours.Name named = colour.equals("black") ? Colours.Name.BLACK : Colours.Name.WHITE;
    return new ColourScheme(named, Collections.unmodifiableList(rules));
  }

  /** The entries of a list of materials, which may still have its brackets. */
  static List<String> entries(String materials) {
    String list = TypedNumbers.strip(materials);
    if (list.startsWith("[") && list.endsWith("]")) {
      list = list.substring(1, list.length() - 1);
    }
    return Arrays.stream(list.replace('\n', ';').split(";", -1))
        .filter(entry -> !TypedNumbers.strip(entry).isEmpty())
        .collect(Collectors.toList());
  }

  /** The material of black, white and each colour that is named; nothing if a pixel value is. */
  public Map<Integer, Material> byColour() {
    Map<Integer, Material> materials = new HashMap<>();
    if (rules.stream().noneMatch(MaterialRule::isValue)) {
      materials.put(Colours.BLACK, material(Colours.Name.BLACK));
      materials.put(Colours.WHITE, material(Colours.Name.WHITE));
      rules.forEach(rule -> materials.put(rule.colour, rule.material));
    }
    return materials;
  }

  /** The {@code materials} option without its brackets, which may be empty. */
  public String materials() {
    return rules.stream().map(MaterialRule::toString).collect(Collectors.joining("; "));
  }

  /** The entries of the materials option. */
  List<MaterialRule> rules() {
    return rules;
  }

  /** The material of black or of white. */
  Material material(Colours.Name name) {
    for (MaterialRule rule : rules) {
      if (!rule.isValue() && rule.colour == name.colour()) {
        return rule.material;
      }
    }
    return name == air ? Material.AIR : Material.METAL;
  }
}
