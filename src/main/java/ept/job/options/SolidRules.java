package ept.job.options;

import static ept.job.options.OptionRow.refuse;

import ept.RefusedException;
import ept.job.Group;
import ept.job.Job;
import ept.job.Option;
import ept.job.Options;

/** What a volume makes of the options that are for cross-sections: a refusal, or a note. */
public final class SolidRules {
  /** A volume's default. */
  public static final String TOLERANCE = "0.05%";

  public static final String ONLY_RESONANCES =
      "A volume, with geometry=3d or from STL, can only be solved for its resonances.";

  private SolidRules() {}

  public static boolean isSolid(Options options) {
    return options.is(Option.GEOMETRY, "3d");
  }

  /** Refuses an option's value on a volume, if there is a fault. */
  static void refuseIf(boolean fault, Options options, Option option, String cure) {
    if (fault && isSolid(options)) {
      throw new RefusedException(
          option.key() + "=" + options.text(option) + " is not for geometry=3d. " + cure);
    }
  }

  public static void check(Options options) {
    if (!isSolid(options)) {
      return;
    }
    refuse(options.job() != Job.RESONANCES, ONLY_RESONANCES);
    for (Option option : options.job().options()) {
      boolean open = option.group() == Group.EDGES && options.text(option).matches("port|periodic");
      refuseIf(open, options, option, "A face is metal, electric or magnetic.");
    }
    refuse(
        options.is(Option.AIR, "selection"), "air=selection is flat. Paint the air in the stack.");
    refuse(
        options.has(Option.EXPORT) && !options.is(Option.EXPORT, "vtk"),
        "A volume's fields are exported with export=vtk.");
  }
}
