package ept.image.trace;

import ept.RefusedException;
import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import ept.image.trace.DrawingCells.Cell;
import ept.image.trace.DrawingCells.CellBorder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Chooses the cells that make up the cavity: the seed's, and those that only a centre line, a
 * dimension line or a narrow neck parts from it. Drawings show such lines lighter than the wall.
 */
final class CavityCells {
  /** A line is light if it has less than this part of the wall's weight. */
  static final double LIGHT = 0.72;

  /** The pixel in the cavity that is nearest to the user's point. */
  final int seed;

  /** The weight of the wall's line, as in {@link Ink#weight}. */
  double wall;

  private final Ink ink;
  private final DrawingCells cells;
  private final Cell first;
  private int area;
  private String crossedAt = "";

  CavityCells(Ink ink, DrawingCells cells, Consumer<String> notes) {
    this.ink = ink;
    this.cells = cells;
    seed = findSeed();
    first = cells.cell(seed);
    if (first.open) {
      throw new Leaks(ink, cells, at -> ink.beyond[at]).refusal(seed);
    }
    if (border(first, this::isOutside).points.isEmpty()) {
      wall = outermostWeight();
    }
    Deque<Cell> waiting = new ArrayDeque<>();
    choose(first, waiting);
    while (!waiting.isEmpty()) {
      Cell cell = waiting.remove();
      if (!cell.chosen && !isOutside(cell) && belongs(cell)) {
        choose(cell, waiting);
      }
    }
    if (!crossedAt.isEmpty()) {
      notes.accept(
          "Lines across the cavity were ignored as centre or dimension lines, the first at "
              + crossedAt
              + ".");
    }
    for (Cell cell : cells.all) {
      if (!cell.chosen && cell != cells.solid()) {
        doubt(cell, notes);
      }
    }
  }

