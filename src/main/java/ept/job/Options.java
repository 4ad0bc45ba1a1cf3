package ept.job;

import ept.Internal;
import ept.Progress;
import ept.RefusedException;
import ept.geometry.Cavity;
import ept.image.Picture;
import ept.job.options.OptionLine;
import ept.job.options.ShapeLine;
import ept.job.options.SolidRules;
import ept.report.OutputFolder;
import ept.resonance.ResonanceSolver;
import ept.scattering.ScatteringSolver;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A job and the value of each of its options. Immutable. Each value is checked as it is set;
 * whether they fit together, by {@link #check}.
 */
public final class Options {
  private final Job job;

  /** The values of the job's own options that are not at their defaults. */
  private final Map<Option, String> given;

  /** Every option that the user named, even at its default. None is dropped without a note. */
  private final Set<Option> named;

  /** Those that a picture may not set: the named ones, and those that were cleared or recorded. */
  private final Set<Option> settled;

  /** What the picture implies, for this job and for others, whether it was overridden or not. */
  private final Map<Option, String> implied;

  // The last three are set only while a copy is being made.
  private ShapeLine dimensions = ShapeLine.NONE;

  /** Whether what the picture implies has been added. */
  private boolean complete;

  private boolean withoutPictures;

  private Options(Job job) {
    this.job = job;
    given = new EnumMap<>(Option.class);
    named = EnumSet.noneOf(Option.class);
    settled = EnumSet.noneOf(Option.class);
    implied = new EnumMap<>(Option.class);
  }

  private Options copy() {
    Options copy = new Options(job);
    copy.given.putAll(given);
    copy.named.addAll(named);
    copy.settled.addAll(settled);
    copy.implied.putAll(implied);
    copy.dimensions = dimensions;
    copy.withoutPictures = withoutPictures;
    return copy;
  }

  /** The defaults of a job. */
  public static Options of(Job job) {
    return new Options(job);
  }

  /** Reads an options line, as a macro gives it. */
  public static Options parse(Job job, String line) {
    return of(job).with(line);
  }

  /** Reads a line that may be meant for another job, and keeps what this one can use. */
  public static Options salvage(Job job, String line) {
    Options options = of(job);
    // The ends of a swept part are seldom meant to stay open when its resonances are sought.
    boolean closesPorts =
        (job == Job.RESONANCES || job == Job.TUNE) && (" " + line).contains(" from=");
    for (Map.Entry<String, String> pair : OptionPairs.of(job, line)) {
      Option option = OptionPairs.find(job, pair.getKey());
      if (option.isFor(job)
          && (option != Option.TOLERANCE || OptionPairs.sameMeasure(job, pair.getValue()))) {
        Options changed = options.with(option, pair.getValue());
        List<String> choices = option.choices(job);
        choices.removeIf(choice -> choice.equals("port") && closesPorts);
        options = choices.isEmpty() || choices.contains(changed.text(option)) ? changed : options;
      }
    }
    return options;
  }

  /** These options, changed by the words of a shell command. */
  public Options with(List<String> words) {
    return with(OptionLine.join(words));
  }

  /** These options, changed by a line. */
  public Options with(String line) {
    Options options = copy();
    options.dimensions = job == Job.TRACE ? dimensions : dimensions.with(ShapeLine.parse(line));
    Map<Option, String> seen = new EnumMap<>(Option.class);
    for (Map.Entry<String, String> pair : OptionPairs.of(job, line)) {
      Option option = OptionPairs.find(job, pair.getKey());
      options = options.with(option, pair.getValue());
      OptionPairs.requireOnce(seen, option, options.text(option));
    }
    return options;
  }

  /** These options with one value as a user typed it. Blank text restores the default. */
  public Options with(Option option, String text) {
    String value = OptionPairs.spelt(option, text);
    Options changed = copy();
    changed.settled.add(option);
    changed.given.remove(option);
    changed.named.remove(option);
    changed.withoutPictures = option == Option.FIELDS ? value.equals("none") : withoutPictures;
    if (value.isEmpty() || isMetAlready(option, value)) {
      return changed;
    }
    changed.named.add(option);
    if (!option.isFor(job)) {
      refuseUnlessPassedOver(option);
    } else if (!value.equals(option.defaultFor(job))) {
      changed.given.put(option, value);
    }
    return changed;
  }

  /**
   * These options, over those that a picture implies: a shape's, a file's, or those that a mask was
   * drawn with. {@link #run} and {@link #cavity} do this themselves.
   */
  public Options over(Picture picture) {
    if (complete || job == Job.TRACE) {
      return this;
    }
    Options options = Drawings.imply(this, picture).copy();
    options.complete = true;
    return options;
  }

  /** These options, with those of a line that they leave open and the job can use. */
  Options above(String line) {
    Options options = copy();
    options.dimensions = ShapeLine.parse(line).with(dimensions);
    Map<Option, String> seen = new EnumMap<>(Option.class);
    for (Map.Entry<String, String> pair : OptionPairs.of(job, line)) {
      Option option = OptionPairs.find(job, pair.getKey());
      String value = OptionPairs.spelt(option, pair.getValue());
      OptionPairs.requireOnce(seen, option, value);
      options.implied.putIfAbsent(option, value);
      boolean open = settled.stream().noneMatch(own -> displaces(own, option));
      if (open
          && option.isFor(job)
          && (option != Option.TOLERANCE || OptionPairs.sameMeasure(job, value))) {
        options.given.compute(
            option,
            (key, old) -> value.isEmpty() || value.equals(key.defaultFor(job)) ? null : value);
      }
    }
    options.settled.addAll(seen.keySet());
    return options;
  }

  /** These options, as if one had never been stated. */
  Options without(Option option) {
    Options options = with(option, "");
    options.settled.remove(option);
    return options;
  }

  /** These options as a record has them: none gets a note, and a picture changes none. */
  Options asRecorded() {
    Options options = copy();
    options.named.retainAll(given.keySet());
    options.settled.addAll(job.options());
    return options;
  }

  /**
   * The values that differ from the defaults or the picture's, and the picture's for other jobs.
   */
  Map<Option, String> withImplied() {
    Map<Option, String> all = new EnumMap<>(implied);
    all.replaceAll((option, value) -> option.isFor(job) ? text(option) : value);
    all.putAll(given);
    return all;
  }

  /** The shape and the dimensions that are given. */
  @Internal
  public ShapeLine dimensions() {
    return dimensions;
  }

  public Job job() {
    return job;
  }

  /** The value in its canonical spelling, the default if none was given, or an empty string. */
  public String text(Option option) {
    Job solved = job != Job.CONVERGENCE ? job : hasPorts() ? Job.SCATTERING : Job.RESONANCES;
    if (option == Option.TOLERANCE && !has(option) && !names(option) && SolidRules.isSolid(this)) {
      return SolidRules.TOLERANCE;
    }
    return given.getOrDefault(option, option.defaultFor(solved));
  }

  /** The folder for the files, if one was given. */
  public Optional<Path> out() {
    return has(Option.OUT) ? Optional.of(RunRecord.path(text(Option.OUT))) : Optional.empty();
  }

  /** Refuses options that are missing or that contradict each other. It needs no image. */
  public Options check() {
    checkValues();
    out().ifPresent(OutputFolder::check);
    return this;
  }

  /** Checks the options and does the job. Nothing is written until {@link Result#save}. */
  public Result run(Picture picture, Progress progress) {
    Options options = over(picture).check();
    Result result = new Result(options, picture.title());
    options.notesOnUnused().forEach(result::note);
    boolean unsized = picture.isDrawing() && job != Job.TRACE;
    job.runner.run(
        options, unsized ? new CavityReader(options, picture).sized() : picture, progress, result);
    return result;
  }

  /** One slice, counted from 1, as these options read it. Likely mistakes go to the notes. */
  public Cavity cavity(Picture picture, int slice, Consumer<String> notes) {
    return geometry(picture, slice, notes).cavity;
  }

  /**
   * A shape, a drawing or a selection as a calibrated mask, which carries its exact outline and
   * these options, also when it is saved as TIFF.
   */
  public ImagePlus mask(Picture picture, Consumer<String> notes) {
    Options options = over(picture).check();
    return ConvertJob.mask(options, picture, options.geometry(picture, 1, notes));
  }

  private Geometry geometry(Picture picture, int slice, Consumer<String> notes) {
    return new CavityReader(over(picture), picture).read(slice, notes);
  }

  /** A solver for the resonances of a cavity, set as these options ask. */
  public ResonanceSolver solver(Cavity cavity) {
    return withGeometryOf(cavity).applyTo(new ResonanceSolver(cavity));
  }

  /** A solver for the S-parameters of a part, set as these options ask. */
  public ScatteringSolver scatteringSolver(Cavity cavity) {
    return withGeometryOf(cavity).applyTo(new ScatteringSolver(cavity));
  }

  /** Why an option has no effect beside the others, such as "on a planar mask"; else empty. */
  public String unusedBecause(Option option) {
    return option.spec().unusedBecause(this);
  }

  /** The line with every value that the run depends on, defaults too, and without the folder. */
  @Internal
  public String full() {
    List<String> pairs = dimensions.pairs();
    recorded().forEach(option -> pairs.add(OptionLine.pair(option.key(), text(option))));
    return String.join(" ", pairs);
  }

  /** The options of that line. */
  List<Option> recorded() {
    List<Option> options = job.options();
    options.removeIf(option -> option == Option.OUT || text(option).isEmpty());
    options.removeIf(option -> !has(option) && !unusedBecause(option).isEmpty());
    return options;
  }

  /** The shortest line that parses to these options, also over the picture that they are for. */
  @Override
  public String toString() {
    List<String> pairs = dimensions.pairs();
    for (Map.Entry<Option, String> entry : withImplied().entrySet()) {
      Option option = entry.getKey();
      if (has(option) || !entry.getValue().equals(implied.get(option))) {
        pairs.add(OptionLine.pair(option.key(), entry.getValue()));
      }
    }
    if (SolidRules.isSolid(this) && names(Option.TOLERANCE) && !has(Option.TOLERANCE)) {
      pairs.add(OptionLine.pair(Option.TOLERANCE.key(), text(Option.TOLERANCE)));
    }
    return String.join(" ", pairs);
  }

  /** Equal options have the same job, and the same value for every option. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options && values().equals(((Options) other).values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  /** Whether the option has a value other than its default. */
  @Internal
  public boolean has(Option option) {
    return given.containsKey(option);
  }

  @Internal
  public boolean is(Option option, String choice) {
    return text(option).equals(choice);
  }

  @Internal
  public boolean hasPorts() {
    return given.entrySet().stream()
        .anyMatch(pair -> pair.getKey().group() == Group.EDGES && pair.getValue().equals("port"));
  }

  /** Whether fields=none was given, even to a job that maps no fields. */
  @Internal
  public boolean wantsNoPictures() {
    return withoutPictures || is(Option.FIELDS, "none");
  }

  /** Whether the user gave the option, if only at its default. */
  @Internal
  public boolean names(Option option) {
    return named.contains(option);
  }

  /** A choice as the constant of the same name. */
  @Internal
  public <E extends Enum<E>> E choice(Option option, Class<E> type) {
    return Enum.valueOf(type, text(option).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  @Internal
  public int count(Option option) {
    return Integer.parseInt(text(option));
  }

  /** In SI units, and a percentage as a fraction. */
  @Internal
  public double number(Option option) {
    return numbers(option)[0];
  }

  /** The numbers of a list, in SI units. */
  @Internal
  public double[] numbers(Option option) {
    return option.spec().kind.numbers(text(option));
  }

  /** Runs the checks of each of the job's rows, from the top of the table down. */
  void checkValues() {
    job.options().forEach(option -> option.spec().check(this, option));
  }

  /** A sentence for each option that was named and has no effect. */
  @Internal
  public List<String> notesOnUnused() {
    List<String> notes = new ArrayList<>();
    List<String> foreign = new ArrayList<>();
    for (Option option : named) {
      if (!option.isFor(job)) {
        foreign.add(option.key());
      } else if (!unusedBecause(option).isEmpty()) {
        notes.add(option.key() + " has no effect " + unusedBecause(option) + ".");
      }
    }
    if (!foreign.isEmpty()) {
      notes.add(job + " does not use " + String.join(", ", foreign) + ".");
    }
    return notes;
  }

  /** A job that maps no fields does what fields=none asks. */
  private boolean isMetAlready(Option option, String value) {
    return option == Option.FIELDS && !option.isFor(job) && value.equals("none");
  }

  private void refuseUnlessPassedOver(Option foreign) {
    if (foreign != Option.FIELDS
        && (!job.takesAnySolversLine() || foreign.group() == Group.TRACING)) {
      String owners =
          foreign.spec().jobs.stream().map(Job::toString).collect(Collectors.joining(", "));
      throw new RefusedException(
          foreign.key() + " is not an option of " + job + ", but of " + owners + ". Leave it out.");
    }
  }

  /** A script may bring its own cavity, and leave geometry out. */
  private Options withGeometryOf(Cavity cavity) {
    Options changed = copy();
    changed.given.put(Option.GEOMETRY, cavity.isAxisymmetric() ? "axisymmetric" : "planar");
    return changed;
  }

  /** Sets a solver from each option that has a value and an effect. */
  <S> S applyTo(S solver) {
    for (Option option : job.options()) {
      if (!text(option).isEmpty() && unusedBecause(option).isEmpty()) {
        option.spec().set(solver, this, option);
      }
    }
    return solver;
  }

  private List<String> values() {
    List<String> values = new ArrayList<>();
    values.add(job.name());
    values.addAll(new TreeSet<>(dimensions.pairs()));
    job.options().forEach(option -> values.add(text(option)));
    return values;
  }

  /** Whether a settled option keeps a picture from setting another, or itself. */
  private boolean displaces(Option own, Option other) {
    return own == other
        || ((has(own) || names(own))
            && (own.spec().rivals.contains(other) || other.spec().rivals.contains(own)));
  }
}
