package ept.drawing.shape;

import ept.geometry.Point;

/** Where a sketch shows a dimension: between two points, in the drawing's coordinates. */
public final class Arrow {
  /** The dimension's key. A list has an arrow for each of its values. */
  public final String key;

  public final Point from;
  public final Point to;

  Arrow(String key, Point from, Point to) {
    this.key = key;
    this.from = from;
    this.to = to;
  }
}
