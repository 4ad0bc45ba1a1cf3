package ept.image.mask;

import ept.RefusedException;
import ept.geometry.Material;
import ept.image.io.Colours;
import ept.image.io.TypedNumbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One entry of the materials option: a colour or a pixel value, and its material. */
final class MaterialRule {
  /** Each property of a medium, followed by its other spellings. */
  private static final String[][] PROPERTIES = {
    {"eps", "epsilon", "epsr", "er", "ε"},
    {"mu", "mur", "µ", "μ"},
    {"tand", "tandelta", "tanδ"},
    {"tandm"}
  };

  private static final String EXAMPLE =
      " Write for example materials=[black: eps 3 tand 0.01; #ff0000: eps 38 mu 1; 7: metal].";

  /** The colour's name, if it was given by name. */
  final Colours.@Nullable Name name;

  /** The colour, unless this rule is for a pixel value. */
  final int colour;

  /** The pixel value, or NaN if this rule is for a colour. */
  final double value;

  final Material material;

  private MaterialRule(Colours.@Nullable Name name, int colour, double value, Material material) {
    this.name = name;
    this.colour = colour;
    this.value = value;
    this.material = material;
  }

  static MaterialRule named(Colours.Name name, Material material) {
    return new MaterialRule(name, name.colour(), Double.NaN, material);
  }

  /** The material of an entry, whatever stands before its colon. */
  static Material materialOf(String entry) {
    int colon = entry.indexOf(':');
    if (colon < 0 || colon != entry.lastIndexOf(':')) {
      throw refusal(entry, "needs one colon after the colour, and a semicolon before the next");
    }
    String text = TypedNumbers.strip(entry.substring(colon + 1)).toLowerCase(Locale.ROOT);
    if (text.equals("air") || text.equals("vacuum")) {
      return Material.AIR;
    }
    return text.equals("metal") || text.equals("pec") ? Material.METAL : medium(text, entry);
  }

  /** Whether a word is meant as a colour or a pixel value. */
  static boolean isKey(String word) {
    String key = word.toLowerCase(Locale.ROOT);
    return Colours.Name.find(key) != null
        || key.matches("|#.*|0x.*")
        || TypedNumbers.parse(key) != null;
  }

  static MaterialRule parse(String entry) {
    Material material = materialOf(entry);
    String key =
        TypedNumbers.strip(entry.substring(0, entry.indexOf(':'))).toLowerCase(Locale.ROOT);
    Colours.Name name = Colours.Name.find(key);
    if (name != null) {
      return named(name, material);
    }
    if (key.matches("#[0-9a-f]{3}|(#|0x)[0-9a-f]{6}")) {
      String digits = key.replaceFirst("#|0x", "");
      digits = digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits;
      return new MaterialRule(null, Integer.parseInt(digits, 16), Double.NaN, material);
    }
    BigDecimal value = TypedNumbers.parse(key);
    if (value == null || Double.isInfinite(value.doubleValue()) || key.matches("0\\d{5}")) {
      throw refusal(
          entry,
          "must start with a pixel value, a hex code with its #, or one of "
              + Arrays.toString(Colours.Name.values()).replaceAll("[\\[\\]]", ""));
    }
    return new MaterialRule(null, 0, value.doubleValue() + 0.0, material);
  }

  /** The end of a refusal of a colour or pixel value that no rule names. */
  static String lacking(String key) {
    return " is no material. Name it, as in materials=[" + key + ": eps 3], or paint it over.";
  }

  boolean isValue() {
    return !Double.isNaN(value);
  }

  boolean isBlackOrWhite() {
    return name == Colours.Name.BLACK || name == Colours.Name.WHITE;
  }

  /** What stands before the colon. */
  String key() {
    return name != null
        ? name.toString()
        : isValue() ? TypedNumbers.plain(value) : Colours.hex(colour);
  }

  @Override
  public String toString() {
    return key() + ": " + material;
  }

  private static Material medium(String text, String entry) {
    Map<String, Double> given = new HashMap<>();
    String rest = text;
    do {
      String word = rest.split("\\P{L}", 2)[0];
      String property = property(word, entry);
      rest = TypedNumbers.strip(rest.substring(word.length()));
      rest = rest.startsWith("=") ? rest.substring(1) : rest;
      int end = TypedNumbers.end(rest);
      BigDecimal number = TypedNumbers.parse(rest.substring(0, end).replaceFirst(",$", ""));
      if (number == null || given.put(property, number.doubleValue()) != null) {
        throw refusal(entry, "must give one number for " + property);
      }
      rest = TypedNumbers.strip(rest.substring(end));
    } while (!rest.isEmpty());
    try {
      return Material.medium(
              given.getOrDefault("eps", 1.0),
              given.getOrDefault("mu", 1.0),
              given.getOrDefault("tand", 0.0))
          .withMagneticLoss(given.getOrDefault("tandm", 0.0));
    } catch (RefusedException refused) {
      throw new RefusedException(
          "In materials, \"" + TypedNumbers.strip(entry) + "\": " + refused.getMessage(), refused);
    }
  }

  private static String property(String word, String entry) {
    for (String[] spellings : PROPERTIES) {
      if (Arrays.asList(spellings).contains(word)) {
        return spellings[0];
      }
    }
    throw refusal(entry, "must give air, metal, or numbers for eps, mu and tand");
  }

  private static RefusedException refusal(String entry, String cause) {
    return new RefusedException(
        "In materials, \"" + TypedNumbers.strip(entry) + "\" " + cause + "." + EXAMPLE);
  }
}
