package ept.resonance;

import ept.projection.Vertex;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds the largest value of a field on metal, and how far a smaller basis differs there. */
final class Peaks {
  /** Points within this many pixels of a sharp corner belong to it. */
  private static final double CORNER_REACH = 3;

  /** A corner's field grows with every mode added, so it need only come close to the largest. */
  private static final double CORNER_SHARE = 0.7;

  /** Points above this share of the peak could become the peak in a larger basis. */
  private static final double CONTENDER = 0.95;

  private final WallSurvey survey;
  private final double pixel;
  private final double[] errors;

  /**
   * Prepares the search.
   *
   * @param errors receives the largest relative difference in each box
   */
  Peaks(WallSurvey survey, double pixel, double[] errors) {
    this.survey = survey;
    this.pixel = pixel;
    this.errors = errors;
  }

  /**
   * The peak, or null if there is no metal.
   *
   * @param singular whether this field is unbounded at a sharp corner
   */
  @Nullable Peak find(IntToDoubleFunction fine, IntToDoubleFunction coarse, boolean singular) {
    int best = -1;
    for (int k = 0; k < survey.metal.size(); k++) {
      best = best < 0 || fine.applyAsDouble(k) > fine.applyAsDouble(best) ? k : best;
    }
    if (best < 0) {
      return null;
    }
    double peak = fine.applyAsDouble(best);
    Vertex sharpest = null;
    double strongest = CORNER_SHARE * peak;
    for (int k = 0; singular && k < survey.metal.size(); k++) {
      Vertex corner = fine.applyAsDouble(k) >= strongest ? cornerAt(survey.metal.get(k)) : null;
      if (corner != null) {
        sharpest = corner;
        strongest = fine.applyAsDouble(k);
      }
    }
    if (sharpest != null) {
      return new Peak(sharpest.x(), sharpest.y(), Double.POSITIVE_INFINITY);
    }
    for (int k = 0; k < survey.metal.size(); k++) {
      if (fine.applyAsDouble(k) > CONTENDER * peak) {
        int box = survey.metal.get(k).box;
        double change = Math.abs(fine.applyAsDouble(k) - coarse.applyAsDouble(k));
        errors[box] = Math.max(errors[box], change / peak);
      }
    }
    return new Peak(survey.metal.get(best).x, survey.metal.get(best).y, peak);
  }

  private @Nullable Vertex cornerAt(WallSurvey.Station station) {
    for (Vertex corner : survey.corners) {
      if (corner.distance(station.x, station.y) < CORNER_REACH * pixel) {
        return corner;
      }
    }
    return null;
  }
}
