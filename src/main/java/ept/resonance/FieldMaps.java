package ept.resonance;

import ept.geometry.Cavity;
import ept.geometry.Plane;
import ept.projection.Equation;
import java.util.Arrays;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/**
 * A mode's fields on the mask's own pixels: peak values at 1 J stored, NaN in metal. E goes as cos
 * ωt and H as −sin ωt. The lossy fill shows the field that is left in its metal. Each image is made
 * when it is asked for.
 */
public final class FieldMaps {
  private final Cavity cavity;
  private final Equation equation;
  private final float[][] components;

  /** The components, then in the lossy fill their parts that are a quarter period out of step. */
  private final float[][][] parts;

  FieldMaps(Cavity cavity, Equation equation, float[][][] parts) {
    this.cavity = cavity;
    this.equation = equation;
    this.parts = parts;
    components = parts[0];
  }

  /** |E| in V/m. */
  public Img<FloatType> electric() {
    return magnitude(equation.isElectric());
  }

  /** |H| in A/m. */
  public Img<FloatType> magnetic() {
    return magnitude(!equation.isElectric());
  }

  /** Component 0 is normal to the image; 1 and 2 are along the plane's x and y. */
  public Img<FloatType> component(int index) {
    return image(components[index].clone());
  }

  /** The names of the three components, such as Hphi, Ez, Er. */
  public List<String> componentNames() {
    String normal = equation.isElectric() ? "E" : "H";
    String other = equation.isElectric() ? "H" : "E";
    return equation.isAxisymmetric()
        ? Arrays.asList(normal + "phi", other + "z", other + "r")
        : Arrays.asList(normal + "z", other + "x", other + "y");
  }

  /** A function whose contours are the field lines in the image's plane, at equal steps of flux. */
  public Img<FloatType> flux() {
    float[] flux = components[0].clone();
    Plane plane = cavity.plane();
    int width = cavity.mask().width();
    for (int at = 0; at < flux.length; at++) {
      int row = at / width;
      flux[at] *= (float) equation.measure(Math.abs(plane.y(at % width + 0.5, row + 0.5)));
    }
    return image(flux);
  }

  private Img<FloatType> magnitude(boolean normal) {
    float[] out = new float[components[0].length];
    for (float[][] part : parts) {
      for (int at = 0; at < out.length; at++) {
        double first = part[normal ? 0 : 1][at];
        double second = normal ? 0 : part[2][at];
        out[at] = (float) Math.sqrt((double) out[at] * out[at] + first * first + second * second);
      }
    }
    return image(out);
  }

  private Img<FloatType> image(float[] pixels) {
    return ArrayImgs.floats(pixels, cavity.mask().width(), cavity.mask().height());
  }
}
