package ept.job.options;

import ept.RefusedException;
import ept.image.io.Lengths;
import ept.image.mask.Layers;
import ept.image.trace.WallColour;
import ept.projection.Basis;
import ept.report.Decimal;
import ept.resonance.ResonanceSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A kind of value: it checks a user's text and gives it its one canonical spelling. */
public final class ValueKind {
  public static final ValueKind LENGTH =
      new ValueKind("LENGTH", (key, text) -> Lengths.format(Lengths.parse(key, text)));
  public static final ValueKind FREQUENCY =
      new ValueKind(
          "FREQUENCY", (key, text) -> Numbers.frequencyText(Numbers.frequency(key, text)));
  public static final ValueKind FREQUENCIES =
      new ValueKind("FREQUENCY,...", ValueKind::frequencies);
  public static final ValueKind POSITIVE =
      new ValueKind("NUMBER", (key, text) -> Decimal.full(Numbers.positive(key, text, "")));
  public static final ValueKind CONDUCTIVITY = new ValueKind("NUMBER|METAL", Metals::conductivity);
  public static final ValueKind RESISTANCE = new ValueKind("OHMS", Metals::ohms);
  public static final ValueKind SURFACE = new ValueKind("OHMS|niobium", Metals::surfaceResistance);
  public static final ValueKind RESIDUAL = new ValueKind("OHMS", Metals::residual);
  public static final ValueKind KELVIN = new ValueKind("KELVIN", Metals::kelvin);
  public static final ValueKind GRADIENT = new ValueKind("FIELD", ValueKind::gradient);
  public static final ValueKind SPEED = new ValueKind("NUMBER", ValueKind::speed);
  public static final ValueKind TOLERANCE = new ValueKind("NUMBER[%]", ValueKind::tolerance);
  public static final ValueKind BASIS = new ValueKind("N|NxM", ValueKind::basis);
  public static final ValueKind BASES = new ValueKind("N|NxM,...", ValueKind::bases);
  public static final ValueKind MODE_NUMBERS =
      new ValueKind("N,...|all|none", ValueKind::modeNumbers);
  public static final ValueKind ORDERS =
      new ValueKind("N,...", (key, text) -> counts(key, text, 0, ResonanceSolver.ORDER_LIMIT));
  public static final ValueKind DEGREES = new ValueKind("DEGREES", ValueKind::degrees);
  public static final ValueKind MATERIALS =
      new ValueKind("[COLOUR: MATERIAL; ...]", (key, text) -> Layers.canonical(text));
  public static final ValueKind UNIT = new ValueKind("UNIT", ValueKind::unit);
  public static final ValueKind VARIATION =
      new ValueKind("NAME[:FROM:TO[:STEPS]]", (key, text) -> new Variation(text).toString());
  public static final ValueKind REGION = new ValueKind("x1,y1,x2,y2", WallRegion::canonical);
  public static final ValueKind TARGET =
      new ValueKind(
          "FREQUENCY|flat",
          (key, text) -> text.equalsIgnoreCase("flat") ? "flat" : FREQUENCY.canonical(key, text));
  public static final ValueKind OFFSETS = new ValueKind("LENGTH,...", ValueKind::offsets);
  public static final ValueKind FILE = new ValueKind("FILE", (key, text) -> text);
  public static final ValueKind INK = new ValueKind("COLOUR|x,y", WallColour::canonical);
  public static final ValueKind FOLDER = new ValueKind("FOLDER", (key, text) -> text);

  private final String form;
  private final List<String> choices;

  /** From an option's key, for messages, and the user's text, to the canonical spelling. */
  private final BinaryOperator<String> speller;

  private ValueKind(String form, BinaryOperator<String> speller, String... choices) {
    this.form = form;
    this.speller = speller;
    this.choices = Arrays.asList(choices);
  }

  public static ValueKind choice(String words) {
    String[] choices = words.split("\\|", -1);
    return new ValueKind(words, (key, text) -> chosen(key, text, choices), choices);
  }

  public static ValueKind count(int least, int most) {
    return new ValueKind(
        "N", (key, text) -> Integer.toString(Numbers.count(key, text, least, most)));
  }

  public static ValueKind coordinates(String names) {
    return new ValueKind(names, (key, text) -> point(key, text, names));
  }

  /** The basis that a canonical spelling of {@link #BASIS} stands for. */
  public static Basis toBasis(String text) {
    String[] sizes = text.split("x", -1);
    int first = Integer.parseInt(sizes[0]);
    return sizes.length == 1 ? Basis.of(first) : Basis.grid(first, Integer.parseInt(sizes[1]));
  }

  public String form() {
    return form;
  }

  public List<String> choices() {
    return new ArrayList<>(choices);
  }

  /** Refuses text that is no value of this kind. Only a folder's name keeps its outer spaces. */
  public String canonical(String key, String typed) {
    return speller.apply(key, this == FOLDER ? typed : typed.trim());
  }

