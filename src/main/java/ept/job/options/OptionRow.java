package ept.job.options;

import ept.RefusedException;
import ept.job.Group;
import ept.job.Job;
import ept.job.Option;
import ept.job.Options;
import ept.resonance.ResonanceSolver;
import ept.scattering.ScatteringSolver;
import ept.solid.SolidSolver;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;

/** All that is known about one {@link Option}. It is filled in while that table loads. */
public final class OptionRow {
  /** The jobs that read the image as a mask. */
  public static final Set<Job> MASK_JOBS = EnumSet.complementOf(EnumSet.of(Job.TRACE));

  /** Those that can read it as a body of revolution. */
  public static final Set<Job> AXISYMMETRIC_JOBS =
      jobs(Job.RESONANCES, Job.CONVERGENCE, Job.PREVIEW, Job.DISPERSION, Job.CONVERT);

  public static final Set<Job> SOLVING_JOBS =
      jobs(Job.RESONANCES, Job.SCATTERING, Job.CONVERGENCE, Job.DISPERSION);
  public static final Set<Job> MODE_JOBS = jobs(Job.RESONANCES, Job.CONVERGENCE, Job.DISPERSION);

  /** Those that take the paper's model, and a fixed basis. */
  public static final Set<Job> MODEL_JOBS = jobs(Job.RESONANCES, Job.SCATTERING, Job.CONVERGENCE);

  public static final Set<Job> SWEEP_JOBS = jobs(Job.SCATTERING, Job.CONVERGENCE);

  /** Hands an option's value to a solver. */
  public interface Setter<S> {
    void set(S solver, Options options, Option self);
  }

  public final Group group;
  public final Set<Job> jobs;
  public final ValueKind kind;
  public final String label;

  /** The options that this one stands in place of. */
  public final List<Option> rivals = new ArrayList<>();

  private String help = "";
  private String hint = "";
  private String fallback = "";
  private final Map<Job, String> fallbacks = new EnumMap<>(Job.class);
  private final Map<String, Set<Job>> choiceJobs = new HashMap<>();
  private final Map<String, Predicate<Options>> unused = new LinkedHashMap<>();
  private final List<BiConsumer<Options, Option>> checks = new ArrayList<>();
  private final Map<Class<?>, Setter<Object>> setters = new HashMap<>();
  private Function<Options, String> unusedInVolumes = options -> "on a volume";

  private OptionRow(Group group, Set<Job> jobs, ValueKind kind, String label) {
    this.group = group;
    this.jobs = withTuning(jobs);
    this.kind = kind;
    this.label = label;
  }

  /** Starts a row. The label is a few words for a dialog. */
  public static OptionRow row(Group group, Set<Job> jobs, ValueKind kind, String label) {
    return new OptionRow(group, jobs, kind, label);
  }

  public static Set<Job> jobs(Job first, Job... more) {
    return EnumSet.of(first, more);
  }

  /** A sentence or two for the help, the tool tip and the manual. */
  public OptionRow help(String text) {
    help = text;
    return this;
  }

  /** What a dialog shows in the empty field. */
  public OptionRow hint(String text) {
    hint = text;
    return this;
  }

  /** The default, in its canonical spelling. */
  public OptionRow byDefault(String value) {
    fallback = value;
    return this;
  }

  /** Another default for one job; an empty string for none. */
  public OptionRow byDefault(Job job, String value) {
    fallbacks.put(job, value);
    return this;
  }

  /** Offers one of the choices to these jobs only. */
  public OptionRow offers(String choice, Set<Job> only) {
    choiceJobs.put(choice, withTuning(only));
    return this;
  }

  /**
   * States when the option has no effect. Dialogs then grey it out, a run that names it gets a
   * note, and no solver is set from it.
   *
   * @param why the end of the sentence "It has no effect ..."
   */
  public OptionRow unusedIf(Predicate<Options> condition, String why) {
    unused.put(why, condition);
    return this;
  }

  /** Lets geometry=3d take the option. Without this it has no effect there, and gets a note. */
  public OptionRow volumesToo() {
    unusedInVolumes = this::firstReason;
    return this;
  }

  /** Lets geometry=3d take the option under one condition, in place of those for a plane. */
  public OptionRow volumesIf(Predicate<Options> condition, String otherwise) {
    unusedInVolumes = options -> condition.test(options) ? "" : otherwise;
    return this;
  }

  /** Refuses it with geometry=3d, where to pass it over would give other numbers than asked for. */
  public OptionRow refusedInVolumes() {
    checks.add(
        (options, option) ->
            SolidRules.refuseIf(options.has(option), options, option, "Leave it out."));
    return this;
  }

