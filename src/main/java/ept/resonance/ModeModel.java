package ept.resonance;

import ept.Progress;

/**
 * How metal enters the solve: as {@link ExactWallModes}, or as the paper's {@link LossyFillModes}.
 */
interface ModeModel {
  /** Finds the modes that are asked for, of every family, with the notes on them. */
  Resonances solve(Request request, Progress progress);
}
