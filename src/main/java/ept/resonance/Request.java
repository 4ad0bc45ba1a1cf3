package ept.resonance;

import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Side;
import ept.projection.Basis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What a {@link ResonanceSolver} was asked for. A quantity that was not given is NaN. */
final class Request {
  Cavity cavity;
  Set<Family> families = EnumSet.of(Family.TM);
  int modes = 6;
  double near = Double.NaN;
  double tolerance = 1e-4;
  Basis basis = Basis.AUTOMATIC;
  double conductivity = 5.8e7;
  double surfaceResistance = Double.NaN;
  double depth = Double.NaN;
  double beta = 1;
  double activeLength = Double.NaN;
  @Nullable Side mirror;

  /** Whether the tolerance governs the figures of merit too. */
  boolean refinesFigures = true;

  /** The loss tangent that stands for metal in the lossy fill. */
  double fillTangent = Double.NaN;

  double leastRatio = 10;

  /** The largest basis whose whole spectrum is found; the work grows as its cube. */
  int spectrumLimit = 900;

  /** The converged modes that fixed bases are measured against. Copies share them. */
  Map<Family, List<Mode>> references = new EnumMap<>(Family.class);

  Request(Cavity cavity) {
    this.cavity = cavity;
  }

  Request copy() {
    Request copy = new Request(cavity);
    copy.families = families;
    copy.modes = modes;
    copy.near = near;
    copy.tolerance = tolerance;
    copy.basis = basis;
    copy.conductivity = conductivity;
    copy.surfaceResistance = surfaceResistance;
    copy.depth = depth;
    copy.beta = beta;
    copy.activeLength = activeLength;
    copy.mirror = mirror;
    copy.refinesFigures = refinesFigures;
    copy.fillTangent = fillTangent;
    copy.leastRatio = leastRatio;
    copy.spectrumLimit = spectrumLimit;
    copy.references = references;
    return copy;
  }

  /** A family's converged modes, which are solved for only the first time. */
  List<Mode> reference(Family family, Supplier<List<Mode>> solve) {
    return references.computeIfAbsent(family, key -> solve.get());
  }

  boolean wantsLowest() {
    return Double.isNaN(near);
  }

  /** How far a frequency is from what is wanted; the modes with the least are listed. */
  double distance(double frequency) {
    return wantsLowest() ? frequency : Math.abs(frequency - near);
  }

  double surfaceResistance(double omega) {
    return Double.isNaN(surfaceResistance)
        ? Math.sqrt(omega * Vacuum.PERMEABILITY / (2 * conductivity))
        : surfaceResistance;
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
