package ept.report;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One plot of a {@link Chart}: its key and marks above, and its curves between the axes. */
final class PlotFrame {
  private final Plot plot;
  private final PlotRange across;
  private final PlotRange up;
  private final Ticks ticksUp;
  private final List<PlotLine> guides = new ArrayList<>();
  private final List<PlotLine> lines = new ArrayList<>();
  private final List<Plot.Mark> marks;

  /** The height need only be roughly that of the frame. */
  PlotFrame(Plot plot, int height) {
    this.plot = plot;
    across = PlotRange.across(plot);
    up = PlotRange.up(plot);
    ticksUp = up.ticks(Math.max(3, height / Ticks.SPACING_UP), false);
    plot.guides.forEach(guide -> guides.add(new PlotLine(guide, -1)));
    plot.series().forEach(series -> lines.add(new PlotLine(series, lines.size())));
    marks = new ArrayList<>(plot.marks);
    marks.removeIf(mark -> Double.isNaN(across.position(mark.x)));
    marks.sort(Comparator.comparingDouble(mark -> mark.x));
  }

  int roomBeside() {
    return ticksUp.roomBeside();
  }

  /** The names of the curves, and of the guides that reach their range. */
  Key key(int width) {
    Key key = new Key(width);
    List<PlotLine> named = new ArrayList<>(lines);
    guides.stream().filter(guide -> isInView(guide.series)).forEach(named::add);
    named.removeIf(line -> line.series.name().isEmpty());
    named.forEach(line -> key.add(line.series.name(), line::drawSample));
    return key;
  }

  private boolean isInView(Plot.Series guide) {
    double[] x = guide.x();
    double[] y = guide.y();
    Rectangle unit = new Rectangle(0, 0, 1, 1);
    for (int i = 1; i < x.length; i++) {
      double[] ends = {
        across.position(x[i - 1]), up.position(y[i - 1]), across.position(x[i]), up.position(y[i])
      };
      if (!Double.isNaN(ends[0] + ends[1] + ends[2] + ends[3])
          && unit.intersectsLine(ends[0], ends[1], ends[2], ends[3])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Fills a box with the names of the marks and the frame. Ticks lie outside it.
   *
   * @param beside the room to its left
   */
  void draw(Page page, Rectangle box, int beside, boolean namesX) {
    Rectangle frame = new Rectangle(box);
    int[] rows = markRows(page, frame);
    for (int row : rows) {
      frame.y = Math.max(frame.y, box.y + (row + 1) * Page.LINE + 2);
    }
    frame.height = Math.max(1, box.y + box.height - frame.y);
    if (plot.equalAxes) {
      double aspect = (across.high() - across.low()) / (up.high() - up.low());
      frame.width = (int) Math.max(1, Math.min(box.width, Math.round(frame.height * aspect)));
      frame.height = (int) Math.max(1, Math.min(frame.height, Math.round(box.width / aspect)));
      frame.x += (box.width - frame.width) / 2;
    }
    Ticks ticksAcross = ticksAcross(frame.width);
    if (!plot.equalAxes) {
      ticksAcross.drawGrid(page, frame, true);
      ticksUp.drawGrid(page, frame, false);
    }
    drawMarks(page, frame, rows);
    drawCurves(page, frame);
    ticksAcross.drawBelow(page, frame, namesX ? across.label(plot.xLabel()) : "");
    ticksUp.drawBeside(page, frame, up.label(plot.yLabel()), beside, frame.height + Ticks.BELOW);
    page.explain((x, y) -> frame.contains(x, y) ? nearest(x, y) : "");
  }

  private Ticks ticksAcross(int width) {
    if (plot.ticks.isEmpty()) {
      return across.ticks(width / Ticks.SPACING_ACROSS, plot.wholeX);
    }
    Ticks named = new Ticks();
    plot.ticks.forEach(tick -> named.add(across.position(tick.x), tick.name));
    return named;
  }

  private void drawCurves(Page page, Rectangle frame) {
    List<PlotLine> all = new ArrayList<>(guides);
    all.addAll(lines);
    all.forEach(line -> line.place(frame, across, up));
    PlotLine.separate(lines, frame);
    page.within(frame, () -> all.forEach(line -> line.drawLine(page)));
    page.frame(frame);
    lines.forEach(line -> line.drawPoints(page, frame));
  }

  /**
   * The row above the frame of each mark's name. A name ends at its line, above the names to its
   * left that it would touch; so no line runs through a name.
   */
  private int[] markRows(Page page, Rectangle frame) {
    int[] rows = new int[marks.size()];
    for (int i = 0; i < rows.length; i++) {
      for (int left = 0; left < i; left++) {
        if (nameEnd(page, frame, left) + 8 > nameEnd(page, frame, i) - nameWidth(i)) {
          rows[i] = Math.max(rows[i], rows[left] + 1);
        }
      }
    }
    return rows;
  }

  private double nameWidth(int mark) {
    return Lettering.width(marks.get(mark).name, Page.SMALL);
  }

  private double nameEnd(Page page, Rectangle frame, int mark) {
    return Math.min(page.width, Math.max(nameWidth(mark) + 4, markX(frame, mark) - 4));
  }

  private double markX(Rectangle frame, int mark) {
    return Math.floor(frame.x + frame.width * across.position(marks.get(mark).x)) + 0.5;
  }

  private void drawMarks(Page page, Rectangle frame, int[] rows) {
    for (int i = 0; i < rows.length; i++) {
      double y = frame.y - 2 - (rows[i] + 0.5) * Page.LINE;
      double x = markX(frame, i);
      double end = nameEnd(page, frame, i);
      page.pen(Page.INK, 1, 5, 4).line(x, end > x ? y + 8 : y - 7, x, frame.getMaxY());
      page.text(marks.get(i).name, end, y, Page.SMALL, 1);
    }
  }

  /** The point of a curve that is nearest the pointer, in words. */
  private String nearest(double x, double y) {
    PlotLine best = null;
    int point = 0;
    double least = Double.POSITIVE_INFINITY;
    for (PlotLine line : lines) {
      for (int i = 0; i < line.x.length; i++) {
        double distance = Math.pow(line.x[i] - x, 2) + Math.pow(line.y[i] - y, 2);
        if (distance < least) {
          least = distance;
          best = line;
          point = i;
        }
      }
    }
    if (best == null) {
      return "";
    }
    String name = best.series.name();
    return (name.isEmpty() ? "" : name + ": ")
        + (plot.xLabel() + " = " + across.inWords(best.series.x()[point]) + ", ")
        + (plot.yLabel() + " = " + up.inWords(best.series.y()[point]));
  }
}
