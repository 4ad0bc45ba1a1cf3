package ept.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ept.report.Plot.Style;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PlotTest {
  @Test
  void theFileHoldsThePixelsThatWereDrawn() throws IOException {
    Plot plot =
        new Plot("t", "x", "y").add("a", Style.LINE, new double[] {0, 1}, new double[] {2, 3});
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    plot.writeTo(out);
    assertArrayEquals(
        pixels(plot.render()), pixels(ImageIO.read(new ByteArrayInputStream(out.toByteArray()))));
  }

  @Test
  void awkwardDataStillShows() {
    double[] x = {1, 2, 3};
    double nan = Double.NaN;
    for (double[] y : new double[][] {{5, 5, 5}, {0, 1e-300, 1}, {nan, 1e300, -1 / 0.0}}) {
      for (boolean log : new boolean[] {false, true}) {
        Plot plot =
            new Plot("t", "x", "y").add("", Style.LINE_AND_POINTS, x, y).logarithmic(log, log);
        int colour = 0xff000000 | plot.series().get(0).colour();
        assertTrue(Arrays.stream(pixels(plot.render())).anyMatch(pixel -> pixel == colour));
      }
    }
  }

  @Test
  void ticksAreRound() {
    assertEquals(List.of("9.6", "9.8", "10", "10.2", "10.4"), labels(new Scale(9.6, 10.4, false)));
    assertEquals(List.of("0.001", "0.01", "0.1", "1"), labels(new Scale(5e-4, 3, true)));
    assertEquals(List.of("50", "100", "200", "500"), labels(new Scale(40, 800, true)));
  }

  @Test
  void theFontOfLastResortTellsAllPrintedSignsApart() {
    String signs = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.,:-+=/|()%µφΩ°¿";
    long distinct =
        signs.chars().mapToObj(sign -> Arrays.toString(stroked((char) sign))).distinct().count();
    assertEquals(signs.length(), distinct);
  }

  private static int[] stroked(char sign) {
    BufferedImage image = new BufferedImage(30, 40, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    StrokeFont.draw(graphics, String.valueOf(sign), 2, 30, 24);
    return pixels(image);
  }

  private static List<String> labels(Scale scale) {
    return scale.ticks(5).stream().map(Scale::label).toList();
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
