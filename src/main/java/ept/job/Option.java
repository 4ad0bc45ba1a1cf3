package ept.job;

import static ept.job.Group.ACCURACY;
import static ept.job.Group.EDGES;
import static ept.job.Group.FIGURES;
import static ept.job.Group.OUTPUT;
import static ept.job.Group.SWEEP;
import static ept.job.Group.TRACING;

import java.util.List;
import java.util.Locale;

/**
 * The one table of options, which feeds the parser, the dialogs, the help and the manual. A row has
 * the group, the jobs by their initials, the kind of value, the default, a label and an
 * explanation.
 */
public enum Option {
  GEOMETRY(
      Group.GEOMETRY,
      "RSCP",
      Kind.choice("planar|axisymmetric"),
      "",
      "Geometry",
      "Required. planar: a cross-section that does not change with depth. axisymmetric: a body of revolution."),
  AXIS(
      Group.GEOMETRY,
      "RCP",
      Kind.choice("bottom|top|left|right|centre"),
      "bottom",
      "Axis",
      "The edge of the image that is the axis, or centre if both halves are drawn."),
  PIXEL(
      Group.GEOMETRY,
      "RSCP",
      Kind.LENGTH,
      "",
      "Pixel size",
      "Width of a pixel, such as 0.2mm. Without it or width, the image's calibration is used."),
  WIDTH(
      Group.GEOMETRY,
      "RSCP",
      Kind.LENGTH,
      "",
      "Or image width",
      "Size of the whole image across, in place of pixel."),
  DEPTH(
      Group.GEOMETRY,
      "RSC",
      Kind.LENGTH,
      "",
      "Depth",
      "Planar: the size normal to the image. For TM it adds the lids' loss; for TE with ports it"
          + " is the broad wall of an E-plane part."),
  AIR(
      Group.GEOMETRY,
      "RSCP",
      Kind.choice("white|black|selection"),
      "white",
      "Air is",
      "What is air, as the image looks on screen, or the image's area selection. The rest is"
          + " metal."),
  MATERIALS(
      Group.GEOMETRY,
      "RSCP",
      Kind.MATERIALS,
      "",
      "Materials",
      "Such as [black: eps 3 tand 0.01; #ff0000: eps 38 mu 1; 7: metal]. A name or hex code is a"
          + " displayed colour, a number a pixel value."),

  LEFT(
      EDGES,
      "RSCP",
      Kind.WALL,
      "metal",
      "Left",
      "What air meets at the left edge: metal with loss, an electric or magnetic symmetry plane, or a port."),
  RIGHT(EDGES, "RSCP", Kind.WALL, "metal", "Right", "The same for the right edge."),
  TOP(EDGES, "RSCP", Kind.WALL, "metal", "Top", "The same for the top edge."),
  BOTTOM(EDGES, "RSCP", Kind.WALL, "metal", "Bottom", "The same for the bottom edge."),

  FAMILY(
      Group.MODES,
      "RSC",
      Kind.choice("TM|TE|both"),
      "TM",
      "Family",
      "Planar TM has E normal to the image (H-plane parts); axisymmetric TM has Ez, Er and Hφ."
          + " A sweep takes one family."),
  MODES(
      Group.MODES,
      "RC",
      Kind.count(1, Limits.MODES),
      "6",
      "Number of modes",
      "How many modes to find: the lowest, or those nearest a frequency."),
  NEAR(
      Group.MODES,
      "RC",
      Kind.FREQUENCY,
      "",
      "Near frequency",
      "Find the modes nearest this frequency, such as 1.3GHz."),

  FROM(SWEEP, "SC", Kind.FREQUENCY, "", "From", "Required for a sweep: its first frequency."),
  TO(SWEEP, "SC", Kind.FREQUENCY, "", "To", "Required for a sweep: its last frequency."),
  POINTS(
      SWEEP,
      "SC",
      Kind.count(1, Limits.POINTS),
      "201",
      "Points",
      "Evenly spaced frequencies in the sweep."),
  FIELDAT(
      SWEEP,
      "S",
      Kind.FREQUENCIES,
      "",
      "Map the field at",
      "Frequencies at which to map the driven field, such as 10GHz,15GHz."),
  DRIVE(
      SWEEP,
      "S",
      Kind.count(1, Limits.PORTS),
      "1",
      "Driven port",
      "The port that the wave of those maps comes in by."),

  TOLERANCE(
      ACCURACY,
      "RSC",
      Kind.TOLERANCE,
      "0.01%",
      "Tolerance",
      "The basis grows until the estimated error is below this. For a sweep it is the error in"
          + " S, and the default is 0.002."),
  BASIS(
      ACCURACY,
      "RSC",
      Kind.BASIS,
      "",
      "Fixed basis",
      "Use this many canonical modes, such as 800, or 20x30 across and up."),
  SIZES(
      ACCURACY,
      "C",
      Kind.BASES,
      "",
      "Or bases to try",
      "The bases of a study, such as 50,150,500 or 1x10,1x20. Without it they rise to basis, or"
          + " to 1024."),
  PORTMODES(
      ACCURACY,
      "SC",
      Kind.count(1, Limits.PORT_MODES),
      "",
      "Modes a port",
      "Use this many modes on each port. Without it they are chosen for the tolerance."),
  MODEL(
      ACCURACY,
      "RSC",
      Kind.choice("exact|lossy-fill|both"),
      "exact",
      "Model of metal",
      "Exact walls, or the paper's lossy fill. Only a convergence study takes both."),
  FILLTAND(
      ACCURACY,
      "RSC",
      Kind.POSITIVE,
      "10000",
      "Fill's loss tangent",
      "Lossy fill: the loss tangent that stands for metal."),
  KRATIO(
      ACCURACY,
      "RC",
      Kind.POSITIVE,
      "10",
      "Least kr/ki",
      "Lossy fill: a mode is physical if the real part of k is over this many times the"
          + " imaginary part."),

