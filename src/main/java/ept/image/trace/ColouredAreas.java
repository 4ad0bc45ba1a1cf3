package ept.image.trace;

import ept.RefusedException;
import ept.geometry.Point;
import ept.image.io.Colours;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Holds a traced wall against a cavity that is plotted in colour, as a map of its field is. The
 * tracer sees only brightness, in which the step between two colours looks like a wall, and a pale
 * colour like the paper.
 */
final class ColouredAreas {
  /** Colours that differ by more in one channel are distinct. */
  private static final int DISTINCT = 40;

  /** A smaller part of the samples may be lines and lettering. */
  private static final double COMMON = 0.02;

  /** Air and metal may have a colour each. With more, the colours are a map. */
  private static final int MOST_COLOURS = 2;

  /** About so many points of the air are looked at. */
  private static final double SAMPLES = 4000;

  private final AxisFrame frame;
  private final int paper;
  private final List<Point> air = new ArrayList<>();
  private final List<Point> behind = new ArrayList<>();

  ColouredAreas(AxisFrame frame, List<List<Point>> walls) {
    this.frame = frame;
    // In a closely cropped plot, the usual colour is the cavity's and not the paper's.
    paper =
        frame.sheet.clean && !isNearlyGrey(frame.sheet.paper) ? Colours.WHITE : frame.sheet.paper;
    byte[] cover = TracedMask.cover(walls, point -> point, frame.width, frame.height);
    Grid grid = new Grid(frame.width, frame.height);
    int area = 0;
    for (byte pixel : cover) {
      area += pixel == 0 ? 0 : 1;
    }
    int step = (int) Math.ceil(Math.sqrt(Math.max(1, area) / SAMPLES));
    for (int y = frame.margin; y < frame.height; y += step) {
      for (int at = y * frame.width; at < (y + 1) * frame.width; at += step) {
        if (cover[at] != 0) {
          air.add(grid.centre(at));
        }
      }
    }
    for (List<Point> loop : walls) {
      List<Point> wall = Ring.dense(loop, 1);
      for (int i = 0; i < wall.size(); i++) {
        Point point = Ring.normal(wall, i, 2).at(frame.sheet.widestPen() / 2);
        if (point.y > frame.margin && cover[grid.index(point)] == 0) {
          behind.add(point);
        }
      }
    }
  }

  /** Refuses a wall that runs through a colour map, and so may be one of its contours. */
  void refuseContour() {
    List<Point> outside = coloured(behind);
    List<Point> all = coloured(air);
    all.addAll(outside);
    if (isFilled() && outside.size() > COMMON * behind.size() && colours(all) > MOST_COLOURS) {
      throw refusal("go on behind the wall that was found, at", outside);
    }
  }

  /** Refuses a wall that takes in blank paper beside the colours. */
  void refuseBlank() {
    List<Point> blank = new ArrayList<>(air);
    blank.removeIf(point -> Colours.distance(frame.colour(point), paper) > DISTINCT / 2);
    if (isFilled() && blank.size() > COMMON * air.size()) {
      throw refusal("do not fill the wall that was found, at", blank);
    }
  }

  private boolean isFilled() {
    return 2 * coloured(air).size() > air.size();
  }

  /** The points that are neither grey nor like the paper. */
  private List<Point> coloured(List<Point> points) {
    return points.stream()
        .filter(point -> !isNearlyGrey(frame.colour(point)))
        .filter(point -> Colours.distance(frame.colour(point), paper) > DISTINCT)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static boolean isNearlyGrey(int colour) {
    return Colours.distance(colour, Colours.grey(Colours.luma(colour))) <= DISTINCT / 2;
  }

  /** How many distinct colours are common among some points. */
  private int colours(List<Point> points) {
    List<Point> rest = new ArrayList<>(points);
    int count = 0;
    while (!rest.isEmpty()) {
      int first = frame.colour(rest.get(0));
      int before = rest.size();
      rest.removeIf(point -> Colours.distance(frame.colour(point), first) <= DISTINCT);
      count += before - rest.size() > COMMON * points.size() ? 1 : 0;
    }
    return count;
  }

  private RefusedException refusal(String fault, List<Point> places) {
    return RefusedException.of(
        "The cavity's colours %s %s. Draw the wall over the picture in a colour of its"
            + " own, and give that as ink.",
        fault, frame.place(places.get(places.size() / 2)));
  }
}
