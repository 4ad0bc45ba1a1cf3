package ept.report;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The range of a colour bar, with round ticks. */
final class BarScale {
  /** The width that a bar and its numbers take, and its least height. */
  static final int ROOM = 98;

  static final int LOWEST = 90;

  private static final int WIDTH = 18;

  private final double low;
  private final double high;

  /** Exactly this range, widened only if it is empty. */
  BarScale(double low, double high) {
    boolean flat = high - low <= 1e-11 * Math.max(Math.abs(low), Math.abs(high));
    double room = !flat ? 0 : low == 0 ? 0.5 : 0.01 * Math.abs(low);
    this.low = low - room;
    this.high = high + room;
  }

  /** From 0 at the low end to 1 at the high end. */
  double position(double value) {
    return (value - low) / (high - low);
  }

  /** Round values inside the range, about as many as asked for. */
  List<Double> ticks(int count) {
    List<Double> ticks = new ArrayList<>();
    double step = roundBelow(1.6 * (high - low) / count);
    for (long i = (long) Math.floor(low / step); i * step <= high + step; i++) {
      if (Math.abs(position(i * step) - 0.5) <= 0.5 + 1e-9) {
        ticks.add(i * step);
      }
    }
    return ticks;
  }

  /** Draws the bar to the right of a frame, from low to high. */
  void draw(Page page, Rectangle frame, ColourMap colours) {
    Rectangle bar =
        new Rectangle(frame.x + frame.width + 18, frame.y, WIDTH, Math.max(frame.height, LOWEST));
    int[] ramp = new int[WIDTH * bar.height];
    Arrays.setAll(ramp, i -> colours.at(1 - Math.floorDiv(i, WIDTH) / (bar.height - 1f)));
    page.paint(bar, WIDTH, ramp);
    page.frame(bar);
    for (double tick : ticks(Math.max(3, bar.height / 70))) {
      double y = Math.floor(bar.y + (bar.height - 1) * (1 - position(tick))) + 0.5;
      page.pen(Page.INK, 1).line(bar.getMaxX(), y, bar.getMaxX() + 5, y);
      page.text(label(tick), bar.getMaxX() + 8, y, Page.SMALL, 0);
    }
  }

  static String label(double tick) {
    return Decimal.rounded(tick, 13).replace('-', '−').replace("e−", "e-");
  }

  /** The largest of 1, 2 and 5 times a power of ten that does not exceed the value. */
  private static double roundBelow(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }
}
