package ept.image.trace;

import ept.drawing.Bounds;
import ept.geometry.Point;
import ept.geometry.fit.StraightLine;
import ept.image.io.Bitmap;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;

/** Draws a traced wall over its picture, which is paled so that the wall shows on any ink. */
final class WallOverlay {
  /** A smaller picture is enlarged by a whole factor, to show the wall within a line's width. */
  private static final int SMALL = 1400;

  /** A larger one is reduced by a whole factor. */
  private static final int LARGE = 3000;

  private static final Color VEIL = new Color(255, 255, 255, 120);
  private static final Color AIR = new Color(255, 214, 0, 60);
  private static final Color WALL = new Color(0xe00020);
  private static final Color AXIS = new Color(0xd9530f);
  private static final Color RULER = new Color(0x0f62ac);
  private static final double RING = 6;

  private final GreyScan sheet;
  private final double scale;

  private WallOverlay(GreyScan sheet, double scale) {
    this.sheet = sheet;
    this.scale = scale;
  }

  static BufferedImage draw(
      Bitmap scan, AxisFrame frame, List<List<Point>> walls, boolean axial, StraightLine ruler) {
    int size = Math.max(scan.width, scan.height);
    int enlarge = Math.max(1, SMALL / size);
    int reduce = (size + LARGE - 1) / LARGE;
    WallOverlay overlay = new WallOverlay(frame.sheet, (double) enlarge / reduce);
    BufferedImage image = resized(scan, enlarge, reduce);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(VEIL);
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    Path2D air = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point> wall : walls) {
      air.append(overlay.path(wall.stream().map(frame::onSheet).toArray(Point[]::new)), false);
    }
    pen.setColor(AIR);
    pen.fill(air);
    pen.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    pen.setColor(RULER);
    pen.draw(overlay.path(ruler.from, ruler.to));
    for (Point end : Arrays.asList(ruler.from, ruler.to)) {
      Point at = overlay.seen(end);
      pen.draw(new Ellipse2D.Double(at.x - RING, at.y - RING, 2 * RING, 2 * RING));
    }
    if (axial) {
      Bounds box = Bounds.round(walls.get(0));
      double past = 4 * RING / overlay.scale;
      pen.setColor(AXIS);
      pen.draw(overlay.path(frame.onSheet(box.left - past, 0), frame.onSheet(box.right + past, 0)));
    }
    pen.setColor(WALL);
    pen.draw(air);
    pen.dispose();
    return image;
  }

  /** Each pixel is the mean of those it stands for, so that no thin line is lost. */
  private static BufferedImage resized(Bitmap scan, int enlarge, int reduce) {
    int width = Math.max(1, scan.width * enlarge / reduce);
    int height = Math.max(1, scan.height * enlarge / reduce);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int count = reduce * reduce;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int mean = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
          int sum = 0;
          for (int n = 0; n < count; n++) {
            int row = Math.min(scan.height - 1, y * reduce / enlarge + n / reduce);
            int column = Math.min(scan.width - 1, x * reduce / enlarge + n % reduce);
            sum += scan.colour(row * scan.width + column) >> shift & 0xff;
          }
          mean |= (sum / count) << shift;
        }
        image.setRGB(x, y, mean);
      }
    }
    return image;
  }

  private Path2D path(Point... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(seen(points[0]).x, seen(points[0]).y);
    for (Point point : points) {
      path.lineTo(seen(point).x, seen(point).y);
    }
    path.closePath();
    return path;
  }

  private Point seen(Point point) {
    return sheet.toImage(point).times(scale);
  }
}
