package ept.resonance;

import ept.Internal;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/** The figures that apply to a mode, and their definitions, in a plane and in a volume alike. */
@Internal
public class FigureValues {
  /** Below this, V is the little that is left where the basis does not cancel it. */
  public static final double LEAST_TRANSIT_TIME_FACTOR = 0.01;

  private final Map<Figure, Double> values = new EnumMap<>(Figure.class);

  /** Sets a figure, unless it has no finite value. */
  public void put(Figure figure, double value) {
    if (Double.isFinite(value)) {
      values.put(figure, value);
    }
  }

  public OptionalDouble get(Figure figure) {
    Double value = values.get(figure);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The figure, or NaN. */
  double value(Figure figure) {
    return values.getOrDefault(figure, Double.NaN);
  }

  /**
   * Sets what follows from the power that 1 J loses.
   *
   * @param throughPorts the part of 1/Q that the ports take
   */
  public void putLosses(
      double omega, double resistance, double inWalls, double inMedia, double throughPorts) {
    put(Figure.STORED_ENERGY, 1);
    put(Figure.SURFACE_RESISTANCE, resistance);
    put(Figure.WALL_POWER, inWalls);
    put(Figure.DIELECTRIC_POWER, inMedia);
    put(Figure.POWER, inWalls + inMedia);
    put(Figure.Q_WALL, omega / inWalls);
    put(Figure.Q_DIELECTRIC, omega / inMedia);
    put(Figure.Q, 1 / ((inWalls + inMedia) / omega + throughPorts));
    put(Figure.GEOMETRY_FACTOR, resistance * omega / inWalls);
  }

  /**
   * Sets what follows from the voltage at 1 J. The losses must be set already.
   *
   * @param peakVoltage ∫ |Ez| dz
   * @param length the active length
   */
  public void putVoltage(double omega, double voltage, double peakVoltage, double length) {
    put(Figure.VOLTAGE, voltage);
    put(Figure.TRANSIT_TIME_FACTOR, voltage / peakVoltage);
    put(Figure.R_OVER_Q, voltage * voltage / omega);
    put(Figure.SHUNT_IMPEDANCE, voltage * voltage / value(Figure.POWER));
    put(Figure.ACTIVE_LENGTH, length);
    put(Figure.ACCELERATING_FIELD, voltage / length);
  }

  /** Sets the ratios of the peaks of E and B to Eacc, which must be set already. */
  public void putPeaks(double electric, double magnetic) {
    put(Figure.EPK_OVER_EACC, electric / value(Figure.ACCELERATING_FIELD));
    put(Figure.BPK_OVER_EACC, magnetic / value(Figure.ACCELERATING_FIELD));
  }

  /** Turns the figures at 1 J into those of a field so many times as strong. */
  public void scale(double level) {
    values.replaceAll((figure, value) -> value * Math.pow(level, figure.power));
  }
}
