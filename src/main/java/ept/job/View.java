package ept.job;

import ept.Internal;
import ept.report.Illustration;
import java.util.function.Supplier;

/** One picture or plot that a window can show of a result. Nothing is computed until it is. */
@Internal
public final class View {
  /** What a view shows. */
  public enum Kind {
    GEOMETRY,
    FIELD,
    AXIS,
    WALL,
    SENSITIVITY,
    /** A plot of a whole run, such as a sweep, a study or a diagram. */
    CHART
  }

  /** Counted from 1, or 0 if the view is of all slices. */
  public final int slice;

  /** The mode or the driven frequency, counted from 1, or 0 if the view is of none. */
  public final int number;

  public final Kind kind;

  /** What tells views of one kind and subject apart, such as "|E|". */
  public final String label;

  /** May map a field, which takes time. The answer holds that map, and is quick to draw. */
  public final Supplier<Illustration> maker;

  View(int slice, int number, Kind kind, String label, Supplier<Illustration> maker) {
    this.slice = slice;
    this.number = number;
    this.kind = kind;
    this.label = label;
    this.maker = maker;
  }
}
