package ept.report;

import ij.ImagePlus;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Draws a {@link Plot} with ImageJ's plotter, whose window can zoom and list values. */
public final class ImageJPlot {
  /** The frame's size in a window, which must fit beside the mask on a laptop. */
  private static final int WINDOW_WIDTH = 600;

  private static final int WINDOW_HEIGHT = 380;
  private static final int FONT_SIZE = 12;

  /** Over a span shorter than this, ImageJ would put ticks between whole numbers. */
  private static final int SHORT_SPAN = 12;

  private ImageJPlot() {}

  /** An image in which users can zoom, read off and list the values. It is not shown. */
  public static ImagePlus window(Plot source) {
    ij.gui.Plot plot = of(source);
    ImagePlus image = plot.getImagePlus();
    if (!source.series().isEmpty()) {
      // Where a macro's Plot.getValues looks in batch mode.
      image.setProperty("XValues", plot.getXValues());
      image.setProperty("YValues", plot.getYValues());
    }
    return image;
  }

  private static ij.gui.Plot of(Plot source) {
    PlotRange x = PlotRange.across(source);
    PlotRange y = PlotRange.up(source);
    ij.gui.Plot plot =
        new ij.gui.Plot(
            source.title(), x.label(source.xLabel()) + places(source), y.label(source.yLabel()));
    plot.setFont(Lettering.font(FONT_SIZE));
    double aspect = (x.high() - x.low()) / (y.high() - y.low());
    int width =
        source.equalAxes ? (int) Math.min(WINDOW_WIDTH, aspect * WINDOW_HEIGHT) : WINDOW_WIDTH;
    plot.setFrameSize(width, source.equalAxes ? (int) Math.round(width / aspect) : WINDOW_HEIGHT);
    plot.setAxisXLog(source.isLogX());
    plot.setAxisYLog(source.isLogY());
    List<String> names = new ArrayList<>();
    List<Plot.Series> lines = new ArrayList<>(source.series());
    lines.addAll(source.guides);
    for (Plot.Series series : lines) {
      Color colour = new Color(series.colour());
      plot.setColor(colour, series.style() == Plot.Style.DASHED ? null : colour);
      plot.setLineWidth(series.style() == Plot.Style.LINE ? 2 : 1);
      plot.add(shape(series), x.plotted(series.x()), y.plotted(series.y()));
      names.add(series.name());
    }
    plot.setLineWidth(1);
    for (Plot.Mark mark : source.marks) {
      plot.setColor(new Color(Plot.colour(names.size())));
      plot.add("line", x.plotted(mark.x, mark.x), new double[] {y.low(), y.high()});
      names.add(mark.name);
    }
    plot.setColor(Color.BLACK);
    if (names.stream().anyMatch(name -> !name.isEmpty())) {
      plot.setLegend(
          String.join("\n", names), ij.gui.Plot.AUTO_POSITION | ij.gui.Plot.LEGEND_TRANSPARENT);
    }
    if (!source.caption().equals(source.title())) {
      plot.addLabel(0, 0, Lettering.fit(source.caption(), FONT_SIZE, width));
    }
    plot.setLimits(x.low(), x.high(), y.low(), y.high());
    if (source.wholeX && x.high() - x.low() < SHORT_SPAN) {
      plot.setOptions("xinterval=1");
    }
    return plot;
  }

  /** ImageJ can only number an axis, so its title says where the named ticks are. */
  private static String places(Plot source) {
    StringJoiner places = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (Plot.Mark tick : source.ticks) {
      if (!tick.name.equals(BarScale.label(tick.x))) {
        places.add(tick.name + " = " + BarScale.label(tick.x));
      }
    }
    return places.toString();
  }

  private static String shape(Plot.Series series) {
    if (series.style() == Plot.Style.POINTS || series.x().length == 1) {
      return "circle";
    }
    return series.style() == Plot.Style.LINE_AND_POINTS ? "connected circle" : "line";
  }
}
