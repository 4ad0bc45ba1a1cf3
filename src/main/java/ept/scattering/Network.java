package ept.scattering;

import ept.Progress;
import ept.RefusedException;
import ept.geometry.Cavity;
import ept.geometry.Port;
import ept.numerics.Complex;
import ept.numerics.ComplexMatrix;
import ept.numerics.ComplexVectors;
import ept.numerics.Memory;
import ept.port.Guides;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part's S-parameters over a sweep. Ports and their modes count from 1, and points from 0. Each
 * mode is normalised to its own power, with exp(+jωt), on the image's edge, unless the solver was
 * given other reference planes or an impedance. Transverse E starts positive from a port's bottom
 * or left end, pointing to +x or +y where it lies in the image. Round an axis it starts positive
 * from the axis or the inner conductor.
 */
public final class Network {
  /** Below this magnitude, the phase of S is rounding error. */
  private static final double LEAST_WITH_PHASE = 1e-7;

  /** Keeps 1 − S regular on a pole of Z, and is too small to show anywhere else. */
  private static final double OFF_POLE = 1e-14;

  /** The share of the progress that is done when the points are swept; they cost little. */
  static final double SOLVING = 0.9;

  private final Sweep sweep;
  private final Response response;
  private final @Nullable Network reference;
  final Guides guides;
  private final PortReference referred;
  private final ComplexMatrix[] dominant;

  /** dS/dω at each point. */
  private final ComplexMatrix[] slopes;

  private final double[] higherPower;

  /** The error in S at the image's edges, and the most that its reference magnifies that. */
  private final double error;

  private final double gain;
  final Uncertainty uncertainty;

  /**
   * Sweeps a response. With a converged reference, the distance from that adds to its uncertainty.
   */
  Network(
      Sweep sweep,
      Response response,
      Uncertainty uncertainty,
      @Nullable Network reference,
      Progress progress) {
    this.sweep = sweep;
    this.response = response;
    this.reference = reference;
    this.uncertainty = uncertainty;
    guides = response.guides;
    int points = sweep.frequencies.length;
    Memory.require(32L * points * guides.list.size() * guides.list.size(), "So long a sweep");
    dominant = new ComplexMatrix[points];
    slopes = new ComplexMatrix[points];
    higherPower = new double[points];
    referred = new PortReference(sweep, guides);
    double most = 0;
    for (int point = 0; point < points; point++) {
      progress.report(SOLVING + (1 - SOLVING) * point / points, "Sweeping");
      double frequency = frequency(point);
      Waves waves = waves(frequency, guides.first(1));
      ComplexMatrix atEdges = waves.scattering();
      PortReference.Adapter adapter = referred.adapt(atEdges, frequency);
      dominant[point] = adapter.scattering;
      slopes[point] = referred.referSlope(atEdges, waves.slope(), frequency);
      higherPower[point] = higherPower(waves);
      most = Math.max(most, adapter.gain);
    }
    gain = most;
    if (!Double.isFinite(gain)) {
      throw new RefusedException(
          "planes moves a port that is cut off so far that S overflows. Check the unit of planes, or sweep above the cut-off.");
    }
    error = uncertainty.error + (reference == null ? 0 : distance(reference) / gain);
  }

  private Waves waves(double frequency, int[] inputs) {
    return new Waves(guides, response.poles.apply(frequency), frequency, inputs);
  }

  private double higherPower(Waves waves) {
    double most = 0;
    for (int input = 0; input < guides.list.size(); input++) {
      double power = 0;
      for (int i = 0; i < guides.size(); i++) {
        int mode = i % guides.modes;
        if (mode > 0 && cutoff(i / guides.modes + 1, mode + 1) < waves.frequency) {
          power += Math.pow(waves.outgoing(i, input).magnitude(), 2);
        }
      }
      most = Math.max(most, cutoff(input + 1, 1) < waves.frequency ? power : 0);
    }
    return most;
  }

  public Cavity cavity() {
    return sweep.cavity;
  }

  public List<Port> ports() {
    return sweep.cavity.ports();
  }

  public int points() {
    return dominant.length;
  }

  /** In Hz. */
  public double frequency(int point) {
    return sweep.frequencies[point];
  }

  /** S between the dominant modes of two ports. */
  public Complex s(int point, int to, int from) {
    return dominant[point].get(index(to), index(from));
  }

  /** A port's place in the lists, which count from 0. */
  private int index(int port) {
    if (port < 1 || port > guides.list.size()) {
      throw new RefusedException(
          "There is no port " + port + ": they run from 1 to " + guides.list.size() + ".");
    }
    return port - 1;
  }

  /** −dφ/dω of {@link #s}, in seconds; NaN where S is too small to have a phase. */
  public double groupDelay(int point, int to, int from) {
    Complex here = s(point, to, from);
    return here.magnitude() < LEAST_WITH_PHASE
        ? Double.NaN
        : -slopes[point].get(to - 1, from - 1).over(here).imaginary();
  }

  /** The largest share of a dominant wave's power that leaves in higher modes. */
  public double higherModePower(int point) {
    return higherPower[point];
  }

  /**
   * The walls, lids and materials that take power; none if the part has no loss, or in the fill.
   */
  public List<Absorber> absorbers() {
    return Collections.unmodifiableList(response.absorbers);
  }

