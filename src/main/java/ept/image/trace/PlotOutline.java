package ept.image.trace;

import ept.Text;
import ept.drawing.Bounds;
import ept.geometry.Point;
import ept.image.io.Colours;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Follows a wall that is one unbroken line, as a program plots it. Nothing has to be bridged or
 * erased, so features of a few pixels survive. A drawing that needs more is left to {@link
 * ScanOutline}.
 */
final class PlotOutline {
  /** The contrasts from which a pixel is wall, tried in turn to pass over a grid or a mesh. */
  private static final int[] THRESHOLDS = {35, 70, 110, 150};

  /** Beyond this a black hairline may open, so a wall that was found is kept. */
  private static final int HALF_BLACK = 110;

  /** How far above the axis the wall may end, in the order tried. */
  private static final int[] SHORTFALLS = {0, 1, 2, 4};

  /** Up to this many pixels, each is cut in four, so that a line of one pixel has two edges. */
  private static final double FINE_PIXELS = 3e6;

  /** A closed shape in the cavity that spans less is a speck. */
  private static final double SMALLEST_SHAPE = 9;

  private static final byte OFF_SHEET = -1;

  private final AxisFrame frame;
  private final boolean oneInk;
  private final int zoom;
  private final Grid grid;
  private final double ground;
  private final int sign;

  /** Half the contrast of each cell with the ground. */
  private final byte[] contrasts;

  private final boolean[] air;
  private final FloodFill flood;
  private final List<String> remarks = new ArrayList<>();
  private int threshold;
  private int floorRow;
  private boolean leaks;
  private boolean branched;

  private PlotOutline(AxisFrame frame, boolean oneInk) {
    this.frame = frame;
    this.oneInk = oneInk;
    boolean darkInk = oneInk || Colours.luma(frame.sheet.paper) > 127;
    sign = darkInk ? -1 : 1;
    zoom = (double) frame.width * frame.height > FINE_PIXELS ? 1 : 2;
    grid = new Grid(zoom * frame.width, zoom * frame.height);
    int width = grid.width;
    Quantiles around = new Quantiles();
    for (int n = 0; n < 81; n++) {
      int row = n / 9;
      around.add(frame.level(frame.seed.x + n % 9 - 4, frame.seed.y + row - 4));
    }
    ground = around.quantile(darkInk ? 0.6 : 0.4);
    contrasts = new byte[width * grid.height];
    for (int at = 0; at < contrasts.length; at++) {
      Point point = frame.onSheet(grid.centre(at).times(1.0 / zoom));
      boolean rim = at % width == 0 || at % width == width - 1 || at + width >= contrasts.length;
      contrasts[at] =
          rim || !frame.sheet.contains(point)
              ? OFF_SHEET
              : (byte) Math.max(0, sign * (frame.sheet.level(point) - ground) / 2);
    }
    air = new boolean[contrasts.length];
    flood = new FloodFill(grid);
  }

  /**
   * The outer wall and then the shapes within it, or nothing if the wall is no such line.
   *
   * @param oneInk whether the frame's sheet holds only the wall's colour, as black on white
   */
  static List<List<Point>> follow(AxisFrame frame, boolean oneInk, Consumer<String> notes) {
    PlotOutline plot = new PlotOutline(frame, oneInk);
    List<List<Point>> best = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (int threshold : THRESHOLDS) {
      List<List<Point>> walls = plot.walls(threshold);
      if (!walls.isEmpty()) {
        best = walls;
        remarks = new ArrayList<>(plot.remarks);
      }
      // What leaks now leaks at any higher threshold. But a branch may be a neck that then opens.
      if (plot.leaks || (!best.isEmpty() && (!plot.branched || threshold >= HALF_BLACK))) {
        break;
      }
    }
    remarks.forEach(notes);
    return best;
  }

  private List<List<Point>> walls(int contrast) {
    threshold = contrast / 2;
    for (int shortfall : SHORTFALLS) {
      remarks.clear();
      if (shortfall > 1) {
        remarks.add("The wall ends short of the axis, and was extended. Check axisline.");
      }
      floorRow = (int) Math.round(zoom * (frame.penWidth / 2 + 0.5 + shortfall));
      List<List<Point>> walls = fill() ? walls() : new ArrayList<>();
      if (!walls.isEmpty()) {
        return walls;
      }
    }
    return new ArrayList<>();
  }

