package ept.drawing.format;

import ept.drawing.Curve;
import ept.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The strokes of a DXF file's model space, with its blocks in place and without annotation. */
final class DxfEntities {
  private static final int DEEPEST_NESTING = 16;

  private static final int INVISIBLE = 60;
  private static final int COLOUR = 62;
  private static final int PAPER_SPACE = 67;
  private static final int SCALE_X = 41;
  private static final int SCALE_Y = 42;
  private static final int COLUMN_STEP = 44;
  private static final int ROW_STEP = 45;
  private static final int ROTATION = 50;
  private static final int COLUMNS = 70;
  private static final int ROWS = 71;

  /** Flags of a layer, and of a block that lies in another file. */
  private static final int FROZEN = 1;

  private static final int EXTERNAL = 4;

  /** Whole names only, since "centre conductor" is no centre line. */
  private static final Pattern ANNOTATION_LAYER =
      Pattern.compile(
          "DEFPOINTS|DIM(ENSION)?S?|CENT(ER|RE)[ _-]?(LINES?|MARKS?)|AXIS|FRAME|BORDER"
              + "|TITLE[ _-]?(BLOCK)?|HATCH(ING)?|TEXT|ANNOTATIONS?|CONSTRUCTION");

  private static final Pattern BROKEN_LINE =
      Pattern.compile("CENT(ER|RE)|DASH|DOT|PHANTOM|HIDDEN|DIVIDE|ACAD_ISO");

  private final Map<String, DxfRecord> layers = new HashMap<>();

  /** Each block's head, and then its entities. */
  private final Map<String, List<DxfRecord>> blocks = new HashMap<>();

  private final Map<String, List<Stroke>> drawnBlocks = new HashMap<>();
  private final Map<String, Integer> leftOut = new TreeMap<>();
  private final List<DxfRecord> model = new ArrayList<>();
  private long curveCount;

  DxfEntities(List<DxfRecord> records) {
    String section = "";
    List<DxfRecord> block = new ArrayList<>();
    for (DxfRecord record : records) {
      if (record.type.equals("SECTION") || record.type.equals("ENDSEC")) {
        section = name(record, DxfRecord.NAME);
      } else if (section.equals("TABLES") && record.type.equals("LAYER")) {
        layers.put(name(record, DxfRecord.NAME), record);
      } else if (section.equals("ENTITIES")) {
        model.add(record);
      } else if (section.equals("BLOCKS") && !record.type.equals("ENDBLK")) {
        if (record.type.equals("BLOCK")) {
          block = new ArrayList<>();
          blocks.put(name(record, DxfRecord.NAME), block);
        }
        block.add(record);
      }
    }
    if (section.equals("ENTITIES") || section.equals("BLOCKS")) {
      throw SourceText.refusal(
          records.get(records.size() - 1).line, "the file ends inside a section. It is cut short.");
    }
  }

  List<Stroke> strokes() {
    return draw(model, 0);
  }

  /** What {@link #strokes} passed over, such as "DIMENSION (2), TEXT (1)". */
  String leftOut() {
    return leftOut.entrySet().stream()
        .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
        .collect(Collectors.joining(", "));
  }

  private List<Stroke> draw(List<DxfRecord> entities, int depth) {
    List<Stroke> strokes = new ArrayList<>();
    int next = 0;
    while (next < entities.size()) {
      DxfRecord entity = entities.get(next++);
      int firstVertex = next;
      while (next < entities.size() && entities.get(next).type.equals("VERTEX")) {
        next++;
      }
      String reason = reasonToLeaveOut(entity, depth);
      if (!reason.isEmpty()) {
        leftOut.merge(reason, 1, Integer::sum);
      } else if (entity.type.equals("INSERT")) {
        insert(entity, depth, strokes);
      } else {
        List<Curve> curves = DxfCurves.of(entity, entities.subList(firstVertex, next));
        count(curves.size(), entity);
        if (!curves.isEmpty()) {
          strokes.add(new Stroke(curves, entity.text(DxfRecord.LAYER, "0"), entity.line));
        }
      }
    }
    leftOut.remove("SEQEND");
    return strokes;
  }