  /**
   * Computes the share of a dominant wave's power that each of the {@link #absorbers} takes, with
   * every guide matched; NaN if the port is cut off.
   */
  public double[] lostPower(int point, int port) {
    int[] input = {index(port) * guides.modes};
    double frequency = frequency(point);
    Waves waves = waves(frequency, input);
    double[][] field = waves.fields().column(0);
    double incident = frequency > cutoff(port, 1) ? waves.incidentPower(0) : Double.NaN;
    return absorbers().stream()
        .mapToDouble(part -> part.power(frequency, field) / incident)
        .toArray();
  }

  /** The estimated error in the loss on metal walls, as a share of that loss; 0 without any. */
  public double wallLossError() {
    return uncertainty.wallLossError;
  }

  /** Such as TEM or TE11; empty in a planar part. */
  public String modeName(int port, int mode) {
    return guides.list.get(index(port)).name(mode - 1);
  }

  /** How many modes of each port the generalised matrices have. */
  public int portModes() {
    return sweep.portModes > 0 ? sweep.portModes : guides.modes;
  }

  /** The frequency in Hz below which a port's mode is evanescent. */
  public double cutoff(int port, int mode) {
    return guides.list.get(index(port)).cutoff(mode - 1);
  }

  /**
   * Computes the generalised scattering matrix, evanescent modes included, always at the image's
   * edges and the modes' own impedances. Mode m of port p is row and column (p − 1) · {@link
   * #portModes} + m − 1.
   */
  public ComplexMatrix generalised(int point) {
    return waves(frequency(point), guides.first(portModes())).scattering();
  }

  /**
   * The impedance matrix (1 − S)⁻¹ (1 + S) of a generalised scattering matrix, normalised as that
   * is to each mode's wave impedance. It is very large at one of its poles.
   */
  public static ComplexMatrix impedance(ComplexMatrix scattering) {
    ComplexMatrix unit = ComplexMatrix.identity(scattering.rows());
    return unit.plus(OFF_POLE, unit).plus(-1, scattering).solve(unit.plus(1, scattering));
  }

  /** The estimated largest error in {@link #s}, from the basis, the port modes and any fill. */
  public double error() {
    return gain * error;
  }

  /**
   * The most that {@link #s} changes at any point if every wall and interface moves by half a
   * pixel, each to the same effect; at most 2. Grey edges place a wall far better than that. NaN
   * for an exact outline.
   */
  public double pixelError() {
    return Math.min(PixelShift.MOST, gain * uncertainty.pixelError);
  }

  /** The γ of a port's dominant mode, in 1/m: a wave that leaves goes as exp(−γ s). */
  public Complex propagation(int point, int port) {
    return referred.propagation(index(port), frequency(point));
  }

  /** Transverse E over H of a port's dominant mode, in ohms. */
  public Complex waveImpedance(int point, int port) {
    return guides.list.get(index(port)).waveImpedance(frequency(point));
  }

  /** In ohms: a coaxial line's voltage over its current, or any other guide's wave impedance. */
  public Complex portImpedance(int point, int port) {
    return guides.list.get(index(port)).impedance(frequency(point));
  }

  /** What {@link #s} is normalised to: the impedance that was given, or {@link #portImpedance}. */
  public Complex referenceImpedance(int point, int port) {
    return referred.impedance(index(port), frequency(point));
  }

  /** Whether {@link #s} refers to an impedance that was given. */
  public boolean isRenormalised() {
    return !Double.isNaN(sweep.impedance);
  }

  /** How far inside the image's edge a port's reference plane lies, in metres. */
  public double referencePlane(int port) {
    return referred.plane(index(port));
  }

  public boolean isConverged() {
    return error <= sweep.tolerance;
  }

  /** On a fixed basis or in the lossy fill: the same sweep in the exact model, converged. */
  public Optional<Network> reference() {
    return Optional.ofNullable(reference);
  }

  /** The number of canonical modes in the solve. */
  public int basisSize() {
    return response.basisSize;
  }

  /** The largest difference in {@link #s} from a sweep of the same ports and points. */
  public double distance(Network other) {
    double distance = 0;
    for (int point = 0; point < points(); point++) {
      distance = Math.max(distance, dominant[point].distance(other.dominant[point]));
    }
    return distance;
  }

  /**
   * The field when 1 W arrives in a port's dominant mode, and every port is matched.
   *
   * @param frequency within the sweep, or one given to {@link ScatteringSolver#fieldsAt}
   */
  public DrivenField field(double frequency, int port) {
    int[] input = {index(port) * guides.modes};
    if (!(frequency >= sweep.lowest() && frequency <= sweep.highest())) {
      throw new RefusedException("The solve does not cover " + frequency + " Hz. Use fieldsAt.");
    }
    Waves waves = waves(frequency, input);
    double[][] parts = ComplexVectors.times(waves.phaseOf(0), waves.fields().column(0));
    return new DrivenField(sweep, guides.dispersion, frequency, response.fields.apply(parts));
  }

  /** Sentences for the user: accuracy, resonances between points, cut-offs and higher modes. */
  public List<String> notes() {
    return SweepNotes.on(sweep, this);
  }
}
