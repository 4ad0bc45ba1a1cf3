package ept.image.mask;

import ept.drawing.Bounds;
import ept.drawing.Curve;
import ept.drawing.Drawing;
import ept.drawing.Loop;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Point;
import ij.gui.EllipseRoi;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** An area selection, to be used as the cavity. */
public final class SelectionMask {
  private static final int OVAL_POINTS = 2048;

  private SelectionMask() {}

  /**
   * Ovals and polygons cover pixels in part. Other selections are whole pixels. Inside is the
   * material of the colour that {@code air} names, and outside is metal.
   */
  public static Mask mask(Roi roi, int width, int height, ColourScheme scheme) {

    Mask.Builder builder = new Mask.Builder(width, height);
    int out = builder.add(Material.METAL);
    int in = builder.add(scheme.material(scheme.air));
    byte[] cover = cover(roi, width, height);
    for (int at = 0; at < cover.length; at++) {
      if (cover[at] != 0) {
        builder.set(at % width, at / width, out, in, (cover[at] & 0xff) / 255.0);
      }
    }
    return builder.build();
  }

  /** An image of a size in pixels as a drawing, with air in a selection that is made of curves. */
  public static Optional<Drawing> drawing(
      Roi roi, int width, int height, double pixelWidth, double pixelHeight) {
    Drawing.Builder image =
        new Drawing.Builder().frame(new Bounds(0, 0, width * pixelWidth, height * pixelHeight));
    return curves(roi)
        .map(loop -> loop.mapped(at -> new Point(at.x * pixelWidth, (height - at.y) * pixelHeight)))
        .map(loop -> image.fill(loop, Material.AIR).build());
  }

  /**
   * The curves of an oval, an ellipse, a rectangle, a polygon or a spline, in pixels. A selection
   * that was drawn freehand or traced from pixels has none.
   */
  private static Optional<Loop> curves(Roi roi) {
    if (roi instanceof OvalRoi) {
      Rectangle2D box = roi.getFloatBounds();
      Point centre = new Point(box.getCenterX(), box.getCenterY());
      return ellipse(centre, new Point(box.getWidth() / 2, 0), new Point(0, -box.getHeight() / 2));
    }
    if (roi instanceof EllipseRoi) {
      double[] axis = ((EllipseRoi) roi).getParams();
      Point half = new Point(axis[2] - axis[0], axis[3] - axis[1]).times(0.5);
      return ellipse(half.plus(axis[0], axis[1]), half, half.left().times(axis[4]));
    }
    if (roi.getType() == Roi.POLYGON && ((PolygonRoi) roi).isSplineFit()) {
      PolygonRoi handles = (PolygonRoi) roi.clone();
      handles.removeSplineFit();
      return Optional.of(Loop.spline(corners(handles)));
    }
    boolean polygon =
        roi.getType() == Roi.POLYGON
            || roi instanceof RotatedRectRoi
            || (roi.getType() == Roi.RECTANGLE && roi.getCornerDiameter() == 0);
    return polygon ? Optional.of(Loop.polygon(corners(roi))) : Optional.empty();
  }

  private static Optional<Loop> ellipse(Point centre, Point first, Point second) {
    return Optional.of(
        new Loop(Collections.singletonList(Curve.ellipse(centre, first, second, 0, 2 * Math.PI))));
  }

  private static List<Point> corners(Roi roi) {
    FloatPolygon polygon = roi.getFloatPolygon();
    List<Point> corners = new ArrayList<>();
    for (int k = 0; k < polygon.npoints; k++) {
      corners.add(new Point(polygon.xpoints[k], polygon.ypoints[k]));
    }
    return corners;
  }

  /** The part of each pixel that is selected, from 0 to 255. */
  private static byte[] cover(Roi roi, int width, int height) {
    if (roi instanceof OvalRoi) {
      Rectangle2D box = roi.getFloatBounds();
      List<Point> rim = new ArrayList<>();
      for (int i = 0; i < OVAL_POINTS; i++) {
        Point way = Point.polar(0.5, 2 * Math.PI * i / OVAL_POINTS);
        rim.add(
            new Point(
                box.getCenterX() + box.getWidth() * way.x,
                box.getCenterY() + box.getHeight() * way.y));
      }
      return PolygonCover.of(rim, width, height);
    }
    if (roi instanceof PolygonRoi) {
      return PolygonCover.of(corners(roi), width, height);
    }
    ByteProcessor whole = new ByteProcessor(width, height);
    whole.setColor(255);
    whole.fill(roi);
    return (byte[]) whole.getPixels();
  }
}
