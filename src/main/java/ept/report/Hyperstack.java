package ept.report;

import ept.Progress;
import ept.geometry.Cavity;
import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.FloatPolygon;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/** Builds a calibrated 32-bit ImageJ image of fields, with the outline as its overlay. */
public final class Hyperstack {
  /** A larger image is a virtual stack, whose planes are computed as they are looked at. */
  private static final long HELD_BYTES = 96L << 20;

  private static final String SCALING = "EPT scaling";

  private final Cavity sample;
  private final int slices;
  private final int frames;
  private final List<ColourMap> colours;
  private final Map<Integer, Cavity> outlines = new TreeMap<>();
  private final Map<Integer, Supplier<float[][]>> maps = new HashMap<>();
  private final String[] labels;

  /** An image on a cavity's pixels, with a channel for each colour map. It starts as all NaN. */
  public Hyperstack(Cavity sample, List<ColourMap> colours, int slices, int frames) {
    this.sample = sample;
    this.colours = new ArrayList<>(colours);
    this.slices = slices;
    this.frames = frames;
    labels = new String[colours.size() * slices * frames];
    Arrays.fill(labels, "not solved");
  }

  /** One signed channel, whose frames play a period in time. */
  public static Hyperstack wave(Cavity sample, int slices, int frames) {
    return new Hyperstack(sample, Collections.singletonList(ColourMap.SIGNED), slices, frames);
  }

  /** Gives all frames of a {@link #wave}'s slice, from the field at each phase in radians. */
  public void putPeriod(
      int slice, String label, String name, DoubleFunction<Img<FloatType>> field) {
    for (int frame = 0; frame < frames; frame++) {
      double turn = frame / (double) frames;
      put(
          slice,
          frame + 1,
          label + ", " + Decimal.rounded(360 * turn, 4) + " degrees",
          Collections.singletonList(name),
          () -> new float[][] {Floats.of(field.apply(2 * Math.PI * turn))});
    }
  }

  /** Gives a slice, counted from 1, its outline. */
  public void outline(int slice, Cavity cavity) {
    outlines.put(slice, cavity);
  }

  /** Gives a slice and a frame, counted from 1, a map and a name for each channel. */
  public void put(
      int slice, int frame, String label, List<String> names, Supplier<float[][]> planes) {
    int set = (frame - 1) * slices + slice - 1;
    maps.put(set, planes);
    for (int c = 0; c < colours.size(); c++) {
      labels[set * colours.size() + c] = names.get(c) + "; " + label;
    }
  }

  public ImagePlus build(Progress progress) {
    int width = sample.mask().width();
    int height = sample.mask().height();
    int count = colours.size();
    int sets = slices * frames;
    boolean held = 4L * width * height * labels.length <= HELD_BYTES;
    ImageStack stack = held ? new ImageStack(width, height) : new Computed(width, height);
    int first = Collections.min(outlines.keySet()) - 1;
    float[] reach = new float[count];
    for (int set = 0; set < sets; set++) {
      // A virtual stack takes its display range from a few of its frames.
      boolean sampled = set % slices == first && set / slices % Math.max(1, frames / 4) == 0;
      if (held || sampled) {
        progress.report(set / (double) sets, "Mapping fields");
        float[][] planes = planes(set);
        for (int c = 0; c < count; c++) {
          reach[c] = Math.max(reach[c], Panel.reach(planes[c], Panel.SPARED));
          if (held) {
            stack.addSlice(labels[set * count + c], planes[c]);
          }
        }
      }
    }
    ImagePlus plain = new ImagePlus("", stack);
    plain.setDimensions(count, slices, frames);
    ImagePlus image = count > 1 ? new CompositeImage(plain, CompositeImage.COLOR) : plain;
    for (int c = 0; c < count; c++) {
      double high = reach[c] > 0 ? reach[c] : 1;
      double low = low(colours.get(c), high);
      LUT lut = new LUT(colours.get(c).model(), low, high);
      if (image instanceof CompositeImage) {
        ((CompositeImage) image).setChannelLut(lut, c + 1);
      } else {
        image.setLut(lut);
      }
      if (c == 0) {
        image.getProcessor().setMinAndMax(low, high);
      }
    }
    image.setOpenAsHyperStack(true);
    image.setCalibration(calibration(sample));
    image.setOverlay(overlay());
    image.setProperty(SCALING, new Scaling(colours));
    return image;
  }

