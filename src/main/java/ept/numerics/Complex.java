package ept.numerics;

/** An immutable complex number. */
public final class Complex {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  private final double real;
  private final double imaginary;

  public Complex(double real, double imaginary) {
    this.real = real;
    this.imaginary = imaginary;
  }

  public double real() {
    return real;
  }

  public double imaginary() {
    return imaginary;
  }

  public double magnitude() {
    return Math.sqrt(real * real + imaginary * imaginary);
  }

  /** In radians, from −π to π. */
  public double phase() {
    return Math.atan2(imaginary, real);
  }

  public Complex plus(Complex other) {
    return new Complex(real + other.real, imaginary + other.imaginary);
  }

  public Complex minus(Complex other) {
    return new Complex(real - other.real, imaginary - other.imaginary);
  }

  public Complex times(double factor) {
    return new Complex(real * factor, imaginary * factor);
  }

  public Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  public Complex over(Complex other) {
    double square = other.real * other.real + other.imaginary * other.imaginary;
    return times(other.conjugate()).times(1 / square);
  }

  public Complex conjugate() {
    return new Complex(real, -imaginary);
  }

  /** The root with a positive real part; that of a negative number is along +j. */
  public Complex sqrt() {
    double larger = Math.sqrt((magnitude() + Math.abs(real)) / 2);
    double smaller = larger == 0 ? 0 : Math.abs(imaginary) / (2 * larger);
    double sign = imaginary < 0 ? -1 : 1;
    return real >= 0 ? new Complex(larger, sign * smaller) : new Complex(smaller, sign * larger);
  }

  public Complex exp() {
    return new Complex(Math.cos(imaginary), Math.sin(imaginary)).times(Math.exp(real));
  }

  @Override
  public String toString() {
    return real + (imaginary < 0 ? " - j" : " + j") + Math.abs(imaginary);
  }
}
