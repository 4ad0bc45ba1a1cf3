package ept.resonance.wall;

import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Wall;
import ept.numerics.Gauss;
import ept.projection.assembly.Box;
import ept.projection.assembly.FieldPoints;
import ept.projection.assembly.Projection;
import ept.projection.assembly.Site;
import ept.projection.formulation.Formulation;
import ept.projection.partition.Edge;
import ept.projection.partition.Tip;
import ept.projection.partition.Vertex;
import ept.projection.refinement.Layout;
import ept.resonance.wall.WallRun.End;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Quadrature points along a chamber's metal walls and interfaces. */
public final class WallSurvey {
  /** Points along a long wall, over what its integrals need, so that no peak falls between them. */
  private static final int OVERSAMPLING = 4;

  /** Chords of a curve turn by less than this, down to a radius of a pixel and a half. */
  private static final double SHARP_TURN = Math.toRadians(35);

  /** A wall is square on to a mirror if the cosine between their normals is below this. */
  private static final double SQUARE = Math.sin(Math.toRadians(12));

  /** One point, seen from one box. */
  public static final class Station extends Site {
    final Edge edge;
    public final double length;
    public final Material material;
    final double normalX;
    public final double normalY;
    public final double boxSize;

    /** Nitsche's η in its box. */
    final double penalty;

    private Station(Projection projection, int box, Edge edge, Gauss rule, int point) {
      super(box, edge.x(rule.node(point)), edge.y(rule.node(point)));
      this.edge = edge;
      length = edge.length() * rule.weight(point);
      normalX = edge.normalX();
      normalY = edge.normalY();
      material = projection.boxes().get(box).region.material;
      boxSize = projection.boxes().get(box).region.size();
      penalty = projection.boxes().get(box).penalty();
    }

    /** The angle by which the outline turns left from here to another point. */
    double turnTo(Station other) {
      return Math.atan2(
          normalX * other.normalY - normalY * other.normalX,
          normalX * other.normalX + normalY * other.normalY);
    }
  }

  public final List<Station> metal = new ArrayList<>();
  final FieldPoints onMetal;
  final List<TipCurrent> tips = new ArrayList<>();

  /** The singular corners of the metal. */
  public final Set<Vertex> corners = new LinkedHashSet<>();

  /** The two sides of each point on an interface, one after the other. */
  final List<Station> interfaces = new ArrayList<>();

  final FieldPoints onInterfaces;
  public final Formulation formulation;

  /** How many boxes the chamber has. */
  public final int boxes;

  /** The longer side of a pixel, in m. */
  public final double pixel;

  private final double wavenumber;

  /** The axis and the symmetry planes, by the ends of their edges. */
  private final Map<Vertex, Edge> mirrors = new HashMap<>();

  /** For each point of the metal. Few are needed, so each is made when it is first asked for. */
  private final List<Supplier<@Nullable CurrentFit>> fits = new ArrayList<>();

  /**
   * Places the points.
   *
   * @param wavenumber of the highest mode that will be read
   */
  public WallSurvey(Cavity cavity, Projection projection, Layout layout, double wavenumber) {
    this.wavenumber = wavenumber;
    boxes = projection.boxes().size();
    pixel = Math.max(cavity.resolution(true), cavity.resolution(false));
    formulation = projection.formulation();
    for (int a = 0; a < projection.boxes().size(); a++) {
      Box box = projection.boxes().get(a);
      for (Edge edge : box.region.edges()) {
        int b = projection.indexOf(edge.beyond());
        if (!box.region.liesIn(cavity.plane())) {
          break;
        } else if (edge.is(Wall.METAL)) {
          addWall(projection, a, edge);
        } else if (!edge.condition().isTied()) {
          mirrors.put(edge.from(), edge);
          mirrors.put(edge.to(), edge);
        } else if (b > a
            && !projection.boxes().get(b).region.material.equals(box.region.material)) {
          Gauss rule =
              Gauss.rule(Math.max(box.points(edge), projection.boxes().get(b).points(edge)));
          for (int q = 0; q < rule.size(); q++) {
            interfaces.add(new Station(projection, a, edge, rule, q));
            interfaces.add(new Station(projection, b, edge, rule, q));
          }
        }
      }
    }
    onMetal = new FieldPoints(projection.boxes(), metal);
    onInterfaces = new FieldPoints(projection.boxes(), interfaces);
    for (Tip tip : layout.partition.tips()) {
      if (corners.contains(tip.vertex)) {
        tips.add(new TipCurrent(tip, projection.boxes()));
      }
    }
  }

