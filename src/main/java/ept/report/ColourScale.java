package ept.report;

import java.awt.Rectangle;

/** The colours of a field, with the bar, the heading and the words that explain them. */
final class ColourScale {
  private final String name;
  private final String unit;
  private final ColourMap colours;
  private final float peak;

  /** Where the colours end. */
  final float high;

  private final float low;

  /** One scale for all of these maps, which have NaN in metal. */
  ColourScale(String name, String unit, ColourMap colours, float[]... maps) {
    this.name = name;
    this.unit = unit;
    this.colours = colours;
    float most = 0;
    float reach = 0;
    for (float[] map : maps) {
      most = Math.max(most, Panel.reach(map, 0));
      reach = Math.max(reach, Panel.reach(map, Panel.SPARED));
    }
    peak = most;
    high = most > 0 ? reach : 1;
    low = colours == ColourMap.SIGNED ? -high : 0;
  }

  /** The name and the bar's unit, followed by a remark. */
  String heading(String remark) {
    String cut = high < peak ? "; the scale ends below the peak" : "";
    return name + " in " + Decimal.prefix(Decimal.prefixStep(high)) + unit + remark + cut;
  }

  /** Stretches rows of values over a frame, and returns their colours. */
  int[] paint(Page page, Rectangle frame, int columns, float[] values) {
    int[] pixels = new int[values.length];
    for (int start = 0; start < pixels.length; start += columns) {
      colourRow(values, start, start + columns, pixels);
    }
    page.paint(frame, columns, pixels);
    return pixels;
  }

  /** A method of its own, so that Java compiles it after a few rows. */
  private void colourRow(float[] values, int start, int end, int[] pixels) {
    float perValue = 1 / (high - low);
    for (int i = start; i < end; i++) {
      pixels[i] = Float.isNaN(values[i]) ? Panel.METAL : colours.at((values[i] - low) * perValue);
    }
  }

  void drawBar(Page page, Rectangle beside) {
    double factor = Math.pow(1000, Decimal.prefixStep(high));
    new BarScale(low / factor, high / factor).draw(page, beside, colours);
  }

  String inWords(float value) {
    return Float.isNaN(value) ? "metal" : name + " = " + Decimal.withUnit(value, 4, unit);
  }
}
