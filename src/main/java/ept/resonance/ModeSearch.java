package ept.resonance;

import ept.Progress;
import ept.RefusedException;
import ept.Vacuum;
import ept.geometry.Family;
import ept.projection.Basis;
import ept.projection.Box;
import ept.projection.Demand;
import ept.projection.Equation;
import ept.projection.FixedBasis;
import ept.projection.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds one family's modes: solve, estimate the error, add modes where it is, and solve again. */
final class ModeSearch {
  private static final int ROUND_LIMIT = 30;

  /**
   * Rounds for the figures alone. A peak that has not settled by then follows the pixels' noise.
   */
  private static final int FIGURE_ROUND_LIMIT = 6;

  private static final int LARGEST_BLOCK = 64;

  private final Request request;
  private final Layout layout;
  private final Progress progress;
  private Map<List<Box>, Chamber> chambers = new LinkedHashMap<>();
  private int block = 2;
  private int round;
  private int size;
  private double lowest;

  private ModeSearch(Request request, Family family, Progress progress) {
    this.request = request;
    this.progress = progress;
    progress.report(0, "Tracing the outline");
    layout = new Layout(request.cavity, new Equation(request.cavity.isAxisymmetric(), family));
  }

  static List<Mode> modes(Request request, Family family, Progress progress) {
    ModeSearch search = new ModeSearch(request, family, progress);
    List<Mode> modes = request.basis.isFixed() ? search.fixed(family) : search.grow();
    Passband.annotate(request, modes);
    return modes;
  }

  private void poll() {
    progress.report(1 - Math.pow(0.7, round), "Solving with " + size + " modes");
  }

  private List<Candidate> solve(List<Box> boxes) {
    size = 0;
    for (Box box : boxes) {
      size += box.size();
    }
    Map<List<Box>, Chamber> solved = new LinkedHashMap<>();
    List<List<Box>> groups = Layout.chambers(boxes);
    chambers.keySet().retainAll(new HashSet<>(groups));
    List<Candidate> candidates = new ArrayList<>();
    for (List<Box> group : groups) {
      Chamber chamber = chambers.get(group);
      if (chamber == null) {
        chamber = new Chamber(group, request, lowest, block, this::poll);
      }
      solved.put(group, chamber);
      candidates.addAll(chamber.candidates);
    }
    chambers = solved;
    round++;
    if (candidates.isEmpty()) {
      throw new RefusedException(
          "The basis is too small to hold a mode. Raise it, or leave it out.");
    }
    candidates.sort(Comparator.comparingDouble(candidate -> candidate.value));
    // A coarse frequency is too high by about its error.
    lowest = candidates.get(0).value * Math.max(0, 1 - 6 * candidates.get(0).error);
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

  private List<Mode> grow() {
    // Weyl's law: there are about k² A / 4π modes below k.
    layout.resolve(
        request.wantsLowest()
            ? Math.sqrt(4 * Math.PI * request.modes / layout.opticalArea())
            : Vacuum.wavenumber(request.near));
    int limit = layout.sizeLimit();
    double allowance = request.tolerance;
    for (int figureRounds = 0; ; ) {
      List<Box> boxes = layout.boxes(this::poll);
      List<Candidate> candidates = solve(boxes);
      List<Candidate> wanted = request.choose(candidates, Candidate::frequency);
      Demand demand = demand(candidates, wanted, allowance);
      List<Appraisal> appraisals = new ArrayList<>();
      if (worst(wanted) < 10 * request.tolerance && request.refinesFigures) {
        boolean settled = demand.isEmpty();
        appraisals = appraise(wanted);
        for (int k = 0; figureRounds < FIGURE_ROUND_LIMIT && k < appraisals.size(); k++) {
          appraisals.get(k).require(demand);
        }
        // A figure that local modes do not mend is spoilt from afar.
        allowance /= settled && !demand.isEmpty() && ++figureRounds > 2 ? 3 : 1;
      }
      boolean grew = size < limit && round < ROUND_LIMIT && layout.refine(demand);
      Candidate highest = wanted.get(wanted.size() - 1);
      grew |= layout.resolve(highest.wavenumber() / (1 + Math.min(1, highest.error)));
      if (!grew && wanted.size() < request.modes) {
        grew = layout.resolve(1.5 * highest.wavenumber());
      }
      if (!grew && confirm()) {
        List<Mode> modes = new ArrayList<>();
        for (Appraisal appraisal : appraisals.isEmpty() ? appraise(wanted) : appraisals) {
          modes.add(appraisal.mode(boxes, size, appraisal.candidate.error));
        }
        return modes;
      }
    }
  }

  /** Asks for the wanted modes to meet the allowance, and for any rival to be told from them. */
  private Demand demand(List<Candidate> candidates, List<Candidate> wanted, double allowance) {
    double reach = 0;
    for (Candidate candidate : wanted) {
      reach = Math.max(reach, request.distance(candidate.frequency()));
    }
    Demand demand = new Demand();
    for (Candidate candidate : candidates) {
      double margin = (request.distance(candidate.frequency()) - reach) / candidate.frequency();
      demand.require(candidate.boxes(), candidate.errors, Math.max(allowance, margin / 2));
    }
    return demand;
  }

  private static double worst(List<Candidate> candidates) {
    double worst = 0;
    for (Candidate candidate : candidates) {
      worst = Math.max(worst, candidate.error);
    }
    return worst;
  }

  private List<Appraisal> appraise(List<Candidate> wanted) {
    List<Appraisal> appraisals = new ArrayList<>();
    for (Candidate candidate : wanted) {
      poll();
      appraisals.add(new Appraisal(request, layout, candidate));
    }
    return appraisals;
  }

  /** A fixed basis may be blind to its own error, so a converged solve measures that. */
  private List<Mode> fixed(Family family) {
    List<Box> boxes =
        FixedBasis.boxes(
            layout,
            request.basis,
            request.cavity.plane(),
            trial -> {
              List<Candidate> candidates = solve(trial);
              List<Candidate> wanted = request.choose(candidates, Candidate::frequency);
              return demand(candidates, wanted, worst(wanted) / 3);
            },
            this::poll);
    List<Candidate> wanted;
    do {
      wanted = request.choose(solve(boxes), Candidate::frequency);
    } while (!confirm());
    Request converged = request.copy();
    converged.basis = Basis.AUTOMATIC;
    converged.tolerance =
        Math.max(request.tolerance / 10, Math.min(request.tolerance, worst(wanted)));
    List<Mode> reference =
        request.reference(
            family, () -> new ModeSearch(converged, family, progress.part(0.7, 1)).grow());
    List<Mode> modes = new ArrayList<>();
    for (Appraisal appraisal : appraise(wanted)) {
      Mode truth = reference.get(Math.min(modes.size(), reference.size() - 1));
      double gap = Math.abs(appraisal.candidate.frequency() / truth.frequency() - 1);
      Mode mode = appraisal.mode(boxes, size, gap + truth.error());
      mode.merits().measureAgainst(truth.merits());
      modes.add(mode.against(truth));
    }
    return modes;
  }
}
