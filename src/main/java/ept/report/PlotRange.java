package ept.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one axis of a plot spans. */
final class PlotRange {
  /**
   * A span under this part of its values, such as a sweep over one narrow resonance, is plotted as
   * the distance from a round number. ImageJ keeps only seven digits, and long numbers collide.
   */
  private static final double NARROW = 1e-4;

  /** A span under this part of its values is rounding, and the curve is drawn flat. */
  private static final double ROUNDING = 1e-11;

  /** An axis whose values start below this share of their largest starts at zero. */
  private static final double NEAR_ZERO = 0.01;

  /** Shares of the span that are left free at each end, so that no point lies on the frame. */
  private static final double MARGIN_ACROSS = 0.04;

  private static final double MARGIN_UP = 0.05;

  private final boolean logarithmic;
  private final double origin;

  /** The ends, less the origin; their logarithms on such an axis. */
  private final double from;

  private final double to;

  static PlotRange across(Plot plot) {
    List<double[]> values = new ArrayList<>();
    plot.spanning().forEach(series -> values.add(series.x()));
    plot.marks.forEach(mark -> values.add(new double[] {mark.x}));
    boolean free =
        plot.equalAxes
            || !plot.marks.isEmpty()
            || (plot.ticks.isEmpty() && plot.series().stream().anyMatch(Plot.Series::hasPoints));
    return new PlotRange(
        values,
        plot.isLogX(),
        free ? MARGIN_ACROSS : 0,
        Double.NEGATIVE_INFINITY,
        plot.ticks.isEmpty());
  }

  static PlotRange up(Plot plot) {
    List<double[]> values = new ArrayList<>();
    plot.spanning().forEach(series -> values.add(series.y()));
    return new PlotRange(values, plot.isLogY(), MARGIN_UP, plot.floor(), true);
  }

  private PlotRange(
      List<double[]> lists, boolean logarithmic, double margin, double floor, boolean numbered) {
    this.logarithmic = logarithmic;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double[] values : lists) {
      for (double value : values) {
        if (isShown(value)) {
          low = Math.min(low, logarithmic ? Math.log(value) : value);
          high = Math.max(high, logarithmic ? Math.log(value) : value);
        }
      }
    }
    if (low > high) {
      low = 0;
      high = 1;
    }
    double span = high - low;
    high = span <= ROUNDING * Math.abs(high) ? low : high;
    boolean narrow = numbered && !logarithmic && high > low && span < NARROW * Math.abs(high);
    double step = Math.pow(10, Math.ceil(Math.log10(span)));
    origin = narrow ? step * Math.rint((low + high) / 2 / step) : 0;
    double least = logarithmic ? Math.log(floor) : floor;
    low = least > low && least < high ? least : low;
    low = !logarithmic && low > 0 && low < NEAR_ZERO * high ? 0 : low;
    double flat = logarithmic || high == 0 ? 1 : 0.01 * Math.abs(high);
    double pad = high > low ? margin * (high - low) : flat;
    from = low - origin - pad;
    to = high - origin + pad;
  }

  /** The axis' name, with the number that is taken from its values, if any. */
  String label(String quantity) {
    String shift = (origin > 0 ? " − " : " + ") + Decimal.rounded(Math.abs(origin), 14);
    return origin == 0 ? quantity : quantity + shift;
  }

  /** The numbers on the axis for some values, with NaN where it cannot show one. */
  double[] plotted(double... values) {
    return Arrays.stream(values).map(v -> isShown(v) ? v - origin : Double.NaN).toArray();
  }

  /** The number at the start of the axis. */
  double low() {
    return logarithmic ? Math.exp(from) : from;
  }

  double high() {
    return logarithmic ? Math.exp(to) : to;
  }

  /** From 0 at the start to 1 at the end, or NaN if the axis cannot show the value. */
  double position(double value) {
    double place = !isShown(value) ? Double.NaN : logarithmic ? Math.log(value) : value - origin;
    return (place - from) / (to - from);
  }

  /** A value with the digits that tell it from its neighbours on this axis. */
  String inWords(double value) {
    double narrowness = logarithmic ? 1 : Math.max(1, Math.abs(value) / (to - from));
    return Decimal.rounded(value, 4 + (int) Math.ceil(Math.log10(narrowness)));
  }

  Ticks ticks(int count, boolean whole) {
    if (logarithmic) {
      return Ticks.logarithmic(low(), high(), count);
    }
    return Ticks.linear(
        from, to, count, v -> whole && Math.abs(v - Math.rint(v)) > 1e-9 ? "" : BarScale.label(v));
  }

  private boolean isShown(double value) {
    return Float.isFinite((float) value) && (!logarithmic || (float) value > 0);
  }
}
