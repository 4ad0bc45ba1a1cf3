package ept.report;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Path2D;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;

/** A plotter's alphabet, so that pictures keep their labels on a server without fonts. */
final class StrokeFont {
  /**
   * A character, then its strokes between commas. A point is two digits: x from 0 to 4, and y from
   * 0 to 9 with the baseline at 2, small letters up to 6 and capitals up to 8.
   */
  private static final String GLYPHS =
      "0120307183847433212,1436 1172822,1232 207183847460242 307183847463525,354443321203 432380444"
          + " 5480806364543321203 638180703123243443505 7084812"
          + " 815060718384746351504031232434435 912324347381807061545 A022842,1434"
          + " B02083847463505,3544433202 C4738180703123243 D02082846442202 E48080242,0535"
          + " F480802,0535 G47381807031232434525 H0208,4248,0545 I0828,1812,0222 J3833221203"
          + " K0208,4804,1542 L080242 M0208254842 N02084248 O120307183847433212 P02083847463505"
          + " Q120307183847433212,2441 R02083847463505,2542 S473818070615354443321203 T0848,2822"
          + " U080312324348 V082248 W0812263248 X0248,0842 Y082548,2522 Z08480242"
          + " a16364542,441403123243 b08023243453606 c461605031242 d48421203051646"
          + " e044445361605031242 f38281712,0636 g421203051646413010 h0802,06364542 i0206,0808"
          + " j16111000,1818 k0802,3603,1432 l080312 m0206364542,2622 n0206364542"
          + " o120305163645433212 p00063645433202 q40461605031242 r0206,042636"
          + " s4616051434433202 t18132232,0636 u0603124246 v062246 w0612253246 x0246,0642"
          + " y0622,461000 z06460242 .0202 ,1201 :0303,0606 ;1301,1616 -0535 −0545 +0545,2327"
          + " =0444,0646 /0138 |0109 (19070311 )09171301 [19090111 ]09191101 %0248,0707,4343"
          + " _0141 '0807 <460543 >074503 #1218,3238,0444,0646 *1537,1735,0646 ?07183847462423,2222"
          + " µ0006,0312324346 °1706152617 ²071827260525 ×0337,0733 ·0505 φ2720,13041535443313"
          + " ε3616051434,14031232 δ381817354443321203041535 β00071828372615,15354443321203"
          + " Ω021213050718384745333242";

  private static final Map<Character, String> STROKES = new HashMap<>();

  static {
    for (String glyph : GLYPHS.split(" ", -1)) {
      STROKES.put(glyph.charAt(0), glyph.substring(1));
    }
    STROKES.put(' ', "");
  }

  private StrokeFont() {}

  static double width(String text, int size) {
    return trace(new Path2D.Double(), text, 0, 0, size);
  }

  static void draw(Graphics2D graphics, String text, double x, double y, int size) {
    Path2D path = new Path2D.Double();
    trace(path, text, x, y, size);
    Stroke before = graphics.getStroke();
    graphics.setStroke(new BasicStroke(size / 11f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(path);
    graphics.setStroke(before);
  }

  /** Adds the text's strokes to the path, without accents, and returns where it ends. */
  private static double trace(Path2D path, String text, double x, double y, int size) {
    double unit = 0.105 * size;
    for (char character : Normalizer.normalize(text, Normalizer.Form.NFD).toCharArray()) {
      if (Character.getType(character) == Character.NON_SPACING_MARK) {
        continue;
      }
      int widest = 1;
      for (String stroke : STROKES.getOrDefault(character, "0208484202").split(",", -1)) {
        for (int i = 0; i < stroke.length(); i += 2) {
          int column = stroke.charAt(i) - '0';
          double pointX = x + unit * (column + 0.8);
          double pointY = y - 1.15 * unit * (stroke.charAt(i + 1) - '2');
          if (i == 0) {
            path.moveTo(pointX, pointY);
          } else {
            path.lineTo(pointX, pointY);
          }
          widest = Math.max(widest, column);
        }
      }
      x += unit * (widest + 1.8);
    }
    return x;
  }
}
