package ept.report;

import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.scattering.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * S between dominant modes at rising frequencies, from a sweep or from a file. Ports count from 1.
 */
public final class SParameters {
  private static final double LEAST_DECIBELS = -400;

  private final double[] frequencies;
  private final List<ComplexMatrix> matrices;
  private final double resistance;

  SParameters(double[] frequencies, List<ComplexMatrix> matrices, double resistance) {
    this.frequencies = frequencies;
    this.matrices = matrices;
    this.resistance = resistance;
  }

  public static SParameters of(Network network) {
    int ports = network.ports().size();
    double[] frequencies = new double[network.points()];
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (int point = 0; point < frequencies.length; point++) {
      frequencies[point] = network.frequency(point);
      int at = point;
      matrices.add(ComplexMatrix.of(ports, ports, (to, from) -> network.s(at, to + 1, from + 1)));
    }
    return new SParameters(frequencies, matrices, Touchstone.commonResistance(network));
  }

  public static double decibels(Complex s) {
    return Math.max(LEAST_DECIBELS, 20 * Math.log10(s.magnitude()));
  }

  public int ports() {
    return matrices.get(0).rows();
  }

  public int points() {
    return frequencies.length;
  }

  /** In Hz. */
  public double frequency(int point) {
    return frequencies[point];
  }

  public Complex s(int point, int to, int from) {
    return matrices.get(point).get(to - 1, from - 1);
  }

  /** The impedance in ohms that every port refers to; NaN if there is no such one. */
  public double resistance() {
    return resistance;
  }

  /** The points between two frequencies, ends included; empty if there are none. */
  public Optional<SParameters> within(double lowest, double highest) {
    int from = 0;
    int to = points();
    while (from < to && frequencies[from] < lowest) {
      from++;
    }
    while (from < to && frequencies[to - 1] > highest) {
      to--;
    }
    return from == to
        ? Optional.empty()
        : Optional.of(
            new SParameters(
                Arrays.copyOfRange(frequencies, from, to), matrices.subList(from, to), resistance));
  }

  /** |S| on the straight line between the nearest points; NaN beyond the ends. */
  public double magnitudeAt(double frequency, int to, int from) {
    int found = Arrays.binarySearch(frequencies, frequency);
    int above = -found - 1;
    if (found >= 0 || above == 0 || above == points()) {
      return found >= 0 ? s(found, to, from).magnitude() : Double.NaN;
    }
    double share =
        (frequency - frequencies[above - 1]) / (frequencies[above] - frequencies[above - 1]);
    return (1 - share) * s(above - 1, to, from).magnitude()
        + share * s(above, to, from).magnitude();
  }

  /** −dφ/dω in seconds, from the phase's steps to the points on either side. */
  public double groupDelay(int point, int to, int from) {
    int below = Math.max(0, point - 1);
    int above = Math.min(points() - 1, point + 1);
    Complex here = s(point, to, from);
    double fall = s(below, to, from).over(here).phase() + here.over(s(above, to, from)).phase();
    return fall / (2 * Math.PI * (frequencies[above] - frequencies[below]));
  }
}
