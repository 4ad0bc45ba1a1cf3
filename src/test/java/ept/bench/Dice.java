package ept.bench;

import java.util.SplittableRandom;

/** The random choices behind one seed. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  /** Even on a logarithmic scale. */
  double scale(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }

  /** Both ends included. */
  int whole(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  double angle() {
    return between(0, 2 * Math.PI);
  }

  double permittivity() {
    return Math.round(10 * scale(2, 80)) / 10.0;
  }
}
