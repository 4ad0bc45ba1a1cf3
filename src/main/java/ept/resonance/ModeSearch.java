package ept.resonance;

import ept.Progress;
import ept.RefusedException;
import ept.Vacuum;
import ept.numerics.Complex;
import ept.numerics.Parallel;
import ept.port.Dispersion;
import ept.port.Guide;
import ept.port.Guides;
import ept.projection.Basis;
import ept.projection.assembly.Box;
import ept.projection.partition.Lead;
import ept.projection.refinement.Demand;
import ept.projection.refinement.FixedBasis;
import ept.projection.refinement.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds one family's modes: solve, estimate the error, add modes where it is, and solve again. */
final class ModeSearch {
  /** Ends a search that the size limit does not. Hard shapes take about a dozen rounds. */
  private static final int ROUND_LIMIT = 30;

  /**
   * Rounds for the figures alone. A peak that has not settled by then follows the pixels' noise.
   */
  private static final int FIGURE_ROUND_LIMIT = 6;

  /** Rounds for the figures after which the boxes where their errors show are not the cause. */
  private static final int LOCAL_FIGURE_ROUNDS = 2;

  /** By how much each further round lowers the error allowed in the frequency, in every box. */
  private static final double TIGHTENING = 3;

  /** The figures are worth computing once the frequencies are within this many tolerances. */
  private static final double NEARLY_CONVERGED = 10;

  /** A coarse k² is too high by twice its frequency's error, which may be thrice the estimate. */
  private static final double EXCESS_PER_ERROR = 6;

  /** The next shift lies between these shares below the lowest k²: near, for speed, yet below. */
  private static final double BELOW_LOWEST = 0.015;

  private static final double LEAST_BELOW_LOWEST = 1e-7;

  /**
   * The first shift is this share of the last solve's, since the next cavity's modes may be lower.
   */
  private static final double BELOW_EARLIER = 0.8;

  /** Shorter than a sweep's, since the highest mode may lie well above the first guess at it. */
  private static final double LEAD_IN_WAVELENGTHS = 0.12;

  /** A port mode that falls by this much on its way along the lead and back needs no load. */
  private static final double ECHO_NEPERS = 9;

  /** A basis that holds too few modes is made to follow a wave this many times shorter. */
  private static final double WIDENING = 1.5;

  /**
   * A fixed basis aims to cut its error by the first, and its reference may be the second finer.
   */
  private static final double FIXED_STEP = 3;

  private static final double FINEST_REFERENCE = 10;

  /** The most copies of one mode that the search widens to. */
  private static final int LARGEST_BLOCK = 64;

  private final Request request;
  private final ModeFamily family;
  private final List<Lead> leads;
  private final Layout layout;
  private final Progress progress;
  private Map<List<Box>, Chamber> chambers = new LinkedHashMap<>();
  private int block = 2;
  private int round;
  private int size;
  private double lowest;

  /** The highest frequency so far. */
  private double highest;

  private ModeSearch(Request request, ModeFamily family, Progress progress) {
    this.request = request;
    this.family = family;
    this.progress = progress;
    progress.report(0, "Tracing the outline");
    leads = new ArrayList<>();
    if (!request.cavity.ports().isEmpty()) {
      double wavenumber = firstWavenumber(new Layout(request.cavity, family.formulation));
      Dispersion dispersion = Dispersion.of(family.formulation);
      leads.addAll(
          Guides.of(request.cavity, dispersion, Vacuum.frequency(wavenumber), LEAD_IN_WAVELENGTHS)
              .leads());
    }
    layout = request.layout(family, leads);
    highest = Vacuum.frequency(firstWavenumber(layout));
  }

  static List<Mode> modes(Request request, ModeFamily family, Progress progress) {
    ModeSearch search = new ModeSearch(request, family, progress);
    List<Mode> modes = request.basis.isFixed() ? search.fixed() : search.growFromStart();
    Passband.annotate(request, family, modes);
    return modes;
  }

