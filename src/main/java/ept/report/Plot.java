package ept.report;

import ept.Internal;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The data and labels of a chart. As content, it is a PNG file. */
public final class Plot implements Content {
  private static final int[] COLOURS = {
    0x0f62ac, 0xd9530f, 0x1a8f4c, 0xb0307c, 0xc79500, 0x2aa7c9, 0x6a4bc4, 0x7a5230, 0x555555
  };

  /** How a series is drawn. */
  public enum Style {
    LINE,
    DASHED,
    POINTS,
    LINE_AND_POINTS
  }

  /** One curve. A NaN breaks its line. */
  public static final class Series {
    private final String name;
    private final Style style;
    private final int colour;
    private final double[] x;
    private final double[] y;

    private Series(String name, Style style, int colour, double[] x, double[] y) {
      if (x.length != y.length) {
        throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y");
      }
      this.name = name;
      this.style = style;
      this.colour = colour;
      this.x = x.clone();
      this.y = y.clone();
    }

    /** The entry in the legend, or an empty string for none. */
    public String name() {
      return name;
    }

    public Style style() {
      return style;
    }

    /** As 0xRRGGBB. */
    public int colour() {
      return colour;
    }

    public double[] x() {
      return x.clone();
    }

    public double[] y() {
      return y.clone();
    }

    boolean hasPoints() {
      return style == Style.POINTS || style == Style.LINE_AND_POINTS || x.length == 1;
    }
  }

  /** A named place on the x axis. */
  static final class Mark {
    final double x;
    final String name;

    private Mark(double x, String name) {
      this.x = x;
      this.name = name;
    }
  }

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Series> series = new ArrayList<>();
  final List<Series> guides = new ArrayList<>();
  final List<Mark> ticks = new ArrayList<>();
  final List<Mark> marks = new ArrayList<>();
  boolean equalAxes;
  boolean wholeX;
  private String caption = "";
  private boolean logX;
  private boolean logY;

  private double floor = Double.NEGATIVE_INFINITY;

  /** An empty plot. The title names its window, such as "EPT Axis Field". */
  public Plot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Adds a curve in the next colour. */
  public Plot add(String name, Style style, double[] x, double[] y) {
    series.add(new Series(name, style, colour(series.size()), x, y));
    return this;
  }

  static int colour(int index) {
    return COLOURS[index % COLOURS.length];
  }

  /** Adds a thin grey line behind the curves. It widens the axes only if they are equal. */
  @Internal
  public Plot guide(String name, double[] x, double[] y) {
    guides.add(new Series(name, Style.DASHED, Page.GREY, x, y));
    return this;
  }

  /** Marks the x axis at these places, by these names, and nowhere else. */
  @Internal
  public Plot ticks(double[] x, String... names) {
    for (int i = 0; i < x.length; i++) {
      ticks.add(new Mark(x[i], names[i]));
    }
    return this;
  }

  /** Adds an upright line with a name above it, such as a cut-off. */
  @Internal
  public Plot mark(double x, String name) {
    marks.add(new Mark(x, name));
    return this;
  }

  /** Gives both linear axes one scale, so that a circle is round. */
  @Internal
  public Plot equalAxes() {
    equalAxes = true;
    return this;
  }

  /** A copy of this plot, with the curves of an earlier one behind its own, pale. */
  @Internal
  public Plot over(Plot earlier) {
    Plot copy =
        new Plot(title, xLabel, yLabel).caption(caption).logarithmic(logX, logY).floor(floor);
    for (Series old : earlier.series) {
      int pale = ColourMap.blend(old.colour, Page.PAPER, 0.6f);
      String name = old.name.isEmpty() ? "kept" : "kept: " + old.name;
      copy.series.add(new Series(name, old.style, pale, old.x, old.y));
    }
    copy.series.addAll(series);
    copy.guides.addAll(guides);
    copy.ticks.addAll(ticks);
    copy.marks.addAll(marks);
    copy.wholeX = wholeX;
    copy.equalAxes = equalAxes;
    return copy;
  }

  /** The lines that the axes must hold. */
  List<Series> spanning() {
    List<Series> all = new ArrayList<>(series);
    all.addAll(equalAxes ? guides : Collections.emptyList());
    return all;
  }

  /** Sets the heading that is drawn above the plot. */
  public Plot caption(String text) {
    caption = text;
    return this;
  }

  /** The heading, which is the title unless one was set. */
  public String caption() {
    return caption.isEmpty() ? title : caption;
  }

  /** Makes axes logarithmic. Values that are not above zero are then left out. */
  public Plot logarithmic(boolean x, boolean y) {
    logX = x;
    logY = y;
    return this;
  }

  /** Marks x only at whole numbers, as suits a count. */
  public Plot wholeX() {
    wholeX = true;
    return this;
  }

  /** Keeps the y axis from reaching below a value, as a null in decibels would make it. */
  public Plot floor(double lowest) {
    floor = lowest;
    return this;
  }

  /** The lowest y worth showing, or minus infinity. */
  public double floor() {
    return floor;
  }

  public String title() {
    return title;
  }

  public String xLabel() {
    return xLabel;
  }

  public String yLabel() {
    return yLabel;
  }

  public boolean isLogX() {
    return logX;
  }

  public boolean isLogY() {
    return logY;
  }

  public List<Series> series() {
    return Collections.unmodifiableList(series);
  }

  public BufferedImage render() {
    return Chart.of(this).image();
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    Chart.of(this).writeTo(out);
  }

  /** One PNG file with several plots, each below the last, under the first one's heading. */
  public static Content stacked(List<Plot> plots) {
    return Chart.of(plots);
  }
}
