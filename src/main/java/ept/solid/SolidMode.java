package ept.solid;

import ept.Internal;
import ept.Vacuum;
import ept.geometry.Material;
import ept.numerics.Memory;
import ept.resonance.Figure;
import ept.resonance.FigureValues;
import ept.solid.box.BoxField;
import ept.solid.voxel.Volume;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.img.planar.PlanarImgs;
import net.imglib2.type.numeric.real.FloatType;

/** One mode of a volume, at 1 J stored in that volume unless Eacc was given. */
public final class SolidMode {
  /** A figure converges more slowly than the energy: what is left, over the last order's change. */
  private static final double FIGURE_TAIL = 2;

  /** The share of the loss at sharp edges that smooth modes and a smoothed surface may miss. */
  private static final double MISSED_AT_EDGES = 1;

  /**
   * A mode that the beam hardly feels is judged by a voltage of Epk times its length, over this.
   */
  private static final double PEAK_OVER_TYPICAL = 20;

  /**
   * A peak converges more slowly than an integral, so its least error is this many times as large.
   */
  private static final double PEAK_OVER_INTEGRAL = 4;

  private final SolidField field;
  private final SurfaceIntegrals surface;
  private final double error;
  private final boolean converged;
  private final FigureValues figures = new FigureValues();

  /** The fields over those at 1 J. */
  private double level = 1;

  private boolean missesGradient;

  /**
   * Finds the figures.
   *
   * @param coarse the field's likeness in a smaller basis
   */
  SolidMode(SolidRequest request, SolidField field, SolidField coarse, double error) {
    this.field = field;
    this.error = error;

    converged = error <= request.tolerance;
    surface = new SurfaceIntegrals(field);
    SurfaceIntegrals rough = new SurfaceIntegrals(coarse);
    double resistance = request.surfaceResistance.applyAsDouble(frequency());
    figures.putLosses(
        field.omega(), resistance, resistance * surface.current / 2, field.dielectricPower(), 0);
    // A figure's error is of first order in the field's, whose square the frequency's is.
    double least = Math.sqrt(error) / 2;
    double ofFigures = Math.max(least, FIGURE_TAIL * change(surface.current, rough.current));
    ofFigures +=
        surface.current > 0 ? MISSED_AT_EDGES * surface.currentAtEdges / surface.current : 0;
    if (request.line.length > 0) {
      BeamLine line = new BeamLine(request, field);
      double active = Double.isNaN(request.activeLength) ? line.length : request.activeLength;
      figures.putVoltage(field.omega(), line.voltage, line.magnitude, active);
      figures.putPeaks(surface.peak(true), surface.peak(false));
      if (request.gradient > 0 && line.accelerates(field.omega(), error)) {
        level = request.gradient * active / line.voltage;
        figures.scale(level);
      } else {
        missesGradient = request.gradient > 0;
      }
      double before = new BeamLine(request, coarse).voltage;

      double typical =
          Math.max(line.voltage, surface.found(true) * line.length / PEAK_OVER_TYPICAL);
      ofFigures =
          Math.max(
              ofFigures,
              2 * Math.max(least, FIGURE_TAIL * Math.abs(line.voltage - before) / typical));
    }
    figures.put(Figure.FIGURE_ERROR, ofFigures + pixelError());
    double ofPeaks = Double.NaN;
    for (boolean electric : new boolean[] {true, false}) {
      if (Double.isFinite(surface.peak(electric)) && surface.current > 0) {
        double change = FIGURE_TAIL * change(surface.found(electric), rough.found(electric));
        ofPeaks = Math.max(Double.isNaN(ofPeaks) ? PEAK_OVER_INTEGRAL * least : ofPeaks, change);
      }
    }
    figures.put(Figure.PEAK_ERROR, ofPeaks + pixelError());
  }

  private static double change(double value, double before) {
    return value > 0 ? Math.abs(before / value - 1) : 0;
  }

  /** Whether Eacc was given, and this mode has too little voltage to be scaled to it. */
  boolean missesGradient() {
    return missesGradient;
  }

  /** In Hz, without loss. */
  public double frequency() {
    return Vacuum.frequency(field.wavenumber);
  }

  /** What a larger basis would still change in the frequency, as a fraction. */
  public double error() {
    return error;
  }

  /** The relative shift if every wall and interface moved by half a voxel to the same effect. */
  public double pixelError() {
    return surface.ofHalfAVoxel;
  }

  /** Whether the error is within the tolerance. */
  public boolean isConverged() {
    return converged;
  }

  /** The number of functions in the boxes. */
  public int basisSize() {
    return field.basisSize;
  }

  /** Empty if the figure does not apply, or is infinite. */
  public OptionalDouble figure(Figure figure) {
    return figures.get(figure);
  }

  /** The largest E in V/m, or B in T, on the metal. It is infinite at a sharp edge. */
  @Internal
  public double peak(boolean electric) {
    return level * surface.peak(electric);
  }

  /** Where that peak lies, in metres. */
  @Internal
  public double[] placeOfPeak(boolean electric) {
    return surface.place(electric);
  }

  @Internal
  public Map<Material, Double> electricShares() {
    return Collections.unmodifiableMap(field.electricShares);
  }

  /** Hx, Hy, Hz, Ex, Ey and Ez on one layer of voxels across an axis; NaN in metal. */
  @Internal
  public float[][] layer(int axis, int index) {
    return field.layer(axis, index, level);
  }

  /** E in V/m in the middle of each voxel, by x, y, z and component; NaN in metal. */
  public RandomAccessibleInterval<FloatType> electricField() {
    return map(BoxField.ELECTRIC);
  }

  /** H in A/m, likewise, a quarter of a period before E is greatest. */
  public RandomAccessibleInterval<FloatType> magneticField() {
    return map(0);
  }

  private RandomAccessibleInterval<FloatType> map(int first) {
    Volume volume = field.volume;
    int depth = volume.size(2);
    Memory.require(
        3L * Float.BYTES * volume.size(0) * volume.size(1) * depth, "A map of the field");
    PlanarImg<FloatType, FloatArray> image =
        PlanarImgs.floats(volume.size(0), volume.size(1), depth, 3);
    for (int z = 0; z < depth; z++) {
      float[][] planes = layer(2, z);
      for (int c = 0; c < 3; c++) {
        image.setPlane(c * depth + z, new FloatArray(planes[first + c]));
      }
    }
    return image;
  }
}
