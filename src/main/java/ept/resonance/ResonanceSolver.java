package ept.resonance;

import ept.Internal;
import ept.Progress;
import ept.RefusedException;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.PeriodicEdges;
import ept.geometry.Plane;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.lossyfill.FilledBox;
import ept.projection.Basis;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds a cavity's resonances. Each setter returns this solver; all quantities are in SI units.
 *
 * <pre>{@code
 * Cavity cavity = Cavity.axisymmetric(Mask.of(image), 0.2e-3, Axis.BOTTOM);
 * Mode mode = new ResonanceSolver(cavity).modes(3).solve().modes().get(0);
 * Img<FloatType> field = mode.fields().electric();
 * }</pre>
 */
public final class ResonanceSolver {
  /** The most modes that one solve may ask for. */
  public static final int MODE_LIMIT = 500;

  /** The highest azimuthal order, or number of half waves between lids. */
  public static final int ORDER_LIMIT = 60;

  /** Up to this basis the whole spectrum is found as quickly as a few modes. */
  private static final int SERIES_SPECTRUM_LIMIT = 120;

  private final Request request;

  public ResonanceSolver(Cavity cavity) {
    request = new Request(cavity);
  }

  /** Which polarisations to search; TM by default. */
  public ResonanceSolver families(Family first, Family... more) {
    request.families = EnumSet.of(first, more);
    return this;
  }

  /**
   * The azimuthal orders m to search; in a planar cavity, the numbers of half waves between the
   * lids that {@link #depth} places. The default is 0 alone, and only that has {@link #families}.
   */
  public ResonanceSolver orders(int first, int... more) {
    int[] orders =
        IntStream.concat(IntStream.of(first), IntStream.of(more)).sorted().distinct().toArray();
    for (int order : orders) {
      RefusedException.unlessWithin("m and halfwaves", order, 0, ORDER_LIMIT);
    }
    request.orders = orders;
    return this;
  }

  /**
   * The advance in radians over the periodic walls, along the plane's x and y; 0 by default. One
   * period on, the field is exp(−jθ) times what it is here.
   */
  public ResonanceSolver phases(double alongX, double alongY) {
    if (!Double.isFinite(alongX + alongY)) {
      throw new RefusedException("A phase must be a finite number.");
    }
    request.phaseX = alongX;
    request.phaseY = alongY;
    return this;
  }

  /** Scales each mode that accelerates to this Eacc in V/m, in place of 1 J stored. */
  public ResonanceSolver acceleratingField(double gradient) {
    request.gradient = RefusedException.unlessPositive("eacc", gradient);
    return this;
  }

  /** How many modes to list; 6 by default. */
  public ResonanceSolver modes(int count) {
    request.modes = RefusedException.unlessWithin("modes", count, 1, MODE_LIMIT);
    return this;
  }

  /** Lists the modes nearest a frequency instead of the lowest. */
  public ResonanceSolver near(double frequency) {
    request.near = RefusedException.unlessPositive("near", frequency);
    return this;
  }

  /**
   * The relative error in frequency at which the basis stops growing; 1e-4 by default. G and R/Q
   * are held to ten times this, and peak fields to a hundred times.
   */
  public ResonanceSolver tolerance(double relative) {
    request.tolerance = RefusedException.unlessPositive("tolerance", relative);
    return this;
  }

  public ResonanceSolver basis(Basis basis) {
    request.basis = basis;
    return this;
  }

  /**
   * Takes the paper's model in place of exact walls: the image is one box, and its metal has ε = 1
   * − j tan δ. The basis does not grow, and there are no figures of merit.
   *
   * @param tangent the fill's tan δ; the paper mostly takes 1e4
   * @param leastRatio a root is a mode if k's real part is over this many times its imaginary part;
   *     the paper takes 10
   */
  public ResonanceSolver lossyFill(double tangent, double leastRatio) {
    request.model =
        new LossyFillModes(
            FilledBox.checkTangent(tangent), RefusedException.unlessPositive("kratio", leastRatio));
    return this;
  }

  /** Of the metal, in S/m; copper by default. */
  public ResonanceSolver conductivity(double conductivity) {
    return surfaceResistance(Vacuum.surfaceResistance(conductivity));
  }

  /** Of the metal at every frequency, in Ω, in place of a conductivity. */
  public ResonanceSolver surfaceResistance(double resistance) {
    RefusedException.unlessPositive("rs", resistance);
    return surfaceResistance(frequency -> resistance);
  }

