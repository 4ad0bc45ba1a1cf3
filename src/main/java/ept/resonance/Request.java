package ept.resonance;

import ept.Progress;
import ept.RefusedException;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Material;
import ept.geometry.PeriodicEdges;
import ept.geometry.Side;
import ept.projection.Basis;
import ept.projection.assembly.Phases;
import ept.projection.formulation.ScalarFormulation;
import ept.projection.partition.Lead;
import ept.projection.refinement.Layout;
import ept.resonance.wall.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a {@link ResonanceSolver} was asked for. A quantity that was not given is NaN. */
final class Request implements Cloneable {
  /** The least phase along the depth, in radians, over a length of the image's size. */
  private static final double LEAST_PHASE = 1e-3;

  /** The share of the tolerance that treating loss as a perturbation may use. */
  private static final double PERTURBATION_SHARE = 0.1;

  Cavity cavity;
  Set<Family> families = EnumSet.of(Family.TM);

  /** The azimuthal orders; in a planar cavity, the half waves between its lids. */
  int[] orders = {0};

  /** Of an endless guide, in 1/m, in place of orders. */
  double propagationConstant;

  /** The advance over the periodic walls, in radians. */
  double phaseX;

  double phaseY;
  int modes = 6;
  double near = Double.NaN;
  double tolerance = 1e-4;
  Basis basis = Basis.AUTOMATIC;

  /** By frequency. */
  DoubleUnaryOperator surfaceResistance = Vacuum.surfaceResistance(Vacuum.COPPER);

  /** The Eacc to scale the fields to. */
  double gradient = Double.NaN;

  double depth = Double.NaN;
  double beta = 1;
  double activeLength = Double.NaN;
  @Nullable Side mirror;

  /** Whether the tolerance governs the figures of merit too. */
  boolean refinesFigures = true;

  ModeModel model = new ExactWallModes();

  /** The largest basis whose whole spectrum is found; the work grows as its cube. */
  int spectrumLimit = 900;

  /** The converged modes that fixed bases are measured against. Copies share them. */
  Map<List<Object>, List<Mode>> references = new HashMap<>();

  /** In a series over phases or propagation constants, the layouts that the last solve left. */
  @Nullable Map<List<Object>, Layout> layouts;

  /** What earlier solves left. Each search of this one replaces its own part. */
  WarmStart start = WarmStart.NONE;

  Request(Cavity cavity) {
    this.cavity = cavity;
  }

  /** A copy that shares every value, and so the {@link #references}. */
  Request copy() {
    try {
      return (Request) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Runs a search for each family, with an equal share of the progress. */
  void forEachFamily(Progress progress, BiConsumer<ModeFamily, Progress> search) {
    List<ModeFamily> all = new ArrayList<>();
    for (int order : orders) {
      if (propagationConstant > 0) {
        all.add(ModeFamily.alongDepth(0, propagationConstant));
      } else if (order == 0) {
        families.forEach(
            family ->
                all.add(ModeFamily.of(new ScalarFormulation(cavity.isAxisymmetric(), family))));
      } else {
        all.add(
            cavity.isAxisymmetric()
                ? ModeFamily.azimuthal(order)
                : ModeFamily.alongDepth(order, order * Math.PI / depth));
      }
    }
    double size = Math.max(cavity.plane().width(), cavity.plane().height());
    if (all.stream()
        .anyMatch(family -> family.alongDepth > 0 && family.alongDepth * size < LEAST_PHASE)) {
      throw new RefusedException(
          "A half wave along the depth is far beyond the image's size, where rounding spoils the result. The modes are then those of halfwaves=0 with family=both.");
    }
    for (int k = 0; k < all.size(); k++) {
      search.accept(all.get(k), progress.part((double) k / all.size(), (k + 1.0) / all.size()));
    }
  }

  /** A family's layout: a new one, or in a series the one that has grown so far. */
  Layout layout(ModeFamily family, List<Lead> leads) {
    if (layouts == null) {
      return new Layout(cavity, family.formulation, leads);
    }
    List<Object> key = family.key().subList(0, 2);
    Layout layout = layouts.computeIfAbsent(key, any -> new Layout(cavity, family.formulation));
    if (propagationConstant > 0) {
      layout.reformulate(family.formulation);
    }
    return layout;
  }

  /** Out of the plane lie 2π or the depth; half of that counts for a cosine's square. */
  Units units(ModeFamily family, double wavenumber) {
    double whole = cavity.isAxisymmetric() ? 2 * Math.PI : Double.isNaN(depth) ? 1 : depth;
    double extent = whole * (family.isHybrid() ? 0.5 : 1) * (mirror == null ? 1 : 2);
    return new Units(family.formulation, extent, wavenumber);
  }

  /** ⅜ tan²δ: the share by which a medium's loss moves the frequency of a cavity that it fills. */
  static double lossShift(Material medium) {
    return 0.375 * Math.pow(medium.lossTangent() + medium.magneticLossTangent(), 2);
  }

  /** Whether there are ports, or more loss than a perturbation can take within the tolerance. */
  boolean hasComplexRoots() {
    double shift = cavity.media().stream().mapToDouble(Request::lossShift).max().orElse(0);
    return phases().parts() == 1
        && (!cavity.ports().isEmpty() || shift > PERTURBATION_SHARE * tolerance);
  }

  Phases phases() {
    return PeriodicEdges.repeat(cavity) ? new Phases(phaseX, phaseY) : Phases.NONE;
  }

  /** A family's converged modes, which are solved for only the first time. */
  List<Mode> reference(ModeFamily family, Supplier<List<Mode>> solve) {
    return references.computeIfAbsent(family.key(), key -> solve.get());
  }

  boolean wantsLowest() {
    return Double.isNaN(near);
  }

  /** How far a frequency is from what is wanted; the modes with the least are listed. */
  double distance(double frequency) {
    return wantsLowest() ? frequency : Math.abs(frequency - near);
  }

  /** The largest such distance among some items. */
  <T> double reach(List<T> items, ToDoubleFunction<T> frequency) {
    return items.stream().mapToDouble(frequency).map(this::distance).max().orElse(0);
  }

  /** The wanted items of a list, in rising order of frequency. */
  <T> List<T> choose(List<T> items, ToDoubleFunction<T> frequency) {
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(Comparator.comparingDouble(item -> distance(frequency.applyAsDouble(item))));
    List<T> chosen = new ArrayList<>(sorted.subList(0, Math.min(modes, sorted.size())));
    chosen.sort(Comparator.comparingDouble(frequency));
    return chosen;
  }
}
