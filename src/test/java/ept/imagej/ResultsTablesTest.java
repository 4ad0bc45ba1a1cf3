package ept.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ept.report.Table;
import ij.measure.ResultsTable;
import org.junit.jupiter.api.Test;

class ResultsTablesTest {
  @Test
  void showsEnoughDigitsAndKeepsThemAll() {
    Table table = new Table("t");
    table.addRow().put("mode", 1).put("frequency_GHz", 1.30020341234).put("Rs", 1.234567e-8);
    table.put("Q", Double.NaN).put("title", "=1+1\t2");
    ResultsTable results = ResultsTables.of(table);
    assertEquals("1\t1.30020341\t1.23457E-8\t\t'=1+1 2", results.getRowAsString(0));
    assertEquals(1.30020341234, results.getValue("frequency_GHz", 0));
    assertEquals(Double.NaN, results.getValue("Q", 0));
  }

  @Test
  void oneTinyValueDoesNotPutAColumnInScientificNotation() {
    Table table = new Table("t");
    for (double value : new double[] {-23.96224, -1e-7, -3, -4}) {
      table.addRow().put("S21_dB", value).put("delay_ns", -value);
    }
    assertEquals("-23.9622\t23.96224", ResultsTables.of(table).getRowAsString(0));
  }
}
