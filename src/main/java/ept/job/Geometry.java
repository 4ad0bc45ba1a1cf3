package ept.job;

import ept.Internal;
import ept.drawing.Drawing;
import ept.geometry.Cavity;
import ept.geometry.Point;
import ept.job.options.ShapeLine;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A cavity, with the drawing and the shape that it was made from, if any. */
@Internal
public final class Geometry {
  static final Point CORNER = new Point(0, 0);

  public final Cavity cavity;
  public final ShapeLine shape;

  /** What to add to the solver's x and y for the drawing's own. */
  public final Point origin;

  private final @Nullable Drawing drawing;

  Geometry(Cavity cavity, @Nullable Drawing drawing, ShapeLine shape, Point origin) {
    this.cavity = cavity;
    this.drawing = drawing;
    this.shape = shape;
    this.origin = origin;
  }

  /** None if the outline is fitted to the pixels. */
  Optional<Drawing> drawing() {
    return Optional.ofNullable(drawing);
  }
}
