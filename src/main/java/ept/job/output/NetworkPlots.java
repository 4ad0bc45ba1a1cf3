package ept.job.output;

import ept.job.Slice;
import ept.numerics.Complex;
import ept.report.Decimal;
import ept.report.Plot;
import ept.report.SParameters;
import ept.scattering.Network;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The plots of a sweep: magnitudes, delay and a Smith chart, each with any measurement over it. */
public final class NetworkPlots {
  private static final double FLOOR = -100;

  /** Below so many points, each is marked. */
  private static final int FEW_POINTS = 30;

  /** The normalised resistances and reactances that a Smith chart has lines for. */
  private static final double[] SMITH_LINES = {0.2, 0.5, 1, 2, 5};

  private static final int SMITH_STEPS = 120;

  /** The delay is left out where so little passes: it peaks without meaning at every null. */
  private static final double LEAST_FOR_DELAY = 1e-4;

  private final Network network;
  private final SParameters swept;
  private final @Nullable SParameters measured;
  private final String name;
  private final int number;

  /** Takes the part of a measurement that lies within the sweep. */
  public NetworkPlots(Slice<Network> slice, @Nullable SParameters measured) {
    network = slice.answer();
    name = slice.title;
    number = slice.number;
    swept = SParameters.of(network);
    this.measured =
        measured == null
            ? null
            : measured.within(swept.frequency(0), swept.frequency(swept.points() - 1)).orElse(null);
  }

  public Plot magnitudes() {
    Plot plot = emptyPlot("|S| (dB)").caption("S-parameters  ·  " + name);
    int ports = swept.ports();
    for (int[] entry : NetworkReport.entries(ports, ports <= 3 ? ports : 1, false)) {
      // In a symmetric part, later columns of S lie on top of the first.
      Plot.Style style = entry[1] > 1 && swept.points() > 1 ? Plot.Style.DASHED : line();
      addDecibels(plot, NetworkReport.name(ports, entry), style, swept, entry);
    }
    for (int to = 1; measured != null && to <= measured.ports(); to++) {
      addDecibels(plot, measuredName(to), measuredStyle(measured), measured, new int[] {to, 1});
    }
    return plot;
  }

  /** The transmission of each slice, or its reflection if some slice has one port. */
  public static Plot study(List<NetworkPlots> slices, String name) {
    int to = slices.stream().allMatch(slice -> slice.swept.ports() > 1) ? 2 : 1;
    Plot plot = emptyPlot("|S" + to + "1| (dB)").caption("S" + to + "1 of each slice  ·  " + name);
    for (NetworkPlots slice : slices) {
      addDecibels(plot, "slice " + slice.number, slice.line(), slice.swept, new int[] {to, 1});
    }
    SParameters measured = slices.get(0).measured;
    if (measured != null && measured.ports() >= to) {
      addDecibels(plot, "measured", measuredStyle(measured), measured, new int[] {to, 1});
    }
    return plot;
  }

  /** The delay from port 1 to each other port, or of the reflection if there is none. */
  public Plot delay() {
    Plot plot =
        new Plot("EPT Group Delay", "Frequency (GHz)", "Group delay (ns)")
            .caption("Group delay  ·  " + name);
    int first = Math.min(2, swept.ports());
    for (int to = first; to <= swept.ports(); to++) {
      int port = to;
      plot.add(
          NetworkReport.name(swept.ports(), new int[] {to, 1}),
          line(),
          gigahertz(swept),
          delays(swept, to, point -> network.groupDelay(point, port, 1)));
    }
    SParameters data = measured;
    if (data != null && data.ports() >= first) {
      plot.add(
          measuredName(first),
          measuredStyle(data),
          gigahertz(data),
          delays(data, first, point -> data.groupDelay(point, first, 1)));
    }
    return plot;
  }

  private static double[] delays(SParameters data, int to, IntToDoubleFunction seconds) {
    return each(
        data,
        point ->
            data.s(point, to, 1).magnitude() < LEAST_FOR_DELAY
                ? Double.NaN
                : 1e9 * seconds.applyAsDouble(point));
  }

  /** The reflections of the first two ports, with the start of the sweep marked. */
  public Plot smithChart() {
    Plot plot =
        new Plot("EPT Smith Chart", "Re S", "Im S").caption("Smith chart  ·  " + name).equalAxes();
    addGrid(plot, t -> new Complex(0, Math.tan(Math.PI * (t - 0.5))));
    addGrid(plot, t -> new Complex(Math.tan(Math.PI * t / 2), 0));
    for (double value : SMITH_LINES) {
      addGrid(plot, t -> new Complex(value, (1 + value) * Math.tan(Math.PI * (t - 0.5))));
      addGrid(plot, t -> new Complex((1 + value) * Math.tan(Math.PI * t / 2), value));
      addGrid(plot, t -> new Complex((1 + value) * Math.tan(Math.PI * t / 2), -value));
    }
    for (int port = 1; port <= Math.min(2, swept.ports()); port++) {
      addReflection(
          plot,
          "S" + port + port,
          port > 1 && swept.points() > 1 ? Plot.Style.DASHED : line(),
          swept,
          port);
    }
    if (measured != null) {
      addReflection(plot, measuredName(1), measuredStyle(measured), measured, 1);
    }
    Complex start = swept.s(0, 1, 1);
    return plot.add(
        "S11 at " + Decimal.withUnit(swept.frequency(0), 5, "Hz"),
        Plot.Style.POINTS,
        new double[] {start.real()},
        new double[] {start.imaginary()});
  }

  /** The reflection of each normalised impedance along a path from 0 to 1. */
  private static void addGrid(Plot plot, DoubleFunction<Complex> impedance) {
    double[] x = new double[SMITH_STEPS + 1];
    double[] y = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      Complex z = impedance.apply(k / (double) SMITH_STEPS);
      Complex reflection = z.minus(Complex.ONE).over(z.plus(Complex.ONE));
      x[k] = reflection.real();
      y[k] = reflection.imaginary();
    }
    plot.guide("", x, y);
  }

  private static void addReflection(
      Plot plot, String label, Plot.Style style, SParameters data, int port) {
    plot.add(
        label,
        style,
        each(data, point -> data.s(point, port, port).real()),
        each(data, point -> data.s(point, port, port).imaginary()));
  }

  private static Plot emptyPlot(String label) {
    return new Plot("EPT S-Parameter Plot", "Frequency (GHz)", label).floor(FLOOR);
  }

  private static void addDecibels(
      Plot plot, String label, Plot.Style style, SParameters data, int[] entry) {
    plot.add(
        label,
        style,
        gigahertz(data),
        each(data, point -> SParameters.decibels(data.s(point, entry[0], entry[1]))));
  }

  private Plot.Style line() {
    return swept.points() < FEW_POINTS ? Plot.Style.LINE_AND_POINTS : Plot.Style.LINE;
  }

  private static Plot.Style measuredStyle(SParameters data) {
    return data.points() < FEW_POINTS ? Plot.Style.POINTS : Plot.Style.DASHED;
  }

  private String measuredName(int to) {
    return NetworkReport.name(swept.ports(), new int[] {to, 1}) + " measured";
  }

  private static double[] gigahertz(SParameters data) {
    return each(data, point -> data.frequency(point) / 1e9);
  }

  private static double[] each(SParameters data, IntToDoubleFunction value) {
    return IntStream.range(0, data.points()).mapToDouble(value).toArray();
  }
}
