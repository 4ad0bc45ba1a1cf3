package ept.drawing;

import ept.RefusedException;
import ept.Text;
import java.util.ArrayList;
import java.util.List;

/** Paints a drawing's loops inside a window, and keeps the borders that are left to be seen. */
final class Painting {
  /** Files round their numbers. What differs by this share of the size is meant to coincide. */
  private static final double ROUNDING = 1e-5;

  /** The size is the shorter side, but at least this share of the longer. */
  private static final double SLENDEREST = 1e-4;

  final List<Border> borders;

  /** The rectangle round the media. */
  final Bounds extent;

  /** The length on which tolerances are based. */
  final double size;

  /** The drawing's notes, and then those on what was mended or left out. */
  final List<String> notes;

  Painting(Drawing drawing, Bounds window) {
    Bounds media = Bounds.NONE;
    for (Fill fill : drawing.fills()) {
      if (!fill.material.isMetal()) {
        media = media.with(Bounds.of(fill.loop.curves()));
      }
    }
    Bounds seen = media.within(window);
    if (!seen.hasArea()) {
      throw empty(drawing.isAxisymmetric() && media.hasArea());
    }
    double longer = Math.max(seen.width(), seen.height());
    size = Math.max(Math.min(seen.width(), seen.height()), SLENDEREST * longer);
    double tolerance = ROUNDING * size;
    Flattener flattener = new Flattener(tolerance);
    List<Fill> fills = drawing.fills();
    for (int k = 0; k < fills.size(); k++) {
      flattener.add(fills.get(k).loop, k);
    }
    drawing.sheets().forEach(sheet -> flattener.add(sheet, Segment.SHEET));
    // A side of the window that cuts nothing stands off, so as not to flatten a wall at a touch.
    Bounds reach =
        flattener.segments.stream().map(Segment::bounds).reduce(Bounds.NONE, Bounds::with);
    Bounds clear = reach.grown(size);
    Bounds slack = window.grown(2 * tolerance);

    flattener.add(
        Loop.rectangle(
            reach.left < slack.left ? window.left : clear.left,
            reach.bottom < slack.bottom ? window.bottom : clear.bottom,
            reach.right > slack.right ? window.right : clear.right,
            reach.top > slack.top ? window.top : clear.top),
        fills.size());
    List<Segment> segments = Noder.node(flattener.segments, window, tolerance);
    Faces faces = new Faces(segments, fills, Math.pow(Flattener.GAP * tolerance, 2));
    borders = faces.borders();
    notes = new ArrayList<>(drawing.notes());
    if (!faces.collapsed.isEmpty()) {
      notes.add(
          Text.of(
              "A gap or layer at %s is thinner than %.2g mm, and is left out.",
              faces.collapsed.get(0), 2 * tolerance * 1e3));
    }
    extent =
        borders.stream().map(border -> border.segment.bounds()).reduce(Bounds.NONE, Bounds::with);
    if (!extent.hasArea()) {
      throw empty(false);
    }
    if (flattener.widestGap > 2 * tolerance) {
      notes.add(
          Text.of(
              "Curves that miss each other by up to %.2g mm were joined. The wall is only that certain there.",
              flattener.widestGap * 1e3));
    }
    if (media.bottom < slack.bottom && !drawing.frame().isPresent()) {
      notes.add("The part of the drawing below the axis, y = 0, is left out.");
    }
  }

  private static RefusedException empty(boolean belowAxis) {
    return new RefusedException(
        belowAxis
            ? "The drawing lies below the axis, which is y = 0. Draw it above, or use geometry=planar."
            : "The drawing has no air: no closed loop of air or a dielectric encloses an area.");
  }
}
