package ept.report;

import ept.RefusedException;
import ept.geometry.Cavity;
import ept.geometry.Point;
import ept.geometry.Port;
import ept.geometry.Side;
import ept.report.OutlineStroke.Line;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A picture of one cavity: a title, panels with the outline drawn over them and coordinates beside
 * them, and a key to the lines.
 */
public final class CavityPicture extends Illustration {
  private static final int MARGIN = 14;

  /** The most that a picture takes if no size is asked for, and the least that a title needs. */
  private static final int WIDTH = 1280;

  private static final int HEIGHT = 960;
  private static final int SINGLE_HEIGHT = 800;
  private static final int NARROWEST = 860;

  /** In less room than this, lettering shrinks too. */
  private static final int LEAST_WIDTH = 460;

  private static final int LEAST_TITLE = 130;
  private static final int LEAST_PANEL = 250;

  private final Cavity cavity;
  private final List<OutlineStroke> strokes;
  private final Rectangle2D window;
  private final List<Panel> panels;
  private final List<Port> ports;
  private Point origin = new Point(0, 0);
  private String title = "";
  private String subtitle = "";

  private CavityPicture(Cavity cavity, boolean cropped, Panel... panels) {
    this.cavity = cavity;
    this.panels = Arrays.asList(panels.clone());
    strokes = OutlineStroke.of(cavity);
    window = cropped ? Viewport.roundOutline(cavity, strokes) : Viewport.wholeImage(cavity);
    ports = ports(cavity);
  }

  /** Panels that are cropped to the cavity. */
  public static CavityPicture cropped(Cavity cavity, Panel... panels) {
    return new CavityPicture(cavity, true, panels);
  }

  /** Panels that show all of the mask. */
  public static CavityPicture whole(Cavity cavity, Panel... panels) {
    return new CavityPicture(cavity, false, panels);
  }

  public CavityPicture titled(String first, String second) {
    title = first;
    subtitle = second;
    return this;
  }

  /** Adds so many metres to the coordinates, to give those of the drawing that was read. */
  public CavityPicture origin(Point offset) {
    origin = offset;
    return this;
  }

  @Override
  Page draw(PageFormat asked) {
    int count = panels.size();
    PageFormat format =
        asked.atLeast(LEAST_WIDTH, (asked.titled ? LEAST_TITLE : 0) + count * LEAST_PANEL);
    int width = format.widthOr(WIDTH);
    int height =
        format.heightOr(Math.max(count > 1 ? HEIGHT : SINGLE_HEIGHT, format.width * 3 / 4));
    PanelGrid beside = new PanelGrid(format, count, width, height);
    PanelGrid stacked = new PanelGrid(format, 1, width, height);
    PanelGrid layout = stacked.view.width > beside.view.width ? stacked : beside;
    if (format.width == PageFormat.AUTOMATIC) {
      width = Math.min(width, Math.max(NARROWEST, layout.usedWidth()));
      layout = new PanelGrid(format, layout.columns, width, height);
    }
    Page page = new Page(format, width, format.heightOr(layout.usedHeight()));
    int top = page.lines(layout.titleLines, MARGIN, MARGIN / 2, Page.LARGE);
    page.lines(layout.subtitleLines, MARGIN, top, Page.SMALL);
    int spare = Math.max(0, page.height - layout.usedHeight()) / 2;
    for (int i = 0; i < count; i++) {
      Rectangle cell = layout.cell(i);
      cell.y += spare;
      paint(page, panels.get(i), layout, cell, format.density());
    }
    layout.key.draw(page, layout.cell(0).x, spare + layout.usedHeight() - layout.foot());
    return page;
  }

  private void paint(Page page, Panel panel, PanelGrid layout, Rectangle cell, double density) {
    Rectangle frame = new Rectangle(layout.view);
    frame.setLocation(cell.x + CavityAxes.BESIDE, cell.y + layout.above);
    Viewport view = new Viewport(cavity, strokes, window, frame, density);
    page.lines(layout.heading(panel), cell.x, cell.y, Page.SMALL);
    Rendering.Readout values = panel.paint(page, view);
    CavityAxes axes = new CavityAxes(view, origin);
    page.frame(frame);
    axes.draw(page);
    OutlineStroke.draw(page, view, panel.hidesMetal());
    panel.finish(page, view);
    Tags tags = new Tags(view, (int) cell.getMaxX());
    Map<Point, String> names = new LinkedHashMap<>();
    panel.marks.forEach((mark, name) -> names.put(view.at(mark.x, mark.y), name));
    for (Point point : names.keySet()) {
      page.pen(Page.PAPER, 4).ring(point.x, point.y, Tags.RING);
      page.pen(Page.INK, 1.6).ring(point.x, point.y, Tags.RING);
    }
    ports.forEach(port -> names.put(middle(port, view), "port " + port.number()));
    names.keySet().forEach(tags::avoid);
    names.forEach((point, name) -> tags.draw(page, name, point));
    page.explain((x, y) -> frame.contains(x, y) ? axes.inWords(x, y) + ": " + values.at(x, y) : "");
  }

