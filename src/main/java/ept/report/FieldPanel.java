package ept.report;

import ept.resonance.FieldMaps;
import java.util.List;
import java.util.function.Consumer;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/** A field in colour, with its lines if it has any in the plane. */
public final class FieldPanel extends Panel {
  private final ColourScale scale;
  private final float[] map;

  private Consumer<FieldLines> lines = pen -> {};
  private String remark = "";

  /** The map lies on the mask's pixels, row by row, with NaN in metal. It is not copied. */
  public FieldPanel(String name, String unit, ColourMap colours, float[] map) {
    this.map = map;
    scale = new ColourScale(name, unit, colours, map);
  }

  public static FieldPanel electric(Img<FloatType> magnitude) {
    return new FieldPanel("|E|", "V/m", ColourMap.HEAT, Floats.of(magnitude));
  }

  public static FieldPanel magnetic(Img<FloatType> magnitude) {
    return new FieldPanel("|H|", "A/m", ColourMap.SEA, Floats.of(magnitude));
  }

  /**
   * Adds the lines of E or H, if it has a part in the plane. A travelling wave's are of one
   * instant.
   */
  public FieldPanel withLines(FieldMaps fields, String letter, boolean travelling) {
    List<String> names = fields.componentNames();
    int first = names.get(1).startsWith(letter) ? 1 : 4;
    if (first >= names.size()) {
      return this;
    }
    if (names.size() == 3 && !travelling) {
      float[] flux = Floats.of(fields.flux());
      lines = pen -> FluxContours.trace(flux, pen);
      remark = ", with field lines";
      return this;
    }
    float[][] now = inPlane(fields, first, 0);
    float[][] later = inPlane(fields, first, Math.PI / 2);
    float[][] stronger = square(later) > square(now) ? later : now;
    lines = pen -> new Streamlines(stronger[0], stronger[1], scale.high, pen).trace();
    remark =
        ", with its direction"
            + (names.size() > 3 ? " in the plane" : "")
            + (travelling ? " at one instant" : "");
    return this;
  }

  private static float[][] inPlane(FieldMaps fields, int first, double phase) {
    return new float[][] {
      Floats.of(fields.componentAt(first, phase)), Floats.of(fields.componentAt(first + 1, phase))
    };
  }

  private static double square(float[][] components) {
    double sum = 0;
    for (float[] component : components) {
      for (float value : component) {
        sum += Float.isNaN(value) ? 0 : (double) value * value;
      }
    }
    return sum;
  }

  @Override
  String heading() {
    return scale.heading(remark);
  }

  @Override
  Rendering.Readout paint(Page page, Viewport view) {
    float[] values = view.resample(map);
    FieldLines pen = new FieldLines(view, scale.paint(page, view.frame, view.columns, values));
    lines.accept(pen);
    pen.draw(page);
    scale.drawBar(page, view.frame);
    return (x, y) -> scale.inWords(values[view.sample(x, y)]);
  }

  @Override
  boolean hidesMetal() {
    return Viewport.isComplete(map);
  }
}
