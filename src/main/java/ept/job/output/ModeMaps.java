package ept.job.output;

import ept.Memoized;
import ept.geometry.Cavity;
import ept.job.Option;
import ept.job.Options;
import ept.job.Result;
import ept.job.Slice;
import ept.job.Slices;
import ept.job.options.Rules;
import ept.projection.formulation.Formulation;
import ept.report.Decimal;
import ept.report.Hyperstack;
import ept.resonance.Figure;
import ept.resonance.Mode;
import ept.resonance.Resonances;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The fields of every mode: the hyperstack, and a picture for each. */
public final class ModeMaps {
  /** An R/Q below this, in Ω, is that of a mode which does not couple: its digits are error. */
  private static final double NO_COUPLING = 1e-6;

  private ModeMaps() {}

  public static void add(Options options, Slices<Resonances> slices, Result result) {
    int signed = !options.is(Option.FIELDS, "all") ? 0 : Rules.hasHybrids(options) ? 6 : 3;
    int frames =
        slices.solved().stream().mapToInt(slice -> slice.answer().modes().size()).max().orElse(0);
    Cavity any = slices.solved().get(0).cavity();
    boolean keep = Maps.areKept(any, frames * slices.count());
    Hyperstack stack = new Hyperstack(any, Maps.colours(signed), slices.count(), frames);
    Maps.offer(stack, "EPT Fields", "fields.tif", result);
    for (Slice<Resonances> slice : slices.solved()) {
      Cavity cavity = slice.answer().cavity();
      stack.outline(slice.number, cavity);
      List<Mode> modes = slice.answer().modes();
      for (int number = 1; number <= modes.size(); number++) {
        Mode mode = modes.get(number - 1);
        Supplier<MappedMode> fields = Memoized.of(() -> new MappedMode(mode), keep);
        String heading = heading(number, mode);
        // Among six channels, a mode with a normal E starts at the fourth.
        List<String> own = mode.componentNames();
        List<String> channels =
            signed == 6 ? Formulation.componentNames(cavity.isAxisymmetric(), false, 6) : own;
        int first = channels.indexOf(own.get(0));
        List<String> labels = Maps.labels(channels);
        stack.put(slice.number, number, heading, labels, () -> fields.get().planes(signed, first));
        ModePictures pictures = new ModePictures(options, slice, mode, fields);
        pictures.offer(number, result);
        result.picture(
            slice.file("mode-" + number + ".png"),
            () -> pictures.both().titled(heading, subtitle(slice.title, mode, options)));
      }
    }
  }

  static String heading(int number, Mode mode) {
    return "Mode "
        + number
        + ", "
        + mode.name().orElse(mode.isHybrid() ? "order " + mode.order() : mode.family().name())
        + ", "
        + Decimal.withUnit(mode.frequency(), 6, "Hz");
  }

  private static String subtitle(String name, Mode mode, Options options) {
    boolean perMetre = options.is(Option.GEOMETRY, "planar") && !options.has(Option.DEPTH);
    StringBuilder text =
        new StringBuilder("Peak fields at " + energy(mode) + (perMetre ? "/m" : ""));
    if (mode.isHybrid()) {
      text.append(Rules.isAxisymmetric(options) ? ", over all φ" : ", over the depth");
    }
    if (Rules.isPeriodic(options)) {
      StringJoiner phases = new StringJoiner("° and ", "  ·  phase advance ", "°");
      for (Option phase : new Option[] {Option.PHASE, Option.PHASEY}) {
        if (Rules.repeats(options, phase == Option.PHASE)) {
          phases.add(options.text(phase).isEmpty() ? "0" : options.text(phase));
        }
      }
      text.append(phases);
    }
    Figure[] figures = {
      Figure.Q, Figure.GEOMETRY_FACTOR, Figure.R_OVER_Q, Figure.TRANSVERSE_R_OVER_Q
    };
    String[] names = {"Q", "G", "R/Q", "transverse R/Q"};
    for (int i = 0; i < figures.length; i++) {
      if (mode.figure(figures[i]).isPresent()) {
        double value = ModeColumns.value(mode, figures[i]);
        text.append("  ·  ").append(names[i]);
        text.append(value < NO_COUPLING ? " ≈ 0" : " = " + Decimal.rounded(value, 4));
        text.append(i > 0 ? " Ω" : "");
      }
    }
    if (Rules.isLossyFill(options)) {
      text.append("  ·  lossy fill, ").append(mode.basisSize()).append(" modes");
    } else if (!mode.isConverged()) {
      text.append("  ·  tolerance not reached");
    }
    return text.append("  ·  ").append(name).toString();
  }

  /** Such as "1 J". */
  static String energy(Mode mode) {
    return Decimal.withUnit(ModeColumns.value(mode, Figure.STORED_ENERGY), 4, "J");
  }
}
