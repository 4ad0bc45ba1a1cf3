package ept.job;

import ept.RefusedException;
import java.util.ArrayList;
import java.util.List;

/** What options need of each other, and when one has no effect. */
final class Rules {
  private Rules() {}

  static void check(Options options) {
    if (options.job() == Job.TRACE) {
      require(options, Option.INSIDE, "x,y, a point in the cavity, in pixels.");
      require(options, Option.RULER, "x1,y1,x2,y2, a line of known length, in pixels.");
      require(options, Option.LENGTH, "100mm, say, for the true length of the ruler.");
      return;
    }
    require(
        options,
        Option.GEOMETRY,
        "planar for a cross-section, or geometry=axisymmetric for a body of revolution.");
    exclude(options, Option.PIXEL, Option.WIDTH);
    exclude(options, Option.CONDUCTIVITY, Option.RS);
    exclude(options, Option.BASIS, Option.SIZES);
    refuseIf(
        options.is(Option.MODEL, "both") && options.job() != Job.CONVERGENCE,
        "model=both is for a convergence study. Use model=exact or model=lossy-fill.");
    refuseIf(
        options.is(Option.AIR, "selection") && options.has(Option.MATERIALS),
        "air=selection makes all else metal, so it cannot have materials. Leave one out.");
    refuseIf(
        isAxisymmetric(options) && (options.hasPorts() || options.job() == Job.SCATTERING),
        "An axisymmetric mask cannot have ports. S-parameters need geometry=planar.");
    if (isSweep(options)) {
      checkSweep(options);
    } else if (options.job() == Job.RESONANCES) {
      checkResonances(options);
    }
  }

  /** A preview takes any solver's line, and a study any line of the job that it studies. */
  static void checkForeign(Job job, Option option) {
    boolean harmless =
        option == Option.FIELDS
            || (option.group() != Group.TRACING && (job == Job.PREVIEW || job == Job.CONVERGENCE));
    if (!harmless) {
      List<String> jobs = new ArrayList<>();
      for (Job other : Job.values()) {
        if (option.isFor(other)) {
          jobs.add(other.toString());
        }
      }
      throw new RefusedException(
          option.key()
              + " is not an option of "
              + job
              + ", but of "
              + String.join(", ", jobs)
              + ". Leave it out.");
    }
  }

  static void noteUnused(Options options, Result result) {
    for (Option option : options.job().options()) {
      if (options.has(option) && !unusedBecause(options, option).isEmpty()) {
        result.note(option.key() + " has no effect " + unusedBecause(options, option) + ".");
      }
    }
  }

  /** Why the option has no effect beside the others, or an empty string if it has one. */
  static String unusedBecause(Options options, Option option) {
    boolean forFigures = option.group() == Group.FIGURES && option != Option.MIRROR;
    if ((forFigures || option == Option.DETAIL) && options.is(Option.MODEL, "lossy-fill")) {
      return "with model=lossy-fill, which has no figures of merit";
    }
    switch (option) {
      case AXIS:
        return isAxisymmetric(options) ? "" : "on a planar mask";
      case DEPTH:
        return isAxisymmetric(options) ? "on an axisymmetric mask" : "";
      case BETA:
      case ACTIVE:
        return hasBeam(options) ? "" : "unless the modes are axisymmetric TM";
      case FILLTAND:
      case KRATIO:
        return options.is(Option.MODEL, "exact") ? "with model=exact" : "";
      case CONDUCTIVITY:
        return options.has(Option.RS) ? "beside rs" : "";
      case MODES:
      case NEAR:
        return isSweep(options) ? "on a part with ports" : "";
      case FROM:
      case TO:
      case POINTS:
      case PORTMODES:
        return isSweep(options) ? "" : "without ports";
      case FIELDAT:
        return options.is(Option.FIELDS, "none") ? "with fields=none" : "";
      case DRIVE:
      case FRAMES:
        return options.has(Option.FIELDAT) ? "" : "without fieldat";
      default:
        return "";
    }
  }

  static boolean isSweep(Options options) {
    return options.job() == Job.SCATTERING
        || (options.job() == Job.CONVERGENCE && options.hasPorts());
  }

  private static void checkResonances(Options options) {
    refuseIf(
        options.hasPorts(),
        "A cavity with a port has no resonances of its own. Close the port with metal, electric"
            + " or magnetic, or ask for S-parameters (scattering).");
    refuseIf(
        options.has(Option.EXPORT) && options.is(Option.MODEL, "lossy-fill"),
        "The lossy fill's field is too rough on the axis for tracking. Export with model=exact.");
    refuseIf(
        options.has(Option.EXPORT) && !hasBeam(options),
        "export is for axisymmetric TM modes, which have Ez on the axis. Leave it out.");
    refuseIf(
        options.has(Option.EXPORT) && options.is(Option.DETAIL, "none"),
        "export writes the modes that detail names, and that is none. Give detail=1 or detail=all.");
    if (!options.is(Option.DETAIL, "all") && !options.is(Option.DETAIL, "none")) {
      for (double mode : options.numbers(Option.DETAIL)) {
        refuseIf(
            mode > options.count(Option.MODES),
            "detail names mode " + (int) mode + ". Ask for at least modes=" + (int) mode + ".");
      }
    }
  }

  private static void checkSweep(Options options) {
    refuseIf(
        !options.hasPorts(), "No edge is a port. Name the open edges, as in left=port right=port.");
    refuseIf(
        options.is(Option.FAMILY, "both"),
        "A sweep takes one family: TM for an H-plane part, or TE with depth for an E-plane part.");
    require(options, Option.FROM, "8GHz, say, for the first frequency of the sweep.");
    boolean single = options.is(Option.POINTS, "1");
    if (!single) {
      require(options, Option.TO, "12GHz, say, for the last frequency of the sweep.");
    }
    if (options.has(Option.TO)) {
      double span = options.number(Option.TO) - options.number(Option.FROM);
      refuseIf(span < 0, "to is below from. Swap them, or check their units.");
      refuseIf(
          span == 0 && !single && options.has(Option.POINTS),
          "from and to are the same frequency. Give points=1, or a higher to.");
      refuseIf(
          span > 0 && single,
          "points=1 cannot reach from one frequency to another. Give more points, or leave to out.");
    }
  }

  private static boolean isAxisymmetric(Options options) {
    return options.is(Option.GEOMETRY, "axisymmetric");
  }

  private static boolean hasBeam(Options options) {
    return isAxisymmetric(options) && !options.is(Option.FAMILY, "TE");
  }

  private static void require(Options options, Option option, String example) {
    refuseIf(
        !options.has(option), option.key() + " is missing. Give " + option.key() + "=" + example);
  }

  private static void exclude(Options options, Option first, Option second) {
    refuseIf(
        options.has(first) && options.has(second),
        first.key() + " and " + second.key() + " are both given, and may disagree. Keep one.");
  }

  private static void refuseIf(boolean fault, String message) {
    if (fault) {
      throw new RefusedException(message);
    }
  }
}
