package ept.job;

import ept.RefusedException;
import ept.drawing.Arrangement;
import ept.drawing.Bounds;
import ept.drawing.Drawing;
import ept.drawing.WallPush;
import ept.geometry.Axis;
import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.image.DrawnMask;
import ept.image.Palette;
import ept.image.Picture;
import ept.image.mask.MaskChecks;
import ept.job.options.Rules;
import ept.job.options.ShapeLine;
import ept.job.options.SolidRules;
import ept.job.options.Variation;
import ept.job.options.WallRegion;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the slices of a picture, or the steps of a study, as cavities, by the options. */
final class CavityReader {
  private final Options options;
  private final Picture picture;
  private final boolean drawn;
  private final int columns;
  private final int rows;
  private final double pixel;

  /**
   * Refuses a picture without a scale before any pixel is decoded.
   *
   * @param options with those that the picture implies
   */
  CavityReader(Options options, Picture picture) {
    this.options = options;
    this.picture = picture;
    if (SolidRules.isSolid(options) || picture.triangles().isPresent()) {
      throw new RefusedException(SolidRules.ONLY_RESONANCES);
    }
    drawn = Drawings.isDrawn(options, picture);
    if (drawn) {
      Arrangement arrangement = new Arrangement(Drawings.read(options, picture));
      double usual = picture.hasScale() ? picture.pixelWidth() : arrangement.defaultPixel();
      pixel = options.has(Option.PIXEL) ? options.number(Option.PIXEL) : usual;
      columns = (int) Math.max(1, Math.rint(arrangement.frame().width() / pixel));
      rows = (int) Math.max(1, Math.rint(arrangement.frame().height() / pixel));
      Arrangement.checkGrid(columns, rows);
      return;
    }
    columns = picture.width();
    rows = picture.height();
    pixel = pixel(options, picture);
    if (options.has(Option.VARY) && picture.slices() > 1) {
      throw new RefusedException("vary needs one slice, not a stack. Duplicate that slice first.");
    }
  }

  /** The width of an image's pixel, in metres. */
  static double pixel(Options options, Picture picture) {
    if (options.has(Option.PIXEL)) {
      return sane(options.number(Option.PIXEL));
    }
    return sane(
        options.has(Option.WIDTH)
            ? options.number(Option.WIDTH) / picture.width()
            : picture.pixelWidth());
  }

  /** Refuses a pixel's size that must be in the wrong unit. */
  static double sane(double pixel) {
    if (pixel < 1e-12 || pixel > 1e6) {
      throw new RefusedException(
          "A pixel of " + pixel + " m is beyond the limits of 1 pm and 1000 km. Check the unit.");
    }
    return pixel;
  }

  /** For the jobs that call no solver, which would refuse such a mask itself. */
  static void requireAir(Cavity cavity) {
    if (cavity.outline().isEmpty()) {
      throw new RefusedException(
          "The mask has no air, only metal. Paint the cavity white, or give air=black.");
    }
  }

  /** The picture, with the size of the masks if it is a drawing. */
  Picture sized() {
    return picture.isDrawing() ? picture.onGrid(columns, rows, count()) : picture;
  }

  /** The number of slices or steps. */
  int count() {
    return Rules.study(options)
        .map(study -> study.steps)
        .orElse(drawn || options.is(Option.AIR, "selection") ? 1 : picture.slices());
  }

  /** A slice or a step, counted from 1. Likely mistakes go to the notes. */
  Geometry read(int slice, Consumer<String> notes) {
    Optional<Variation> study = Rules.study(options);
    if (!study.isPresent()) {
      return given(slice, notes);
    }
    double value = study.get().value(slice);
    return study.get().isWall()
        ? pushed(given(1, notes), value, true)
        : draw(study.get().set(options.dimensions(), value), notes);
  }

  /** A shape, on as many pixels as the given one has. */
  Geometry draw(ShapeLine shape, Consumer<String> notes) {
    Drawing drawing = Drawings.read(options, picture, shape);
    Arrangement arrangement = new Arrangement(drawing);
    arrangement.notes().forEach(notes);
    if (!shape.isEmpty() && options.has(Option.UNIT)) {
      notes.accept("unit has no effect on a shape, whose dimensions have their own.");
    }
    Cavity cavity = onGrid(arrangement, columns, rows);
    noteClosedEdges(cavity, notes);
    return new Geometry(cavity, drawing, shape, corner(arrangement));
  }

