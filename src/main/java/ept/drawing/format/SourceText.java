package ept.drawing.format;

import ept.RefusedException;
import ept.Text;
import ept.drawing.Bounds;
import java.io.BufferedReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lines and numbers as every format spells them, and refusals that name a line. */
final class SourceText {
  /** Fortran's D exponent is taken too; Java's own suffixes, NaN and hexadecimal are not. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eEdD][+-]?+\\d++)?+");

  /** No cavity's coordinate is larger in any unit, and products of a few such stay finite. */
  private static final double LARGEST_NUMBER = 1e30;

  /** Keeps the lines of the longest text within about 200 MB. */
  static final int MOST_LINES = 3_000_000;

  private static final int LONGEST_QUOTE = 40;
  private static final MathContext SHOWN_DIGITS = new MathContext(6);
  private static final MathContext WRITTEN_DIGITS = new MathContext(12);

  /** Superfish's limit. */
  private static final int LONGEST_TITLE = 80;

  private SourceText() {}

  /**
   * Splits at any system's line ends. Typeset spaces and minus signs become plain ones, and marks
   * that have no width are dropped.
   */
  static List<String> lines(String text) {
    String plain =
        text.replaceAll("[\\p{Cf}\\x1a]", "").replaceAll("\\p{Z}", " ").replace('−', '-');
    // Windows line ends may have been converted once more.
    BufferedReader reader = new BufferedReader(new StringReader(plain.replace("\r\r\n", "\n")));
    List<String> lines = reader.lines().limit(MOST_LINES + 1).collect(Collectors.toList());
    limit(lines.size(), MOST_LINES, "lines", lines.size());
    return lines;
  }

  static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  /** The number that a word spells. Refuses any other word. */
  static double number(String word, int line) {
    if (!isNumber(word)) {
      throw refusal(line, quote(word) + " is not a number.");
    }
    double value = Double.parseDouble(word.replace('d', 'e').replace('D', 'e'));
    if (Math.abs(value) > LARGEST_NUMBER) {
      throw refusal(line, quote(word) + " is too large a number.");
    }
    return value;
  }

  static RefusedException refusal(int line, String cause) {
    return new RefusedException(onLine(line, cause));
  }

  static String onLine(int line, String message) {
    return "Line " + line + ": " + message;
  }

  /** Refuses a count beyond its limit. */
  static void limit(long count, int limit, String things, int line) {
    if (count > limit) {
      throw refusal(line, Text.of("the limit is %,d %s. Simplify the drawing.", limit, things));
    }
  }

  /** A file's own words for a message: short, on one line and in quotes. */
  static String quote(String words) {
    String shown = words.length() > LONGEST_QUOTE ? words.substring(0, LONGEST_QUOTE) + "…" : words;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ").trim() + '"';
  }

  /** A number for a message. */
  static String shown(double value) {
    return plain(value, SHOWN_DIGITS);
  }

  static String millimetres(double metres) {
    return shown(metres * 1e3) + " mm";
  }

  /** A number for a file or an option. */
  static String written(double value) {
    return plain(value, WRITTEN_DIGITS);
  }

  /**
   * A user's title as one line of ASCII, which no reader takes for a comment, a namelist or the
   * word STOP.
   */
  static String title(String words) {
    String plain =
        Normalizer.normalize(words, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[\\s\\p{Cc}\\p{Z}]+", " ")
            .replaceAll("[^ -~]", "?")
            .replaceAll("([&$])(?=\\S)", "$1 ")
            .trim();
    String safe = plain.matches("(?i)(?!stop|end)[a-z].*|\\d.*[a-z].*") ? plain : "Cavity " + plain;
    return safe.substring(0, Math.min(safe.length(), LONGEST_TITLE)).trim();
  }

  /** A number without an exponent or trailing zeros. */
  private static String plain(double value, MathContext digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** A rectangle's width and height, for a message. */
  static String size(Bounds box) {
    return shown(box.width() * 1e3) + " × " + millimetres(box.height());
  }
}
