package ept.solid.box;

import ept.numerics.Kernels;
import ept.solid.voxel.Facet;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;

/**
 * A field in one box: the three components of H, and then those of a multiple of curl H/ε, which is
 * jωε₀E.
 */
public final class BoxField {
  /** Where the electric components start. */
  public static final int ELECTRIC = 3;

  /** The smooth surface may lie outside the box. The series is not followed beyond this share. */
  private static final double OVERHANG = 0.03;

  /** So many points are summed side by side, five times as fast as one by one. */
  private static final int BATCH = 128;

  /** The squares of a field's parts normal to a surface and along it. */
  public static final class Squares {
    public final double normalH;
    public final double tangentialH;
    public final double normalE;
    public final double tangentialE;

    private Squares(double[] field, double[] normal) {
      normalH = Math.pow(along(field, 0, normal), 2);
      tangentialH = Kernels.dot(field, field, 0, ELECTRIC) - normalH;
      normalE = Math.pow(along(field, ELECTRIC, normal), 2);
      tangentialE = Kernels.dot(field, field, ELECTRIC, field.length) - normalE;
    }
  }

  private final SolidRegion region;
  private final Products products;

  /** For each component, and each order in z and in y, the amplitudes of the orders in x. */
  private final double[][][][] amplitudes = new double[6][][][];

  BoxField(SolidRegion region, double[] unknowns, double ofCurl) {
    this.region = region;
    Expansion expansion = region.expansion();
    products = expansion.products;
    for (int c = 0; c < 3; c++) {
      double[] curl = expansion.amplitudes((c + 2) % 3, unknowns);
      Kernels.add(curl, -1, expansion.amplitudes((c + 1) % 3, unknowns), 0, curl.length);
      Kernels.scale(curl, ofCurl / region.material.permittivity());
      amplitudes[ELECTRIC + c] = products.byOrders(curl);
      amplitudes[c] = products.byOrders(expansion.magnetic(c, unknowns));
    }
  }

  /** Visits the smooth surface's point on each facet, with the field there. */
  public void onFacets(List<Facet> facets, BiConsumer<Facet, Squares> visitor) {
    for (int first = 0; first < facets.size(); first += BATCH) {
      List<Facet> batch = facets.subList(first, Math.min(facets.size(), first + BATCH));
      double[][][][] tables = new double[3][][][];
      Arrays.setAll(tables, axis -> table(axis, batch));
      double[][] components = new double[amplitudes.length][];
      Arrays.setAll(components, c -> sum(c, tables));
      double[][] fields = Kernels.transpose(components);
      for (int p = 0; p < fields.length; p++) {
        visitor.accept(batch.get(p), new Squares(fields[p], batch.get(p).normal));
      }
    }
  }

  /** The values, and then the slopes, of each mode along an axis at each facet. */
  private double[][][] table(int axis, List<Facet> facets) {
    double[] places = new double[facets.size()];
    for (int p = 0; p < places.length; p++) {
      places[p] = withinReach(axis, facets.get(p).point[axis]);
    }
    return products.along(axis, places);
  }

  private double[] sum(int component, double[][][][] tables) {
    int slopes = slopes(component);
    double[][] inX = tables[0][slopes & 1];
    double[] sum = new double[inX[0].length];
    double[] plane = new double[sum.length];
    double[] line = new double[sum.length];
    for (int k = 0; k < amplitudes[component].length; k++) {
      Arrays.fill(plane, 0);
      for (int j = 0; j < amplitudes[component][k].length; j++) {
        double[] series = amplitudes[component][k][j];
        Arrays.fill(line, 0);
        Kernels.addRows(line, series, inX, 0, series.length, 0, line.length);
        Kernels.addTimes(plane, 1, line, tables[1][(slopes >> 1) & 1][j]);
      }
      Kernels.addTimes(sum, 1, plane, tables[2][slopes >> 2][k]);
    }
    return sum;
  }

  /** On a line, where each further point costs little. */
  public DoubleFunction<double[]> alongX(double y, double z) {
    double[][] inY = products.along(1, withinReach(1, y));
    double[][] inZ = products.along(2, withinReach(2, z));
    double[][] series = new double[6][products.count(0)];
    for (int c = 0; c < series.length; c++) {
      double[] ofY = inY[(slopes(c) >> 1) & 1];
      double[] ofZ = inZ[slopes(c) >> 2];
      for (int k = 0; k < amplitudes[c].length; k++) {
        for (int j = 0; j < amplitudes[c][k].length; j++) {
          double[] inX = amplitudes[c][k][j];
          Kernels.add(series[c], ofY[j] * ofZ[k], inX, 0, inX.length);
        }
      }
    }
    return x -> {
      double[][] inX = products.along(0, withinReach(0, x));
      double[] field = new double[series.length];
      for (int c = 0; c < field.length; c++) {
        field[c] = Kernels.dot(series[c], inX[slopes(c) & 1]);
      }
      return field;
    };
  }

  private double withinReach(int axis, double at) {
    double low = region.bounds.low[axis] * region.volume.spacing(axis);
    double share = Math.max(-OVERHANG, Math.min(1 + OVERHANG, (at - low) / region.length(axis)));
    return low + share * region.length(axis);
  }

  private static int slopes(int component) {
    return component < ELECTRIC ? 1 << component : Products.across(component - ELECTRIC);
  }

  /** The component of H, from 0, or of the electric part along a unit vector. */
  public static double along(double[] field, int first, double[] unit) {
    return field[first] * unit[0] + field[first + 1] * unit[1] + field[first + 2] * unit[2];
  }
}