  private String reasonToLeaveOut(DxfRecord entity, int depth) {
    if (!DxfCurves.TYPES.contains(entity.type) && !entity.type.equals("INSERT")) {
      return entity.type.matches("\\w{1,30}") ? entity.type : "unknown entities";
    }
    if (DxfCurves.isMesh(entity)) {
      return "meshes";
    }
    if (depth == 0 && entity.number(PAPER_SPACE, 0) != 0) {
      return "paper space";
    }
    String layerName = name(entity, DxfRecord.LAYER);
    // In a block, layer 0 stands for the layer on which the block is inserted.
    DxfRecord layer = depth > 0 && layerName.equals("0") ? null : layers.get(layerName);
    if (entity.number(INVISIBLE, 0) != 0
        || (layer != null && (layer.hasFlag(FROZEN) || layer.number(COLOUR, 0) < 0))) {
      return "switched off";
    }
    String type = name(entity, DxfRecord.LINE_TYPE);
    if (layer != null && (type.isEmpty() || type.equals("BYLAYER"))) {
      type = name(layer, DxfRecord.LINE_TYPE);
    }
    if (BROKEN_LINE.matcher(type).find()) {
      return "dashed and centre lines";
    }
    return ANNOTATION_LAYER.matcher(layerName).matches() ? "layer " + layerName : "";
  }

  private void insert(DxfRecord insert, int depth, List<Stroke> strokes) {
    String name = name(insert, DxfRecord.NAME);
    List<DxfRecord> block = blocks.get(name);
    if (block == null || block.get(0).hasFlag(EXTERNAL)) {
      throw SourceText.refusal(
          insert.line, "the block " + SourceText.quote(name) + " is not in this file.");
    }
    SourceText.limit(depth + 1, DEEPEST_NESTING, "blocks inside each other", insert.line);
    List<Stroke> content = drawnBlocks.get(name);
    if (content == null) {
      content = draw(block.subList(1, block.size()), depth + 1);
      drawnBlocks.put(name, content);
    }
    int columns = (int) Math.max(1, insert.number(COLUMNS, 1));
    int rows = (int) Math.max(1, insert.number(ROWS, 1));
    int curves = content.stream().mapToInt(stroke -> stroke.curves.size()).sum();
    count((double) columns * rows * Math.max(1, curves), insert);
    Point base = block.get(0).point(DxfRecord.POINT);
    for (int copy = 0; copy < columns * rows; copy++) {
      UnaryOperator<Point> map = placement(insert, base, copy % columns, copy / columns);
      for (Stroke stroke : content) {

        String layer = stroke.layer.equals("0") ? insert.text(DxfRecord.LAYER, "0") : stroke.layer;
        strokes.add(new Stroke(stroke.curves, layer, stroke.line).mapped(map));
      }
    }
  }

  private static UnaryOperator<Point> placement(DxfRecord insert, Point base, int column, int row) {
    Point along = Point.polar(1, Math.toRadians(insert.number(ROTATION, 0)));
    Point first = along.times(insert.number(SCALE_X, 1));
    Point second = along.left().times(insert.number(SCALE_Y, 1));
    Point origin =
        insert
            .point(DxfRecord.POINT)
            .plus(along.times(column * insert.number(COLUMN_STEP, 0)))
            .plus(along.left().times(row * insert.number(ROW_STEP, 0)));
    UnaryOperator<Point> toWorld = DxfCurves.toWorld(insert);
    return p ->
        toWorld.apply(origin.plus(first.times(p.x - base.x)).plus(second.times(p.y - base.y)));
  }

  private void count(double curves, DxfRecord entity) {
    curveCount += (int) curves;
    SourceText.limit(curveCount, DrawingFormat.MOST_CURVES, "curves", entity.line);
  }

  private static String name(DxfRecord record, int code) {
    return record.text(code, "").toUpperCase(Locale.ROOT);
  }
}
