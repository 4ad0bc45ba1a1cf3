package ept.drawing.format;

import ept.RefusedException;
import ept.drawing.Bounds;
import ept.drawing.Curve;
import ept.drawing.Drawing;
import ept.drawing.Loop;
import ept.geometry.Material;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a wall from two columns of a table, whose heading may name them and their unit. */
final class PointListReader {
  /** The pairs of names that a heading may give, along and across the axis. */
  private static final List<String> PAIRS = Arrays.asList("zr", "xr", "xy", "zy", "zx");

  private static final Pattern UNIT_REMARK =
      Pattern.compile(
          "\\b(?:units?\\s*+[:=]|(?:units?|dimensions|lengths) (?:are )?in )\\s*+(\\S+)");
  private static final Map<String, Double> UNITS = new LinkedHashMap<>();

  static {
    UNITS.put("m|met(er|re)s?", 1.0);
    UNITS.put("cm|centimet(er|re)s?", 1e-2);
    UNITS.put("mm|millimet(er|re)s?", 1e-3);
    UNITS.put("[uµμ]m|microns?|micromet(er|re)s?", 1e-6);
    UNITS.put("nm|nanomet(er|re)s?", 1e-9);
    UNITS.put("in|inch(es)?", 0.0254);
    UNITS.put("mils?|thou", 0.0000254);
  }

  /** The ends of a close list that are nearer than so many steps are neighbours on a loop. */
  private static final double CLOSING_STEPS = 1.5;

  private final PointTable table;
  private final int columns;

  /** The words over each column, from the heading's row of names and any row under it. */
  private final List<List<String>> words = new ArrayList<>();

  private PointListReader(PointTable table) {
    this.table = table;
    columns = table.lastDigit.length;
    for (int column = 0; column < columns; column++) {
      words.add(new ArrayList<>());
    }
    for (String line : table.heading) {
      List<String> cells = PointTable.cells(line.toLowerCase(Locale.ROOT));
      // A table of data frames leaves the cell over its row numbers empty.
      int skipped = columns - cells.size();
      if ((skipped == 0 || skipped == 1) && cells.size() >= 2) {
        if (cells.stream().filter(cell -> !name(wordsOf(cell)).isEmpty()).count() >= 2) {
          words.forEach(List::clear);
        }
        for (int k = 0; k < cells.size(); k++) {
          words.get(k + skipped).addAll(wordsOf(cells.get(k)));
        }
      }
    }
  }

