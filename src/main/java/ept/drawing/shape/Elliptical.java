package ept.drawing.shape;

import ept.drawing.Curve;
import ept.geometry.Material;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A chain of cells, each half of which is two elliptic arcs and their common tangent. */
final class Elliptical extends Shape {
  /** Steps of the search for the angle of the wall, over half a turn. */
  private static final int STEPS = 720;

  private static final int HALVINGS = 60;

  Elliptical() {
    super("elliptical", "Elliptical cells, with end cells and beam pipes", keys());
  }

  private static Dimension[] keys() {
    List<Dimension> half =
        Arrays.asList(
            Dimension.length("equator_z", "The equator ellipse's semi-axis along z", 42),
            Dimension.length("equator_r", "The equator ellipse's semi-axis along r", 42),
            Dimension.length("iris_z", "The iris ellipse's semi-axis along z", 12),
            Dimension.length("iris_r", "The iris ellipse's semi-axis along r", 19),
            Dimension.length("iris_radius", "The radius of the opening", 35),
            Dimension.length("equator_radius", "The largest radius", 103.353),
            Dimension.length("half_length", "The distance from iris to equator", 57.7));
    List<Dimension> keys = new ArrayList<>();
    keys.add(Dimension.of("cells", "The number of cells", Dimension.Kind.COUNT, 1).or(1));
    keys.addAll(half);
    keys.add(Dimension.length("pipe_length", "The length of each beam pipe", 100).or(0));
    for (String end : new String[] {"left", "right"}) {
      half.forEach(key -> keys.add(key.variant(end + "_", ", in the " + end + " outer half cell")));
    }
    return keys.toArray(new Dimension[0]);
  }

  @Override
  void draw(Dimensions size, Sketch sketch) {
    int cells = (int) size.get("cells");
    double pipe = size.get("pipe_length");
    WallPath wall = new WallPath(0, size.get("left_iris_radius"));
    double z = pipe;
    for (int half = 0; half < 2 * cells; half++) {
      String prefix = half == 0 ? "left_" : half == 2 * cells - 1 ? "right_" : "";
      boolean rising = half % 2 == 0;
      double length = size.get(prefix + "half_length");
      // A cell has one equator: an end cell takes it from its outer half.
      String equator =
          (half < 2 ? "left_" : half >= 2 * cells - 2 ? "right_" : "") + "equator_radius";
      equator = cells == 1 ? soleEquator(size) : equator;
      WallPath profile = halfCell(size, prefix, equator);
      wall.add(rising ? profile : profile.mirrored(length / 2), z);
      if (half == 1 || !prefix.isEmpty()) {
        String label = cells == 1 && !rising && isPlain(size, prefix) ? "" : prefix;
        if (label.isEmpty() || !isPlain(size, prefix)) {
          mark(size, sketch, label, equator, rising ? z : z + length, rising ? 1 : -1);
        }
      }
      z += length;
    }
    sketch.arrow("pipe_length", 0, size.get("left_iris_radius") / 2, pipe, 0);
    sketch.builder.fill(wall.to(z + pipe, wall.end().y).overAxis(), Material.AIR);
  }

  /** The key of a single cell's equator, which may be given for either half. */
  private static String soleEquator(Dimensions size) {
    String left = "left_equator_radius";
    String right = "right_equator_radius";
    double plain = size.get("equator_radius");
    size.require(
        size.get(left) == size.get(right) || size.get(left) == plain || size.get(right) == plain,
        "%s and %s must be equal in a single cell",
        left,
        right);
    return size.get(left) == plain ? right : left;
  }

  /** Whether an outer half cell is like the inner ones. */
  private boolean isPlain(Dimensions size, String prefix) {
    return dimensions().stream()
        .filter(dimension -> dimension.key().startsWith(prefix))
        .allMatch(own -> size.get(own.key()) == size.get(own.defaultKey().orElse(own.key())));
  }

