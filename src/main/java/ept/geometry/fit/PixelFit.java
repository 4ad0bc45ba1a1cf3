package ept.geometry.fit;

import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Outline;
import ept.geometry.Plane;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Parallel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns a cavity's pixels into boundaries: smooth along curves, sharp at real corners. */
public final class PixelFit {
  private final Cavity cavity;
  private final Plane plane;

  /** The far corner of the part of the image that is solved. */
  private final Point corner;

  private final Map<Point, Junction> junctions = new HashMap<>();
  private final List<Arc> arcs = new ArrayList<>();

  private PixelFit(Cavity cavity, List<Staircase> chains) {
    this.cavity = cavity;
    plane = cavity.plane();
    corner = new Point(cavity.mask().width(), plane.bottom());
    // Open chains share their junctions, and so only the rings are fitted side by side.
    Arc[][] rings = new Arc[chains.size()][];
    Parallel.forEach(
        rings.length, k -> rings[k] = chains.get(k).closed ? fit(chains.get(k)) : new Arc[0]);
    for (int k = 0; k < rings.length; k++) {
      Collections.addAll(arcs, chains.get(k).closed ? rings[k] : fit(chains.get(k)));
    }
  }

  /** The {@link OutlineSource} of a cavity that has only its mask. */
  public static Outline of(Cavity cavity) {
    List<Staircase> chains = StaircaseWalker.walk(cavity.mask(), cavity.plane().rows());
    Upsampling block = new Upsampling(cavity.mask(), chains);
    if (block.width * block.height > 1) {
      Mask reduced = block.reduce(cavity.mask());
      return of(
          cavity.withPixels(
              reduced, cavity.pixelWidth() * block.width, cavity.pixelHeight() * block.height));
    }
    PixelFit fit = new PixelFit(cavity, chains);
    List<Boundary> boundaries = new ArrayList<>();
    fit.polylines().forEach((arc, points) -> boundaries.add(fit.toPlane(arc, points)));
    return new Outline(boundaries, fit.plane.stepX(), fit.plane.stepY(), false);
  }

  /** The polylines, with those that intersect held to their pixels. */
  private Map<Arc, List<Point>> polylines() {
    while (true) {
      Map<Arc, List<Point>> polylines = new LinkedHashMap<>();
      for (Arc arc : arcs) {
        polylines.put(arc, arc.points(corner));
      }
      boolean changed = false;
      for (Arc arc :
          Intersections.among(polylines, cavity.mask().materials().indexOf(Material.METAL))) {
        changed |= arc.constrain();
      }
      if (!changed) {
        return polylines;
      }
    }
  }

  private Arc[] fit(Staircase chain) {
    Side side = chain.side();
    int right = chain.right;
    if (side != null && !plane.isAxis(side) && cavity.wall(side) == Wall.METAL) {
      right = cavity.mask().materials().indexOf(Material.METAL);
    }
    Crossing[] crossings = Crossing.along(chain, cavity.mask(), right);
    List<Integer> corners = Corners.of(chain, crossings);
    if (corners.isEmpty()) {
      return new Arc[] {new Arc(chain, crossings)};
    }
    if (chain.closed) {
      corners.add(corners.get(0) + chain.steps());
    }
    Junction first = chain.closed ? cornerAt(chain, crossings, corners.get(0)) : junction(chain, 0);
    Junction start = first;
    Arc[] pieces = new Arc[corners.size() - 1];
    for (int k = 1; k < corners.size(); k++) {
      int from = corners.get(k - 1);
      int to = corners.get(k);
      Junction end =
          k < corners.size() - 1
              ? cornerAt(chain, crossings, to)
              : chain.closed ? first : junction(chain, to);
      Crossing[] points = new Crossing[to - from];
      for (int step = from; step < to; step++) {
        points[step - from] = crossings[chain.wrap(step)];
      }
      pieces[k - 1] = new Arc(chain, points, start, end);
      start = end;
    }
    return pieces;
  }

  private Junction cornerAt(Staircase chain, Crossing[] crossings, int at) {
    return new Junction(chain.at(at), corner, Corners.endsStrip(chain, crossings, at));
  }

  private Junction junction(Staircase chain, int at) {
    return junctions.computeIfAbsent(chain.at(at), point -> new Junction(point, corner, false));
  }

  private Boundary toPlane(Arc arc, List<Point> path) {
    List<Point> points = plane.fromImage(path);
    List<Material> materials = cavity.mask().materials();
    Side side = arc.chain.side();
    Material inside = materials.get(arc.chain.left);
    return side == null
        ? Boundary.between(points, inside, materials.get(arc.chain.right), arc.start != null)
        : Boundary.onEdge(points, inside, cavity, side);
  }
}
