package ept.resonance;

import ept.projection.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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

  /** The outline is made of chords; a mean over this many pixels each way removes their ripple. */
  private static final double WINDOW = 2;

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
   * @param typical the size of the field in the volume; a far smaller peak needs no accuracy
   * @param singular whether this field is unbounded at a sharp corner
   */
  @Nullable Peak find(
      IntToDoubleFunction fine, IntToDoubleFunction coarse, double typical, boolean singular) {
    int best = -1;
    for (int k = 0; k < survey.metal.size(); k++) {
      best = best < 0 || fine.applyAsDouble(k) > fine.applyAsDouble(best) ? k : best;
    }
    if (best < 0 || fine.applyAsDouble(best) == 0) {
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
    List<Integer> contenders = new ArrayList<>();
    List<Integer> around = new ArrayList<>();
    for (int k = 0; k < survey.metal.size(); k++) {
      if (fine.applyAsDouble(k) > CONTENDER * peak) {
        contenders.add(k);
      }
      if (fine.applyAsDouble(k) > peak / 2) {
        around.add(k);
      }
    }
    around.sort(Comparator.comparingDouble(k -> key(survey.metal.get(k))));
    double[] keys = new double[around.size()];
    for (int k = 0; k < keys.length; k++) {
      keys[k] = key(survey.metal.get(around.get(k)));
    }
    double largest = 0;
    for (int k : contenders) {
      WallSurvey.Station station = survey.metal.get(k);
      int from = Math.abs(Arrays.binarySearch(keys, key(station) - 2 * WINDOW * pixel) + 1);
      int to = Math.abs(Arrays.binarySearch(keys, key(station) + 2 * WINDOW * pixel) + 1);
      double[] means = means(station, around.subList(from, to), fine, coarse);
      double change = Math.abs(means[0] - means[1]) / Math.max(peak, typical / 2);
      errors[station.box] = Math.max(errors[station.box], change);
      best = means[0] > largest ? k : best;
      largest = Math.max(largest, means[0]);
    }
    return new Peak(survey.metal.get(best).x, survey.metal.get(best).y, largest);
  }

  /** Sorts points so that neighbours lie close together. */
  private static double key(WallSurvey.Station station) {
    return station.x + 0.77 * station.y;
  }

  /** The two fields averaged about a point, on its own face of the wall. */
  private double[] means(
      WallSurvey.Station centre,
      List<Integer> nearby,
      IntToDoubleFunction fine,
      IntToDoubleFunction coarse) {
    double[] sums = new double[3];
    for (int k : nearby) {
      WallSurvey.Station station = survey.metal.get(k);
      double dx = station.x - centre.x;
      double dy = station.y - centre.y;
      double weight = station.length * (WINDOW * pixel - Math.sqrt(dx * dx + dy * dy));
      if (weight > 0 && station.facing(centre) > 0.5) {
        sums[0] += weight * fine.applyAsDouble(k);
        sums[1] += weight * coarse.applyAsDouble(k);
        sums[2] += weight;
      }
    }
    return new double[] {sums[0] / sums[2], sums[1] / sums[2]};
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
