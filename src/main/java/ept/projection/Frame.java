package ept.projection;

/** The rectangle that a set of modes covers, and how many points integrate their products. */
final class Frame {
  final double minX;
  final double minY;
  final double width;
  final double height;
  private final double wavesX;
  private final double wavesY;
  private final boolean inverseRadius;

  /**
   * Describes a rectangle.
   *
   * @param wavesX about how many zeros the highest mode has across the width
   * @param inverseRadius whether integrands hold a factor 1/y
   */
  Frame(double[] bounds, double wavesX, double wavesY, boolean inverseRadius) {
    minX = bounds[0];
    width = bounds[1] - bounds[0];
    minY = bounds[2];
    height = bounds[3] - bounds[2];
    this.wavesX = wavesX;
    this.wavesY = wavesY;
    this.inverseRadius = inverseRadius;
  }

  /** The number of Gauss points for a straight path. */
  int points(double fromX, double fromY, double toX, double toY) {
    double acrossX = wavesX * (phase((toX - minX) / width) - phase((fromX - minX) / width));
    double acrossY = wavesY * (phase((toY - minY) / height) - phase((fromY - minY) / height));
    double points = 1.8 + 1.2 * Math.sqrt(acrossX * acrossX + acrossY * acrossY);
    if (inverseRadius) {
      points += Math.min(40, 4 * (Math.sqrt(Math.max(fromY / toY, toY / fromY)) - 1));
    }
    return (int) Math.ceil(points);
  }

  int points(Edge edge) {
    return points(edge.from.x, edge.from.y, edge.to.x, edge.to.y);
  }

  /** The share of a high mode's zeros that lie before a place; they crowd towards both ends. */
  private static double phase(double fraction) {
    return (Math.sqrt(Math.max(0, fraction)) - Math.sqrt(Math.max(0, 1 - fraction))) / 2;
  }
}
