package ept.resonance;

import ept.Memoized;
import ept.geometry.Material;
import ept.geometry.PeriodicEdges;
import ept.numerics.Kernels;
import ept.numerics.Pencil;
import ept.projection.assembly.Projection;
import ept.resonance.wall.SlaterShift;
import ept.resonance.wall.WallField;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;

/**
 * The group velocity of a chamber's modes, over that of light. It is the derivative of the forms by
 * the phase along x, or by an endless guide's β.
 */
final class GroupVelocity {
  /** Bands within this share of their frequency may mix; closer than the second, they cross. */
  private static final double CLOSE = 0.05;

  private static final double CROSSING = 1e-6;

  /** The step in phase, in radians, of a difference that stands for a derivative. */
  private static final double STEP = 1e-7;

  private final Request request;
  private final Projection projection;
  private final Supplier<ToDoubleBiFunction<Double, double[]>> byPhase;

  GroupVelocity(Request request, Projection projection) {
    this.request = request;
    this.projection = projection;
    byPhase = Memoized.of(projection::phaseDerivative);
  }

  /** Along x, for a unit vector at a mode's frequency; 0 if the cavity does not repeat along x. */
  double alongPeriod(Candidate mode, double[] vector) {
    return PeriodicEdges.repeat(request.cavity, true)
        ? slope(mode, vector) * request.cavity.plane().width() / (2 * mode.wavenumber())
        : 0;
  }

  /** dk²/dθ. */
  private double slope(Candidate mode, double[] vector) {
    return byPhase.get().applyAsDouble(mode.value, vector);
  }

  /** Sets the velocity, if the mode travels. */
  void addTo(Merits merits, Candidate mode, WallField walls) {
    if (request.propagationConstant > 0) {
      double slope =
          projection.square(1, mode.vector, Material::permittivity)
              + projection.square(2, mode.vector, Material::permittivity)
              - mode.value * projection.square(0, mode.vector, Material::permeability);
      merits.put(Figure.GROUP_VELOCITY, slope / (request.propagationConstant * mode.wavenumber()));
    } else if (PeriodicEdges.repeat(request.cavity, true)) {
      merits.put(Figure.GROUP_VELOCITY, alongPeriod(mode, mode.vector));
      merits.velocityDoubt = request.cavity.isExact() ? 0 : ofCloseBands(mode, walls);
    }
  }

  /**
   * What half a pixel at every wall can change, through the bands close by. That is the derivative
   * of Slater's shift by the phase, as the mode takes in each other one by (dK/dθ)₁₂/(k₁² − k₂²).
   */
  private double ofCloseBands(Candidate mode, WallField walls) {
    double[] next = mode.vector.clone();
    for (Candidate other : mode.chamber.candidates) {
      double distance = Math.abs(other.frequency() / mode.frequency() - 1);
      for (int part = 0; part < 2 && distance > CROSSING && distance < CLOSE; part++) {
        double[] vector = part == 0 ? other.vector : Pencil.timesJ(other.vector);
        double[] sum = Kernels.plus(vector, 1, mode.vector);
        double cross = (slope(mode, sum) - slope(mode, vector) - slope(mode, mode.vector)) / 2;
        Kernels.add(next, STEP * cross / (mode.value - other.value), vector, 0, next.length);
      }
    }
    if (Arrays.equals(next, mode.vector)) {
      return 0;
    }
    WallField moved = mode.chamber.onWalls(mode, mode.fields(next));
    double change = SlaterShift.between(walls, moved, request.cavity) / STEP;
    return change * mode.wavenumber() * request.cavity.plane().width();
  }
}
