package ept.scattering;

import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.port.Guide;
import ept.port.Guides;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the dominant S refers to: planes that may lie off the image's edges, and each port's own
 * impedance or one that was given.
 */
final class PortReference {
  /** dS/dω is carried through by a difference over this share of the frequency. */
  private static final double STEP = 1e-9;

  private final Sweep sweep;
  private final Guides guides;
  private final @Nullable SurfaceImpedance walls;

  PortReference(Sweep sweep, Guides guides) {
    this.sweep = sweep;
    this.guides = guides;
    walls = sweep.resistance == null ? null : new SurfaceImpedance(sweep, guides.dispersion);
  }

  private boolean changesS() {
    return !Double.isNaN(sweep.impedance) || Arrays.stream(sweep.planes).anyMatch(d -> d != 0);
  }

  /** How far a port's plane lies inside the image's edge. Ports count from 0 here. */
  double plane(int port) {
    return sweep.planes[sweep.planes.length == 1 ? 0 : port];
  }

  /** γ of a port's dominant mode, with the loss in the guide's walls. */
  Complex propagation(int port, double frequency) {
    Guide guide = guides.list.get(port);
    return walls == null
        ? guide.propagation(0, guides.dispersion.parameter(frequency))
        : walls.propagation(guide, frequency);
  }

  Complex impedance(int port, double frequency) {
    return Double.isNaN(sweep.impedance)
        ? guides.list.get(port).impedance(frequency)
        : new Complex(sweep.impedance, 0);
  }

  Adapter adapt(ComplexMatrix atEdges, double frequency) {
    return new Adapter(atEdges, frequency);
  }

  /** dS/dω at this reference, from S and its slope at the edges. */
  ComplexMatrix referSlope(ComplexMatrix atEdges, ComplexMatrix slope, double frequency) {
    if (!changesS()) {
      return slope;
    }
    double step = 2 * Math.PI * frequency * STEP;
    ComplexMatrix above = adapt(atEdges.plus(step, slope), frequency * (1 + STEP)).scattering;
    ComplexMatrix below = adapt(atEdges.plus(-step, slope), frequency * (1 - STEP)).scattering;
    return new ComplexMatrix(slope.rows(), slope.rows()).plus(0.5 / step, above.plus(-1, below));
  }

  /**
   * S at this reference, from that at the edges. A plane that moves in by d multiplies both its
   * waves' share of S by exp(γd). From an impedance Z to Z′ they become a′ = t (a − r b) and b′ = t
   * (b − r a), with r = (Z′ − Z)/(Z′ + Z) and t = (Z′ + Z)/2√(Z′Z).
   */
  final class Adapter {
    final ComplexMatrix scattering;

    /** The most by which an error in S at the edges is magnified. */
    final double gain;

    private Adapter(ComplexMatrix atEdges, double frequency) {
      if (!changesS()) {
        scattering = atEdges;
        gain = 1;
        return;
      }
      int ports = atEdges.rows();
      ComplexMatrix advance = new ComplexMatrix(ports, ports);
      ComplexMatrix through = new ComplexMatrix(ports, ports);
      ComplexMatrix back = new ComplexMatrix(ports, ports);
      for (int p = 0; p < ports; p++) {
        Complex own = guides.list.get(p).impedance(frequency);
        Complex other = impedance(p, frequency);
        Complex twiceMean = own.sqrt().times(other.sqrt()).times(2);
        advance.set(p, p, propagation(p, frequency).times(plane(p)).exp());
        through.set(p, p, other.plus(own).over(twiceMean));
        back.set(p, p, other.minus(own).over(twiceMean));
      }
      ComplexMatrix moved = advance.times(atEdges).times(advance);
      ComplexMatrix arriving =
          through.plus(-1, back.times(moved)).solve(ComplexMatrix.identity(ports));
      scattering = through.times(moved).plus(-1, back).times(arriving);
      // dS′ = Rᵀ dS R, where R holds the waves that arrive at the edges for each unit wave a′.
      ComplexMatrix incident = advance.times(arriving);
      double most = 0;
      for (int j = 0; j < ports; j++) {
        double sum = 0;
        for (int i = 0; i < ports; i++) {
          sum += incident.get(i, j).magnitude();
        }
        most = Math.max(most, sum * sum);
      }
      gain = most;
    }
  }
}
