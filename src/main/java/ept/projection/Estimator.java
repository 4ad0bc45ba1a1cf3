package ept.projection;

import ept.numerics.BlockFactor;
import ept.numerics.Kernels;

/**
 * Estimates what a larger basis would still change, box by box. A field is projected onto the basis
 * that is two orders smaller; the energy of the difference is what those orders gained, and the
 * rest of the series is extrapolated from it.
 */
public final class Estimator {
  /**
   * The rest of the series over its last step. Beside a corner the energy converges like a power of
   * the order, which makes this about 0.7; elsewhere it converges geometrically.
   */
  private static final double SINGULAR_TAIL = 1.2;

  private static final double BENT_TAIL = 2.5;
  private static final double SMOOTH_TAIL = 0.3;

  private final Projection projection;
  private final BlockFactor coarse;
  private final double scale;
  private final double[] tails;

  /**
   * Factors the smaller basis.
   *
   * @param scale a typical k², which weighs the field against its gradient
   */
  public Estimator(Projection projection, double scale) {
    this.projection = projection;
    this.scale = scale;
    int[] sizes = new int[projection.boxes().size()];
    tails = new double[sizes.length];
    for (int a = 0; a < sizes.length; a++) {
      Box box = projection.boxes().get(a);
      sizes[a] = box.coarseSize();
      tails[a] =
          box.region.bend != null
              ? BENT_TAIL
              : box.region.singularities().isEmpty() ? SMOOTH_TAIL : SINGULAR_TAIL;
    }
    coarse = new BlockFactor(projection.stiffness(), sizes, -scale);
  }

  /** The field less its best likeness in the smaller basis. */
  public double[] detail(double[] field) {
    double[] load = projection.stiffness().multiply(field);
    Kernels.add(load, scale, field, 0, field.length);
    double[] detail = field.clone();
    Kernels.add(detail, -1, coarse.solve(load), 0, field.length);
    return detail;
  }

  /** For each box, the energy ∫ p |∇e|² of the error e that is left in a field with this detail. */
  public double[] errors(double[] detail) {
    double[] errors = new double[tails.length];
    double inside = 0;
    for (int a = 0; a < errors.length; a++) {
      errors[a] =
          Math.abs(projection.boxes().get(a).energy(projection.stiffness().part(detail, a)));
      inside += errors[a];
    }
    double withTies = Kernels.dot(detail, projection.stiffness().multiply(detail));
    for (int a = 0; a < errors.length; a++) {
      errors[a] *= tails[a] * (withTies > inside && inside > 0 ? withTies / inside : 1);
    }
    return errors;
  }
}
