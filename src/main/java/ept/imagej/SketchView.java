package ept.imagej;

import ept.drawing.Drawing;
import ept.drawing.Fill;
import ept.drawing.shape.Arrow;
import ept.geometry.Material;
import ept.geometry.Point;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A drawing with an arrow and a name for each dimension. One dimension may stand out. */
final class SketchView extends JComponent {
  private static final long serialVersionUID = 1;
  private static final Color METAL = new Color(0xc9ccd1);
  private static final Color DIELECTRIC = new Color(0xf6d9a8);
  private static final Color WALL = new Color(0x202020);
  private static final Color ARROW = new Color(0x0f62ac);
  private static final Color CHOSEN = new Color(0xd9530f);
  private static final Color BEHIND_TEXT = new Color(0xd8ffffff, true);
  private static final int MARGIN = 30;
  private static final int HEAD = 7;

  /** A drawing that is more times as long as high is cut, since its arrows would be too small. */
  private static final double LONGEST = 5;

  private transient @Nullable Drawing drawing;
  private transient List<Arrow> arrows = Collections.emptyList();
  private String chosen = "";
  private boolean faded;

  SketchView(Dimension size) {
    setPreferredSize(size);
    Widgets.plain(this);
  }

  void show(Drawing next, List<Arrow> dimensions) {
    drawing = next;
    arrows = dimensions;
    faded = false;
    repaint();
  }

  /** Marks the sketch as that of earlier values. */
  void fade() {
    faded = true;
    repaint();
  }

  void choose(String key) {
    chosen = key;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Drawing shown = drawing;
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setColor(METAL);
    pen.fillRect(0, 0, getWidth(), getHeight());
    if (shown != null) {
      pen.setComposite(AlphaComposite.SrcOver.derive(faded ? PictureView.FADED : 1));
      Rectangle2D whole = bounds(shown);
      Rectangle2D part = partWithArrows(whole);
      Rectangle2D room = new Rectangle2D.Double(0, 0, getWidth(), getHeight());
      if (!part.equals(whole)) {
        double strip = getHeight() / 4.0;
        Rectangle2D below = new Rectangle2D.Double(0, getHeight() - strip, getWidth(), strip);
        paintDrawing(pen, shown, view(whole, below, Widgets.scaled(MARGIN) / 3.0));
        room.setRect(0, 0, getWidth(), getHeight() - strip);
      }
      AffineTransform view = view(part, room, Widgets.scaled(MARGIN));
      paintDrawing(pen, shown, view);
      paintArrows(pen, view);
    }
    pen.dispose();
  }

  private static Rectangle2D bounds(Drawing shown) {
    Path2D all = new Path2D.Double();
    shown.fills().forEach(fill -> all.append(path(fill), false));
    Rectangle2D box = all.getBounds2D();
    if (shown.isAxisymmetric()) {
      box.add(box.getX(), 0);
    }
    return box;
  }

  /** Of a long drawing, the stretch round the chosen dimension, or else round the first. */
  private Rectangle2D partWithArrows(Rectangle2D whole) {
    if (arrows.isEmpty() || whole.getWidth() <= LONGEST * whole.getHeight()) {
      return whole;
    }
    Arrow arrow = arrows.stream().filter(this::isChosen).findFirst().orElse(arrows.get(0));
    double width = Math.max(2 * whole.getHeight(), Math.abs(arrow.to.x - arrow.from.x));
    double left = (arrow.from.x + arrow.to.x - width) / 2;
    left = Math.max(whole.getX(), Math.min(left, whole.getMaxX() - width));
    return new Rectangle2D.Double(left, whole.getY(), width, whole.getHeight());
  }

  /** From metres, with y upward, to the pixels of a room. */
  private static AffineTransform view(Rectangle2D part, Rectangle2D room, double margin) {
    double scale =
        Math.min(
            (room.getWidth() - 2 * margin) / part.getWidth(),
            (room.getHeight() - 2 * margin) / part.getHeight());
    AffineTransform view =
        AffineTransform.getTranslateInstance(room.getCenterX(), room.getCenterY());
    view.scale(scale, -scale);
    view.translate(-part.getCenterX(), -part.getCenterY());
    return view;
  }

