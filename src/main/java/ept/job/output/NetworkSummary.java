package ept.job.output;

import ept.Text;
import ept.geometry.Port;
import ept.job.Slice;
import ept.numerics.Kernels;
import ept.report.Decimal;
import ept.report.SParameters;
import ept.report.Table;
import ept.scattering.Absorber;
import ept.scattering.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sweep in a few lines: its ports, its passband, where its power goes, and its error. */
public final class NetworkSummary {
  /** Two impedances that differ by less than this share reflect less than the usual tolerance. */
  private static final double SAME_IMPEDANCE = 0.004;

  private final Network network;
  private final SParameters swept;
  private final @Nullable SParameters measured;
  private final int drive;

  /**
   * The readouts of the sweep and of the measurement, where each has two ports that carry a wave.
   */
  private final Map<String, FilterReadout> readouts = new LinkedHashMap<>();

  /**
   * Reads a network.
   *
   * @param drive the port whose wave the lost power is told for
   */
  public NetworkSummary(Network network, @Nullable SParameters measured, int drive) {
    this.network = network;
    this.measured = measured;
    this.drive = drive;
    swept = SParameters.of(network);
    addReadout("sweep", swept);
    if (measured != null) {
      addReadout("measured", measured);
    }
  }

  private void addReadout(String source, SParameters data) {
    if (data.ports() > 1) {
      double cutoff = Math.nextUp(Math.max(network.cutoff(1, 1), network.cutoff(2, 1)));
      data.within(Math.max(cutoff, swept.frequency(0)), swept.frequency(swept.points() - 1))
          .filter(band -> band.points() > 1)
          .ifPresent(band -> readouts.put(source, new FilterReadout(band)));
    }
  }

  /** Adds a row for the sweep's passband, and one for the measurement's. */
  public void fillFilter(Table table, Slice<?> slice) {
    readouts.forEach((source, readout) -> readout.fill(slice.addRow(table).put("source", source)));
  }

  /** Adds a row for each point, with the share of the incident power that each absorber takes. */
  public void fillLostPower(Table table, Slice<?> slice) {
    List<Absorber> absorbers = network.absorbers();
    for (int point = 0; !absorbers.isEmpty() && point < network.points(); point++) {
      double[] shares = network.lostPower(point, drive);
      slice.addRow(table).put("frequency_GHz", network.frequency(point) / 1e9);
      table.put("lost_power", Kernels.sum(shares));
      for (int k = 0; k < shares.length; k++) {
        table.put(absorbers.get(k).name(), shares[k]);
      }
    }
  }

  /** What would make a reader misjudge the Touchstone file, or the comparison. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (Double.isNaN(swept.resistance())
        && network.ports().stream().allMatch(port -> isCoaxial(port.number()))) {
      notes.add(
          "The coaxial ports have no one real impedance, and S refers to each port's own. For a circuit simulator, give impedance=50.");
    }
    if (measured != null && Double.isNaN(difference(measured))) {
      notes.add(
          Text.of(
              "No point of the sweep lies within the measurement, which runs from %s to %s.",
              Decimal.withUnit(measured.frequency(0), 5, "Hz"),
              Decimal.withUnit(measured.frequency(measured.points() - 1), 5, "Hz")));
    }
    if (measured != null
        && Math.abs(swept.resistance() / measured.resistance() - 1) > SAME_IMPEDANCE) {
      String ohms = Decimal.rounded(measured.resistance(), 5);
      notes.add(
          Text.of(
              "The measurement refers to %s ohm, and the sweep to %s. To compare them, give"
                  + " impedance=%s.",
              ohms, Decimal.rounded(swept.resistance(), 5), ohms));
    }
    return notes;
  }

  private boolean isCoaxial(int port) {
    return network.modeName(port, 1).equals("TEM");
  }

  /** The largest difference in |S| at the sweep's points; NaN if the two share no band. */
  private double difference(SParameters other) {
    double most = Double.NaN;
    for (int point = 0; point < swept.points(); point++) {
      for (int[] entry : NetworkReport.entries(other.ports(), other.ports(), true)) {
        double gap =
            Math.abs(
                other.magnitudeAt(swept.frequency(point), entry[0], entry[1])
                    - swept.s(point, entry[0], entry[1]).magnitude());
        most = gap > most || Double.isNaN(most) ? gap : most;
      }
    }
    return most;
  }

