package ept.drawing.shape;

import ept.geometry.Material;
import ept.geometry.Point;

/**
 * A round can with a post on its left wall: a quarter-wave resonator, or with no gap a half-wave.
 */
final class Coaxial extends Shape {
  Coaxial() {
    super(
        "coaxial",
        "A quarter-wave resonator, or a half-wave one if there is no gap",
        Dimension.length("radius", "The outer conductor's radius", 60),
        Dimension.length("length", "The distance between the end walls", 200),
        Dimension.length("inner_radius", "The inner conductor's radius", 20),
        Dimension.length("gap", "The distance from its tip to the right wall", 30).or(0),
        Dimension.length("tip_rounding", "The radius of the tip's edge", 10).or(0));
  }

  @Override
  void draw(Dimensions size, Sketch sketch) {
    double radius = size.get("radius");
    double length = size.get("length");
    double inner = size.get("inner_radius");
    double gap = size.get("gap");
    double edge = size.get("tip_rounding");
    size.requireBelow("inner_radius", "radius");
    size.requireBelow("gap", "length");
    size.require(gap > 0 || edge == 0, "%s needs a gap", "tip_rounding");
    size.require(
        edge <= Math.min(inner, length - gap),
        "%s must be at most %s, and the inner conductor's length",
        "tip_rounding",
        "inner_radius");
    Point centre = new Point(length - gap - edge, inner - edge);
    WallPath wall = new WallPath(0, inner).arc(centre, edge, 90, 0);
    if (gap > 0) {
      wall.to(length - gap, 0).to(length, 0);
    }
    sketch.builder.fill(wall.to(length, radius).to(0, radius).closed(), Material.AIR);
    sketch.arrow("radius", length / 2, 0, 0, radius);
    sketch.arrow("length", 0, (inner + 3 * radius) / 4, length, 0);
    sketch.arrow("inner_radius", (length - gap) / 4, 0, 0, inner);
    sketch.arrow("gap", length - gap, (inner - edge) / 2, gap, 0);
    sketch.radius("tip_rounding", centre, edge, 45);
  }
}
