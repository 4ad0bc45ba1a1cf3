package ept.bench;

import java.util.Locale;

/** Random shapes that are a plain room with one hard feature. */
final class Features {
  private static final int SIZE = 260;

  private Features() {}

  static Shape thinWall(Dice dice) {
    Room room = new Room(dice, SIZE);
    double thickness = dice.scale(1, 5);
    Point tip = room.inside(dice, 0.8);
    room.shape.paint(Shape.METAL, Polygon.bar(tip, room.beyond(tip, dice.angle()), thickness));
    return remark(room.shape, "%.1f px thick", thickness);
  }

  static Shape floatingStrip(Dice dice) {
    Room room = new Room(dice, SIZE);
    double thickness = dice.scale(1, 5);
    Point middle = room.inside(dice, 0.3);
    Point half = Point.polar(room.clear * dice.between(0.3, 0.7), dice.angle());
    room.shape.paint(Shape.METAL, Polygon.bar(middle.minus(half), middle.plus(half), thickness));
    return remark(room.shape, "%.1f px thick", thickness);
  }

  static Shape curvedWall(Dice dice) {
    Room room = new Room(dice, SIZE);
    double thickness = dice.scale(1, 5);
    double start = dice.angle();
    if (dice.chance(0.5)) {
      double radius = room.clear * dice.between(0.35, 0.75);
      double end = start + dice.between(1.5, 5.5);
      room.shape.paint(
          Shape.METAL, Polygon.bow(room.inside(dice, 0.2), radius, start, end, thickness));
      return remark(room.shape, "floating, %.1f px thick", thickness);
    }
    // A circle about a point of the wall leaves the room at about a right angle.
    Point tip = room.inside(dice, 0.6);
    Point pivot = room.wall(tip, start);
    double radius = pivot.distance(tip);
    double turn = dice.chance(0.5) ? 0.01 : -0.01;
    double end = start + Math.PI;
    while (room.contains(pivot.plus(Point.polar(radius, end)))) {
      end += turn;
    }
    room.shape.paint(
        Shape.METAL, Polygon.bow(pivot, radius, start + Math.PI, end + 25 * turn, thickness));
    return remark(room.shape, "attached, %.1f px thick", thickness);
  }

  static Shape wedge(Dice dice) {
    Room room = new Room(dice, SIZE);
    Point tip = room.inside(dice, 0.8);
    double angle = dice.angle();
    double half = Math.toRadians(dice.scale(8, 80)) / 2;
    room.shape.paint(
        Shape.METAL,
        Polygon.of(tip, room.beyond(tip, angle - half), room.beyond(tip, angle + half)));
    return remark(room.shape, "%.0f° tip", Math.toDegrees(2 * half));
  }

  static Shape narrowGap(Dice dice) {
    Room room = new Room(dice, SIZE);
    double gap = dice.scale(2, 8);
    Point middle = room.inside(dice, 0.5);
    double angle = dice.angle();
    for (double side : new double[] {angle, angle + Math.PI}) {
      Point face = middle.plus(Point.polar(gap / 2, side));
      room.shape.paint(Shape.METAL, Polygon.bar(face, room.beyond(face, side), dice.scale(8, 50)));
    }
    return remark(room.shape, "%.1f px gap", gap);
  }

  static Shape smallFeature(Dice dice) {
    Room room = new Room(dice, 2 * SIZE);
    double size = room.shape.width * dice.between(0.008, 0.014);
    int form = dice.whole(0, 3);
    Point at = form < 2 ? room.wall(room.centre, dice.angle()) : room.inside(dice, 0.9);
    int material = form == 0 ? Shape.AIR : Shape.METAL;
    if (form == 3) {
      material = room.shape.dielectric(dice.permittivity());
    }
    double radius = form < 2 ? size : size / 2;
    room.shape.paint(
        material,
        dice.chance(0.5)
            ? Polygon.ellipse(at, radius, radius)
            : Room.polygon(dice, at, 1.3 * radius, 1.3 * radius, 4));
    String name = new String[] {"notch", "bump", "pin", "grain"}[form];
    return remark(room.shape, "%s of %.1f px", name, size);
  }

  static Shape dielectric(Dice dice) {
    Room room = new Room(dice, SIZE);
    double across = room.clear * dice.between(0.3, 0.7);
    double up = room.clear * dice.between(0.3, 0.7);
    int corners = dice.whole(3, 6);
    room.shape.paint(
        room.shape.dielectric(dice.permittivity()),
        Room.polygon(dice, room.inside(dice, 0.3), across, up, corners));
    return remark(room.shape, "%d corners", corners);
  }

  static Shape touchingDielectrics(Dice dice) {
    Room room = new Room(dice, SIZE);
    Shape shape = room.shape;
    Point middle = room.inside(dice, 0.3);
    double radius = room.clear * dice.between(0.45, 0.7);
    double angle = dice.angle();
    int first = shape.dielectric(dice.permittivity());
    shape.paint(first, Room.polygon(dice, middle, radius, radius, dice.whole(4, 5)));
    boolean support = dice.chance(0.5);
    int material = support ? shape.dielectric(dice.permittivity()) : Shape.METAL;
    Point end = room.wall(middle, angle).plus(Point.polar(dice.between(60, 70), angle));
    shape.paint(material, Polygon.bar(middle, end, radius * dice.between(0.2, 0.6)));
    room.seal();
    return remark(shape, support ? "on a dielectric post" : "on a metal post");
  }

  static Shape remark(Shape shape, String format, Object... values) {
    shape.remark = String.format(Locale.ROOT, format, values);
    return shape;
  }
}
