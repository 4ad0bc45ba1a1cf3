package ept.port;

import ept.geometry.Material;
import ept.numerics.Complex;
import ept.projection.assembly.Projection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A real operator, and the factor, 1 or j, with which it enters K or M. */
public final class MatrixTerm {
  private static final Complex J = new Complex(0, 1);

  /** It takes several vectors at once. */
  public final UnaryOperator<double[][]> operator;

  public final Complex unit;
  public final boolean inMass;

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

  private static boolean isAnywhere(Projection projection, ToDoubleFunction<Material> loss) {
    return projection.boxes().stream()
        .anyMatch(box -> loss.applyAsDouble(box.region.material) != 0);
  }
}
