package ept.report;

import ept.solid.voxel.Volume;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.function.BiFunction;

/** |E| and |H| on the three planes through the middle of a volume: a row for each, to one scale. */
public final class ThreeCuts extends Illustration {
  /** The axes that run to the right and down in the cut across each axis. */
  private static final int[][] IN_PLANE = {{2, 1}, {0, 2}, {0, 1}};

  private static final String AXES = "xyz";
  private static final int MARGIN = 14;
  private static final int GAP = 36;

  /** A narrower cut is given this much room for its lettering. */
  private static final int NARROWEST = 60;

  private static final int WIDTH = 1200;
  private static final int HEIGHT = 960;

  /** In less room than this, lettering shrinks too. */
  private static final int LEAST_WIDTH = 820;

  private static final int LEAST_HEIGHT = 520;

  /** From the top of a row to its cuts: the row's heading, and their places. */
  private static final int ABOVE = 2 * Page.LINE + 10;

  private final Volume volume;
  private final double[] origin;
  private final float[][][] fields;
  private final ColourScale[] scales;
  private final String title;
  private final String subtitle;

  /**
   * Maps the cuts.
   *
   * @param origin what to add to the volume's coordinates for the input's own, in metres
   * @param layers |E| and |H| in a layer across an axis, by the axis and the layer's index. The
   *     lower other axis runs fastest, and metal is NaN
   */
  public ThreeCuts(
      Volume volume,
      double[] origin,
      BiFunction<Integer, Integer, float[][]> layers,
      String title,
      String subtitle) {
    this.volume = volume;
    this.origin = origin.clone();
    this.title = title;
    this.subtitle = subtitle;
    fields = new float[2][3][];
    for (int axis = 0; axis < 3; axis++) {
      float[][] cut = layers.apply(axis, volume.size(axis) / 2);
      fields[0][axis] = cut[0];
      fields[1][axis] = cut[1];
    }
    scales =
        new ColourScale[] {
          new ColourScale("|E|", "V/m", ColourMap.HEAT, fields[0]),
          new ColourScale("|H|", "A/m", ColourMap.SEA, fields[1])
        };
  }

  @Override
  Page draw(PageFormat asked) {
    PageFormat format = asked.atLeast(LEAST_WIDTH, LEAST_HEIGHT);
    int width = format.widthOr(WIDTH);
    int head = MARGIN / 2 + (format.titled ? Page.leading(Page.LARGE) + Page.LINE + MARGIN : 0);
    int roomX = width - 2 * MARGIN - 3 * CavityAxes.BESIDE - 2 * GAP - BarScale.ROOM;
    int roomY = (format.heightOr(HEIGHT) - head) / 2 - ABOVE - Ticks.BELOW - MARGIN;
    double tallest = Math.max(length(1), length(2));
    double zoom = Math.min(roomX / (2 * length(0) + length(2)), roomY / tallest);
    zoom = Math.min(zoom, (roomX - NARROWEST) / (2 * length(0)));
    zoom = Math.min(zoom, (roomX - 2 * NARROWEST) / length(2));
    int rowHeight = ABOVE + (int) Math.max(BarScale.LOWEST, zoom * tallest) + Ticks.BELOW + MARGIN;
    Page page = new Page(format, width, format.heightOr(head + 2 * rowHeight));
    if (format.titled) {
      int top = line(page, title, MARGIN / 2, Page.LARGE);
      line(page, subtitle, top, Page.SMALL);
    }
    for (int row = 0; row < scales.length; row++) {
      int top = head + row * rowHeight;
      line(page, scales[row].heading(""), top, Page.SMALL);
      Rectangle slot = new Rectangle(MARGIN - GAP, top + ABOVE, 0, 0);
      for (int axis = 2; axis >= 0; axis--) {
        int left = slot.x + slot.width + GAP + CavityAxes.BESIDE;
        int across = (int) Math.max(4, Math.round(zoom * length(IN_PLANE[axis][0])));
        int down = (int) Math.max(4, Math.round(zoom * length(IN_PLANE[axis][1])));
        Rectangle frame = new Rectangle(left, slot.y, across, down);
        paint(page, frame, row, axis, format.density());
        label(page, frame, axis);
        slot.setBounds(left, slot.y, Math.max(NARROWEST, across), down);
      }
      scales[row].drawBar(page, slot);
    }
    return page;
  }

  private static int line(Page page, String text, int top, int size) {
    String shown = Lettering.fit(text, size, page.width - 2 * MARGIN);
    return page.lines(Collections.singletonList(shown), MARGIN, top, size);
  }

  private void paint(Page page, Rectangle frame, int row, int axis, double density) {
    int columns = (int) Math.ceil(density * frame.width);
    int rows = (int) Math.ceil(density * frame.height);
    float[] values = new float[columns * rows];
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        values[y * columns + x] = value(row, axis, (x + 0.5) / columns, (y + 0.5) / rows);
      }
    }
    scales[row].paint(page, frame, columns, values);
    page.explain(
        (x, y) ->
            frame.contains(x, y)
                ? scales[row].inWords(
                    value(row, axis, (x - frame.x) / frame.width, (y - frame.y) / frame.height))
                : "");
  }

  /** In the voxel at these shares of a cut's width and height. */
  private float value(int row, int axis, double x, double y) {
    int across = volume.size(IN_PLANE[axis][0]);
    int down = volume.size(IN_PLANE[axis][1]);
    int u = (int) (x * across);
    int v = (int) (y * down);
    return fields[row][axis][IN_PLANE[axis][0] < IN_PLANE[axis][1] ? v * across + u : u * down + v];
  }

  private void label(Page page, Rectangle frame, int axis) {
    double middle =
        origin[axis] + (Math.floorDiv(volume.size(axis), 2) + 0.5) * volume.spacing(axis);
    String place = AXES.charAt(axis) + " = " + Decimal.rounded(1e3 * middle, 4) + " mm";
    page.text(place, frame.x, frame.y - Page.LINE + 2, Page.SMALL, 0);
    page.frame(frame);
    int across = IN_PLANE[axis][0];
    int down = IN_PLANE[axis][1];
    Ticks.linear(start(across), start(across) + length(across), 3, BarScale::label)
        .drawBelow(page, frame, AXES.charAt(across) + " (mm)");
    Ticks beside = Ticks.linear(start(down) + length(down), start(down), 3, BarScale::label);
    int room = Math.min(CavityAxes.BESIDE + 4, beside.roomBeside());
    beside.drawBeside(page, frame, AXES.charAt(down) + " (mm)", room, page.height);
  }

  /** In millimetres, as is the length. */
  private double start(int axis) {
    return 1e3 * origin[axis];
  }

  private double length(int axis) {
    return 1e3 * volume.size(axis) * volume.spacing(axis);
  }
}
