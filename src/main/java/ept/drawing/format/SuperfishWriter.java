package ept.drawing.format;

import ept.RefusedException;
import ept.drawing.Bounds;
import ept.geometry.Cavity;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Side;
import ept.geometry.Wall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes a cavity's outline as input for Automesh, in centimetres. Superfish knows Neumann and
 * Dirichlet walls only, so electric walls and ports become metal.
 */
public final class SuperfishWriter {
  /** The suggested mesh has so many steps along the cavity's diagonal. */
  private static final int MESH_STEPS = 250;

  private final StringBuilder text = new StringBuilder();
  private final OutlineLoops outline;
  private final Bounds extent;

  /** The material of each MAT number. */
  private final List<Material> materials =
      new ArrayList<>(Arrays.asList(Material.METAL, Material.AIR));

  private SuperfishWriter(OutlineLoops outline) {
    this.outline = outline;
    List<LineOrArc> bends = new ArrayList<>();
    outline.areas.forEach(area -> bends.addAll(area.bends));
    extent = Bounds.of(OutlineLoops.curves(bends));
  }

  /**
   * The file's text, which is ASCII.
   *
   * @param frequency in hertz, where Superfish starts its search
   */
  public static String write(Cavity cavity, String title, double frequency) {
    RefusedException.unlessPositive("The frequency", frequency);
    SuperfishWriter file = new SuperfishWriter(new OutlineLoops(cavity));
    file.line(SourceText.title(title));
    file.line("; Lengths are in cm. Electric walls and ports are metal here.");
    if (!cavity.isAxisymmetric()) {
      file.line("; These walls give the TE modes, whose H is normal to the plane.");
    }
    file.line("&REG KPROB=1, ICYLIN=" + (cavity.isAxisymmetric() ? 1 : 0) + ",");
    file.line("FREQ=" + SourceText.written(frequency / 1e6) + ",");
    file.line("DX=" + SourceText.shown(file.extent.size() / MESH_STEPS * 100) + ",");
    file.edges(cavity.isAxisymmetric());
    file.regions();
    return file.text.toString();
  }

  private void edges(boolean axisymmetric) {
    Set<Side> dirichlet = edgesOf(Wall.MAGNETIC);
    for (Wall kind : EnumSet.complementOf(EnumSet.of(Wall.MAGNETIC))) {
      if (edgesOf(kind).stream().anyMatch(dirichlet::contains)) {
        throw new RefusedException(
            "An edge of this cavity is partly magnetic and partly not, which Superfish input cannot"
                + " say. Write DXF instead.");
      }
    }
    if (axisymmetric && extent.bottom <= 0) {
      dirichlet.add(Side.BOTTOM);
    }
    for (Side side : Side.values()) {
      int condition =
          dirichlet.contains(side) ? SuperfishReader.DIRICHLET : SuperfishReader.NEUMANN;
      line(SuperfishReader.edgeKey(side) + "=" + condition + ",");
    }
  }

  private Set<Side> edgesOf(Wall kind) {
    Set<Side> sides = EnumSet.noneOf(Side.class);
    outline.walls(kind).forEach(stretch -> edgeOf(stretch).ifPresent(sides::add));
    return sides;
  }

  private Optional<Side> edgeOf(List<LineOrArc> stretch) {
    return extent.edgeOf(OutlineLoops.curves(stretch));
  }

  private void regions() {
    String opening = "";
    if (outline.chambers > 1) {
      // The first region must hold all the others.
      line("MAT=" + SuperfishReader.METAL + " &");
      extent.corners().forEach(corner -> point("", corner));
      point("", new Point(extent.left, extent.bottom));
      opening = "&REG ";
    }
    for (OutlineLoops.Area area : outline.areas) {
      if (!materials.contains(area.material)) {
        materials.add(area.material);
      }
      line(opening + "MAT=" + materials.indexOf(area.material) + " &");
      path(area.bends);
      opening = "&REG ";
    }
    for (List<LineOrArc> stretch : outline.walls(Wall.MAGNETIC)) {
      if (!edgeOf(stretch).isPresent()) {
        line("&REG IBOUND=" + SuperfishReader.DIRICHLET + " &");
        path(stretch);
      }
    }
    for (int number = SuperfishReader.AIR + 1; number < materials.size(); number++) {
      Material medium = materials.get(number);
      double loss = medium.permittivity() * medium.lossTangent();
      double magneticLoss = medium.permeability() * medium.magneticLossTangent();
      line(
          "&MT MTID="
              + number
              + ", EPSILON="
              + SourceText.written(medium.permittivity())
              + (loss > 0 ? "," + SourceText.written(loss) : "")
              + ", MU="
              + SourceText.written(medium.permeability())
              + (magneticLoss > 0 ? "," + SourceText.written(magneticLoss) : "")
              + " &");
    }
  }

  private void path(List<LineOrArc> bends) {
    point("", bends.get(0).from);
    for (LineOrArc bend : bends) {
      int type = bend.sweep > 0 ? SuperfishPath.ANTICLOCKWISE_ARC : SuperfishPath.CLOCKWISE_ARC;
      point(
          bend.sweep == 0
              ? ""
              : "NT=" + type + ", RADIUS=" + length(Math.abs(bend.radius())) + ", ",
          bend.to);
    }
  }

  private void point(String curve, Point point) {
    line("&PO " + curve + "X=" + length(point.x) + ", Y=" + length(point.y) + " &");
  }

  private static String length(double metres) {
    return SourceText.written(metres / SuperfishReader.CENTIMETRE);
  }

  private void line(String line) {
    text.append(line).append("\r\n");
  }
}
