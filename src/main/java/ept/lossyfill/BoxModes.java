package ept.lossyfill;

import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.geometry.Side;
import ept.projection.Basis;
import ept.projection.basis.Quantity;
import ept.projection.formulation.ScalarFormulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;

/**
 * The modes of the image as a closed box. Each has a u, and a slope along x and along y. The two
 * lists of slopes span what the paper's solenoidal and irrotational modes of its equations (1) to
 * (6) span together.
 */
final class BoxModes {

  final StandingWaves inX;
  final StandingWaves inY;

  /**
   * For u and each of its slopes, the indices along x and y of its modes. Those that have a u come
   * first.
   */
  private final Map<Quantity, List<int[]>> parts = new HashMap<>();

  /** Takes a grid of modes, or a number of them with the lowest wavenumbers. */
  BoxModes(Cavity cavity, ScalarFormulation equation, Basis basis) {
    Plane plane = cavity.plane();
    StandingWaves alongX = family(cavity, equation, true);
    StandingWaves alongY = family(cavity, equation, false);
    List<int[]> values =
        basis.isGrid()
            ? grid(basis.count(plane, true), basis.count(plane, false))
            : lowest(alongX, alongY, basis.size());
    int[] counts = new int[2];
    for (int[] mode : values) {
      counts[0] = Math.max(counts[0], mode[0] + 1);
      counts[1] = Math.max(counts[1], mode[1] + 1);
      mode[0] += alongX.firstValued();
      mode[1] += alongY.firstValued();
    }
    inX = alongX.with(counts[0]);
    inY = alongY.with(counts[1]);
    parts.put(Quantity.VALUE, values);
    parts.put(Quantity.SLOPE_X, slopes(values, 0, inX));
    parts.put(Quantity.SLOPE_Y, slopes(values, 1, inY));
  }

  private static StandingWaves family(Cavity cavity, ScalarFormulation equation, boolean inX) {
    Plane plane = cavity.plane();
    return new StandingWaves(
        inX ? plane.width() : plane.height(),
        !inX && equation.isAxisymmetric(),
        equation.pins(cavity.wall(plane.imageSide(inX ? Side.LEFT : Side.BOTTOM))),
        equation.pins(cavity.wall(plane.imageSide(inX ? Side.RIGHT : Side.TOP))),
        1);
  }

  private static List<int[]> grid(int countX, int countY) {
    List<int[]> modes = new ArrayList<>();
    for (int k = 0; k < countX * countY; k++) {
      modes.add(new int[] {k / countY, k % countY});
    }
    return modes;
  }

  private static List<int[]> lowest(StandingWaves alongX, StandingWaves alongY, int count) {
    Comparator<int[]> rising =
        Comparator.comparingDouble(m -> Math.hypot(alongX.estimate(m[0]), alongY.estimate(m[1])));
    PriorityQueue<int[]> front = new PriorityQueue<>(rising.thenComparingInt(mode -> mode[0]));
    front.add(new int[2]);
    List<int[]> modes = new ArrayList<>();
    while (modes.size() < count) {
      int[] mode = front.remove();
      modes.add(mode);
      front.add(new int[] {mode[0], mode[1] + 1});
      if (mode[1] == 0) {
        front.add(new int[] {mode[0] + 1, 0});
      }
    }
    return modes;
  }

  private static List<int[]> slopes(List<int[]> values, int axis, StandingWaves along) {
    List<int[]> slopes = new ArrayList<>();
    List<int[]> constants = new ArrayList<>();
    for (int[] mode : values) {
      if (along.hasSlope(mode[axis])) {
        slopes.add(mode);
      }
      if (along.firstValued() == 1 && mode[axis] == 1) {
        constants.add(axis == 0 ? new int[] {0, mode[1]} : new int[] {mode[0], 0});
      }
    }
    slopes.addAll(constants);
    return slopes;
  }

  List<int[]> of(Quantity part) {
    return Objects.requireNonNull(parts.get(part));
  }

  /** D: for each mode of u, the wavenumber that its slope has along an axis. */
  double[] wavenumbers(Quantity slope) {
    List<int[]> values = of(Quantity.VALUE);
    double[] wavenumbers = new double[values.size()];
    for (int k = 0; k < wavenumbers.length; k++) {
      int[] mode = values.get(k);
      wavenumbers[k] =
          slope == Quantity.SLOPE_X ? inX.wavenumber(mode[0]) : inY.wavenumber(mode[1]);
    }
    return wavenumbers;
  }
}
