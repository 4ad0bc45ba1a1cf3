package ept.drawing.format;

import ept.drawing.Circuits;
import ept.drawing.Curve;
import ept.drawing.Loop;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Curves that meet end to end, as a plane graph. Each end is also the way along its curve from
 * there, so the way back is {@code end ^ 1}.
 */
final class CurveGraph {
  /** Ways out of a joint are ordered by the point this far along, which parts tangent curves. */
  private static final double LOOK_AHEAD = 0.05;

  /** Curves between two joints are one curve twice if their middles are this near, by length. */
  private static final double DUPLICATE = 1e-4;

  private final List<Curve> curves;
  private final Joints joints;
  private final boolean[] removed;
  private final boolean[] enclosing;

  CurveGraph(List<Curve> curves, Joints joints) {
    this.curves = curves;
    this.joints = joints;
    removed = new boolean[curves.size()];
    enclosing = new boolean[curves.size()];
  }

  /** The outer boundary of each connected figure, as the ends from which its curves are walked. */
  List<List<Integer>> outlines() {
    removeDuplicates();
    for (List<Integer> face : faces()) {
      // A curve with the same face on both sides encloses nothing.
      Set<Integer> ways = new HashSet<>(face);
      face.stream().filter(end -> ways.contains(end ^ 1)).forEach(end -> removed[end / 2] = true);
    }
    int[] figure = joints.figures(curve -> !removed[curve]);
    Map<Integer, List<Integer>> outer = new TreeMap<>();
    Map<Integer, Double> leastArea = new HashMap<>();
    for (List<Integer> face : faces()) {
      face.forEach(end -> enclosing[end / 2] = true);
      // Only the face round the outside runs clockwise.
      double area = new Loop(walk(face)).area();
      if (area < leastArea.getOrDefault(figure[face.get(0)], 0.0)) {
        leastArea.put(figure[face.get(0)], area);
        outer.put(figure[face.get(0)], face);
      }
    }
    return new ArrayList<>(outer.values());
  }

  /** Whether {@link #outlines} found the curve on the border of some area. */
  boolean encloses(int curve) {
    return enclosing[curve];
  }

  List<Curve> walk(List<Integer> ends) {
    List<Curve> walked = new ArrayList<>();
    ends.forEach(end -> walked.add(from(end)));
    return walked;
  }

  private Curve from(int end) {
    return end % 2 == 0 ? curves.get(end / 2) : curves.get(end / 2).reversed();
  }

  private void removeDuplicates() {
    Set<List<Long>> seen = new HashSet<>();
    for (int k = 0; k < curves.size(); k++) {
      int one = joints.jointOf(2 * k);
      int other = joints.jointOf(2 * k + 1);
      Point start = joints.point(Math.min(one, other));
      Point chord = joints.point(Math.max(one, other)).minus(start);
      Curve curve = curves.get(k);
      Point bow = curve.at(0.5).minus(curve.start().towards(curve.end(), 0.5));
      long bulge = Math.round(chord.cross(bow) / chord.dot(chord) / DUPLICATE);
      List<Long> key =
          Arrays.asList((long) Math.min(one, other), (long) Math.max(one, other), bulge);
      removed[k] = one == other || !seen.add(key);
    }
  }

  private List<List<Integer>> faces() {
    int[] ends = IntStream.range(0, 2 * curves.size()).filter(end -> !removed[end / 2]).toArray();
    return Circuits.faces(
        ends, joints::jointOf, end -> from(end).at(LOOK_AHEAD).minus(joints.point(end)));
  }
}
