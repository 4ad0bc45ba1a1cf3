package ept.job.output;

import ept.job.Slice;
import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.report.Listing;
import ept.report.SParameters;
import ept.report.Table;
import ept.report.TextOutput;
import ept.scattering.Network;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** A network as a table, a listing and the file of its generalised matrix. */
public final class NetworkReport {
  private final Network network;
  private final int ports;

  public NetworkReport(Network network) {
    this.network = network;
    ports = network.ports().size();
  }

  /** Adds a row for each point. Beyond four ports, S's upper triangle would only repeat. */
  public void fill(Table table, Slice<?> slice) {
    List<int[]> entries = entries(ports, ports, ports <= 4);
    String[] columns = new String[3 * entries.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] =
          name(ports, entries.get(i / 3))
              + (i % 3 == 0 ? "_dB" : i % 3 == 1 ? "_deg" : "_delay_ns");
    }
    for (int point = 0; point < network.points(); point++) {
      fillRow(slice.addRow(table), point, entries, columns);
    }
  }

  private void fillRow(Table table, int point, List<int[]> entries, String[] columns) {
    table.put("frequency_GHz", network.frequency(point) / 1e9);
    int column = 0;
    for (int[] entry : entries) {
      Complex s = network.s(point, entry[0], entry[1]);
      table.put(columns[column++], SParameters.decibels(s));
      table.put(columns[column++], Math.toDegrees(s.phase()));
      table.put(columns[column++], 1e9 * network.groupDelay(point, entry[0], entry[1]));
    }
    table.put("higher_mode_power", network.higherModePower(point));
    table.put("error_in_S", network.error()).put("pixel_in_S", network.pixelError());
  }

  /** The waves that leave for one that comes in at port 1, at no more than so many points. */
  public String listing(int most) {
    Table table = new Table("");
    int rows = Math.min(most, network.points());
    for (int row = 0; row < rows; row++) {
      int point = (int) Math.round(row * (network.points() - 1.0) / Math.max(1, rows - 1));
      table.addRow().put("frequency_GHz", network.frequency(point) / 1e9);
      for (int[] entry : entries(ports, 1, true)) {
        Complex s = network.s(point, entry[0], entry[1]);
        table.put(name(ports, entry) + "_dB", SParameters.decibels(s));
        table.put(name(ports, entry) + "_deg", Math.toDegrees(s.phase()));
      }
    }
    String rest =
        rows + " of " + network.points() + " points are listed; network.csv has them all.\n";
    return Listing.of(table, table.columns()) + (rows < network.points() ? rest : "");
  }

  /**
   * A row for each frequency and outgoing mode; two columns for each incoming one, in S and Z. It
   * is too large to hold as a {@link Table}.
   */
  public void writeGeneralised(OutputStream out) throws IOException {
    int modes = network.portModes();
    TextOutput csv = new TextOutput(out).text("frequency_GHz,port,mode,cutoff_GHz");
    for (String matrix : new String[] {"S", "Z"}) {
      for (int i = 0; i < ports * modes; i++) {
        String source = "," + matrix + "_port" + (i / modes + 1) + "_mode" + (i % modes + 1);
        csv.text(source + "_re" + source + "_im");
      }
    }
    csv.put('\n');
    for (int point = 0; point < network.points(); point++) {
      ComplexMatrix scattering = network.generalised(point);
      ComplexMatrix impedance = Network.impedance(scattering);
      for (int row = 0; row < ports * modes; row++) {
        int port = row / modes + 1;
        int mode = row % modes + 1;
        csv.number(network.frequency(point) / 1e9).put(',').number(port).put(',').number(mode);
        csv.put(',').number(network.cutoff(port, mode) / 1e9);
        writeRow(csv, scattering, row);
        writeRow(csv, impedance, row);
        csv.put('\n');
      }
    }
    csv.flush();
  }

  /** From the upper triangle, so that the file is reciprocal to the last digit. */
  private static void writeRow(TextOutput csv, ComplexMatrix matrix, int row) throws IOException {
    for (int column = 0; column < matrix.columns(); column++) {
      Complex entry = matrix.get(Math.min(row, column), Math.max(row, column));
      csv.put(',').number(entry.real()).put(',').number(entry.imaginary());
    }
  }

  /** Pairs {to, from} in the first columns of S, whole or from the diagonal down. */
  static List<int[]> entries(int ports, int columns, boolean whole) {
    List<int[]> entries = new ArrayList<>();
    for (int from = 1; from <= columns; from++) {
      for (int to = whole ? 1 : from; to <= ports; to++) {
        entries.add(new int[] {to, from});
      }
    }
    return entries;
  }

  static String name(int ports, int[] entry) {
    return "S" + entry[0] + (ports > 9 ? "_" : "") + entry[1];
  }
}
