package ept.geometry;

/** Where the axis of an axisymmetric cavity lies in its image. */
public enum Axis {
  BOTTOM,
  TOP,
  LEFT,
  RIGHT,
  /** The horizontal middle of an image that shows both halves. The upper half is solved. */
  CENTRE
}
