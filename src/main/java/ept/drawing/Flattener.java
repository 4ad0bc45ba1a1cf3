package ept.drawing;

import ept.RefusedException;
import ept.geometry.Point;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.List;

/** Divides curves into segments so fine that two copies of one curve lie within the tolerance. */
final class Flattener {
  /** Beyond this a drawing is refused, since memory and time would run out later. */
  static final int SEGMENT_LIMIT = 500_000;

  /** In tolerances: a gap between the curves of a loop that is taken for rounding. */
  static final double GAP = 30;

  /** In radians: the most that a segment turns, so that small fillets keep their shape. */
  private static final double TURN = 0.03;

  /** In tolerances: a segment this short is not halved, or its points would be taken as one. */
  private static final double SHORTEST = 6;

  final List<Segment> segments = new ArrayList<>();

  /** The widest gap that was closed by moving the end of a curve. */
  double widestGap;

  private final double tolerance;

  Flattener(double tolerance) {
    this.tolerance = tolerance;
  }

  void add(Curve curve, int owner) {
    curve.pieces.forEach(piece -> add(piece, curve.wall(), owner));
  }

  void add(Loop loop, int owner) {
    List<Curve> curves = new ArrayList<>(loop.curves());
    for (int k = 0; k < curves.size(); k++) {
      int next = (k + 1) % curves.size();
      Curve before = curves.get(k);
      Curve after = curves.get(next);
      double gap = before.end().distance(after.start());
      if (gap > 0 && gap <= GAP * tolerance) {
        widestGap = Math.max(widestGap, gap);
        if (isUpright(after)) {
          curves.set(k, startingAt(before.reversed(), after.start()).reversed());
        } else {
          curves.set(next, startingAt(after, before.end()));
        }
      }
    }
    for (int k = 0; k < curves.size(); k++) {
      add(curves.get(k), owner);
      add(Curve.line(curves.get(k).end(), curves.get((k + 1) % curves.size()).start()), owner);
    }
  }

  /** Whether a curve is a line along x or y, which must stay so to be an edge of the image. */
  private boolean isUpright(Curve curve) {
    Point span = curve.end().minus(curve.start());
    return curve.pieces.get(0).isLine()
        && Math.min(Math.abs(span.x), Math.abs(span.y)) <= tolerance;
  }

  /** Moves the start of a curve. The shift fades along it, so that it makes no kink. */
  private static Curve startingAt(Curve curve, Point start) {
    Point shift = start.minus(curve.start());
    int count = curve.pieces.size();
    List<Bezier> pieces = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Point[] controls = curve.pieces.get(k).controls.clone();
      for (int c = 0; c < controls.length; c++) {
        double along = (k + c / (controls.length - 1.0)) / count;
        controls[c] = along == 0 ? start : controls[c].plus(shift.times(1 - along));
      }
      pieces.add(new Bezier(curve.pieces.get(k).weight, controls));
    }
    return new Curve(pieces, curve.wall());
  }

  private void add(Bezier piece, Wall wall, int owner) {
    if (piece.startDirection().length() > 0) {
      halve(piece, 0, 1, wall, owner);
    }
  }

  private void halve(Bezier piece, double first, double last, Wall wall, int owner) {
    Point from = piece.at(first);
    Point to = piece.at(last);
    Point leaving = piece.direction(first);
    Point chord = to.minus(from);
    double before = piece.isLine() ? 0 : leaving.angleTo(chord);
    double after = piece.isLine() ? 0 : chord.angleTo(piece.direction(last));
    double bend = Math.abs(before) + Math.abs(after);
    double middle = (first + last) / 2;
    double length = from.distance(piece.at(middle)) + to.distance(piece.at(middle));
    boolean coarse =
        bend > TURN || bend * length / 8 > tolerance / 3 || length > 2 * chord.length();
    if (coarse && length > SHORTEST * tolerance && last - first > 1e-9) {
      halve(piece, first, middle, wall, owner);
      halve(piece, middle, last, wall, owner);
    } else if (segments.size() < SEGMENT_LIMIT) {
      double turn = Math.abs(before + after) < 1e-10 ? 0 : before + after;
      segments.add(new Segment(from, to, leaving.angle(), turn, wall, owner));
    } else {
      throw tooIntricate();
    }
  }

  static RefusedException tooIntricate() {
    return new RefusedException(
        "The drawing needs more than the limit of "
            + SEGMENT_LIMIT
            + " segments. Leave out what is not part of the cavity.");
  }
}
