package ept.job.options;

import ept.resonance.ResonanceSolver;
import ept.scattering.ScatteringSolver;

/** The largest counts that options may ask for. */
public final class OptionLimits {
  public static final int MODES = ResonanceSolver.MODE_LIMIT;
  public static final int BASIS = 30_000;
  public static final int POINTS = ScatteringSolver.POINT_LIMIT;
  public static final int PORT_MODES = ScatteringSolver.PORT_MODE_LIMIT;
  public static final int PORTS = 1000;
  public static final int FIELD_FREQUENCIES = 64;
  static final int DIAGRAM_POINTS = 361;
  public static final int STEPS = 1000;
  public static final int FRAMES = 360;

  private OptionLimits() {}
}
