package ept.drawing;

import ept.RefusedException;
import ept.Text;
import ept.geometry.Axis;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.numerics.Bisection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * Moves the metal wall inside a selection along its normal, for any cavity's outline. The image's
 * edges, symmetry planes and interfaces stay, and a wall that ends on one slides along it. Where
 * the selection ends in the middle of a wall, a step joins the two parts, as round a plunger.
 */
public final class WallPush {
  /** A part of the image, in pixels from its top left corner. */
  @FunctionalInterface
  public interface Selection {
    boolean contains(double x, double y);

    /** The rectangle between two corners, with its border. */
    static Selection rectangle(double x1, double y1, double x2, double y2) {
      Bounds box = Bounds.of(new Point(x1, y1), new Point(x2, y2));
      return (x, y) -> x >= box.left && x <= box.right && y >= box.bottom && y <= box.top;
    }
  }

  /** The sine of the least angle at which a wall slides along its neighbour, and makes no step. */
  private static final double SLIDING = 0.25;

  /** In pixels: a part of a chord shorter than this goes with the rest. */
  private static final double SLIVER = 0.01;

  private final Cavity cavity;
  private final Selection selection;
  private final List<Stretch> moving = new ArrayList<>();
  private final List<Stretch> fixed = new ArrayList<>();

  /** Finds the wall in the selection. Refuses a selection that holds none. */
  public WallPush(Cavity cavity, Selection selection) {
    this.cavity = cavity;
    this.selection = selection;
    for (Boundary boundary : cavity.outline()) {
      Stretch stretch = onScreen(boundary);
      if (stretch.side == null && boundary.wall().orElse(null) == Wall.METAL) {
        divide(stretch);
      } else {
        fixed.add(stretch);
      }
    }
    if (moving.isEmpty()) {
      throw new RefusedException(
          "No metal wall lies in the region, and the image's edges stay where they are. Select a part of the wall inside the image.");
    }
  }

  /**
   * The image after a push in metres, positive into the metal, the same way up as on screen. It
   * grows where a curved wall would leave it.
   */
  public Drawing drawing(double distance) {
    List<Stretch> stretches = pushed(distance);
    Drawing.Builder builder =
        new Drawing.Builder()
            .axisymmetric(cavity.axis().orElse(null) == Axis.BOTTOM)
            .frame(frame(stretches, distance))
            .grain(
                cavity.isExact() ? 0 : Math.max(cavity.resolution(true), cavity.resolution(false)));
    Redrawing.paint(stretches, point -> point, builder);
    if (isCentred()) {
      Redrawing.paint(stretches, point -> new Point(point.x, height() - point.y), builder);
    }
    return builder.build();
  }

  private boolean isCentred() {
    return cavity.axis().orElse(null) == Axis.CENTRE;
  }

  private double height() {
    return cavity.mask().height() * cavity.pixelHeight();
  }

  /** A boundary in metres from the image's bottom left corner. */
  private Stretch onScreen(Boundary boundary) {
    Plane plane = cavity.plane();

    List<Point> points = Point.along(boundary);
    points.replaceAll(plane::toImage);
    points.replaceAll(
        at -> new Point(at.x * cavity.pixelWidth(), height() - at.y * cavity.pixelHeight()));
    if (plane.isMirrored()) {
      Collections.reverse(points);
    }
    Side side = boundary.side().orElse(null);
    Wall wall = boundary.wall().orElse(Wall.METAL);
    Wall own = side != null && wall == cavity.wall(side) ? Wall.METAL : wall;
    return new Stretch(points, boundary.inside(), boundary.outside(), own, side, true);
  }

  private Point inPixels(Point point) {
    return new Point(point.x / cavity.pixelWidth(), (height() - point.y) / cavity.pixelHeight());
  }

  private boolean isSelected(Point point) {
    Point pixel = inPixels(point);
    return selection.contains(pixel.x, pixel.y);
  }

  /** Cuts a wall where it enters and leaves the selection, which is probed twice a pixel. */
  private void divide(Stretch wall) {
    double pixel = Math.min(cavity.pixelWidth(), cavity.pixelHeight());
    List<Point> part = new ArrayList<>(wall.points.subList(0, 1));
    boolean selected = false;
    for (int k = 1; k < wall.points.size(); k++) {
      Point from = wall.points.get(k - 1);
      Point to = wall.points.get(k);
      int probes = (int) Math.ceil(2 * from.distance(to) / pixel);
      double margin = Math.min(0.5, SLIVER * pixel / from.distance(to));
      Point before = from;
      for (int n = 0; n <= probes; n++) {
        Point probe = from.towards(to, margin + (1 - 2 * margin) * n / Math.max(1, probes));
        if (isSelected(probe) != selected) {
          Point cut = n == 0 ? from : border(before, probe);
          if (n > 0) {
            part.add(cut);
          }
          if (part.size() > 1) {
            (selected ? moving : fixed).add(wall.through(part));
          }
          part = new ArrayList<>();
          part.add(cut);
          selected = !selected;
        }
        before = probe;
      }
      part.add(to);
    }
    (selected ? moving : fixed).add(wall.through(part));
  }

  /** Where the selection's border lies between two points on its two sides. */
  private Point border(Point one, Point other) {
    boolean selected = isSelected(one);
    DoubleUnaryOperator side = t -> t < 1 && isSelected(one.towards(other, t)) == selected ? 1 : -1;
    return one.towards(other, Bisection.above(0, 1, side));
  }

