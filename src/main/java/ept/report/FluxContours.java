package ept.report;

import ept.geometry.Point;

/** Field lines at equal steps of flux: the contours of a flux function, by marching squares. */
final class FluxContours {
  private static final int LINES = 14;

  /** The side of a square, in pixels of the page. */
  private static final int SQUARE = 2;

  private FluxContours() {}

  /** The function lies on the mask's pixels. */
  static void trace(float[] flux, FieldLines pen) {
    Viewport view = pen.view;
    float[] values = view.resample(flux);
    float perLine = LINES / span(values);
    int step = (int) Math.max(1, Math.round(SQUARE * view.columns / (double) view.frame.width));
    for (int row = 0; row + step < view.rows && Float.isFinite(perLine); row += step) {
      traceRow(values, perLine, row, step, pen);
    }
  }

  /** Contours lie at half steps of flux, so that none runs along a wall or the axis. */
  private static void traceRow(float[] values, float perLine, int row, int step, FieldLines pen) {
    Viewport view = pen.view;
    int down = step * view.columns;
    int[] corners = {0, step, down + step, down};
    float[] levels = new float[corners.length];
    for (int column = 0; column + step < view.columns; column += step) {
      float least = Float.POSITIVE_INFINITY;
      float most = Float.NEGATIVE_INFINITY;
      for (int k = 0; k < corners.length; k++) {
        levels[k] = values[row * view.columns + column + corners[k]] * perLine + 2 * LINES + 0.5f;
        least = Math.min(least, levels[k]);
        most = Math.max(most, levels[k]);
      }
      // A corner in metal makes both NaN, and the square is passed over.
      for (int level = (int) least + 1; level <= most; level++) {
        cross(levels, level, column, row, step, pen);
      }
    }
  }

  /** Joins the places where one contour meets the sides of a square, in pairs. */
  private static void cross(
      float[] levels, int level, int column, int row, int step, FieldLines pen) {
    Point from = null;
    for (int side = 0; side < 4; side++) {
      float start = levels[side];
      float end = levels[(side + 1) % 4];
      if ((start < level) != (end < level)) {
        double share = (level - start) / (end - start);
        double across = side == 0 ? share : side == 1 ? 1 : side == 2 ? 1 - share : 0;
        double below = side == 0 ? 0 : side == 1 ? share : side == 2 ? 1 : 1 - share;
        Point to =
            new Point(pen.view.columnX(column + step * across), pen.view.rowY(row + step * below));
        if (from != null) {
          pen.line(from, to);
        }
        from = from == null ? to : null;
      }
    }
  }

  /** The range of the values and zero. */
  private static float span(float[] values) {
    float least = 0;
    float most = 0;
    for (int i = 0; i < values.length; i += 7) {
      least = values[i] < least ? values[i] : least;
      most = values[i] > most ? values[i] : most;
    }
    return most - least;
  }
}
