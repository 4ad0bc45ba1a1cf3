package ept.scattering;

import ept.Text;
import ept.geometry.Family;
import ept.geometry.Port;
import ept.port.Dispersion;
import ept.projection.partition.Lead;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Says what a reader of a sweep might otherwise get wrong. */
final class SweepNotes {
  /** Power in higher modes is worth a note from this share of the incident power. */
  private static final double NOTEWORTHY = 1e-4;

  /** An error in the walls' loss is worth a note from this share of it. */
  private static final double ROUGH_LOSS = 0.05;

  private static final int MOST_LISTED = 5;

  private SweepNotes() {}

  static List<String> on(Sweep sweep, Network network) {
    List<String> notes = new ArrayList<>(sweep.model.errorNotes(sweep, network));
    if (sweep.family == Family.TE
        && !sweep.cavity.isAxisymmetric()
        && !network.guides.dispersion.isEPlane()) {
      notes.add("Without depth, TE ports are parallel plates. For an E-plane part, give depth.");
    }
    if (sweep.resistance != null) {
      addWallLoss(sweep, network, notes);
    }
    addMissed(sweep, network, notes);
    addCutoffs(sweep, network, notes);
    addHigherModes(network, notes);
    return notes;
  }

  private static void addWallLoss(Sweep sweep, Network network, List<String> notes) {
    if (sweep.family == Family.TM && !sweep.cavity.isAxisymmetric() && Double.isNaN(sweep.depth)) {
      notes.add(
          "Without depth the lids have no loss, and in a waveguide they take most. Give depth, the narrow wall.");
    }
    if (network.wallLossError() > ROUGH_LOSS && !sweep.basis.isFixed()) {
      notes.add(
          Text.of(
              "The walls' loss may be off by %.2g%%. On a knife edge it has no limit, and on thin"
                  + " metal it is rough: give each edge its true thickness.",
              100 * network.wallLossError()));
    }
    double skin = new SurfaceImpedance(sweep, network.guides.dispersion).skinDepth(sweep.lowest());
    double smallest = Double.POSITIVE_INFINITY;
    for (Lead lead : network.guides.leads()) {
      boolean coaxial = sweep.cavity.isAxisymmetric() && !lead.onAxis;
      smallest = Math.min(smallest, coaxial ? Math.min(lead.low, lead.width()) : lead.width());
    }
    if (skin > ROUGH_LOSS * smallest) {
      notes.add(
          Text.of(
              "At %.6g GHz the skin depth, %.2g mm, is not small beside the guide's %.3g mm. There the walls' loss is rough.",
              sweep.lowest() / 1e9, skin * 1e3, smallest * 1e3));
    }
  }

  private static void addMissed(Sweep sweep, Network network, List<String> notes) {
    List<LoadedMode> missed = new ArrayList<>(network.uncertainty.resonances);
    missed.removeIf(mode -> !mode.isMissedBy(sweep));
    if (missed.isEmpty()) {
      return;
    }
    StringJoiner list = new StringJoiner(", ");
    missed.stream()
        .limit(MOST_LISTED)
        .forEach(mode -> list.add(place(network.guides.dispersion, mode)));
    notes.add(
        (missed.size() == 1 ? "A resonance falls" : missed.size() + " resonances fall")
            + " between the sweep's points: at "
            + list
            + (missed.size() > MOST_LISTED ? " and higher" : "")
            + ". Give more points, or a narrower sweep there.");
  }

  /** A band that holds the resonance's width and its error, to sweep next. */
  private static String place(Dispersion dispersion, LoadedMode mode) {
    double margin =
        dispersion.frequency(mode.pole.real() + mode.error + mode.halfWidth) - mode.frequency;
    BigDecimal rounded =
        BigDecimal.valueOf(margin / 1e9).round(new MathContext(2, RoundingMode.UP));
    BigDecimal centre =
        BigDecimal.valueOf(mode.frequency / 1e9).setScale(rounded.scale(), RoundingMode.HALF_EVEN);
    return centre.toPlainString() + " ± " + rounded.toPlainString() + " GHz";
  }

  private static void addCutoffs(Sweep sweep, Network network, List<String> notes) {
    Map<String, List<String>> byCutoff = new LinkedHashMap<>();
    for (Port port : network.ports()) {
      double cutoff = network.cutoff(port.number(), 1);
      if (cutoff >= sweep.lowest()) {
        byCutoff
            .computeIfAbsent(Text.of("%.6g", cutoff / 1e9), key -> new ArrayList<>())
            .add(Integer.toString(port.number()));
      }
    }
    byCutoff.forEach(
        (cutoff, ports) ->
            notes.add(
                Text.of(
                    "%s cut off below %s GHz. There S relates evanescent waves, which carry no power, and may exceed 1.",
                    ports.size() > 1
                        ? "Ports " + String.join(", ", ports) + " are"
                        : "Port " + ports.get(0) + " is",
                    cutoff)));
  }

  private static void addHigherModes(Network network, List<String> notes) {
    int first = -1;
    double most = 0;
    for (int point = network.points() - 1; point >= 0; point--) {
      first = network.higherModePower(point) > NOTEWORTHY ? point : first;
      most = Math.max(most, network.higherModePower(point));
    }
    if (first >= 0) {
      notes.add(
          Text.of(
              "From %.6g GHz higher modes carry up to %.3g%% of the power, which the Touchstone"
                  + " file leaves out. The generalised matrix has them.",
              network.frequency(first) / 1e9, 100 * most));
    }
  }
}
