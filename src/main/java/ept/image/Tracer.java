package ept.image;

import ept.Progress;
import ept.RefusedException;
import ij.ImagePlus;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a scan or photo of a cavity's drawing into a calibrated mask. */
public final class Tracer {
  private static final double SHORTEST_LINE = 10;

  private Tracer() {}

  /**
   * Traces the region around a point in the first slice. Points are in ImageJ's pixel coordinates,
   * in which the first pixel spans 0 to 1. The wall is the middle of a pen line, or the edge of a
   * filled region.
   *
   * @param inside a point in the cavity, on either side of the axis
   * @param axis two points on the axis; or null for a planar drawing, which is then levelled by the
   *     ruler if that is within 10 degrees of horizontal or vertical
   * @param ruler a line whose true length is known
   * @param length that length in metres
   * @param notes hears what was taken for what
   * @return an 8-bit image calibrated in mm, with air white, cropped to the cavity, and with the
   *     axis on its bottom edge and each straight end wall on a side edge
   */
  public static ImagePlus trace(
      Picture scan,
      Point2D inside,
      @Nullable Line2D axis,
      Line2D ruler,
      double length,
      Consumer<String> notes,
      Progress progress) {
    RefusedException.unlessPositive("length", length);
    try {
      progress.report(0, "Reading the drawing");
      Sheet sheet = new Sheet(scan.stored(1, notes), scan.storedAspect());
      if (!sheet.contains(sheet.fromImage(inside))) {
        throw new RefusedException("inside is not in the picture. Give a point in the cavity.");
      }
      Segment known = checked("ruler", sheet, ruler);
      if (scan.slices() > 1) {
        notes.accept("Only the first slice is traced.");
      }
      Segment base =
          axis == null ? AxisFrame.below(sheet, known) : checked("axisline", sheet, axis);
      AxisFrame frame = new AxisFrame(sheet, base, sheet.fromImage(inside), notes);
      List<Outline> outlines = outlines(frame, notes, progress);
      progress.report(0.9, "Drawing the mask");
      ImagePlus mask = TracedMask.draw(outlines, axis != null, length / known.length(), notes);
      mask.setTitle(scan.title().replaceFirst("\\.\\w{3,4}$", "") + "-mask");
      return mask;
    } catch (OutOfMemoryError full) {
      throw Limits.tooLarge(scan.title(), "more memory than is free");
    }
  }

  private static List<Outline> outlines(
      AxisFrame frame, Consumer<String> notes, Progress progress) {
    progress.report(0.1, "Finding the ink");
    Ink ink = new Ink(frame);
    progress.report(0.4, "Finding the cavity");
    Cells cells = new Cells(ink);
    Interior interior = new Interior(ink, cells, notes);
    progress.report(0.6, "Following the wall");
    Silhouette silhouette = new Silhouette(ink, cells, interior, notes);
    WallFinder finder = new WallFinder(ink, silhouette);
    List<Outline> outlines = new ArrayList<>();
    for (List<Vector> loop : Loops.around(silhouette.air, ink.width, ink.height)) {
      Outline outline = finder.follow(loop);
      String place = frame.place(ink.index(loop.get(0)));
      if (outlines.isEmpty() && outline == null) {
        throw new RefusedException(
            "The wall near "
                + place
                + " is too small or too broken to follow. Check inside, or scan at a higher resolution.");
      }
      if (outline == null || (!outlines.isEmpty() && finder.weight(loop) < 0.35 * interior.wall)) {
        notes.accept("A mark in the cavity at " + place + " was ignored.");
        continue;
      }
      if (!outlines.isEmpty()) {
        notes.accept("The shape in the cavity at " + place + " was taken as metal.");
      }
      outlines.add(outline);
    }
    finder.explain(notes);
    return outlines;
  }

  /** The line from its first end to its second, on the sheet. */
  private static Segment checked(String name, Sheet sheet, Line2D line) {
    double pixels = line.getP1().distance(line.getP2());
    if (!(pixels >= SHORTEST_LINE) || Double.isInfinite(pixels)) {
      throw new RefusedException(
          name + " must be at least 10 pixels long. Draw it as long as the drawing allows.");
    }
    return new Segment(sheet.fromImage(line.getP1()), sheet.fromImage(line.getP2()));
  }
}
