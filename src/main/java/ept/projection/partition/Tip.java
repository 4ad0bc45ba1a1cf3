package ept.projection.partition;

import ept.geometry.Material;
import ept.geometry.Wall;
import ept.projection.formulation.Formulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A re-entrant metal corner at which H is unbounded, with a disc round it that holds only its two
 * faces. The wall current there is too singular to sum, so wall loss is taken over the disc
 * instead.
 */
public final class Tip {
  /** The disc's radius over the distance to the next wall: under half, so that no two overlap. */
  private static final double DISC = 0.45;

  /** With three components the field in the disc is taken as static, which needs it small. */
  private static final double SMALL_DISC = 0.02;

  /** Where a wall turns further than this, the identity on the disc is ill-conditioned. */
  private static final double SHARPEST = 0.9 * Math.PI;

  public final Vertex vertex;
  public final Material material;
  public final double radius;

  /** The angle that the medium fills, above π. */
  public final double opening;

  private final double firstAngle;

  /** At the start of a face, from which the medium opens anticlockwise. */
  public Tip(Edge face, Material material, double radius, double opening) {
    this.material = material;
    this.radius = radius;
    this.opening = opening;
    vertex = face.from;
    firstAngle = Math.atan2(face.to.y - vertex.y, face.to.x - vertex.x);
  }

  /** The direction that lies a share of the way round the medium, from the first face. */
  public double angle(double share) {
    return firstAngle + opening * share;
  }

  /** Finds the tips, and marks the edges inside their discs. */
  static List<Tip> find(List<Region> regions, Formulation formulation) {
    List<Tip> tips = new ArrayList<>();
    if (!formulation.hasInPlane(false)) {
      return tips;
    }
    for (Region region : regions) {
      List<Edge> border = region.edges();
      List<Edge> arriving = new ArrayList<>();
      List<Tip> found = new ArrayList<>();
      for (Edge edge : border) {
        if (edge.to.singular && edge.is(Wall.METAL) && edge.next.is(Wall.METAL)) {
          double turn = edge.turn(edge.next);
          if (turn < 0 && turn > -SHARPEST) {
            double share = formulation.isElectric() ? DISC : SMALL_DISC;
            found.add(
                new Tip(
                    edge.next, region.material, share * clearance(edge, border), Math.PI - turn));
            arriving.add(edge);
          }
        }
      }
      Map<Vertex, Edge> ending = new HashMap<>();
      for (int k = 0; k < found.size(); k++) {
        found.get(k).mark(ending.getOrDefault(found.get(k).vertex, arriving.get(k)), ending);
      }
      tips.addAll(found);
    }
    return tips;
  }

  private static double clearance(Edge arriving, List<Edge> border) {
    double clearance = Double.POSITIVE_INFINITY;
    for (Edge other : border) {
      if (other != arriving && other != arriving.next) {
        clearance = Math.min(clearance, other.distance(arriving.to.x, arriving.to.y));
      }
    }
    return clearance;
  }

  /**
   * Splits the two faces at the rim of the disc.
   *
   * @param ending receives the edge that now ends where a face that was split ended
   */
  private void mark(Edge arriving, Map<Vertex, Edge> ending) {
    Edge leaving = arriving.next;
    double back = 1 - radius / arriving.length();
    arriving.split(new Vertex(arriving.x(back), arriving.y(back))).tip = vertex;
    double ahead = radius / leaving.length();
    Edge rest = leaving.split(new Vertex(leaving.x(ahead), leaving.y(ahead)));
    ending.put(rest.to, rest);
    leaving.tip = vertex;
  }
}
