package ept.image.io;

import ept.RefusedException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Lengths as people type them, and their units as image files spell them. */
public final class Lengths {
  private static final Map<String, BigDecimal> UNITS = new HashMap<>();

  static {
    metric("1", "", "m");
    metric("0.1", "deci", "dm");
    metric("0.01", "centi", "cm");
    metric("0.001", "milli", "mm");
    metric("1e-6", "micro", "um", "micron", "microns", "mikron", "mikrometer", "mum");
    metric("1e-9", "nano", "nm");
    metric("1000", "kilo", "km");
    add("0.01", "zentimeter");
    add("1e-10", "a", "angstrom", "angstroms");
    add("0.0254", "in", "inch", "inches", "\"", "''", "′′", "”", "zoll");
    add("0.0000254", "mil", "mils", "thou");
    add("0.3048", "ft", "foot", "feet");
  }

  private Lengths() {}

  /** The size of a unit in metres, or nothing if the text names no unit of length. */
  public static OptionalDouble unit(String name) {
    BigDecimal unit = find(name);
    return unit == null ? OptionalDouble.empty() : OptionalDouble.of(unit.doubleValue());
  }

  /**
   * Reads a length above zero, such as "0.2mm" or "0,02 CM", in metres.
   *
   * @param key the option's name, for the message if the text is refused
   */
  public static double parse(String key, String text) {
    int end = TypedNumbers.end(text);
    BigDecimal number = TypedNumbers.parse(text.substring(0, end));
    String name = TypedNumbers.strip(text.substring(end));
    if (number == null) {
      throw new RefusedException(
          key + " must be a length such as 0.2mm, not \"" + text.trim() + "\".");
    }
    BigDecimal unit = find(name);
    if (unit == null) {
      throw RefusedException.of(
          "%s. Write it as %smm, or in m, cm, um, nm, in or mil.",
          name.isEmpty() ? key + " needs a unit" : key + " has the unknown unit \"" + name + "\"",
          TypedNumbers.strip(text.substring(0, end)));
    }
    double metres = number.multiply(unit).doubleValue();
    if (!(metres > 0) || Double.isInfinite(metres)) {
      throw new RefusedException(key + " must be a length above zero, not " + text.trim() + ".");
    }
    return metres;
  }

  /** A length in millimetres, such as "0.2mm", which {@link #parse} reads back exactly. */
  public static String format(double metres) {
    return BigDecimal.valueOf(metres).scaleByPowerOfTen(3).stripTrailingZeros().toPlainString()
        + "mm";
  }

  private static @Nullable BigDecimal find(String name) {
    // ImageJ escapes the micro sign in TIFF, and a wrong code page puts a letter before it.
    String plain =
        TypedNumbers.strip(name)
            .toLowerCase(Locale.ROOT)
            .replace("\\u00b5", "u")
            .replace("\\u03bc", "u")
            .replace("âµ", "u")
            .replace('µ', 'u')
            .replace('μ', 'u');
    if (plain.endsWith(".")) {
      plain = plain.substring(0, plain.length() - 1);
    }
    BigDecimal unit = UNITS.get(plain);
    return unit != null
        ? unit
        : UNITS.get(Normalizer.normalize(plain, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
  }

  private static void metric(String metres, String prefix, String... symbols) {
    add(metres, symbols);
    for (String word : new String[] {"metre", "metres", "meter", "meters"}) {
      add(metres, prefix.concat(word));
    }
  }

  private static void add(String metres, String... names) {
    for (String name : names) {
      UNITS.put(name, new BigDecimal(metres));
    }
  }
}