  private static List<Port> ports(Cavity cavity) {
    try {
      return cavity.ports();
    } catch (RefusedException refusal) {
      // A preview shows such edges all the same, and gives the reason in a note.
      return Collections.emptyList();
    }
  }

  private static Point middle(Port port, Viewport view) {
    double middle = (port.from() + port.to()) / 2;
    Rectangle frame = view.frame;
    if (port.side() == Side.LEFT || port.side() == Side.RIGHT) {
      return new Point(port.side() == Side.LEFT ? frame.x : frame.getMaxX(), view.y(middle));
    }
    return new Point(view.x(middle), port.side() == Side.TOP ? frame.y : frame.getMaxY());
  }

  /** The panels in so many columns, as large as they can be on a page of at most this size. */
  private final class PanelGrid {
    final int columns;
    final List<String> titleLines;
    final List<String> subtitleLines;
    final Key key;
    final Dimension view;

    /** From the top of a cell to its view. */
    final int above;

    private final int width;
    private final int rows;

    /** What a cell has to the sides of its view. */
    private final int sides;

    PanelGrid(PageFormat format, int columns, int width, int height) {
      this.columns = columns;
      this.width = width;
      rows = panels.size() / columns;
      int room = width - 2 * MARGIN;
      titleLines = Lettering.wrap(format.titled ? title : "", Page.LARGE, room);
      subtitleLines = Lettering.wrap(format.titled ? subtitle : "", Page.SMALL, room);
      key = new Key(room);
      for (Line line : OutlineStroke.kinds(cavity, strokes)) {
        key.add(line.label, (page, x, y) -> line.pen(page).line(x, y, x + Key.SAMPLE_LENGTH, y));
      }
      sides = CavityAxes.BESIDE + panels.stream().mapToInt(Panel::keyWidth).max().orElse(0);
      boolean tagged = !ports.isEmpty() || panels.stream().anyMatch(p -> !p.marks.isEmpty());
      int lines = panels.stream().mapToInt(panel -> heading(panel).size()).max().orElse(0);
      above = lines * Page.LINE + 10 + (tagged ? Tags.strip() : 0);
      double across = window.getWidth() * cavity.pixelWidth();
      double down = window.getHeight() * cavity.pixelHeight();
      int roomX = room / columns - sides;
      int roomY = (height - head() - foot()) / rows - above - Ticks.BELOW;
      double perMetre = Math.min(roomX / across, roomY / down);
      view =
          new Dimension(
              (int) Math.max(2, Math.round(perMetre * across)),
              (int) Math.max(2, Math.round(perMetre * down)));
    }

    List<String> heading(Panel panel) {
      return Lettering.wrap(panel.heading(), Page.SMALL, (width - 2 * MARGIN) / columns - 8);
    }

    private int head() {
      int text = titleLines.size() * Page.leading(Page.LARGE) + subtitleLines.size() * Page.LINE;
      return MARGIN / 2 + (text > 0 ? text + MARGIN : 0);
    }

    int foot() {
      return key.height() + MARGIN / 2;
    }

    /** Wide enough for the view and for each heading, if the page is. */
    private int cellWidth() {
      double widest = view.width + sides;
      for (Panel panel : panels) {
        for (String line : heading(panel)) {
          widest = Math.max(widest, Lettering.width(line, Page.SMALL) + 9);
        }
      }
      return (int) Math.ceil(widest);
    }

    private int cellHeight() {
      int keys = panels.stream().mapToInt(Panel::keyHeight).max().orElse(0);
      return above + Math.max(view.height + Ticks.BELOW, keys + MARGIN);
    }

    int usedWidth() {
      return 2 * MARGIN + columns * cellWidth();
    }

    int usedHeight() {
      return head() + rows * cellHeight() + foot();
    }

    /** Under a title the cells start at the margin; in a window they stand in the middle. */
    Rectangle cell(int index) {
      int left = MARGIN + (titleLines.isEmpty() ? Math.max(0, width - usedWidth()) / 2 : 0);
      return new Rectangle(
          left + index % columns * cellWidth(),
          head() + index / columns * cellHeight(),
          cellWidth(),
          cellHeight());
    }
  }
}
