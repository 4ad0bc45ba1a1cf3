package ept.solid.box;

import ept.numerics.Kernels;
import ept.projection.basis.Orthonormal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The unknowns of a box or a seam: ψ and the components of A, each orthonormal on its domain. A
 * component takes the products of ψ, differentiated along its own axis. Unknowns rise in order,
 * with ψ first, so that a leading part is a smaller basis.
 */
final class Expansion {
  /** The index of ψ, after the three components of A. */
  static final int POTENTIAL = 3;

  /** On a smoothed surface, a function that needs more magnification shows only its wobble. */
  private static final double ON_CURVE = 3e4;

  final Products products;
  final int order;

  /** For each component, the place of each of its functions among the unknowns. */
  final int[][] places = new int[4][];

  /** For each component, the products that are not zero in it. */
  private final int[][] varying = new int[4][];

  private final Orthonormal[] functions = new Orthonormal[4];

  /** The square of each unknown's order. */
  private final int[] squares;

  /**
   * Combines the products.
   *
   * @param length makes ψ over it as large as A
   * @param curved whether the domain is a smoothed surface
   */
  Expansion(Products products, int order, Moments domain, double length, boolean curved) {
    this.products = products;
    this.order = order;
    int size = 0;
    for (int c = 0; c < 4; c++) {
      int axis = c;
      int[] own =
          IntStream.range(0, products.size())
              .filter(k -> axis == POTENTIAL || products.orders[k][axis] > 0)
              .toArray();
      varying[c] = own;
      double[][] all =
          own.length == 0
              ? new double[0][]
              : domain.overlap(products, slopes(c), products, slopes(c));
      double[][] gram = new double[own.length][];
      Arrays.setAll(gram, k -> Arrays.stream(own).mapToDouble(j -> all[own[k]][j]).toArray());
      for (int k = 0; c == POTENTIAL && k < gram.length; k++) {
        Kernels.scale(gram[k], 1 / (length * length));
      }
      functions[c] = new Orthonormal(gram, curved ? ON_CURVE : Orthonormal.MAGNIFICATION);
      places[c] = new int[functions[c].last.length];
      size += places[c].length;
    }
    squares = new int[size];
    int[] next = new int[4];
    for (int product = 0, place = 0; product < products.size(); product++) {
      for (int c = POTENTIAL; c >= 0; c--) {
        if (next[c] < places[c].length && varying[c][functions[c].last[next[c]]] == product) {
          squares[place] = Products.square(products.orders[product]);
          places[c][next[c]++] = place++;
        }
      }
    }
  }

  /** The axes along which a component's products are differentiated. */
  static int slopes(int component) {
    return component == POTENTIAL ? 0 : 1 << component;
  }

  int size() {
    return squares.length;
  }

  /** The number of unknowns in the basis that is so many orders smaller. */
  int sizeBelow(int orders) {
    int left = Math.max(0, order - orders);
    return (int) Arrays.stream(squares).filter(square -> square <= left * left).count();
  }

  /** Whether ψ kept every product. If not, a gradient in A may lack its ψ, and be a false root. */
  boolean isWhole() {
    return places[POTENTIAL].length == products.size();
  }

  /** Turns overlaps with a row for each product into those with one for each function. */
  double[][] ofFunctions(int component, double[][] byProduct) {
    double[][] own = new double[varying[component].length][];
    Arrays.setAll(own, k -> byProduct[varying[component][k]]);
    return functions[component].apply(own);
  }

  /**
   * Adds overlaps to a block whose rows are a component of these unknowns.
   *
   * @param byProduct a row for each of this expansion's products, and a column for each place
   */
  void addTo(double[][] block, int component, int[] columns, double factor, double[][] byProduct) {
    double[][] rows = ofFunctions(component, byProduct);
    for (int i = 0; i < rows.length; i++) {
      double[] out = block[places[component][i]];
      for (int j = 0; j < columns.length; j++) {
        out[columns[j]] += factor * rows[i][j];
      }
    }
  }

  /** The amplitude of each product in a component of H = A + ∇ψ. */
  double[] magnetic(int component, double[] unknowns) {
    return Kernels.plus(amplitudes(component, unknowns), 1, amplitudes(POTENTIAL, unknowns));
  }

  /** A component's amplitude in each product, for given unknowns. */
  double[] amplitudes(int component, double[] unknowns) {
    double[] own = new double[places[component].length];
    Arrays.setAll(own, k -> unknowns[places[component][k]]);
    double[] compact = Kernels.combine(own, functions[component].rows);
    double[] amplitudes = new double[products.size()];
    for (int k = 0; k < compact.length; k++) {
      amplitudes[varying[component][k]] = compact[k];
    }
    return amplitudes;
  }
}
