package ept.projection.refinement;

import ept.numerics.BlockFactor;
import ept.numerics.Eigenpairs;
import ept.numerics.Kernels;
import ept.projection.assembly.Box;
import ept.projection.assembly.Projection;
import java.util.Arrays;

/**
 * Estimates what a larger basis would still change, box by box. A field is projected onto the basis
 * that is two orders smaller; the energy of the difference is what those orders gained, and the
 * rest of the series is extrapolated from it.
 */
public final class Estimator {
  private final Projection projection;
  private final BlockFactor coarse;
  private final double scale;
  private final TruncationError[] truncations;

  /**
   * Factors the smaller basis.
   *
   * @param scale a typical k², which weighs the field against its gradient
   */
  public Estimator(Projection projection, double scale) {
    this.projection = projection;
    this.scale = scale;
    truncations = new TruncationError[projection.boxes().size()];
    Arrays.setAll(truncations, a -> new TruncationError(projection.boxes().get(a)));
    int[] sizes = new int[projection.stiffness().blocks()];
    Arrays.setAll(sizes, block -> projection.boxes().get(block % truncations.length).sizeBelow(1));
    coarse = projection.pencil().factor(sizes, -scale);
  }

  /** A complex field less its best likeness in the smaller basis. */
  public double[] detail(double[] field) {
    int size = projection.size();
    double[][] parts = new double[field.length / size][];
    Arrays.setAll(parts, k -> Arrays.copyOfRange(field, k * size, (k + 1) * size));
    double[][] details = details(parts);
    double[] both = new double[field.length];
    for (int k = 0; k < parts.length; k++) {
      System.arraycopy(details[k], 0, both, k * size, size);
    }
    return both;
  }

  /** The same for real fields. Several take little longer than one. */
  public double[][] details(double[][] fields) {
    return detailsOfLoads(fields, projection.pencil().multiply(fields, -scale));
  }

  /** The same for eigenvectors, whose K x is k² M x. */
  public double[][] details(Eigenpairs pairs) {
    double[][] modes = new double[pairs.size()][];
    Arrays.setAll(modes, pairs::vector);
    double[][] loads = projection.pencil().weigh(modes);
    for (int k = 0; k < loads.length; k++) {
      Kernels.scale(loads[k], pairs.value(k) + scale);
    }
    return detailsOfLoads(modes, loads);
  }

  private double[][] detailsOfLoads(double[][] fields, double[][] loads) {
    double[][] details = coarse.solve(loads);
    Arrays.setAll(details, k -> Kernels.plus(fields[k], -1, details[k]));
    return details;
  }

  /** For each box, what all further orders would gain, over what the last two did. */
  public double[] tails(double[] field) {
    double[] ratios = new double[truncations.length];
    for (int a = 0; a < ratios.length; a++) {
      ratios[a] = truncations[a].of(projection.parts(field, a));
    }
    return ratios;
  }

  /** As below, at the typical k². */
  public double[] errors(double[] field, double[] detail, double[] ratios) {
    return errors(field, detail, ratios, scale);
  }

  /**
   * For each box, the energy ∫ p |curl e|² of the error e that is left in a field. With three
   * components the error in ψ is as large, and shows only in k² ∫ m |e|², so that is added.
   */
  public double[] errors(double[] field, double[] detail, double[] ratios, double eigenvalue) {
    double[] errors = new double[truncations.length];
    double ofMass = projection.formulation().massForm().isTied() ? eigenvalue : 0;
    for (int a = 0; a < errors.length; a++) {
      Box box = projection.boxes().get(a);
      for (double[] part : projection.parts(detail, a)) {
        errors[a] += ratios[a] * (Math.abs(box.energy(part)) + ofMass * box.weight(part));
      }
      for (double[] part : projection.parts(field, a)) {
        errors[a] += truncations[a].unseen(part, ofMass);
      }
    }
    return errors;
  }
}
