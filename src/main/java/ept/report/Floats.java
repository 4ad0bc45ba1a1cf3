package ept.report;

import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.type.numeric.real.FloatType;

/** Reaches the pixels of a solver's map, which is an array already, without a copy. */
public final class Floats {
  private Floats() {}

  /** The pixels, row by row. */
  public static float[] of(Img<FloatType> map) {
    return ((FloatArray) ((ArrayImg<?, ?>) map).update(null)).getCurrentStorageArray();
  }
}
