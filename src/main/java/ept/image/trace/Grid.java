package ept.image.trace;

import ept.geometry.Point;
import java.util.stream.IntStream;

/** Pixels that are counted row by row. The first spans 0 to 1. */
class Grid {
  final int width;
  final int height;

  Grid(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** The pixel at a point, or the nearest. */
  final int index(Point point) {
    return ((int) Math.max(0, Math.min(height - 1, point.y))) * width
        + (int) Math.max(0, Math.min(width - 1, point.x));
  }

  final Point centre(int at) {
    int row = at / width;
    return new Point(at % width + 0.5, row + 0.5);
  }

  final boolean has(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** One of the four neighbours of a pixel, or -1 past the edge. */
  final int neighbour(int at, int side) {
    if (side < 2) {
      return at % width == (side == 0 ? 0 : width - 1) ? -1 : at + 2 * side - 1;
    }
    int next = side == 2 ? at - width : at + width;
    return next < 0 || next >= width * height ? -1 : next;
  }

  /** A pixel and its eight neighbours, as far as they are in the grid. */
  final int[] around(int at) {
    return IntStream.range(0, 9)
        .filter(n -> has(at % width + n % 3 - 1, at / width + n / 3 - 1))
        .map(n -> at + (n / 3 - 1) * width + n % 3 - 1)
        .toArray();
  }

  /** Bilinear interpolation in an image on this grid. Its edges continue. */
  final double interpolate(float[] image, double x, double y) {
    double column = Math.max(0, Math.min(width - 1, x - 0.5));
    double row = Math.max(0, Math.min(height - 1, y - 0.5));
    int at = ((int) row) * width + (int) column;
    int right = column < width - 1 ? 1 : 0;
    int down = row < height - 1 ? width : 0;
    double s = column - (int) column;
    double t = row - (int) row;
    return (1 - t) * ((1 - s) * image[at] + s * image[at + right])
        + t * ((1 - s) * image[at + down] + s * image[at + down + right]);
  }
}
