package ept.job.options;

import ept.RefusedException;
import ept.job.Option;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The grammar of an options line: {@code key=value} between spaces, with brackets round a value
 * that has spaces. Inside brackets, {@code ]]} stands for one closing bracket.
 */
public final class OptionLine {
  private OptionLine() {}

  public static List<Map.Entry<String, String>> split(String line) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (int at = 0; at < line.length(); ) {
      if (isSpace(line.charAt(at))) {
        at++;
        continue;
      }
      int end = at;
      while (end < line.length() && !isSpace(line.charAt(end))) {
        end++;
      }
      String word = line.substring(at, end);
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw new RefusedException(
            "\""
                + Numbers.brief(word)
                + "\" is not an option. Write key=value, with brackets round a value that has"
                + " spaces: pixel=[0.2 mm].");
      }
      String key = word.substring(0, equals);
      StringBuilder value = new StringBuilder();
      if (word.startsWith("[", equals + 1)) {
        end = readBracketed(key, line, at + equals + 2, value);
      } else {
        value.append(word, equals + 1, word.length());
      }
      pairs.add(new AbstractMap.SimpleImmutableEntry<>(key, value.toString()));
      at = end;
    }
    return pairs;
  }

  /** Joins a shell's words, bracketing a value whose spaces were kept together by quotes. */
  public static String join(List<String> words) {
    List<String> parts = new ArrayList<>();
    boolean open = false;
    for (String word : words) {
      int equals = word.indexOf('=');
      String value = word.substring(equals + 1);
      if (open || equals < 1 || value.startsWith("[") || holdsAnotherOption(value)) {
        parts.add(word);
        open = (open || word.contains("=[")) && word.lastIndexOf(']') <= word.lastIndexOf("=[");
      } else {
        parts.add(pair(word.substring(0, equals), value));
      }
    }
    return String.join(" ", parts);
  }

  public static String pair(String key, String value) {
    boolean bare = !value.startsWith("[");
    for (int i = 0; i < value.length(); i++) {
      bare &= !isSpace(value.charAt(i));
    }
    return key + "=" + (bare ? value : "[" + value.replace("]", "]]") + "]");
  }

  private static int readBracketed(String key, String line, int start, StringBuilder value) {
    for (int at = start; at < line.length(); at++) {
      if (line.startsWith("]]", at)) {
        at++;
      } else if (line.charAt(at) == ']'
          && (at + 1 == line.length() || isSpace(line.charAt(at + 1)))) {
        return at + 1;
      }
      value.append(line.charAt(at));
    }
    throw new RefusedException(
        "The bracket after "
            + Numbers.brief(key)
            + "= is not closed. End the value with ] and a space; write a ] inside it twice.");
  }

  private static boolean holdsAnotherOption(String value) {
    String[] words = value.split(" ", -1);
    for (int k = 1; k < words.length; k++) {
      String key = words[k].substring(0, Math.max(0, words[k].indexOf('=')));
      if (ShapeLine.keys().contains(key)
          || Arrays.stream(Option.values())
              .anyMatch(option -> option.key().equalsIgnoreCase(key))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }
}
