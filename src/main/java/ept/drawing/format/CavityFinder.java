package ept.drawing.format;

import ept.RefusedException;
import ept.Text;
import ept.drawing.Bounds;
import ept.drawing.Curve;
import ept.drawing.Drawing;
import ept.drawing.Loop;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the loops of a CAD drawing are. The largest that is no frame is the cavity, those
 * inside it are metal, and the rest is left out. An outline that fails to close is refused, since
 * something else would be solved in its place.
 */
final class CavityFinder {
  private static final int MOST_LOOPS = 1000;

  /** The long and short sides of A0 to A4 and ANSI A to E, in metres. */
  private static final double[][] SHEETS = {
    {1.189, 0.841}, {0.841, 0.594}, {0.594, 0.420}, {0.420, 0.297}, {0.297, 0.210},
    {0.2794, 0.2159}, {0.4318, 0.2794}, {0.5588, 0.4318}, {0.8636, 0.5588}, {1.1176, 0.8636}
  };

  /** Lengths and areas that differ by a smaller share are equal. */
  private static final double EQUAL = 1e-4;

  /** A frame's inner border covers more than this share of its area. */
  private static final double BORDER = 0.75;

  /** A gap below this share of the size changes no figure, and gets no note. */
  private static final double HARMLESS_GAP = 1e-6;

  /** An open chain whose ends are nearer than this share of its size was meant to close. */
  private static final double NEARLY_CLOSED = 0.1;

  /** Points at which a loop is tried for being inside the cavity. */
  private static final int PROBES = 8;

  private final LoopFinder found;
  private final Drawing.Builder drawing;
  private final List<MeasuredLoop> regions = new ArrayList<>();

  private CavityFinder(LoopFinder found, Drawing.Builder drawing) {
    this.found = found;
    this.drawing = drawing;
    for (Stroke loop : found.loops) {
      regions.add(new MeasuredLoop(loop));
      SourceText.limit(regions.size(), MOST_LOOPS, "closed loops", loop.line);
    }
    regions.sort(Comparator.comparingDouble(region -> -region.area));
  }

  /**
   * Paints the strokes. Loops in the layers whose materials are known are kept wherever they lie.
   */
  static void paint(List<Stroke> strokes, Map<String, Material> known, Drawing.Builder drawing) {
    CavityFinder finder = new CavityFinder(new LoopFinder(strokes), drawing);
    if (known.isEmpty()) {
      finder.dropFrames();
    }
    finder.requireClosed();
    finder.paint(known);
  }

  private void dropFrames() {
    MeasuredLoop frame = null;
    while (regions.size() > 1 && isFrame(regions.get(0), frame)) {
      frame = regions.remove(0);
      drawing.note(
          SourceText.onLine(
              frame.stroke.line,
              "the rectangle of "
                  + SourceText.size(frame.extent)
                  + " is taken for a frame, and is left out."));
      Bounds border = frame.extent;
      // A title block stands against the frame.
      regions.removeIf(region -> Math.abs(border.margin(region.extent)) < EQUAL * border.size());
    }
  }

  private boolean isFrame(MeasuredLoop outer, @Nullable MeasuredLoop frame) {
    Bounds box = outer.extent;
    double near = EQUAL * box.size();
    if (outer.area < (1 - EQUAL) * box.width() * box.height()) {
      return false;
    }
    double longer = Math.max(box.width(), box.height());
    double shorter = Math.min(box.width(), box.height());
    boolean sheet =
        (frame != null && outer.area > BORDER * frame.area)
            || Arrays.stream(SHEETS)
                .anyMatch(sides -> Math.hypot(longer - sides[0], shorter - sides[1]) < near);
    return regions.stream()
        .filter(inner -> box.margin(inner.extent) > near)
        .anyMatch(inner -> sheet || (box.bottom < -near && inner.standsOnAxis()));
  }

  private void requireClosed() {
    List<Curve> strays = LoopFinder.curvesOf(found.strays);
    if (regions.isEmpty()) {
      throw open(found.strays);
    }
    if (strays.isEmpty()) {
      return;
    }
    MeasuredLoop cavity = regions.get(0);
    Joints joints = Joints.acrossGaps(strays, cavity.extent.size());
    int[] figure = joints.figures(curve -> true);
    Map<Integer, List<Stroke>> chains = new TreeMap<>();
    Map<Integer, List<Point>> tips = new TreeMap<>();
    for (int k = 0; k < strays.size(); k++) {
      chains.computeIfAbsent(figure[2 * k], key -> new ArrayList<>()).add(found.strays.get(k));
    }
    for (int end : joints.looseEnds()) {
      tips.computeIfAbsent(figure[end], key -> new ArrayList<>()).add(joints.point(end));
    }
    List<Stroke> chained = new ArrayList<>();
    chains.forEach(
        (key, chain) -> {
          List<Point> ends = tips.getOrDefault(key, new ArrayList<>());
          Bounds extent = Bounds.of(LoopFinder.curvesOf(chain));
          boolean matters =
              cavity.extent.margin(extent) > -EQUAL * extent.size()
                  || extent.size() > cavity.extent.size();
          if (matters
              && ends.size() == 2
              && Bounds.round(ends).size() < NEARLY_CLOSED * extent.size()) {
            throw open(chain);
          }
          if (chain.size() > 1) {
            chained.addAll(chain);
          }
        });
    if (!chained.isEmpty()) {
      Bounds round = Bounds.of(LoopFinder.curvesOf(chained));
      if (round.margin(cavity.extent) > -EQUAL * round.size()
          && round.width() * round.height() > 2 * cavity.extent.width() * cavity.extent.height()) {
        throw open(chained);
      }
    }
  }

