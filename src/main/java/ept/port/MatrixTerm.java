package ept.port;

import ept.geometry.Material;
import ept.numerics.Complex;
import ept.numerics.Kernels;
import ept.numerics.Parallel;
import ept.numerics.Subspace;
import ept.projection.assembly.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A real operator, and the factor, 1 or j, with which it enters K or M. */
public final class MatrixTerm {
  private static final Complex J = new Complex(0, 1);

  /** So many vectors are multiplied together. */
  private static final int BATCH = 12;

  /** It takes several vectors at once. */
  public final UnaryOperator<double[][]> operator;

  public final Complex unit;
  public final boolean inMass;

  /** The lower triangle of its projection on a growing space, as far as that was asked for. */
  private final List<double[]> rows = new ArrayList<>();

  public MatrixTerm(UnaryOperator<double[][]> operator, Complex unit, boolean inMass) {
    this.operator = operator;
    this.unit = unit;
    this.inMass = inMass;
  }

  /** What the materials' loss adds to K and M. */
  public static List<MatrixTerm> ofLoss(Projection projection, Dispersion dispersion) {
    List<MatrixTerm> terms = new ArrayList<>();
    ToDoubleFunction<Material> ofMass = m -> dispersion.massFactor(m).imaginary();
    ToDoubleFunction<Material> ofStiffness = m -> dispersion.stiffnessFactor(m).imaginary();
    if (isAnywhere(projection, ofMass)) {
      terms.add(new MatrixTerm(projection.massChange(ofMass), J, true));
    }
    if (isAnywhere(projection, ofStiffness)) {
      ToDoubleFunction<Material> ofRealPart = m -> dispersion.stiffnessFactor(m).real() - 1;
      terms.add(new MatrixTerm(projection.stiffnessChange(ofStiffness), J, false));
      terms.add(new MatrixTerm(projection.stiffnessChange(ofRealPart), Complex.ONE, false));
    }
    return terms;
  }

  /** The operator between the vectors of a space, which must be the same one each time. */
  public double[][] on(Subspace space) {
    while (rows.size() < space.size()) {
      double[][] fresh = new double[Math.min(BATCH, space.size() - rows.size())][];
      Arrays.setAll(fresh, i -> space.get(rows.size() + i));
      double[][] images = operator.apply(fresh);
      Parallel.forEach(fresh.length, i -> fresh[i] = space.test(images[i]));
      Collections.addAll(rows, fresh);
    }
    double[][] small = Kernels.zeros(space.size(), space.size());
    for (int i = 0; i < small.length; i++) {
      for (int j = 0; j <= i; j++) {
        small[i][j] = small[j][i] = rows.get(i)[j];
      }
    }
    return small;
  }

  private static boolean isAnywhere(Projection projection, ToDoubleFunction<Material> loss) {
    return projection.boxes().stream()
        .anyMatch(box -> loss.applyAsDouble(box.region.material) != 0);
  }
}
