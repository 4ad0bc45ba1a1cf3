package ept.drawing;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Walks round the areas of a plane graph, each of which stays on the left. */
public final class Circuits {
  private Circuits() {}

  /**
   * Chains the paths round a material into closed loops. Where loops touch in a point, the sharpest
   * turn to the left stays on the same one.
   *
   * @param points the points of a path; an end equals the start of the next exactly
   */
  public static <T> List<List<T>> of(Collection<T> paths, Function<T, List<Point>> points) {
    Map<Point, List<T>> leaving = new LinkedHashMap<>();
    for (T path : paths) {
      leaving.computeIfAbsent(points.apply(path).get(0), start -> new ArrayList<>()).add(path);
    }
    List<List<T>> loops = new ArrayList<>();
    leaving.forEach(
        (start, firsts) -> {
          while (!firsts.isEmpty()) {
            List<T> loop = new ArrayList<>();
            List<T> choices = firsts;
            Point end;
            do {
              loop.add(choices.remove(0));
              List<Point> last = points.apply(loop.get(loop.size() - 1));
              end = last.get(last.size() - 1);
              choices = leaving.getOrDefault(end, new ArrayList<>());
              if (choices.isEmpty() && !end.equals(start)) {
                throw new IllegalStateException("The outline is open at " + end);
              }
              Point heading = end.minus(last.get(last.size() - 2));
              choices.sort(Comparator.comparingDouble(path -> -turn(heading, points.apply(path))));
            } while (!end.equals(start));
            loops.add(loop);
          }
        });
    return loops;
  }

  /**
   * The walk round each face, which takes the leftmost turn at every node.
   *
   * @param ways those of the graph, in rising order: 2k runs along edge k, and 2k + 1 runs back
   * @param node tells the nodes apart from which the ways leave
   * @param heading the direction in which a way leaves its node
   */
  public static List<List<Integer>> faces(
      int[] ways, IntFunction<Object> node, IntFunction<Point> heading) {
    Map<Object, List<Integer>> fans = new HashMap<>();
    for (int way : ways) {
      fans.computeIfAbsent(node.apply(way), key -> new ArrayList<>(2)).add(way);
    }
    int[] next = new int[Arrays.stream(ways).max().orElse(0) + 1];
    for (List<Integer> fan : fans.values()) {
      if (fan.size() > 2) {
        fan.sort(Comparator.comparingDouble(way -> heading.apply(way).angle()));
      }
      for (int k = 0; k < fan.size(); k++) {
        next[fan.get((k + 1) % fan.size()) ^ 1] = fan.get(k);
      }
    }
    List<List<Integer>> faces = new ArrayList<>();
    boolean[] walked = new boolean[next.length];
    for (int first : ways) {
      List<Integer> face = new ArrayList<>();
      for (int way = first; !walked[way]; way = next[way]) {
        walked[way] = true;
        face.add(way);
      }
      if (!face.isEmpty()) {
        faces.add(face);
      }
    }
    return faces;
  }

  private static double turn(Point heading, List<Point> next) {
    return heading.angleTo(next.get(1).minus(next.get(0)));
  }
}
