package ept.job.options;

import ept.Vacuum;
import ept.job.Option;
import ept.job.Options;
import ept.report.Decimal;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The wall's metal as users name it: a conductivity, a surface resistance, or cold niobium. */
public final class Metals {
  private static final String NIOBIUM = "niobium";

  /**
   * In S/m at 20 °C, from the table in Wikipedia's "Electrical resistivity and conductivity".
   * Copper is the annealed standard. Nickel and iron are left out, since their μ sets their loss.
   */
  private static final Map<String, Double> CONDUCTIVITIES = new LinkedHashMap<>();

  static {
    CONDUCTIVITIES.put("copper", Vacuum.COPPER);
    CONDUCTIVITIES.put("silver", 6.3e7);
    CONDUCTIVITIES.put("gold", 4.1e7);
    CONDUCTIVITIES.put("aluminium", 3.5e7);
    CONDUCTIVITIES.put("tungsten", 1.79e7);
    CONDUCTIVITIES.put("zinc", 1.69e7);
    CONDUCTIVITIES.put("tin", 9.17e6);
    CONDUCTIVITIES.put("lead", 4.55e6);
    CONDUCTIVITIES.put("titanium", 2.38e6);
    CONDUCTIVITIES.put("stainless", 1.45e6);
  }

  // The BCS resistance is A f²/T exp(−α Tc/T), with f in GHz. These constants give the value that
  // Superfish prints for its elliptical examples. The form holds below Tc/2, where the gap is full.
  private static final double BCS_OHM_KELVIN = 9e-5;
  private static final double GAP = 1.83;
  private static final double CRITICAL_KELVIN = 9.2;

  /** A number, a prefix whose case tells milli from mega, and the unit in any spelling. */
  private static final String OHMS = "(.*?)\\s*([numµμk]?)(?i:ohms?|\u03a9|\u2126)";

  private Metals() {}

  static String conductivity(String key, String text) {
    String name =
        text.toLowerCase(Locale.ROOT)
            .replace("aluminum", "aluminium")
            .replaceFirst("[- ]?steel$", "");
    if (name.equals(NIOBIUM)) {
      throw Numbers.refusal(
          key, text, "has none as a superconductor. Give rs=niobium temperature=2K");
    }
    if (!CONDUCTIVITIES.containsKey(name) && text.matches("\\p{L}.*")) {
      String known = String.join(", ", CONDUCTIVITIES.keySet());
      throw Numbers.refusal(key, text, "is no metal that is known. Give S/m, or one of " + known);
    }
    Double known = CONDUCTIVITIES.get(name);
    return Decimal.full(known != null ? known : Numbers.positive(key, text, "s/m"));
  }

  static String surfaceResistance(String key, String text) {
    return text.matches("(?i)niobium|nb") ? NIOBIUM : ohms(key, text);
  }

  /** A resistance above zero, such as 10nOhm, in ohms. */
  static String ohms(String key, String text) {
    Matcher parts = Pattern.compile(OHMS).matcher(text);
    boolean unit = parts.matches();
    String prefix = unit ? parts.group(2).replaceFirst("[µμ]", "u") : "";
    int power = prefix.isEmpty() ? 0 : 3 * "num k".indexOf(prefix) - 9;
    BigDecimal number = Numbers.number(key, text, unit ? parts.group(1) : text);
    return Decimal.full(Numbers.aboveZero(key, text, number.scaleByPowerOfTen(power)));
  }

  static String residual(String key, String text) {
    return Numbers.isZero(text) ? "0" : ohms(key, text);
  }

  static String kelvin(String key, String text) {
    double kelvin = Numbers.positive(key, text, "k");
    if (kelvin > CRITICAL_KELVIN / 2) {
      throw Numbers.refusal(
          key,
          text,
          "is above "
              + CRITICAL_KELVIN / 2
              + " K, up to which niobium's formula holds. Give rs in ohms");
    }
    return Decimal.full(kelvin);
  }

  public static boolean isNotNiobium(Options options) {
    return !options.is(Option.RS, NIOBIUM);
  }

  /** A temperature alone would give copper's Q, a million times too low, with only a note. */
  public static void checkNiobium(Options options) {
    OptionRow.refuse(
        !options.has(Option.RS)
            && !options.has(Option.CONDUCTIVITY)
            && !options.names(Option.CONDUCTIVITY)
            && (options.names(Option.TEMPERATURE) || options.names(Option.RESIDUAL)),
        "temperature and residual are for superconducting niobium. Give rs=niobium too, or leave them out.");
  }

  /** What {@code rs} says: ohms, as a function of the frequency in Hz. */
  public static DoubleUnaryOperator resistance(Options options) {
    if (isNotNiobium(options)) {
      double ohms = options.number(Option.RS);
      return frequency -> ohms;
    }
    double kelvin = options.number(Option.TEMPERATURE);
    double residual = options.number(Option.RESIDUAL);
    double atOneGigahertz = BCS_OHM_KELVIN / kelvin * Math.exp(-GAP * CRITICAL_KELVIN / kelvin);
    return frequency -> residual + atOneGigahertz * Math.pow(frequency / 1e9, 2);
  }
}
