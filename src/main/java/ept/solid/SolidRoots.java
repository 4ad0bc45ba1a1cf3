package ept.solid;

import ept.numerics.BlockFactor;
import ept.numerics.EigenSearch;
import ept.numerics.Eigenpairs;
import ept.resonance.Degeneracy;
import ept.solid.box.SolidProjection;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/**
 * The roots of one basis round the wanted frequency. The lowest roots of all are the static fields,
 * whose number the topology gives, and the count of negative pivots gives each root's rank.
 */
final class SolidRoots {
  /** Modes found beyond those wanted, since a better basis may change the order. */
  private static final int SPARE = 1;

  /** The count stops this share short of a spare mode, whose copies need not be found. */
  private static final double CLEARANCE = 1e-3;

  /** Far below the field's own error of about 1%; its square is the error left in a root. */
  private static final double RESIDUAL = 1e-3;

  /** A shift must exceed the static fields' root by this share, or it is put below them all. */
  private static final double ABOVE_STATICS = 0.1;

  /** The band may end on the farthest root found, whose distance gains this share for rounding. */
  private static final double ROUNDING = 1e-9;

  final SolidProjection projection;

  /** The k² of each root that was found, rising, and its unknowns with ∫ |H|² dV = 1. */
  double[] values = {};

  final double[][] vectors;

  /**
   * So many of them are static fields. The wanted modes run from first to before end; the rest are
   * spare.
   */
  int statics;

  int first;
  int end;

  private final double near;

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
    double shift = near > 0 ? EigenSearch.BESIDE_TARGET * near * near : guess;
    shift = shift > ABOVE_STATICS * projection.gauge ? shift + projection.gauge : -projection.gauge;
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
    while (true) {
      Eigenpairs found = search.nearest(count, block, poll);
      int lowest = below;
      double searched = 0;
      values = new double[found.size()];
      for (int k = 0; k < found.size(); k++) {
        values[k] = found.value(k) - projection.gauge;
        lowest -= found.value(k) < shift ? 1 : 0;
        searched = Math.max(searched, (1 + ROUNDING) * Math.abs(found.value(k) - shift));
      }
      choose(staticFields - lowest, modes);
      boolean coversTop = top() + projection.gauge - shift <= searched;
      boolean coversBottom = lowest <= 0 || shift - projection.gauge - bottom() <= searched;
      if (found.size() < count || (end - first == modes && coversTop && coversBottom)) {
        vectors =
            IntStream.range(0, values.length).mapToObj(found::vector).toArray(double[][]::new);
        return;
      }
      // A quarter more each time keeps both the passes and the surplus few.
      count += 1 + count / 4;
    }
  }

  /** Marks the static fields, the modes nearest to the wanted wavenumber, and their band. */
  private void choose(int staticFields, int modes) {
    statics = Math.max(0, Math.min(values.length, staticFields));
    first = statics;
    end = Math.min(values.length, first + modes);
    while (end < values.length && wavenumber(end) - near < near - wavenumber(first)) {
      first++;
      end++;
    }
    double furthest =
        end > first ? Math.max(near - wavenumber(first), wavenumber(end - 1) - near) : 0;
    reach = furthest + Degeneracy.IN_A_VOLUME.widestSplit * (near + furthest);
  }

  double wavenumber(int root) {
    return Math.sqrt(Math.max(0, values[root]));
  }

  /** The k² at which the band ends. */
  private double top() {
    return Math.pow(near + reach, 2);
  }

  private double bottom() {
    return near > reach ? Math.pow(near - reach, 2) : Double.NEGATIVE_INFINITY;
  }

  /** The wanted modes and the others in the band, in rising order. */
  int[] inBand() {
    return IntStream.range(statics, values.length)
        .filter(root -> Math.abs(wavenumber(root) - near) <= reach)
        .toArray();
  }

  /** Counts the roots in the wanted band by Sylvester's law, to prove that none was missed. */
  boolean isComplete() {
    // A spare mode shows that no other, were it converged, would come into the band.
    double highestSpare =
        end < values.length ? values[values.length - 1] : Double.NEGATIVE_INFINITY;
    double lowestSpare = statics < first ? values[statics] : Double.POSITIVE_INFINITY;
    double top = Math.max(top(), (1 - CLEARANCE) * highestSpare);
    double bottom = Math.min(bottom(), (1 + CLEARANCE) * lowestSpare);
    long found = Arrays.stream(values).filter(value -> value > bottom && value < top).count();
    return countBelow(top) - (bottom > 0 ? countBelow(bottom) : 0) <= found;
  }

  private int countBelow(double squaredWavenumber) {
    return projection.pencil.countBelow(
        projection.pencil.factor(squaredWavenumber + projection.gauge));
  }
}
