package ept.scattering;

import ept.Vacuum;
import ept.geometry.Mask;
import ept.port.Dispersion;
import ept.projection.assembly.PixelSampler;
import ept.projection.assembly.PlaneField;
import ept.projection.formulation.Formulation;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;

/**
 * The field of a driven part on the mask's own pixels: peak values for 1 W incident, NaN in metal
 * unless that is a lossy fill. In a planar part without a depth that is 1 W per metre; in an
 * E-plane part it is the field half way down. For m ≥ 1 each component is taken at the angle where
 * it peaks.
 */
public final class DrivenField {

  private final Mask mask;
  private final boolean normalIsElectric;

  private final boolean axisymmetric;

  /** The normal component, the other field's two in the plane, and for m ≥ 1 the other three. */
  private final float[][] real;

  private final float[][] imaginary;

  DrivenField(Sweep sweep, Dispersion dispersion, double frequency, PlaneField[] parts) {
    mask = sweep.cavity.mask();
    normalIsElectric = dispersion.equation.isElectric();
    double drive =
        2 * Math.PI * frequency * (normalIsElectric ? Vacuum.PERMEABILITY : Vacuum.PERMITTIVITY);
    axisymmetric = sweep.cavity.isAxisymmetric();
    double extent = axisymmetric ? 2 * Math.PI : Double.isNaN(sweep.depth) ? 1 : sweep.depth;
    // One filling's loss, and the half wave across an E-plane part, change its ε.
    drive /= dispersion.scale(frequency).magnitude();
    if (dispersion.isEPlane() || sweep.order > 0) {
      // The mean of a cosine's square.
      extent /= 2;
    }
    // A unit wave u = e/√Y carries extent/(2·drive) of power.
    double normal = Math.sqrt(2 * drive / extent);
    real = PixelSampler.read(sweep.cavity, parts[0], normal, normal / drive);
    imaginary = PixelSampler.read(sweep.cavity, parts[1], normal, normal / drive);
  }

  /** |E| in V/m: the root of the sum of each component's squared peak. */
  public Img<FloatType> electric() {
    return magnitude(normalIsElectric);
  }

  /** |H| in A/m. In an E-plane part H has only its normal component half way down. */
  public Img<FloatType> magnetic() {
    return magnitude(!normalIsElectric);
  }

  /** Whether {@link #normalAt} is of E, in V/m, rather than of H, in A/m. */
  public boolean normalIsElectric() {
    return normalIsElectric;
  }

  /** The name of that component: Ez, Hz, Eφ or Hφ. */
  public String normalName() {
    return (normalIsElectric ? "E" : "H") + (axisymmetric ? "φ" : "z");
  }

  /**
   * The component normal to the image at ωt = phase. The incident wave peaks on its port at phase
   * 0.
   */
  public Img<FloatType> normalAt(double phase) {
    float[] out = new float[real[0].length];
    double cos = Math.cos(phase);
    double sin = Math.sin(phase);
    for (int at = 0; at < out.length; at++) {
      out[at] = (float) (real[0][at] * cos - imaginary[0][at] * sin);
    }
    return ArrayImgs.floats(out, mask.width(), mask.height());
  }

  private Img<FloatType> magnitude(boolean solved) {
    float[] out = new float[real[0].length];
    for (int at = 0; at < out.length; at++) {
      double sum = 0;
      for (int c = 0; c < real.length; c++) {
        if (Formulation.isCurl(c) != solved) {
          sum += (double) real[c][at] * real[c][at] + (double) imaginary[c][at] * imaginary[c][at];
        }
      }
      out[at] = (float) Math.sqrt(sum);
    }
    return ArrayImgs.floats(out, mask.width(), mask.height());
  }
}
