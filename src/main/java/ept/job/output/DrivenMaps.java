package ept.job.output;

import ept.Memoized;
import ept.geometry.Cavity;
import ept.job.Option;
import ept.job.Options;
import ept.job.Result;
import ept.job.Slice;
import ept.job.Slices;
import ept.job.View;
import ept.job.options.Rules;
import ept.report.CavityPicture;
import ept.report.ColourMap;
import ept.report.Decimal;
import ept.report.FieldPanel;
import ept.report.Floats;
import ept.report.Hyperstack;
import ept.report.Panel;
import ept.scattering.DrivenField;
import ept.scattering.Network;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The driven field at each frequency asked for: maps, a picture, and one period as a stack. */
public final class DrivenMaps {
  private final Options options;
  private final Slices<Network> slices;
  private final Result result;
  private final Cavity sample;
  private final double[] frequencies;
  private final Hyperstack fields;
  private final boolean all;

  /** The component normal to the image. */
  private final String normal;

  private DrivenMaps(Options options, Slices<Network> slices, Result result) {
    this.options = options;
    this.slices = slices;
    this.result = result;
    sample = slices.solved().get(0).cavity();
    frequencies = options.numbers(Option.FIELDAT);
    all = options.is(Option.FIELDS, "all");
    fields = new Hyperstack(sample, Maps.colours(all ? 2 : 0), slices.count(), frequencies.length);
    // Known before any field is computed: round an axis, only TE of order 0 has a normal E.
    boolean round = sample.isAxisymmetric();
    boolean electric =
        !(round && Rules.hasHybrids(options)) && options.is(Option.FAMILY, "TM") != round;
    normal = (electric ? "E" : "H") + (round ? "phi" : "z");
  }

  public static void add(Options options, Slices<Network> slices, Result result) {
    DrivenMaps maps = new DrivenMaps(options, slices, result);
    Maps.offer(maps.fields, "EPT Fields", "fields.tif", result);
    for (int number = 1; number <= maps.frequencies.length; number++) {
      maps.addFrequency(number);
    }
  }

  private void addFrequency(int number) {
    double frequency = frequencies[number - 1];
    String label = Decimal.withUnit(frequency, 7, "Hz");
    int drive = options.count(Option.DRIVE);
    Hyperstack wave = Hyperstack.wave(sample, slices.count(), options.count(Option.FRAMES));
    String window = frequencies.length == 1 ? "EPT Wave" : "EPT Wave " + number;
    Maps.offer(wave, window, "wave-" + number + ".tif", result);

    List<String> names = Maps.labels(Arrays.asList("Re " + normal, "Im " + normal));
    boolean keep = Maps.areKept(sample, frequencies.length * slices.count());
    for (Slice<Network> slice : slices.solved()) {
      Supplier<DrivenField> field = Memoized.of(() -> slice.answer().field(frequency, drive), keep);
      fields.outline(slice.number, slice.cavity());
      fields.put(slice.number, number, label, names, () -> planes(field.get()));
      wave.outline(slice.number, slice.cavity());
      wave.putPeriod(slice.number, label, Maps.label(normal), phase -> field.get().normalAt(phase));
      String title = label + ", driven at port " + drive;
      result.picture(
          slice.file("field-" + number + ".png"),
          () -> both(slice, field.get()).titled(title, subtitle(slice.title)));
      view(slice, number, "|E|, " + label, () -> FieldPanel.electric(field.get().electric()));
      view(slice, number, "|H|, " + label, () -> FieldPanel.magnetic(field.get().magnetic()));
      view(slice, number, normal + ", " + label, () -> normal(field.get()));
    }
  }

  private float[][] planes(DrivenField field) {
    float[][] planes = new float[all ? 4 : 2][];
    planes[0] = Floats.of(field.electric());
    planes[1] = Floats.of(field.magnetic());
    if (all) {
      planes[2] = Floats.of(field.normalAt(0));
      planes[3] = Floats.of(field.normalAt(-Math.PI / 2));
    }
    return planes;
  }

  private void view(Slice<Network> slice, int number, String label, Supplier<Panel> panel) {
    result.view(slice.number, number, View.Kind.FIELD, label, () -> picture(slice, panel.get()));
  }

  private CavityPicture both(Slice<Network> slice, DrivenField field) {
    return picture(slice, FieldPanel.electric(field.electric()), normal(field));
  }

  private static CavityPicture picture(Slice<Network> slice, Panel... panels) {
    return CavityPicture.cropped(slice.cavity(), panels).origin(slice.origin());
  }

  private String subtitle(String name) {
    boolean whole = options.has(Option.DEPTH) || sample.isAxisymmetric();
    String power = whole ? "1 W" : "1 W per metre of depth";
    return "Peak fields for " + power + " incident, with every port matched  ·  " + name;
  }

  private Panel normal(DrivenField field) {
    return new FieldPanel(
        normal + " at t = 0", Maps.unit(normal), ColourMap.SIGNED, Floats.of(field.normalAt(0)));
  }
}
