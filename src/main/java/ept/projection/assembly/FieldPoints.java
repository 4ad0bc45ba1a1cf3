package ept.projection.assembly;

import ept.projection.formulation.Formulation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Points in the boxes of a projection, at which many fields are to be read. */
public final class FieldPoints {
  /** A vector at each point, by its parts normal to the image and along x and y. */
  public static final class Vectors {
    public final double[] normal;
    public final double[] x;
    public final double[] y;

    private Vectors(double[] normal, double[] x, double[] y) {
      this.normal = normal;
      this.x = x;
      this.y = y;
    }

    /** The part along a direction in the plane. */
    public double along(int point, double directionX, double directionY) {
      return x[point] * directionX + y[point] * directionY;
    }

    public double square(int point) {
      return normal[point] * normal[point] + x[point] * x[point] + y[point] * y[point];
    }
  }

  private final Formulation formulation;

  /** For each box, the places of its points in the list, and its modes there if it has any. */
  private final int[][] places;

  private final Map<Integer, ModeTable> tables = new HashMap<>();

  /** Stands for every component that the formulation lacks. */
  private final double[] zeros;

  /** Tabulates the modes. Readings are in the order of the sites. */
  public FieldPoints(List<Box> boxes, List<? extends Site> sites) {
    formulation = boxes.get(0).formulation;
    zeros = new double[sites.size()];
    int[] counts = new int[boxes.size()];
    for (Site site : sites) {
      counts[site.box]++;
    }
    places = new int[counts.length][];
    Arrays.setAll(places, box -> new int[counts[box]]);
    for (int k = sites.size() - 1; k >= 0; k--) {
      int box = sites.get(k).box;
      places[box][--counts[box]] = k;
    }
    for (int box = 0; box < places.length; box++) {
      double[] x = new double[places[box].length];
      double[] y = new double[x.length];
      for (int k = 0; k < x.length; k++) {
        x[k] = sites.get(places[box][k]).x;
        y[k] = sites.get(places[box][k]).y;
      }
      if (x.length > 0) {
        tables.put(box, new ModeTable(boxes.get(box), x, y));
      }
    }
  }

  /** F, times a scale. */
  public Vectors field(Field field, double scale) {
    return new Vectors(read(field, 0, scale), read(field, 4, scale), read(field, 5, scale));
  }

  /** p curl F, which is the other field but for a constant, times a scale. */
  public Vectors curl(Field field, double scale) {
    return new Vectors(read(field, 3, scale), read(field, 1, scale), read(field, 2, scale));
  }

  private double[] read(Field field, int component, double scale) {
    if (formulation.quantity(component).isZero()) {
      return zeros;
    }
    double[] all = new double[zeros.length];
    tables.forEach(
        (box, table) -> {
          double[] own = field.read(box, table, component, scale);
          for (int k = 0; k < own.length; k++) {
            all[places[box][k]] = own[k];
          }
        });
    return all;
  }
}
