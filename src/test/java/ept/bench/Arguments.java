package ept.bench;

import java.util.ArrayList;
import java.util.List;

/** A command line, from which each reader takes its words. */
final class Arguments {
  private final List<String> words;

  Arguments(List<String> words) {
    this.words = new ArrayList<>(words);
  }

  static int whole(String word) {
    if (!word.matches("[1-9]\\d{0,7}")) {
      throw new UsageException("'" + word + "' is not a whole number above zero.");
    }
    return Integer.parseInt(word);
  }

  /** Takes {@code --name}, and tells whether it was there. */
  boolean flag(String name) {
    return words.remove("--" + name);
  }

  /** Takes {@code --name=value}; empty if it was not there. */
  String value(String name) {
    String start = "--" + name + "=";
    String word = words.stream().filter(w -> w.startsWith(start)).findFirst().orElse(start);
    words.remove(word);
    return word.substring(start.length());
  }

  /** The words that are left, which may be only so many, and no options. */
  List<String> rest(int most) {
    if (words.size() > most || words.stream().anyMatch(word -> word.startsWith("-"))) {
      throw new UsageException("Cannot use " + words + ". Run bench/run alone for help.");
    }
    return words;
  }
}
