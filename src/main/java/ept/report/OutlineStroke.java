package ept.report;

import ept.geometry.Axis;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.geometry.Point;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A stretch of the outline in image coordinates, and the line with which it is drawn. */
final class OutlineStroke {
  /** What a line stands for. */
  enum Line {
    METAL("metal wall", Page.INK, 2, 0),
    INTERFACE("interface", Page.GREY, 1.5, 0),
    ELECTRIC("electric wall", 0xd92b2b, 3, 9),
    MAGNETIC("magnetic wall", 0x1f7ae0, 3, 9),
    PORT("port", 0x12a150, 4, 0),
    PERIODIC("periodic edge", 0xb03fd6, 4, 3),
    AXIS("axis", Page.GREY, 1.5, 16);

    final String label;
    final int colour;
    final double width;
    private final float dash;

    Line(String label, int colour, double width, float dash) {
      this.label = label;
      this.colour = colour;
      this.width = width;
      this.dash = dash;
    }

    Page pen(Page page) {
      if (this == AXIS) {
        return page.pen(colour, width, dash, 4, 3, 4);
      }
      return dash == 0 ? page.pen(colour, width) : page.pen(colour, width, dash, 4);
    }
  }

  /** A shorter piece of a line, in pixels of the page, is joined to the next. */
  private static final double SHORTEST = 0.7;

  final Boundary boundary;
  final Line line;
  final double[] x;
  final double[] y;

  /** 1 if the medium is to the left on screen, −1 if the picture mirrors the solvers' plane. */
  final int handedness;

  private OutlineStroke(Cavity cavity, Boundary boundary, int half) {
    this.boundary = boundary;
    Plane plane = cavity.plane();
    x = new double[boundary.size()];
    y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = plane.imageX(boundary.x(i), half * boundary.y(i));
      y[i] = plane.imageY(boundary.x(i), half * boundary.y(i));
    }
    handedness = plane.isMirrored() ? -half : half;
    Line open = boundary.side().isPresent() ? Line.AXIS : Line.INTERFACE;
    line = boundary.wall().map(wall -> Line.valueOf(wall.name())).orElse(open);
  }

  /** The whole outline, with its mirror image if both halves are drawn. */
  static List<OutlineStroke> of(Cavity cavity) {
    List<OutlineStroke> strokes = new ArrayList<>();
    for (Boundary boundary : cavity.outline()) {
      for (int half : halves(cavity)) {
        strokes.add(new OutlineStroke(cavity, boundary, half));
      }
    }
    return strokes;
  }

  /** The signs of the plane's y that are drawn. */
  static int[] halves(Cavity cavity) {
    return cavity.axis().orElse(null) == Axis.CENTRE ? new int[] {1, -1} : new int[] {1};
  }

  /** The kinds of line that {@link #draw} uses. */
  static Set<Line> kinds(Cavity cavity, List<OutlineStroke> strokes) {
    Set<Line> kinds = cavity.isAxisymmetric() ? EnumSet.of(Line.AXIS) : EnumSet.noneOf(Line.class);
    strokes.forEach(stroke -> kinds.add(stroke.line));
    return kinds;
  }

  /**
   * Draws the outline. Dashes get a light border, and so does a wall with colours on both sides,
   * since it might not show against them.
   *
   * @param hidesMetal whether the colours go on into the metal
   */
  static void draw(Page page, Viewport view, boolean hidesMetal) {
    for (Line line : kinds(view.cavity, view.strokes)) {
      Path2D path = line == Line.AXIS ? axis(view) : new Path2D.Float();
      Path2D border = new Path2D.Float();
      for (OutlineStroke stroke : view.strokes) {
        if (stroke.line == line && line != Line.AXIS) {
          stroke.addTo(path, border, view, hidesMetal);
        }
      }
      if (line == Line.METAL) {
        page.pen(Page.PAPER, line.width + 2).draw(border);
      } else if (line.dash > 0 && line != Line.AXIS) {
        page.pen(Page.PAPER, line.width).draw(path);
      }
      line.pen(page).draw(path);
    }
  }

  private void addTo(Path2D path, Path2D border, Viewport view, boolean hidesMetal) {
    Point from = new Point(view.x(x[0]), view.y(y[0]));
    path.moveTo(from.x, from.y);
    for (int i = 1; i < x.length; i++) {
      Point to = new Point(view.x(x[i]), view.y(y[i]));
      if (i == x.length - 1 || to.distance(from) > SHORTEST) {
        path.lineTo(to.x, to.y);
        if (line == Line.METAL && (hidesMetal || isThin(view, from, to))) {
          border.moveTo(from.x, from.y);
          border.lineTo(to.x, to.y);
        }
        from = to;
      }
    }
  }

  /** Whether no metal shows on either side of a piece of wall. */
  private static boolean isThin(Viewport view, Point from, Point to) {
    double reach = Line.METAL.width / Math.max(SHORTEST, to.distance(from));
    Point across = to.minus(from).right().times(reach);
    Point middle = from.towards(to, 0.5);
    return view.labelAt(middle.x + across.x, middle.y + across.y) > 0
        && view.labelAt(middle.x - across.x, middle.y - across.y) > 0;
  }

  /** All along the view, and a little beyond where no numbers stand. */
  private static Path2D axis(Viewport view) {
    Rectangle frame = view.frame;
    Point origin = view.at(0, 0);
    boolean upright = view.cavity.plane().isUpright();
    Path2D path = new Path2D.Float();
    path.moveTo(upright ? origin.x : frame.x, upright ? frame.getMaxY() : origin.y);
    path.lineTo(upright ? origin.x : frame.getMaxX() + 6, upright ? frame.y - 6 : origin.y);
    return path;
  }
}
