package ept.resonance;

import ept.numerics.Eigenpairs;
import ept.numerics.Pencil;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Applies the rule of {@link Degeneracy} to the candidates of a chamber. */
final class DegenerateModes {
  private DegenerateModes() {}

  /**
   * Replaces the modes of each level by those mixtures, in rising order of loss.
   *
   * @param candidates of one chamber, in rising order
   * @param velocity the group velocity of a unit vector, or 0. Waves that cross in a dispersion
   *     diagram are told apart by that instead.
   * @param power what a unit vector loses at a candidate's frequency
   */
  static void separate(
      List<Candidate> candidates,
      ToDoubleBiFunction<Candidate, double[]> velocity,
      ToDoubleBiFunction<Candidate, double[]> power) {
    double[] wavenumbers = new double[candidates.size()];
    double[] errors = new double[wavenumbers.length];
    for (int k = 0; k < errors.length; k++) {
      wavenumbers[k] = candidates.get(k).wavenumber();
      errors[k] = candidates.get(k).error;
    }
    for (int[] span : Degeneracy.IN_A_PLANE.levels(wavenumbers, errors)) {
      List<Candidate> level = candidates.subList(span[0], span[1]);
      if (!diagonalise(level, (mode, x) -> 1 + velocity.applyAsDouble(mode, x))) {
        diagonalise(level, power);
      }
    }
  }

  /** Takes the eigenvectors of a positive quadratic form, if it tells the modes apart at all. */
  private static boolean diagonalise(
      List<Candidate> level, ToDoubleBiFunction<Candidate, double[]> form) {
    int parts = level.get(0).chamber.projection.pencil().parts();
    int count = parts * level.size();
    Candidate[] members = level.toArray(new Candidate[count]);
    for (int k = level.size(); k < count; k++) {
      members[k] = members[k - level.size()].timesJ();
    }
    double[][] vectors = Arrays.stream(members).map(mode -> mode.vector).toArray(double[][]::new);
    Eigenpairs mixtures =
        Degeneracy.IN_A_PLANE
            .mixtures(vectors, x -> form.applyAsDouble(members[0], x))
            .orElse(null);
    if (mixtures == null) {
      return false;
    }
    mixtures = parts == 1 ? mixtures : mixtures.oncePerMode(Pencil::timesJ);
    for (int k = 0; k < level.size(); k++) {
      level.set(k, members[k].withFieldOf(members, mixtures.vector(k)));
    }
    return true;
  }
}
