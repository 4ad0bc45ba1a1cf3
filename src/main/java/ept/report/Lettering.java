package ept.report;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** Text in the system's sans-serif font. */
public final class Lettering {
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  private static final int MOST_LINES = 3;

  private Lettering() {}

  static double width(String text, int size) {
    return font(size).getStringBounds(text, SMOOTH).getWidth();
  }

  /** The text on one line, cut short with dots if it is wider than the room. */
  static String fit(String text, int size, double room) {
    String line = Listing.line(text);
    String shown = line;
    for (int keep = Math.min(line.length(), 200); keep > 0 && width(shown, size) > room; keep--) {
      shown = line.substring(0, keep - 1) + "...";
    }
    return shown;
  }

  /** The text broken at spaces into lines that fit the room. What three cannot hold is cut. */
  static List<String> wrap(String text, int size, double room) {
    List<String> lines = new ArrayList<>();
    String rest = Listing.line(text).trim();
    while (lines.size() < MOST_LINES - 1 && width(rest, size) > room) {
      int end = rest.indexOf(' ');
      for (int next = end; next > 0 && width(rest.substring(0, next), size) <= room; ) {
        end = next;
        next = rest.indexOf(' ', next + 1);
      }
      if (end < 0) {
        break;
      }
      lines.add(fit(rest.substring(0, end).replaceFirst("[ ·]+$", ""), size, room));
      rest = rest.substring(end).replaceFirst("^[ ·]+", "");
    }
    if (!rest.isEmpty()) {
      lines.add(fit(rest, size, room));
    }
    return lines;
  }

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  /** Whether Java can draw text here. A bare server may have no fonts. */
  public static boolean hasFonts() {
    try {
      return font(Page.SMALL).getStringBounds("0", SMOOTH).getWidth() > 0;
    } catch (RuntimeException | Error missing) {
      // By version, Java throws a plain Error, an InternalError, a LinkageError or an exception.
      return false;
    }
  }
}
