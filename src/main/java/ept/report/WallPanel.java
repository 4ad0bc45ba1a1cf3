package ept.report;

import ept.geometry.Point;
import java.util.Arrays;

/** The wall in colour, by a signed value at samples along it. */
public final class WallPanel extends Panel {
  private static final int MEDIUM = 0xeceef1;
  private static final double BAND = 9;

  private final String heading;
  private final double[] x;
  private final double[] y;
  private final float[] values;
  private final float high;

  /**
   * The samples are in order along the wall, in metres in the cavity's plane. NaN breaks it.
   *
   * @param reach the size of value at which the colours end
   */
  public WallPanel(String heading, double[] x, double[] y, double[] values, double reach) {
    this.heading = heading;
    this.x = x.clone();
    this.y = y.clone();
    this.values = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      this.values[i] = (float) values[i];
    }
    high = (float) Math.max(Float.MIN_NORMAL, reach);
  }

  @Override
  String heading() {
    return heading + (high < reach(values, 0) ? "; the scale ends below the peak" : "");
  }

  @Override
  Rendering.Readout paint(Page page, Viewport view) {
    int[] colours = new int[256];
    Arrays.fill(colours, MEDIUM);
    colours[0] = METAL;
    view.paintFlat(page, colours);
    new BarScale(-high, high).draw(page, view.frame, ColourMap.SIGNED);
    return (atX, atY) -> nearest(view, atX, atY);
  }

  private String nearest(Viewport view, double atX, double atY) {
    double least = 2 * BAND;
    int best = -1;
    for (int half : OutlineStroke.halves(view.cavity)) {
      for (int i = 0; i < values.length; i++) {
        double distance = view.at(x[i], half * y[i]).distance(new Point(atX, atY));
        if (distance < least) {
          least = distance;
          best = i;
        }
      }
    }
    return best < 0 ? "no wall" : Decimal.rounded(values[best], 4) + " " + heading;
  }

  @Override
  void finish(Page page, Viewport view) {
    for (int pass = 0; pass < 2; pass++) {
      for (int half : OutlineStroke.halves(view.cavity)) {
        band(page, view, half, pass == 0);
      }
    }
  }

  /** Draws the coloured band or the dark edge under it. */
  private void band(Page page, Viewport view, int half, boolean edge) {
    Point from = null;
    for (int i = 0; i < values.length; i++) {
      Point to = view.at(x[i], half * y[i]);
      boolean last = i + 1 == values.length || Float.isNaN(values[i + 1]);
      if (Float.isNaN(values[i]) || from == null) {
        from = Float.isNaN(values[i]) ? null : to;
      } else if (last || to.distance(from) >= 2.5) {
        int colour = edge ? Page.INK : ColourMap.SIGNED.at(0.5f + values[i] / (2 * high));
        page.roundPen(colour, edge ? BAND + 2 : BAND).line(from.x, from.y, to.x, to.y);
        from = to;
      }
    }
  }
}
