package ept.job.options;

import ept.RefusedException;
import ept.image.io.Lengths;
import ept.report.Decimal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;

/** Reads the numbers in options. Decimal arithmetic keeps 1.3GHz and 1300MHz the same double. */
public final class Numbers {
  private static final String[] FREQUENCY_UNITS = {"Hz", "kHz", "MHz", "GHz", "THz", "PHz"};

  private Numbers() {}

  static int count(String key, String text, int least, int most) {
    if (text.indexOf(',') >= 0 || (text.indexOf('.') >= 0 && text.endsWith("000"))) {
      throw refusal(key, text, "is not a plain whole number. Write it without a separator");
    }
    BigDecimal value = number(key, text, text);
    if (value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw overLimit(key, text, most);
    }
    if (value.doubleValue() < least || value.doubleValue() != value.intValue()) {
      throw refusal(key, text, "will not do. Give a whole number from " + least + " up");
    }
    return value.intValue();
  }

  /** A number above zero, which may be followed by the unit, given here in lower case. */
  static double positive(String key, String text, String unit) {
    int end = text.length() - (text.toLowerCase(Locale.ROOT).endsWith(unit) ? unit.length() : 0);
    return aboveZero(key, text, number(key, text, text.substring(0, end).trim()));
  }

  /** Whether a text is zero, with any unit or none. */
  static boolean isZero(String text) {
    return text.matches("[-+]?0+([.,]0*)?\\s*\\p{L}*");
  }

  /** Signed lengths. A comma after a unit separates them; between digits it is a decimal comma. */
  static double[] lengths(String key, String text) {
    return Arrays.stream(text.split("(?<=[^-\\d\\s,;.])\\s*[\\s,;]\\s*", -1))
        .mapToDouble(part -> signedLength(key, part))
        .toArray();
  }

  /** A length in metres that may be zero, without a unit, or below zero. */
  static double signedLength(String key, String typed) {
    String text = typed.trim().replace('−', '-');
    if (isZero(text)) {
      return 0;
    }
    return text.startsWith("-") ? -Lengths.parse(key, text.substring(1)) : Lengths.parse(key, text);
  }

  /** An angle in degrees, with or without that unit. */
  static double degrees(String key, String text) {
    return number(key, text, text.replaceFirst("(?i)\\s*(°|deg|degrees)$", "")).doubleValue();
  }

  /** In Hz. */
  static double frequency(String key, String text) {
    for (int step = FREQUENCY_UNITS.length - 1; step >= 0; step--) {
      String unit = FREQUENCY_UNITS[step];
      int end = text.length() - unit.length();
      if (text.regionMatches(true, end, unit, 0, unit.length())) {
        BigDecimal value = number(key, text, text.substring(0, end).trim());
        return aboveZero(key, text, value.scaleByPowerOfTen(3 * step));
      }
    }
    throw refusal(key, text, "has no unit of frequency. Give one, as in " + key + "=1.3GHz");
  }

  public static String frequencyText(double hertz) {
    int step = Math.max(0, Math.min(4, (int) Math.floor(Math.log10(hertz) / 3)));
    BigDecimal value = new BigDecimal(Decimal.full(hertz)).movePointLeft(3 * step);
    return value.stripTrailingZeros().toPlainString() + FREQUENCY_UNITS[step];
  }

  /** The value of a canonical number that may end in a percent sign. */
  static double fraction(String text) {
    return text.endsWith("%")
        ? new BigDecimal(text.substring(0, text.length() - 1)).movePointLeft(2).doubleValue()
        : Double.parseDouble(text);
  }

  /** Reads the digits, which are part of the text, with a decimal point or comma. */
  static BigDecimal number(String key, String text, String digits) {
    BigDecimal value;
    try {
      value = new BigDecimal(digits.length() > 80 ? "" : digits.replace(',', '.'));
    } catch (NumberFormatException unreadable) {
      throw refusal(key, text, "cannot be read: \"" + brief(digits) + "\" is not a number");
    }
    if (value.signum() != 0 && Math.abs((long) value.precision() - value.scale()) > 40) {
      throw refusal(key, text, "is beyond the limit of any real value. Check the exponent");
    }
    return value.signum() == 0 ? BigDecimal.ZERO : value;
  }

  static RefusedException overLimit(String key, String text, int limit) {
    return refusal(key, text, "is over the limit of " + limit + ". Ask for fewer");
  }

  static RefusedException refusal(String key, String text, String complaint) {
    return new RefusedException(key + "=" + brief(text) + " " + complaint + ".");
  }

  /** A user's text, short enough to quote in a message. */
  public static String brief(String text) {
    return text.length() > 60 ? text.substring(0, 57) + "..." : text;
  }

  static double aboveZero(String key, String text, BigDecimal value) {
    if (value.signum() <= 0) {
      throw refusal(key, text, "will not do. Give a value above zero");
    }
    if (value.doubleValue() < 1e-30 || value.doubleValue() > 1e30) {
      throw refusal(key, text, "is beyond the limit of any real value. Check the exponent");
    }
    return value.doubleValue();
  }
}
