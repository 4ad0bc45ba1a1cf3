package ept.scattering;

import ept.Vacuum;
import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.numerics.ComplexVectors;
import ept.numerics.Kernels;
import ept.port.Guides;
import ept.projection.assembly.Box;
import ept.projection.refinement.Demand;
import ept.projection.refinement.Estimator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;

/**
 * The error left in S, from the basis and from the port modes. S is stationary in the field, so an
 * error e in a driven field changes it by ½ eᵀ K e. That is largest where most energy is stored.
 * The same product for a {@link LoadedMode} is the error in its pole.
 */
final class SweepError {
  /** Samples across the band, besides those at the poles, where the energy peaks. */
  private static final int EVEN_SAMPLES = 33;

  /** The sweep is cut into bands of about so many poles, within these bounds on the cost. */
  private static final int POLES_A_BAND = 3;

  private static final int FEWEST_BANDS = 3;

  private static final int MOST_BANDS = 24;

  /** Waves that arrive in higher modes are held to this many times the tolerance. */
  private static final double HIGHER_MODE_ALLOWANCE = 8;

  /** A coarse basis may underrate a pole's error; it is taken to reach this many times as far. */
  private static final double REACH = 4;

  /** A pole moves as it converges, so one round lowers its error by no more than this factor. */
  private static final double POLE_GAIN_LIMIT = 30;

  /** The error that a pole may keep is sought in steps of this ratio; no estimate is any finer. */
  private static final double POLE_STEP = 0.9;

  /** The walls' loss is held, as a share of itself, to this many times the error allowed in S. */
  private static final double WALL_LOSS_ALLOWANCE = 5;

  /**
   * With three components the loss at corners settles slowly: up to this many estimates are left.
   */
  private static final double HYBRID_WALL_TAIL = 4;

  /**
   * Fields are examined so many at a time, for which the matrices are read once. That takes 40%
   * less time than one by one, which is a tenth of a wide sweep.
   */
  private static final int BATCH = 8;

  /** What each examined field adds to a demand, for the error that is allowed in S. */
  private final List<ObjDoubleConsumer<Demand>> needs = new ArrayList<>();

  /** The waves that store most energy in their part of the band, and those at its two ends. */
  private final Set<Waves> strongest = new LinkedHashSet<>();

  /** The sharp resonances that the ports are seen to reach. */
  private final List<LoadedMode> coupled = new ArrayList<>();

  private final Sweep sweep;
  private final Reduction reduction;
  private final Estimator estimator;
  private final Runnable poll;

  /** Reduced fields that are yet to be examined, and what takes the outcome of each. */
  private final List<double[][]> waiting = new ArrayList<>();

  private final List<Consumer<FieldError>> takers = new ArrayList<>();

  private double ofBasis;
  private double ofPortModes;

  /** The largest error in the walls' loss, as a share of it. */
  private double ofWallLoss;

  SweepError(Sweep sweep, Reduction reduction, Runnable poll) {
    this.sweep = sweep;
    this.reduction = reduction;
    this.poll = poll;
    Guides guides = reduction.guides;
    estimator =
        new Estimator(reduction.projection, Math.pow(Vacuum.wavenumber(sweep.highest()), 2));
    List<Waves> probes = new ArrayList<>();
    for (double frequency : new Samples(sweep, guides, reduction.poles, EVEN_SAMPLES).frequencies) {
      probes.add(new Waves(guides, reduction.poles, frequency, guides.first(1)));
    }
    int inBand = 0;
    for (Complex pole : reduction.poles.values()) {
      double frequency = guides.dispersion.frequency(pole.real());
      inBand += frequency > sweep.lowest() && frequency < sweep.highest() ? 1 : 0;
    }
    int bands = Math.min(probes.size(), Math.min(MOST_BANDS, FEWEST_BANDS + inBand / POLES_A_BAND));
    for (int band = 0; band < bands; band++) {
      examineStrongest(
          probes.subList(band * probes.size() / bands, (band + 1) * probes.size() / bands));
    }
    strongest.addAll(Arrays.asList(probes.get(0), probes.get(probes.size() - 1)));
    finishWaiting();
    double background = ofBasis;
    for (LoadedMode mode : LoadedMode.near(sweep, guides, reduction.poles, poll)) {
      examine(mode.field, field -> takeMode(mode, field, background));
    }
    int listed = sweep.convergedModes(guides);
    ComplexMatrix fields =
        new Waves(guides, reduction.poles, sweep.last(), guides.first(listed)).fields();
    for (int input = 0; input < fields.columns(); input++) {
      if (input % listed > 0) {
        examine(
            fields.column(input),
            field -> record(field.errors, allowed -> HIGHER_MODE_ALLOWANCE * allowed));
      }
    }
    finishWaiting();
  }

