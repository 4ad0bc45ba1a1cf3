package ept.resonance;

import ept.geometry.Material;
import ept.geometry.Side;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link Mode} reports beside its frequency. Whatever is not set does not apply. */
final class Merits extends FigureValues {
  final Map<Material, Double> electricShares = new LinkedHashMap<>();
  final Map<Material, Double> magneticShares = new LinkedHashMap<>();

  /** The relative errors in frequency, from the basis and from the pixels. */
  double error = 1;

  double pixelError = Double.NaN;
  int basisSize;
  boolean converged;

  /** What half a pixel can change in the group velocity, over c, where bands are close. */
  double velocityDoubt;

  /** Whether the wall current is nearly too singular to integrate. */
  boolean knifeEdge;

  /** Whether the frequency is that of a complex root, which has the loss in it. */
  boolean complexRoot;

  /** By port; infinite where the mode is trapped. */
  double[] externalQ = new double[0];

  @Nullable Peak electricPeak;
  @Nullable Peak magneticPeak;

  /** The edge beyond which the other half of the cell lies. */
  @Nullable Side mirror;

  Supplier<List<List<WallPoint>>> walls = Collections::emptyList;

  @Override
  public void scale(double level) {
    super.scale(level);
    electricPeak = electricPeak == null ? null : electricPeak.times(level);
    magneticPeak = magneticPeak == null ? null : magneticPeak.times(level);
  }

  /** Replaces the estimated errors of the figures by their distance from converged ones. */
  void measureAgainst(Merits converged) {
    measure(
        converged,
        Figure.FIGURE_ERROR,
        Figure.GEOMETRY_FACTOR,
        Figure.R_OVER_Q,
        Figure.TRANSVERSE_R_OVER_Q);
    measure(converged, Figure.PEAK_ERROR, Figure.EPK_OVER_EACC, Figure.BPK_OVER_EACC);
  }

  private void measure(Merits converged, Figure error, Figure... measured) {
    double gap = 0;
    for (Figure figure : measured) {
      double ratio = value(figure) / converged.value(figure);
      gap = Math.abs(ratio - 1) > gap ? Math.abs(ratio - 1) : gap;
    }
    put(error, gap + converged.value(error));
  }
}
