package ept.numerics;

/** A dense complex matrix that equals its transpose, stored as the rows of its lower triangle. */
public final class ComplexSymmetric {
  /** Row i is a complex vector of i + 1 entries. */
  final double[][][] rows;

  /** A matrix of zeros. */
  public ComplexSymmetric(int size) {
    rows = new double[size][][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[2][i + 1];
    }
  }

  public int size() {
    return rows.length;
  }

  /** Adds to an entry, with column ≤ row, and to its mirror image. */
  public void add(int row, int column, double real, double imaginary) {
    rows[row][0][column] += real;
    rows[row][1][column] += imaginary;
  }

  /** This plus factor times another. */
  public ComplexSymmetric plus(Complex factor, ComplexSymmetric other) {
    ComplexSymmetric sum = new ComplexSymmetric(size());
    for (int i = 0; i < size(); i++) {
      ComplexVectors.add(sum.rows[i], Complex.ONE, rows[i], 0, i + 1);
      ComplexVectors.add(sum.rows[i], factor, other.rows[i], 0, i + 1);
    }
    return sum;
  }

  public double[][] column(int index) {
    double[][] column = new double[2][size()];
    for (int part = 0; part < 2; part++) {
      for (int i = 0; i < size(); i++) {
        column[part][i] = i <= index ? rows[index][part][i] : rows[i][part][index];
      }
    }
    return column;
  }

  public double[][] times(double[][] x) {
    double[][] product = new double[2][size()];
    for (int i = 0; i < size(); i++) {
      ComplexVectors.set(product, i, ComplexVectors.dot(rows[i], x, 0, i + 1));
      ComplexVectors.add(product, ComplexVectors.get(x, i), rows[i], 0, i);
    }
    return product;
  }
}
