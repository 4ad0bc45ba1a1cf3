package ept.scattering;

import ept.Progress;
import ept.RefusedException;
import ept.Text;
import ept.Vacuum;
import ept.geometry.Material;
import ept.geometry.Plane;
import ept.geometry.Port;
import ept.geometry.Side;
import ept.lossyfill.FilledBox;
import ept.numerics.Complex;
import ept.numerics.Gauss;
import ept.numerics.Kernels;
import ept.port.Dispersion;
import ept.port.Guide;
import ept.port.Guides;
import ept.projection.Basis;
import ept.projection.formulation.ScalarFormulation;
import java.util.Collections;
import java.util.List;

/**
 * The model of Nasr, Othman, Eshrah and Abuelfadl: one box, whose walls lie on the ports, with a
 * lossy fill for metal and no leads. The box's matrix is their G of equations (23) and (24), {@link
 * Poles} sums their Z of (29), and {@link Waves} gives their generalised S of (31).
 */
final class LossyFillSweep implements SweepModel {
  /** Box modes unless a basis is given: a dense factor of this size takes about a second. */
  private static final int DEFAULT_SIZE = 900;

  /** As in the paper, unless more propagate. */
  private static final int DEFAULT_PORT_MODES = 5;

  /** Gauss points beyond the half waves in an overlap, which then holds to rounding. */
  private static final int SPARE_POINTS = 12;

  private final double lossTangent;

  LossyFillSweep(double lossTangent) {
    this.lossTangent = FilledBox.checkTangent(lossTangent);
  }

  @Override
  public Network solve(Sweep sweep, Progress progress) {
    refuseWhatItLacks(sweep);
    Guides least = sweep.guides(0);
    Guides guides = least.withModes(portModes(sweep, least));
    Dispersion dispersion = guides.dispersion;
    Basis basis =
        sweep.basis.isFixed()
            ? sweep.basis
            : FilledBox.defaultBasis(
                sweep.cavity, Vacuum.wavenumber(sweep.highest()), DEFAULT_SIZE);
    ScalarFormulation equation = new ScalarFormulation(false, sweep.family);
    FilledBox.requireMemory(equation, basis);
    // The fill converges as 1/n, too slowly to estimate its own error, so exact walls measure it.
    Network reference = sweep.reference(sweep.tolerance, 0, progress.part(0, 0.4));
    Runnable poll = () -> progress.report(0.6, "Solving the fill with " + basis.size() + " modes");
    FilledBox box =
        new FilledBox(
            sweep.cavity,
            equation,
            basis,
            lossTangent,
            medium -> permittivity(dispersion, medium),
            poll);
    FillReduction reduction = new FillReduction(sweep, guides, box, overlaps(sweep, guides, box));
    return new Network(sweep, reduction.settle(poll), reference.uncertainty, reference, progress);
  }

  @Override
  public List<String> errorNotes(Sweep sweep, Network network) {
    return Collections.singletonList(
        Text.of(
            "The lossy fill does not grow to a tolerance: it took %d modes of the box and %d of"
                + " each port. Its error, %.2g, is the distance from model=exact. That includes"
                + " the loss and skin depth of any fill, which no basis removes.",
            network.basisSize(), network.guides.modes, network.error()));
  }

  private static void refuseWhatItLacks(Sweep sweep) {
    if (sweep.cavity.isAxisymmetric()) {
      throw new RefusedException("The lossy fill sweeps planar parts only. Use model=exact.");
    }
    if (sweep.resistance != null) {
      throw new RefusedException(
          "The lossy fill has a loss of its own, and takes no conductivity or rs. Use model=exact.");
    }
    if (sweep.cavity.mask().materials().stream().anyMatch(m -> m.magneticLossTangent() > 0)) {
      throw new RefusedException("The lossy fill has no magnetic loss. Use model=exact.");
    }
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

  /** B: the overlap of each port mode with each mode of the box, as in equation (27). */
  private static double[][] overlaps(Sweep sweep, Guides guides, FilledBox box) {
    Plane plane = sweep.cavity.plane();
    Gauss rule = Gauss.rule(box.order() + guides.modes + SPARE_POINTS);
    double[][] overlaps = new double[guides.size()][box.size()];
    for (int p = 0; p < guides.list.size(); p++) {
      Guide guide = guides.list.get(p);
      Port port = guide.lead.port;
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
