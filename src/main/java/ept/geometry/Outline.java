package ept.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a cavity's pixels into boundaries: smooth along curves, sharp at real corners. */
final class Outline {
  private final Cavity cavity;
  private final Plane plane;
  private final Map<Long, Junction> junctions = new HashMap<>();
  private final List<Arc> arcs = new ArrayList<>();

  private Outline(Cavity cavity) {
    this.cavity = cavity;
    plane = cavity.plane();
  }

  static List<Boundary> of(Cavity cavity) {
    Outline outline = new Outline(cavity);
    for (Staircase chain : StaircaseWalker.walk(cavity.mask(), outline.plane.rows())) {
      outline.fit(chain);
    }
    List<Boundary> boundaries = new ArrayList<>();
    for (Arc arc : outline.arcs) {
      boundaries.add(outline.toPlane(arc));
    }
    return Collections.unmodifiableList(boundaries);
  }

  private void fit(Staircase chain) {
    Side side = chain.side();
    int right = chain.right;
    if (side != null && !plane.isAxis(side) && cavity.wall(side) == Wall.METAL) {
      right = cavity.mask().materials().indexOf(Material.METAL);
    }
    Crossing[] crossings = Crossing.along(chain, cavity.mask(), right);
    List<Integer> corners = Corners.of(chain, crossings);
    if (corners.isEmpty()) {
      arcs.add(new Arc(chain, crossings));
      return;
    }
    if (chain.closed) {
      corners.add(corners.get(0) + chain.steps());
    }
    Junction first = chain.closed ? new Junction() : junction(chain, 0);
    Junction start = first;
    for (int k = 1; k < corners.size(); k++) {
      int from = corners.get(k - 1);
      int to = corners.get(k);
      Junction end =
          k < corners.size() - 1 ? new Junction() : chain.closed ? first : junction(chain, to);
      Crossing[] points = new Crossing[to - from];
      for (int step = from; step < to; step++) {
        points[step - from] = crossings[chain.wrap(step)];
      }
      int[][] mirrors = {edgeAt(chain, from), edgeAt(chain, to)};
      arcs.add(new Arc(chain, points, start, end, mirrors));
      start = end;
    }
  }

  private Junction junction(Staircase chain, int at) {
    long key = (long) chain.y[at] * (cavity.mask().width() + 1) + chain.x[at];
    Junction junction = junctions.get(key);
    if (junction == null) {
      junction = new Junction();
      junctions.put(key, junction);
    }
    return junction;
  }

  /** The image edge on which a lattice point lies, in the form that {@link Arc} takes. */
  private int[] edgeAt(Staircase chain, int at) {
    int x = chain.x[chain.wrap(at)];
    int y = chain.y[chain.wrap(at)];
    if (chain.side() == null && (x == 0 || x == cavity.mask().width())) {
      return new int[] {1, x};
    }
    return chain.side() == null && (y == 0 || y == plane.rows()) ? new int[] {0, y} : new int[0];
  }

  private Boundary toPlane(Arc arc) {
    List<double[]> points = arc.points();
    double[] x = new double[points.size()];
    double[] y = new double[points.size()];
    for (int k = 0; k < x.length; k++) {
      double[] point = points.get(plane.isMirrored() ? x.length - 1 - k : k);
      x[k] = Math.max(0, Math.min(plane.width(), plane.x(point[0], point[1])));
      y[k] = Math.max(0, Math.min(plane.height(), plane.y(point[0], point[1])));
    }
    List<Material> materials = cavity.mask().materials();
    Side side = arc.chain.side();
    Material outside = side == null ? materials.get(arc.chain.right) : Material.METAL;
    return new Boundary(x, y, materials.get(arc.chain.left), outside, side, arc.endsInCorners());
  }
}
