package ept.image.trace;

import static ept.image.trace.InkProfile.STEP;

import ept.Text;
import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Moves the ruler's ends, along it, onto ticks, cross lines or the ends of a scale bar. */
final class Ruler {
  /** In the scan's pixels. */
  private static final double REACH = 3;

  /** A tick is looked for at these distances beside the ruler, and the nearest counts. */
  private static final double[] BESIDE = {0, 2, 3.5, 6, 9};

  /** How well a short stroke on a scan can be placed. */
  private static final double NOISE = 0.35;

  /** On a scan, a shorter stroke may be a speck of dirt. */
  private static final double SHORTEST_TICK = 6;

  private final GreyScan sheet;
  private final double reach;

  private Ruler(GreyScan sheet) {
    this.sheet = sheet;
    reach = REACH / sheet.pixels(1);
  }

  static StraightLine snapped(GreyScan sheet, StraightLine given, Consumer<String> notes) {
    Ruler ruler = new Ruler(sheet);
    Point along = given.direction;
    double first = ruler.shift(given.from, along.times(-1));
    double last = ruler.shift(given.to, along);
    StraightLine line =
        new StraightLine(given.from.plus(-first, along), given.to.plus(last, along));
    if (Math.abs(first + last) > 0.5) {
      notes.accept(
          Text.of(
              "The ruler was moved onto the marks in the drawing, and is %.1f pixels long in place"
                  + " of %.1f. Give snap=axis to pin it.",
              sheet.pixels(line.length()), sheet.pixels(given.length())));
    }
    return line;
  }

  /** How far an end moves outward: not at all without a mark, or between two. */
  private double shift(Point end, Point outward) {
    List<Double> marks = ticks(end, outward);
    if (marks.isEmpty()) {
      marks.add(lineEnd(end, outward));
    }
    double mean = marks.stream().mapToDouble(mark -> mark).sum() / marks.size();
    boolean agreed = marks.stream().allMatch(mark -> Math.abs(mark - mean) < 0.75);
    // A plot rounds its ticks to whole pixels, so the user's numbers may be the better ones.
    boolean onIt = Math.abs(mean) < (sheet.clean ? 0.99 : NOISE);
    return agreed && !onIt && !isSlanted(end.plus(mean, outward), outward) ? mean : 0;
  }

  /** Whether the line through a point leans, as a curved wall does and a tick does not. */
  private boolean isSlanted(Point point, Point outward) {
    for (Ridge one : probe(point, outward, -6)) {
      for (Ridge other : probe(point, outward, 6)) {
        double before = one.point.minus(point).dot(outward);
        double after = other.point.minus(point).dot(outward);
        if (before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > NOISE) {
          return true;
        }
      }
    }
    return false;
  }

  /** The strokes square to the ruler that the probes see in one place, unless they are faint. */
  private List<Double> ticks(Point end, Point outward) {
    List<Ridge> strokes = new ArrayList<>();
    for (int n = 1; n < BESIDE.length && strokes.isEmpty(); n++) {
      for (int side = -1; side <= 1; side += 2) {
        List<Ridge> further = probe(end, outward, side * BESIDE[n]);
        List<Ridge> furthest =
            sheet.clean ? further : probe(end, outward, side * (BESIDE[n - 1] + SHORTEST_TICK));
        for (Ridge ridge : probe(end, outward, side * BESIDE[n - 1])) {
          if (continues(ridge, further, outward) && continues(ridge, furthest, outward)) {
            strokes.add(ridge);
          }
        }
      }
    }
    double strongest = strokes.stream().mapToDouble(r -> Math.abs(r.contrast)).max().orElse(0);
    List<Double> marks = new ArrayList<>();
    for (Ridge stroke : strokes) {
      if (Math.abs(stroke.contrast) > strongest / 2) {
        marks.add(stroke.point.minus(end).dot(outward));
      }
    }
    return marks;
  }

  private List<Ridge> probe(Point end, Point outward, double beside) {
    return Ridge.near(sheet, end.plus(beside, outward.right()), outward.right(), reach);
  }

  private static boolean continues(Ridge ridge, List<Ridge> others, Point outward) {
    return others.stream()
        .anyMatch(
            next ->
                Math.abs(next.point.minus(ridge.point).dot(outward)) < NOISE
                    && Math.abs(next.width - ridge.width) < 0.5);
  }

  /** Where a line of even width under the ruler ends, or 0. An arrow's point is too faint. */
  private double lineEnd(Point end, Point outward) {
    List<Ridge> near = Ridge.near(sheet, end.plus(-reach - 3, outward), outward, reach);
    List<Ridge> far = Ridge.near(sheet, end.plus(-reach - 9, outward), outward, reach);
    if (near.size() != 1
        || far.size() != 1
        || Math.abs(near.get(0).width - far.get(0).width) > 0.5) {
      return 0;
    }
    Ridge bar = near.get(0);
    double ground = sheet.level(bar.point) - bar.contrast;
    double[] shares =
        InkProfile.sample(
            point -> (sheet.level(point) - ground) / bar.contrast,
            StraightLine.heading(bar.point, outward),
            0,
            2 * reach + 3 + STEP,
            0);
    double shift = InkProfile.crossing(shares, 0, 1, 0.5) * STEP - reach - 3;
    // A pen draws up to half its width past the end of a line.
    return Math.abs(shift) <= reach && Math.abs(shift) > bar.width / 2 ? shift : 0;
  }
}
