package ept.numerics;

import ept.Internal;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** A small dense complex matrix. It keeps EJML, which the plugin relocates, out of the API. */
public final class ComplexMatrix {
  final ZMatrixRMaj entries;

  /** Gives the entry at a row and a column. */
  @Internal
  public interface Entries {
    Complex at(int row, int column);
  }

  /** A matrix of zeros. */
  public ComplexMatrix(int rows, int columns) {
    entries = new ZMatrixRMaj(rows, columns);
  }

  @Internal
  public static ComplexMatrix of(int rows, int columns, Entries entries) {
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.set(i, j, entries.at(i, j));
      }
    }
    return matrix;
  }

  /** From the entries on and above the diagonal, which are asked for row by row. */
  @Internal
  public static ComplexMatrix symmetric(int size, Entries upper) {
    ComplexMatrix matrix = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        Complex entry = upper.at(i, j);
        matrix.set(i, j, entry);
        matrix.set(j, i, entry);
      }
    }
    return matrix;
  }

  /** One column, from its real parts and its imaginary parts. */
  @Internal
  public static ComplexMatrix ofColumn(double[][] parts) {
    return of(parts[0].length, 1, (i, j) -> ComplexVectors.get(parts, i));
  }

  /** The matrix a + j·factor·b. */
  public static ComplexMatrix of(double[][] a, double factor, double[][] b) {
    return of(a.length, a[0].length, (i, j) -> new Complex(a[i][j], factor * b[i][j]));
  }

  public static ComplexMatrix of(double[][] real) {
    return of(real, 0, real);
  }

  public static ComplexMatrix identity(int size) {
    ComplexMatrix identity = new ComplexMatrix(size, size);
    CommonOps_ZDRM.setIdentity(identity.entries);
    return identity;
  }

  public int rows() {
    return entries.numRows;
  }

  public int columns() {
    return entries.numCols;
  }

  public Complex get(int row, int column) {
    int at = 2 * (row * entries.numCols + column);
    return new Complex(entries.data[at], entries.data[at + 1]);
  }

  public void set(int row, int column, Complex value) {
    int at = 2 * (row * entries.numCols + column);
    entries.data[at] = value.real();
    entries.data[at + 1] = value.imaginary();
  }

  /** The real parts of a column, then its imaginary parts. */
  public double[][] column(int column) {
    double[][] parts = new double[2][rows()];
    for (int i = 0; i < rows(); i++) {
      parts[0][i] = entries.getReal(i, column);
      parts[1][i] = entries.getImag(i, column);
    }
    return parts;
  }

  /** Sets the top of a column from real parts and imaginary parts; any excess is left out. */
  public void setColumn(int column, double[][] parts) {
    for (int i = 0; i < Math.min(rows(), parts[0].length); i++) {
      entries.set(i, column, parts[0][i], parts[1][i]);
    }
  }

  /** The entries in the given rows and columns. */
  public ComplexMatrix select(int[] rows, int[] columns) {
    return of(rows.length, columns.length, (i, j) -> get(rows[i], columns[j]));
  }

  /** This plus factor times another. */
  public ComplexMatrix plus(double factor, ComplexMatrix other) {
    ComplexMatrix sum = new ComplexMatrix(rows(), columns());
    sum.entries.setTo(entries);
    Kernels.add(sum.entries.data, factor, other.entries.data, 0, entries.getDataLength());
    return sum;
  }

  public ComplexMatrix times(ComplexMatrix other) {
    ComplexMatrix product = new ComplexMatrix(rows(), other.columns());
    CommonOps_ZDRM.mult(entries, other.entries, product.entries);
    return product;
  }

  /** The x with this · x = right. */
  public ComplexMatrix solve(ComplexMatrix right) {
    ComplexMatrix x = new ComplexMatrix(columns(), right.columns());
    if (!CommonOps_ZDRM.solve(entries, right.entries, x.entries)) {
      throw new ArithmeticException("The matrix is singular");
    }
    return x;
  }

  /** The largest magnitude among the differences from another matrix. */
  public double distance(ComplexMatrix other) {
    return CommonOps_ZDRM.elementMaxAbs(plus(-1, other).entries);
  }
}
