package ept.resonance;

import ept.Internal;
import ept.Memoized;
import ept.geometry.Family;
import ept.geometry.Material;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One resonance: its frequency, how sure that is, its figures of merit and its fields. */
public final class Mode {

  private final ModeShape shape;

  private final Merits merits;
  private final @Nullable Mode reference;
  private final Supplier<ModeName> name;

  Mode(ModeShape shape, Merits merits, @Nullable Mode reference) {
    this.shape = shape;

    this.merits = merits;
    this.reference = reference;
    name = Memoized.of(() -> new ModeName(shape, merits.mirror));
  }

  /** This mode, with the converged one that its error was measured against. */
  Mode against(Mode converged) {
    return new Mode(shape, merits, converged);
  }

  /** For a hybrid mode, the family that it is more like. */
  public Family family() {
    return shape.family.polarisation == null ? name.get().likeFamily : shape.family.polarisation;
  }

  /** Whether the mode has all six components, as those of an order above 0 do. */
  public boolean isHybrid() {
    return shape.family.isHybrid();
  }

  /** The azimuthal order m; in a planar cavity, the half waves between its lids. */
  public int order() {
    return shape.family.order;
  }

  /** Such as TM110, TE111 or HEM11, where the field makes that plain. */
  public Optional<String> name() {
    return Optional.ofNullable(name.get().text);
  }

  /** In Hz. */
  public double frequency() {
    return shape.units.omega / (2 * Math.PI);
  }

  /** The fraction by which a larger basis would still change the frequency. */
  public double error() {
    return merits.error;
  }

  /**
   * The fractional shift if every wall and interface moved half a pixel, all to the same effect.
   */
  public double pixelError() {
    return merits.pixelError;
  }

  /** Whether the outline was exact, so that pixels add no error. */
  @Internal
  public boolean isOnExactOutline() {
    return shape.cavity.isExact();
  }

  /** On a fixed basis or in the lossy fill: the same mode in the exact model, converged. */
  public Optional<Mode> reference() {
    return Optional.ofNullable(reference);
  }

  /** The number of canonical modes in the solve. */
  public int basisSize() {
    return merits.basisSize;
  }

  /** Whether the frequency and the figures of merit met the tolerance. */
  public boolean isConverged() {
    return merits.converged;
  }

  /** A figure of merit, if it applies to this mode. */
  public OptionalDouble figure(Figure figure) {
    return merits.get(figure);
  }

  /** The external Q of a port, counted from 1; absent if the mode does not leak through it. */
  public OptionalDouble externalQ(int port) {
    boolean leaks =
        port >= 1 && port <= merits.externalQ.length && Double.isFinite(merits.externalQ[port - 1]);
    return leaks ? OptionalDouble.of(merits.externalQ[port - 1]) : OptionalDouble.empty();
  }

  /** The number of the cavity's ports. */
  @Internal
  public int ports() {
    return merits.externalQ.length;
  }

  /** Each medium's share of the electric energy. */
  public Map<Material, Double> electricShares() {
    return Collections.unmodifiableMap(merits.electricShares);
  }

  /** Each medium's share of the magnetic energy. */
  public Map<Material, Double> magneticShares() {
    return Collections.unmodifiableMap(merits.magneticShares);
  }

  /** The largest E on metal, if there is any. */
  public Optional<Peak> electricPeak() {
    return Optional.ofNullable(merits.electricPeak);
  }

  /** The largest B on metal, if there is any. */
  public Optional<Peak> magneticPeak() {
    return Optional.ofNullable(merits.magneticPeak);
  }

  /** Each unbroken stretch of metal wall, as points in order, clockwise round the cavity. */
  public List<List<WallPoint>> walls() {
    return merits.walls.get();
  }

  /** As {@link FieldMaps#componentNames}, without computing a field. */
  @Internal
  public List<String> componentNames() {
    return shape.family.formulation.componentNames();
  }

  /** Computes the fields on the mask's pixels. */
  public FieldMaps fields() {
    return shape.maps();
  }

  /**
   * The components of {@link FieldMaps#component} on any grid of the cavity's plane, indexed by
   * component, y and x; NaN in exact metal. On the axis, y = 0, component 1 is Ez or Hz.
   *
   * @param x in rising order
   */
  public double[][][] sample(double[] x, double[] y) {
    return shape.sample(0, x, y);
  }

  /** The overlap, from 0 to 1, with a mode of a similar cavity in an image of the same size. */
  public double likeness(Mode other) {
    return shape.likeness(other.shape);
  }

  ModeShape shape() {
    return shape;
  }

  Merits merits() {
    return merits;
  }
}
