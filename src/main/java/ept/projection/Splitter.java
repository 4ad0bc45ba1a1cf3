package ept.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Divides regions whose modes fall short: towards their singular corners, or else in half. */
final class Splitter {
  /** Each box round a corner is this much smaller than the last. */
  static final double GRADING = 0.22;

  /** A region with more singular corners than this is halved before they are closed in on. */
  private static final int FEW_CORNERS = 4;

  private Splitter() {}

  /** Cuts across the longer side, through a corner if one is near the middle. */
  static List<Region> halve(Region region) {
    boolean inX = region.extent(true) >= region.extent(false);
    double middle = (region.min(inX) + region.max(inX)) / 2;
    double line = middle;
    double nearest = region.extent(inX) / 4;
    for (Edge edge : region.edges()) {
      if (edge.from.corner && Math.abs(edge.from.along(inX) - middle) < nearest) {
        line = edge.from.along(inX);
        nearest = Math.abs(line - middle);
      }
    }
    return Cut.apply(region, inX, line);
  }

  /** Gives each singular corner of a region small boxes that have it at a vertex. */
  static List<Region> grade(Region region) {
    List<Vertex> corners = region.singularities();
    if (corners.size() > FEW_CORNERS) {
      return halve(region);
    }
    List<Region> parts = Collections.singletonList(region);
    boolean first = region.extent(true) >= region.extent(false);
    double radius = GRADING * region.size();
    // Cutting through the corners is gain enough for one step.
    for (double reach : new double[] {0, radius}) {
      for (Vertex corner : corners) {
        for (boolean inX : new boolean[] {first, !first}) {
          parts = cut(parts, corner, inX, -reach, radius);
          parts = cut(parts, corner, inX, reach, radius);
        }
      }
      if (parts.size() > 1) {
        return parts;
      }
    }
    return halve(region);
  }

  /** Cuts the parts that touch a corner at an offset from it, unless that leaves a thin strip. */
  private static List<Region> cut(
      List<Region> parts, Vertex corner, boolean inX, double offset, double radius) {
    List<Region> result = new ArrayList<>();
    double line = corner.along(inX) + offset;
    double least = offset == 0 ? 0.25 * radius : 0.7 * radius;
    for (Region part : parts) {
      double margin = Math.min(line - part.min(inX), part.max(inX) - line);
      if (offset == 0) {
        least = Math.min(0.25 * radius, 0.1 * part.extent(inX));
      }
      if (margin > least && part.singularities().contains(corner)) {
        result.addAll(Cut.apply(part, inX, line));
      } else {
        result.add(part);
      }
    }
    return result;
  }
}
