package ept.job.output;

import ept.report.Floats;
import ept.resonance.FieldMaps;
import ept.resonance.Mode;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/** A mode's maps with their magnitudes, which both its picture and the hyperstack need. */
final class MappedMode {
  final FieldMaps maps;
  final Img<FloatType> electric;
  final Img<FloatType> magnetic;

  MappedMode(Mode mode) {
    maps = mode.fields();
    electric = maps.electric();
    magnetic = maps.magnetic();
  }

  /**
   * Copies of |E| and |H|, and so many signed channels.
   *
   * @param first the signed channel of the mode's first component
   */
  float[][] planes(int signed, int first) {
    float[][] planes = new float[2 + signed][];
    planes[0] = Floats.of(electric).clone();
    planes[1] = Floats.of(magnetic).clone();
    for (int c = 0; c < signed; c++) {
      if (c >= first && c - first < maps.componentNames().size()) {
        planes[2 + c] = Floats.of(maps.component(c - first));
      } else {
        // Zero, and still NaN in metal.
        planes[2 + c] = planes[0].clone();
        for (int at = 0; at < planes[0].length; at++) {
          planes[2 + c][at] *= 0;
        }
      }
    }
    return planes;
  }
}
