package ept.image.mask;

import ept.drawing.Loop;
import ept.drawing.Selections;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.image.io.Colours;
import ij.gui.EllipseRoi;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.process.ByteProcessor;
import ij.process.FloatPolygon;
import ij.util.Tools;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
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
    Colours.Name air = scheme.air().equals("white") ? Colours.Name.WHITE : Colours.Name.BLACK;
    Mask.Builder builder = new Mask.Builder(width, height);
    int out = builder.add(Material.METAL);
    int in = builder.add(scheme.material(air));
    byte[] cover = cover(roi, width, height);
    for (int at = 0; at < cover.length; at++) {
      if (cover[at] != 0) {
        builder.set(at % width, at / width, out, in, (cover[at] & 0xff) / 255.0);
      }
    }
    return builder.build();
  }

  /**
   * The curves of an oval, an ellipse, a rectangle, a polygon or a spline. A selection that was
   * drawn freehand or traced from pixels has none.
   */
  public static Optional<Loop> curves(Roi roi, Selections image) {
    Rectangle2D box = roi.getFloatBounds();
    if (roi instanceof OvalRoi) {
      return Optional.of(image.oval(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
    }
    if (roi instanceof EllipseRoi) {
      double[] axis = ((EllipseRoi) roi).getParams();
      return Optional.of(
          image.ellipse(new Point(axis[0], axis[1]), new Point(axis[2], axis[3]), axis[4]));
    }
    if (roi.getType() == Roi.POLYGON && ((PolygonRoi) roi).isSplineFit()) {
      PolygonRoi handles = (PolygonRoi) roi.clone();
      handles.removeSplineFit();
      FloatPolygon at = handles.getFloatPolygon();
      return Optional.of(
          image.spline(
              Arrays.copyOf(at.xpoints, at.npoints), Arrays.copyOf(at.ypoints, at.npoints)));
    }
    if (roi.getType() == Roi.POLYGON
        || roi instanceof RotatedRectRoi
        || (roi.getType() == Roi.RECTANGLE && roi.getCornerDiameter() == 0)) {
      FloatPolygon at = roi.getFloatPolygon();
      return Optional.of(
          image.polygon(
              Arrays.copyOf(at.xpoints, at.npoints), Arrays.copyOf(at.ypoints, at.npoints)));
    }
    return Optional.empty();
  }

  /** The part of each pixel that is selected, from 0 to 255. */
  private static byte[] cover(Roi roi, int width, int height) {
    if (roi instanceof OvalRoi) {
      Rectangle2D box = roi.getFloatBounds();
      double[] xs = new double[OVAL_POINTS];
      double[] ys = new double[OVAL_POINTS];
      for (int i = 0; i < OVAL_POINTS; i++) {
        double angle = 2 * Math.PI * i / OVAL_POINTS;
        xs[i] = box.getCenterX() + box.getWidth() / 2 * Math.cos(angle);
        ys[i] = box.getCenterY() + box.getHeight() / 2 * Math.sin(angle);
      }
      return PolygonCover.of(xs, ys, width, height);
    }
    if (roi instanceof PolygonRoi) {
      FloatPolygon at = roi.getFloatPolygon();
      double[] xs = Arrays.copyOf(Tools.toDouble(at.xpoints), at.npoints);
      return PolygonCover.of(
          xs, Arrays.copyOf(Tools.toDouble(at.ypoints), at.npoints), width, height);
    }
    ByteProcessor whole = new ByteProcessor(width, height);
    whole.setColor(255);
    whole.fill(roi);
    return (byte[]) whole.getPixels();
  }
}