  static void read(List<String> lines, LengthUnit unit, Drawing.Builder drawing) {
    PointTable table = new PointTable(lines);
    if (table.footer > 0) {
      drawing.note(SourceText.onLine(table.footer, "the text after the points is left out."));
    }
    PointListReader reader = new PointListReader(table);
    int[] pair = reader.chooseColumns(drawing);
    OptionalDouble along = reader.unitOf(pair[0]);
    OptionalDouble across = reader.unitOf(pair[1]);
    double scaleX = unit.metres(along.isPresent() ? along : across);
    double scaleY = unit.metres(across.isPresent() ? across : along);
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < table.rows.size(); k++) {
      double[] row = table.rows.get(k);
      if (Double.isNaN(row[pair[0]] + row[pair[1]])) {
        throw SourceText.refusal(table.lineOfRow.get(k), "a coordinate is not a number.");
      }
      points.add(new Point(row[pair[0]] * scaleX, row[pair[1]] * scaleY));
    }
    double rounding =
        Math.min(table.lastDigit[pair[0]] * scaleX, table.lastDigit[pair[1]] * scaleY);
    drawing.fill(loop(points, rounding, drawing), Material.AIR);
  }

  private int[] chooseColumns(Drawing.Builder drawing) {
    List<String> names = new ArrayList<>();
    List<Integer> varying = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      // CAD programs add a third coordinate that never changes.
      boolean counts = columns == 2 || varies(column);
      names.add(counts ? name(words.get(column)) : "");
      if (counts) {
        varying.add(column);
      }
    }
    for (String pair : PAIRS) {
      int along = names.indexOf(pair.substring(0, 1));
      int across = names.indexOf(pair.substring(1));
      if (along >= 0 && across >= 0 && !names.containsAll(Arrays.asList("x", "y", "z"))) {
        if (pair.endsWith("r")) {
          drawing.axisymmetric(true).options("geometry=axisymmetric");
        }
        return new int[] {along, across};
      }
    }
    if (varying.size() != 2) {
      throw SourceText.refusal(
          table.lineOfRow.get(0),
          "the table has "
              + columns
              + " columns. Keep two, or name two z and r, or x and y, in a line above them.");
    }
    int first = varying.get(0);
    int second = varying.get(1);
    boolean swapped = names.get(first).equals("r") || names.get(second).equals("z");
    drawing.note(
        "No heading names both columns, so the "
            + (swapped ? "second" : "first")
            + " is taken as z or x, and the other as r or y.");
    return swapped ? new int[] {second, first} : new int[] {first, second};
  }

  private boolean varies(int column) {
    return table.rows.stream().mapToDouble(row -> row[column]).distinct().count() > 1;
  }

  private static List<String> wordsOf(String cell) {
    return Arrays.asList(cell.split("\\P{L}++"));
  }

  /** The coordinate that some words name: x, y, z, r or none. */
  private static String name(List<String> words) {
    for (String word : words) {
      if (word.matches("[xyzr]|rho|ρ|radius|radial|axial")) {
        return word.equals("axial") ? "z" : word.matches("[xyz]") ? word : "r";
      }
    }
    return "";
  }

  private OptionalDouble unitOf(int column) {
    List<String> candidates = new ArrayList<>();
    for (String line : table.heading) {
      Matcher remark = UNIT_REMARK.matcher(line.toLowerCase(Locale.ROOT));
      if (remark.find()) {
        candidates.addAll(wordsOf(remark.group(1)));
      }
    }
    candidates.addAll(words.get(column));
    // Only the last word can be the unit: "z in mm" and "z in feet" are not in inches.
    String last = candidates.isEmpty() ? "" : candidates.get(candidates.size() - 1);
    boolean bare =
        words.get(column).size() == 1 && candidates.size() > 1 && !unit(last).isPresent();
    return unit(bare ? candidates.get(candidates.size() - 2) : last);
  }

  private static OptionalDouble unit(String word) {
    return UNITS.entrySet().stream()
        .filter(entry -> word.matches(entry.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .findFirst();
  }

  private static Loop loop(List<Point> given, double rounding, Drawing.Builder drawing) {
    Bounds extent = Bounds.round(given);
    List<Point> points = new ArrayList<>();
    for (Point point : given) {
      if (points.isEmpty() || !isSame(point, points.get(points.size() - 1), extent)) {
        points.add(point);
      }
    }
    if (extent.width() == 0 || (extent.top == 0 && extent.bottom == 0)) {
      throw new RefusedException("The points enclose no area.");
    }
    Point start = points.get(0);
    Point end = points.get(points.size() - 1);
    boolean closed = isSame(start, end, extent);
    if (closed) {
      points.remove(points.size() - 1);
    } else {
      double step =
          Math.max(start.distance(points.get(1)), end.distance(points.get(points.size() - 2)));
      double gap = start.distance(end);
      closed =
          (gap < CLOSING_STEPS * step && gap < PointCurves.CLOSE * extent.size() && start.y != 0)
              || (extent.bottom < -rounding && extent.top > 0);
      if (closed) {
        drawing.note("The last point is joined to the first.");
      }
    }
    List<Curve> curves = PointCurves.through(points, closed, rounding);
    if (!closed) {
      List<Point> rest = Arrays.asList(end, new Point(end.x, 0), new Point(start.x, 0), start);
      for (int k = 1; k < rest.size(); k++) {
        if (!rest.get(k - 1).equals(rest.get(k))) {
          curves.add(Curve.line(rest.get(k - 1), rest.get(k)));
        }
      }
    }
    return new Loop(curves);
  }

  private static boolean isSame(Point one, Point other, Bounds extent) {
    return one.distance(other) <= Joints.COINCIDENT * extent.size();
  }
}
