package ept.resonance;

import ept.geometry.Family;
import ept.projection.formulation.Formulation;
import ept.projection.formulation.HybridFormulation;
import ept.projection.formulation.ScalarFormulation;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The modes that one search finds: TM or TE, or those of one order with all six components. */
final class ModeFamily {
  final Formulation formulation;

  /** Null if hybrid. */
  final @Nullable Family polarisation;

  /** The periods round the axis, or the half waves between the lids. */
  final int order;

  /** The wavenumber along a planar cavity's depth, in 1/m. */
  final double alongDepth;

  private ModeFamily(
      Formulation formulation, @Nullable Family polarisation, int order, double alongDepth) {
    this.formulation = formulation;
    this.polarisation = polarisation;
    this.order = order;
    this.alongDepth = alongDepth;
  }

  static ModeFamily of(ScalarFormulation scalar) {
    return new ModeFamily(scalar, scalar.family(), 0, 0);
  }

  static ModeFamily azimuthal(int order) {
    return new ModeFamily(HybridFormulation.azimuthal(order), null, order, 0);
  }

  /** With no half waves, the modes of an endless guide at a given propagation constant. */
  static ModeFamily alongDepth(int halfWaves, double wavenumber) {
    return new ModeFamily(HybridFormulation.alongDepth(wavenumber), null, halfWaves, wavenumber);
  }

  boolean isHybrid() {
    return polarisation == null;
  }

  /** Whether there is an Ez on the axis. */
  boolean accelerates() {
    return formulation.isAxisymmetric() && polarisation == Family.TM;
  }

  /**
   * Whether there is a transverse force on the axis, or one that grows in proportion to the offset.
   */
  boolean deflects() {
    return formulation.isAxisymmetric() && (order == 1 || order == 2);
  }

  /** Whether the modes of a planar cavity can lie between metal lids. */
  boolean fitsLids() {
    return !formulation.isAxisymmetric() && (polarisation == Family.TM || order > 0);
  }

  /** The key under which converged modes are kept. */
  List<Object> key() {
    return Arrays.asList(String.valueOf(polarisation), order, alongDepth);
  }
}
