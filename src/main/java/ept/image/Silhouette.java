package ept.image;

import ept.image.Cells.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The cavity's pixels up to the inner edge of its wall, with lettering, arrowheads and light lines
 * erased. Those are what a disc cannot cover as it rolls over all that is not the cavity.
 */
final class Silhouette {
  final boolean[] air;

  /** The distance from each pixel to what was erased, near which the wall cannot be seen. */
  final float[] toErased;

  private final Ink ink;
  private final Cells cells;
  private final Interior interior;
  private final double radius;
  private final Flood flood;

  Silhouette(Ink ink, Cells cells, Interior interior, Consumer<String> notes) {
    this.ink = ink;
    this.cells = cells;
    this.interior = interior;
    radius = 0.6 * ink.widestPen;
    flood = new Flood(ink.width, ink.height);
    air = new boolean[ink.inked.length];
    boolean[] set = new boolean[air.length];
    for (int at = 0; at < air.length; at++) {
      air[at] = cells.cell(at).chosen && !ink.inked[at];
    }
    float[] depth = ink.distanceTo(air, true);
    for (int at = 0; at < air.length; at++) {
      set[at] = depth[at] > radius;
    }
    eraseLettering(set, depth);
    float[] toBody = ink.distanceTo(set, true);
    boolean[] seen = new boolean[air.length];
    boolean[] erased = new boolean[air.length];
    for (int start = 0; start < air.length; start++) {
      if (!air[start] && !seen[start] && toBody[start] > radius + 1) {
        int count = flood.component(start, seen, at -> !air[at] && toBody[at] > radius + 1);
        boolean mark = !isWall(count, toBody, notes);
        for (int k = 0; mark && k < count; k++) {
          erased[flood.pixel(k)] = true;
        }
      }
    }
    for (int at = 0; at < air.length; at++) {
      air[at] |= erased[at];
      erased[at] &= ink.inked[at];
    }
    toErased = ink.distanceTo(erased, true);
    keepWhatJoinsTheSeed();
  }

  /** The eye of a letter, or a blot, is too small to be a body of metal. */
  private void eraseLettering(boolean[] body, float[] depth) {
    boolean[] seen = new boolean[body.length];
    for (int start = 0; start < body.length; start++) {
      if (body[start] && !seen[start]) {
        int count = flood.component(start, seen, at -> body[at]);
        boolean small = count < 4 * radius * radius;
        for (int k = 0; small && k < count; k++) {
          small = depth[flood.pixel(k)] < 2 * radius && !ink.beyond[flood.pixel(k)];
        }
        for (int k = 0; small && k < count; k++) {
          body[flood.pixel(k)] = false;
        }
      }
    }
  }

  /** Whether the flood's pixels are the tip of a corner, or a fin drawn as heavily as the wall. */
  private boolean isWall(int count, float[] toBody, Consumer<String> notes) {
    double nearest = Double.POSITIVE_INFINITY;
    int tip = flood.pixel(0);
    Cell cell = cells.cell(tip);
    int elsewhere = 0;
    Samples weights = new Samples();
    List<Vector> points = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int at = flood.pixel(k);
      nearest = Math.min(nearest, toBody[at]);
      tip = toBody[at] > toBody[tip] ? at : tip;
      elsewhere += cells.cell(at).chosen && cells.cell(at) != cell ? 1 : 0;
      weights.add(ink.weight[at]);
      points.add(ink.centre(at));
    }
    double reach = toBody[tip] - radius;
    boolean heavy = weights.quantile(0.6) > Interior.LIGHT * Math.min(interior.wall, 0.6);
    if (heavy && weights.quantile(0.6) > 0.6 * interior.wall && isWinding(points)) {
      // The wall itself lies in the region, which has leaked out as far as a frame.
      int top = cell.top - (int) (4 * ink.widestPen);
      throw new Leaks(ink, cells, at -> at / ink.width >= top).refusal(interior.seed);
    }
    if (nearest > radius + 3 || (elsewhere > count / 10 && reach > radius / 2)) {
      return false;
    }
    if (reach > 2 * radius && heavy) {
      notes.accept(
          "The heavy line that ends at "
              + ink.frame.place(tip)
              + " was taken as a fin of metal, as thick as it is drawn. Erase it if it is not one.");
    }
    return heavy || reach < radius;
  }

  private boolean isWinding(List<Vector> points) {
    Segment line = Segment.through(points);
    Samples offsets = new Samples();
    Cell cell = cells.cell(ink.index(points.get(0)));
    int elsewhere = 0;
    for (Vector point : points) {
      offsets.add(Math.abs(line.offset(point)));
      elsewhere += cells.cell(ink.index(point)) == cell ? 0 : 1;
    }
    return offsets.quantile(0.8) > 3 * ink.widestPen && elsewhere < points.size() / 10;
  }

  private void keepWhatJoinsTheSeed() {
    boolean[] joined = new boolean[air.length];
    flood.component(interior.seed, joined, at -> air[at]);
    System.arraycopy(joined, 0, air, 0, air.length);
  }
}