  private int findSeed() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int reach = (int) (2 * ink.widestPen);
    for (int dy = -reach; dy <= reach; dy++) {
      for (int dx = -reach; dx <= reach; dx++) {
        int at = ink.index(ink.frame.seed.plus(dx, dy));
        double cost = Math.hypot(dx, dy) - 1.5 * Math.min(ink.gap, cells.clearance[at]);
        if (!ink.inked[at] && cost < least) {
          least = cost;
          best = at;
        }
      }
    }
    if (best < 0) {
      throw new RefusedException("inside lies on ink. Give a point on a clear part of the cavity.");
    }
    return best;
  }

  private void choose(Cell cell, Deque<Cell> waiting) {
    cell.chosen = true;
    area += cell.area;
    CellBorder around = border(cell, other -> true);
    if (cell == first || around.points.size() > 20 * ink.gap) {
      wall = Math.max(wall, around.weights.quantile(0.75));
    }
    CellBorder outer = border(cell, this::isOutside);
    if (outer.points.size() > 2 * ink.gap && outer.points.size() < around.points.size() / 4) {
      // Light lines bound most of this cell, so only its border with the outside shows the wall.
      wall = Math.max(wall, outer.weights.quantile(0.25));
    }
    waiting.addAll(cell.borders.keySet());
  }

  /** The open paper, or the paper between the cavity and a frame around the sheet. */
  private boolean isOutside(Cell cell) {
    return cell.open || cell == cells.solid() || cell.encloses(first, 2 * ink.widestPen);
  }

  private double outermostWeight() {
    Quantiles weights = new Quantiles();
    for (Cell cell : cells.all) {
      if (!isOutside(cell)) {
        weights.addAll(border(cell, this::isOutside).weights);
      }
    }
    return weights.median();
  }

  private boolean belongs(Cell cell) {
    CellBorder shared = border(cell, other -> other.chosen);
    CellBorder rest = border(cell, other -> !other.chosen);
    boolean brief = !isLong(shared);
    if ((brief || cell.area < 0.03 * area) && shared.blank > 0 && !isLightLine(shared)) {
      // Past a neck the lines are as heavy as the wall; past a gap they are light hatching.
      return cell.paper < ink.gap * ink.gap
          || rest.points.isEmpty()
          || rest.weights.quantile(0.25) > LIGHT * wall;
    }
    if (isBoxOfDimensions(cell)) {
      return false;
    }

    boolean straight = !brief && isStraight(shared);
    boolean light = shared.weights.quantile(0.8) < LIGHT * wall || isLightRule(shared);
    // A leader may cut off a corner or a tip, too briefly to be light at its two ends.
    light |=
        shared.weights.quantile(0.3) < LIGHT * wall && rest.weights.quantile(0.1) > LIGHT * wall;
    for (Map.Entry<Cell, CellBorder> part : cell.borders.entrySet()) {
      // Lettering may close off the cell's other side.
      light |= part.getKey().chosen && isLightRule(part.getValue());
    }
    boolean boxy = cell.area > 0.93 * (cell.right - cell.left) * (cell.top - cell.bottom);
    boolean curved = straight && !boxy && cell.area > 0.05 * area && continuesWall(cell, shared);
    if ((light || curved) && shared.blank < shared.points.size() / 2 && crossedAt.isEmpty()) {
      crossedAt = place(shared);
    }
    return light || curved;
  }

  /**
   * Dimension lines outside the cavity close off cells too, but no wall parts them from the paper.
   */
  private boolean isBoxOfDimensions(Cell cell) {
    CellBorder outer = border(cell, this::isOutside);
    return outer.points.size() > 2 * ink.gap && outer.weights.quantile(0.8) < LIGHT * wall;
  }

  /** Whether the line between the cavity and a cell is the whole of that side of the cell. */
  private boolean continuesWall(Cell cell, CellBorder shared) {
    StraightLine line = StraightLine.through(shared.points);
    Quantiles own = Quantiles.of(shared.points, line::along);
    for (Point point : border(cell, other -> !other.chosen).points) {
      double along = line.along(point);
      boolean past =
          along < own.quantile(0) - 3 * ink.widestPen
              || along > own.quantile(1) + 3 * ink.widestPen;
      if (past && Math.abs(line.offset(point)) < ink.widestPen) {
        return false;
      }
    }
    return true;
  }

  /** Reports a straight line at which the cavity may have been cut short. */
  private void doubt(Cell cell, Consumer<String> notes) {
    CellBorder shared = border(cell, other -> other.chosen);
    if (!isOutside(cell)) {
      boolean large = isLong(shared) && cell.area > 0.01 * area;
      boolean light = shared.weights.median() < LIGHT * wall;
      if (large
          && (light
              || (cell.area > 0.05 * area && isStraight(shared) && !isBoxOfDimensions(cell)))) {
        notes.accept(
            "The line at "
                + place(shared)
                + " was taken as a wall. If it is a centre or dimension line, erase it.");
      }
      return;
    }
    if (cell.open && !shared.points.isEmpty()) {
      Leaks leaks = new Leaks(ink, cells, at -> ink.beyond[at]);
      for (int k = 0; k < shared.points.size(); k += 16) {
        leaks.refuseIfRoomBehind(shared.points.get(k), cell, wall);
      }
    }
  }

  private String place(CellBorder border) {
    return ink.place(StraightLine.through(border.points).from);
  }

  /** Longer than a gap or a neck could make it. */
  private boolean isLong(CellBorder border) {
    return border.points.size() >= 6 * ink.gap;
  }

  private boolean isLightLine(CellBorder border) {
    return isLong(border) && border.weights.quantile(0.8) < LIGHT * wall;
  }

  /** A ruled line may be heavy in part, at its arrowheads and its figures. */
  private boolean isLightRule(CellBorder border) {
    return isLong(border) && border.weights.quantile(0.4) < LIGHT * wall && isStraight(border);
  }

  private static boolean isStraight(CellBorder border) {
    return Quantiles.scatter(border.points) < 2 + 0.004 * border.points.size();
  }

  private static CellBorder border(Cell cell, Predicate<Cell> with) {
    CellBorder sum = new CellBorder();
    for (Map.Entry<Cell, CellBorder> entry : cell.borders.entrySet()) {
      if (with.test(entry.getKey())) {
        sum.addAll(entry.getValue());
      }
    }
    return sum;
  }
}
