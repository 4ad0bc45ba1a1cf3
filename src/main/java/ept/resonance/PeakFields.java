package ept.resonance;

import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.geometry.Plane;
import ept.projection.partition.Vertex;
import ept.resonance.wall.CurrentFit;
import ept.resonance.wall.WallField;
import ept.resonance.wall.WallSurvey;
import ept.resonance.wall.WallSurvey.Station;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The largest E and B on the metal of the outline, and their errors. */
final class PeakFields {
  /** Points within this many pixels of a sharp corner belong to it. */
  private static final double CORNER_REACH = 3;

  /** A corner's field grows with every mode added, so it need only come close to the largest. */
  private static final double CORNER_SHARE = 0.7;

  /** Points above this share of the peak could become the peak in a larger basis. */
  private static final double CONTENDER = 0.95;

  /** Points whose unfitted field is below this share of the peak are not worth a fit. */
  private static final double WORTH_A_FIT = 0.85;

  /** Fits lie this share of a box apart, a tenth of their own width, to save time. */
  private static final double FIT_SPACING = 0.04;

  /** How far off a wall may be, in pixels: with grey edges, and without. */
  private static final double GREY_DOUBT = 0.25;

  private static final double BINARY_DOUBT = 0.5;

  /**
   * Binary pixels leave the curvature open too, which costs E as much as this, by the benchmark.
   */
  private static final double BINARY_CURVE_DOUBT = 0.8;

  /** The relative ripple in E that the fit to pixels leaves on a curve, by the benchmark. */
  private static final double RIPPLE = 0.01;

  /** Greys do not fix the shape of a bend whose radius is under this many pixels. */
  private static final double LEAST_GREY_RADIUS = 4;

  /**
   * A wall that moves mixes in a neighbouring mode, by up to its shift over their distance. By the
   * benchmark a peak changes by this share of that ratio, which counts up to the second number.
   */
  private static final double MIXING = 0.1;

  private static final double MOST_MIXING = 0.5;

  /** Across a gap that stores the electric energy, E moves this many times as far as f does. */
  private static final double GAP_GAIN = 2;

  /** The basis has left up to this many times its estimate in a peak, by the benchmark. */
  private static final double BASIS_MARGIN = 2;

  /** What a larger basis would still change in the peaks, by box, as a fraction. */
  final double[] basisErrors;

  private final @Nullable Peak electric;
  private final @Nullable Peak magnetic;
  private final Cavity cavity;

  /** The relative distance in frequency to the nearest other mode of the chamber. */
  private double neighbour = Double.POSITIVE_INFINITY;

  private final WallField fine;
  private final WallField coarse;
  private final WallSurvey survey;

  /** What the pixels leave open of the wall's shape at the peaks, as a fraction of their fields. */
  private double shapeError;

  /**
   * Finds the peaks.
   *
   * @param coarse the same field in a smaller basis
   */
  PeakFields(WallField fine, WallField coarse, Candidate candidate, Cavity cavity) {
    this.cavity = cavity;
    for (Candidate other : candidate.chamber.candidates) {
      if (!other.equals(candidate)) {
        neighbour = Math.min(neighbour, Math.abs(other.frequency() / candidate.frequency() - 1));
      }
    }
    Plane plane = cavity.plane();
    this.fine = fine;
    this.coarse = coarse;
    survey = fine.survey;
    basisErrors = new double[survey.boxes];
    double volume =
        fine.units.extent
            * plane.width()
            * plane.height()
            * survey.formulation.measure(plane.height() / 2);
    double typical = Math.sqrt(2 / (Vacuum.PERMITTIVITY * volume));
    electric = find(typical, true);
    magnetic = find(typical / Vacuum.LIGHT_SPEED, false);
    for (int a = 0; a < basisErrors.length; a++) {
      basisErrors[a] *= candidate.pointwiseTail(a);
    }
  }

