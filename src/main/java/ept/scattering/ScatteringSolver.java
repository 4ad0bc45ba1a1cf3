package ept.scattering;

import ept.Progress;
import ept.RefusedException;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.port.Guides;
import ept.projection.Basis;
import ept.resonance.ResonanceSolver;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;

/**
 * Sweeps a part whose ports are edges of its image. Each setter returns this solver; all quantities
 * are in SI units. Metal is a perfect conductor unless it is given a conductivity.
 *
 * <pre>{@code
 * Cavity part = Cavity.planar(mask, 0.1e-3).with(Side.LEFT, Wall.PORT).with(Side.RIGHT, Wall.PORT);
 * Network network = new ScatteringSolver(part).sweep(8e9, 12e9, 201).solve();
 * double transmission = network.s(100, 2, 1).magnitude();
 * }</pre>
 */
public final class ScatteringSolver {
  /** The most modes that one port may have. */
  public static final int PORT_MODE_LIMIT = Guides.MODE_LIMIT;

  /** The most points in a sweep. */
  public static final int POINT_LIMIT = 100_001;

  private final Sweep sweep;

  public ScatteringSolver(Cavity cavity) {
    sweep = new Sweep(cavity);
  }

  /**
   * Planar: TM, the default, for H-plane parts; TE for E-plane parts, or without a depth, flat
   * plates. Axisymmetric: TM for TEM and TM01 waves; TE for TE01.
   */
  public ScatteringSolver family(Family family) {
    sweep.family = family;
    return this;
  }

  /**
   * Axisymmetric: the azimuthal order m, such as 1 for TE11. The family applies to 0, the default.
   */
  public ScatteringSolver order(int order) {
    RefusedException.unlessWithin("m", order, 0, ResonanceSolver.ORDER_LIMIT);
    if (order > 0 && !sweep.cavity.isAxisymmetric()) {
      throw new RefusedException("m is for axisymmetric parts. Leave it out.");
    }
    sweep.order = order;
    return this;
  }

  /** Gives the metal the surface impedance of this conductivity, in S/m. */
  public ScatteringSolver conductivity(double conductivity) {
    sweep.resistance = Vacuum.surfaceResistance(conductivity);
    return this;
  }

  /** Gives the metal the surface impedance (1 + j) Rs, with the same Rs at every frequency. */
  public ScatteringSolver surfaceResistance(double ohms) {
    RefusedException.unlessPositive("rs", ohms);
    sweep.resistance = frequency -> ohms;
    return this;
  }

  /**
   * Moves the reference planes into the part, or out of it if negative, along uniform guides.
   *
   * @param distances one for all the ports, or one for each
   */
  public ScatteringSolver referencePlanes(double... distances) {
    if (!Arrays.stream(distances).allMatch(Double::isFinite)) {
      throw new RefusedException("planes must be finite lengths.");
    }
    sweep.planes = distances.clone();
    return this;
  }

  /** Renormalises the dominant S of every port to this impedance, in ohms. */
  public ScatteringSolver referenceImpedance(double ohms) {
    sweep.impedance = RefusedException.unlessPositive("impedance", ohms);
    return this;
  }

  /**
   * Planar: the size between the lids. It is the broad wall of an E-plane part. For TM it scales
   * fields, and the lids' loss.
   */
  public ScatteringSolver depth(double depth) {
    sweep.depth = RefusedException.unlessPositive("depth", depth);
    return this;
  }

  /** Evenly spaced frequencies, both ends included. */
  public ScatteringSolver sweep(double from, double to, int points) {
    RefusedException.unlessPositive("from", from);
    RefusedException.unlessPositive("to", to);
    RefusedException.unlessWithin("points", points, 1, POINT_LIMIT);
    if (to < from || (points == 1 && to > from)) {
      throw new RefusedException(
          to < from
              ? "The sweep's to is below its from. Swap them."
              : "One point cannot reach from one frequency to another. Give to the value of from.");
    }
    sweep.frequencies = new double[to > from ? points : 1];
    for (int k = 0; k < sweep.frequencies.length; k++) {
      sweep.frequencies[k] = k == points - 1 ? to : from + (to - from) * k / (points - 1);
    }
    return this;
  }

  /**
   * The frequencies, in the sweep or outside it, for which {@link Network#field} will be called.
   */
  public ScatteringSolver fieldsAt(double... frequencies) {
    for (double frequency : frequencies) {
      RefusedException.unlessPositive("fieldat", frequency);
    }
    sweep.fieldFrequencies = frequencies.clone();
    return this;
  }

  /** The error in S at which the basis stops growing; 0.002 by default. */
  public ScatteringSolver tolerance(double tolerance) {
    sweep.tolerance = RefusedException.unlessPositive("tolerance", tolerance);
    return this;
  }

  public ScatteringSolver basis(Basis basis) {
    sweep.basis = basis;
    return this;
  }

  /**
   * Takes the paper's model in place of exact walls: the image is one box with its walls on the
   * ports, and its metal has ε = 1 − j tan δ. The basis and the port modes do not grow.
   */
  public ScatteringSolver lossyFill(double tangent) {
    sweep.model = new LossyFillSweep(tangent);
    return this;
  }

  /** How many modes of each port the generalised matrix has. The solve takes more if it must. */
  public ScatteringSolver portModes(int count) {
    sweep.portModes = RefusedException.unlessWithin("portmodes", count, 1, PORT_MODE_LIMIT);
    return this;
  }

  public Network solve() {
    return solve(Progress.NONE);
  }

  /**
   * Solves the part.
   *
   * @throws RefusedException if the model cannot represent the part, or no sweep is set
   */
  public Network solve(Progress progress) {
    return series().apply(sweep.basis, progress);
  }

  /**
   * Solves on one fixed basis after another, with the settings as they are now, from one thread.
   * The converged solve that measures their errors is made once.
   */
  public BiFunction<Basis, Progress, Network> series() {
    if (sweep.frequencies.length == 0) {
      throw new RefusedException("No frequencies are set. Give from and to.");
    }
    if (sweep.cavity.ports().isEmpty()) {
      throw new RefusedException("There is no port. Mark an edge as one, such as left=port.");
    }
    int ports = sweep.cavity.ports().size();
    if (sweep.planes.length != 1 && sweep.planes.length != ports) {
      throw RefusedException.of(
          "planes has %s lengths, and the part has %s%s. Give one length for all, or one"
              + " for each.",
          sweep.planes.length, ports, ports == 1 ? " port" : " ports");
    }
    Sweep shared = sweep.copy();
    shared.converged = new AtomicReference<>();
    return (basis, progress) -> {
      Sweep asked = shared.copy();
      asked.basis = basis;
      return asked.model.solve(asked, progress);
    };
  }
}
