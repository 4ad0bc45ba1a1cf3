package ept.job;

import ept.RefusedException;
import ept.image.Lengths;
import ept.image.Palette;
import ept.report.Decimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.TreeSet;

/** A kind of value: it checks a user's text and gives it its one canonical spelling. */
final class Kind {
  static final Kind WALL = choice("metal|electric|magnetic|port");
  static final Kind LENGTH = new Kind(Type.LENGTH, "LENGTH");
  static final Kind FREQUENCY = new Kind(Type.FREQUENCY, "FREQUENCY");
  static final Kind FREQUENCIES = new Kind(Type.FREQUENCIES, "FREQUENCY,...");
  static final Kind POSITIVE = new Kind(Type.POSITIVE, "NUMBER");
  static final Kind CONDUCTIVITY = new Kind(Type.CONDUCTIVITY, "NUMBER");
  static final Kind RESISTANCE = new Kind(Type.RESISTANCE, "NUMBER");
  static final Kind SPEED = new Kind(Type.SPEED, "NUMBER");
  static final Kind TOLERANCE = new Kind(Type.TOLERANCE, "NUMBER[%]");
  static final Kind BASIS = new Kind(Type.BASIS, "N|NxM");
  static final Kind BASES = new Kind(Type.BASES, "N|NxM,...");
  static final Kind MODE_NUMBERS = new Kind(Type.MODE_NUMBERS, "N,...|all|none");
  static final Kind MATERIALS = new Kind(Type.MATERIALS, "[COLOUR: MATERIAL; ...]");
  static final Kind FOLDER = new Kind(Type.FOLDER, "FOLDER");

  private enum Type {
    CHOICE,
    COUNT,
    COORDINATES,
    LENGTH,
    FREQUENCY,
    FREQUENCIES,
    POSITIVE,
    CONDUCTIVITY,
    RESISTANCE,
    SPEED,
    TOLERANCE,
    BASIS,
    BASES,
    MODE_NUMBERS,
    MATERIALS,
    FOLDER
  }

  private final Type type;
  private final String form;
  private final int least;
  private final int most;

  private Kind(Type type, String form) {
    this(type, form, 0, 0);
  }

  private Kind(Type type, String form, int least, int most) {
    this.type = type;
    this.form = form;
    this.least = least;
    this.most = most;
  }

  static Kind choice(String words) {
    return new Kind(Type.CHOICE, words);
  }

  static Kind count(int least, int most) {
    return new Kind(Type.COUNT, "N", least, most);
  }

  static Kind coordinates(String names) {
    return new Kind(Type.COORDINATES, names);
  }

  String form() {
    return form;
  }

  List<String> choices() {
    List<String> choices = new ArrayList<>();
    if (type == Type.CHOICE) {
      Collections.addAll(choices, form.split("\\|", -1));
    }
    return choices;
  }

  /** Refuses text that is no value of this kind. */
  String canonical(String key, String typed) {
    String text = typed.trim();
    switch (type) {
      case CHOICE:
        return chosen(key, text);
      case COUNT:
        return Integer.toString(Numbers.count(key, text, least, most));
      case COORDINATES:
        return coordinates(key, text);
      case LENGTH:
        return Lengths.format(Lengths.parse(key, text));
      case FREQUENCY:
        return Numbers.frequencyText(Numbers.frequency(key, text));
      case FREQUENCIES:
        return frequencies(key, text);
      case POSITIVE:
        return Decimal.full(Numbers.positive(key, text, ""));
      case CONDUCTIVITY:
        return Decimal.full(Numbers.positive(key, text, "s/m"));
      case RESISTANCE:
        return Decimal.full(Numbers.positive(key, text, "ohm"));
      case SPEED:
        return speed(key, text);
      case TOLERANCE:
        return tolerance(key, text);
      case BASIS:
        return basis(key, text.toLowerCase(Locale.ROOT).replace('×', 'x'));
      case BASES:
        return bases(key, text.toLowerCase(Locale.ROOT).replace('×', 'x'));
      case MODE_NUMBERS:
        return modeNumbers(key, text.toLowerCase(Locale.ROOT));
      case MATERIALS:
        return Palette.parse("", text).materials();
      default:
        return typed;
    }
  }

