package ept.projection.assembly;

import ept.numerics.BlockMatrix;
import ept.numerics.Kernels;
import ept.projection.partition.Region;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The terms of K and M within each box, without the ties, weighted region by region. */
public final class BoxTerms {
  private BoxTerms() {}

  /** The operator of ∫ w p curl F · curl G. */
  public static UnaryOperator<double[][]> stiffness(
      Projection projection, ToDoubleFunction<Region> weight) {
    return operator(projection, weight, box -> box.stiffness);
  }

  /** The operator of ∫ w m F·G. */
  public static UnaryOperator<double[][]> mass(
      Projection projection, ToDoubleFunction<Region> weight) {
    return projection.formulation().massForm().isTied()
        ? operator(projection, weight, Box::mass)
        : projection.diagonal(weight);
  }

  private static UnaryOperator<double[][]> operator(
      Projection projection, ToDoubleFunction<Region> weight, Function<Box, BoxForm> form) {
    BlockMatrix matrix = new BlockMatrix(projection.stiffness().sizes());
    for (int a = 0; a < projection.boxes().size(); a++) {
      Box box = projection.boxes().get(a);
      double factor = weight.applyAsDouble(box.region);
      if (factor != 0) {
        form.apply(box).addTo(matrix.block(a, a), factor);
        Kernels.mirrorUpper(matrix.block(a, a));
      }
    }
    return matrix::multiply;
  }
}