  private void paintDrawing(Graphics2D pen, Drawing shown, AffineTransform view) {
    pen.setStroke(new BasicStroke(1.2f));
    for (Fill fill : shown.fills()) {
      java.awt.Shape loop = view.createTransformedShape(path(fill));
      boolean air = fill.material.equals(Material.AIR);
      pen.setColor(air ? Color.WHITE : fill.material.isMetal() ? METAL : DIELECTRIC);
      pen.fill(loop);
      pen.setColor(WALL);
      pen.draw(loop);
    }
    if (shown.isAxisymmetric()) {
      double y = view.transform(new Point2D.Double(), null).getY();
      Line2D axis = new Line2D.Double(0, y, getWidth(), y);
      pen.setStroke(new BasicStroke(2.4f));
      pen.setColor(METAL);
      pen.draw(axis);
      float[] dashes = {12, 3, 2, 3};
      pen.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
      pen.setColor(WALL);
      pen.draw(axis);
    }
  }

  private static Path2D path(Fill fill) {
    Path2D path = new Path2D.Double();
    List<Point> points = fill.loop.points();
    path.moveTo(points.get(0).x, points.get(0).y);
    points.forEach(point -> path.lineTo(point.x, point.y));
    path.closePath();
    return path;
  }

  private void paintArrows(Graphics2D pen, AffineTransform view) {
    List<Arrow> ordered = new ArrayList<>(arrows);
    ordered.sort(Comparator.comparing(this::isChosen));
    List<Line2D> lines = new ArrayList<>();
    for (Arrow arrow : ordered) {
      Line2D line =
          new Line2D.Double(
              view.transform(new Point2D.Double(arrow.from.x, arrow.from.y), null),
              view.transform(new Point2D.Double(arrow.to.x, arrow.to.y), null));
      lines.add(line);
      pen.setColor(isChosen(arrow) ? CHOSEN : ARROW);
      pen.setStroke(new BasicStroke(isChosen(arrow) ? 2.2f : 1));
      pen.draw(line);
      pen.fill(head(line.getP1(), line.getP2()));
      pen.fill(head(line.getP2(), line.getP1()));
    }
    List<Rectangle2D> taken = new ArrayList<>();
    FontMetrics font = pen.getFontMetrics();
    for (int i = 0; i < ordered.size(); i++) {
      Arrow arrow = ordered.get(i);
      if (lines.get(i).intersects(0, 0, getWidth(), getHeight())) {
        String name = Wording.dimension(arrow.key);
        Rectangle2D box = labelBox(lines.get(i), font.stringWidth(name) + 4, font, lines, taken);
        taken.add(box);
        pen.setColor(BEHIND_TEXT);
        pen.fill(box);
        pen.setColor(isChosen(arrow) ? CHOSEN : ARROW);
        pen.drawString(name, (int) box.getX() + 2, (int) box.getY() + font.getAscent());
      }
    }
  }

  private boolean isChosen(Arrow arrow) {
    return arrow.key.equals(chosen);
  }

  private static Path2D head(Point2D tail, Point2D tip) {
    double size = Math.min(Widgets.scaled(HEAD), tail.distance(tip) / 2.5);
    Path2D head = new Path2D.Double();
    head.moveTo(0, 0);
    head.lineTo(-size, size / 2.5);
    head.lineTo(-size, -size / 2.5);
    AffineTransform place = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
    place.rotate(tip.getX() - tail.getX(), tip.getY() - tail.getY());
    head.transform(place);
    return head;
  }

  /** The place at an arrow where its name hides fewest names and arrows, and stays in view. */
  private Rectangle2D labelBox(
      Line2D arrow, int width, FontMetrics font, List<Line2D> lines, List<Rectangle2D> taken) {
    int height = font.getHeight();
    Rectangle2D view = new Rectangle2D.Double(0, 0, getWidth(), getHeight());
    List<Rectangle2D> places = new ArrayList<>();
    for (double along : new double[] {0.5, 0.3, 0.7, 0, 1}) {
      double x = arrow.getX1() + along * (arrow.getX2() - arrow.getX1());
      double y = arrow.getY1() + along * (arrow.getY2() - arrow.getY1());
      for (int[] side : new int[][] {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}}) {
        places.add(
            new Rectangle2D.Double(
                x - width / 2.0 + side[0] * (width / 2.0 + 4),
                y - height / 2.0 + side[1] * (height / 2.0 + 3),
                width,
                height));
      }
    }
    return Collections.min(
        places,
        Comparator.comparingLong(
            box ->
                (view.contains(box) ? 0 : 10)
                    + 5 * taken.stream().filter(box::intersects).count()
                    + lines.stream().filter(box::intersectsLine).count()));
  }
}
