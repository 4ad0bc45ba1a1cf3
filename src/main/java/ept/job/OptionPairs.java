package ept.job;

import ept.RefusedException;
import ept.job.options.Numbers;
import ept.job.options.OptionLine;
import ept.job.options.ShapeLine;
import ept.job.options.Spelling;
import ept.report.Listing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Reads the pairs of a line as rows of the table, with their canonical values. */
final class OptionPairs {
  private OptionPairs() {}

  static Option find(Job job, String key) {
    List<String> keys = new ArrayList<>();
    for (Option option : Option.values()) {
      if (option.key().equalsIgnoreCase(key)) {
        return option;
      }
      if (option.isFor(job)) {
        keys.add(option.key());
      }
    }
    keys.addAll(job == Job.TRACE ? Collections.emptySet() : ShapeLine.keys());
    throw RefusedException.of(
        "There is no option \"%s\". Did you mean %s?",
        Numbers.brief(key), Spelling.nearest(key, keys));
  }

  /** The pairs of a line that are rows of the table, and no dimensions. */
  static List<Map.Entry<String, String>> of(Job job, String line) {
    List<Map.Entry<String, String>> pairs = OptionLine.split(line);
    pairs.removeIf(pair -> job != Job.TRACE && ShapeLine.isKey(pair.getKey()));
    return pairs;
  }

  static String spelt(Option option, String text) {
    String value = text.trim().isEmpty() ? "" : option.spec().kind.canonical(option.key(), text);
    if (!Listing.line(value).equals(value)) {
      throw new RefusedException(option.key() + " has a line break or a tab. Take it out.");
    }
    return value;
  }

  static void requireOnce(Map<Option, String> seen, Option option, String value) {
    String earlier = seen.put(option, value);
    if (earlier != null && !earlier.equals(value)) {
      throw new RefusedException(option.key() + " is given twice, with two values. Keep one.");
    }
  }

  /** A tolerance in percent is for a frequency, and a bare one for S. */
  static boolean sameMeasure(Job job, String tolerance) {
    return job == Job.CONVERGENCE || tolerance.endsWith("%") != (job == Job.SCATTERING);
  }
}
