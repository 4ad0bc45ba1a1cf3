package ept.image.trace;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import ept.image.io.Bitmap;
import ij.ImagePlus;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A drawing's wall, found and checked: as a mask, and drawn over the picture. */
public final class Tracing {
  /** In pixels. A shorter line gives neither a direction nor a scale. */
  static final double SHORTEST_LINE = 10;

  private final Bitmap scan;
  private final AxisFrame frame;
  private final StraightLine ruler;
  private final List<List<Point>> walls;
  private final ImagePlus mask;
  private final boolean axial;

  /** As {@link ept.image.Picture#trace}, on pixels whose height over their width is the aspect. */
  public Tracing(
      Bitmap scan, double aspect, TraceRequest request, Consumer<String> notes, Progress progress) {
    this.scan = scan;
    GreyScan sheet = new GreyScan(scan, aspect, request.perspective);
    Point inside = sheet.fromImage(request.inside);
    if (!sheet.contains(inside)) {
      throw new RefusedException("inside is not in the picture. Give a point in the cavity.");
    }
    StraightLine known = checked("ruler", sheet, request.ruler);
    axial = request.axis != null;
    AxisLine axis =
        request.axis == null
            ? AxisFrame.below(sheet, known)
            : AxisLine.find(
                sheet, checked("axisline", sheet, request.axis), inside, request.snapsAxis, notes);
    ruler = request.snapsRuler ? Ruler.snapped(sheet, known, notes) : known;
    boolean oneInk = !request.ink.isEmpty();
    frame =
        new AxisFrame(
            oneInk ? sheet.only(WallColour.in(scan, sheet.paper, request.ink, notes)) : sheet,
            axis,
            inside);
    List<List<Point>> plotted =
        sheet.clean || oneInk ? PlotOutline.follow(frame, oneInk, notes) : new ArrayList<>();
    walls = plotted.isEmpty() ? scanned(frame, oneInk, notes, progress) : plotted;
    if (!oneInk) {
      ColouredAreas colours = new ColouredAreas(frame, walls);
      colours.refuseContour();
      if (plotted.isEmpty()) {
        colours.refuseBlank();
      }
    }
    if (axial) {
      WallChecks.refuseNearAxis(frame, walls.get(0), !request.snapsAxis);
    }
    progress.report(0.9, "Drawing the mask");
    mask =
        new TracedMask(walls, axial, !plotted.isEmpty())
            .draw(request.length / ruler.length(), notes);
  }

  /**
   * An 8-bit image calibrated in mm, with air white, cropped to the cavity, and with the axis on
   * its bottom edge and each straight end wall on a side edge.
   */
  public ImagePlus mask() {
    return mask;
  }

  /** The picture with the wall, the axis and the ruler as they were used. */
  public BufferedImage overlay() {
    return WallOverlay.draw(scan, frame, walls, axial, ruler);
  }

  private static List<List<Point>> scanned(
      AxisFrame frame, boolean oneInk, Consumer<String> notes, Progress progress) {
    List<List<Point>> walls;
    try {
      walls = ScanOutline.follow(frame, notes, progress);
    } catch (RefusedException refusal) {
      String hint =
          oneInk
              ? " Only lines in the colour of ink count."
              : " Under a mesh or field lines, give the wall's colour as ink.";
      throw oneInk || frame.sheet.clean
          ? new RefusedException(refusal.getMessage() + hint)
          : refusal;
    }
    WallChecks.refuseOtherLines(frame, walls, oneInk);
    return walls;
  }

  /** The line from its first end to its second, on the sheet. */
  private static StraightLine checked(String name, GreyScan sheet, Line2D line) {
    double pixels = line.getP1().distance(line.getP2());
    if (!(pixels >= SHORTEST_LINE) || Double.isInfinite(pixels)) {
      throw new RefusedException(
          name + " must be at least 10 pixels long. Draw it as long as the drawing allows.");
    }
    StraightLine flat =
        new StraightLine(sheet.fromImage(line.getP1()), sheet.fromImage(line.getP2()));
    if (Double.isNaN(flat.length())) {
      throw new RefusedException(name + " ends beyond the sheet's horizon. Check it and corners.");
    }
    return flat;
  }
}
