package ept.resonance;

import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.projection.formulation.Formulation;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/**
 * A mode's fields on the mask's own pixels: peak values at 1 J stored, NaN in metal. E goes as cos
 * ωt and H as −sin ωt. The lossy fill shows the field that is left in its metal. Where fields go as
 * a cosine out of the plane, the maps hold their amplitudes. Each image is made when it is asked
 * for.
 */
public final class FieldMaps {
  private final Cavity cavity;
  private final Formulation formulation;
  private final float[][] components;

  /**
   * The components, then in a travelling wave or the lossy fill their parts that are a quarter
   * period out of step.
   */
  private final float[][][] parts;

  FieldMaps(Cavity cavity, Formulation formulation, float[][][] parts) {
    this.cavity = cavity;
    this.formulation = formulation;
    this.parts = parts;
    components = parts[0];
  }

  /** |E| in V/m. */
  public Img<FloatType> electric() {
    return magnitude(formulation.isElectric());
  }

  /** |H| in A/m. */
  public Img<FloatType> magnetic() {
    return magnitude(!formulation.isElectric());
  }

  /**
   * Component 0 is normal to the image; 1 and 2 are of the other field, along the plane's x and y.
   * A hybrid mode has three more, likewise with the two fields swapped.
   */
  public Img<FloatType> component(int index) {
    return image(components[index].clone());
  }

  /** A component at ωt = phase. With periodic walls it travels. */
  public Img<FloatType> componentAt(int index, double phase) {
    double angle = formulation.isOfE(index) ? phase : phase + Math.PI / 2;
    double[] factors = {Math.cos(angle), -Math.sin(angle)};
    float[] out = new float[components[index].length];
    for (int part = 0; part < parts.length; part++) {
      for (int at = 0; at < out.length; at++) {
        out[at] += (float) (factors[part] * parts[part][index][at]);
      }
    }
    return image(out);
  }

  /** The names of the components, such as Hphi, Ez, Er. */
  public List<String> componentNames() {
    return formulation.componentNames();
  }

  /**
   * A function whose contours are the field lines in the image's plane, at equal steps of flux. A
   * hybrid mode's lines leave the plane, so this is then zero.
   */
  public Img<FloatType> flux() {
    float[] flux = components.length > 3 ? new float[components[0].length] : components[0].clone();
    Plane plane = cavity.plane();
    int width = cavity.mask().width();
    for (int at = 0; at < flux.length; at++) {
      int row = at / width;
      flux[at] *= (float) formulation.measure(Math.abs(plane.y(at % width + 0.5, row + 0.5)));
    }
    return image(flux);
  }

  /** The parts in and out of the plane peak a quarter turn apart, so the larger is the peak. */
  private Img<FloatType> magnitude(boolean solved) {
    float[] out = new float[components[0].length];
    int normal = solved ? 0 : 3;
    int inPlane = solved ? 4 : 1;
    for (int at = 0; at < out.length; at++) {
      double across = 0;
      double along = 0;
      for (float[][] part : parts) {
        across += normal < part.length ? square(part[normal][at]) : 0;
        along +=
            inPlane < part.length ? square(part[inPlane][at]) + square(part[inPlane + 1][at]) : 0;
      }
      out[at] = (float) Math.sqrt(Math.max(across, along));
    }
    return image(out);
  }

  private static double square(double value) {
    return value * value;
  }

  private Img<FloatType> image(float[] pixels) {
    return ArrayImgs.floats(pixels, cavity.mask().width(), cavity.mask().height());
  }
}
