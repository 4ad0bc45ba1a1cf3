package ept.projection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Marks the corners at which the field's gradient may grow without bound. */
final class Singularities {
  /** A corner must pass a regular angle by this much to count, since fitted angles are inexact. */
  private static final double MARGIN = Math.toRadians(12);

  private double angle;
  private boolean pinned;
  private boolean free;
  private boolean contrast;
  private final List<Double> wedges = new ArrayList<>();

  private Singularities() {}

  /** Returns the vertices that it marks. */
  static List<Vertex> mark(List<Region> regions, Equation equation) {
    Map<Vertex, Singularities> corners = new LinkedHashMap<>();
    for (Region region : regions) {
      for (Edge edge : region.edges()) {
        if (edge.to.corner) {
          Singularities corner = corners.computeIfAbsent(edge.to, key -> new Singularities());
          double wedge = Math.PI - edge.turn(edge.next);
          corner.angle += wedge;
          corner.wedges.add(wedge);
          corner.note(edge, region, equation);
          corner.note(edge.next, region, equation);
        }
      }
    }
    corners.forEach(
        (vertex, corner) -> {
          vertex.singular = corner.isSingular();
          vertex.severe = corner.isSevere();
          vertex.opening = corner.angle;
        });
    List<Vertex> singular = new ArrayList<>(corners.keySet());
    singular.removeIf(vertex -> !vertex.singular);
    return singular;
  }

  private void note(Edge edge, Region region, Equation equation) {
    Region beyond = edge.beyond();
    if (beyond != null) {
      contrast |= equation.stiffness(beyond.material) != equation.stiffness(region.material);
    } else if (edge.wall == null) {
      // A cone on the axis is singular as soon as it is re-entrant, as a mixed corner is.
      pinned = true;
      free = true;
    } else {
      pinned |= equation.pins(edge.wall);
      free |= !equation.pins(edge.wall);
    }
  }

  private boolean isSevere() {
    return (contrast && (pinned || free || wedges.size() > 2))
        || (pinned && free && angle > Math.PI / 2 + 5 * MARGIN);
  }

  private boolean isSingular() {
    boolean walled = pinned || free;
    if (walled && angle > (pinned && free ? Math.PI / 2 : Math.PI) + MARGIN) {
      return true;
    }
    for (double wedge : wedges) {
      if (contrast && Math.abs(wedge - (walled ? Math.PI / 2 : Math.PI)) > MARGIN) {
        return true;
      }
    }
    return false;
  }
}
