package ept.numerics;

import ept.RefusedException;

/** Refuses work that cannot fit in the heap, before the heap runs out. */
public final class Memory {
  /** The share of the heap that one array set may take; the rest is for its companions. */
  private static final double SHARE = 0.35;

  private Memory() {}

  /**
   * Refuses an allocation that is too large.
   *
   * @param what names the thing, as the subject of a sentence
   */
  public static void require(long bytes, String what) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > SHARE * heap) {
      throw RefusedException.of(
          "%s needs about %.0f MB of memory, and the limit is %d MB. Ask for a smaller basis,"
              + " fewer modes or a looser tolerance, or give Java more memory.",
          what, bytes / SHARE / (1 << 20), heap >> 20);
    }
  }
}
