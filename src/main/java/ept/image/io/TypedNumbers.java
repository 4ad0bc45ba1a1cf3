package ept.image.io;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Typed numbers, with a decimal point or comma. */
public final class TypedNumbers {
  private static final int LARGEST_EXPONENT = 1000;

  /** Pasted text brings no-break spaces with it. */
  private static final String SPACE = "[\\p{javaWhitespace}\\p{Z}]";

  private static final Pattern MARGINS =
      Pattern.compile("^" + SPACE + "+|(?<!" + SPACE + ")" + SPACE + "+\\z");
  private static final Pattern NUMBER =
      Pattern.compile(SPACE + "*[-+−]?[\\p{Nd}.,]*(?:[eE][-+−]?\\p{Nd}+)?");

  private TypedNumbers() {}

  /** The number that the whole text spells, or null. */
  public static @Nullable BigDecimal parse(String text) {
    try {
      BigDecimal number = new BigDecimal(strip(text).replace(',', '.').replace('−', '-'));
      return Math.abs((long) number.scale()) > LARGEST_EXPONENT ? null : number;
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  /** Where the number at the start of a text ends. */
  public static int end(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.lookingAt() ? number.end() : 0;
  }

  /** Trims spaces of any kind. */
  public static String strip(String text) {
    return MARGINS.matcher(text).replaceAll("");
  }

  /** A pixel value or a size as short text: "7", not "7.0". */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
