package ept.solid;

import ept.Vacuum;
import ept.numerics.Eigenpairs;
import ept.numerics.Kernels;
import ept.numerics.Parallel;
import ept.resonance.Degeneracy;
import ept.solid.box.SolidProjection;
import java.util.Arrays;
import java.util.List;

/** Modes in rising order, with each level mixed by the rule of {@link Degeneracy}. */
final class SolidLevels {
  private final SolidRequest request;
  private final SolidRound round;
  private final Runnable poll;
  private final int[] roots;
  private final double[][] vectors;
  private final double[] wavenumbers;

  /** Relative, in frequency. */
  private final double[] errors;

  SolidLevels(SolidRequest request, SolidRound round, Runnable poll) {
    this.request = request;
    this.round = round;
    this.poll = poll;
    roots = round.roots.inBand();
    vectors =
        Arrays.stream(roots).mapToObj(root -> round.roots.vectors[root]).toArray(double[][]::new);
    wavenumbers = Arrays.stream(roots).mapToDouble(round.roots::wavenumber).toArray();
    errors = Arrays.stream(roots).mapToDouble(round::error).toArray();
    for (int[] span : Degeneracy.IN_A_VOLUME.levels(wavenumbers, errors)) {
      double[][] level = Arrays.copyOfRange(vectors, span[0], span[1]);
      Degeneracy.IN_A_VOLUME
          .mixtures(level, x -> power(x, wavenumbers[span[0]]))
          .ifPresent(mixtures -> mix(span[0], level, mixtures));
    }
  }

  /** The wanted ones, with their figures. */
  List<SolidMode> modes() {
    SolidProjection projection = round.roots.projection;
    int first = round.roots.first - roots[0];
    SolidMode[] modes = new SolidMode[round.roots.end - round.roots.first];
    double[][] fine = Arrays.copyOfRange(vectors, first, first + modes.length);
    double[][] coarse = projection.coarsen(fine, round.lowest());
    Parallel.forEach(
        modes.length,
        poll,
        k -> {
          double wavenumber = wavenumbers[first + k];
          modes[k] =
              new SolidMode(
                  request,
                  new SolidField(projection, fine[k], wavenumber),
                  new SolidField(projection, coarse[k], wavenumber),
                  errors[first + k]);
        });
    return Arrays.asList(modes);
  }

  private double power(double[] vector, double wavenumber) {
    poll.run();
    SolidField field = new SolidField(round.roots.projection, vector, wavenumber);
    double resistance = request.surfaceResistance.applyAsDouble(Vacuum.frequency(wavenumber));
    return resistance * new SurfaceIntegrals(field).current / 2 + field.dielectricPower();
  }

  private void mix(int from, double[][] level, Eigenpairs mixtures) {
    int count = level.length;
    // The frequencies keep their order, so a mixture may take another's: that is within the error.
    double[] unmixed = Arrays.copyOfRange(errors, from, from + count);
    for (int k = 0; k < count; k++) {
      double[] weights = mixtures.vector(k);
      vectors[from + k] = Kernels.combine(weights, level);
      errors[from + k] = 0;
      for (int j = 0; j < count; j++) {
        errors[from + k] += weights[j] * weights[j] * unmixed[j];
      }
    }
  }
}
