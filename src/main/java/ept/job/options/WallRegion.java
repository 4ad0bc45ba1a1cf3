package ept.job.options;

import ept.drawing.WallPush;
import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.geometry.Point;
import ept.image.io.Lengths;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The value of {@code region}: two corners in pixels, or in the lengths that the tables give. */
public final class WallRegion {
  private static final String CORNERS = "x1,y1,x2,y2";

  private WallRegion() {}

  static String canonical(String key, String text) {
    if (!inLengths(text)) {
      return ValueKind.coordinates(CORNERS).canonical(key, text);
    }
    double[] corners = lengths(key, text);
    if (corners.length != 4) {
      throw Numbers.refusal(key, text, "is not " + CORNERS + ". Give four pixels or four lengths");
    }
    return Arrays.stream(corners).mapToObj(Lengths::format).collect(Collectors.joining(","));
  }

  /** The rectangle on a cavity whose own coordinates start at an origin. */
  public static WallPush.Selection selection(String text, Cavity cavity, Point origin) {
    if (!inLengths(text)) {
      double[] at = Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      return WallPush.Selection.rectangle(at[0], at[1], at[2], at[3]);
    }
    double[] at = lengths("region", text);
    Point first = new Point(at[0], at[1]).minus(origin);
    Point second = new Point(at[2], at[3]).minus(origin);
    Plane plane = cavity.plane();
    return WallPush.Selection.rectangle(
        plane.imageX(first.x, first.y),
        plane.imageY(first.x, first.y),
        plane.imageX(second.x, second.y),
        plane.imageY(second.x, second.y));
  }

  private static boolean inLengths(String text) {
    return text.chars().anyMatch(c -> Character.isLetter(c) && c != 'e' && c != 'E');
  }

  private static double[] lengths(String key, String text) {
    return Arrays.stream(text.split(",", -1))
        .mapToDouble(part -> Numbers.signedLength(key, part))
        .toArray();
  }
}
