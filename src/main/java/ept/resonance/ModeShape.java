package ept.resonance;

import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.numerics.Kernels;
import ept.projection.assembly.PixelSampler;
import ept.projection.assembly.PlaneField;
import ept.projection.formulation.Formulation;
import ept.resonance.wall.Units;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mode's fields in the plane, which can be read on any grid. */
final class ModeShape {
  /** Points along each side of the grid on which two modes are compared, if it is square. */
  private static final int LIKENESS_GRID = 96;

  /** An oblong image has up to this many times more along one side, and as many times fewer. */
  private static final double MOST_ASPECT = 4;

  final Cavity cavity;
  final ModeFamily family;
  final Units units;

  /** The real part; then, with periodic walls or in the lossy fill, the imaginary part. */
  private final List<? extends PlaneField> parts;

  /** The fields over those at 1 J. */
  private final double level;

  private volatile double @Nullable [][] likenessSamples;

  ModeShape(
      Cavity cavity,
      ModeFamily family,
      Units units,
      List<? extends PlaneField> parts,
      double level) {
    this.cavity = cavity;
    this.family = family;
    this.units = units;
    this.parts = parts;
    this.level = level;
  }

  int parts() {
    return parts.size();
  }

  FieldMaps maps() {
    float[][][] maps = new float[parts.size()][][];
    Arrays.setAll(
        maps,
        k -> PixelSampler.read(cavity, parts.get(k), level * units.ofField, level * units.ofCurl));
    return new FieldMaps(cavity, family.formulation, maps);
  }

  /** One part's components, by component, y and x; NaN in exact metal. */
  double[][][] sample(int part, double[] x, double[] y) {
    return sample(part, parts.get(part).components(), x, y);
  }

  /** The same for the first component alone, or for all. */
  double[][][] sample(int part, int components, double[] x, double[] y) {
    double[][][] grid = new double[components][y.length][];
    PlaneField.Rows rows = parts.get(part).at(x);
    boolean[] open = new boolean[x.length];
    for (int j = 0; j < y.length; j++) {
      for (int i = 0; i < x.length; i++) {
        open[i] = PixelSampler.isOpen(cavity, x[i], y[j]);
      }
      double[][] row = new double[grid.length][x.length];
      rows.read(y[j], open, row);
      for (int c = 0; c < row.length; c++) {
        Kernels.scale(row[c], level * units.of(c));
        grid[c][j] = row[c];
      }
    }
    return grid;
  }

  /** The size of the normalised overlap of E, or of H, with another mode's. */
  double likeness(ModeShape other) {
    boolean hybrid = family.isHybrid() || other.family.isHybrid();
    if (family.order != other.family.order
        || (!hybrid && family.polarisation != other.family.polarisation)) {
      return 0;
    }
    double[][] own = likenessSamples(hybrid);
    double[][] others = other.likenessSamples(hybrid);
    double real = 0;
    double imaginary = 0;
    for (int a = 0; a < own.length; a++) {
      for (int b = 0; b < others.length; b++) {
        double product = Kernels.dot(own[a], others[b]);
        real += a == b ? product : 0;
        imaginary += (b - a) * product;
      }
    }
    return Math.min(1, Math.hypot(real, imaginary));
  }

  /** The samples of each part of F as one unit vector; for a hybrid mode, of all of H. */
  private double[][] likenessSamples(boolean hybrid) {
    double[][] known = likenessSamples;
    if (known != null && hybrid == family.isHybrid()) {
      return known;
    }
    Plane plane = cavity.plane();
    // By pixels, since the masks of a study have the same number of those, but not the same size.
    double ratio =
        Math.rint(plane.width() / plane.stepX()) / Math.rint(plane.height() / plane.stepY());
    double aspect = Math.max(1 / MOST_ASPECT, Math.min(MOST_ASPECT, Math.sqrt(ratio)));
    double[] x = centres(0, plane.width(), (int) (LIKENESS_GRID * aspect));
    double[] y = centres(0, plane.height(), (int) (LIKENESS_GRID / aspect));
    int points = x.length * y.length;
    double[][] samples = new double[parts.size()][(hybrid ? 3 : 1) * points];
    double square = 0;
    for (int part = 0; part < parts.size(); part++) {
      double[][][] grid = hybrid ? sample(part, x, y) : sample(part, 1, x, y);
      for (int c = 0; c < grid.length; c++) {
        boolean taken = Formulation.isCurl(c) == (hybrid && family.formulation.isElectric());
        for (int j = 0; taken && j < y.length; j++) {
          double root = Math.sqrt(family.formulation.measure(y[j]));
          for (int i = 0, at = c % 3 * points + j * x.length; i < x.length; i++) {
            samples[part][at + i] = Double.isNaN(grid[c][j][i]) ? 0 : root * grid[c][j][i];
          }
        }
      }
      square += Kernels.dot(samples[part], samples[part]);
    }
    for (double[] part : samples) {
      Kernels.scale(part, 1 / Math.max(Double.MIN_NORMAL, Math.sqrt(square)));
    }
    likenessSamples = hybrid == family.isHybrid() ? samples : known;
    return samples;
  }

  /** The middles of so many equal parts of a span. */
  static double[] centres(double from, double to, int count) {
    double[] centres = new double[count];
    Arrays.setAll(centres, k -> from + (k + 0.5) * (to - from) / count);
    return centres;
  }
}