  private void addWall(Projection projection, int box, Edge edge) {
    int points = projection.boxes().get(box).points(edge);
    Gauss rule = Gauss.rule(points > 4 ? OVERSAMPLING * points : points);
    for (int q = 0; q < rule.size(); q++) {
      metal.add(new Station(projection, box, edge, rule, q));
    }
    for (Vertex end : new Vertex[] {edge.from(), edge.to()}) {
      if (end.isSingular()) {
        corners.add(end);
      }
    }
  }

  /** The fit about one of the metal's points, if it has one. */
  public synchronized @Nullable CurrentFit fit(int index) {
    if (fits.isEmpty()) {
      fits.addAll(Collections.nCopies(metal.size(), () -> null));
      stretches().forEach(this::addRuns);
    }
    CurrentFit fit = fits.get(index).get();
    fits.set(index, () -> fit);
    return fit;
  }

  /** Divides a stretch at its corners, and prepares a fit about each point. */
  private void addRuns(List<Integer> stretch) {
    Collections.reverse(stretch);
    int count = stretch.size();
    List<Integer> starts = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      if (!isSmooth(
          metal.get(stretch.get((k + count - 1) % count)), metal.get(stretch.get(k)), k)) {
        starts.add(k);
      }
    }
    boolean ring = starts.isEmpty();
    starts.add(ring ? 0 : starts.get(0) + count);
    if (ring) {
      starts.add(count);
    }
    stretch.addAll(new ArrayList<>(stretch));
    for (int r = 1; r < starts.size(); r++) {
      List<Integer> indices = stretch.subList(starts.get(r - 1), starts.get(r));
      Edge first = metal.get(indices.get(0)).edge;
      Edge last = metal.get(indices.get(indices.size() - 1)).edge;
      End start = ring ? End.RING : beyond(first, first.from());
      WallRun run = new WallRun(this, indices, start, ring ? End.RING : beyond(last, last.to()));
      for (int k = 0; k < indices.size(); k++) {
        int place = run.offset + k;
        fits.set(indices.get(k), () -> CurrentFit.about(run, place, pixel, wavenumber));
      }
    }
  }

  private static boolean isSmooth(Station before, Station after, int place) {
    if (before.edge == after.edge) {
      return place > 0;
    }
    return before.edge.to() == after.edge.from()
        && !before.edge.to().isSingular()
        && before.material.equals(after.material)
        && Math.abs(before.turnTo(after)) < SHARP_TURN;
  }

  private End beyond(Edge wall, Vertex end) {
    Edge mirror = mirrors.get(end);
    if (end.isSingular()) {
      return End.SINGULAR_CORNER;
    }
    if (mirror == null
        || Math.abs(mirror.normalX() * wall.normalX() + mirror.normalY() * wall.normalY())
            > SQUARE) {
      return End.CORNER;
    }
    return mirror.isAxis()
        ? End.AXIS
        : mirror.is(Wall.MAGNETIC) ? End.MAGNETIC_PLANE : End.ELECTRIC_PLANE;
  }

  /** The indices of the metal's points, joined into unbroken stretches that run clockwise. */
  public List<List<Integer>> stretches() {
    Map<Vertex, Integer> endingAt = new HashMap<>();
    Set<Vertex> starts = new HashSet<>();
    for (int k = 0; k < metal.size(); k++) {
      if (k + 1 == metal.size() || metal.get(k + 1).edge != metal.get(k).edge) {
        endingAt.put(metal.get(k).edge.to(), k);
        starts.add(metal.get(k).edge.from());
      }
    }
    List<List<Integer>> stretches = new ArrayList<>();
    boolean[] taken = new boolean[metal.size()];
    for (boolean rings : new boolean[] {false, true}) {
      for (int k = metal.size() - 1; k >= 0; k--) {
        if (!taken[k] && (rings || !starts.contains(metal.get(k).edge.to()))) {
          List<Integer> stretch = new ArrayList<>();
          for (int at = k; at >= 0 && !taken[at]; ) {
            taken[at] = true;
            stretch.add(at);
            Edge edge = metal.get(at).edge;
            boolean more = at > 0 && metal.get(at - 1).edge == edge;
            at = more ? at - 1 : endingAt.getOrDefault(edge.from(), -1);
          }
          stretches.add(stretch);
        }
      }
    }
    stretches.sort(Comparator.comparingDouble(stretch -> metal.get(stretch.get(0)).x));
    return stretches;
  }
}
