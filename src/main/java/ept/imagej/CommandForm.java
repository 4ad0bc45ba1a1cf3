package ept.imagej;

import ept.job.Group;
import ept.job.Job;
import ept.job.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;

/**
 * What a command's dialog and its help hold: a title, a few words, and rows of the option table.
 */
final class CommandForm {
  private static final String MASK =
      "The image is the geometry: what looks white is air, and black is metal. Greys along an edge"
          + " are partly covered pixels. Give any other colour its material under Materials. An axisymmetric"
          + " mask shows one half of the section, from the axis outward. EPT Preview Geometry shows"
          + " what a mask will be taken to mean.";

  final Job job;
  final String title;
  final String summary;
  final String explanation;
  final List<Option> options;

  private CommandForm(
      Job job, String label, String summary, String explanation, List<Option> options) {
    this.job = job;
    title = label.replace("...", "");
    this.summary = summary;
    this.explanation = explanation;
    this.options = options;
  }

  static CommandForm of(Job job) {
    String explanation = (job == Job.TRACE ? "" : MASK) + particulars(job);
    return new CommandForm(job, job.label(), job.summary(), explanation, onImages(job));
  }

  /** The options of a resonance job that bear on what the live window shows. */
  static CommandForm live() {
    List<Option> options = onImages(Job.RESONANCES);
    options.removeIf(option -> option.group() == Group.OUTPUT || option.group() == Group.DESIGN);
    options.removeAll(EnumSet.of(Option.MODES, Option.MODEL, Option.FILLTAND, Option.KRATIO));
    return new CommandForm(
        Job.RESONANCES,
        LiveCommand.LABEL,
        "A window that solves again as you paint on the mask",
        MASK
            + " Paint with any of ImageJ's tools: black adds metal and white takes it away. The"
            + " window shows a rough solution at once, and the refined one when you pause. It"
            + " follows the slice that is shown, and with Near frequency the mode nearest that. The shift counts from the first solution, or from when you press Zero.",
        options);
  }

  /** A file's unit is settled by the time that it is an image. */
  private static List<Option> onImages(Job job) {
    List<Option> options = job.options();
    options.remove(Option.UNIT);
    return options;
  }

  /** In the order of the table, but with what is varied first in a tuning, and else last. */
  List<Group> groups() {
    List<Group> groups = new ArrayList<>(Arrays.asList(Group.values()));
    groups.remove(Group.DESIGN);
    groups.add(groups.indexOf(job == Job.TUNE ? Group.MODES : Group.OUTPUT), Group.DESIGN);
    return groups;
  }

  List<Option> optionsOf(Group group) {
    List<Option> members = new ArrayList<>(options);
    members.removeIf(option -> option.group() != group);
    return members;
  }

  private static String particulars(Job job) {
    switch (job) {
      case RESONANCES:
        return " The result lists frequencies and figures of merit, and shows each mode's fields."
            + " For a design study, vary a dimension of a shape or the selected wall, or give a"
            + " stack with a mask in each slice.";
      case TUNE:
        return " On a mask from EPT New Shape, choose the dimension to change. On any mask, select"
            + " a part of the wall with an area tool, and it is pushed along its normal. The tuned"
            + " mask opens as EPT Mask, and the original stays as it is.";
      case CONVERT:
        return " The outline is written into the folder as outline.dxf, and as Superfish input in"
            + " outline.am. It is the exact outline if the mask carries one, and else the one that"
            + " is fitted to its pixels.";
      case SCATTERING:
        return " Each open stretch of an edge that is marked as a port is a waveguide. Ports are"
            + " numbered left, right, top, bottom. The results are a plot and a table of S, and"
            + " with a folder a Touchstone file.";
      case CONVERGENCE:
        return " The mask is solved with ever more canonical modes. With ports the study is of S,"
            + " and without them of the frequencies.";
      case DISPERSION:
        return " Draw one period and make its two ends periodic, or all four edges for a lattice."
            + " Without periodic edges, a planar mask is the cross-section of a guide.";
      case TRACE:
        return "Click inside the cavity, drag a line along its axis, and drag a line over a"
            + " distance whose true length you know. Zoom in for the ruler, since its error is that of every frequency. To repeat a step, click in its field and then"
            + " on the drawing. The wall is the middle of a pen line, or the edge of a filled"
            + " region. The result is a calibrated mask with the axis on its bottom edge."
            + " Under a mesh or field lines, click in the field Wall's colour and then on the wall."
            + " Check the result in EPT Traced Wall.";
      default:
        return "";
    }
  }
}
