package ept.scattering;

import java.util.List;

/** How far a network can be trusted. */
final class Uncertainty {
  /** The estimated largest error in S, on the outline as it was fitted. */
  final double error;

  /** The most that half a pixel at every boundary changes S; NaN for an exact outline. */
  final double pixelError;

  /** The estimated error in the walls' loss, as a share of that loss. */
  final double wallLossError;

  /** The sharp resonances in and near the band that the ports are seen to reach. */
  final List<LoadedMode> resonances;

  Uncertainty(double error, double pixelError, double wallLossError, List<LoadedMode> resonances) {
    this.error = error;
    this.pixelError = pixelError;
    this.wallLossError = wallLossError;
    this.resonances = resonances;
  }
}
