package ept.drawing.format;

import ept.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One record of a text DXF file: an entity, a table's row or a section's head, with its groups. A
 * group is two lines, a code and a value, and code 0 starts a record.
 */
final class DxfRecord {
  static final int TYPE = 0;
  static final int NAME = 2;
  static final int LINE_TYPE = 6;
  static final int LAYER = 8;
  static final int VARIABLE = 9;
  static final int FLAGS = 70;
  static final int COMMENT = 999;
  static final int POINT = 10;
  static final int BULGE = 42;

  /** The code of a y is that of its x plus this, and a z's is this more again. */
  static final int NEXT_COORDINATE = 10;

  /** The flag of a closed polyline or spline. */
  static final int CLOSED = 1;

  /** The groups after this one belong to an object inside the entity, and reuse its codes. */
  private static final int EMBEDDED_OBJECT = 101;

  private static final Pattern CODE = Pattern.compile("\\d{1,4}");

  final String type;

  /** The line that holds the type. */
  final int line;

  /** The code of each group after the type. */
  final List<Integer> codes = new ArrayList<>();

  private final List<String> text;

  private DxfRecord(List<String> text, int line) {
    this.text = text;
    this.line = line;
    type = text.get(line - 1).trim().toUpperCase(Locale.ROOT);
  }

  /** The records before EOF. Each variable of the header is a record, named as the variable. */
  static List<DxfRecord> parse(List<String> text) {
    List<DxfRecord> records = new ArrayList<>();
    boolean embedded = false;
    for (int at = firstLine(text); at + 1 < text.size(); at += 2) {
      int code = parseCode(text.get(at));
      if (code < 0) {
        throw SourceText.refusal(
            at + 1, SourceText.quote(text.get(at)) + " is no DXF group code. The file is damaged.");
      }
      embedded = code == EMBEDDED_OBJECT || (embedded && code != TYPE);
      if (code == TYPE || (code == VARIABLE && text.get(at + 1).trim().startsWith("$"))) {
        DxfRecord record = new DxfRecord(text, at + 2);
        if (record.type.equals("EOF")) {
          break;
        }
        records.add(record);
      } else if (!records.isEmpty() && !embedded) {
        records.get(records.size() - 1).codes.add(code);
      }
    }
    return records;
  }

  /** Whether the first group after any comments opens a section. */
  static boolean startsFile(List<String> text) {
    int at = firstLine(text) + 2 * leadingComments(text).size();
    return at + 1 < text.size()
        && parseCode(text.get(at)) == TYPE
        && text.get(at + 1).trim().equalsIgnoreCase("SECTION");
  }

  /** The comments before the first section, by the number of their line. */
  static Map<Integer, String> leadingComments(List<String> text) {
    Map<Integer, String> comments = new LinkedHashMap<>();
    int at = firstLine(text);
    while (at + 1 < text.size() && parseCode(text.get(at)) == COMMENT) {
      comments.put(at + 2, text.get(at + 1).trim());
      at += 2;
    }
    return comments;
  }

  private static int firstLine(List<String> text) {
    int at = 0;
    while (at < text.size() && text.get(at).trim().isEmpty()) {
      at++;
    }
    return at;
  }

  /** The group code that a line spells, or -1. */
  private static int parseCode(String line) {
    String digits = line.trim();
    return CODE.matcher(digits).matches() ? Integer.parseInt(digits) : -1;
  }

  /** Some exporters write the decimal comma of their locale. */
  double numberAt(int group) {
    return SourceText.number(valueAt(group).replace(',', '.'), line + 2 * group + 2);
  }

  private String valueAt(int group) {
    return text.get(line + 2 * group + 1).trim();
  }

  String text(int code, String otherwise) {
    int group = codes.indexOf(code);
    return group < 0 ? otherwise : valueAt(group);
  }

  double number(int code, double otherwise) {
    int group = codes.indexOf(code);
    return group < 0 ? otherwise : numberAt(group);
  }

  /** The value of a group that must be there. */
  double number(int code) {
    if (!codes.contains(code)) {
      throw SourceText.refusal(line, "this " + type + " lacks its group " + code + ".");
    }
    return number(code, 0);
  }

  /** The values of a group that repeats. */
  double[] numbers(int code) {
    return IntStream.range(0, codes.size())
        .filter(group -> codes.get(group) == code)
        .mapToDouble(this::numberAt)
        .toArray();
  }

  /** The point whose x has this code. A coordinate that is left out is zero. */
  Point point(int code) {
    return new Point(number(code, 0), number(code + NEXT_COORDINATE, 0));
  }

  /** The points whose x has this code. */
  List<Point> points(int code) {
    double[] x = numbers(code);
    double[] y = numbers(code + NEXT_COORDINATE);
    if (x.length != y.length) {
      throw SourceText.refusal(line, "a point of this " + type + " lacks a coordinate.");
    }
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < x.length; k++) {
      points.add(new Point(x[k], y[k]));
    }
    return points;
  }

  boolean hasFlag(int bits) {
    return ((int) number(FLAGS, 0) & bits) != 0;
  }
}