  /**
   * The peak, or null if there is no metal.
   *
   * @param typical the size of the field in the volume; a far smaller peak needs no accuracy
   * @param isElectric whether this is E, which gathers where the wall bends
   */
  private @Nullable Peak find(double typical, boolean isElectric) {
    double[] values = new double[survey.metal.size()];
    int best = 0;
    for (int k = 0; k < values.length; k++) {
      values[k] = unit(k, isElectric) * fine.magnitude(k, isElectric);
      best = values[k] > values[best] ? k : best;
    }
    if (values.length == 0 || values[best] == 0) {
      return null;
    }
    double least = WORTH_A_FIT * read(fine, best, isElectric);
    double passed = Double.POSITIVE_INFINITY;
    for (int k = 0; k < values.length; k++) {
      Station station = survey.metal.get(k);
      passed += station.length;
      if (values[k] >= least) {
        boolean due = k == best || !isElectric || passed > FIT_SPACING * station.boxSize;
        values[k] = due ? read(fine, k, isElectric) : 0;
        passed = due ? 0 : passed;
      }
    }
    for (int k = 0; k < values.length; k++) {
      best = values[k] > values[best] ? k : best;
    }
    double peak = values[best];
    Vertex corner =
        survey.formulation.hasInPlane(isElectric)
            ? strongestCorner(values, CORNER_SHARE * peak)
            : null;
    if (corner != null) {
      return new Peak(corner.x, corner.y, Double.POSITIVE_INFINITY);
    }
    for (int k = 0; k < values.length; k++) {
      if (values[k] > CONTENDER * peak) {
        Station station = survey.metal.get(k);
        double before = read(coarse, k, isElectric);
        double change = Math.abs(values[k] - before) / Math.max(peak, typical / 2);
        basisErrors[station.box] = Math.max(basisErrors[station.box], change);
      }
    }
    for (int k = 0; !cavity.isExact() && k < values.length; k++) {
      // A lesser peak on a tighter bend may be the true one.
      if (k == best || (isElectric && values[k] >= least)) {
        shapeError = Math.max(shapeError, values[k] / peak * (1 + shapeError(k, isElectric)) - 1);
      }
    }
    return new Peak(survey.metal.get(best).x, survey.metal.get(best).y, peak);
  }

  /** What turns H into B at a point, or 1 for E. */
  private double unit(int index, boolean isElectric) {
    return isElectric ? 1 : Vacuum.PERMEABILITY * survey.metal.get(index).material.permeability();
  }

  /** E or B at a point. H is the unknown itself, and needs no fit save beside the axis. */
  private double read(WallField field, int index, boolean isElectric) {
    boolean nearAxis = survey.metal.get(index).y < CORNER_REACH * survey.pixel;
    return unit(index, isElectric)
        * (isElectric || nearAxis
            ? field.fitted(index, isElectric)
            : field.magnitude(index, false));
  }

  /**
   * The change in a field over the distance by which the wall is in doubt. E falls off as the sum
   * of the surface's two curvatures, and H as that of the circle round the axis.
   */
  private double shapeError(int index, boolean isElectric) {
    Station station = survey.metal.get(index);
    CurrentFit fit = survey.formulation.hasInPlane(isElectric) ? survey.fit(index) : null;
    double bend = fit != null ? fit.curvature : 0;
    double round =
        !cavity.isAxisymmetric()
            ? 0
            : Math.abs(station.normalY) / Math.max(station.y, CORNER_REACH * survey.pixel);
    boolean placed = isGrey(station) && bend * survey.pixel * LEAST_GREY_RADIUS < 1;
    double doubt = placed ? GREY_DOUBT : bend > 0 ? BINARY_CURVE_DOUBT : BINARY_DOUBT;
    return (bend + round) * doubt * survey.pixel + (bend > 0 ? RIPPLE : 0);
  }

  /** Whether the wall's pixels near a point have greys, which place it within them. */
  private boolean isGrey(Station station) {
    Mask mask = cavity.mask();
    int column = (int) cavity.plane().imageX(station.x, station.y);
    int row = (int) cavity.plane().imageY(station.x, station.y);
    boolean grey = false;
    for (int y = Math.max(0, row - 1); y <= Math.min(mask.height() - 1, row + 1); y++) {
      for (int x = Math.max(0, column - 1); x <= Math.min(mask.width() - 1, column + 1); x++) {
        grey |= mask.share(x, y) > 0;
      }
    }
    return grey;
  }

  /** The singular corner with the largest field beside it, if that is above a least value. */
  private @Nullable Vertex strongestCorner(double[] values, double least) {
    Vertex strongest = null;
    double most = least;
    for (int k = 0; k < values.length; k++) {
      if (values[k] >= most) {
        Station station = survey.metal.get(k);
        for (Vertex corner : survey.corners) {
          if (corner.distance(station.x, station.y) < CORNER_REACH * survey.pixel) {
            strongest = corner;
            most = values[k];
            break;
          }
        }
      }
    }
    return strongest;
  }

  /** Sets the peaks and their error. That of the pixels in the frequency must be set already. */
  void addTo(Merits merits) {
    double pixelError = merits.pixelError;
    merits.electricPeak = electric;
    merits.magneticPeak = magnetic;
    if (electric != null || magnetic != null) {
      double mixing = pixelError > 0 ? Math.min(MOST_MIXING, pixelError / neighbour) : 0;
      double basis = Arrays.stream(basisErrors).max().orElse(0);
      merits.put(
          Figure.PEAK_ERROR,
          BASIS_MARGIN * basis + shapeError + GAP_GAIN * pixelError + MIXING * mixing);
    }
  }
}
