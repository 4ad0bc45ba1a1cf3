package ept.image.trace;

import ept.Text;
import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The axis on the sheet: the user's line, or a centre line drawn close by, which is more exact. */
final class AxisLine {
  private static final int STATIONS = 200;

  /** A drawn line is seen at this part of the stations at least, even if it is dashed. */
  private static final double SEEN = 0.35;

  /** How far the middle of a straight line may stray. */
  private static final double STRAY = 0.6;

  final StraightLine line;

  /** The width of the line that is drawn along the axis, or 0. */
  final double penWidth;

  AxisLine(StraightLine line, double penWidth) {
    this.line = line;
    this.penWidth = penWidth;
  }

  /** The furthest that either end of an axis moves: 4 pixels, or 0.6% of its length. */
  private static double reach(GreyScan sheet, StraightLine given) {
    return Math.max(4 / sheet.pixels(1), 0.006 * given.length());
  }

  /**
   * Looks for a drawn line along the given one.
   *
   * @param sheet the drawing with all its colours
   * @param moves false to pin the axis
   */
  static AxisLine find(
      GreyScan sheet, StraightLine given, Point inside, boolean moves, Consumer<String> notes) {
    double reach = reach(sheet, given);
    List<Ridge> ridges = new ArrayList<>();
    for (int n = 0; n < STATIONS; n++) {
      Point station = given.from.towards(given.to, (n + 0.5) / STATIONS);
      ridges.addAll(Ridge.near(sheet, station, given.direction, reach));
    }
    AxisLine best = new AxisLine(moves && sheet.clean ? levelled(sheet, given) : given, 0);
    double strongest = 0;
    String frame = "";
    for (List<Ridge> row = take(ridges); !row.isEmpty(); row = take(ridges)) {
      List<Point> points = row.stream().map(ridge -> ridge.point).collect(Collectors.toList());
      double width = Quantiles.of(row, ridge -> ridge.width).median();
      double contrast = Quantiles.of(row, ridge -> Math.abs(ridge.contrast)).median();
      StraightLine drawn = StraightLine.through(points);
      drawn = new StraightLine(drawn.foot(given.from), drawn.foot(given.to));
      double shift = shift(given, drawn);
      if (shift < 1 && (sheet.clean || !moves)) {
        // A plot rounds its lines to whole pixels, so the user's numbers may be the better ones.
        return new AxisLine(given, width + 2 * shift);
      }
      if (!moves || shift > reach || !passesUnder(inside, given, points)) {
        continue;
      }
      boolean beyond = given.offset(points.get(0)) * given.offset(inside) < 0;
      if (shift >= 1 && beyond && FrameTicks.standOn(sheet, drawn)) {
        frame = pixels(sheet, shift);
      } else if (contrast > strongest) {
        strongest = contrast;
        best = new AxisLine(drawn, width);
      }
    }
    if (shift(given, best.line) >= 1) {
      notes.accept(
          Text.of(
              "The axis was moved by up to %s%s Give snap=ruler to pin it.",
              pixels(sheet, shift(given, best.line)),
              strongest > 0 ? ", onto the line in the drawing." : ", to lie level with the plot."));
    } else if (strongest == 0 && !frame.isEmpty()) {
      notes.accept(
          "The axis stays as given: the line "
              + frame
              + " from it has ticks, like a plot's frame.");
    }
    return best;
  }

  /** A line on a plot that is all but level or upright was meant to be so. */
  private static StraightLine levelled(GreyScan sheet, StraightLine given) {
    Point half = given.to.minus(given.from).times(0.5);
    Point middle = given.from.plus(half);
    Point level = Math.abs(half.x) > Math.abs(half.y) ? new Point(half.x, 0) : new Point(0, half.y);
    boolean slipped = sheet.pixels(2 * half.minus(level).length()) <= AxisFrame.SLIP;
    return slipped ? new StraightLine(middle.minus(level), middle.plus(level)) : given;
  }

  /** Removes and returns the most ridges that lie on one line, if they are enough. */
  private static List<Ridge> take(List<Ridge> ridges) {
    List<Ridge> best = new ArrayList<>();
    int half = ridges.size() / 2;
    for (int n = 0; n < half; n++) {
      // Where two lines alternate in the list, one of two neighbours is on the same line.
      for (int other = n + half; other < Math.min(ridges.size(), n + half + 2); other++) {
        StraightLine trial = new StraightLine(ridges.get(n).point, ridges.get(other).point);
        List<Ridge> agreeing = new ArrayList<>(ridges);
        agreeing.removeIf(ridge -> Math.abs(trial.offset(ridge.point)) > STRAY);
        best = agreeing.size() > best.size() ? agreeing : best;
      }
    }
    ridges.removeAll(best);
    return best.size() < SEEN * STATIONS ? new ArrayList<>() : best;
  }

  /** The wall of a narrow pipe runs beside the axis too, but breaks off in the cavity. */
  private static boolean passesUnder(Point inside, StraightLine given, List<Point> line) {
    double longestBreak = Math.max(12, 0.05 * given.length());
    double under = Math.max(0, Math.min(given.length(), given.along(inside)));
    for (int i = 1; i < line.size(); i++) {
      if (line.get(i).distance(line.get(i - 1)) > 2 * longestBreak) {
        return false;
      }
    }
    return under > given.along(line.get(0)) - longestBreak
        && under < given.along(line.get(line.size() - 1)) + longestBreak;
  }

  private static double shift(StraightLine given, StraightLine drawn) {
    return Math.max(Math.abs(drawn.offset(given.from)), Math.abs(drawn.offset(given.to)));
  }

  private static String pixels(GreyScan sheet, double steps) {
    return Text.of("%.1f pixels", sheet.pixels(steps));
  }
}