  /** Weyl's law: there are about k² A / 4π modes below k, or twice that if hybrid. */
  private double firstWavenumber(Layout of) {
    return request.wantsLowest()
        ? Math.sqrt((family.isHybrid() ? 2 : 4) * Math.PI * request.modes / of.opticalArea())
        : Vacuum.wavenumber(request.near);
  }

  /** The ports, with every mode that is still felt at the far end of its lead. */
  private Guides guides() {
    Guides guides = Guides.of(leads, Dispersion.of(family.formulation), highest);
    Complex parameter = guides.dispersion.parameter(highest);
    int modes = guides.modes;
    for (Guide guide : guides.list) {
      while (modes < Guides.MODE_LIMIT
          && 2 * guide.propagation(modes, parameter).real() * guide.lead.length < ECHO_NEPERS) {
        modes++;
      }
    }
    return guides.withModes(modes);
  }

  private void poll() {
    progress.report(1 - Math.pow(0.7, round), "Solving with " + size + " modes");
  }

  private List<Candidate> solve(List<Box> boxes) {
    size = boxes.stream().mapToInt(Box::size).sum();
    Map<List<Box>, Chamber> solved = new LinkedHashMap<>();
    List<List<Box>> groups = Layout.chambers(boxes);
    chambers.keySet().retainAll(new HashSet<>(groups));
    List<Candidate> candidates = new ArrayList<>();
    Guides guides = request.hasComplexRoots() ? guides() : null;
    for (List<Box> group : groups) {
      Chamber chamber = chambers.get(group);
      if (chamber == null) {
        chamber = new Chamber(group, request, family, layout, guides, lowest, block, this::poll);
      }
      solved.put(group, chamber);
      candidates.addAll(chamber.candidates);
    }
    chambers = solved;
    round++;
    if (candidates.isEmpty()) {
      throw new RefusedException(
          guides != null && !request.basis.isFixed()
              ? "No mode near here rings for as long as a period: the ports or the media take its energy at once. Give another near, or ask for S-parameters."
              : "The basis is too small to hold a mode. Raise it, or leave it out.");
    }
    candidates.sort(Comparator.comparingDouble(candidate -> candidate.value));
    highest = Math.max(highest, candidates.get(candidates.size() - 1).frequency());
    // The shift should lie below the lowest mode by no more than the modes spread above it.
    Candidate first = candidates.get(0);
    double spread = candidates.get(candidates.size() - 1).value / first.value - 1;
    double margin = Math.max(LEAST_BELOW_LOWEST, Math.min(BELOW_LOWEST, spread));
    lowest = first.value * Math.max(0, 1 - EXCESS_PER_ERROR * first.error) * (1 - margin);
    return candidates;
  }

  /** Widens the search if a degenerate mode was missed. Returns whether all were there. */
  private boolean confirm() {
    for (Chamber chamber : chambers.values()) {
      if (!chamber.isComplete()) {
        if (block >= LARGEST_BLOCK) {
          throw new ArithmeticException("The eigenvalue search keeps missing a mode");
        }
        block *= 2;
        chambers.clear();
        return false;
      }
    }
    return true;
  }

  /** Starts from what the last solve left, and leaves the same for the next if it converges. */
  private List<Mode> growFromStart() {
    if (request.layouts != null) {
      return grow();
    }
    WarmStart.Seed before = request.start.seed(request, family);
    if (before != null) {
      layout.follow(before.plan);
      lowest = BELOW_EARLIER * before.lowest;
    }
    List<Mode> modes = grow();
    WarmStart.Seed seed =
        modes.stream().allMatch(Mode::isConverged)
            ? new WarmStart.Seed(request, layout.plan(), lowest, size, before)
            : null;
    request.start = request.start.with(request, family, seed);
    return modes;
  }

