package ept.drawing.format;

import ept.Text;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Wall;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Writes a cavity's outline as DXF R12 in millimetres: polylines with bulges, a layer for each
 * material and each kind of symmetry plane. Leading comments, which CAD programs pass over, tell
 * {@link DrawingFormat#read} what the layers mean.
 */
public final class DxfWriter {
  private static final int MILLIMETRES = 4;
  private static final int VERTICES_FOLLOW = 66;

  private final StringBuilder text = new StringBuilder();

  private DxfWriter() {}

  /** The file's text, which is ASCII. The title becomes a comment. */
  public static String write(Cavity cavity, String title) {
    OutlineLoops outline = new OutlineLoops(cavity);
    DxfWriter file = new DxfWriter();
    file.group(DxfRecord.COMMENT, "Title: " + SourceText.title(title));
    file.group(
        DxfRecord.COMMENT, "EPT geometry=" + (cavity.isAxisymmetric() ? "axisymmetric" : "planar"));
    Map<Material, String> layers = new LinkedHashMap<>();
    for (OutlineLoops.Area area : outline.areas) {
      if (!layers.containsKey(area.material)) {
        layers.put(area.material, file.declare(area.material, layers.size()));
      }
    }
    Wall[] planes = {Wall.ELECTRIC, Wall.MAGNETIC, Wall.PORT};
    for (Wall kind : planes) {
      if (!outline.walls(kind).isEmpty()) {
        file.declare(kind.name(), kind.name().toLowerCase(Locale.ROOT));
      }
    }
    file.group(DxfRecord.TYPE, "SECTION").group(DxfRecord.NAME, "HEADER");
    file.group(DxfRecord.VARIABLE, "$ACADVER").group(1, "AC1009");
    file.group(DxfRecord.VARIABLE, "$INSUNITS").group(DxfRecord.FLAGS, MILLIMETRES);
    file.group(DxfRecord.TYPE, "ENDSEC");
    file.group(DxfRecord.TYPE, "SECTION").group(DxfRecord.NAME, "ENTITIES");
    outline.areas.forEach(a -> file.polyline(a.bends, layers.getOrDefault(a.material, "0")));
    for (Wall kind : planes) {
      outline.walls(kind).forEach(stretch -> file.polyline(stretch, kind.name()));
    }
    return file.group(DxfRecord.TYPE, "ENDSEC").group(DxfRecord.TYPE, "EOF").text.toString();
  }

  private String declare(Material material, int number) {
    if (material.isMetal()) {
      return declare("METAL", "metal");
    }
    return declare(
        material.equals(Material.AIR) ? "AIR" : "MEDIUM_" + number,
        "eps "
            + SourceText.written(material.permittivity())
            + " mu "
            + SourceText.written(material.permeability())
            + " tand "
            + SourceText.written(material.lossTangent())
            + (material.magneticLossTangent() > 0
                ? " tandm " + SourceText.written(material.magneticLossTangent())
                : ""));
  }

  private String declare(String layer, String meaning) {
    group(DxfRecord.COMMENT, "EPT layer " + layer + ": " + meaning);
    return layer;
  }

  private void polyline(List<LineOrArc> bends, String layer) {
    LineOrArc last = bends.get(bends.size() - 1);
    boolean closed = last.to.equals(bends.get(0).from);
    entity("POLYLINE", layer, 0, 0);
    group(VERTICES_FOLLOW, 1).group(DxfRecord.FLAGS, closed ? DxfRecord.CLOSED : 0);
    for (LineOrArc bend : bends) {
      entity("VERTEX", layer, bend.from.x, bend.from.y);
      group(DxfRecord.BULGE, SourceText.written(Math.tan(bend.sweep / 4)));
    }
    if (!closed) {
      entity("VERTEX", layer, last.to.x, last.to.y);
    }
    group(DxfRecord.TYPE, "SEQEND").group(DxfRecord.LAYER, layer);
  }

  private void entity(String type, String layer, double x, double y) {
    group(DxfRecord.TYPE, type).group(DxfRecord.LAYER, layer);
    double[] place = {x, y, 0};
    for (int k = 0; k < place.length; k++) {
      group(DxfRecord.POINT + k * DxfRecord.NEXT_COORDINATE, SourceText.written(place[k] * 1e3));
    }
  }

  private DxfWriter group(int code, Object value) {
    text.append(Text.of("%3d\r\n%s\r\n", code, value));
    return this;
  }
}
