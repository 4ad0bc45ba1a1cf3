package ept.image.trace;

import ept.drawing.Bounds;
import ept.geometry.Point;
import ept.image.mask.PolygonCover;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Draws traced walls as a mask, on pixels that fit a whole number of times between its ends. */
final class TracedMask {
  /** The metal that is left beyond a curved wall, in pixels. */
  private static final int MARGIN = 3;

  private static final int TANGENT = 5;

  /** How far a short straight end may stray from its line, in pixels. */
  private static final double FLAT = 0.7;

  private static final double SHORTEST_END = 2.5;

  private final List<List<Point>> walls;
  private final boolean axial;
  private final boolean plotted;
  private final double size;

  /**
   * @param walls the outer one first, in the coordinates of an {@link AxisFrame}
   * @param plotted whether straight lines are straight to a pixel, as no pen's or scanner's are
   */
  TracedMask(List<List<Point>> walls, boolean axial, boolean plotted) {
    this.walls = walls;
    this.axial = axial;
    this.plotted = plotted;
    size = Bounds.round(walls.get(0)).height();
  }

  /** The part of each pixel that is air, from 0 to 255, with the walls placed by a map. */
  static byte[] cover(
      List<List<Point>> walls, UnaryOperator<Point> placing, int width, int height) {
    // The way out to each further loop and back cancels under the even-odd rule.
    List<Point> path = new ArrayList<>();
    for (List<Point> wall : walls) {
      path.addAll(wall);
      path.add(wall.get(0));
      path.add(walls.get(0).get(0));
    }
    path.replaceAll(placing);
    return PolygonCover.of(path, width, height);
  }

  /** Also moves the outer wall's straight ends onto the mask's edges. */
  ImagePlus draw(double metresPerStep, Consumer<String> notes) {
    List<Point> outer = walls.get(0);
    Bounds box = Bounds.round(outer);
    if (axial && box.bottom > 0.5) {
      notes.accept(
          "The cavity does not reach the axis, so it is coaxial. If it should, set the axis line"
              + " on the drawing's centre line.");
    }
    double left = end(outer, 1, "left", notes);
    double right = end(outer, -1, "right", notes);
    int width = (int) Math.max(1, Math.round(right - left));
    double pixel = (right - left) / width;
    outer.replaceAll(point -> new Point(point.y, point.x));
    double bottom = axial ? 0 : end(outer, 1, "bottom", notes);
    double top =
        axial ? (Math.ceil(box.top / pixel) + MARGIN) * pixel : end(outer, -1, "top", notes);
    outer.replaceAll(point -> new Point(point.y, point.x));
    int height = (int) Math.max(1, Math.round((top - bottom) / pixel));
    double rise = axial ? pixel : (top - bottom) / height;
    byte[] air =
        cover(
            walls,
            point -> new Point((point.x - left) / pixel, (top - point.y) / rise),
            width,
            height);
    ImagePlus mask = new ImagePlus("", new ByteProcessor(width, height, air));
    mask.getCalibration().setUnit("mm");
    mask.getCalibration().pixelWidth = 1e3 * pixel * metresPerStep;
    mask.getCalibration().pixelHeight = 1e3 * rise * metresPerStep;
    return mask;
  }

  private double end(List<Point> loop, int inward, String side, Consumer<String> notes) {
    double edge = end(loop, inward);
    if (loop.stream().noneMatch(point -> point.x == edge)) {
      notes.accept(
          "The "
              + side
              + " end is no straight wall, so it stays metal whatever that edge's option says.");
    }
    return edge;
  }

  /**
   * Where the mask ends on one side. A straight wall normal to the axis is moved onto that edge, so
   * that air reaches it and the edge's wall option applies.
   *
   * @param inward 1 for the left end, -1 for the right
   */
  private double end(List<Point> loop, int inward) {
    double extreme = Double.POSITIVE_INFINITY;
    for (Point point : loop) {
      extreme = Math.min(extreme, inward * point.x);
    }
    double flat = flatTip(loop, inward, extreme);
    double slack = plotted ? 1 + 0.004 * size : 3 + 0.008 * size;
    boolean[] upright = new boolean[loop.size()];
    Quantiles places = new Quantiles();
    for (int i = 0; i < loop.size(); i++) {
      Point tangent = Ring.chord(loop, i, TANGENT);
      upright[i] =
          inward * loop.get(i).x < extreme + 2 * slack
              && Math.abs(tangent.x) < 0.06 * Math.abs(tangent.y);
      if (upright[i]) {
        places.add(loop.get(i).x);
      }
    }
    double wall = places.median();
    double near = 0;
    double straight = 0;
    double offset = 0;
    for (int i = 0; i < loop.size(); i++) {
      double rise = Math.abs(Ring.at(loop, i + 1).y - Ring.at(loop, i - 1).y) / 2;
      upright[i] &= Math.abs(loop.get(i).x - wall) < slack;
      near += inward * (loop.get(i).x - wall) < slack ? rise : 0;
      straight += upright[i] ? rise : 0;
      offset += upright[i] ? rise * (loop.get(i).x - wall) : 0;
    }
    // Tells a straight end from a round one: under half of a round end's tip is this upright.
    if (straight >= 2 * TANGENT && straight >= (plotted ? 0.8 : 0.5) * near) {
      wall += offset / straight;
    } else if (Double.isNaN(flat)) {
      return inward * (extreme - MARGIN);
    } else {
      wall = flat;
      Arrays.fill(upright, false);
    }
    for (int i = 0; i < loop.size(); i++) {
      Point point = loop.get(i);
      if (upright[i] || inward * (point.x - wall) < (plotted ? FLAT : 1.5)) {
        loop.set(i, new Point(wall, point.y));
      }
    }
    return wall;
  }

  /**
   * The place of a short straight end, or NaN. A round tip is twice as wide at four times the
   * depth, and an end between two corners hardly wider.
   */
  private static double flatTip(List<Point> loop, int inward, double extreme) {
    double shallow = 0;
    double deep = 0;
    double moment = 0;
    List<Point> points = Ring.dense(loop, FLAT / 3);
    for (int i = 0; i < points.size(); i++) {
      Point step = Ring.step(points, i);
      double x = points.get(i).x + step.x / 2;
      double rise = -inward * step.y;
      deep += inward * x < extreme + 4 * FLAT ? rise : 0;
      shallow += inward * x < extreme + FLAT ? rise : 0;
      moment += inward * x < extreme + FLAT ? rise * x : 0;
    }
    boolean flat = Math.abs(shallow) > Math.max(SHORTEST_END, 0.65 * Math.abs(deep));
    return flat ? moment / shallow : Double.NaN;
  }
}
