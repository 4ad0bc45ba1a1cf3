package ept.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.RefusedException;
import ept.geometry.Material;
import ept.image.io.Colours;
import ij.IJ;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[black: eps 3 tand 0.01; #ff0000: eps 38 mu 1; 7: metal]"
            + "|black: eps 3 tand 0.01; #ff0000: eps 38; 7: metal",
        "BLACK:EPS=2,08 TAND 4E-4;|black: eps 2.08 tand 0.0004",
        "Gray : mu 2, eps 3|grey: eps 3 mu 2",
        "#F00: vacuum; -1.50: eps 1|#ff0000: air; -1.5: air"
      })
  void spellingsPrintBackInOneForm(String typed, String printed) {
    assertEquals(printed, Palette.parse("", typed).materials());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "black",
        "black:",
        "black: eps",
        "black: eps 0",
        "black: eps -3",
        "black: eps 3 eps 4",
        "black: eps 3 4",
        "black: eps 1e999",
        "black: eps NaN",
        "black: tand -1",
        "black: teflon",
        "blak: eps 3",
        "ff0000: eps 3",
        "008000: eps 3",
        "#ff00: air",
        "black: eps 1,000.5",
        "black: eps 3, red: eps 4",
        "black: air; #000000: metal",
        "7: air; 7.0: metal"
      })
  void mistakesAreRefused(String typed) {
    var refusal = assertThrows(RefusedException.class, () -> Palette.parse("", typed));
    assertTrue(refusal.getMessage().contains("materials"), refusal.getMessage());
  }

  @Test
  void anyConstantsSurvivePrinting() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      double eps = Math.exp(8 * random.nextGaussian());
      double mu = 1 + random.nextInt(3);
      double tand = random.nextBoolean() ? 0 : Math.exp(-20 * random.nextDouble());
      String key = random.nextBoolean() ? Colours.hex(random.nextInt()) : "" + random.nextFloat();
      Palette palette = Palette.parse("Black", key + ":tand " + tand + " mu " + mu + " eps " + eps);
      Palette again = Palette.parse(palette.scheme.air.toString(), palette.materials());
      String white = "white" + again.materials().substring(again.materials().indexOf(':'));
      assertEquals(
          Material.medium(eps, mu, tand),
          Masks.read(IJ.createImage("", "white", 1, 1, 1).getProcessor(), white).material(0, 0));
      assertEquals(palette, again);
    }
  }

  @Test
  void anyTextParsesBackOrIsRefused() {
    List<String> words =
        List.of(
            "black",
            "red",
            "#",
            "#0a0b0c",
            "#abc",
            "7",
            "-0",
            "100000",
            ":",
            ";",
            " ",
            "eps",
            "mu",
            "tand",
            "air",
            "metal",
            "3",
            ".",
            ",",
            "e",
            "e-400",
            "e99999999999",
            "[",
            "]",
            "=",
            "\n",
            "İ",
            "٣",
            "\0");
    Random random = new Random(2);
    int parsed = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder text = new StringBuilder("white: eps 3 tand 0.01; 12: metal");
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), words.get(random.nextInt(words.size())));
      }
      Palette palette;
      try {
        palette = Palette.parse("", text.toString());
      } catch (RefusedException refusal) {
        assertTrue(refusal.getMessage().contains("materials"), text.toString());
        continue;
      }
      parsed++;
      assertEquals(
          palette,
          Palette.parse(palette.scheme.air.toString(), palette.materials()),
          text.toString());
    }
    assertTrue(parsed > 200, "only " + parsed + " parsed");
  }
}
