package ept.job;

import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Side;
import ept.projection.Basis;
import ept.resonance.ResonanceSolver;
import ept.scattering.ScatteringSolver;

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
    if (options.is(Option.MODEL, "lossy-fill")) {
      solver.lossyFill(options.number(Option.FILLTAND), options.number(Option.KRATIO));
    }
    return solver;
  }

  static ScatteringSolver scattering(Options options, Cavity cavity) {
    double from = options.number(Option.FROM);
    double to = options.has(Option.TO) ? options.number(Option.TO) : from;
    ScatteringSolver solver =
        new ScatteringSolver(cavity)
            .family(options.choice(Option.FAMILY, Family.class))
            .sweep(from, to, options.count(Option.POINTS))
            .fieldsAt(options.numbers(Option.FIELDAT))
            .tolerance(options.number(Option.TOLERANCE))
            .basis(basis(options));
    if (options.has(Option.DEPTH)) {
      solver.depth(options.number(Option.DEPTH));
    }
    if (options.has(Option.PORTMODES)) {
      solver.portModes(options.count(Option.PORTMODES));
    }
    if (options.is(Option.MODEL, "lossy-fill")) {
      solver.lossyFill(options.number(Option.FILLTAND));
    }
    return solver;
  }

  static Basis basis(Options options) {
    return options.has(Option.BASIS) ? basis(options.text(Option.BASIS)) : Basis.AUTOMATIC;
  }

  static Basis basis(String text) {
    String[] sizes = text.split("x", -1);
    int first = Integer.parseInt(sizes[0]);
    return sizes.length == 1 ? Basis.of(first) : Basis.grid(first, Integer.parseInt(sizes[1]));
  }
}
