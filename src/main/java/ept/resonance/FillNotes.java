package ept.resonance;

import ept.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Says what a reader of the lossy fill's modes might otherwise get wrong. */
final class FillNotes {
  private FillNotes() {}

  static List<String> on(
      Request request, LossyFillModes fill, List<FillSearch> searches, List<Mode> modes) {
    List<String> notes = new ArrayList<>();
    int size = 0;
    double bestRatio = 0;
    boolean whole = true;
    for (FillSearch search : searches) {
      size = Math.max(size, search.size);
      whole &= search.isWhole;
      for (Root root : search.roots) {
        bestRatio = Math.max(bestRatio, root.ratio());
      }
    }
    if (!request.basis.isFixed()) {
      notes.add(
          "The lossy fill does not grow to a tolerance. It took the lowest "
              + size
              + " modes of the box; give basis for more.");
    }
    if (!whole) {
      notes.add(
          "A basis of over "
              + request.spectrumLimit
              + " modes is solved by iteration, so the spectrum has only the roots that it met.");
    }
    if (modes.size() < request.modes) {
      notes.add(shortage(request, fill, modes.size(), bestRatio));
    }
    Notes.add(
        notes,
        modes,
        mode -> !mode.reference().isPresent(),
        "no mode of the exact model has a like field, so this is probably spurious, although it"
            + " passes the rule. Raise the basis.");
    if (modes.size() == request.modes) {
      addSkipped(request, searches, modes, notes);
    }
    addBias(fill, modes, notes);
    return notes;
  }

  /** A full list can still have skipped a mode, and later modes then have other numbers. */
  private static void addSkipped(
      Request request, List<FillSearch> searches, List<Mode> modes, List<String> notes) {
    List<Mode> expected = new ArrayList<>();
    searches.forEach(search -> expected.addAll(search.expected));
    List<String> skipped = new ArrayList<>();
    for (Mode exact : request.choose(expected, Mode::frequency)) {
      if (modes.stream()
          .noneMatch(mode -> mode.reference().filter(m -> isSame(m, exact)).isPresent())) {
        skipped.add(Text.of("%.5g", exact.frequency() / 1e9));
      }
    }
    if (!skipped.isEmpty()) {
      notes.add(
          "This list lacks what the exact model finds at "
              + String.join(", ", skipped)
              + " GHz. Such a mode fails the rule on kr/ki, or this basis misses or displaces it.");
    }
  }

  /** Whether two solves found one mode: within three times their errors, or a millionth. */
  private static boolean isSame(Mode one, Mode other) {
    double gap = Math.abs(one.frequency() / other.frequency() - 1);
    return one.family() == other.family() && gap <= 1e-6 + 3 * (one.error() + other.error());
  }

  private static String shortage(
      Request request, LossyFillModes fill, int found, double bestRatio) {
    String rule =
        "the rule kr/ki > "
            + BigDecimal.valueOf(fill.leastRatio).stripTrailingZeros().toPlainString();
    if (found > 0) {
      return Text.of(
          "Only %d of the %d modes asked for can be listed: no other root passes %s. Raise the"
              + " basis or filltand, or lower kratio.",
          found, request.modes, rule);
    }
    return Text.of(
        "No mode passes %s; the highest ratio is %.3g. The spectrum has the roots all the same."
            + " Raise the basis or filltand, or lower kratio.",
        rule, bestRatio);
  }

  private static void addBias(LossyFillModes fill, List<Mode> modes, List<String> notes) {
    double most = 0;
    for (Mode mode : modes) {
      double bias = mode.reference().map(m -> ExactReference.bias(m, fill.tangent)).orElse(0.0);
      most = Math.max(most, bias);
    }
    if (most > 0) {
      notes.add(
          Text.of(
              "The field enters the fill by its skin depth, so at any basis this model tends to"
                  + " frequencies up to about %.2g%% too low. The error that is given leaves that"
                  + " out. model=exact has no such bias, and gives the figures of merit.",
              100 * most));
    }
  }
}
