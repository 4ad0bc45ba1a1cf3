package ept.drawing;

import ept.RefusedException;
import ept.geometry.Axis;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.geometry.Outline;
import ept.geometry.OutlineSource;
import ept.geometry.Plane;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A drawing made ready for the solvers: its walls and interfaces, its image and what it implies. As
 * an {@link OutlineSource} it gives its outline to any cavity whose image covers the {@link
 * #frame}, with that cavity's scale, axis and edges. Immutable.
 */
public final class Arrangement implements OutlineSource {
  /** The most pixels of a mask that is made here, which takes 17 bytes for each. */
  private static final int PIXEL_LIMIT = 16_000_000;

  /** The default mask has at least this many pixels, and fewer than 6.25 times as many. */
  private static final double DEFAULT_PIXELS = 100_000;

  /** The default mask's longer side has no more pixels than this. */
  private static final int LONGEST_DEFAULT = 8000;

  private static final double FAR = Double.MAX_VALUE;

  private final Drawing drawing;
  private final Painting painting;
  private final Bounds frame;
  private final List<Stretch> stretches;
  private final Map<Side, Wall> edgeWalls = new EnumMap<>(Side.class);

  /** Paints the drawing. Refuses one without air, and a wall that crosses itself. */
  public Arrangement(Drawing drawing) {
    this.drawing = drawing;
    boolean round = drawing.isAxisymmetric();
    Bounds window = drawing.frame().orElse(new Bounds(-FAR, round ? 0 : -FAR, FAR, FAR));
    painting = new Painting(drawing, window);
    Bounds extent = painting.extent;
    frame =
        drawing
            .frame()
            .orElse(new Bounds(extent.left, round ? 0 : extent.bottom, extent.right, extent.top));
    stretches = Stretch.join(painting.borders, frame, painting.size);
    for (Side side : Side.values()) {
      Wall[] kinds =
          stretches.stream()
              .filter(stretch -> stretch.side == side)
              .map(stretch -> stretch.wall)
              .distinct()
              .toArray(Wall[]::new);
      if (kinds.length == 1 && kinds[0] != Wall.METAL && !(round && side == Side.BOTTOM)) {
        edgeWalls.put(side, kinds[0]);
      }
    }
    for (Stretch stretch : stretches) {
      if (stretch.wall == Wall.PORT
          && (stretch.side == null || !edgeWalls.containsKey(stretch.side))) {
        throw new RefusedException(
            "The port at "
                + stretch.start()
                + " must lie on a side of the rectangle round the drawing, with no other wall on that side.");
      }
    }
  }

  /**
   * The rectangle of the drawing that the image covers. The solvers count x and y from its corner.
   */
  public Bounds frame() {
    return frame;
  }

  /**
   * What the drawing implies, as a line for the user's options to override: edges, then its own.
   */
  public String options() {
    StringBuilder line = new StringBuilder("geometry=");
    line.append(drawing.isAxisymmetric() ? "axisymmetric" : "planar");
    edgeWalls.forEach(
        (side, wall) -> line.append(" " + side + "=" + wall.name().toLowerCase(Locale.ROOT)));
    return (line + " " + drawing.options()).trim();
  }

  /** The drawing's notes, and those on what painting it mended or left out. */
  public List<String> notes() {
    return Collections.unmodifiableList(painting.notes);
  }

  /** A round size in metres, 1, 2 or 5 times a power of ten, that gives the maps enough pixels. */
  public double defaultPixel() {
    double least = Math.max(frame.width(), frame.height()) / LONGEST_DEFAULT;
    double wanted =
        Math.max(2.5 * least, Math.sqrt(frame.width() * frame.height() / DEFAULT_PIXELS));
    double power = Math.pow(10, Math.floor(Math.log10(wanted)));
    return power * (wanted >= 5 * power ? 5 : wanted >= 2 * power ? 2 : 1);
  }

  /** The anti-aliased picture of the frame, on pixels of about a width and a height. */
  public Mask mask(double pixelWidth, double pixelHeight) {
    double columns = Math.max(1, Math.rint(frame.width() / pixelWidth));
    double rows = Math.max(1, Math.rint(frame.height() / pixelHeight));
    checkGrid(columns, rows);
    return Rasteriser.mask(painting.borders, frame, (int) columns, (int) rows);
  }

  /** Refuses a mask with too many pixels. */
  public static void checkGrid(double columns, double rows) {
    if (columns * rows > PIXEL_LIMIT) {
      throw RefusedException.of(
          "The maps would have %.0f by %.0f pixels, and the limit is %d. Raise pixel, or leave it out: it does not change the accuracy.",
          columns, rows, PIXEL_LIMIT);
    }
  }

  @Override
  public Outline outline(Cavity cavity) {
    List<Stretch> solved = stretches;
    if (cavity.axis().orElse(null) == Axis.CENTRE) {
      Bounds half = new Bounds(frame.left, (frame.bottom + frame.top) / 2, frame.right, frame.top);
      solved = Stretch.join(new Painting(drawing, half).borders, half, painting.size);
    }
    boolean exact = drawing.grain() == 0;
    double resolution = exact ? FinestDetail.of(solved, painting.size) : drawing.grain();
    double scaled = resolution * cavity.pixelWidth() * cavity.mask().width() / frame.width();
    List<Boundary> boundaries = new ArrayList<>();
    solved.forEach(stretch -> boundaries.add(toPlane(stretch, cavity)));
    return new Outline(boundaries, scaled, scaled, exact);
  }

  /** On a side that has one kind of wall all along, the cavity's kind overrides the drawing's. */
  private Boundary toPlane(Stretch stretch, Cavity cavity) {
    Plane plane = cavity.plane();
    List<Point> path = new ArrayList<>(stretch.points);
    path.replaceAll(point -> frame.inPixels(point, cavity.mask().width(), cavity.mask().height()));
    List<Point> points = plane.fromImage(path);
    if (cavity.isAxisymmetric()) {
      // Chords straddle their curve, but must not cross the axis where the curve touches it.
      points.replaceAll(at -> at.y < 1e-12 * plane.height() ? new Point(at.x, 0) : at);
    }
    Side side = stretch.side;
    Boundary boundary =
        side == null
            ? Boundary.between(points, stretch.inside, stretch.outside, stretch.cornered)
            : Boundary.onEdge(points, stretch.inside, cavity, side);
    boolean ownKind = side == null || !(edgeWalls.containsKey(side) || plane.isAxis(side));
    return ownKind && stretch.wall != Wall.METAL ? boundary.with(stretch.wall) : boundary;
  }
}
