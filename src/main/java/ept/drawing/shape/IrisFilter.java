package ept.drawing.shape;

import ept.drawing.Curve;
import ept.drawing.Loop;
import ept.geometry.Material;
import ept.geometry.Point;
import ept.geometry.Wall;
import java.util.Arrays;

/** A rectangular guide seen from above, with centred inductive irises and a port at each end. */
final class IrisFilter extends Shape {
  IrisFilter() {
    super(
        "iris-filter",
        "A rectangular guide with inductive irises, and a port at each end",
        Dimension.length("guide_width", "The guide's broad side", 22.86),
        Dimension.length("thickness", "The thickness of each iris", 2),
        Dimension.length("lead", "The length of guide from each port to its iris", 10),
        Dimension.lengths("apertures", "The openings' widths", 10.83, 7.07, 7.07, 10.83),
        Dimension.lengths("lengths", "The distances between the irises' faces", 16.21, 17.91, 16.21)
            .or());
  }

  @Override
  void draw(Dimensions size, Sketch sketch) {
    double width = size.get("guide_width");
    double thickness = size.get("thickness");
    double lead = size.get("lead");
    double[] apertures = size.list("apertures");
    double[] lengths = size.list("lengths");
    size.require(
        apertures.length == lengths.length + 1,
        "apertures must have one value more than lengths, but they have "
            + apertures.length
            + " and "
            + lengths.length);
    double total = 2 * lead + apertures.length * thickness + Arrays.stream(lengths).sum();
    sketch.builder.axisymmetric(false).fill(Loop.rectangle(0, 0, total, width), Material.AIR);
    for (double end : new double[] {0, total}) {
      sketch.builder.sheet(Curve.line(new Point(end, 0), new Point(end, width)).with(Wall.PORT));
    }
    double x = lead;
    for (int k = 0; k < apertures.length; k++) {
      size.require(
          apertures[k] < width,
          "apertures must be less than %s, but one is " + Dimensions.inMm(apertures[k]),
          "guide_width");
      double vane = (width - apertures[k]) / 2;
      sketch.builder.fill(Loop.rectangle(x, 0, x + thickness, vane), Material.METAL);
      sketch.builder.fill(Loop.rectangle(x, width - vane, x + thickness, width), Material.METAL);
      sketch.arrow("apertures", x + thickness / 2, vane, 0, apertures[k]);
      double length = k < lengths.length ? lengths[k] : 0;
      sketch.arrow("lengths", x + thickness, vane / 2, length, 0);
      x += thickness + length;
    }
    double vane = (width - apertures[0]) / 2;
    sketch.arrow("guide_width", total - lead / 2, 0, 0, width);
    sketch.arrow("lead", 0, vane / 2, lead, 0);
    sketch.arrow("thickness", lead, width - vane / 2, thickness, 0);
  }
}