  private String chosen(String key, String text) {
    String word = text.equalsIgnoreCase("center") ? "centre" : text;
    List<String> choices = choices();
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(word)) {
        return choice;
      }
    }
    throw Numbers.refusal(key, text, "is not a choice. Use one of " + String.join(", ", choices));
  }

  private String coordinates(String key, String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != form.split(",", -1).length) {
      throw Numbers.refusal(key, text, "is not " + form + ". Give pixels, with decimal points");
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Decimal.full(Numbers.number(key, text, parts[i].trim()).doubleValue());
    }
    return String.join(",", parts);
  }

  /** A comma after a unit separates; a comma between digits is a decimal comma. */
  private static String frequencies(String key, String text) {
    TreeSet<Double> hertz = new TreeSet<>();
    for (String part : text.split("(?<=[zZ])[\\s,;]+", -1)) {
      hertz.add(Numbers.frequency(key, part));
    }
    if (hertz.size() > Limits.FIELD_FREQUENCIES) {
      throw new RefusedException(
          key + " is over the limit of " + Limits.FIELD_FREQUENCIES + " frequencies. Give fewer.");
    }
    List<String> parts = new ArrayList<>();
    for (double frequency : hertz) {
      parts.add(Numbers.frequencyText(frequency));
    }
    return String.join(",", parts);
  }

  private static String speed(String key, String text) {
    double beta = Numbers.positive(key, text, "");
    if (beta > 1) {
      throw Numbers.refusal(key, text, "is faster than light. Give v/c, at most 1");
    }
    return Decimal.full(beta);
  }

  private static String tolerance(String key, String text) {
    String spelt = Decimal.full(Numbers.positive(key, text, "%")) + (text.endsWith("%") ? "%" : "");
    double fraction = Numbers.fraction(spelt);
    if (fraction < 1e-12 || fraction > 0.2) {
      throw Numbers.refusal(key, text, "is outside 1e-10% to 20%. Give one such as 0.01%");
    }
    return spelt;
  }

  private static String basis(String key, String text) {
    if (text.equals("auto")) {
      return "";
    }
    int cross = text.indexOf('x');
    if (cross < 0) {
      return Integer.toString(Numbers.count(key, text, 1, Limits.BASIS));
    }
    int across = Numbers.count(key, text.substring(0, cross).trim(), 1, Limits.BASIS);
    int up = Numbers.count(key, text.substring(cross + 1).trim(), 1, Limits.BASIS);
    if (across * up > Limits.BASIS) {
      throw Numbers.overLimit(key, text, Limits.BASIS);
    }
    return across + "x" + up;
  }

  /** In rising order of size, with one basis of each size. */
  private static String bases(String key, String text) {
    TreeMap<Integer, String> bases = new TreeMap<>();
    for (String part : text.split(",", -1)) {
      String basis = basis(key, part.trim());
      String other = bases.put(Solvers.basis(basis).size(), basis);
      if (other != null && !other.equals(basis)) {
        throw Numbers.refusal(
            key, text, "has two bases of one size. Keep " + other + " or " + basis);
      }
    }
    return String.join(",", bases.values());
  }

  private static String modeNumbers(String key, String text) {
    if (text.equals("all") || text.equals("none")) {
      return text;
    }
    TreeSet<Integer> numbers = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      numbers.add(Numbers.count(key, part.trim(), 1, Limits.MODES));
    }
    StringBuilder list = new StringBuilder();
    for (int number : numbers) {
      list.append(',').append(number);
    }
    return list.substring(1);
  }
}
