package ept.image.trace;

import ept.geometry.Point;
import ept.image.trace.DrawingCells.Cell;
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

  /** The distance from each pixel to where the cavity ends with no ink. */
  final float[] toGap;

  private final Ink ink;
  private final DrawingCells cells;
  private final CavityCells interior;
  private final double radius;
  private final FloodFill flood;

  Silhouette(Ink ink, DrawingCells cells, CavityCells interior, Consumer<String> notes) {
    this.ink = ink;
    this.cells = cells;
    this.interior = interior;

    flood = new FloodFill(ink);
    float[] depth = ink.distanceTo(at -> cells.cell(at).chosen && !ink.inked[at]);
    radius = discRadius(depth);
    boolean[] lettering = lettering(depth);
    float[] toBody = ink.distanceTo(at -> depth[at] > radius && !lettering[at]);
    boolean[] erased =
        flood.select(
            at -> depth[at] > 0 && toBody[at] > radius + 1, size -> !isWall(toBody, notes));
    air = new boolean[depth.length];
    flood.component(interior.seed, air, at -> depth[at] == 0 || erased[at]);
    toErased = ink.distanceTo(at -> erased[at] && ink.inked[at]);
    toGap = ink.distanceTo(this::endsWithoutInk);
  }

  private boolean endsWithoutInk(int at) {
    for (int side = 0; air[at] && !ink.inked[at] && side < 4; side++) {
      int next = ink.neighbour(at, side);
      if (next >= 0 && !air[next] && !cells.cell(next).chosen && !ink.inked[next]) {
        return true;
      }
    }
    return false;
  }

  /** How far ink must stand out from the wall to be metal and not a speck. */
  double leastBump() {
    return 1.5 * radius;
  }

  /** Larger than an arrowhead is wide, and than the lines that cross the cavity. */
  private double discRadius(float[] depth) {
    Quantiles depths = new Quantiles();
    for (Cell cell : cells.all) {
      cell.borders.forEach(
          (other, border) -> {
            if (cell.chosen && other.chosen) {
              border.points.forEach(point -> depths.add(depth[ink.index(point)]));
            }
          });
    }
    return Math.max(Math.max(6, 0.3 * ink.widestPen), depths.quantile(0.75) + 3);
  }

  /** The eye of a letter, or a blot, is too small to be a body of metal. */
  private boolean[] lettering(float[] depth) {
    return flood.select(
        at -> depth[at] > radius,
        size ->
            size < 2 * ink.widestPen * ink.widestPen
                && flood
                    .pixels()
                    .allMatch(at -> depth[at] < 1.2 * ink.widestPen && !ink.beyond[at]));
  }

  /**
   * Whether the flood's pixels are a fin drawn as heavily as the wall. The tip of a corner goes
   * with the specks that touch the wall, and the outline restores it from its two sides.
   */
  private boolean isWall(float[] toBody, Consumer<String> notes) {
    int[] pixels = flood.pixels().toArray();
    if (flood.pixels().anyMatch(at -> !ink.inked[at] && isBody(cells.cell(at)))) {
      // A slender nose drawn in outline is metal: its blank inside joins the outside.
      return true;
    }
    double nearest = Double.POSITIVE_INFINITY;
    int tip = pixels[0];
    Cell cell = cells.cell(tip);
    int elsewhere = 0;
    Quantiles weights = new Quantiles();
    List<Point> points = new ArrayList<>();
    for (int at : pixels) {
      nearest = Math.min(nearest, toBody[at]);
      tip = toBody[at] > toBody[tip] ? at : tip;
      elsewhere += cells.cell(at).chosen && cells.cell(at) != cell ? 1 : 0;
      weights.add(ink.weight[at]);
      points.add(ink.centre(at));
    }
    double reach = toBody[tip] - radius;
    boolean heavy = weights.quantile(0.6) > CavityCells.LIGHT * Math.min(interior.wall, 0.6);
    if (nearest > radius + 3 && weights.quantile(0.6) > 0.4 * interior.wall && isWinding(points)) {
      refuseIfOpenToFrame(cell);
    }
    if (nearest > radius + 3 || elsewhere > pixels.length / 10 || reach < leastBump() || !heavy) {
      return false;
    }
    if (reach > 3 * radius) {
      notes.accept(
          "The heavy line that ends at "
              + ink.place(ink.centre(tip))
              + " was taken as a fin of metal, as thick as it is drawn. Erase it if it is not one.");
    }
    return true;
  }

  /** A large cell, or one that is longer than a letter and outlined as heavily as the wall. */
  private boolean isBody(Cell cell) {
    if (cell.area > 9 * ink.widestPen * ink.widestPen) {
      return true;
    }
    if (cell.chosen
        || Math.max(cell.right - cell.left, cell.top - cell.bottom) < 2 * ink.widestPen) {
      return false;
    }
    return cell.borders.values().stream()
        .allMatch(border -> border.weights.quantile(0.2) > CavityCells.LIGHT * interior.wall);
  }

  private boolean isWinding(List<Point> points) {
    return points.size() > 30 * ink.widestPen && Quantiles.scatter(points) > ink.widestPen;
  }

  /** If the region fills the sheet and holds a long loose line, that line is a wall with a gap. */
  private void refuseIfOpenToFrame(Cell cell) {
    if (cell.right - cell.left > 0.7 * Math.min(ink.frame.sheet.width, ink.frame.sheet.height)) {
      int top = cell.top - (int) (4 * ink.widestPen);
      Leaks leaks = new Leaks(ink, cells, at -> at / ink.width >= top);
      if (leaks.isInRoom(interior.seed)) {
        throw leaks.refusal(interior.seed);
      }
    }
  }
}