  /** The wall from the iris at z = 0 to the equator. */
  private static WallPath halfCell(Dimensions size, String prefix, String equator) {
    size.requireBelow(prefix + "iris_radius", equator);
    double length = size.get(prefix + "half_length");
    Point iris = new Point(size.get(prefix + "iris_z"), size.get(prefix + "iris_r"));
    Point dome = new Point(size.get(prefix + "equator_z"), size.get(prefix + "equator_r"));
    Point irisCentre = new Point(0, size.get(prefix + "iris_radius") + iris.y);
    Point domeCentre = new Point(length, size.get(equator) - dome.y);
    Point between = domeCentre.minus(irisCentre);
    // The gap between the ellipses' tangents at an angle from z. It is zero at their common one.
    DoubleUnaryOperator room =
        angle -> {
          Point normal = new Point(Math.sin(angle), -Math.cos(angle));
          return between.dot(normal) - reach(iris, normal) - reach(dome, normal);
        };
    double best = 0;
    for (int k = 1; k < STEPS && room.applyAsDouble(best) < 0; k++) {
      double angle = Math.PI * k / STEPS;
      best = room.applyAsDouble(angle) > room.applyAsDouble(best) ? angle : best;
    }
    size.require(
        room.applyAsDouble(best) > -1e-6 * length,
        "The iris and equator ellipses overlap, so no wall joins them. Lower %s, %s, %s or %s, or raise %s or %s",
        prefix + "equator_z",
        prefix + "equator_r",
        prefix + "iris_z",
        prefix + "iris_r",
        prefix + "half_length",
        equator);
    double low = 0;
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (low + best) / 2;
      if (room.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        best = middle;
      }
    }
    if (best > Math.PI / 2) {
      // A re-entrant wall has both ellipses' widest points, which must stay inside the half cell.
      size.requireBelow(prefix + "equator_z", prefix + "half_length");
      size.requireBelow(prefix + "iris_z", prefix + "half_length");
    }
    return new WallPath(0, irisCentre.y - iris.y)
        .add(arc(irisCentre, iris, best))
        .add(arc(domeCentre, dome.times(-1), best).reversed());
  }

  /** How far an ellipse with these semi-axes reaches from its centre along a normal. */
  private static double reach(Point axes, Point normal) {
    return Math.hypot(axes.x * normal.x, axes.y * normal.y);
  }

  /**
   * The arc from the bottom (the top, for negative axes) until the tangent has turned by an angle.
   */
  private static Curve arc(Point centre, Point axes, double angle) {
    double sweep =
        Math.atan2(Math.sin(angle) / Math.abs(axes.y), Math.cos(angle) / Math.abs(axes.x));
    return Curve.ellipse(centre, new Point(0, -axes.y), new Point(axes.x, 0), 0, sweep);
  }

  private static void mark(
      Dimensions size, Sketch sketch, String prefix, String equator, double iris, int towards) {
    double length = towards * size.get(prefix + "half_length");
    double opening = size.get(prefix + "iris_radius");
    double irisR = size.get(prefix + "iris_r");
    double domeR = size.get(prefix + "equator_r");
    double top = size.get(equator);
    double domeZ = towards * size.get(prefix + "equator_z");
    sketch.arrow(prefix + "iris_radius", iris, 0, 0, opening);
    sketch.arrow(prefix + "iris_r", iris, opening + irisR, 0, -irisR);
    sketch.arrow(
        prefix + "iris_z", iris, opening + irisR, towards * size.get(prefix + "iris_z"), 0);
    sketch.arrow(prefix + "half_length", iris, opening / 2, length, 0);
    sketch.arrow(prefix + "equator_z", iris + length, top - domeR, -domeZ, 0);
    sketch.arrow(prefix + "equator_r", iris + length, top - domeR, 0, domeR);
    sketch.arrow(prefix + "equator_radius", iris + length + domeZ / 8, 0, 0, top);
  }
}