  /** Floods the cavity from the user's point, and tells whether a line holds it all round. */
  private boolean fill() {
    Arrays.fill(air, false);
    leaks = false;
    int seed = index(frame.seed);
    if (!isClear(seed)) {
      return false;
    }
    flood.component(
        seed,
        air,
        at -> {
          leaks |= contrasts[at] == OFF_SHEET;
          return !leaks && isClear(at);
        });
    return !leaks;
  }

  private List<List<Point>> walls() {
    List<List<Point>> walls = new ArrayList<>();
    List<List<Point>> edges = PixelBorders.around(air, grid);
    LineMiddle outer = line(edges.get(0));
    double pen = outer.penWidth();
    if (outer.isFilled()
        || edges.get(0).size() < 8 * zoom * SMALLEST_SHAPE
        || isLoose(outer, pen)) {
      return walls;
    }
    remarks.add(
        Text.of(
            "The wall is the middle of a plotted line %.1f pixels wide.", frame.sheet.pixels(pen)));
    walls.add(PlotCurve.of(outer.middle(pen), pen));
    for (List<Point> edge : edges.subList(1, edges.size())) {
      LineMiddle inner = line(edge);
      String place = frame.place(edge.get(0).times(1.0 / zoom));
      if (isMarker(edge)) {
        remarks.add("A mark in the cavity at " + place + " was ignored.");
      } else if (inner.isFilled() || isLoose(inner, pen)) {
        return new ArrayList<>();
      } else {
        remarks.add("The shape in the cavity at " + place + " was taken as metal.");
        walls.add(PlotCurve.of(inner.middle(pen), pen));
      }
    }
    // With branches or solid spurs, such as arrowheads, a tint or mesh must confirm the wall.
    branched = branches(pen);
    boolean plain = !branched && outer.twoSided(Double.MAX_VALUE) < 4 * pen + 4;
    Filling filling = new Filling(frame, walls, pen);
    boolean sure =
        (plain || filling.endsAtWall())
            && filling.crossing() == null
            && (oneInk || WallChecks.inks(frame, walls).size() < 2);
    return sure && !WallChecks.isPlotFrame(frame, walls.get(0)) ? walls : new ArrayList<>();
  }

  /** A speck, or a solid dot such as marks a drive point. */
  private boolean isMarker(List<Point> edge) {
    Bounds box = Bounds.round(edge);
    double span = Math.max(box.width(), box.height()) / zoom;
    int middle = index(box.centre().times(1.0 / zoom));
    return span < (isClear(middle) ? SMALLEST_SHAPE : frame.sheet.widestPen());
  }

  /** Whether a single line stands in the air: a fin, a letter, or a wall with a gap. */
  private static boolean isLoose(LineMiddle line, double pen) {
    return line.twoSided(1.2 * pen + 0.2) > 2 * pen + 4;
  }

  /** Whether the ink that touches the air leads further from it than a corner does. */
  private boolean branches(double pen) {
    boolean[] seen = air.clone();
    int width = grid.width;
    flood.clear();
    for (int at = width; at < air.length - width; at++) {
      if (air[at] && !(air[at - 1] && air[at + 1] && air[at - width] && air[at + width])) {
        flood.add(at);
      }
    }
    IntPredicate inked = at -> contrasts[at] >= threshold && at >= (floorRow + zoom) * width;
    int reached = flood.spread((int) (zoom * (3 * pen + 5)), seen, inked);
    return flood.spread(1, seen, inked) > reached;
  }

  private LineMiddle line(List<Point> edge) {
    List<Point> loop = new ArrayList<>();
    for (int i = 0; i < edge.size(); i += zoom) {
      loop.add(edge.get(i).times(1.0 / zoom));
    }
    double floor = (double) floorRow / zoom;
    return new LineMiddle(
        loop,
        floor,
        frame.sheet.widestPen(),
        point -> sign * (frame.level(point.x, Math.max(floor, point.y)) - ground),
        point -> air[index(point)]);
  }

  private boolean isClear(int at) {
    return at >= floorRow * grid.width && contrasts[at] != OFF_SHEET && contrasts[at] < threshold;
  }

  private int index(Point point) {
    return grid.index(point.times(zoom));
  }
}
