package ept.projection.basis;

/**
 * The modes cos(nθ) of a box three times as long as the span it covers, so that its own walls
 * impose nothing on the field. They are polynomials in cos θ, and are combined into Legendre
 * polynomials of cos θ, which span the same space and stay independent on the span.
 */
public final class CosineModes implements AxisModes {
  /** Half the range of θ over the span. */
  public static final double HALF_ANGLE = Math.PI / 6;

  /**
   * The same in a box so long that its modes are plain polynomials, to rounding error. Only then
   * can a box match a smaller neighbour exactly along their seam.
   */
  public static final double LONG_BOX = 1e-8;

  /** A ring may touch the axis in a point, where 1/ρ is taken at this share of its radius. */
  private static final double NEAREST_AXIS = 1e-9;

  private final double stretch;

  private final double middle;
  private final double rate;
  private final double[] norms;
  private final boolean radial;

  /**
   * Places the box.
   *
   * @param radial whether the modes describe ρu, as they do in a ring off the axis
   */
  public CosineModes(double from, double to, int count, boolean radial, double halfAngle) {
    middle = (from + to) / 2;
    rate = 2 * halfAngle / (to - from);
    stretch = 1 / Math.sin(halfAngle);
    this.radial = radial;
    norms = new double[count];
    for (int n = 0; n < count; n++) {
      norms[n] = Math.sqrt(2 * n + 1);
    }
  }

  @Override
  public int count() {
    return norms.length;
  }

  @Override
  public void evaluate(double at, double[] values, double[] slopes) {
    double sine = Math.sin(rate * (at - middle));
    double t = stretch * sine;
    double scale = radial ? middle / Math.max(at, NEAREST_AXIS * middle) : 1;
    double speed = stretch * rate * Math.sqrt(1 - sine * sine) * scale;
    double value = 1;
    double before = 0;
    double slope = 0;
    for (int n = 0; n < norms.length; n++) {
      values[n] = norms[n] * value * scale;
      slopes[n] = norms[n] * slope * speed;
      double ratio = n / (n + 1.0);
      double next = (1 + ratio) * t * value - ratio * before;
      slope = (n + 1) * value + t * slope;
      before = value;
      value = next;
    }
  }
}
