package ept.geometry;

/** An open stretch of an image edge whose wall is {@link Wall#PORT}. */
public final class Port {
  private final int number;
  private final Side side;
  private final double from;
  private final double to;
  private final Material filling;

  Port(int number, Side side, double from, double to, Material filling) {
    this.number = number;
    this.side = side;
    this.from = from;
    this.to = to;
    this.filling = filling;
  }

  /** Counts from 1: left, right, top, bottom, and along an edge from the top or the left. */
  public int number() {
    return number;
  }

  public Side side() {
    return side;
  }

  /** Where the port starts along its edge, in pixels from the top or the left. */
  public double from() {
    return from;
  }

  /** Where the port ends along its edge, in pixels from the top or the left. */
  public double to() {
    return to;
  }

  /** What fills the guide. */
  public Material filling() {
    return filling;
  }
}
