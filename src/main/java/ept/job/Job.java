package ept.job;

import ept.Progress;
import ept.RefusedException;
import ept.image.Picture;
import ept.job.options.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What the product can do with a picture. {@link Options#run} does it. */
public enum Job {
  RESONANCES(
      "EPT Resonances...", "Modes, fields and figures of merit of a cavity", ResonanceJob::run),
  SCATTERING(
      "EPT S-Parameters...", "Frequency sweep of a part with waveguide ports", ScatteringJob::run),
  CONVERGENCE(
      "EPT Convergence...", "Frequencies or S against the size of the basis", ConvergenceJob::run),
  PREVIEW("EPT Preview Geometry...", "What the mask will be taken to mean", PreviewJob::run),
  TRACE("EPT Trace Drawing...", "Scan or photo to calibrated mask", TraceJob::run),
  DISPERSION(
      "EPT Dispersion...", "Bands of a periodic structure, or of a guide", DispersionJob::run),
  TUNE("EPT Tune...", "A dimension or a wall moved until a mode meets a target", TuneJob::run),
  CONVERT(
      "EPT Export Outline...", "The outline as DXF, Superfish input or a mask", ConvertJob::run);

  /** Does a job, with options that have been checked, and puts what it finds in the result. */
  interface Runner {
    void run(Options options, Picture picture, Progress progress, Result result);
  }

  /** The product's name. */
  public static final String PRODUCT = "Eigenmode Projection";

  /** The product's version, as in pom.xml. */
  public static final String VERSION = "1.0.0";

  private final String label;
  private final String summary;

  // Each runner is a static method, and has no state.
  @SuppressWarnings("ImmutableEnumChecker")
  final Runner runner;

  Job(String label, String summary, Runner runner) {
    this.runner = runner;
    this.label = label;
    this.summary = summary;
  }

  /** The job with this name in the shell. Any other word is refused. */
  public static Job named(String word) {
    List<String> names = new ArrayList<>();
    for (Job job : values()) {
      if (job.toString().equalsIgnoreCase(word)) {
        return job;
      }
      names.add(job.toString());
    }
    throw RefusedException.of(
        "There is no command \"%s\". Did you mean %s?", word, Spelling.nearest(word, names));
  }

  /** The entry in ImageJ's menu. */
  public String label() {
    return label;
  }

  public String summary() {
    return summary;
  }

  /** The options that this job uses, group by group. */
  public List<Option> options() {
    List<Option> options = new ArrayList<>(Arrays.asList(Option.values()));
    options.removeIf(option -> !option.isFor(this));
    return options;
  }

  /** Whether this job takes a solver's line as it stands, and passes over what it cannot use. */
  boolean takesAnySolversLine() {
    return this == PREVIEW || this == CONVERGENCE || this == CONVERT;
  }

  /** The name in the shell. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