  CONDUCTIVITY(
      FIGURES,
      "R",
      Kind.CONDUCTIVITY,
      "58000000",
      "Conductivity (S/m)",
      "Of the metal, in S/m. The default is copper's."),
  RS(
      FIGURES,
      "R",
      Kind.RESISTANCE,
      "",
      "Or resistance (ohm)",
      "Surface resistance of the metal in ohms, in place of conductivity."),
  BETA(
      FIGURES,
      "R",
      Kind.SPEED,
      "1",
      "Particle speed (v/c)",
      "The speed at which voltage and transit-time factor are taken, as a part of light's."),
  ACTIVE(
      FIGURES,
      "R",
      Kind.LENGTH,
      "",
      "Active length",
      "The length that Eacc refers to. The length that was used is in the table."),
  MIRROR(
      FIGURES,
      "R",
      Kind.choice("none|left|right|top|bottom"),
      "none",
      "Half cell, mirror at",
      "The edge at which a half cell is mirrored. Figures are then for the whole cell."),

  INSIDE(
      TRACING,
      "T",
      Kind.coordinates("x,y"),
      "",
      "Point inside",
      "Required. A point in the cavity, in pixels from the top left corner."),
  AXISLINE(
      TRACING,
      "T",
      Kind.coordinates("x1,y1,x2,y2"),
      "",
      "Axis line",
      "A line along the axis, which becomes the mask's bottom edge. A planar drawing has none."),
  RULER(
      TRACING,
      "T",
      Kind.coordinates("x1,y1,x2,y2"),
      "",
      "Ruler line",
      "Required. A line of known length."),
  LENGTH(TRACING, "T", Kind.LENGTH, "", "Ruler's length", "Required. The ruler's true length."),

  FIELDS(
      OUTPUT,
      "RS",
      Kind.choice("magnitude|all|none"),
      "magnitude",
      "Field maps",
      "Map the magnitudes of E and H, the signed components too, or no fields at all."),
  DETAIL(
      OUTPUT,
      "R",
      Kind.MODE_NUMBERS,
      "1",
      "Modes in detail",
      "The modes that get wall plots, a sensitivity map and exports, such as 1,9."),
  EXPORT(
      OUTPUT,
      "R",
      Kind.choice("none|t7|astra|both"),
      "none",
      "Export for tracking",
      "Axisymmetric TM: write those modes as Superfish T7 or ASTRA files."),
  FRAMES(
      OUTPUT,
      "S",
      Kind.count(2, Limits.FRAMES),
      "24",
      "Frames a period",
      "Frames of the stack that plays as a travelling wave."),
  OUT(
      OUTPUT,
      "RSCPT",
      Kind.FOLDER,
      "",
      "Save in folder",
      "Folder for the result files. Without it, results are only shown.");

  private final Group group;
  private final String jobs;

  // A Kind is immutable, but only an annotation from another library could tell Error Prone so.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Kind kind;

  private final String fallback;
  private final String label;
  private final String help;

  Option(Group group, String jobs, Kind kind, String fallback, String label, String help) {
    this.group = group;
    this.jobs = jobs;
    this.kind = kind;
    this.fallback = fallback;
    this.label = label;
    this.help = help;
  }

  /** What stands before the equals sign. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Group group() {
    return group;
  }

  public boolean isFor(Job job) {
    return jobs.indexOf(job.name().charAt(0)) >= 0;
  }

  /** A few words for a dialog. */
  public String label() {
    return label;
  }

  /** A sentence or two for the help, or for a tool tip. */
  public String help() {
    return help;
  }

  /** The value that holds if the option is left out, or an empty string if there is none. */
  public String defaultFor(Job job) {
    if (this == TOLERANCE && job != Job.RESONANCES) {
      return job == Job.SCATTERING ? "0.002" : "";
    }
    return fallback;
  }

  /** The words that a job takes for this option, or an empty list if its value is free text. */
  public List<String> choices(Job job) {
    List<String> choices = kind.choices();
    if (this == MODEL ? job != Job.CONVERGENCE : this == FAMILY && job == Job.SCATTERING) {
      choices.remove("both");
    }
    if (job == Job.RESONANCES || job == Job.SCATTERING) {
      choices.remove(job == Job.RESONANCES ? "port" : "axisymmetric");
    }
    return choices;
  }

  /** The form of the value, such as "LENGTH" or "TM|TE". */
  public String form(Job job) {
    return kind.choices().isEmpty() ? kind.form() : String.join("|", choices(job));
  }

  Kind kind() {
    return kind;
  }
}