  /** Refuses a run without this option. The advice follows "Give key=". */
  public OptionRow required(String advice) {
    return requiredIf(options -> true, advice);
  }

  public OptionRow requiredIf(Predicate<Options> condition, String advice) {
    checks.add(
        (options, option) ->
            refuse(
                !options.has(option) && condition.test(options),
                option.key() + " is missing. Give " + option.key() + "=" + advice));
    return this;
  }

  /** Refuses a run that gives both this option and one from a row above it. */
  public OptionRow excludes(Option other) {
    rivals.add(other);
    checks.add(
        (options, option) ->
            refuse(
                options.has(option) && options.has(other),
                other.key()
                    + " and "
                    + option.key()
                    + " are both given, and may disagree. Keep one."));
    return this;
  }

  /** Refuses a run that gives this option, other than at its default, under a condition. */
  public OptionRow refusedIf(Predicate<Options> condition, String message) {
    checks.add(
        (options, option) -> refuse(options.has(option) && condition.test(options), message));
    return this;
  }

  /** Refuses one of the choices under a condition. */
  public OptionRow refuses(String choice, Predicate<Options> condition, String message) {
    checks.add(
        (options, option) ->
            refuse(options.is(option, choice) && condition.test(options), message));
    return this;
  }

  /** Adds any other check, which throws a {@link RefusedException}. */
  public OptionRow checkedBy(Consumer<Options> check) {
    checks.add((options, option) -> check.accept(options));
    return this;
  }

  /** Gives the option's number, in SI units, to the resonance solver. */
  public OptionRow resonances(ObjDoubleConsumer<ResonanceSolver> setter) {
    return resonancesBy((solver, options, self) -> setter.accept(solver, options.number(self)));
  }

  /** The same for the scattering solver. */
  public OptionRow sweep(ObjDoubleConsumer<ScatteringSolver> setter) {
    return sweepBy((solver, options, self) -> setter.accept(solver, options.number(self)));
  }

  /** The same for the solver of volumes, if the row lets them take the option. */
  public OptionRow volume(ObjDoubleConsumer<SolidSolver> setter) {
    return volumeBy((solver, options, self) -> setter.accept(solver, options.number(self)));
  }

  /** Sets the resonance solver in any other way. */
  public OptionRow resonancesBy(Setter<ResonanceSolver> setter) {
    return sets(ResonanceSolver.class, setter);
  }

  public OptionRow sweepBy(Setter<ScatteringSolver> setter) {
    return sets(ScatteringSolver.class, setter);
  }

  public OptionRow volumeBy(Setter<SolidSolver> setter) {
    return sets(SolidSolver.class, setter);
  }

  private <S> OptionRow sets(Class<S> type, Setter<S> setter) {
    setters.put(type, (solver, options, self) -> setter.set(type.cast(solver), options, self));
    return this;
  }

  public String help() {
    return help;
  }

  public String hint() {
    return hint;
  }

  public String defaultFor(Job job) {
    return fallbacks.getOrDefault(job == Job.TUNE ? Job.RESONANCES : job, fallback);
  }

  public List<String> choices(Job job) {
    List<String> choices = kind.choices();
    choices.removeIf(
        choice -> choiceJobs.containsKey(choice) && !choiceJobs.get(choice).contains(job));
    return choices;
  }

  public String unusedBecause(Options options) {
    return SolidRules.isSolid(options) ? unusedInVolumes.apply(options) : firstReason(options);
  }

  private String firstReason(Options options) {
    for (Map.Entry<String, Predicate<Options>> reason : unused.entrySet()) {
      if (reason.getValue().test(options)) {
        return reason.getKey();
      }
    }
    return "";
  }

  public void check(Options options, Option option) {
    checks.forEach(check -> check.accept(options, option));
  }

  /** Sets a solver of any kind, if the option is for that kind. */
  public void set(Object solver, Options options, Option option) {
    Setter<Object> setter = setters.get(solver.getClass());
    if (setter != null) {
      setter.set(solver, options, option);
    }
  }

  /** Tuning ends in a run of resonances, and takes all that that takes. */
  private static Set<Job> withTuning(Set<Job> jobs) {
    Set<Job> all = EnumSet.copyOf(jobs);
    if (all.contains(Job.RESONANCES)) {
      all.add(Job.TUNE);
    }
    return all;
  }

  static void refuse(boolean fault, String message) {
    if (fault) {
      throw new RefusedException(message);
    }
  }
}