  /** For each node, the directions in which stretches leave it, mapped for a start or an end. */
  private static Map<Point, List<Point>> atEnds(
      List<Stretch> stretches, UnaryOperator<Point> atStart, UnaryOperator<Point> atEnd) {
    Map<Point, List<Point>> ways = new HashMap<>();
    for (boolean start : new boolean[] {true, false}) {
      for (Stretch stretch : stretches) {
        List<Point> points = (start ? stretch : stretch.reversed()).points;
        Point way = (start ? atStart : atEnd).apply(points.get(1).minus(points.get(0)).unit());
        ways.computeIfAbsent(points.get(0), node -> new ArrayList<>()).add(way);
      }
    }
    return ways;
  }

  /** The shift that moves two lines, with these normals, by one each. */
  private static Point mitre(Point one, Point other) {
    return one.plus(other).times(1 / Math.max(1e-9, 1 + one.dot(other)));
  }

  private List<Stretch> pushed(double distance) {
    Map<Point, List<Point>> normals = atEnds(moving, Point::right, Point::left);
    Map<Point, List<Point>> rails = atEnds(fixed, way -> way, way -> way);
    Map<Point, Point> junctions = new HashMap<>();
    normals.forEach(
        (node, outward) -> {
          Point normal = outward.get(0);
          Point shift = outward.size() > 1 ? mitre(normal, outward.get(1)) : null;
          for (Point rail : rails.getOrDefault(node, new ArrayList<>())) {
            boolean smooth = normal.dot(outward.get(outward.size() - 1)) > 1 - SLIDING * SLIDING;
            if (smooth && Math.abs(rail.dot(normal)) > SLIDING) {
              shift = rail.times(1 / rail.dot(normal));
            }
          }
          if (shift != null) {
            junctions.put(node, node.plus(shift.times(distance)));
          }
        });
    List<Stretch> stretches = new ArrayList<>();
    fixed.forEach(stretch -> stretches.add(moved(stretch, 0, junctions, distance)));
    moving.forEach(wall -> stretches.add(moved(wall, distance, junctions, distance)));
    return stretches;
  }

  /** A stretch offset by a distance, with its ends at their junctions' new places or on steps. */
  private Stretch moved(Stretch stretch, double offset, Map<Point, Point> junctions, double push) {
    List<Point> given = stretch.points;
    int last = given.size() - 1;
    List<Point> points = new ArrayList<>();
    List<Point> directions = new ArrayList<>();
    for (int k = 0; k <= last; k++) {
      Point before = given.get(Math.max(1, k)).minus(given.get(Math.max(1, k) - 1)).unit();
      Point after = k == last ? before : given.get(k + 1).minus(given.get(k)).unit();
      Point point = given.get(k).minus(mitre(before.left(), after.left()).times(offset));
      point = k == 0 || k == last ? junctions.getOrDefault(given.get(k), point) : point;
      // Chords that the push has turned round are dropped: it has passed their corner or centre.
      while (k == last && points.size() > 1 && isBehind(point, points, directions)) {
        points.remove(points.size() - 1);
        directions.remove(directions.size() - 1);
      }
      if (k == 0 || !isBehind(point, points, directions)) {
        points.add(point);
        directions.add(after);
      } else if (k == last) {
        Point at = inPixels(given.get(k));
        String place = Text.of("x = %.0f, y = %.0f", at.x, at.y);
        throw tooFar(push, "the wall at " + place + " would vanish");
      }
    }
    if (offset != 0 && !junctions.containsKey(stretch.start())) {
      points.add(0, stretch.start());
    }
    if (offset != 0 && !junctions.containsKey(stretch.end())) {
      points.add(stretch.end());
    }
    return stretch.through(points);
  }

  private static boolean isBehind(Point point, List<Point> points, List<Point> directions) {
    int last = points.size() - 1;
    return point.minus(points.get(last)).dot(directions.get(last)) <= 0;
  }

  /** The image, grown by whole pixels on sides that the wall passes and no stretch lies on. */
  private Bounds frame(List<Stretch> stretches, double distance) {
    double width = cavity.mask().width() * cavity.pixelWidth();
    Bounds image = new Bounds(0, isCentred() ? height() / 2 : 0, width, height());
    Bounds reach = image;
    for (Stretch stretch : stretches) {
      reach = reach.with(Bounds.round(stretch.points));
    }
    double left = growth(Side.LEFT, image, reach, distance);
    double right = growth(Side.RIGHT, image, reach, distance);
    double top = growth(Side.TOP, image, reach, distance);
    double bottom = growth(Side.BOTTOM, image, reach, distance);
    return new Bounds(-left, isCentred() ? -top : -bottom, width + right, height() + top);
  }

  private double growth(Side side, Bounds image, Bounds reach, double distance) {
    double pixel =
        side == Side.LEFT || side == Side.RIGHT ? cavity.pixelWidth() : cavity.pixelHeight();
    double pixels = Math.ceil(Math.abs(reach.at(side) - image.at(side)) / pixel - 1e-6);
    if (pixels > 0
        && (cavity.plane().isAxis(side) || fixed.stream().anyMatch(edge -> edge.side == side))) {
      throw tooFar(distance, "the wall would pass the image's " + side + " edge");
    }
    return pixels * pixel;
  }

  private static RefusedException tooFar(double distance, String cause) {
    return RefusedException.of("A push of %.4g mm is too far: %s.", distance * 1e3, cause);
  }
}
