package ept.scattering;

import ept.Progress;
import java.util.List;

/**
 * How a sweep represents metal: as {@link ExactWallSweep}, or as the paper's {@link
 * LossyFillSweep}.
 */
interface SweepModel {
  Network solve(Sweep sweep, Progress progress);

  /** What the user should know of the error of a network that this model solved. */
  List<String> errorNotes(Sweep sweep, Network network);
}
