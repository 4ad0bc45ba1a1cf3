package ept.image.trace;

import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A growing list of numbers, for their quantiles. NaN stands for no sample, and is left out. */
final class Quantiles {
  private float[] values = new float[16];
  private int count;
  private boolean sorted;

  /** The first bin of a histogram up to which it holds so many samples. */
  static int bin(int[] histogram, double rank) {
    int bin = 0;
    for (int below = histogram[0]; below < rank; below += histogram[bin]) {
      bin++;
    }
    return bin;
  }

  static <T> Quantiles of(List<T> items, ToDoubleFunction<T> value) {
    Quantiles all = new Quantiles();
    items.forEach(item -> all.add(value.applyAsDouble(item)));
    return all;
  }

  /** How far four in five of some points stay from their line of least squares. */
  static double scatter(List<Point> points) {
    StraightLine line = StraightLine.through(points);
    return of(points, point -> Math.abs(line.offset(point))).quantile(0.8);
  }

  void add(double value) {
    if (Double.isNaN(value)) {
      return;
    }
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
    }
    values[count++] = (float) value;
    sorted = false;
  }

  void addAll(Quantiles others) {
    for (int i = 0; i < others.count; i++) {
      add(others.values[i]);
    }
  }

  int count() {
    return count;
  }

  /** The value that this part of the samples stays below, or 0 without samples. */
  double quantile(double part) {
    if (!sorted) {
      Arrays.sort(values, 0, count);
      sorted = true;
    }
    return count == 0 ? 0 : values[(int) Math.round(part * (count - 1))];
  }

  double partAbove(double value) {
    return IntStream.range(0, count).filter(i -> values[i] > value).count() / (double) count;
  }

  static double median(double... values) {
    Quantiles all = new Quantiles();
    Arrays.stream(values).forEach(all::add);
    return all.median();
  }

  double median() {
    return quantile(0.5);
  }
}
