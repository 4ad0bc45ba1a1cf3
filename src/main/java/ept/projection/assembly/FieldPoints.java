package ept.projection.assembly;

import ept.projection.formulation.Formulation;
import java.util.ArrayList;
import java.util.List;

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

  /** The points of one box, and their places in the list. */
  private static final class BoxPoints {
    final int box;
    final int[] places;
    final ModeTable table;

    BoxPoints(int box, int[] places, ModeTable table) {
      this.box = box;
      this.places = places;
      this.table = table;
    }
  }

  private final Formulation formulation;
  private final List<BoxPoints> groups = new ArrayList<>();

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
    int[][] places = new int[counts.length][];
    for (int k = sites.size() - 1; k >= 0; k--) {
      int box = sites.get(k).box;
      places[box] = places[box] == null ? new int[counts[box]] : places[box];
      places[box][--counts[box]] = k;
    }
    for (int box = 0; box < places.length; box++) {
      if (places[box] != null) {
        groups.add(new BoxPoints(box, places[box], table(boxes.get(box), places[box], sites)));
      }
    }
  }

  private static ModeTable table(Box box, int[] places, List<? extends Site> sites) {
    double[] x = new double[places.length];
    double[] y = new double[places.length];
    for (int k = 0; k < places.length; k++) {
      x[k] = sites.get(places[k]).x;
      y[k] = sites.get(places[k]).y;
    }
    return new ModeTable(box, x, y);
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
    for (BoxPoints group : groups) {
      double[] own = field.read(group.box, group.table, component, scale);
      for (int k = 0; k < own.length; k++) {
        all[group.places[k]] = own[k];
      }
    }
    return all;
  }
}