  private List<Mode> grow() {
    if (request.wantsLowest()) {
      layout.limitHalfWaves(request.modes);
    }
    layout.prepare(firstWavenumber(layout));
    double allowance = request.tolerance;
    for (int figureRounds = 0; ; ) {
      List<Box> boxes = layout.boxes(this::poll);
      List<Candidate> candidates = solve(boxes);
      List<Candidate> wanted = request.choose(candidates, Candidate::frequency);
      Demand demand = demand(candidates, wanted, allowance);
      List<ModeFigures> figures = new ArrayList<>();
      if (worst(wanted) < NEARLY_CONVERGED * request.tolerance && request.refinesFigures) {
        boolean settled = demand.isEmpty();
        figures = figuresOfWanted();
        for (int k = 0; figureRounds < FIGURE_ROUND_LIMIT && k < figures.size(); k++) {
          figures.get(k).require(demand);
        }
        if (settled && !demand.isEmpty() && ++figureRounds > LOCAL_FIGURE_ROUNDS) {
          allowance /= TIGHTENING;
        }
      }
      boolean grew = layout.mayGrow() && round < ROUND_LIMIT && layout.refine(demand);
      Candidate top = wanted.get(wanted.size() - 1);
      grew |= layout.resolve(top.wavenumber() / (1 + Math.min(1, top.error)));
      if (!grew && wanted.size() < request.modes && top.decay == null) {
        grew = layout.resolve(WIDENING * top.wavenumber());
      }
      if (!grew && confirm()) {
        List<Mode> modes = new ArrayList<>();
        for (ModeFigures each : figures.isEmpty() ? figuresOfWanted() : figures) {
          modes.add(each.mode(boxes, size, each.candidate.error));
        }
        return modes;
      }
    }
  }

  /** Asks for the wanted modes to meet the allowance, and for any rival to be told from them. */
  private Demand demand(List<Candidate> candidates, List<Candidate> wanted, double allowance) {
    double reach = request.reach(wanted, Candidate::frequency);
    Demand demand = new Demand();
    for (Candidate candidate : candidates) {
      double margin = (request.distance(candidate.frequency()) - reach) / candidate.frequency();
      demand.require(candidate.boxes(), candidate.errors, Math.max(allowance, margin / 2));
    }
    return demand;
  }

  private static double worst(List<Candidate> candidates) {
    return candidates.stream().mapToDouble(candidate -> candidate.error).max().orElse(0);
  }

  private List<ModeFigures> figuresOfWanted() {
    List<Candidate> candidates = new ArrayList<>();
    for (Chamber chamber : chambers.values()) {
      chamber.separateDegenerate();
      candidates.addAll(chamber.candidates);
    }
    List<Candidate> wanted = request.choose(candidates, Candidate::frequency);
    poll();
    return Parallel.map(wanted.size(), k -> new ModeFigures(request, layout, wanted.get(k)));
  }

  /** A fixed basis may be blind to its own error, so a converged solve measures that. */
  private List<Mode> fixed() {
    List<Box> boxes =
        FixedBasis.boxes(
            layout,
            request.basis,
            request.cavity.plane(),
            trial -> {
              List<Candidate> candidates = solve(trial);
              List<Candidate> wanted = request.choose(candidates, Candidate::frequency);
              return demand(candidates, wanted, worst(wanted) / FIXED_STEP);
            },
            this::poll);
    List<Candidate> wanted;
    do {
      wanted = request.choose(solve(boxes), Candidate::frequency);
    } while (!confirm());
    Request converged = request.copy();
    converged.basis = Basis.AUTOMATIC;
    converged.tolerance =
        Math.max(request.tolerance / FINEST_REFERENCE, Math.min(request.tolerance, worst(wanted)));
    List<Mode> reference =
        request.reference(
            family, () -> new ModeSearch(converged, family, progress.part(0.7, 1)).grow());
    List<Mode> modes = new ArrayList<>();
    for (ModeFigures each : figuresOfWanted()) {
      Mode truth = reference.get(Math.min(modes.size(), reference.size() - 1));
      double gap = Math.abs(each.candidate.frequency() / truth.frequency() - 1);
      Mode mode = each.mode(boxes, size, gap + truth.error());
      mode.merits().measureAgainst(truth.merits());
      modes.add(mode.against(truth));
    }
    return modes;
  }
}
