package ept.image;

import ept.geometry.Mask;
import ept.geometry.Material;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** An area selection, to be used as the cavity. */
final class Selection {
  private static final int OVAL_POINTS = 2048;

  private final Roi roi;

  private Selection(Roi roi) {
    this.roi = roi;
  }

  /** A copy of the selection, or null if it is no area. */
  static @Nullable Selection of(@Nullable Roi roi) {
    return roi != null && roi.isArea() ? new Selection((Roi) roi.clone()) : null;
  }

  /** Ovals and polygons cover pixels in part. Other selections are whole pixels. */
  synchronized Mask mask(int width, int height, Material outside, Material inside) {
    Mask.Builder builder = new Mask.Builder(width, height);
    int out = builder.add(outside);
    int in = builder.add(inside);
    double[][] outline = outline();
    if (outline != null) {
      byte[] cover = Coverage.of(outline[0], outline[1], width, height);
      for (int at = 0; at < cover.length; at++) {
        builder.set(at % width, at / width, out, in, (cover[at] & 0xff) / 255.0);
      }
      return builder.build();
    }
    Rectangle box = roi.getBounds();
    ImageProcessor shape = roi.getMask();
    for (int y = Math.max(0, box.y); y < Math.min(height, box.y + box.height); y++) {
      for (int x = Math.max(0, box.x); x < Math.min(width, box.x + box.width); x++) {
        if (shape == null || shape.getPixel(x - box.x, y - box.y) != 0) {
          builder.set(x, y, in);
        }
      }
    }
    return builder.build();
  }

  private double @Nullable [][] outline() {
    if (roi instanceof OvalRoi) {
      Rectangle2D box = roi.getFloatBounds();
      double[][] points = new double[2][OVAL_POINTS];
      for (int i = 0; i < OVAL_POINTS; i++) {
        double angle = 2 * Math.PI * i / OVAL_POINTS;
        points[0][i] = box.getCenterX() + box.getWidth() / 2 * Math.cos(angle);
        points[1][i] = box.getCenterY() + box.getHeight() / 2 * Math.sin(angle);
      }
      return points;
    }
    if (!(roi instanceof PolygonRoi)) {
      return null;
    }
    FloatPolygon polygon = roi.getFloatPolygon();
    double[][] points = new double[2][polygon.npoints];
    for (int i = 0; i < polygon.npoints; i++) {
      points[0][i] = polygon.xpoints[i];
      points[1][i] = polygon.ypoints[i];
    }
    return points;
  }
}