  /** Of the metal in Ω, as a function of the frequency in Hz. */
  public ResonanceSolver surfaceResistance(DoubleUnaryOperator resistance) {
    request.surfaceResistance = resistance;
    return this;
  }

  /** A planar cavity's size normal to the image. TM modes then lose power in the two lids too. */
  public ResonanceSolver depth(double depth) {
    if (request.cavity.isAxisymmetric()) {
      throw new RefusedException("An axisymmetric cavity has no depth. Leave depth out.");
    }
    request.depth = RefusedException.unlessPositive("depth", depth);
    return this;
  }

  /** The particle's speed over that of light; 1 by default. */
  public ResonanceSolver beta(double beta) {
    if (!(beta > 0 && beta <= 1)) {
      throw new RefusedException("beta must be above 0 and at most 1, not " + beta + ".");
    }
    request.beta = beta;
    return this;
  }

  /** The length that Eacc refers to, of the whole cell; by default all of the open axis. */
  public ResonanceSolver activeLength(double length) {
    request.activeLength = RefusedException.unlessPositive("active", length);
    return this;
  }

  /**
   * Takes the image as half a cell, whose other half lies beyond the given edge. That edge is a
   * symmetry plane: electric, unless the cavity has it as magnetic.
   */
  public ResonanceSolver mirror(Side side) {
    Plane plane = request.cavity.plane();
    if (request.cavity.isAxisymmetric()
        && side != plane.imageSide(Side.LEFT)
        && side != plane.imageSide(Side.RIGHT)) {
      throw RefusedException.of(
          "mirror=%s does not cross the axis. Use mirror=%s or mirror=%s.",
          side, plane.imageSide(Side.LEFT), plane.imageSide(Side.RIGHT));
    }
    request.mirror = side;
    return this;
  }

  /** Starts from what the solve of a like cavity left. */
  @Internal
  public ResonanceSolver startFrom(WarmStart start) {
    request.start = start;
    return this;
  }

  public Resonances solve() {
    return solve(Progress.NONE);
  }

  /**
   * Solves the cavity.
   *
   * @throws RefusedException if the cavity or the settings cannot be solved
   */
  public Resonances solve(Progress progress) {
    return solve(snapshot(), progress);
  }

  /**
   * Solves on one fixed basis after another, with the settings as they are now, from one thread.
   * The converged solve that measures their errors is made once, so start with the largest. The
   * lossy fill seeks only the wanted modes, not its whole spectrum.
   */
  public BiFunction<Basis, Progress, Resonances> series() {
    Request shared = snapshot();
    shared.spectrumLimit = SERIES_SPECTRUM_LIMIT;
    return (basis, progress) -> {
      Request asked = shared.copy();
      asked.basis = basis;
      return solve(asked, progress);
    };
  }

  /** Prepares solves at one phase, or propagation constant, after another, with these settings. */
  public DispersionSeries dispersion() {
    return new DispersionSeries(snapshot());
  }

  private Request snapshot() {
    Request asked = request.copy();
    asked.references = new HashMap<>();
    return asked;
  }

  static Resonances solve(Request asked, Progress progress) {
    for (Side side : Side.values()) {
      if (asked.cavity.wall(side) == Wall.PORT
          && (side == asked.mirror || asked.phases().parts() > 1 || asked.layouts != null)) {
        throw new RefusedException(
            "The "
                + side
                + " edge is a port, which cannot be a mirror, or stand beside periodic walls.");
      }
      if (side == asked.mirror && asked.cavity.wall(side) == Wall.METAL) {
        asked.cavity = asked.cavity.with(side, Wall.ELECTRIC);
      }
    }
    PeriodicEdges.check(asked.cavity);
    if (asked.mirror != null && asked.cavity.wall(asked.mirror) == Wall.PERIODIC) {
      throw new RefusedException(
          "The " + asked.mirror + " edge cannot be both periodic and a mirror. Leave mirror out.");
    }
    boolean hybrid = asked.orders[asked.orders.length - 1] > 0;
    if (hybrid && !asked.cavity.isAxisymmetric() && Double.isNaN(asked.depth)) {
      throw new RefusedException("halfwaves needs the distance between the lids. Give depth.");
    }
    return asked.model.solve(asked, progress);
  }
}
