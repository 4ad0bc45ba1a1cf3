package ept.image.trace;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The drawing cut into cells by its lines. A cell is where a ball too large for the gaps can roll,
 * grown out to the middle of the lines around it.
 */
final class DrawingCells {
  /** A part of the paper between lines. */
  static final class Cell {
    final Map<Cell, CellBorder> borders = new LinkedHashMap<>();

    /** Whether it reaches the edge of the sheet. */
    boolean open;

    boolean chosen;
    int area;

    /** The part of the area that has no ink. */
    int paper;

    int left = Integer.MAX_VALUE;
    int right;
    int bottom = Integer.MAX_VALUE;
    int top;

    boolean encloses(Cell other, double margin) {
      return left + margin < other.left && right - margin > other.right && top - margin > other.top;
    }
  }

  /** Where two cells meet. */
  static final class CellBorder {
    final List<Point> points = new ArrayList<>();
    final Quantiles weights = new Quantiles();

    /** How many of the points have no ink. */
    int blank;

    void addAll(CellBorder other) {
      points.addAll(other.points);
      weights.addAll(other.weights);
      blank += other.blank;
    }
  }

  /** The distance from each pixel to the ink. */
  final float[] clearance;

  /** The first entry stands for the inside of filled regions, where the ball cannot roll. */
  final List<Cell> all = new ArrayList<>();

  private final Ink ink;
  private final int[] labels;
  private final FloodFill flood;

  DrawingCells(Ink ink) {
    this.ink = ink;
    labels = new int[ink.inked.length];
    flood = new FloodFill(ink);
    all.add(new Cell());
    clearance = ink.distanceTo(at -> ink.inked[at]);
    // The ball stays off the axis too, or it would slip round the end of a wall that stops short.
    int firstRow = (ink.gap / 2 + 1) * ink.width;
    label(at -> clearance[at] > ink.gap && at >= firstRow);
    grow(2 * ink.gap, at -> !ink.inked[at]);
    label(at -> !ink.inked[at]);
    for (int at = 0; at < labels.length; at++) {
      cell(at).open |= ink.beyond[at] && !ink.inked[at];
    }
    grow((int) ink.widestPen, at -> true);
    for (int at = 0; at < labels.length; at++) {
      measure(at);
    }
  }

  Cell cell(int at) {
    return all.get(labels[at]);
  }

  Cell solid() {
    return all.get(0);
  }

  /** Makes a cell of each connected part of a set that has no cell yet. */
  private void label(IntPredicate member) {
    flood.eachComponent(
        at -> labels[at] == 0 && member.test(at),
        count -> {
          flood.pixels().forEach(at -> labels[at] = all.size());
          all.add(new Cell());
        });
  }

  private void grow(int steps, IntPredicate member) {
    flood.clear();
    for (int at = 0; at < labels.length; at++) {
      for (int side = 0; labels[at] == 0 && side < 4; side++) {
        int next = ink.neighbour(at, side);
        if (next >= 0 && labels[next] != 0) {
          flood.add(next);
        }
      }
    }
    flood.walk(
        steps,
        (from, to) -> {
          boolean joins = labels[to] == 0 && member.test(to);
          labels[to] = joins ? labels[from] : labels[to];
          return joins;
        });
  }

  private void measure(int at) {
    Cell cell = cell(at);
    int x = at % ink.width;
    int y = at / ink.width;
    cell.area++;
    cell.paper += ink.inked[at] ? 0 : 1;
    cell.left = Math.min(cell.left, x);
    cell.right = Math.max(cell.right, x + 1);
    cell.bottom = Math.min(cell.bottom, y);
    cell.top = Math.max(cell.top, y + 1);
    if (x > 0 && labels[at - 1] != labels[at]) {
      meet(at, at - 1);
    }
    if (y > 0 && labels[at - ink.width] != labels[at]) {
      meet(at, at - ink.width);
    }
  }

  private void meet(int at, int next) {
    CellBorder border = cell(at).borders.get(cell(next));
    if (border == null) {
      border = new CellBorder();
      cell(at).borders.put(cell(next), border);
      cell(next).borders.put(cell(at), border);
    }
    border.points.add(ink.centre(at));
    border.weights.add(Math.max(ink.weight[at], ink.weight[next]));
    border.blank += ink.inked[at] || ink.inked[next] ? 0 : 1;
  }
}
