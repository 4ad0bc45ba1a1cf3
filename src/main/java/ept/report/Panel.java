package ept.report;

import ept.geometry.Point;
import java.util.LinkedHashMap;
import java.util.Map;

/** One view of a cavity in a {@link CavityPicture}, with its key to the right. */
public abstract class Panel {
  static final int METAL = 0xc9ccd1;

  /** The share of a map that may lie beyond the end of its colour scale. */
  static final float SPARED = 0.001f;

  /** Named points, in metres in the cavity's plane. */
  final Map<Point, String> marks = new LinkedHashMap<>();

  Panel() {}

  /** Rings and names a point, which is given in metres in the cavity's plane. */
  public Panel mark(String name, double x, double y) {
    marks.put(new Point(x, y), name);
    return this;
  }

  abstract String heading();

  /** Colours the view, draws the key, and returns what is at each point of the view. */
  abstract Rendering.Readout paint(Page page, Viewport view);

  /** Whether the colours go on into the metal, where a dark outline needs a light border. */
  boolean hidesMetal() {
    return false;
  }

  /** Draws over the outline. */
  void finish(Page page, Viewport view) {}

  /** The width of the key. */
  int keyWidth() {
    return BarScale.ROOM;
  }

  /** The least height of the key. */
  int keyHeight() {
    return BarScale.LOWEST;
  }

  /**
   * The largest size of the values, unless a few, as at a sharp corner, would wash out the rest.
   */
  static float reach(float[] values, float spared) {
    float most = 0;
    for (float value : values) {
      most = Math.abs(value) > most ? Math.abs(value) : most;
    }
    if (!(most > 0) || spared == 0) {
      return most;
    }
    int[] counts = new int[257];
    int total = 0;
    for (int i = 0; i < values.length; i += 1 + values.length / 20_000) {
      if (!Float.isNaN(values[i])) {
        counts[(int) (256 * (Math.abs(values[i]) / most))]++;
        total++;
      }
    }
    int level = 256;
    for (int above = counts[level]; level > 8 && above <= spared * total; above += counts[level]) {
      level--;
    }
    return level < 128 ? most * (level + 1) / 256 : most;
  }
}
