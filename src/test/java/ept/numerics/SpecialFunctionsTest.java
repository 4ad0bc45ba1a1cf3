package ept.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecialFunctionsTest {
  @Test
  void besselAgreesWithCommonsMath() {
    double[] j = new double[2];
    for (double x = 1e-5; x < 400; x *= 1.13) {
      Bessel.evaluate(x, j);
      assertEquals(BesselJ.value(0, x), j[0], 1e-13);
      assertEquals(BesselJ.value(1, x), j[1], 1e-13);
    }
  }

  @Test
  void besselZerosAreTheTabulatedOnes() {
    assertEquals(2.404825557695773, Bessel.zero(0, 1), 1e-13);
    assertEquals(30.63460646843198, Bessel.zero(0, 10), 1e-12);
    assertEquals(3.831705970207512, Bessel.zero(1, 1), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 18, 101})
  void gaussRuleIsExactToItsDegree(int points) {
    Gauss rule = Gauss.rule(points);
    double sum = 0;
    for (int q = 0; q < points; q++) {
      sum += rule.weight(q) * Math.pow(rule.node(q), 2 * points - 1);
    }
    assertEquals(1.0 / (2 * points), sum, 1e-14);
  }
}
