package ept.solid.voxel;

import ept.Internal;
import java.util.Locale;

/** A face of a stack as it looks on screen. The front lies before the first slice. */
public enum Face {
  LEFT(0, -1),
  RIGHT(0, 1),
  TOP(1, -1),
  BOTTOM(1, 1),
  FRONT(2, -1),
  BACK(2, 1);

  private static final Face[] ALL = values();

  @Internal public final int axis;

  /** It lies at the low (−1) or the high (1) end of its axis. */
  @Internal public final int sign;

  Face(int axis, int sign) {
    this.axis = axis;
    this.sign = sign;
  }

  @Internal
  public static Face of(int axis, int sign) {
    return ALL[2 * axis + (sign > 0 ? 1 : 0)];
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
