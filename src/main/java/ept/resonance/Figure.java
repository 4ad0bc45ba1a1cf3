package ept.resonance;

/**
 * A figure of merit, in SI units, at 1 J stored unless Eacc was given. With a mirror it is for the
 * whole cell.
 */
public enum Figure {
  /** The quality factor from all loss together; with ports, the loaded Q. */
  Q,
  Q_WALL,
  Q_DIELECTRIC,
  /** G, the walls' Q times their surface resistance, in Ω. */
  GEOMETRY_FACTOR,
  /** In Ω, at the mode's frequency. */
  SURFACE_RESISTANCE,
  /** In J; in J/m if planar without a depth. */
  STORED_ENERGY(2),
  /** In W; in W/m if planar without a depth. */
  POWER(2),
  WALL_POWER(2),
  DIELECTRIC_POWER(2),
  /** V = |∫ Ez exp(jωz/βc) dz| along the axis, in V. */
  VOLTAGE(1),
  /** V over ∫ |Ez| dz. */
  TRANSIT_TIME_FACTOR,
  /** V²/(ωU), in Ω. */
  R_OVER_Q,
  /** V²/P, in Ω. */
  SHUNT_IMPEDANCE,
  /** The length that Eacc refers to, in m. */
  ACTIVE_LENGTH,
  /** Eacc, V over the active length, in V/m. */
  ACCELERATING_FIELD(1),
  /** The largest E on metal over Eacc. Absent if that peak is unbounded. */
  EPK_OVER_EACC,
  /** The largest B on metal over Eacc, in T/(V/m). Absent if that peak is unbounded. */
  BPK_OVER_EACC,
  /** Of a π mode: 2 (fπ − f₁)/(fπ + f₁), where f₁ is the lowest mode of its band. A fraction. */
  COUPLING,
  /** Of a π mode: the least over the greatest of the cells' peaks of |Ez| on the axis. */
  FIELD_FLATNESS,
  /** What a larger basis would still change in G, R/Q and the external Q, as a fraction. */
  FIGURE_ERROR,
  /** The error of the peak fields, from the basis and from the pixels, as a fraction. */
  PEAK_ERROR,
  /** For m = 1: |∂V/∂r|²/(k²ωU) on the axis, in Ω. */
  TRANSVERSE_R_OVER_Q,
  /** For m = 2: |V/r²|²/(k⁴ωU) on the axis, in Ω. */
  QUADRUPOLE_R_OVER_Q,
  /** For m = 1: |∂V/∂r|²/(4kU), half the transverse wake's peak, in V/C for each m of offset. */
  KICK_FACTOR,
  /** Over that of light: along x with periodic walls, or along an endless guide. */
  GROUP_VELOCITY,
  /**
   * Over that of light: of the space harmonic that a travelling wave's voltage refers to. Absent if
   * that does not advance, and so is infinitely fast.
   */
  PHASE_VELOCITY,
  /** Of a travelling wave: R/Q, or its like for m = 1 or 2, over the period, in Ω/m. */
  R_OVER_Q_PER_LENGTH,
  /** At a given Eacc: Epk over Kilpatrick's limit at the mode's frequency. */
  KILPATRICK_FACTOR,
  /** With ports: the Q from all of them together. Absent if the mode is trapped. */
  Q_EXTERNAL,
  /** With ports: the Q from walls and media alone. */
  Q_UNLOADED;

  /** The power of the field's strength that the figure goes as. */
  final int power;

  Figure() {
    this(0);
  }

  Figure(int power) {
    this.power = power;
  }
}
