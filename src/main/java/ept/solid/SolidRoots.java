package ept.solid;

import ept.numerics.BlockFactor;
import ept.numerics.EigenSearch;
import ept.numerics.Eigenpairs;
import ept.resonance.Degeneracy;
import ept.solid.box.SolidProjection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The roots of one basis round the wanted frequency. The lowest roots of all are the static fields,
 * whose number the topology gives, and the count of negative pivots gives each root's rank.
 */
final class SolidRoots {
  /** Modes found beyond those wanted, since a better basis may change the order. */
  private static final int SPARE = 1;

  /** An odd factor keeps the shift off a mode whose frequency was typed to every digit. */
  private static final double BESIDE_TARGET = 0.99987;

  /** The count stops this share short of a spare mode, whose copies need not be found. */
  private static final double CLEARANCE = 1e-3;

  /** Far below the field's own error of about 1%; its square is the error left in a root. */
  private static final double RESIDUAL = 1e-3;

  final SolidProjection projection;

  /** Places among the roots that were found, in rising order. */
  final List<Integer> wanted = new ArrayList<>();

  final List<Integer> statics = new ArrayList<>();

  /** The modes that were found and are not wanted. */
  final List<Integer> spare = new ArrayList<>();

  private final double near;
  private final Eigenpairs pairs;

  /** How far from that wavenumber the band goes: over the wanted modes, and their whole levels. */
  private double reach;

  /**
   * Solves the projection.
   *
   * @param near a wavenumber, or 0 for the lowest modes
   * @param guess for the lowest modes, a k² among them, or 0
   * @param block how many copies of a degenerate mode the search can find
   * @param start M times each of some fields that are nearly the wanted ones; may be empty
   */
  SolidRoots(
      SolidProjection projection,
      int staticFields,
      int modes,
      double near,
      double guess,
      int block,
      double[][] start,
      Runnable poll) {
    this.projection = projection;
    this.near = near;
    double shift = near > 0 ? BESIDE_TARGET * near * near : guess;
    shift = shift > projection.gauge / 10 ? shift + projection.gauge : -projection.gauge;
    BlockFactor factor = projection.pencil.factor(shift);
    int below = projection.pencil.countBelow(factor);
    if (shift < 0 && below != 0) {
      throw new ArithmeticException("The projected problem is not positive");
    }
    EigenSearch search = new EigenSearch(projection.pencil, factor, Collections.emptyList());
    search.settleFor(RESIDUAL);
    if (start.length > 0) {
      search.startFrom(start);
    }
    int count = modes + SPARE + (near > 0 ? 0 : staticFields);
    Eigenpairs found;
    while (true) {
      found = search.nearest(count, block, poll);
      int lowest = below;
      double searched = 0;
      for (int k = 0; k < found.size(); k++) {
        lowest -= found.value(k) < shift ? 1 : 0;
        searched = Math.max(searched, Math.abs(found.value(k) - shift));
      }
      reach = choose(found, staticFields - lowest, modes);
      boolean coversTop =
          Math.pow(near + reach, 2) + projection.gauge - shift <= searched * (1 + 1e-9);
      boolean coversBottom =
          lowest <= 0
              || (near > reach
                  && shift - projection.gauge - Math.pow(near - reach, 2) <= searched * (1 + 1e-9));
      if (found.size() < count || (wanted.size() == modes && coversTop && coversBottom)) {
        break;
      }
      count += 1 + count / 4;
    }
    pairs = found;
  }

  /** Sorts the roots into their three lists, and returns the band's reach in k. */
  private double choose(Eigenpairs found, int staticFields, int modes) {
    wanted.clear();
    statics.clear();
    spare.clear();
    IntStream.range(0, found.size()).forEach(k -> (k < staticFields ? statics : spare).add(k));
    double[] distances = new double[found.size()];
    for (int k = 0; k < distances.length; k++) {
      distances[k] = Math.abs(Math.sqrt(Math.max(0, found.value(k) - projection.gauge)) - near);
    }
    spare.stream()
        .sorted(Comparator.comparingDouble(k -> distances[k]))
        .limit(modes)
        .sorted()
        .forEach(wanted::add);
    spare.removeAll(wanted);
    double furthest = wanted.stream().mapToDouble(k -> distances[k]).max().orElse(0);
    return furthest + Degeneracy.IN_A_VOLUME.widestSplit * (near + furthest);
  }

  double squaredWavenumber(int root) {
    return pairs.value(root) - projection.gauge;
  }

  /** Those of some roots. */
  double[][] vectors(List<Integer> roots) {
    return roots.stream().map(this::vector).toArray(double[][]::new);
  }

  /** With ∫ |H|² dV = 1. */
  double[] vector(int root) {
    return pairs.vector(root);
  }

  /** The wanted modes and the others in the band, in rising order. */
  List<Integer> inBand() {
    return IntStream.range(0, pairs.size())
        .filter(
            k -> !statics.contains(k) && Math.abs(Math.sqrt(squaredWavenumber(k)) - near) <= reach)
        .boxed()
        .collect(Collectors.toList());
  }

  /** Counts the roots in the wanted band by Sylvester's law, to prove that none was missed. */
  boolean isComplete() {
    double top = Math.pow(near + reach, 2);
    double bottom = near > reach ? Math.pow(near - reach, 2) : Double.NEGATIVE_INFINITY;
    // A spare mode shows that no other, were it converged, would come into the band.
    for (int root : spare) {
      double value = squaredWavenumber(root);
      top = Math.max(top, (1 - CLEARANCE) * value);
      bottom = Math.min(bottom, (1 + CLEARANCE) * value);
    }
    double from = bottom;
    double to = top;
    long found =
        IntStream.range(0, pairs.size())
            .filter(k -> squaredWavenumber(k) > from && squaredWavenumber(k) < to)
            .count();
    return countBelow(top) - (bottom > 0 ? countBelow(bottom) : 0) <= found;
  }

  private int countBelow(double squaredWavenumber) {
    return projection.pencil.countBelow(
        projection.pencil.factor(squaredWavenumber + projection.gauge));
  }
}
