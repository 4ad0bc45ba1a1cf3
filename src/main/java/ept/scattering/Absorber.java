package ept.scattering;

import ept.numerics.Kernels;
import java.util.ArrayList;
import java.util.List;

/** A wall, the lids or a material of a part, which takes some of the power that arrives. */
public final class Absorber {
  private final String name;
  private final String description;
  final List<LossTerm> terms = new ArrayList<>();

  Absorber(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** For a table's column: wall_1, lids, or a material such as eps_10_tand_0.02. */
  public String name() {
    return name;
  }

  /** A few words that say where or what it is. */
  public String description() {
    return description;
  }

  /**
   * Σ Im c xᴴ W x, which is the power that it takes from a field with these real and imaginary
   * parts.
   */
  double power(double frequency, double[][] field) {
    double sum = 0;
    for (LossTerm term : terms) {
      for (double[] part : field) {
        sum +=
            term.factor.apply(frequency).imaginary()
                * Kernels.dot(part, Kernels.combine(part, term.matrix));
      }
    }
    return sum;
  }
}
