package ept.report;

import ept.RefusedException;
import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.geometry.Port;
import ept.geometry.Side;
import ept.report.Trace.Line;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Lays out pictures of one cavity for a report: a title, panels with the outline drawn over them, a
 * scale bar and a key to the lines.
 */
public final class CavityPicture {
  private static final int MARGIN = 28;
  private static final int HEAD = 76;
  private static final int ABOVE_PANEL = 34;
  private static final int FOOT = 62;
  private static final int NARROWEST = 860;

  private final Viewport view;
  private final List<Trace> traces;
  private final boolean stacked;

  private CavityPicture(Cavity cavity, double[] window, int panels) {
    double across = (window[2] - window[0]) * cavity.pixelWidth();
    stacked = across > 1.7 * (window[3] - window[1]) * cavity.pixelHeight();
    int roomX = stacked ? 1060 : panels == 1 ? 800 : 500;
    view = new Viewport(cavity, window, roomX, panels == 1 ? 620 : stacked ? 340 : 540);
    traces = Trace.of(cavity);
  }

  private CavityPicture(Viewport view) {
    this.view = view;
    stacked = false;
    traces = Trace.of(view.cavity);
  }

  /** One panel with all of the mask, its heading and its key, filling an image of this size. */
  public static BufferedImage bare(Cavity cavity, Panel panel, int width, int height) {
    int left = MARGIN / 2;
    int roomX = Math.max(60, width - left - panel.keyWidth());
    int roomY = Math.max(panel.keyHeight(), height - ABOVE_PANEL - left);
    Viewport view = new Viewport(cavity, Viewport.wholeImage(cavity), roomX, roomY);
    Sheet sheet = new Sheet(left + roomX + panel.keyWidth(), ABOVE_PANEL + roomY + left);
    new CavityPicture(view).paint(sheet, panel, left, ABOVE_PANEL, sheet.width() - left);
    return sheet.finish();
  }

  /** A layout for this many panels, cropped to the cavity. */
  public static CavityPicture cropped(Cavity cavity, int panels) {
    return new CavityPicture(cavity, Viewport.roundOutline(cavity), panels);
  }

  /** A layout for this many panels that shows all of the mask. */
  public static CavityPicture whole(Cavity cavity, int panels) {
    return new CavityPicture(cavity, Viewport.wholeImage(cavity), panels);
  }

  /** Draws a picture. Several threads may do so at once. */
  public BufferedImage render(String title, String subtitle, Panel... panels) {
    int cellWidth = Math.max(view.width + panels[0].keyWidth() + 12, 340);
    int cellHeight = ABOVE_PANEL + Math.max(view.height, panels[0].keyHeight()) + 12;
    int width = Math.max(NARROWEST, MARGIN + cellWidth * (stacked ? 1 : panels.length));
    int height = HEAD + cellHeight * (stacked ? panels.length : 1) + FOOT;
    Sheet sheet = new Sheet(width, height);
    int room = width - 2 * MARGIN;
    sheet.text(Lettering.fit(title, Sheet.LARGE, room), MARGIN, 30, Sheet.LARGE, 0);
    sheet.text(Lettering.fit(subtitle, Sheet.SMALL, room), MARGIN, 58, Sheet.SMALL, 0);
    Set<Line> lines = EnumSet.noneOf(Line.class);
    for (int i = 0; i < panels.length; i++) {
      int left = MARGIN + (stacked ? 0 : i * cellWidth);
      int top = HEAD + ABOVE_PANEL + (stacked ? i * cellHeight : 0);
      int free = stacked || i == panels.length - 1 ? width - left - 4 : cellWidth - 8;
      lines.addAll(paint(sheet, panels[i], left, top, free));
    }
    foot(sheet, height - FOOT / 2 - 4, lines);
    return sheet.finish();
  }

  /** Paints a panel under a heading that has so much room, and returns the kinds of line drawn. */
  private Set<Line> paint(Sheet sheet, Panel panel, int left, int top, int room) {
    String heading = panel.paint(sheet, view, left, top);
    int size = Lettering.width(heading, Sheet.MEDIUM) > room ? Sheet.SMALL : Sheet.MEDIUM;
    sheet.text(Lettering.fit(heading, size, room), left, top - 21, size, 0);
    Set<Line> lines = EnumSet.noneOf(Line.class);
    outline(sheet, left, top, panel.hidesMetal(), lines);
    if (lines.contains(Line.PORT)) {
      numberPorts(sheet, left, top);
    }
    panel.finish(sheet, view, left, top);
    return lines;
  }

  private void outline(Sheet sheet, int left, int top, boolean bordered, Set<Line> drawn) {
    for (Line line : Line.values()) {
      Path2D path = new Path2D.Double();
      for (Trace trace : traces) {
        if (trace.line == line && line != Line.AXIS) {
          path.moveTo(left + view.x(trace.x[0]), top + view.y(trace.y[0]));
          for (int i = 1; i < trace.x.length; i++) {
            path.lineTo(left + view.x(trace.x[i]), top + view.y(trace.y[i]));
          }
        }
      }
      if (line == Line.AXIS && view.cavity.isAxisymmetric()) {
        Plane plane = view.cavity.plane();
        double x = left + view.x(plane.imageX(0, 0));
        double y = top + view.y(plane.imageY(0, 0));
        path.moveTo(plane.isUpright() ? x : left - 12, plane.isUpright() ? top - 8 : y);
        path.lineTo(
            plane.isUpright() ? x : left + view.width + 12,
            plane.isUpright() ? top + view.height + 12 : y);
      }
      if (path.getCurrentPoint() != null) {
        if (line == Line.ELECTRIC || line == Line.MAGNETIC) {
          sheet.pen(Sheet.PAPER, line.width).draw(path);
        } else if (line == Line.METAL && bordered) {
          sheet.pen(Sheet.PAPER, line.width + 2).draw(path);
        }
        line.pen(sheet).draw(path);
        drawn.add(line);
      }
    }
  }

  private void numberPorts(Sheet sheet, int left, int top) {
    List<Port> ports;
    try {
      ports = view.cavity.ports();
    } catch (RefusedException refusal) {
      return; // A preview shows such edges all the same, and gives the reason in a note.
    }
    for (Port port : ports) {
      double middle = (port.from() + port.to()) / 2;
      String name = "port " + port.number();
      double half = Lettering.width(name, Sheet.SMALL) / 2 + 5;
      if (port.side() == Side.LEFT || port.side() == Side.RIGHT) {
        double x = port.side() == Side.LEFT ? left + 6 : left + view.width - 6 - 2 * half;
        sheet.label(name, x, top + view.y(middle));
      } else {
        double y = port.side() == Side.TOP ? top + 17 : top + view.height - 17;
        sheet.label(name, left + view.x(middle) - half, y);
      }
    }
  }

  private void foot(Sheet sheet, int y, Set<Line> lines) {
    double metres = Scale.roundBelow(150 / view.pixelsPerMetre());
    int length = (int) Math.round(metres * view.pixelsPerMetre());
    sheet.box(MARGIN, y - 2, length, 5, Sheet.INK);
    String size = Decimal.withUnit(metres, 2, "m");
    sheet.text(size, MARGIN + length + 8, y, Sheet.SMALL, 0);
    double x = MARGIN + length + Lettering.width(size, Sheet.SMALL) + 44;
    for (Line line : lines) {
      line.pen(sheet).line(x, y, x + 35, y);
      sheet.text(line.label, x + 42, y, Sheet.SMALL, 0);
      x += 62 + Lettering.width(line.label, Sheet.SMALL);
    }
  }
}
