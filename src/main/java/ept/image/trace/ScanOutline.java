package ept.image.trace;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Pieces a wall together from a drawing with gaps, specks, lettering and dimension lines. The steps
 * are ink, cells, the cavity's cells, its silhouette, and its wall.
 */
final class ScanOutline {
  /** A shape in the cavity is a stray mark if it has less than this part of the wall's ink. */
  private static final double FAINTEST_SHAPE = 0.35;

  private ScanOutline() {}

  /** The outer wall, and then the shapes within it. */
  static List<List<Point>> follow(AxisFrame frame, Consumer<String> notes, Progress progress) {
    progress.report(0.1, "Finding the ink");
    Ink ink = new Ink(frame);
    progress.report(0.4, "Finding the cavity");
    DrawingCells cells = new DrawingCells(ink);
    CavityCells interior = new CavityCells(ink, cells, notes);
    progress.report(0.6, "Following the wall");
    Silhouette silhouette = new Silhouette(ink, cells, interior, notes);
    WallFinder finder = new WallFinder(ink, silhouette);
    List<List<Point>> outlines = new ArrayList<>();
    for (List<Point> loop : PixelBorders.around(silhouette.air, ink)) {
      List<Point> outline = finder.follow(loop);
      String place = ink.place(loop.get(0));
      if (outlines.isEmpty() && outline == null) {
        throw new RefusedException(
            "The wall near "
                + place
                + " is too small or too broken to follow. Check inside, or scan at a higher resolution.");
      }
      if (outline == null
          || (!outlines.isEmpty() && finder.weight(loop) < FAINTEST_SHAPE * interior.wall)) {
        notes.accept("A mark in the cavity at " + place + " was ignored.");
        continue;
      }
      if (!outlines.isEmpty()) {
        notes.accept("The shape in the cavity at " + place + " was taken as metal.");
      }
      finder.refuseIfFaint(outline, outlines.isEmpty());
      outlines.add(outline);
    }
    finder.explain(notes);
    return outlines;
  }
}
