package ept.scattering;

import ept.Progress;
import ept.Vacuum;
import ept.geometry.Material;
import ept.geometry.Plane;
import ept.geometry.Port;
import ept.geometry.Side;
import ept.numerics.Complex;
import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.projection.Basis;
import ept.projection.FilledBox;

/**
 * Sweeps a part in the paper's model: one box, whose walls lie on the ports, with a lossy fill for
 * metal and no leads.
 */
final class FillSweep {
  private static final int DEFAULT_SIZE = 900;

  /** As in the paper, unless more propagate. */
  private static final int DEFAULT_PORT_MODES = 5;

  private FillSweep() {}

  static Network solve(Sweep sweep, Progress progress) {
    Guides least = Guides.of(sweep);
    Guides guides = least.withModes(portModes(sweep, least));
    Dispersion dispersion = guides.dispersion;
    Basis basis =
        sweep.basis.isFixed()
            ? sweep.basis
            : FilledBox.defaultBasis(
                sweep.cavity, Vacuum.wavenumber(sweep.highest()), DEFAULT_SIZE);
    FilledBox.requireMemory(dispersion.equation, basis);
    // The sequence of bases creeps as 1/n and hides the port modes' error, so it cannot judge.
    Sweep exact = sweep.copy();
    exact.fillTangent = Double.NaN;
    exact.basis = Basis.AUTOMATIC;
    exact.portModes = 0;
    Network reference = sweep.reference(() -> NetworkSearch.solve(exact, progress.part(0, 0.4)));
    Runnable poll = () -> progress.report(0.6, "Solving the fill with " + basis.size() + " modes");
    FilledBox box =
        new FilledBox(
            sweep.cavity,
            dispersion.equation,
            basis,
            sweep.fillTangent,
            medium -> permittivity(dispersion, medium),
            poll);
    FillReduction reduction = new FillReduction(sweep, guides, box, overlaps(sweep, guides, box));
    return new Network(sweep, reduction.settle(poll), reference, progress.part(0.9, 1));
  }

  /** The number that was asked for, but every mode that propagates. */
  private static int portModes(Sweep sweep, Guides guides) {
    int count = sweep.portModes > 0 ? sweep.portModes : Math.max(DEFAULT_PORT_MODES, guides.modes);
    for (Guide guide : guides.list) {
      while (guide.cutoff(count) < sweep.highest()) {
        count++;
      }
    }
    return count;
  }

  private static Complex permittivity(Dispersion dispersion, Material medium) {
    return dispersion.equation.isElectric()
        ? dispersion.mass(medium)
        : Complex.ONE.over(dispersion.stiffness(medium));
  }

  /** B: the overlap of each port mode with each mode of the box, across the port. */
  private static double[][] overlaps(Sweep sweep, Guides guides, FilledBox box) {
    Plane plane = sweep.cavity.plane();
    Gauss rule = Gauss.rule(box.order() + guides.modes + 12);
    double[][] overlaps = new double[guides.size()][box.size()];
    for (int p = 0; p < guides.list.size(); p++) {
      Guide guide = guides.list.get(p);
      Port port = guide.lead.port();
      Side side = port.side();
      for (int q = 0; q < rule.size(); q++) {
        double along = port.from() + rule.node(q) * (port.to() - port.from());
        double x = side == Side.LEFT ? 0 : side == Side.RIGHT ? plane.width() : plane.x(along, 0);
        double y = side == Side.BOTTOM ? 0 : side == Side.TOP ? plane.height() : plane.y(0, along);
        double[] values = box.values(x, y);
        for (int n = 0; n < guides.modes; n++) {
          double weight = rule.weight(q) * guide.lead.width() * guide.shape(n, x, y);
          Kernels.add(overlaps[p * guides.modes + n], weight, values, 0, values.length);
        }
      }
    }
    return overlaps;
  }
}
