package ept.drawing.shape;

import ept.drawing.Loop;
import ept.geometry.Material;

/** A dielectric resonator in a round can, whose floor is the left end wall. */
final class Puck extends Shape {
  Puck() {
    super(
        "puck",
        "A dielectric disc or ring on a support, in a round can",
        Dimension.length("radius", "The can's radius", 15),
        Dimension.length("length", "The can's length", 20),
        Dimension.length("puck_radius", "The puck's radius", 7),
        Dimension.length("puck_length", "The puck's length", 6),
        Dimension.of("puck_eps", "The puck's permittivity", Dimension.Kind.NUMBER, 38),
        Dimension.of("puck_tand", "The puck's loss tangent", Dimension.Kind.NUMBER, 1e-4).or(0),
        Dimension.length("hole_radius", "The radius of a hole through puck and support", 0).or(0),
        Dimension.length("support_length", "The distance from the left wall to the puck", 7).or(0),
        Dimension.length("support_radius", "The support's radius; without it, none", 4).or(0),
        Dimension.of("support_eps", "The support's permittivity", Dimension.Kind.NUMBER, 2.1)
            .or(1));
  }

  @Override
  void draw(Dimensions size, Sketch sketch) {
    double radius = size.get("radius");
    double length = size.get("length");
    double puck = size.get("puck_radius");
    double hole = size.get("hole_radius");
    double support = size.get("support_radius");
    double from = size.get("support_length");
    double to = from + size.get("puck_length");
    size.requireBelow("hole_radius", "puck_radius");
    for (String key : new String[] {"puck_radius", "support_radius"}) {
      size.require(size.get(key) <= radius, "%s must be at most %s", key, "radius");
    }
    size.require(
        to <= length * (1 + 1e-12),
        "%s and %s together must be at most %s",
        "support_length",
        "puck_length",
        "length");
    sketch.builder.fill(Loop.rectangle(0, 0, length, radius), Material.AIR);
    if (support > 0) {
      size.requireBelow("hole_radius", "support_radius");
      size.require(from > 0, "%s needs a support_length", "support_radius");
      Material stand = Material.medium(size.get("support_eps"), 1, 0);
      sketch.builder.fill(Loop.rectangle(0, hole, from, support), stand, "support");
    } else {
      size.require(size.get("support_eps") == 1, "support_eps needs a support_radius");
    }
    Material ceramic = Material.medium(size.get("puck_eps"), 1, size.get("puck_tand"));
    sketch.builder.fill(Loop.rectangle(from, hole, to, puck), ceramic, "puck");
    sketch.arrow("radius", (to + length) / 2, 0, 0, radius);
    sketch.arrow("length", 0, (puck + 3 * radius) / 4, length, 0);
    sketch.arrow("puck_radius", (from + 2 * to) / 3, 0, 0, puck);
    sketch.arrow("puck_length", from, puck, to - from, 0);
    sketch.arrow("hole_radius", (2 * from + to) / 3, 0, 0, hole);
    sketch.arrow("support_length", 0, (support + puck) / 2, from, 0);
    sketch.arrow("support_radius", from / 2, 0, 0, support);
  }
}