  /** The refusal of strokes that do not close, at the narrowest gap off the axis. */
  private static RefusedException open(List<Stroke> strokes) {
    if (strokes.isEmpty()) {
      return new RefusedException("The drawing has no closed outline.");
    }
    List<Curve> curves = LoopFinder.curvesOf(strokes);
    double size = Bounds.of(curves).size();
    Joints joints = Joints.acrossGaps(curves, size);
    int[] loose = joints.looseEnds();
    int from = loose.length == 0 ? 0 : loose[0];
    int to = from ^ 1;
    double least = size;
    for (int end : loose) {
      int other = joints.point(end).y == 0 ? -1 : joints.nearestLoose(end, loose, least);
      if (other >= 0) {
        from = end;
        to = other;
        least = joints.point(from).distance(joints.point(to));
      }
    }
    return SourceText.refusal(
        strokes.get(from / 2).line,
        "the outline is not closed: it is open from "
            + joints.point(from)
            + " to "
            + joints.point(to)
            + ". Its curves must meet end to end, or end on y = 0.");
  }

  private void paint(Map<String, Material> known) {
    MeasuredLoop cavity = regions.get(0);
    List<MeasuredLoop> painted = new ArrayList<>();
    List<Stroke> outside = new ArrayList<>();
    Set<String> metalLayers = new TreeSet<>();
    for (MeasuredLoop region : regions) {
      String layer = region.stroke.layer;
      boolean first = painted.isEmpty();
      if (!first && !known.containsKey(layer) && !region.reachesInto(cavity)) {
        outside.add(region.stroke);
      } else if (painted.stream().noneMatch(other -> region.repeats(other, other.equals(cavity)))) {
        requireTight(region.stroke, cavity.extent.size());
        Material material = known.getOrDefault(layer, first ? Material.AIR : Material.METAL);
        // Naming a layer that holds both the cavity and a loop in it means that loop.
        boolean shared =
            first
                && regions.stream()
                    .skip(1)
                    .anyMatch(
                        other -> other.stroke.layer.equals(layer) && other.reachesInto(cavity));
        drawing.fill(region.loop, material, shared ? "" : layer);
        painted.add(region);
        if (!first && !known.containsKey(layer)) {
          metalLayers.add(SourceText.quote(layer));
        }
      }
    }
    if (!metalLayers.isEmpty()) {
      drawing.note(
          "The cavity is the loop of "
              + SourceText.size(cavity.extent)
              + ". The loops inside it are metal, unless materials names their layer: "
              + String.join(", ", metalLayers)
              + ".");
    }
    noteLeftOut(outside, "closed loop", "outside the cavity of " + SourceText.size(cavity.extent));
    noteLeftOut(found.dividers, "curve", "that a loop encloses between two of its corners");
    noteLeftOut(found.strays, "curve", "in no closed loop");
  }

  private void requireTight(Stroke loop, double size) {
    double gap = loop.gap;
    if (gap > 2 * Joints.WIDEST_GAP * size) {
      throw SourceText.refusal(
          loop.line,
          "this loop is not closed: it has a gap of " + SourceText.millimetres(gap) + ".");
    }
    if (gap > HARMLESS_GAP * size) {
      drawing.note(
          SourceText.onLine(
              loop.line,
              "gaps of up to " + SourceText.millimetres(gap) + " in this loop were closed."));
    }
  }

  private void noteLeftOut(List<Stroke> strokes, String thing, String where) {
    if (!strokes.isEmpty()) {
      drawing.note(
          Text.of(
              "Left out: %s %s %s, starting on line %s.",
              strokes.size(),
              strokes.size() == 1 ? thing : thing + "s",
              where,
              strokes.stream().mapToInt(stroke -> stroke.line).min().orElse(0)));
    }
  }

  /** A loop with its measures. */
  private static final class MeasuredLoop {
    final Stroke stroke;
    final Loop loop;
    final Bounds extent;
    final double area;

    MeasuredLoop(Stroke stroke) {
      this.stroke = stroke;
      loop = new Loop(stroke.curves);
      extent = Bounds.of(stroke.curves);
      area = Math.abs(loop.area());
    }

    boolean standsOnAxis() {
      return Math.abs(extent.bottom) < EQUAL * extent.size()
          && stroke.curves.stream()
              .anyMatch(curve -> extent.edgeOf(curve).orElse(null) == Side.BOTTOM);
    }

    /** Whether this is another loop drawn again. A copy of the cavity would fill it with metal. */
    boolean repeats(MeasuredLoop other, boolean onAnyLayer) {
      return (onAnyLayer || stroke.layer.equals(other.stroke.layer))
          && Math.abs(area - other.area) < Joints.WIDEST_GAP * area
          && Math.abs(extent.margin(other.extent)) < EQUAL * extent.size();
    }

    /** Tries points just inside this loop, since it may share its edges with the other. */
    boolean reachesInto(MeasuredLoop other) {
      double inwards = Math.signum(loop.area()) * Joints.WIDEST_GAP * extent.size();
      for (int probe = 0; probe < PROBES; probe++) {
        double place = (probe + 0.5) * stroke.curves.size() / PROBES;
        Curve curve = stroke.curves.get((int) place);
        Point along = curve.at(0.51).minus(curve.at(0.49));
        if (other.loop.contains(curve.at(0.5).plus(along.unit().left().times(inwards)))) {
          return true;
        }
      }
      return false;
    }
  }
}
