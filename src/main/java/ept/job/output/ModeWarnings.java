package ept.job.output;

import ept.Progress;
import ept.RefusedException;
import ept.Text;
import ept.Vacuum;
import ept.geometry.Cavity;
import ept.geometry.Family;
import ept.geometry.Material;
import ept.geometry.Side;
import ept.geometry.Wall;
import ept.job.Option;
import ept.job.Options;
import ept.job.Slice;
import ept.job.options.Rules;
import ept.numerics.Bessel;
import ept.projection.Basis;
import ept.report.Decimal;
import ept.resonance.Figure;
import ept.resonance.Mode;
import ept.resonance.ResonanceSolver;
import ept.resonance.Resonances;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** Notes on a resonance run whose numbers are right, but probably not those that were wanted. */
public final class ModeWarnings {
  /** Beam pipes that are less of the active length than this get no note. */
  private static final double NOTED_PIPES = 0.1;

  /** An end that is open to this part of the largest radius is a cut through a cell. */
  private static final double EQUATOR = 0.9;

  /**
   * The first basis mostly tells which of two modes is lower. If not, the second tolerance does.
   */
  private static final double[] COARSE_TOLERANCES = {0.1, 0.01};

  /** A coarse frequency may be too high by this many times its estimated error. */
  private static final double DOUBT = 3;

  private final Options options;
  private final Cavity cavity;
  private final Resonances found;
  private final Consumer<String> notes;

  public ModeWarnings(Options options, Slice<Resonances> slice) {
    this.options = options;
    cavity = slice.cavity();
    found = slice.answer();
    notes = slice::note;
  }

  /** The checks that need no further solve. */
  public void checkFigures() {
    if (hasLids()
        && found.modes().stream()
            .anyMatch(mode -> !mode.isHybrid() && mode.family() == Family.TE)) {
      notes.accept(
          "Metal lids forbid these TE modes, whose E lies along the lids; with depth they are the"
              + " cut-offs of a guide. A closed box has each at a higher frequency, with a half wave between the lids: give halfwaves=1.");
    }
    Optional<Mode> accelerating =
        found.modes().stream().filter(m -> m.figure(Figure.ACTIVE_LENGTH).isPresent()).findFirst();
    if (accelerating.isPresent() && !Rules.isPeriodic(options)) {
      RadiusProfile profile = new RadiusProfile(cavity);
      checkPipes(profile, accelerating.get().figure(Figure.ACTIVE_LENGTH).getAsDouble());
      checkHalfCell(profile, Side.LEFT, Side.RIGHT);
      checkHalfCell(profile, Side.RIGHT, Side.LEFT);
    }
  }

  /** Says if the family that was left out has a mode below the first. It may solve coarsely. */
  public void checkOtherFamily(Progress progress) {
    if (options.is(Option.FAMILY, "both")
        || options.has(Option.NEAR)
        || !Rules.isExact(options)
        || Rules.hasHybrids(options)
        || Rules.isPeriodic(options)
        || options.hasPorts()
        || found.modes().isEmpty()) {
      return;
    }
    Mode first = found.modes().get(0);
    Family other = first.family() == Family.TM ? Family.TE : Family.TM;
    if (!(other == Family.TE && hasLids()) && isLower(other, first.frequency(), progress)) {
      notes.accept(
          "A "
              + other
              + " mode lies below mode 1"
              + (other == Family.TE && !cavity.isAxisymmetric() ? ", as a guide's cut-off" : "")
              + ". Give family=both to list it.");
    }
  }

  private boolean hasLids() {
    return !cavity.isAxisymmetric() && options.has(Option.DEPTH);
  }

  private void checkPipes(RadiusProfile profile, double activeLength) {
    double pipes = 0;
    for (Side end : new Side[] {Side.LEFT, Side.RIGHT}) {
      boolean mirrored = options.is(Option.MIRROR, cavity.plane().imageSide(end).toString());
      pipes += mirrored ? 0 : profile.pipeLength(end);
    }
    pipes *= options.has(Option.MIRROR) ? 2 : 1;
    if (!options.has(Option.ACTIVE) && pipes > NOTED_PIPES * activeLength) {
      notes.accept(
          "The active length is the whole axis, "
              + Decimal.rounded(1e3 * activeLength, 4)
              + " mm, of which about "
              + Decimal.rounded(1e3 * pipes, 2)
              + " mm looks like beam pipe. That lowers Eacc and raises the peak ratios. Give the"
              + " length of the cells as active.");
    }
  }

  /** One end is cut at the equator and the other is not, and one of them is a symmetry plane. */
  private void checkHalfCell(RadiusProfile profile, Side cut, Side other) {
    Side edge = cavity.plane().imageSide(cut);
    boolean symmetry =
        cavity.wall(edge) != Wall.METAL
            || (cavity.wall(cavity.plane().imageSide(other)) == Wall.MAGNETIC
                && profile.opening(other) > 0);
    if (symmetry
        && !options.has(Option.MIRROR)
        && profile.opening(cut) > EQUATOR * profile.largest()
        && profile.opening(other) < EQUATOR * profile.largest()) {
      notes.accept(
          Text.of(
              "The %s edge seems to cut a cell in half, and the voltage, R/Q and Eacc are those"
                  + " of the drawn part alone. Give mirror=%s for the whole.",
              edge, edge));
    }
  }

  private boolean isLower(Family other, double frequency, Progress progress) {
    if (other == Family.TE && cavity.isAxisymmetric() && frequency < leastAxisymmetricTe()) {
      return false;
    }
    if (!cavity.isAxisymmetric() && isHollowGuide()) {
      // Pólya: the first Neumann eigenvalue above zero is below the first Dirichlet one.
      // That holds for every such shape, so it is no news to a user who chose TM.
      return other == Family.TE && !options.names(Option.FAMILY);
    }
    try {
      ResonanceSolver solver =
          options.solver(cavity).families(other).modes(1).basis(Basis.AUTOMATIC);
      for (double tolerance : COARSE_TOLERANCES) {
        for (Mode mode : solver.tolerance(tolerance).solve(progress).modes()) {
          if (mode.frequency() * (1 + mode.error()) < frequency) {
            return true;
          } else if (mode.frequency() * (1 - DOUBT * mode.error()) > frequency) {
            return false;
          }
        }
      }
      return false;
    } catch (RefusedException unsolvable) {
      return false; // The modes that were asked for stand without this check.
    }
  }

  /** TE₀₁'s cut-off in a pipe of the largest radius, filled with the largest ε and μ. */
  private double leastAxisymmetricTe() {
    double permittivity = 0;
    double permeability = 0;
    for (Material medium : cavity.media()) {
      permittivity = Math.max(permittivity, medium.permittivity());
      permeability = Math.max(permeability, medium.permeability());
    }
    boolean magneticRim = cavity.wall(cavity.plane().imageSide(Side.TOP)) == Wall.MAGNETIC;
    double wavenumber = Bessel.zero(magneticRim ? 0 : 1, 1) / new RadiusProfile(cavity).largest();
    return Vacuum.frequency(wavenumber / Math.sqrt(permittivity * permeability));
  }

  /** One filling, and a conductor all round. */
  private boolean isHollowGuide() {
    return Arrays.stream(Side.values()).noneMatch(side -> cavity.wall(side) == Wall.MAGNETIC)
        && cavity.outline().stream().allMatch(b -> b.side().isPresent() || b.outside().isMetal());
  }
}
