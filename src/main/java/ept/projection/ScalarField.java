package ept.projection;

/** A real field u in the plane, which can be read along rows. */
public interface ScalarField {
  /** Reads rows of one set of columns. */
  @FunctionalInterface
  interface Rows {
    /**
     * Writes u, p ∂x u and p ∂y u at each column into the three arrays.
     *
     * @param open which columns hold a medium; a field that ends at the walls writes NaN elsewhere
     */
    void read(double y, boolean[] open, double[][] out);
  }

  /** Prepares to read at the given x, which must rise. */
  Rows at(double[] columns);
}
