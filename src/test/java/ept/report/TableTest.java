package ept.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void aCellThatIsNotSetOrNotANumberIsEmpty() throws IOException {
    Table table = new Table("t", "a", "b");
    table.addRow().put("b", -1.5);
    table.addRow().put("a", Double.NaN).put("c", 2);
    assertEquals("a,b,c\n,-1.5,\n,,2\n", csv(table));
  }

  @Test
  void textCannotBecomeAFormulaOrAnotherCell() throws IOException {
    Table table = new Table("t");
    for (String text : List.of("=1+1", " @x", "a] b=\"c", "x,=2", "é\nb")) {
      table.addRow().put("title", text);
    }
    assertEquals("title\n'=1+1\n' @x\n\"a] b=\"\"c\"\n\"x,=2\"\n\"é\nb\"\n", csv(table));
  }

  @Test
  void aListingIsRoundedAndLeavesOutEmptyColumns() {
    Table table = new Table("t", "mode", "Q", "G_ohm");
    table.addRow().put("mode", 1).put("G_ohm", 270.123456);
    assertEquals(
        "mode   G_ohm\n   1  270.12\n", Listing.of(table, List.of("mode", "Q", "G_ohm", "x")));
  }

  private static String csv(Table table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    table.writeTo(out);
    return out.toString(UTF_8);
  }
}
