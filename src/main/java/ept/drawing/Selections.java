package ept.drawing;

import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Makes drawings of the selections in an image. Coordinates are ImageJ's: in pixels, with y down,
 * and whole numbers at the pixels' corners.
 */
public final class Selections {
  private final int width;
  private final int height;
  private final double pixelWidth;
  private final double pixelHeight;

  /** For an image of a size in pixels, each of a size in metres. */
  public Selections(int width, int height, double pixelWidth, double pixelHeight) {
    this.width = width;
    this.height = height;
    this.pixelWidth = pixelWidth;
    this.pixelHeight = pixelHeight;
  }

  /** The ellipse that fills a rectangle, given by its top left corner and its size. */
  public Loop oval(double x, double y, double across, double down) {
    Point centre = point(x + across / 2, y + down / 2);
    Point first = new Point(across * pixelWidth / 2, 0);
    Point second = new Point(0, down * pixelHeight / 2);
    return new Loop(
        Collections.singletonList(Curve.ellipse(centre, first, second, 0, 2 * Math.PI)));
  }

  /** The ellipse with the ends of one axis, and the ratio of the other axis to that. */
  public Loop ellipse(Point from, Point to, double ratio) {
    Point half = to.minus(from).times(0.5);
    Curve curve = Curve.ellipse(from.plus(half), half, half.left().times(ratio), 0, 2 * Math.PI);
    return new Loop(Collections.singletonList(curve)).mapped(at -> point(at.x, at.y));
  }

  public Loop polygon(float[] x, float[] y) {
    return Loop.polygon(points(x, y)).mapped(at -> point(at.x, at.y));
  }

  /** The closed spline through a polygon's corners. Like ImageJ's, it steps by √chord in pixels. */
  public Loop spline(float[] x, float[] y) {
    Curve curve = new Curve(Cubics.spline(points(x, y), true, 0.5), Wall.METAL);
    return new Loop(Collections.singletonList(curve)).mapped(at -> point(at.x, at.y));
  }

  /** The image as a drawing in which the selection is air, and all else is metal. */
  public Drawing airInside(Loop selection) {
    return new Drawing.Builder()
        .frame(new Bounds(0, 0, width * pixelWidth, height * pixelHeight))
        .fill(selection, Material.AIR)
        .build();
  }

  private static List<Point> points(float[] x, float[] y) {
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < x.length; k++) {
      points.add(new Point(x[k], y[k]));
    }
    return points;
  }

  private Point point(double x, double y) {
    return new Point(x * pixelWidth, (height - y) * pixelHeight);
  }
}
