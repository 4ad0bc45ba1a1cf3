package ept.scattering;

import ept.numerics.Kernels;
import ept.projection.assembly.Box;
import ept.projection.assembly.Projection;
import java.util.Arrays;

/**
 * The error in what wall loss does to S, which is ½ c ∮ H² of a driven field. Unlike S itself that
 * is not stationary, so it is compared with the same from the smaller basis.
 */
final class WallLossError {
  /** Each box's part of the error in S. */
  final double[] errors;

  /** How much the walls change S. */
  final double effect;

  /** The part of that which is in doubt at sharp corners, whatever the basis. */
  final double doubt;

  /** Examines a field of the part without wall loss. */
  WallLossError(Reduction reduction, WallCurrents currents, double frequency, FieldError examined) {
    double[][] field = examined.parts;
    Projection projection = reduction.projection;
    errors = new double[projection.boxes().size()];
    double[] changes = new double[errors.length];
    double[] factors = {
      currents.impedance.solvedFactor(false, frequency).magnitude() / 2,
      currents.impedance.solvedFactor(true, frequency).magnitude() / 2
    };
    double sum = 0;
    double atCorners = 0;
    double skinDepth = currents.impedance.skinDepth(frequency);
    for (int part = 0; part < field.length; part++) {

      double[][] fine = currents.read(field[part]);
      double[][] coarse = currents.read(Kernels.plus(field[part], -1, examined.details[part]));
      for (WallCurrents.Piece piece : currents.pieces) {
        double factor = factors[piece.inPlane ? 1 : 0];
        double square = piece.square(fine);
        double change = factor * (square - piece.square(coarse)) / (piece.to - piece.from);
        sum += factor * square;
        atCorners += piece.disc == null ? 0 : factor * square * piece.disc.doubt(skinDepth);
        for (Gauge gauge : currents.gauges.subList(piece.from, piece.to)) {
          // A tail is a ratio of energies, and this error is linear in the field's.
          changes[gauge.box] += change * Math.sqrt(Math.min(1, examined.tails[part][gauge.box]));
        }
      }
      for (int a = 0; a < errors.length; a++) {
        Box box = projection.boxes().get(a);
        boolean inImage = box.region.liesIn(reduction.plane);
        double ofLids = inImage ? currents.impedance.ofLids(box.region.material) : 0;
        sum +=
            ofLids > 0 ? factors[1] * ofLids * box.energy(projection.parts(field[part], a)[0]) : 0;
      }
    }
    // The loss damps the field that causes it.
    double damping = 1 / (1 + sum / 2);
    effect = damping * sum;
    doubt = damping * atCorners;
    Arrays.setAll(errors, a -> damping * Math.abs(changes[a]));
  }
}