  /**
   * Sets the display range of one of these images to the plane that it shows. That is done once for
   * each change of plane, so a range that the user then sets stays. Other images are left alone.
   */
  public static void scaleToPlane(ImagePlus image) {
    Object property = image.getProperty(SCALING);
    if (!(property instanceof Scaling) || image.getBitDepth() != 32) {
      return;
    }
    Scaling scaling = (Scaling) property;
    int plane = image.getCurrentSlice();
    if (plane != scaling.plane && image.getNChannels() == scaling.colours.size()) {
      scaling.plane = plane;
      float reach = Panel.reach((float[]) image.getStack().getPixels(plane), Panel.SPARED);
      double high = reach > 0 ? reach : 1;
      image.setDisplayRange(low(scaling.colours.get(image.getChannel() - 1), high), high);
      image.updateAndDraw();
    }
  }

  /** The range starts a little low, so that only NaN takes the colour of metal. */
  private static double low(ColourMap colours, double high) {
    return (colours == ColourMap.SIGNED ? -high : 0) - high / 120;
  }

  /** What an image remembers for {@link #scaleToPlane}. */
  private static final class Scaling {
    final List<ColourMap> colours;
    int plane;

    Scaling(List<ColourMap> colours) {
      this.colours = colours;
    }
  }

  private float[][] planes(int set) {
    Supplier<float[][]> maker = maps.get(set);
    if (maker != null) {
      return maker.get();
    }
    float[][] blank = new float[colours.size()][sample.mask().width() * sample.mask().height()];
    for (float[] plane : blank) {
      Arrays.fill(plane, Float.NaN);
    }
    return blank;
  }

  private static Calibration calibration(Cavity cavity) {
    Calibration calibration = new Calibration();
    calibration.setUnit("mm");
    calibration.pixelWidth = 1e3 * cavity.pixelWidth();
    calibration.pixelHeight = 1e3 * cavity.pixelHeight();
    return calibration;
  }

  private Overlay overlay() {
    Overlay overlay = new Overlay();
    for (Map.Entry<Integer, Cavity> slice : outlines.entrySet()) {
      for (OutlineStroke stroke : OutlineStroke.of(slice.getValue())) {
        FloatPolygon points = new FloatPolygon();
        for (int i = 0; i < stroke.x.length; i++) {
          // ImageJ draws a line's points in the middle of their pixels.
          points.addPoint(stroke.x[i] - 0.5, stroke.y[i] - 0.5);
        }
        Roi roi = new PolygonRoi(points, Roi.POLYLINE);
        boolean plain =
            stroke.line == OutlineStroke.Line.METAL || stroke.line == OutlineStroke.Line.INTERFACE;
        roi.setStrokeColor(plain ? Color.WHITE : new Color(stroke.line.colour));
        roi.setName(stroke.line.label);
        if (slices > 1) {
          roi.setPosition(0, slice.getKey(), 0);
        }
        overlay.add(roi);
      }
    }
    return overlay;
  }

  /** Computes planes on demand, and remembers the last set of channels. */
  private final class Computed extends VirtualStack {
    private int remembered = -1;
    private float[][] planes = new float[0][];

    Computed(int width, int height) {
      super(width, height);
      setBitDepth(32);
    }

    @Override
    public synchronized ImageProcessor getProcessor(int number) {
      int set = (number - 1) / colours.size();
      if (set != remembered) {
        planes = planes(set);
        remembered = set;
      }
      return new FloatProcessor(getWidth(), getHeight(), planes[(number - 1) % colours.size()]);
    }

    @Override
    public int getSize() {
      return labels.length;
    }

    @Override
    public String getSliceLabel(int number) {
      return labels[number - 1];
    }
  }
}
