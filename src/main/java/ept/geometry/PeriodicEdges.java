package ept.geometry;

import ept.RefusedException;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Checks that the edges which a cavity has as periodic come in pairs that fit together. */
public final class PeriodicEdges {
  /** In pixels: the fit to a mask may end a wall this differently on the two edges. */
  private static final double SLACK = 1;

  /** The two edges see a slanted wall a pixel apart, so the slack grows with its slope, to this. */
  private static final double STEEPEST = 4;

  private PeriodicEdges() {}

  /** Whether the cavity repeats along its plane's x, or along its y. */
  public static boolean repeat(Cavity cavity, boolean inX) {
    return cavity.wall(cavity.plane().imageSide(inX ? Side.RIGHT : Side.TOP)) == Wall.PERIODIC;
  }

  /** Whether it repeats along either. */
  public static boolean repeat(Cavity cavity) {
    return repeat(cavity, true) || repeat(cavity, false);
  }

  /** Refuses a periodic edge without its partner, or one that differs from it, with the place. */
  public static void check(Cavity cavity) {
    check(cavity, Side.LEFT, Side.RIGHT);
    check(cavity, Side.TOP, Side.BOTTOM);
  }

  private static void check(Cavity cavity, Side one, Side other) {
    if (cavity.wall(one) != Wall.PERIODIC && cavity.wall(other) != Wall.PERIODIC) {
      return;
    }
    if (cavity.plane().isAxis(one) || cavity.plane().isAxis(other)) {
      throw RefusedException.of(
          "A body of revolution can repeat only along its axis, and not from the %s edge to"
              + " the %s.",
          one, other);
    }
    if (cavity.wall(one) != cavity.wall(other)) {
      throw RefusedException.of(
          "A periodic edge needs the opposite one too. Give %s=periodic %s=periodic.", one, other);
    }
    List<Port> first = Ports.stretches(cavity, one);
    List<Port> second = Ports.stretches(cavity, other);
    if (first.isEmpty() && second.isEmpty()) {
      throw RefusedException.of(
          "The %s and %s edges are periodic, but only metal touches them. Draw one period"
              + " up to both edges.",
          one, other);
    }
    TreeSet<Double> places = new TreeSet<>();
    Stream.concat(first.stream(), second.stream())
        .forEach(open -> Collections.addAll(places, open.from(), open.to()));
    boolean upright = one == Side.LEFT;
    double pixel = upright ? cavity.pixelHeight() : cavity.pixelWidth();
    double slack =
        SLACK
            * (1 + steepest(cavity, upright))
            * Math.max(cavity.resolution(true), cavity.resolution(false))
            / pixel;
    double from = places.first();
    for (double to : places) {
      Material here = at(first, (from + to) / 2);
      Material there = at(second, (from + to) / 2);
      if (to - from > slack && !here.equals(there)) {
        throw RefusedException.of(
            "The periodic edges do not match: from %s %.0f to %.0f the %s edge has %s, and the %s edge %s. Crop the image to one period, at a place where nothing changes.",
            upright ? "row" : "column", from, to, one, here, other, there);
      }
      from = to;
    }
  }

  /** The largest slope at which a wall or an interface meets these edges, up to a limit. */
  private static double steepest(Cavity cavity, boolean upright) {
    Plane plane = cavity.plane();
    double steepest = 0;
    for (Boundary boundary : cavity.outline()) {
      for (int end : new int[] {0, boundary.size() - 1}) {
        Point at = plane.toImage(boundary.points[end]);
        double across = upright ? at.x / cavity.mask().width() : at.y / cavity.mask().height();
        if (!boundary.side().isPresent() && Math.abs(across - 0.5) > 0.5 - 1e-9) {
          double slope = Math.abs(Math.tan(boundary.normalAngle(end)));
          steepest = Math.max(steepest, upright == plane.isUpright() ? slope : 1 / slope);
        }
      }
    }
    return Math.min(STEEPEST, steepest);
  }

  private static Material at(List<Port> stretches, double place) {
    for (Port open : stretches) {
      if (open.from() <= place && place <= open.to()) {
        return open.filling();
      }
    }
    return Material.METAL;
  }
}
