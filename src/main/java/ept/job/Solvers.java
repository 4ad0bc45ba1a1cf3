package ept.job;

import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Side;
import ept.projection.Basis;
import ept.resonance.ResonanceSolver;

/** Sets up the solvers as the options ask. */
final class Solvers {
  private Solvers() {}

  static ResonanceSolver resonances(Options options, Cavity cavity) {
    ResonanceSolver solver =
        new ResonanceSolver(cavity)
            .modes(options.count(Option.MODES))
            .tolerance(options.number(Option.TOLERANCE))
            .basis(basis(options))
            .conductivity(options.number(Option.CONDUCTIVITY))
            .beta(options.number(Option.BETA));
    if (options.is(Option.FAMILY, "both")) {
      solver.families(Family.TM, Family.TE);
    } else {
      solver.families(options.choice(Option.FAMILY, Family.class));
    }
    if (options.has(Option.NEAR)) {
      solver.near(options.number(Option.NEAR));
    }
    if (options.has(Option.RS)) {
      solver.surfaceResistance(options.number(Option.RS));
    }
    if (options.has(Option.DEPTH) && !cavity.isAxisymmetric()) {
      solver.depth(options.number(Option.DEPTH));
    }
    if (options.has(Option.ACTIVE)) {
      solver.activeLength(options.number(Option.ACTIVE));
    }
    if (options.has(Option.MIRROR)) {
      solver.mirror(options.choice(Option.MIRROR, Side.class));
    }
    return solver;
  }

  static Basis basis(Options options) {
    if (!options.has(Option.BASIS)) {
      return Basis.AUTOMATIC;
    }
    String[] sizes = options.text(Option.BASIS).split("x", -1);
    int first = Integer.parseInt(sizes[0]);
    return sizes.length == 1 ? Basis.of(first) : Basis.grid(first, Integer.parseInt(sizes[1]));
  }
}
