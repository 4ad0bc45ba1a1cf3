package ept.image.trace;

import ept.RefusedException;
import ept.Text;
import ept.drawing.Bounds;
import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Moves the points of a loop of pixels to the middle of the pen line, or to the edge of a fill. */
final class WallFinder {
  /** How many points on each side give the direction of the wall. */
  private static final int TANGENT = 5;

  /** A dimension line has less than this part of the weight of the wall. */
  private static final double FAINT = 0.6;

  private final Ink ink;
  private final Silhouette silhouette;
  private final Quantiles penWidths = new Quantiles();
  private int filled;
  private int longestGap;
  private String gapPlace = "";

  WallFinder(Ink ink, Silhouette silhouette) {
    this.ink = ink;
    this.silhouette = silhouette;
  }

  /** Returns null if too little of the wall is seen. */
  @Nullable List<Point> follow(List<Point> loop) {
    int count = loop.size();

    List<InkProfile> profiles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      profiles.add(new InkProfile(Ring.normal(loop, i, TANGENT), ink));
    }
    List<Point> points = new ArrayList<>();
    int gap = 0;
    for (int i = 0; i < count; i++) {
      Point foot = loop.get(i);
      boolean nearAxis = foot.y < ink.frame.margin + TANGENT;
      boolean nearGap = silhouette.toGap[ink.index(foot)] < 1.5 * ink.gap;
      if (Ring.at(loop, i - 2 * TANGENT).y == 0 && Ring.at(loop, i + 2 * TANGENT).y == 0) {
        points.add(foot);
      } else if (!nearAxis && !nearGap && silhouette.toErased[ink.index(foot)] > 3) {
        double offset = offset(profiles, i);
        if (!Double.isNaN(offset)) {
          points.add(profiles.get(i).probe.at(offset));
        }
      }
      gap = nearGap && !nearAxis ? gap + 1 : 0;
      if (gap > longestGap) {
        longestGap = gap;
        gapPlace = ink.place(loop.get(i - gap / 2));
      }
    }
    return points.size() < Math.max(12, count / 3)
        ? null
        : new TracedWall(points, feet(loop), point -> ink.inked[ink.index(point)]).points;
  }

  /** Where the wall stands on the axis. An end too short for a direction of its own has one. */
  private List<Point> feet(List<Point> loop) {
    List<Point> feet = new ArrayList<>();
    for (int i = 0; i < loop.size(); i++) {
      int outward = Ring.at(loop, i - 1).y == 0 ? 1 : Ring.at(loop, i + 1).y == 0 ? -1 : 0;
      if (loop.get(i).y > 0 && outward != 0) {
        InkProfile profile =
            new InkProfile(StraightLine.heading(loop.get(i), new Point(outward, 0)), ink);
        double offset = profile.edge + (Double.isNaN(profile.width) ? 0 : profile.width / 2);
        if (!Double.isNaN(offset)) {
          feet.add(new Point(loop.get(i).x + outward * offset, 0));
        }
      }
    }
    return feet;
  }

  /** The usual weight of the ink along a loop. */
  double weight(List<Point> loop) {
    return Quantiles.of(loop, point -> ink.weight[ink.index(point)]).median();
  }

  /**
   * Refuses a pen line that for longer than a gap runs over blank paper or along a far lighter
   * line. The ends of the outer wall may be light.
   */
  void refuseIfFaint(List<Point> loop, boolean outer) {
    List<Point> wall = Ring.dense(loop, 1);
    Quantiles weights = new Quantiles();
    loop.stream().filter(p -> p.y > 0).forEach(p -> weights.add(ink.weight[ink.index(p)]));
    Bounds box = Bounds.round(wall);
    double run = 0;
    for (int i = 0; i < wall.size() && filled < penWidths.count() / 4; i++) {
      Point point = wall.get(i);
      Point step = Ring.step(wall, i);
      int at = ink.index(point);
      boolean onEnd = outer && WallChecks.isOnEnd(point, step, box);
      boolean faint =
          point.y > 0 && (onEnd ? !ink.inked[at] : ink.weight[at] < FAINT * weights.median());
      run = Math.max(0, run + (faint ? 1 : -1) * step.length());
      if (run > 2 * ink.gap + 2) {
        throw new RefusedException(
            "The wall is in doubt at "
                + ink.frame.place(point)
                + ", where it follows a faint line or none. Erase the dimensions and lettering"
                + " there, or go over the wall with the pencil.");
      }
    }
  }

  void explain(Consumer<String> notes) {
    int all = filled + penWidths.count();
    String pen =
        Text.of(
            "the middle of a pen line %.1f pixels wide",
            ink.frame.sheet.pixels(penWidths.median()));
    String edge = "the edge of a filled region";
    notes.accept(
        "The wall is "
            + (filled < all / 20 ? pen : filled > all - all / 20 ? edge : pen + ", or " + edge)
            + ".");
    notes.accept(
        "Any bump on the wall under about "
            + Math.round(ink.frame.sheet.pixels(silhouette.leastBump()))
            + " pixels is left out as a speck. Paint it into the mask if it is real.");
    if (longestGap > 0) {
      notes.accept("Gaps in the wall were bridged, the longest at " + gapPlace + ".");
    }
  }

  /** How far out the wall lies, or NaN where another line or a corner disturbs the profile. */
  private double offset(List<InkProfile> profiles, int i) {
    InkProfile own = profiles.get(i);
    Quantiles widths = new Quantiles();
    int seen = 0;
    int reach = (int) (2 * ink.widestPen);
    for (int k = -reach; k <= reach; k++) {
      InkProfile other = Ring.at(profiles, i + k);
      seen += Double.isNaN(other.edge) ? 0 : 1;
      widths.add(other.width);
    }
    if (2 * widths.count() <= seen) {
      filled++;
      return Double.isNaN(own.width) ? own.edge : Double.NaN;
    }
    double usual = widths.quantile(0.35);
    if (!(Math.abs(own.width - usual) < 0.4 + 0.08 * usual)) {
      return Double.NaN;
    }
    // The middle of a fin, taken from both sides, would leave no metal.
    if (silhouette.air[ink.index(own.probe.at(own.edge + own.width + 3))]) {
      return own.edge;
    }
    penWidths.add(own.width);
    return own.edge + own.width / 2;
  }
}
