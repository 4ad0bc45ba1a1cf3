package ept.drawing.shape;

import ept.geometry.Material;
import ept.geometry.Point;

/** A round guide with irises at equal steps. It starts and ends in the middle of a disc. */
final class DiscLoaded extends Shape {
  DiscLoaded() {
    super(
        "disc-loaded",
        "A round guide with irises, from the middle of one disc to that of another",
        Dimension.of("cells", "The number of cells", Dimension.Kind.COUNT, 3).or(1),
        Dimension.length("radius", "The guide's radius", 41.334),
        Dimension.length("iris_radius", "The radius of the opening", 11.315),
        Dimension.length("period", "The distance from disc to disc", 34.99),
        Dimension.length("thickness", "The thickness of a disc", 5.842),
        Dimension.length("iris_rounding", "The radius of the opening's edges", 2.921).or(0),
        Dimension.length("outer_rounding", "The radius between disc and guide", 0).or(0));
  }

  @Override
  void draw(Dimensions size, Sketch sketch) {
    double radius = size.get("radius");
    double opening = size.get("iris_radius");
    double period = size.get("period");
    double face = size.get("thickness") / 2;
    double edge = size.get("iris_rounding");
    double outer = size.get("outer_rounding");
    size.requireBelow("iris_radius", "radius");
    size.requireBelow("thickness", "period");
    size.require(edge <= face, "%s must be at most half of %s", "iris_rounding", "thickness");
    size.require(
        face + outer <= period / 2 * (1 + 1e-12) && opening + edge + outer <= radius * (1 + 1e-12),
        "%s and %s do not fit between the discs and below %s",
        "outer_rounding",
        "iris_rounding",
        "radius");
    Point lip = new Point(face - edge, opening + edge);
    Point corner = new Point(face + outer, radius - outer);
    WallPath half =
        new WallPath(0, opening)
            .arc(lip, edge, -90, 0)
            .arc(corner, outer, 180, 90)
            .to(period / 2, radius);
    WallPath wall = new WallPath(0, opening);
    int cells = (int) size.get("cells");
    for (int cell = 0; cell < cells; cell++) {
      wall.add(half, cell * period).add(half.mirrored(period / 2), cell * period);
    }
    sketch.builder.fill(wall.overAxis(), Material.AIR);
    sketch.arrow("radius", period / 2, 0, 0, radius);
    sketch.arrow("iris_radius", period, 0, 0, opening);
    sketch.arrow("period", 0, opening / 2, period, 0);
    sketch.arrow("thickness", period - face, (opening + radius) / 2, 2 * face, 0);
    sketch.radius("iris_rounding", lip, edge, -45);
    sketch.radius("outer_rounding", corner, outer, 135);
  }
}