  /**
   * A geometry with the wall in the region pushed into the metal.
   *
   * @param sameGrid whether to keep the number of pixels, and not their size
   */
  Geometry pushed(Geometry start, double distance, boolean sameGrid) {
    Cavity before = start.cavity;
    Drawing drawing = new WallPush(before, region(start)).drawing(distance);
    Arrangement arrangement = new Arrangement(drawing);
    int across = (int) Math.rint(arrangement.frame().width() / before.pixelWidth());
    int up = (int) Math.rint(arrangement.frame().height() / before.pixelHeight());
    Cavity cavity = sameGrid ? onGrid(arrangement, columns, rows) : onGrid(arrangement, across, up);
    return new Geometry(cavity, drawing, ShapeLine.NONE, start.origin.plus(corner(arrangement)));
  }

  /** Where a wall is pushed: the option's rectangle, or else the image's selection. */
  WallPush.Selection region(Geometry start) {
    if (options.has(Option.REGION)) {
      return WallRegion.selection(options.text(Option.REGION), start.cavity, start.origin);
    }
    return picture
        .selection()
        .filter(area -> !options.is(Option.AIR, "selection"))
        .orElseThrow(
            () ->
                new RefusedException(
                    "vary=wall needs the part of the wall to move. Give region=x1,y1,x2,y2, or select it in the image."));
  }

  /** The geometry before anything is varied. */
  Geometry given(int slice, Consumer<String> notes) {
    if (drawn) {
      return draw(options.dimensions(), notes);
    }
    if (options.has(Option.UNIT)) {
      notes.accept("unit has no effect on an image. Its scale is that of pixel or width.");
    }
    boolean selected = options.is(Option.AIR, "selection");
    Palette palette =
        selected
            ? Palette.DEFAULT
            : Palette.parse(options.text(Option.AIR), options.text(Option.MATERIALS));
    Optional<Drawing> exact =
        selected ? picture.selectionOutline(pixel, notes) : picture.outline(palette, notes);
    Geometry geometry;
    if (exact.isPresent()) {
      geometry = carried(exact.get(), notes);
    } else {
      Mask mask = selected ? picture.selectionMask(palette) : picture.mask(slice, palette, notes);
      Cavity cavity = cavity(mask, pixel, pixel * picture.aspect());
      MaskChecks.warnings(cavity).forEach(notes);
      geometry = new Geometry(cavity, null, ShapeLine.NONE, Geometry.CORNER);
    }
    noteClosedEdges(geometry.cavity, notes);
    return geometry;
  }

  /** An image's own outline, which follows the image's scale. */
  private Geometry carried(Drawing drawing, Consumer<String> notes) {
    Arrangement arrangement = new Arrangement(drawing);
    arrangement.notes().forEach(notes);
    Cavity cavity = onGrid(arrangement, columns, rows);
    double height = pixel * picture.aspect();
    if (DrawnMask.isToScale(arrangement.frame(), columns * pixel, rows * height)) {
      ShapeLine shape = ShapeLine.parse(picture.shapeLine());
      return new Geometry(cavity, drawing, shape, corner(arrangement));
    }
    Cavity scaled = cavity.withPixels(cavity.mask(), pixel, height);
    return new Geometry(scaled, drawing, ShapeLine.NONE, Geometry.CORNER);
  }

  /** A drawing has coordinates of its own only where the solver's run the same way. */
  private Point corner(Arrangement arrangement) {
    Bounds frame = arrangement.frame();
    boolean turned = Rules.isAxisymmetric(options) && options.has(Option.AXIS);
    return turned
        ? Geometry.CORNER
        : new Point(frame.left, Rules.isAxisymmetric(options) ? 0 : frame.bottom);
  }

  private Cavity onGrid(Arrangement arrangement, int across, int up) {
    double width = arrangement.frame().width() / across;
    double height = arrangement.frame().height() / up;
    return cavity(arrangement.mask(width, height), width, height).with(arrangement);
  }

  private Cavity cavity(Mask mask, double width, double height) {
    Cavity cavity =
        options.is(Option.GEOMETRY, "planar")
            ? Cavity.planar(mask, width)
            : Cavity.axisymmetric(mask, width, options.choice(Option.AXIS, Axis.class));
    cavity = cavity.withPixelHeight(height);
    for (Side side : Side.values()) {
      Option edge = Option.valueOf(side.name());
      cavity = cavity.with(side, options.choice(edge, Wall.class));
    }
    return cavity;
  }

  /** A symmetry plane acts only where the cavity reaches it. A closed port is refused later. */
  private void noteClosedEdges(Cavity cavity, Consumer<String> notes) {
    for (Side side : Side.values()) {
      Option edge = Option.valueOf(side.name());
      if (options.has(edge)
          && cavity.wall(side) != Wall.PORT
          && options.unusedBecause(edge).isEmpty()
          && cavity.outline().stream()
              .noneMatch(boundary -> boundary.side().orElse(null) == side)) {
        notes.accept(side + "=" + options.text(edge) + " has no effect: no air reaches that edge.");
      }
    }
  }
}
