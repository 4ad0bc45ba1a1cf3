package ept.drawing.format;

import ept.drawing.Curve;
import ept.geometry.Point;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Curves in a row from a CAD file, with the layer and the line that they came from. */
final class Stroke {
  final List<Curve> curves;
  final String layer;
  final int line;

  /** The widest gap that was closed to make a loop of it. */
  double gap;

  Stroke(List<Curve> curves, String layer, int line) {
    this.curves = curves;
    this.layer = layer;
    this.line = line;
  }

  Stroke with(List<Curve> others) {
    return new Stroke(others, layer, line);
  }

  /** This stroke moved, turned, scaled or mirrored. */
  Stroke mapped(UnaryOperator<Point> map) {
    return with(curves.stream().map(curve -> curve.mapped(map)).collect(Collectors.toList()));
  }
}
