package ept.job.output;

import ept.geometry.Cavity;
import ept.job.Options;
import ept.job.Result;
import ept.job.Slice;
import ept.job.View;
import ept.job.options.Rules;
import ept.report.CavityPicture;
import ept.report.ColourMap;
import ept.report.Decimal;
import ept.report.FieldPanel;
import ept.report.Floats;
import ept.report.Panel;
import ept.resonance.Mode;
import ept.resonance.Peak;
import ept.resonance.Resonances;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The pictures of one mode's field: |E| and |H| with their peaks marked, and each component. */
final class ModePictures {
  private final Slice<Resonances> slice;
  private final Cavity cavity;
  private final Mode mode;
  private final Supplier<MappedMode> fields;
  private final boolean filled;
  private final boolean travelling;

  ModePictures(Options options, Slice<Resonances> slice, Mode mode, Supplier<MappedMode> fields) {
    this.slice = slice;
    cavity = slice.answer().cavity();
    this.mode = mode;
    this.fields = fields;
    filled = Rules.isLossyFill(options);
    travelling = Rules.isPeriodic(options);
  }

  CavityPicture both() {
    MappedMode mapped = fields.get();
    return picture(electric(mapped), magnetic(mapped));
  }

  /** Adds a view of each panel. */
  void offer(int number, Result result) {
    Map<String, Function<MappedMode, Panel>> panels = new LinkedHashMap<>();
    panels.put("|E|", this::electric);
    panels.put("|H|", this::magnetic);
    List<String> names = mode.componentNames();
    names.forEach(name -> panels.put(name, mapped -> component(mapped, name, names.indexOf(name))));
    panels.forEach(
        (label, panel) ->
            result.view(
                slice.number,
                number,
                View.Kind.FIELD,
                label,
                () -> picture(panel.apply(fields.get()))));
  }

  private Panel component(MappedMode mapped, String name, int index) {
    String heading = name + (travelling ? " at one instant" : "");
    return new FieldPanel(
        heading, Maps.unit(name), ColourMap.SIGNED, Floats.of(mapped.maps.component(index)));
  }

  /** The lossy fill has a field in its metal, so none of that is cropped. */
  private CavityPicture picture(Panel... panels) {
    return (filled ? CavityPicture.whole(cavity, panels) : CavityPicture.cropped(cavity, panels))
        .origin(slice.origin());
  }

  private Panel electric(MappedMode mapped) {
    Panel panel = FieldPanel.electric(mapped.electric).withLines(mapped.maps, "E", travelling);
    return marked(panel, "Epk", "V/m", mode.electricPeak());
  }

  private Panel magnetic(MappedMode mapped) {
    Panel panel = FieldPanel.magnetic(mapped.magnetic).withLines(mapped.maps, "H", travelling);
    return marked(panel, "Bpk", "T", mode.magneticPeak());
  }

  private static Panel marked(Panel panel, String name, String unit, Optional<Peak> found) {
    if (!found.isPresent()) {
      return panel;
    }
    Peak peak = found.get();
    String value = peak.isUnbounded() ? "unbounded" : Decimal.withUnit(peak.value(), 3, unit);
    return panel.mark(name + " " + value, peak.x(), peak.y());
  }
}
