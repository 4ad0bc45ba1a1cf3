package ept.drawing.format;

import ept.RefusedException;
import ept.drawing.Drawing;
import ept.geometry.Material;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text DXF of any version, and the comments in which {@link DxfWriter} keeps the physics. */
final class DxfReader {
  /** The unit in metres for each value of $INSUNITS; zero for none, and for those of no cavity. */
  private static final double[] UNITS = {
    0, 0.0254, 0.3048, 0, 1e-3, 1e-2, 1, 0, 0.0254e-6, 0.0254e-3, 0.9144, 1e-10, 1e-9, 1e-6, 0.1
  };

  private static final Pattern GEOMETRY = Pattern.compile("EPT geometry=(planar|axisymmetric)");
  private static final Pattern MEDIUM =
      Pattern.compile(
          "EPT layer (\\w+): (?:(metal)|eps (\\S+) mu (\\S+) tand (\\S+)(?: tandm (\\S+))?)");
  private static final Pattern WALL = Pattern.compile("EPT layer (\\w+): (electric|magnetic|port)");

  private DxfReader() {}

  static void read(List<String> lines, LengthUnit scale, Drawing.Builder drawing) {
    List<DxfRecord> records = DxfRecord.parse(lines);
    DxfEntities entities = new DxfEntities(records);
    List<Stroke> given = entities.strokes();
    String leftOut = entities.leftOut().isEmpty() ? "" : "Left out: " + entities.leftOut() + ".";
    if (given.isEmpty()) {
      throw new RefusedException(
          ("The drawing has no lines, arcs, polylines or splines. " + leftOut).trim());
    }
    double unit = scale.metres(unit(records));
    if (!leftOut.isEmpty()) {
      drawing.note(leftOut);
    }
    Map<String, Material> materials = new HashMap<>();
    Map<String, Wall> walls = new HashMap<>();
    DxfRecord.leadingComments(lines)
        .forEach((line, comment) -> readComment(comment, line, materials, walls, drawing));
    List<Stroke> strokes = new ArrayList<>();
    for (Stroke stroke : given) {
      Stroke scaled = stroke.mapped(point -> point.times(unit));
      Wall wall = walls.get(stroke.layer);
      if (wall == null) {
        strokes.add(scaled);
      } else {
        scaled.curves.forEach(curve -> drawing.sheet(curve.with(wall)));
      }
    }
    if (strokes.isEmpty()) {
      throw new RefusedException("The drawing has no closed outline.");
    }
    CavityFinder.paint(strokes, materials, drawing);
  }

  private static OptionalDouble unit(List<DxfRecord> records) {
    return records.stream()
        .filter(record -> record.type.equals("$INSUNITS"))
        .mapToInt(record -> (int) record.number(DxfRecord.FLAGS, 0))
        .filter(code -> code > 0 && code < UNITS.length && UNITS[code] > 0)
        .mapToDouble(code -> UNITS[code])
        .findFirst();
  }

  private static void readComment(
      String comment,
      int line,
      Map<String, Material> materials,
      Map<String, Wall> walls,
      Drawing.Builder drawing) {
    Matcher geometry = GEOMETRY.matcher(comment);
    Matcher medium = MEDIUM.matcher(comment);
    Matcher wall = WALL.matcher(comment);
    if (geometry.matches()) {
      drawing.axisymmetric(!geometry.group(1).equals("planar"));
      drawing.options("geometry=" + geometry.group(1));
    } else if (wall.matches()) {
      walls.put(wall.group(1), Wall.valueOf(wall.group(2).toUpperCase(Locale.ROOT)));
    } else if (medium.matches()) {
      materials.put(
          medium.group(1),
          medium.group(2) != null
              ? Material.METAL
              : Material.medium(
                      SourceText.number(medium.group(3), line),
                      SourceText.number(medium.group(4), line),
                      SourceText.number(medium.group(5), line))
                  .withMagneticLoss(
                      medium.group(6) == null ? 0 : SourceText.number(medium.group(6), line)));
    }
  }
}
