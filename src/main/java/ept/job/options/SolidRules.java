package ept.job.options;

import static ept.job.options.OptionRow.refuse;

import ept.job.Group;
import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import java.util.EnumSet;
import java.util.Set;

/** What a volume makes of the options that are for cross-sections: a refusal, or a note. */
public final class SolidRules {
  /** A volume's default. */
  public static final String TOLERANCE = "0.05%";

  public static final String ONLY_RESONANCES =
      "A volume, with geometry=3d or from STL, can only be solved for its resonances.";

  /** To pass over one of these would give other numbers than were asked for. */
  private static final Set<Option> REFUSED =
      EnumSet.of(Option.VARY, Option.BASIS, Option.MODEL, Option.MIRROR);

  private SolidRules() {}

  public static boolean isSolid(Options options) {
    return options.is(Option.GEOMETRY, "3d");
  }

  /** Why an option whose row is not for volumes has no effect on one; empty if it has. */
  static String unusedBecause(Options options, Option option) {
    if (option == Option.BETA || option == Option.ACTIVE || option == Option.EACC) {
      return options.has(Option.BEAMLINE) ? "" : "without beamline";
    } else if (option == Option.DETAIL) {
      return options.has(Option.EXPORT) ? "" : "on a volume without export=vtk";
    }
    return "on a volume";
  }

  public static void check(Options options) {
    if (!isSolid(options)) {
      return;
    }
    refuse(options.job() != Job.RESONANCES, ONLY_RESONANCES);
    for (Option option : options.job().options()) {
      String given = option.key() + "=" + options.text(option);
      refuse(
          options.has(option) && REFUSED.contains(option),
          given + " is not for geometry=3d. Leave it out.");
      refuse(
          option.group() == Group.EDGES && options.text(option).matches("port|periodic"),
          given + " is not for geometry=3d. A face is metal, electric or magnetic.");
    }
    refuse(
        options.is(Option.AIR, "selection"), "air=selection is flat. Paint the air in the stack.");
    refuse(
        options.has(Option.EXPORT) && !options.is(Option.EXPORT, "vtk"),
        "A volume's fields are exported with export=vtk.");
  }
}
