package ept.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalTest {
  @Test
  void everyDoubleReadsBackTheSame() {
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      readsBack(Double.longBitsToDouble(random.nextLong()));
      readsBack(random.nextGaussian() * Math.pow(10, random.nextInt(40) - 24));
    }
  }

  @Test
  void soDoTheNeighboursOfPowersOfTenAndOfTwo() {
    for (int power = -300; power <= 300; power++) {
      for (double value : new double[] {Double.parseDouble("1e" + power), Math.scalb(1.0, power)}) {
        readsBack(Math.nextDown(value));
        readsBack(value);
        readsBack(Math.nextUp(value));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,0.1",
    "7.6633,7.6633",
    "-0.0,0",
    "1.30,1.3",
    "100,100",
    "5.8e7,58000000",
    "1e9,1e9",
    "0.0001,0.0001",
    "-1.25e-5,-1.25e-5",
    "1e-120,1e-120",
    "0.3333333333333333,0.3333333333333333"
  })
  void shortNumbersStayShort(double value, String text) {
    assertEquals(text, Decimal.full(value));
  }

  @ParameterizedTest
  @CsvSource({
    "1.30051e9,1.3 GHz",
    "999.96e6,1 GHz",
    "0.02,20 mHz",
    "1e-6,1 µHz",
    "0,0 Hz",
    "5,5 Hz"
  })
  void thePrefixSuitsTheRoundedValue(double value, String text) {
    assertEquals(text, Decimal.withUnit(value, 3, "Hz"));
  }

  private static void readsBack(double value) {
    assertEquals(value, Double.parseDouble(Decimal.full(value)));
  }
}