  /** The numbers that a canonical spelling stands for: in SI units, and percent as a fraction. */
  public double[] numbers(String text) {
    if (text.isEmpty()) {
      return new double[0];
    } else if (this == LENGTH || this == OFFSETS) {
      return Numbers.lengths("", text);
    } else if (this == GRADIENT) {
      return new double[] {1e6 * Double.parseDouble(text.replace("MV/m", ""))};
    }
    return Arrays.stream(text.split(",", -1))
        .mapToDouble(
            part -> part.endsWith("Hz") ? Numbers.frequency("", part) : Numbers.fraction(part))
        .toArray();
  }

  private static String chosen(String key, String text, String[] choices) {
    String word = text.equalsIgnoreCase("center") ? "centre" : text;
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(word)) {
        return choice;
      }
    }
    throw Numbers.refusal(key, text, "is not a choice. Use one of " + String.join(", ", choices));
  }

  private static String point(String key, String text, String form) {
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
    if (hertz.size() > OptionLimits.FIELD_FREQUENCIES) {
      throw RefusedException.of(
          "%s is over the limit of %s frequencies. Give fewer.",
          key, OptionLimits.FIELD_FREQUENCIES);
    }
    return hertz.stream().map(Numbers::frequencyText).collect(Collectors.joining(","));
  }

  private static String unit(String key, String text) {
    if (!Lengths.unit(text).isPresent()) {
      throw Numbers.refusal(key, text, "is no unit of length. Use m, cm, mm, um, nm, in or mil");
    }
    return text.toLowerCase(Locale.ROOT);
  }

  /** Lengths of either sign, or zero, in the order given. Each has its unit, which ends it. */
  private static String offsets(String key, String text) {
    return Arrays.stream(Numbers.lengths(key, text))
        .mapToObj(Lengths::format)
        .collect(Collectors.joining(","));
  }

  /** In MV/m, with that unit. */
  private static String gradient(String key, String text) {
    Matcher parts = Pattern.compile("(?i)(.*?)\\s*([kmg]?)v/m").matcher(text);
    if (!parts.matches()) {
      throw Numbers.refusal(key, text, "has no unit of field. Give one, as in " + key + "=20MV/m");
    }
    int power =
        parts.group(2).isEmpty()
            ? -6
            : 3 * "kmg".indexOf(parts.group(2).toLowerCase(Locale.ROOT)) - 3;
    return Decimal.full(
            Numbers.aboveZero(
                key, text, Numbers.number(key, text, parts.group(1)).scaleByPowerOfTen(power)))
        + "MV/m";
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

  private static String basis(String key, String typed) {
    String text = typed.toLowerCase(Locale.ROOT).replace('×', 'x');
    if (text.equals("auto")) {
      return "";
    }
    int cross = text.indexOf('x');
    if (cross < 0) {
      return Integer.toString(Numbers.count(key, text, 1, OptionLimits.BASIS));
    }
    int across = Numbers.count(key, text.substring(0, cross).trim(), 1, OptionLimits.BASIS);
    int up = Numbers.count(key, text.substring(cross + 1).trim(), 1, OptionLimits.BASIS);
    if (across * up > OptionLimits.BASIS) {
      throw Numbers.overLimit(key, text, OptionLimits.BASIS);
    }
    return across + "x" + up;
  }

  /** In rising order of size, with one basis of each size. */
  private static String bases(String key, String text) {
    TreeMap<Integer, String> bases = new TreeMap<>();
    for (String part : text.split(",", -1)) {
      String basis = basis(key, part.trim());
      if (basis.isEmpty()) {
        throw Numbers.refusal(key, text, "cannot have auto. Give sizes such as 50,150,500");
      }
      String other = bases.put(toBasis(basis).size(), basis);
      if (other != null && !other.equals(basis)) {
        throw Numbers.refusal(
            key, text, "has two bases of one size. Keep " + other + " or " + basis);
      }
    }
    return String.join(",", bases.values());
  }

  private static String modeNumbers(String key, String typed) {
    String text = typed.toLowerCase(Locale.ROOT);
    if (text.equals("all") || text.equals("none")) {
      return text;
    }
    return counts(key, text, 1, OptionLimits.MODES);
  }

  private static String degrees(String key, String text) {
    double degrees = Numbers.degrees(key, text);
    if (Math.abs(degrees) > 360) {
      throw Numbers.refusal(
          key, text, "is outside -360 to 360. Give the advance in degrees, such as 120");
    }
    return Decimal.full(degrees);
  }

  /** Whole numbers in rising order, each once. */
  private static String counts(String key, String text, int least, int most) {
    TreeSet<Integer> numbers = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      numbers.add(Numbers.count(key, part.trim(), least, most));
    }
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
