package ept.report;

import java.util.ArrayList;
import java.util.List;

/** The range of a plot's axis or of a colour bar, with round ticks. */
final class Scale {
  private final boolean log;
  private final double low;
  private final double high;

  /** Exactly this range, widened only if it is empty. */
  Scale(double from, double to, boolean log) {
    this.log = log;
    double a = from > to ? 0 : log ? Math.log10(from) : from;
    double b = from > to ? 1 : log ? Math.log10(to) : to;
    boolean flat = b - a <= 1e-11 * Math.max(Math.abs(a), Math.abs(b));
    double room = !flat ? 0 : log || a == 0 ? 0.5 : 0.01 * Math.abs(a);
    low = a - room;
    high = b + room;
  }

  /** This range with a part of its length added at each end. */
  Scale padded(double part) {
    double room = part * (high - low);
    return new Scale(value(low - room), value(high + room), log);
  }

  /** From 0 at the low end to 1 at the high end. */
  double position(double value) {
    return ((log ? Math.log10(value) : value) - low) / (high - low);
  }

  /** Round values inside the range, about as many as asked for. */
  List<Double> ticks(int count) {
    List<Double> ticks = new ArrayList<>();
    if (log && high - low >= 0.9) {
      int stride = (int) Math.ceil((high - low) / (count + 2));
      int[] leads = 3 * (high - low) <= count + 2 ? new int[] {1, 2, 5} : new int[] {1};
      for (int decade = Math.floorDiv((int) Math.floor(low), stride) * stride;
          decade <= high;
          decade += stride) {
        for (int lead : leads) {
          keepInside(lead * Math.pow(10, decade), ticks);
        }
      }
      return ticks;
    }
    double step = roundBelow(1.6 * (value(high) - value(low)) / count);
    for (long i = (long) Math.floor(value(low) / step); i * step <= value(high) + step; i++) {
      keepInside(i * step, ticks);
    }
    return ticks;
  }

  static String label(double tick) {
    return Decimal.rounded(tick, 13).replace('-', '−').replace("e−", "e-");
  }

  /** The largest of 1, 2 and 5 times a power of ten that does not exceed the value. */
  static double roundBelow(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }

  private void keepInside(double tick, List<Double> ticks) {
    if (Math.abs(position(tick) - 0.5) <= 0.5 + 1e-9) {
      ticks.add(tick);
    }
  }

  private double value(double coordinate) {
    return log ? Math.pow(10, coordinate) : coordinate;
  }
}
