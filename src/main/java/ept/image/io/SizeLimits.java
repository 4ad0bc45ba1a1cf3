package ept.image.io;

import ept.RefusedException;

/** Refuses, before any pixel is decoded, an image that is too large. */
public final class SizeLimits {
  public static final long PIXELS = 400_000_000;
  public static final int SLICES = 10_000;

  /** What reading a mask takes beside the image: a label a pixel, and the mask with its shares. */
  private static final int MASK_BYTES = 4;

  private SizeLimits() {}

  /**
   * Checks the size that a header states.
   *
   * @param bytesPerPixel what one decoded slice takes
   * @param held how many slices are in memory at once
   */
  public static void check(
      String name, long width, long height, long slices, int bytesPerPixel, int held) {
    if (width < 1 || height < 1 || slices < 1) {
      throw new RefusedException(name + " holds no pixels. Save the picture again.");
    }
    if ((double) width * height > PIXELS) {
      throw RefusedException.of(
          "%s has %s by %s pixels, and the limit is %s megapixels. Crop it or scale it"
              + " down: 1,000 pixels across a cavity are plenty.",
          name, width, height, PIXELS / 1_000_000);
    }
    if (slices > SLICES) {
      throw new RefusedException(
          name + " has " + slices + " slices, and the limit is " + SLICES + ". Split the stack.");
    }
    checkMemory(name, width * height * ((long) bytesPerPixel * held + MASK_BYTES));
  }

  public static void checkMemory(String name, long bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap - heap / 8) {
      throw tooLarge(name, "about " + ((bytes + bytes / 7) >> 20) + " MB");
    }
  }

  public static RefusedException tooLarge(String name, String need) {
    return RefusedException.of(
        "%s needs %s to read, and Java's memory limit is %s MB. Crop it or scale it down,"
            + " or raise the limit (java -Xmx; in ImageJ, Edit > Options > Memory & Threads).",
        name, need, Runtime.getRuntime().maxMemory() >> 20);
  }
}
