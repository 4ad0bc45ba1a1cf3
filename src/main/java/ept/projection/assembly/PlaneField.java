package ept.projection.assembly;

/** A real field and its curl, which can be read along rows. */
public interface PlaneField {
  /** Reads rows of one set of columns. */
  @FunctionalInterface
  interface Rows {
    /**
     * Writes the first of the {@link Formulation#components}, or all, at each column. Each has an
     * array of its own.
     *
     * @param open which columns hold a medium; a field that ends at the walls writes NaN elsewhere
     */
    void read(double y, boolean[] open, double[][] out);
  }

  int components();

  /** Prepares to read at the given x, which must rise. */
  Rows at(double[] columns);
}
