package ept.report;

import ept.report.Plot.Series;
import ept.report.Plot.Style;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Draws one plot into a frame on a sheet. */
final class PlotPainter {
  private static final int FRAME_WIDTH = 860;
  private static final int TOP = 60;
  private static final int BELOW = 72;
  private static final int LEGEND_STEP = 25;
  private static final int GRID = 0xe4e6ea;

  private final Plot plot;
  private final Scale across;
  private final Scale up;

  private PlotPainter(Plot plot) {
    this.plot = plot;
    double[] xs = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    double[] ys = xs.clone();
    boolean points = false;
    for (Series series : plot.series()) {
      double[] x = series.x();
      double[] y = series.y();
      for (int i = 0; i < x.length; i++) {
        if (shown(x[i], y[i])) {
          widen(xs, x[i]);
          widen(ys, Math.max(y[i], plot.floor()));
        }
      }
      points |= marked(series);
    }
    across = new Scale(xs[0], xs[1], plot.isLogX()).padded(points ? 0.04 : 0);
    up = new Scale(ys[0], ys[1], plot.isLogY()).padded(0.05);
  }

  static BufferedImage paint(List<Plot> plots) {
    int frameHeight = plots.size() == 1 ? 520 : 230;
    double left = 0;
    double legend = 0;
    PlotPainter[] painters = new PlotPainter[plots.size()];
    for (int i = 0; i < painters.length; i++) {
      painters[i] = new PlotPainter(plots.get(i));
      for (double tick : painters[i].up.ticks(frameHeight / 55)) {
        left = Math.max(left, Lettering.width(Scale.label(tick), Sheet.SMALL));
      }
      for (Series series : plots.get(i).series()) {
        if (!series.name().isEmpty()) {
          legend =
              Math.max(legend, 40 + Math.min(300, Lettering.width(series.name(), Sheet.SMALL)));
        }
      }
    }
    int x = (int) left + 62;
    int width = x + FRAME_WIDTH + (int) legend + 40;
    Sheet sheet = new Sheet(width, TOP + painters.length * (frameHeight + BELOW));
    sheet.text(
        Lettering.fit(plots.get(0).caption(), Sheet.LARGE, width - x - 10), x, 30, Sheet.LARGE, 0);
    for (int i = 0; i < painters.length; i++) {
      int y = TOP + i * (frameHeight + BELOW);
      painters[i].paint(sheet, new Rectangle2D.Double(x + 0.5, y + 0.5, FRAME_WIDTH, frameHeight));
    }
    return sheet.finish();
  }

  private void paint(Sheet sheet, Rectangle2D frame) {
    for (double tick : across.ticks(8)) {
      if (plot.hasWholeX() && Math.abs(tick - Math.rint(tick)) > 1e-9) {
        continue;
      }
      double x = Math.floor(x(frame, tick)) + 0.5;
      sheet.pen(GRID, 1).line(x, frame.getMinY(), x, frame.getMaxY());
      sheet.pen(Sheet.INK, 1).line(x, frame.getMaxY(), x, frame.getMaxY() + 5);
      sheet.text(Scale.label(tick), x, frame.getMaxY() + 19, Sheet.SMALL, 0.5);
    }
    for (double tick : up.ticks((int) frame.getHeight() / 55)) {
      double y = Math.floor(y(frame, tick)) + 0.5;
      sheet.pen(GRID, 1).line(frame.getMinX(), y, frame.getMaxX(), y);
      sheet.pen(Sheet.INK, 1).line(frame.getMinX() - 5, y, frame.getMinX(), y);
      sheet.text(Scale.label(tick), frame.getMinX() - 10, y, Sheet.SMALL, 1);
    }
    sheet.pen(Sheet.INK, 1).draw(frame);
    sheet.text(plot.xLabel(), frame.getCenterX(), frame.getMaxY() + 46, Sheet.MEDIUM, 0.5);
    sheet.upright(plot.yLabel(), 24, frame.getCenterY(), Sheet.MEDIUM);
    sheet.clip(frame);
    for (Series series : plot.series()) {
      curve(sheet, frame, series);
    }
    sheet.clip(null);
    legend(sheet, frame);
  }

  private void curve(Sheet sheet, Rectangle2D frame, Series series) {
    double[] xs = series.x();
    double[] ys = series.y();
    Path2D path = new Path2D.Double();
    boolean joined = false;
    double lastX = 0;
    double lastY = 0;
    pen(sheet, series);
    for (int i = 0; i < xs.length; i++) {
      if (!shown(xs[i], ys[i])) {
        joined = false;
        continue;
      }
      double x = x(frame, xs[i]);
      double y = Math.min(y(frame, ys[i]), frame.getMaxY() + frame.getHeight());
      if (marked(series)) {
        sheet.dot(x, y, 4);
      }
      if (!joined) {
        path.moveTo(x, y);
      } else if (i + 1 < xs.length && Math.abs(x - lastX) < 2 && Math.abs(y - lastY) < 1) {
        continue; // Too short a step to see, and a long sweep has many.
      } else {
        path.lineTo(x, y);
      }
      joined = true;
      lastX = x;
      lastY = y;
    }
    if (series.style() != Style.POINTS) {
      sheet.draw(path);
    }
  }

  private void legend(Sheet sheet, Rectangle2D frame) {
    double x = frame.getMaxX() + 16;
    double y = frame.getMinY() + 12;
    for (Series series : plot.series()) {
      if (series.name().isEmpty()) {
        continue;
      }
      if (y > frame.getMaxY()) {
        sheet.text("...", x, y, Sheet.SMALL, 0);
        return;
      }
      pen(sheet, series);
      if (series.style() != Style.POINTS) {
        sheet.line(x, y, x + 28, y);
      }
      if (marked(series)) {
        sheet.dot(x + 14, y, 4);
      }
      sheet.text(Lettering.fit(series.name(), Sheet.SMALL, 300), x + 36, y, Sheet.SMALL, 0);
      y += LEGEND_STEP;
    }
  }

  private static void pen(Sheet sheet, Series series) {
    if (series.style() == Style.DASHED) {
      sheet.pen(series.colour(), 2, 8, 6);
    } else {
      sheet.pen(series.colour(), 2);
    }
  }

  private static boolean marked(Series series) {
    return series.style() == Style.POINTS || series.style() == Style.LINE_AND_POINTS;
  }

  private boolean shown(double x, double y) {
    return Double.isFinite(x)
        && Double.isFinite(y)
        && (x > 0 || !plot.isLogX())
        && (y > 0 || !plot.isLogY());
  }

  private double x(Rectangle2D frame, double value) {
    return frame.getMinX() + frame.getWidth() * across.position(value);
  }

  private double y(Rectangle2D frame, double value) {
    return frame.getMaxY() - frame.getHeight() * up.position(value);
  }

  private static void widen(double[] range, double value) {
    range[0] = Math.min(range[0], value);
    range[1] = Math.max(range[1], value);
  }
}
