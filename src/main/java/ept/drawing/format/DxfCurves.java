package ept.drawing.format;

import ept.drawing.Bounds;
import ept.drawing.Curve;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;

/** The curves that one DXF entity draws, in the units of the file. */
final class DxfCurves {
  static final List<String> TYPES =
      Arrays.asList("LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE");

  private static final int SECOND_POINT = 11;
  private static final int RADIUS = 40;
  private static final int AXIS_RATIO = 40;
  private static final int START_PARAMETER = 41;
  private static final int END_PARAMETER = 42;
  private static final int START_ANGLE = 50;
  private static final int END_ANGLE = 51;
  private static final int EXTRUSION = 210;

  /** Flags of a POLYLINE: one that is in space, and the two kinds of mesh. */
  private static final int SPATIAL = 8;

  private static final int MESH = 16 | 64;

  /** The flag of a VERTEX that steers a spline and is not on it. */
  private static final int FRAME_POINT = 16;

  /** A smaller slope out of the plane, or a smaller angle, is the rounding of the file's digits. */
  private static final double ROUNDING = 1e-6;

  private DxfCurves() {}

  static boolean isMesh(DxfRecord entity) {
    return entity.type.equals("POLYLINE") && entity.hasFlag(MESH);
  }

  /** The curves in order. Only a POLYLINE has vertices. */
  static List<Curve> of(DxfRecord entity, List<DxfRecord> vertices) {
    List<Curve> curves = new ArrayList<>();
    Point point = entity.point(DxfRecord.POINT);
    switch (entity.type) {
      case "LINE":
        curves.add(Curve.line(point, entity.point(SECOND_POINT)));
        return requireLevel(entity, vertices, curves);
      case "SPLINE":
        return requireLevel(entity, vertices, DxfSpline.curves(entity));
      case "ELLIPSE":
        Point major = entity.point(SECOND_POINT);
        Point minor = major.left().times(entity.number(AXIS_RATIO) * facing(entity));
        return arc(
            point,
            major,
            minor,
            entity.number(START_PARAMETER, 0),
            entity.number(END_PARAMETER, 0));
      case "ARC":
      case "CIRCLE":
        Point radius = new Point(entity.number(RADIUS), 0);
        boolean whole = entity.type.equals("CIRCLE");
        double start = whole ? 0 : Math.toRadians(entity.number(START_ANGLE));
        double end = whole ? 2 * Math.PI : Math.toRadians(entity.number(END_ANGLE));
        curves = start == end ? curves : arc(point, radius, radius.left(), start, end);
        break;
      default:
        curves = polyline(entity, vertices);
        if (entity.type.equals("POLYLINE") && entity.hasFlag(SPATIAL)) {
          return requireLevel(entity, vertices, curves);
        }
    }
    UnaryOperator<Point> toWorld = toWorld(entity);
    curves.replaceAll(curve -> curve.mapped(toWorld));
    return curves;
  }

  /** The map from an entity's own coordinates, whose x runs backwards if it faces away. */
  static UnaryOperator<Point> toWorld(DxfRecord entity) {
    double facing = facing(entity);
    return point -> new Point(facing * point.x, point.y);
  }

  /** One if the entity's extrusion is along z, and minus one if it is against it. */
  private static double facing(DxfRecord entity) {
    double z = entity.number(EXTRUSION + 2 * DxfRecord.NEXT_COORDINATE, 1);
    if (entity.point(EXTRUSION).length() > ROUNDING * Math.abs(z)) {
      throw outOfPlane(entity);
    }
    return z < 0 ? -1 : 1;
  }

  private static List<Curve> requireLevel(
      DxfRecord entity, List<DxfRecord> vertices, List<Curve> curves) {
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    for (DxfRecord part : vertices.isEmpty() ? Arrays.asList(entity) : vertices) {
      for (int code : new int[] {DxfRecord.POINT, SECOND_POINT}) {
        Arrays.stream(part.numbers(code + 2 * DxfRecord.NEXT_COORDINATE)).forEach(heights);
      }
    }
    // A slope of s shortens the curve by s² / 2 only.
    if (!curves.isEmpty()
        && heights.getMax() - heights.getMin() > Math.sqrt(ROUNDING) * Bounds.of(curves).size()) {
      throw outOfPlane(entity);
    }
    return curves;
  }

  private static RuntimeException outOfPlane(DxfRecord entity) {
    return SourceText.refusal(
        entity.line,
        "this " + entity.type + " does not lie in the xy plane. Export a flat section or sketch.");
  }

  /** In two halves, so that each has ends that are far apart for its size. */
  private static List<Curve> arc(Point centre, Point first, Point second, double from, double to) {
    double sweep = (to - from) - 2 * Math.PI * Math.floor((to - from) / (2 * Math.PI));
    double half = sweep < ROUNDING || sweep > 2 * Math.PI - ROUNDING ? Math.PI : sweep / 2;
    List<Curve> halves = new ArrayList<>();
    halves.add(Curve.ellipse(centre, first, second, from, half));
    halves.add(Curve.ellipse(centre, first, second, from + half, half));
    return halves;
  }

  private static List<Curve> polyline(DxfRecord entity, List<DxfRecord> vertices) {
    List<Point> points = new ArrayList<>();
    List<Double> bulges = new ArrayList<>();
    if (entity.type.equals("LWPOLYLINE")) {
      points = entity.points(DxfRecord.POINT);
      for (int group = 0; group < entity.codes.size(); group++) {
        if (entity.codes.get(group) == DxfRecord.POINT) {
          bulges.add(0.0);
        } else if (entity.codes.get(group) == DxfRecord.BULGE && !bulges.isEmpty()) {
          bulges.set(bulges.size() - 1, entity.numberAt(group));
        }
      }
    }
    for (DxfRecord vertex : vertices) {
      if (!vertex.hasFlag(FRAME_POINT)) {
        points.add(vertex.point(DxfRecord.POINT));
        bulges.add(vertex.number(DxfRecord.BULGE, 0));
      }
    }
    SourceText.limit(points.size(), DrawingFormat.MOST_CURVES, "curves", entity.line);
    List<Curve> curves = new ArrayList<>();
    int count = points.size() - (entity.hasFlag(DxfRecord.CLOSED) ? 0 : 1);
    for (int k = 0; k < count; k++) {
      Point next = points.get((k + 1) % points.size());
      // A bulge is the tangent of a quarter of the sweep.
      curves.add(Curve.arc(points.get(k), next, 4 * Math.atan(bulges.get(k))));
    }
    return curves;
  }
}
