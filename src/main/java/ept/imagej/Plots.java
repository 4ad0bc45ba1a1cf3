package ept.imagej;

import ept.report.Plot;
import ij.ImagePlus;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;

/** Makes ImageJ's own plots from ours, so that users can zoom, read off and list the values. */
final class Plots {
  private static final int WIDTH = 600;
  private static final int HEIGHT = 380;

  private Plots() {}

  /** The image carries the plot as a property. It is not shown. */
  static ImagePlus of(Plot source) {
    ij.gui.Plot plot = new ij.gui.Plot(source.title(), source.xLabel(), source.yLabel());
    plot.setFrameSize(WIDTH, HEIGHT);
    plot.setAxisXLog(source.isLogX());
    plot.setAxisYLog(source.isLogY());
    List<String> names = new ArrayList<>();
    Range x = new Range(source.isLogX());
    Range y = new Range(source.isLogY());
    for (Plot.Series series : source.series()) {
      Color colour = new Color(series.colour());
      plot.setColor(colour, series.style() == Plot.Style.DASHED ? null : colour);
      plot.setLineWidth(series.style() == Plot.Style.LINE ? 2 : 1);
      plot.add(shape(series), x.include(series.x()), y.include(series.y()));
      names.add(series.name());
    }
    plot.setLineWidth(1);
    plot.setColor(Color.BLACK);
    if (names.stream().anyMatch(name -> !name.isEmpty())) {
      plot.setLegend(
          String.join("\n", names), ij.gui.Plot.AUTO_POSITION | ij.gui.Plot.LEGEND_TRANSPARENT);
    }
    if (!source.caption().equals(source.title())) {
      plot.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
      plot.addLabel(0, 0, source.caption());
    }
    boolean points = source.series().stream().anyMatch(s -> shape(s).endsWith("circle"));
    double[] across = x.limits(points ? 0.04 : 0, Double.NEGATIVE_INFINITY);
    double[] up = y.limits(0.05, source.floor());
    plot.setLimits(across[0], across[1], up[0], up[1]);
    ImagePlus image = plot.getImagePlus();
    if (!source.series().isEmpty()) {
      // Where a macro's Plot.getValues looks in batch mode.
      image.setProperty("XValues", plot.getXValues());
      image.setProperty("YValues", plot.getYValues());
    }
    return image;
  }

  private static String shape(Plot.Series series) {
    if (series.style() == Plot.Style.POINTS || series.x().length == 1) {
      return "circle";
    }
    return series.style() == Plot.Style.LINE_AND_POINTS ? "connected circle" : "line";
  }

  /** The span of all curves on one axis. ImageJ would fit the first curve only. */
  private static final class Range {
    private final boolean logarithmic;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    Range(boolean logarithmic) {
      this.logarithmic = logarithmic;
    }

    /** Returns the values, with NaN for those that the axis cannot show. */
    double[] include(double[] values) {
      for (int i = 0; i < values.length; i++) {
        double place = logarithmic ? Math.log(values[i]) : values[i];
        if (Double.isFinite(place)) {
          low = Math.min(low, place);
          high = Math.max(high, place);
        } else {
          values[i] = Double.NaN;
        }
      }
      return values;
    }

    double[] limits(double margin, double floor) {
      double to = low <= high ? high : 1;
      double from = low <= high ? low : 0;
      double least = logarithmic ? Math.log(floor) : floor;
      from = least > from && least < to ? least : from;
      double pad = to > from ? margin * (to - from) : Math.max(Math.abs(to) * 0.01, 1e-12);
      return logarithmic
          ? new double[] {Math.exp(from - pad), Math.exp(to + pad)}
          : new double[] {from - pad, to + pad};
    }
  }
}
