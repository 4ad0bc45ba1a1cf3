package ept.job;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Port;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.image.Picture;
import ept.job.output.GeometryPicture;
import ept.report.Illustration;
import ept.report.Listing;
import ept.report.Table;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Shows what a mask will be taken to mean: materials, outline, axis, walls, ports and sizes. */
final class PreviewJob {
  private PreviewJob() {}

  static void run(Options options, Picture picture, Progress progress, Result result) {
    Slices<Table> slices = Slices.solve(options, picture, progress, (cavity, own) -> parts(cavity));
    Table table = new Table("EPT Geometry");
    for (Slice<Table> slice : slices.solved()) {
      for (int row = 0; row < slice.answer().rowCount(); row++) {
        slice.addRow(table).putAll(slice.answer(), row);
      }
      addPorts(slice, table);
      result.picture(slice.file("preview.png"), () -> GeometryPicture.of(slice));
    }
    result.table("geometry.csv", table);
    result.image("EPT Preview", own -> image(slices.solved(), own));
    result.say(Listing.of(table, table.columns()));
    slices.reportTo(result);
  }

  private static ImagePlus image(List<Slice<Table>> solved, Progress progress) {
    ImageStack stack = new ImageStack();

    for (int i = 0; i < solved.size(); i++) {
      progress.report(i / (double) solved.size(), "Drawing");

      Illustration picture = GeometryPicture.of(solved.get(i));
      stack.addSlice(
          new ColorProcessor(
              i == 0 ? picture.image() : picture.image(stack.getWidth(), stack.getHeight())));
    }
    return new ImagePlus("", stack);
  }

  private static Table parts(Cavity cavity) {
    CavityReader.requireAir(cavity);
    Table table = new Table("", "part", "what", "width_mm", "height_mm", "length_mm", "area_mm2");
    double[] size = GeometryPicture.size(cavity);
    table.addRow().put("part", "image").put("what", GeometryPicture.pixels(cavity));
    table.put("width_mm", 1e3 * cavity.mask().width() * cavity.pixelWidth());
    table.put("height_mm", 1e3 * cavity.mask().height() * cavity.pixelHeight());
    table.addRow().put("part", "cavity");
    table.put("what", cavity.isAxisymmetric() ? "length and radius" : "across and up");
    table.put("width_mm", 1e3 * size[0]).put("height_mm", 1e3 * size[1]);
    Map<Material, Double> areas = new LinkedHashMap<>();
    Map<Side, Double> open = new EnumMap<>(Side.class);
    Map<Wall, Double> planes = new EnumMap<>(Wall.class);
    for (Boundary boundary : cavity.outline()) {
      double area = 0;
      double length = 0;
      List<Point> points = Point.along(boundary);
      for (int i = 1; i < points.size(); i++) {
        area += points.get(i - 1).cross(points.get(i)) / 2;
        length += points.get(i - 1).distance(points.get(i));
      }
      areas.merge(boundary.inside(), area, Double::sum);
      areas.merge(boundary.outside(), -area, Double::sum);
      if (boundary.side().isPresent()) {
        open.merge(boundary.side().get(), length, Double::sum);
      } else if (boundary.wall().orElse(Wall.METAL) != Wall.METAL) {
        planes.merge(boundary.wall().get(), length, Double::sum);
      }
    }
    areas.remove(Material.METAL);
    areas.forEach(
        (material, area) ->
            table
                .addRow()
                .put("part", "material")
                .put("what", material.toString())
                .put("area_mm2", 1e6 * area));
    for (Map.Entry<Side, Double> edge : open.entrySet()) {
      Side side = edge.getKey();
      String wall = cavity.wall(side).name().toLowerCase(Locale.ROOT);
      boolean axis = cavity.plane().isAxis(side);
      table.addRow().put("part", axis ? "axis" : side + " edge").put("what", axis ? "open" : wall);
      table.put("length_mm", 1e3 * edge.getValue());
    }
    for (Map.Entry<Wall, Double> plane : planes.entrySet()) {
      table.addRow().put("part", "symmetry plane");
      table.put("what", plane.getKey().name().toLowerCase(Locale.ROOT));
      table.put("length_mm", 1e3 * plane.getValue());
    }
    return table;
  }

  /** Ports that a sweep would refuse get a note, since the picture helps to mend them. */
  private static void addPorts(Slice<Table> slice, Table table) {
    Cavity cavity = slice.cavity();
    try {
      for (Port port : cavity.ports()) {
        boolean upright = port.side() == Side.LEFT || port.side() == Side.RIGHT;
        double pixel = upright ? cavity.pixelHeight() : cavity.pixelWidth();
        slice.addRow(table).put("part", "port " + port.number());
        table.put("what", port.filling() + ", on the " + port.side());
        table.put("length_mm", 1e3 * pixel * (port.to() - port.from()));
      }
    } catch (RefusedException refusal) {
      slice.note("A sweep would be refused. " + refusal.getMessage());
    }
  }
}