  /** For each port, examines the frequency at which its wave stores the most energy. */
  private void examineStrongest(List<Waves> band) {
    List<ComplexMatrix> fields = band.stream().map(Waves::fields).collect(Collectors.toList());
    for (int port = 0; port < reduction.guides.list.size(); port++) {
      int best = 0;
      double most = 0;
      for (int k = 0; k < band.size(); k++) {
        double energy =
            Math.pow(ComplexVectors.norm(fields.get(k).column(port)) * band.get(k).frequency, 2);
        best = energy > most ? k : best;
        most = Math.max(most, energy);
      }
      double frequency = band.get(best).frequency;
      Complex top = band.get(band.size() - 1).parameter;
      examine(fields.get(best).column(port), field -> takeDriven(field, frequency, top));
      strongest.add(band.get(best));
    }
  }

  private void takeDriven(FieldError field, double frequency, Complex topOfBand) {
    ofPortModes = Math.max(ofPortModes, portModeError(field.parts, topOfBand));
    double[] errors = field.errors;
    if (reduction.currents != null) {
      WallLossError walls = new WallLossError(reduction, reduction.currents, frequency, field);
      Kernels.add(errors, 1, walls.errors, 0, errors.length);
      if (walls.effect > 0) {
        boolean hybrid = reduction.projection.formulation().massForm().isTied();
        double left = Kernels.sum(walls.errors) * (hybrid ? HYBRID_WALL_TAIL : 1);
        ofWallLoss = Math.max(ofWallLoss, (left + walls.doubt) / walls.effect);
        record(walls.errors, allowed -> WALL_LOSS_ALLOWANCE * allowed * walls.effect);
      }
    }
    ofBasis = Math.max(ofBasis, Kernels.sum(errors));
    record(errors, allowed -> allowed);
  }

  private void takeMode(LoadedMode mode, FieldError field, double background) {
    double byBasis = 2 * Kernels.sum(field.errors);
    double byPorts =
        2 * portModeError(field.parts, reduction.guides.dispersion.parameter(mode.frequency));
    mode.error = REACH * (byBasis + byPorts);
    ofBasis = Math.max(ofBasis, mode.change(byBasis, mode.error));
    ofPortModes = Math.max(ofPortModes, mode.change(byPorts, mode.error));
    record(
        field.errors,
        allowed -> {
          double shift = byBasis;
          while (shift > byBasis / POLE_GAIN_LIMIT
              && mode.change(shift, REACH * (shift + byPorts)) > allowed) {
            shift *= POLE_STEP;
          }
          return shift < byBasis ? shift / 2 : Double.POSITIVE_INFINITY;
        });
    // The basis's errors alone couple a mode that symmetry traps, by up to their product.
    if (mode.residue > background * byBasis) {
      coupled.add(mode);
    }
  }

  /**
   * Notes each box's part of an error, and the way from the error allowed in S to that allowed in
   * their sum.
   */
  private void record(double[] errors, DoubleUnaryOperator allowance) {
    List<Box> boxes = reduction.projection.boxes();
    needs.add((demand, allowed) -> demand.require(boxes, errors, allowance.applyAsDouble(allowed)));
  }

  private void examine(double[][] reduced, Consumer<FieldError> take) {
    waiting.add(reduced);
    takers.add(take);
    if (waiting.size() == BATCH) {
      finishWaiting();
    }
  }

  private void finishWaiting() {
    poll.run();
    Iterator<FieldError> errors = FieldError.of(reduction, estimator, waiting).iterator();
    takers.forEach(take -> take.accept(errors.next()));
    waiting.clear();
    takers.clear();
  }

  /** What S would change if the next few port modes met an endless guide, not the lead's end. */
  private double portModeError(double[][] field, Complex parameter) {
    Guides wider = reduction.wider;
    Complex[] loads = wider.loads(parameter);
    double sum = 0;
    for (int i = 0; i < wider.size(); i++) {
      if (i % wider.modes >= reduction.guides.modes) {
        double re = Kernels.dot(reduction.overlaps[i], field[0]);
        double im = Kernels.dot(reduction.overlaps[i], field[1]);
        sum += (re * re + im * im) * loads[i].magnitude();
      }
    }
    return sum / 2;
  }

  double ofPortModes() {
    return ofPortModes;
  }

  double total() {
    return ofBasis + ofPortModes + reduction.error;
  }

  /** The error, with what only the finished solve needs. */
  Uncertainty uncertainty() {

    double ofPixels =
        sweep.cavity.isExact()
            ? Double.NaN
            : new PixelShift(sweep.cavity, reduction).inS(strongest, coupled);
    return new Uncertainty(total(), ofPixels, ofWallLoss, coupled);
  }

  /** Asks for the modes that would bring the basis's part of the error within an allowance. */
  Demand demand(double allowance) {
    Demand demand = new Demand();
    needs.forEach(need -> need.accept(demand, allowance));
    return demand;
  }
}
