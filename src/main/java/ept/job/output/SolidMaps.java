package ept.job.output;

import ept.Progress;
import ept.geometry.Cavity;
import ept.geometry.Mask;
import ept.geometry.Material;
import ept.job.Option;
import ept.job.Options;
import ept.job.Result;
import ept.job.View;
import ept.report.Decimal;
import ept.report.Hyperstack;
import ept.report.Illustration;
import ept.report.ThreeCuts;
import ept.report.Tiff;
import ept.report.Vtk;
import ept.resonance.Figure;
import ept.solid.SolidMode;
import ept.solid.voxel.Volume;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A volume's fields: a hyperstack with a frame for each mode, pictures of three cuts, and VTK. */
public final class SolidMaps {
  private static final List<String> CHANNELS =
      Maps.labels(Arrays.asList("Hx", "Hy", "Hz", "Ex", "Ey", "Ez"));

  /** A larger fields.tif is not written: it would take minutes, and few programs could open it. */
  private static final long LARGEST_FILE = 2L << 30;

  private final Options options;
  private final String title;
  private final Volume volume;
  private final double[] origin;
  private final List<SolidMode> modes;
  private final int[] counts = new int[3];

  /** The origin is what to add to the volume's coordinates for the input's own. */
  public SolidMaps(
      Options options, String title, Volume volume, double[] origin, List<SolidMode> modes) {
    this.options = options;
    this.title = title;
    this.volume = volume;
    this.origin = origin.clone();
    this.modes = modes;
    Arrays.setAll(counts, volume::size);
  }

  public void addTo(Result result) {
    for (int number = 1; number <= modes.size(); number++) {
      SolidMode mode = modes.get(number - 1);
      String heading = heading(number);
      if (!options.wantsNoPictures()) {
        Supplier<Illustration> cuts = () -> cuts(mode, heading);
        result.view(1, number, View.Kind.FIELD, "Three cuts", cuts);
        result.picture("mode-" + number + ".png", cuts);
      }
      if (options.is(Option.EXPORT, "vtk") && Maps.isInDetail(options, number)) {
        String name = heading + ", SI units at " + energy(mode);
        result.file(
            "mode-" + number + ".vtk",
            out -> Vtk.write(name, volume, origin, z -> mode.layer(2, z), out));
      }
    }
    if (!options.wantsNoPictures()) {
      int channels = options.is(Option.FIELDS, "all") ? CHANNELS.size() : 2;
      result.image("EPT Fields", progress -> hyperstack(channels, progress));
      long bytes = (long) Float.BYTES * channels * modes.size() * counts[0] * counts[1] * counts[2];
      if (bytes <= LARGEST_FILE) {
        result.file("fields.tif", out -> Tiff.write(hyperstack(channels, Progress.NONE), out));
      } else if (options.has(Option.OUT)) {
        result.note(
            "fields.tif would take "
                + (bytes >> 20)
                + " MB, and is not written. Ask for fewer modes, or use larger voxels.");
      }
    }
  }

  private String heading(int number) {
    return "Mode " + number + ", " + Decimal.withUnit(modes.get(number - 1).frequency(), 6, "Hz");
  }

  private static String energy(SolidMode mode) {
    return Decimal.rounded(mode.figure(Figure.STORED_ENERGY).orElse(Double.NaN), 4) + " J";
  }

  /** The magnitudes of E and H, and then the components. */
  private static float[][] channels(float[][] components, int count) {
    float[][] planes = new float[count][];
    for (int c = 0; c < count; c++) {
      planes[c] = c < 2 ? new float[components[0].length] : components[c - 2];
      for (int at = 0; c < 2 && at < planes[c].length; at++) {
        double square = 0;
        for (int k = 3 - 3 * c; k < 6 - 3 * c; k++) {
          square += (double) components[k][at] * components[k][at];
        }
        planes[c][at] = (float) Math.sqrt(square);
      }
    }
    return planes;
  }

  private Illustration cuts(SolidMode mode, String heading) {
    String subtitle = "Peak fields at " + energy(mode) + "  ·  " + title;
    return new ThreeCuts(
        volume, origin, (axis, index) -> channels(mode.layer(axis, index), 2), heading, subtitle);
  }

  private ImagePlus hyperstack(int channels, Progress progress) {
    Mask.Builder blank = new Mask.Builder(counts[0], counts[1]);
    blank.add(Material.AIR);
    Cavity grid =
        Cavity.planar(blank.build(), volume.spacing(0)).withPixelHeight(volume.spacing(1));
    Hyperstack stack = new Hyperstack(grid, Maps.colours(channels - 2), counts[2], modes.size());
    // The slice with an outline sets the display range of a stack that is too large to hold.
    stack.outline(counts[2] / 2 + 1, grid);

    for (int frame = 1; frame <= modes.size(); frame++) {
      SolidMode mode = modes.get(frame - 1);
      for (int z = 0; z < counts[2]; z++) {
        int slice = z;
        stack.put(
            z + 1, frame, heading(frame), CHANNELS, () -> channels(mode.layer(2, slice), channels));
      }
    }
    ImagePlus image = stack.build(progress);
    image.setOverlay(null);
    // Slices of one field must share a scale, so the image forgets how to follow the plane on show.
    image.getProperties().clear();
    image.setPositionWithoutUpdate(1, counts[2] / 2 + 1, 1);
    Calibration calibration = image.getCalibration();
    calibration.pixelDepth = 1e3 * volume.spacing(2);
    calibration.xOrigin -= origin[0] / volume.spacing(0);
    calibration.yOrigin -= origin[1] / volume.spacing(1);
    calibration.zOrigin -= origin[2] / volume.spacing(2);
    return image;
  }
}
