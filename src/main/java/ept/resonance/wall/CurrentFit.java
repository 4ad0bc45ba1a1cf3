package ept.resonance.wall;

import ept.numerics.Kernels;
import ept.resonance.wall.WallRun.End;
import ept.resonance.wall.WallRun.RunPoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recovers E at one point of a wall from the current I = ρH round it. By Ampère's law dI/ds = ωε ρ
 * E, so a least-squares fit of I gives E as a polynomial in the distance s along the wall.
 *
 * <p>The basis has H far more exactly than its slope, which steps between boxes and ripples with
 * the outline's chords. Beside the axis, where the energy gives it no weight, it can be anything.
 */
public final class CurrentFit {
  /** The unknowns: I at the point, and the coefficients of E. */
  private static final int TERMS = 4;

  /** The least half-width of the fit, in pixels. The outline holds no finer detail. */
  private static final double LEAST_REACH = 2;

  /**
   * The half-width over the size of the box: about one wave of the highest modes, and its error.
   */
  private static final double BOX_SHARE = 0.25;

  /** How fast the half-width may grow along the wall, so that it has no steps of its own. */
  private static final double GROWTH = 0.5;

  /** The field changes as the wall turns, so the fit ends where that has turned this far. */
  private static final double LARGEST_TURN = Math.toRadians(30);

  /** The weight of I = 0 on the axis, over that of all the points together. */
  private static final double AXIS_WEIGHT = 1e7;

  /** The points whose H is summed, by their place in the survey's list of the metal. */
  final int[] stations;

  /** The weights that give H. */
  final double[] valueWeights;

  /** The weights that give (1/ρ) dI/ds. */
  final double[] curlWeights;

  /** The mean of the size of the wall's curvature over the fit, in 1/m. */
  public final double curvature;

  private CurrentFit(List<RunPoint> window, int middle, double reach) {
    RunPoint centre = window.get(middle);
    int count = window.size();
    double[][] rows = new double[count][];
    rows[middle] = new double[TERMS];
    rows[middle][0] = 1;
    for (int n = middle + 1; n < count; n++) {
      rows[n] =
          advance(
              rows[n - 1],
              window.get(n - 1),
              window.get(n).along,
              window.get(n).measure,
              centre,
              reach);
    }
    for (int n = middle - 1; n >= 0; n--) {
      rows[n] =
          advance(
              rows[n + 1],
              window.get(n + 1),
              window.get(n).along,
              window.get(n).measure,
              centre,
              reach);
    }
    double[][] normal = Kernels.zeros(TERMS, TERMS);
    double[] weights = new double[count];
    double turning = 0;
    for (int n = 0; n < count; n++) {
      RunPoint point = window.get(n);
      weights[n] = point.station.length / reach * taper((point.along - centre.along) / reach);
      addSquare(normal, rows[n], weights[n]);
      if (n > 0) {
        RunPoint before = window.get(n - 1);
        turning += Math.abs(point.turned - before.turned);
        if (point.measure * before.measure < 0) {
          double axis = (point.along + before.along) / 2;
          double weight = AXIS_WEIGHT * taper((axis - centre.along) / reach);
          addSquare(normal, advance(rows[n], point, axis, 0, centre, reach), weight);
        }
      }
    }
    curvature = turning / (window.get(count - 1).along - window.get(0).along);
    invert(normal);
    stations = new int[count];
    valueWeights = new double[count];
    curlWeights = new double[count];
    double unit = unit(centre, reach);
    for (int n = 0; n < count; n++) {
      RunPoint point = window.get(n);
      stations[n] = point.index;
      for (int j = 0; j < TERMS; j++) {
        double share = weights[n] * rows[n][j] * point.sign * point.measure;
        valueWeights[n] += normal[0][j] * share / centre.measure;
        curlWeights[n] += normal[1][j] * share / (reach * unit);
      }
    }
  }

  /**
   * The fit about a run's point, or null if too few points lie near, as beside a singular corner.
   *
   * @param wavenumber in vacuum, of the highest mode to be fitted
   */
  static @Nullable CurrentFit about(WallRun run, int place, double pixel, double wavenumber) {
    List<RunPoint> points = run.points;
    RunPoint centre = points.get(place);
    double reach = 1 / (wavenumber * centre.station.material.index());
    for (int step = -1; step <= 1; step += 2) {
      for (int n = place; n >= 0 && n < points.size(); n += step) {
        double distance = Math.abs(points.get(n).along - centre.along);
        if (distance >= reach) {
          break;
        }
        boolean turned = Math.abs(points.get(n).turned - centre.turned) > LARGEST_TURN;
        double byBox = BOX_SHARE * points.get(n).station.boxSize + GROWTH * distance;
        reach = Math.min(reach, turned ? distance : byBox);
      }
    }
    reach = Math.max(reach, LEAST_REACH * pixel);
    reach = Math.min(reach, run.start == End.SINGULAR_CORNER ? centre.along / 2 : reach);
    reach =
        Math.min(reach, run.end == End.SINGULAR_CORNER ? (run.length - centre.along) / 2 : reach);
    int from = place;
    int to = place + 1;
    while (from > 0 && centre.along - points.get(from - 1).along < reach) {
      from--;
    }
    while (to < points.size() && points.get(to).along - centre.along < reach) {
      to++;
    }
    return to - from <= TERMS + 1
        ? null
        : new CurrentFit(points.subList(from, to), place - from, reach);
  }

  /** The size of the measure in a fit, which keeps the unknowns alike in size. */
  private static double unit(RunPoint centre, double reach) {
    return centre.measure + reach;
  }

  /** Each term's I at another place: adds ∫ ρ tʲ dt, with t = s/reach, by Simpson's rule. */
  private static double[] advance(
      double[] row, RunPoint from, double along, double measure, RunPoint centre, double reach) {
    double[] next = row.clone();
    double start = (from.along - centre.along) / reach;
    double step = (along - from.along) / reach;
    double scale = step / (6 * unit(centre, reach));
    double first = scale * from.measure;
    double last = scale * measure;
    double middle = 2 * (first + last);
    for (int j = 1; j < TERMS; j++) {
      next[j] += first + middle + last;
      first *= start;
      middle *= start + step / 2;
      last *= start + step;
    }
    return next;
  }

  private static double taper(double t) {
    return (1 - t * t) * (1 - t * t);
  }

  /** Gauss-Jordan in place; a positive definite matrix needs no pivoting. */
  private static void invert(double[][] matrix) {
    for (int k = 0; k < TERMS; k++) {
      double pivot = matrix[k][k];
      matrix[k][k] = 1;
      Kernels.scale(matrix[k], 1 / pivot);
      for (int i = 0; i < TERMS; i++) {
        if (i != k) {
          double factor = matrix[i][k];
          matrix[i][k] = 0;
          Kernels.add(matrix[i], -factor, matrix[k], 0, TERMS);
        }
      }
    }
  }

  private static void addSquare(double[][] sum, double[] row, double weight) {
    for (int i = 0; i < TERMS; i++) {
      double scaled = weight * row[i];
      for (int j = 0; j < TERMS; j++) {
        sum[i][j] += scaled * row[j];
      }
    }
  }
}
