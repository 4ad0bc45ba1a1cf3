package ept.scattering;

import ept.geometry.Material;
import ept.numerics.Complex;
import ept.port.Guides;
import ept.projection.assembly.PlaneField;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** What a {@link Network} needs of either model: its ports, its poles, and a way to its fields. */
final class Response {
  final Guides guides;

  /** The poles that hold at a frequency. */
  final DoubleFunction<Poles> poles;

  final int basisSize;
  final List<Absorber> absorbers;

  /** From the real and imaginary parts of a reduced field to those of the field in the plane. */
  final Function<double[][], PlaneField[]> fields;

  Response(
      Guides guides,
      DoubleFunction<Poles> poles,
      int basisSize,
      List<Absorber> absorbers,
      Function<double[][], PlaneField[]> fields) {
    this.guides = guides;
    this.poles = poles;
    this.basisSize = basisSize;
    this.absorbers = absorbers;
    this.fields = fields;
  }

  static Response of(Sweep sweep, Reduction reduction) {
    Absorption absorption = new Absorption(reduction);
    return new Response(
        reduction.guides,
        absorption.ofMetal.isEmpty()
            ? frequency -> reduction.poles
            : new LossyBands(sweep, reduction, absorption.ofMetal)::at,
        reduction.projection.size(),
        absorption.absorbers,
        parts -> {
          double[] whole =
              Arrays.stream(reduction.space.expand(parts))
                  .flatMapToDouble(Arrays::stream)
                  .toArray();
          Function<Material, Complex> ofLoss = reduction.guides.dispersion::stiffnessFactor;
          return reduction.projection.fields(whole, ofLoss).toArray(new PlaneField[0]);
        });
  }
}
