package ept.image.trace;

import ept.geometry.Point;
import ept.image.io.Colours;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares the two sides of a traced wall. Where a plot tints or meshes its cavity, that filling
 * ends at the true wall, and goes on behind a line that only crosses the cavity.
 */
final class Filling {
  /** A pixel that differs more from the paper, in one channel, is filled. */
  private static final int TINT = 6;

  /** The contrast of a light grey mesh. */
  private static final int MESH = 64;

  /** The pixels looked at on each side of the line. */
  private static final int DEPTH = 6;

  /** The points of the wall that are judged together. */
  private static final int STRETCH = 16;

  /** The filled part of a coarse mesh. A plot's grid has less. */
  private static final double SPARSE = 0.15;

  /** More than this is a tint, which may be the ground of the whole plot. */
  private static final double DENSE = 0.97;

  private final AxisFrame frame;
  private final byte[] air;
  private final double clear;
  private int stretches;
  private int ending;
  private int meshed;
  private final List<Point> blanks = new ArrayList<>();
  private final List<Point> crossings = new ArrayList<>();

  Filling(AxisFrame frame, List<List<Point>> walls, double pen) {
    this.frame = frame;
    air = TracedMask.cover(walls, point -> point, frame.width, frame.height);
    clear = pen / 2 + 1.5;
    for (List<Point> wall : walls) {
      for (int i = 0; i + STRETCH <= wall.size() && frame.sheet.clean; i += STRETCH / 2) {
        judge(wall, i);
      }
    }
  }

  /** Whether the cavity is filled, with blank paper behind a good part of its wall. */
  boolean endsAtWall() {
    return ending > 0.25 * stretches;
  }

  /** A point where the filling goes on behind the wall. One stretch alone may be a label. */
  @Nullable Point crossing() {
    boolean filled = endsAtWall() || 2 * meshed > stretches;
    return crossings.size() < 2 || !filled ? null : crossings.get(crossings.size() / 2);
  }

  /** A point where much of the wall holds only blank paper, though the cavity is filled. */
  @Nullable Point blank() {
    return endsAtWall() && blanks.size() > 0.25 * stretches ? blanks.get(blanks.size() / 2) : null;
  }

  private void judge(List<Point> wall, int first) {
    Quantiles inner = contrasts(wall, first, -1);
    // Half the filling's own contrast lies above the ripples that JPEG leaves beside a line.
    double least = Math.max(TINT, Math.min(MESH, inner.quantile(0.9)) / 2);
    double within = filledPart(inner, least);
    double behind = filledPart(contrasts(wall, first, 1), least);
    stretches += Double.isNaN(within) ? 0 : 1;
    if (within == 0) {
      blanks.add(wall.get(first + STRETCH / 2));
    } else if (within > SPARSE && behind < within / 3) {
      ending++;
    } else if (within > SPARSE && behind > 0.7 * within) {
      crossings.add(wall.get(first + STRETCH / 2));
      meshed += within < DENSE && behind < DENSE ? 1 : 0;
    }
  }

  /** NaN where there is too little room to tell. */
  private static double filledPart(Quantiles contrasts, double least) {
    return contrasts.count() < STRETCH * DEPTH / 3 ? Double.NaN : contrasts.partAbove(least);
  }

  /** With the paper, on the air's side for -1 and on the metal's for 1. */
  private Quantiles contrasts(List<Point> wall, int first, int side) {
    Quantiles contrasts = new Quantiles();
    for (int i = first; i < first + STRETCH; i++) {
      Point away = Ring.normal(wall, i, 2).direction.times(side);
      for (int k = 0; k < DEPTH && wall.get(i).y > 0; k++) {
        Point point = wall.get(i).plus(clear + k, away);
        // A frame or the next wall, and its blurred rim, is no filling.
        if (isAir(point.plus(clear, away)) == side < 0 && point.y > clear && !isBesideLine(point)) {
          contrasts.add(Colours.distance(frame.colour(point), frame.sheet.paper));
        }
      }
    }
    return contrasts;
  }

  private boolean isBesideLine(Point point) {
    for (int n = 0; n < 9; n++) {
      int row = n / 3;
      double level = frame.level(point.x + n % 3 - 1, point.y + row - 1);
      if (Math.abs(level - Colours.luma(frame.sheet.paper)) > 100) {
        return true;
      }
    }
    return false;
  }

  private boolean isAir(Point point) {
    boolean within =
        point.x >= 0 && point.y >= 0 && point.x < frame.width && point.y < frame.height;
    return within && air[((int) point.y) * frame.width + (int) point.x] != 0;
  }
}
