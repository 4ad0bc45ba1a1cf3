package ept.geometry;

import ept.RefusedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Numbers the open stretches of a cavity's port edges. */
final class Ports {
  private Ports() {}

  static List<Port> of(Cavity cavity) {
    List<Port> ports = new ArrayList<>();
    for (Side side : Side.values()) {
      if (cavity.wall(side) != Wall.PORT || cavity.plane().isAxis(side)) {
        continue;
      }
      if (cavity.isAxisymmetric() && side == cavity.plane().imageSide(Side.TOP)) {
        throw new RefusedException(
            "The "
                + side
                + " edge runs along the axis, so it cannot be a port. Round and coaxial ports lie across the axis.");
      }
      List<Port> open = stretches(cavity, side);
      if (open.isEmpty()) {
        throw new RefusedException(
            "The "
                + side
                + " edge is a port, but only metal touches it. Draw air up to that edge.");
      }
      for (int k = 0; k < open.size(); k++) {
        Port port = open.get(k);
        if (k > 0 && port.from() - open.get(k - 1).to() < 1e-6) {
          throw RefusedException.of(
              "The port on the %s edge lies across two materials, %s and %s. Add a length of"
                  + " guide with one filling.",
              side, open.get(k - 1).filling(), port.filling());
        }
        ports.add(new Port(ports.size() + 1, side, port.from(), port.to(), port.filling()));
      }
    }
    return Collections.unmodifiableList(ports);
  }

  static List<Port> stretches(Cavity cavity, Side side) {
    Plane plane = cavity.plane();
    List<Port> open = new ArrayList<>();
    for (Boundary boundary : cavity.outline()) {
      if (boundary.side().orElse(null) == side) {
        Point first = plane.toImage(boundary.points[0]);
        Point last = plane.toImage(boundary.points[boundary.size() - 1]);
        boolean upright = side == Side.LEFT || side == Side.RIGHT;
        double[] ends = {upright ? first.y : first.x, upright ? last.y : last.x};
        Arrays.sort(ends);
        open.add(new Port(0, side, ends[0], ends[1], boundary.inside()));
      }
    }
    open.sort(Comparator.comparingDouble(Port::from));
    return open;
  }
}
