package ept.image;

import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.function.LongFunction;

/** The kinds of drawing that the tracer is held to, each made afresh from a seed. */
enum Drawing {
  OUTLINE(seed -> cell(seed).outline(false).axis()),
  CORNERS(seed -> new Scan(seed, Scan.stepped()).outline(false).axis()),
  SPHERE(seed -> new Scan(seed, half(new Ellipse2D.Double(-200, -200, 400, 400))).outline(true)),
  BOTH_HALVES(seed -> cell(seed).outline(true).axis(24, 5, 3, 5)),
  CLICK_ON_THE_AXIS(seed -> clicked(cell(seed).outline(true).axis(), 20, 0)),
  GAPS(seed -> cell(seed).outline(false).axis().erase(0, 230, 9).erase(-200, 40, 8)),
  CENTRE_LINE(seed -> cell(seed).outline(true).axis().line(across(), 1.6, 24, 5, 3, 5)),
  SOLID_LINE(seed -> cell(seed).outline(true).axis().line(across(), 1.6)),
  HEAVY_LINE(seed -> heavyLine(cell(seed).outline(true).axis())),
  HEAVY_DASHES(seed -> cell(seed).outline(true).axis().line(across(), 4, 14, 7)),
  DIMENSIONS(
      seed ->
          cell(seed)
              .outline(true)
              .axis(24, 5, 3, 5)
              .dimension(0, -228, 0, 228)
              .dimension(-198, 60, 198, 60)),
  DIMENSIONS_OUTSIDE(
      seed ->
          new Scan(seed, Scan.pillbox())
              .outline(false)
              .axis()
              .line(new Line2D.Double(-200, 170, -200, 225), 1.4)
              .line(new Line2D.Double(200, 170, 200, 225), 1.4)
              .dimension(-200, 215, 200, 215)
              .dimension(100, 0, 100, 168)),
  FRAMED(seed -> cell(seed).outline(true).line(new Ellipse2D.Double(-320, -320, 640, 640), 7)),
  FILLED_METAL(seed -> metal(new Scan(seed, Scan.stepped()), 0).axis(24, 5, 3, 5)),
  FILLED_WITH_DIMENSIONS(seed -> metal(cell(seed), 0).dimension(0, -230, 0, 230)),
  FILLED_CAVITY(seed -> cell(seed).fill(Scan.cell(), 0)),
  TINTED_METAL(seed -> metal(cell(seed), 170).outline(true).axis()),
  TINTED_CAVITY(seed -> cell(seed).fill(Scan.cell(), 180).outline(false).axis()),
  HATCHED_METAL(seed -> hatched(cell(seed)).erase(0, 230, 7)),
  HATCHED_CAVITY(seed -> cell(seed).hatch(Scan.cell()).outline(false).axis()),
  DRIFT_TUBE(seed -> new Scan(seed, withDriftTube()).outline(true).axis()),
  COAXIAL(seed -> new Scan(seed, new Rectangle2D.Double(-200, 25, 400, 120)).outline(true).axis()),
  SLENDER_NOSE(seed -> new Scan(seed, withNose()).outline(true).axis()),
  GRAZING_LINE(seed -> cell(seed).outline(true).line(new Line2D.Double(122, 0, 122, 260), 1.6)),
  HAIRLINES(seed -> hairlines(cell(seed))),
  LIGHT_ENDS(seed -> lightEnds(cell(seed))),
  LIGHT_ON_DARK(seed -> negative(cell(seed).outline(true).axis().line(across(), 1.6)));

  final LongFunction<Scan> scan;

  Drawing(LongFunction<Scan> scan) {
    this.scan = scan;
  }

  private static Scan cell(long seed) {
    return new Scan(seed, Scan.cell());
  }

  private static Line2D across() {
    return new Line2D.Double(0, -260, 0, 260);
  }

  private static Area half(Ellipse2D whole) {
    Area area = new Area(whole);
    area.intersect(new Area(new Rectangle2D.Double(-500, 0, 1000, 500)));
    return area;
  }

  private static Area withDriftTube() {
    Area area = new Area(Scan.pillbox());
    area.subtract(new Area(new Ellipse2D.Double(0, 30, 130, 70)));
    return area;
  }

  private static Area withNose() {
    Area area = new Area(Scan.pillbox());
    area.subtract(new Area(new RoundRectangle2D.Double(40, 50, 12, 200, 12, 12)));
    return area;
  }

  private static Scan clicked(Scan scan, double z, double r) {
    scan.inside = new Point2D.Double(z, r);
    return scan;
  }

  private static Scan hairlines(Scan scan) {
    return scan.line(scan.bothHalves(), 1.3).line(across(), 1.3, 24, 5, 3, 5);
  }

  private static Scan lightEnds(Scan scan) {
    scan.pen.setClip(new Rectangle2D.Double(-200, 70, 400, 300));
    scan.fill(scan.body(), 0).pen.setClip(null);
    scan.line(new Line2D.Double(-200, -20, -200, 260), 1.6);
    return scan.line(new Line2D.Double(200, -20, 200, 260), 1.6).axis();
  }

  private static Scan heavyLine(Scan scan) {
    return scan.line(across(), scan.wall);
  }

  private static Scan metal(Scan scan, int grey) {
    return scan.fill(scan.body(), grey);
  }

  private static Scan hatched(Scan scan) {
    return scan.hatch(scan.body()).line(scan.body(), scan.wall).axis(24, 5, 3, 5);
  }

  private static Scan negative(Scan scan) {
    scan.negative = true;
    return scan;
  }
}