  /** The lines for a terminal or a log. */
  public String text() {
    List<String> lines = new ArrayList<>();
    network.ports().forEach(port -> lines.add(describe(port)));
    readouts.forEach(
        (source, readout) ->
            lines.add((source.equals("sweep") ? "" : "Measured: ") + readout.sentence()));
    int point = representativePoint();
    if (swept.ports() == 1
        && swept.frequency(point) > network.cutoff(1, 1)
        && !network.absorbers().isEmpty()) {
      lines.add(
          "Best return loss "
              + Decimal.rounded(-SParameters.decibels(swept.s(point, 1, 1)), 4)
              + " dB, at "
              + Decimal.withUnit(swept.frequency(point), 7, "Hz"));
    }
    if (measured != null && !Double.isNaN(difference(measured))) {
      lines.add("Measured |S| differs by up to " + Decimal.rounded(difference(measured), 2));
    }
    addLostPower(point, lines);
    lines.add(
        Text.of(
            "Estimated error in S: %s, with a basis of %s and %s modes a port",
            Decimal.rounded(network.error(), 2), network.basisSize(), network.portModes()));
    if (network.wallLossError() > 0) {
      lines.add(
          "Estimated error in the walls' loss: "
              + Decimal.rounded(100 * network.wallLossError(), 1)
              + "%");
    }
    if (!Double.isNaN(network.pixelError())) {
      lines.add(
          "Half a pixel at every wall could change S by "
              + Decimal.rounded(network.pixelError(), 2));
    }
    return String.join("\n", lines) + "\n";
  }

  private String describe(Port port) {
    int number = port.number();
    String mode = network.modeName(number, 1);
    double plane = network.referencePlane(number);
    return Text.of("Port %s: %s, %s", number, port.side(), port.filling())
        + (mode.isEmpty() ? "" : ", " + mode)
        + (isCoaxial(number)
            ? ", " + Decimal.rounded(network.portImpedance(0, number).real(), 5) + " ohm"
            : ", cut-off " + Decimal.withUnit(network.cutoff(number, 1), 6, "Hz"))
        + (plane == 0
            ? ""
            : ", plane "
                + Decimal.withUnit(Math.abs(plane), 6, "m")
                + (plane > 0 ? " inside" : " outside"))
        + (network.isRenormalised()
            ? ", referred to " + Decimal.rounded(swept.resistance(), 5) + " ohm"
            : "");
  }

  /** The point in the middle of the passband, or without one where port 1 is matched best. */
  private int representativePoint() {
    FilterReadout readout = readouts.get("sweep");
    IntToDoubleFunction distance =
        readout != null
            ? point -> Math.abs(swept.frequency(point) - readout.middle())
            : point ->
                swept.frequency(point) > network.cutoff(1, 1)
                    ? swept.s(point, 1, 1).magnitude()
                    : Double.MAX_VALUE;
    return IntStream.range(0, swept.points())
        .boxed()
        .min(Comparator.comparingDouble(distance::applyAsDouble))
        .orElse(0);
  }

  private void addLostPower(int point, List<String> lines) {
    double[] shares = network.lostPower(point, drive);
    if (Kernels.sum(shares) > 0) {
      lines.add(
          Text.of(
              "At %s, %s of the power into port %s is lost:",
              Decimal.withUnit(swept.frequency(point), 7, "Hz"),
              percent(Kernels.sum(shares)),
              drive));
      for (int k = 0; k < shares.length; k++) {
        Absorber absorber = network.absorbers().get(k);
        lines.add("  " + percent(shares[k]) + " in " + absorber.description());
      }
    }
  }

  private static String percent(double share) {
    return Decimal.rounded(100 * share, 3) + "%";
  }
}
