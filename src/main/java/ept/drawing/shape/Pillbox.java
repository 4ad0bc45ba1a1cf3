package ept.drawing.shape;

import ept.geometry.Material;
import ept.geometry.Point;

/** A cylinder with beam pipes, rounded edges and nose cones, all of which may be left out. */
final class Pillbox extends Shape {
  Pillbox() {
    super(
        "pillbox",
        "A cylinder, with beam pipes, rounded edges and nose cones",
        Dimension.length("radius", "The cavity's radius", 100),
        Dimension.length("length", "The distance between the end walls", 120),
        Dimension.length("pipe_radius", "The radius of the pipes and noses inside", 15).or(0),
        Dimension.length("pipe_length", "The length of each pipe from its end wall", 40).or(0),
        Dimension.length("outer_rounding", "The radius between end wall and cylinder", 30).or(0),
        Dimension.length("pipe_rounding", "The radius of the pipe's edge, or the nose's tip", 5)
            .or(0),
        Dimension.length("nose_length", "How far each nose stands out of its end wall", 25).or(0),
        Dimension.length("nose_flat", "The height of the flat face of a nose", 0).or(0),
        Dimension.of("nose_angle", "The angle of the cone to the axis", Dimension.Kind.ANGLE, 30)
            .or(0),
        Dimension.length("nose_rounding", "The radius between cone and end wall", 10).or(0));
  }

  @Override
  void draw(Dimensions size, Sketch sketch) {
    double radius = size.get("radius");
    double length = size.get("length");
    double bore = size.get("pipe_radius");
    double wall = size.get("pipe_length");
    double outer = size.get("outer_rounding");
    double tip = size.get("pipe_rounding");
    size.requireBelow("pipe_radius", "radius");
    size.require(bore > 0 || wall == 0, "%s needs a pipe_radius", "pipe_length");
    size.require(2 * outer <= length, "%s must be at most half of %s", "outer_rounding", "length");
    WallPath half = new WallPath(bore > 0 ? 0 : size.get("nose_length"), bore);
    if (size.get("nose_length") > 0) {
      addNose(size, sketch, half);
    } else {
      for (String key : new String[] {"nose_flat", "nose_angle", "nose_rounding"}) {
        size.require(size.get(key) == 0, key + " needs a nose_length");
      }
      size.require(bore == 0 || wall > 0, "%s needs a pipe_length or a nose_length", "pipe_radius");
      size.require(tip <= wall, "%s must be at most %s", "pipe_rounding", "pipe_length");
      Point centre = new Point(wall - tip, bore + tip);
      half.arc(centre, tip, -90, 0);
      sketch.radius("pipe_rounding", centre, tip, -45);
    }
    size.require(
        half.end().y <= (radius - outer) + 1e-12 * radius,
        "%s is too small for %s and a pipe or nose that reaches r = "
            + Dimensions.inMm(half.end().y),
        "radius",
        "outer_rounding");
    Point corner = new Point(wall + outer, radius - outer);
    double middle = wall + length / 2;
    half.arc(corner, outer, 180, 90).to(middle, radius);
    sketch.builder.fill(half.add(half.mirrored(middle), 0).overAxis(), Material.AIR);
    sketch.radius("outer_rounding", corner, outer, 135);
    sketch.arrow("radius", middle, 0, 0, radius);
    sketch.arrow("length", wall, radius - Math.max(outer, (radius - bore) / 4), length, 0);
    sketch.arrow("pipe_radius", middle + length / 2 + wall / 2, 0, 0, bore);
    sketch.arrow("pipe_length", 0, bore / 2, wall, 0);
  }

  /** Goes along the bore, round the tip and back up the cone to the end wall. */
  private static void addNose(Dimensions size, Sketch sketch, WallPath half) {
    double bore = size.get("pipe_radius");
    double wall = size.get("pipe_length");
    double nose = size.get("nose_length");
    double tip = size.get("pipe_rounding");
    double flat = size.get("nose_flat");
    double root = size.get("nose_rounding");
    double angle = size.get("nose_angle");
    size.require(angle < 90, "nose_angle must be less than 90 degrees");
    size.require(
        2 * nose < size.get("length"), "%s must be less than half of %s", "nose_length", "length");
    size.require(
        tip + flat + angle > 0,
        "The nose has no thickness. Give nose_flat, nose_angle or pipe_rounding");
    size.require(tip <= wall + nose, "%s is too large for %s", "pipe_rounding", "nose_length");
    // Without a bore the nose is a solid post, whose face starts on the axis.
    Point lower = new Point(wall + nose - tip, bore > 0 ? bore + tip : 0);
    Point upper = lower.plus(0, flat);
    if (bore > 0) {
      half.arc(lower, tip, -90, 0);
    }
    half.arc(upper, tip, 0, 90 - angle);
    double sine = Math.sin(Math.toRadians(angle));
    double run = half.end().x - (wall + root * (1 - sine));
    size.require(
        run >= -1e-12 * nose,
        "%s is too short for %s and %s",
        "nose_length",
        "pipe_rounding",
        "nose_rounding");
    double foot = half.end().y + run * Math.tan(Math.toRadians(angle));
    Point hollow = new Point(wall + root, foot + root * Math.cos(Math.toRadians(angle)));
    half.arc(hollow, root, 270 - angle, 180);
    sketch.radius("pipe_rounding", upper, tip, 30);
    sketch.radius("nose_rounding", hollow, root, 210);
    sketch.arrow("nose_flat", wall + nose, lower.y, 0, flat);
    sketch.arrow("nose_length", wall, bore / 2, nose, 0);
  }
}
