package ept.job.output;

import ept.drawing.Bounds;
import ept.geometry.Cavity;
import ept.job.Slice;
import ept.report.CavityPicture;
import ept.report.Decimal;
import ept.report.MaterialPanel;

/** What a mask was taken to mean: materials, outline, axis, walls, ports and sizes. */
public final class GeometryPicture {
  private GeometryPicture() {}

  public static CavityPicture of(Slice<?> slice) {
    Cavity cavity = slice.cavity();
    double[] size = size(cavity);
    String first = Decimal.rounded(1e3 * size[0], 5);
    String second = Decimal.rounded(1e3 * size[1], 5);
    String heading =
        cavity.isAxisymmetric()
            ? "A body of revolution, " + first + " mm long and " + second + " mm in radius"
            : "A cross-section, " + first + " mm across and " + second + " mm high";
    return CavityPicture.whole(cavity, new MaterialPanel(cavity, heading))
        .origin(slice.origin())
        .titled(slice.title, cavity.isExact() ? "An exact outline" : pixels(cavity));
  }

  /** The extent along x, and along y or from the axis, in metres. */
  public static double[] size(Cavity cavity) {
    Bounds box = Bounds.of(cavity);
    return new double[] {box.width(), cavity.isAxisymmetric() ? box.top : box.height()};
  }

  /** Such as "200 x 100 pixels of 0.1 mm". */
  public static String pixels(Cavity cavity) {
    String pixel = Decimal.rounded(1e3 * cavity.pixelWidth(), 6);
    String height = Decimal.rounded(1e3 * cavity.pixelHeight(), 6);
    pixel += height.equals(pixel) ? "" : " x " + height;
    return cavity.mask().width() + " x " + cavity.mask().height() + " pixels of " + pixel + " mm";
  }
}
