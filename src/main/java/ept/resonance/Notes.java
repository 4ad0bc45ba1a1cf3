package ept.resonance;

import ept.Internal;
import ept.geometry.Boundary;
import ept.geometry.Cavity;
import ept.geometry.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Says what a reader of the modes might otherwise get wrong. */
@Internal
public final class Notes {

  /** More small steps than a design has on purpose. */
  private static final int MANY_STAIRS = 40;

  /** Below this phase along the depth, over the image's size, the ties on a curve begin to lock. */
  private static final double LOCKING_PHASE = 0.2;

  /** A change in the group velocity, over c, that is worth a note. */
  private static final double VELOCITY_DOUBT = 0.02;

  private Notes() {}

  /** How many stretches of metal between corners are under a fiftieth of the image. */
  private static int stairs(Cavity cavity) {
    double small = Math.min(cavity.plane().width(), cavity.plane().height()) / 50;
    int stairs = 0;
    for (Boundary b : cavity.outline()) {
      double span = Math.hypot(b.x(0) - b.x(b.size() - 1), b.y(0) - b.y(b.size() - 1));
      stairs += b.endsInCorners() && b.outside().isMetal() && span < small ? 1 : 0;
    }
    return stairs;
  }

  private static boolean mayLock(Cavity cavity, double alongDepth) {
    double phase = alongDepth * Math.max(cavity.plane().width(), cavity.plane().height());
    return phase > 0
        && phase < LOCKING_PHASE
        && cavity.outline().stream()
            .anyMatch(b -> !b.side().isPresent() && !b.outside().isMetal() && b.size() > 2);
  }

  static List<String> on(Request request, List<Mode> modes) {
    List<String> notes = new ArrayList<>();
    if (modes.size() < request.modes) {
      notes.add(
          request.basis.isFixed() || !request.hasComplexRoots()
              ? "The basis holds only " + modes.size() + " modes. Raise it, or leave it out."
              : "Only "
                  + modes.size()
                  + " of the modes near here ring long enough to be listed; the others decay within a period.");
    }
    if (stairs(request.cavity) >= MANY_STAIRS) {
      notes.add(
          "The outline has many small sharp corners, and they are taken as drawn. If it is meant to be smooth, Q and G are too low: smooth the mask, or draw it again.");
    }
    if (!request.basis.isFixed()) {
      add(
          notes,
          modes,
          mode -> mode.error() > request.tolerance,
          "the tolerance is out of reach; the error that is left is given with the result.");
      add(
          notes,
          modes,
          mode -> !mode.isConverged() && mode.error() <= request.tolerance,
          "the frequency meets the tolerance, but that of a figure of merit is out of reach; the error that is left is given with the result.");
    }
    add(
        notes,
        modes,
        mode ->
            mode.shape().family.accelerates()
                && mode.electricPeak().filter(Peak::isUnbounded).isPresent(),
        "Epk is unbounded, because it lies on a sharp corner. Draw the corner with its radius.");
    add(
        notes,
        modes,
        mode -> request.gradient > 0 && mode.figure(Figure.STORED_ENERGY).orElse(1) == 1,
        "there is next to no voltage on the axis, so the fields are those at 1 J, and not at eacc.");
    add(
        notes,
        modes,
        mode -> mode.merits().knifeEdge,
        "the wall current gathers on a knife edge, so Q and G depend on its true radius, and may be off by tens of percent. Draw the edge with more pixels.");
    add(
        notes,
        modes,
        mode -> mode.merits().velocityDoubt > VELOCITY_DOUBT,
        "another band is so close that half a pixel at the walls can change the group velocity by over 0.02 c. Use finer pixels, or an exact outline.");
    add(
        notes,
        modes,
        mode -> mayLock(request.cavity, mode.shape().family.alongDepth),
        "the wave along the depth is so long that a curved dielectric may raise the frequency by 0.1%, beyond the stated error. Compare with the cut-offs, at halfwaves=0 with family=both.");
    add(
        notes,
        modes,
        mode -> lossShift(mode) > request.tolerance,
        "between periodic walls loss is a perturbation. So high a tand moves the frequency by more than the tolerance, and Q by about tand².");
    return notes;
  }

  /** Where loss is a perturbation, the size of the second-order shift that it leaves out. */
  static double lossShift(Mode mode) {
    double shift = 0;
    for (Map.Entry<Material, Double> share : mode.electricShares().entrySet()) {
      shift += mode.merits().complexRoot ? 0 : share.getValue() * Request.lossShift(share.getKey());
    }
    return shift;
  }

  /** Adds a note that names the modes which pass a test, if any does. */
  public static <M> void add(List<String> notes, List<M> modes, Predicate<M> test, String text) {
    List<String> numbers = new ArrayList<>();
    for (int k = 0; k < modes.size(); k++) {
      if (test.test(modes.get(k))) {
        numbers.add(Integer.toString(k + 1));
      }
    }
    if (!numbers.isEmpty()) {
      notes.add(
          (numbers.size() > 1 ? "Modes " : "Mode ") + String.join(", ", numbers) + ": " + text);
    }
  }
}
